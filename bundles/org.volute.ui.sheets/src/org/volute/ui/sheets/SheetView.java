package org.volute.ui.sheets;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.volute.sheets.chart.Box;
import org.volute.sheets.chart.Role;
import org.volute.sheets.chart.Spot;
import org.volute.sheets.chart.Trace;
import org.volute.sheets.trace.PagePicture;
import org.volute.sheets.trace.TracedLine;
import org.volute.sheets.trace.Tracing;
import org.volute.ui.look.HelpLine;
import org.volute.ui.look.Look;

/** The page with what is traced on it. The wheel zooms, dragging the page moves it, and a loupe follows the pointer. */
final class SheetView extends Canvas {

    /** In pixels of the screen. */
    private static final int REACH = 6;
    private static final int LOUPE = 150;
    private static final double LOUPE_ZOOM = 4;
    private static final Color SOLVED = new Color(255, 0, 170);

    private final Supplier<Tracer> tracer;
    private List<Trace> solved = List.of();
    private Image image;
    private double zoom;
    /** The place on the page at the top left corner. */
    private Spot corner = new Spot(0, 0);
    private Spot pointer;
    private Spot pressed;
    private int held = -1;
    private boolean dragged;
    private Box wanted;

    SheetView(Composite parent, Supplier<Tracer> tracer) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.tracer = tracer;
        setBackground(Look.CHROME);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseDown, this::press);
        addListener(SWT.MouseMove, this::move);
        addListener(SWT.MouseUp, this::release);
        addListener(SWT.MouseVerticalWheel, event -> zoom(new Spot(event.x, event.y), event.count > 0 ? 1.25 : 0.8));
        addListener(SWT.MouseExit, event -> {
            pointer = null;
            redraw();
        });
        addListener(SWT.KeyDown, this::key);
        addListener(SWT.Dispose, event -> Optional.ofNullable(image).ifPresent(Image::dispose));
    }

    /** Shows another page, with a part of it in view. */
    void show(PagePicture picture, Box part) {
        Optional.ofNullable(image).ifPresent(Image::dispose);
        BufferedImage source = picture.image();
        ImageData data = new ImageData(source.getWidth(), source.getHeight(), 24, new PaletteData(0xff0000, 0xff00,
                0xff));
        int[] row = new int[source.getWidth()];
        for (int y = 0; y < source.getHeight(); y++) {
            data.setPixels(0, y, row.length, source.getRGB(0, y, row.length, 1, row, 0, row.length), 0);
        }
        image = new Image(getDisplay(), data);
        wanted = part;
        redraw();
    }

    void mark(List<Trace> curves) {
        solved = curves;
        redraw();
    }

    private Spot onPage(Spot screen) {
        return new Spot(corner.x() + screen.x() / zoom, corner.y() + screen.y() / zoom);
    }

    private void zoom(Spot around, double factor) {
        Spot fixed = onPage(around);
        zoom = Math.max(0.05, Math.min(40, zoom * factor));
        corner = new Spot(fixed.x() - around.x() / zoom, fixed.y() - around.y() / zoom);
        redraw();
    }

    private void key(Event event) {
        if (event.character == '+' || event.character == '-') {
            zoom(new Spot(getSize().x / 2.0, getSize().y / 2.0), event.character == '+' ? 1.25 : 0.8);
        } else if (event.character == SWT.DEL || event.character == SWT.BS) {
            tracer.get().selected().ifPresent(line -> tracer.get().remove(line::equals));
        }
    }

    private void press(Event event) {
        if (image == null || wanted != null || !forceFocus()) {
            return;
        }
        Spot spot = onPage(new Spot(event.x, event.y));
        List<Spot> points = tracer.get().selected().map(TracedLine::points).orElse(List.of());
        held = IntStream.range(0, points.size()).filter(i -> points.get(i).distance(spot) < REACH / zoom).findFirst()
                .orElse(-1);
        dragged = false;
        pressed = event.button == 3 ? null : new Spot(event.x, event.y);
        if (event.button == 3 && held >= 0 && points.size() > 1) {
            tracer.get().change(tracer.get().withSelected(tracer.get().selected().orElseThrow().removed(held)));
        }
    }

    private void move(Event event) {
        pointer = new Spot(event.x, event.y);
        if (pressed != null && (dragged || pointer.distance(pressed) > REACH / 2.0)) {
            Optional<TracedLine> line = tracer.get().selected().filter(each -> held >= 0 && held < each.points()
                    .size());
            if (line.isEmpty()) {
                corner = onPage(new Spot(pressed.x() - pointer.x(), pressed.y() - pointer.y()));
                pressed = pointer;
            } else {
                Consumer<Tracing> step = dragged ? tracer.get()::show : tracer.get()::change;
                step.accept(tracer.get().withSelected(line.get().moved(held, onPage(pointer))));
            }
            dragged = true;
        }
        redraw();
    }

    private void release(Event event) {
        boolean clicked = pressed != null && !dragged && event.button == 1;
        pressed = null;
        if (clicked && !tracer.get().click(onPage(new Spot(event.x, event.y)), REACH / zoom,
                (event.stateMask & SWT.SHIFT) != 0)) {
            HelpLine.show(this, "There is no line to follow there. Shift+click sets points by hand.");
        }
    }

    private void paint(GC gc) {
        if (image == null) {
            return;
        }
        if (wanted != null) {
            zoom = Math.max(0.05, Math.min(getSize().x / wanted.width(), getSize().y / wanted.height()));
            corner = new Spot(wanted.centre().x() - getSize().x / zoom / 2, wanted.centre().y() - getSize()
                    .y / zoom / 2);
            wanted = null;
        }
        gc.setAntialias(SWT.ON);
        draw(gc, corner, zoom);
        if (pointer != null && (held >= 0 && pressed != null || tracer.get().ticking().isPresent()
                || !tracer.get().tracing().found().isCertain())) {
            int left = pointer.x() > getSize().x / 2.0 ? 0 : getSize().x - LOUPE - 1;
            int top = getSize().y - LOUPE - 1;
            double near = LOUPE_ZOOM * zoom;
            Spot centre = onPage(pointer);
            gc.setClipping(left, top, LOUPE + 1, LOUPE + 1);
            gc.setBackground(Look.CHROME);
            gc.fillRectangle(left, top, LOUPE, LOUPE);
            draw(gc, new Spot(centre.x() - (left + LOUPE / 2.0) / near, centre.y() - (top + LOUPE / 2.0) / near), near);
            gc.setForeground(Look.ERROR);
            gc.setLineWidth(1);
            gc.drawRectangle(left, top, LOUPE, LOUPE);
            gc.drawLine(left, top + LOUPE / 2, left + LOUPE, top + LOUPE / 2);
            gc.drawLine(left + LOUPE / 2, top, left + LOUPE / 2, top + LOUPE);
        }
    }

    private void draw(GC gc, Spot from, double scale) {
        Tracing tracing = tracer.get().tracing();
        float size = (float) (scale / tracing.picture().scale());
        Transform placed = new Transform(getDisplay(), size, 0, 0, size, (float) (-from.x() * scale),
                (float) (-from.y() * scale));
        gc.setTransform(placed);
        gc.drawImage(image, 0, 0);
        gc.setTransform(null);
        placed.dispose();
        Function<List<Spot>, int[]> pixels = spots -> spots.stream().flatMapToInt(spot -> IntStream.of(
                (int) Math.round((spot.x() - from.x()) * scale), (int) Math.round((spot.y() - from.y()) * scale)))
                        .toArray();
        gc.setAlpha(90);
        gc.setLineWidth(7);
        gc.setForeground(SOLVED);
        solved.forEach(trace -> gc.drawPolyline(pixels.apply(trace.path())));
        gc.setAlpha(255);
        gc.setLineWidth(solved.isEmpty() ? 2 : 1);
        gc.setBackground(Look.PAPER);
        List<Rectangle> names = new ArrayList<>();
        for (TracedLine line : tracing.lines()) {
            gc.setForeground(line.isContour() ? Look.GOOD : Look.ACCENT);
            gc.drawPolyline(pixels.apply(line.path()));
            int[] at = pixels.apply(List.of(Collections.max(line.points(), Comparator.comparingDouble(Spot::x))));
            Point extent = gc.stringExtent(TracerForm.name(line));
            Rectangle room = new Rectangle(at[0] + 6, at[1] - extent.y, extent.x, extent.y);
            if (names.stream().noneMatch(room::intersects)) {
                names.add(room);
                gc.drawString(TracerForm.name(line), room.x, room.y, true);
            }
        }
        gc.setForeground(Look.ACCENT);
        int[] points = pixels.apply(tracer.get().selected().map(TracedLine::points).orElse(List.of()));
        for (int i = 0; i < points.length; i += 2) {
            gc.fillOval(points[i] - 3, points[i + 1] - 3, 6, 6);
            gc.drawOval(points[i] - 3, points[i + 1] - 3, 6, 6);
        }
        gc.setForeground(Look.WARNING);
        gc.setLineWidth(2);
        tracing.axes().forEach((role, axis) -> axis.ticks().forEach(tick -> {
            int[] at = pixels.apply(List.of(tick.spot()));
            int across = role == Role.FLOW ? 0 : 9;
            gc.drawLine(at[0] - across, at[1] - 9 + across, at[0] + across, at[1] + 9 - across);
        }));
    }
}
