package org.volute.ui.result;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Optional;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.volute.charts.ChartLayout;
import org.volute.charts.ChartPicture;
import org.volute.charts.Zoom;
import org.volute.engine.result.Chart;
import org.volute.ui.live.BackgroundWork;
import org.volute.ui.look.Lettering;
import org.volute.ui.look.Lifetime;
import org.volute.ui.look.Look;
import org.volute.units.UnitSystem;

/** A chart. It is drawn off the user-interface thread; until the new picture comes, the old one shows faintly. */
final class ChartPiece implements Piece {

    private static final int LINES_PER_PANEL = 4;
    private static final int LINES_WHEN_SCROLLED = 14;
    private static final int LINES_AROUND = 6;

    /** A picture at the screen's scale, and what it shows. */
    private record Drawn(ChartPicture picture, Point size, ImageData pixels, int zoom, ChartLayout layout) {
    }

    private final Control canvas;
    private final BackgroundWork background;
    private ChartPicture picture;
    private boolean leading;
    private Point size = new Point(0, 0);
    private ChartPicture asked;
    private Drawn drawn;
    private Image image;

    ChartPiece(Control canvas, ChartPicture first) {
        this.canvas = canvas;
        this.background = new BackgroundWork("Drawing a chart", Lifetime.executor(canvas));
        this.picture = first;
    }

    /** Takes a newer version of the chart and keeps the zoom. A chart that leads its result fills the view. */
    void show(Chart chart, UnitSystem units, boolean leads) {
        boolean alike = chart.x().equals(picture.chart().x())
                && chart.panels().size() == picture.chart().panels().size();
        picture = new ChartPicture(chart, units, alike ? picture.zoom() : Zoom.NONE);
        leading = leads;
    }

    ChartPicture picture() {
        return picture;
    }

    /** Where the panels are; empty while the picture shows another chart or size. */
    Optional<ChartLayout> layout() {
        return Optional.ofNullable(drawn).filter(last -> isOfThisChart() && last.size().equals(size))
                .map(Drawn::layout);
    }

    boolean isLeading() {
        return leading;
    }

    boolean isDrawing() {
        return background.isBusy();
    }

    void zoom(Zoom zoom) {
        picture = picture.zoomed(zoom);
        draw(size);
    }

    void dispose() {
        background.cancel();
        if (image != null) {
            image.dispose();
        }
    }

    @Override
    public Point arrange(int width, int viewHeight) {
        int least = Lettering.line() * (LINES_AROUND + LINES_PER_PANEL * picture.chart().panels().size());
        int wanted = leading ? Math.min(viewHeight, 2 * width) : Math.min(picture.heightFor(width),
                Math.max(viewHeight, LINES_WHEN_SCROLLED * Lettering.line()));
        draw(new Point(width, Math.max(Math.max(least, picture.leastHeight()), wanted)));
        return size;
    }

    @Override
    public void paint(GC gc, Rectangle place, Rectangle clip) {
        if (drawn == null) {
            gc.setFont(Look.plain());
            gc.setForeground(Look.PALE);
            gc.drawString("Drawing the chart…", place.x, place.y, true);
        } else {
            gc.setAlpha(isOfThisChart() ? 255 : ResultView.STALE_ALPHA);
            gc.drawImage(image, place.x, place.y);
            gc.setAlpha(255);
        }
    }

    @Override
    public String text() {
        return picture.chart().title();
    }

    static ImageData pixels(BufferedImage image) {
        ImageData data = new ImageData(image.getWidth(), image.getHeight(), 32,
                new PaletteData(0xFF0000, 0xFF00, 0xFF));
        int[] rgb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        data.setPixels(0, 0, rgb.length, rgb, 0);
        return data;
    }

    private boolean isOfThisChart() {
        return drawn.picture().chart() == picture.chart() && drawn.picture().units().equals(picture.units());
    }

    private void draw(Point wanted) {
        if (wanted.equals(size) && asked != null && asked.chart() == picture.chart() && asked.equals(picture)) {
            return;
        }
        size = wanted;
        ChartPicture subject = picture;
        asked = subject;
        int zoom = canvas.getMonitor().getZoom();
        background.start(progress -> {
            ChartPicture.Raster raster = subject.image(wanted.x, wanted.y, zoom / 100.0);
            return new Drawn(subject, wanted, pixels(raster.image()), zoom, raster.layout());
        }, this::take);
    }

    private void take(Drawn latest) {
        if (image != null) {
            image.dispose();
        }
        drawn = latest;
        image = new Image(canvas.getDisplay(), (ImageDataProvider) zoom -> zoom == latest.zoom() ? latest.pixels()
                : latest.pixels().scaledTo(latest.size().x * zoom / 100, latest.size().y * zoom / 100));
        canvas.redraw();
    }
}
