package org.volute.ui.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import org.volute.drawing.geometry.Box;
import org.volute.drawing.geometry.Spot;

/** Maps the endless drawing, in points, to the canvas, in pixels. */
public final class Camera {

    private static final double LEAST_ZOOM = 0.002;
    private static final double MOST_ZOOM = 4;
    private static final double MOST_FITTED = 1.25;
    private static final double MARGIN = 16;

    private final List<Runnable> listeners = new ArrayList<>();
    private double zoom = 1;
    private Spot offset = Spot.ORIGIN;
    private Spot size = new Spot(1, 1);
    private boolean fitted;

    public double zoom() {
        return zoom;
    }

    /** Whether the view is as {@link #fit} left it. */
    public boolean isFitted() {
        return fitted;
    }

    /** Keeps the view where it is from now on, also when the canvas changes its size. */
    public void hold() {
        fitted = false;
    }

    public Spot toCanvas(Spot onDrawing) {
        return new Spot(onDrawing.x() * zoom + offset.x(), onDrawing.y() * zoom + offset.y());
    }

    public Spot toDrawing(double x, double y) {
        return new Spot((x - offset.x()) / zoom, (y - offset.y()) / zoom);
    }

    /** The length on the drawing of so many pixels. */
    public double points(double pixels) {
        return pixels / zoom;
    }

    public Box view() {
        return Box.between(toDrawing(0, 0), toDrawing(size.x(), size.y()));
    }

    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    /** A canvas that an enlarged pane has pushed out of sight keeps the size that it had. */
    public void resize(double width, double height) {
        if (Math.min(width, height) > 2 * MARGIN) {
            size = new Spot(width, height);
        }
    }

    public void pan(double right, double down) {
        set(zoom, offset.plus(right, down), false);
    }

    /** Zooms so that this place of the drawing stays where it is on the canvas. */
    public void zoomAbout(Spot fixed, double wanted) {
        double next = limited(wanted);
        set(next, toCanvas(fixed).minus(fixed.times(next)), false);
    }

    public void centreOn(Spot centre) {
        look(centre, zoom, false);
    }

    public void fit(Box box) {
        look(box.centre(), Math.min(MOST_FITTED, zoomFor(box)), true);
    }

    /** Brings the box into view, if it is not, and zooms no more than that takes or than makes it legible. */
    public void reveal(Box box, double legibleZoom) {
        double wanted = Math.min(Math.max(zoom, legibleZoom), zoomFor(box));
        if (!view().contains(box) || wanted > 2 * zoom) {
            look(box.centre(), wanted, false);
        }
    }

    private double zoomFor(Box box) {
        return Math.min((size.x() - 2 * MARGIN) / Math.max(1, box.width()),
                (size.y() - 2 * MARGIN) / Math.max(1, box.height()));
    }

    private void look(Spot centre, double wanted, boolean isFit) {
        double next = limited(wanted);
        set(next, size.times(0.5).minus(centre.times(next)).rounded(1), isFit);
    }

    private static double limited(double zoom) {
        return Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom));
    }

    private void set(double newZoom, Spot newOffset, boolean isFit) {
        zoom = newZoom;
        offset = newOffset;
        fitted = isFit;
        listeners.forEach(Runnable::run);
    }
}
