package org.volute.charts;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

import org.volute.engine.result.Chart;
import org.volute.units.Quantity;
import org.volute.units.Unit;
import org.volute.units.UnitSystem;
import org.volute.units.rounding.Rounding;

/** A chart in the user's units, ready to be drawn at any size. Sizes are in points. Any thread may use it. */
public record ChartPicture(Chart chart, UnitSystem units, Zoom zoom) {

    /** The whole chart, under its title. */
    public static ChartPicture of(Chart chart, UnitSystem units) {
        return new ChartPicture(chart, units, Zoom.NONE);
    }

    public ChartPicture zoomed(Zoom ranges) {
        return new ChartPicture(chart, units, ranges);
    }

    /** A height that suits the number of panels, where the height is free. */
    public int heightFor(int width) {
        if (SankeyDiagram.of(this).isPresent()) {
            return (int) (130 + 0.26 * width);
        }
        Optional<SectionDiagram> section = SectionDiagram.of(this);
        if (section.isPresent()) {
            return section.get().heightFor(width);
        }
        if (EqualScales.neededFor(chart)) {
            return (int) (80 + 28 * chart.panels().size() + Math.min(width * (0.3 + 0.15 * chart.panels().size()),
                    new EqualScales(chart, Zoom.NONE).naturalHeight(width - 90)));
        }
        int bars = chart.panels().size() == 1 ? new BarStacks(chart.panels().get(0)).count() : 0;
        return bars > 0 ? 150 + 30 * bars : (int) (width * Math.min(1.15, 0.5 + 0.12 * chart.panels().size()));
    }

    /** The height below which its labels would not all fit; zero for a chart that can shed some. */
    public int leastHeight() {
        return SectionDiagram.of(this).map(section -> section.heightFor(0)).orElse(0);
    }

    /** Draws the chart on white, from the origin. */
    public ChartLayout draw(Graphics2D graphics, int width, int height) {
        Graphics2D own = (Graphics2D) graphics.create();
        try {
            return new PanelLayout(this, width).draw(own, height);
        } finally {
            own.dispose();
        }
    }

    /** An image of type {@code TYPE_INT_RGB} with {@code scale} pixels to the point. */
    public Raster image(int width, int height, double scale) {
        BufferedImage image = new BufferedImage((int) Math.max(1, Math.round(width * scale)),
                (int) Math.max(1, Math.round(height * scale)), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setBackground(Palette.PAPER);
            graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
            graphics.scale(scale, scale);
            return new Raster(image, draw(graphics, width, height));
        } finally {
            graphics.dispose();
        }
    }

    /** The content of a PNG file. */
    public byte[] png(int width, int height, double scale) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image(width, height, scale).image(), "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /**
     * An {@code svg} element, which serves as a file in UTF-8 or as part of an HTML page.
     *
     * @param name letters, digits and hyphens that begin all its ids; each chart on a page needs its own
     */
    public String svg(int width, int height, String name) {
        return SvgElement.of(this, width, height, name);
    }

    /** What all the plots show at an SI value of the horizontal axis. */
    public ReadOut readOut(double x) {
        return ReadOut.of(this, x);
    }

    String horizontalFigure(double si) {
        return units.format(chart.x().quantity().of(si));
    }

    /** The length of a bar. The digits of a plain number, such as a cost, are rounded off beyond the fourth. */
    String barFigure(double si) {
        Quantity quantity = chart.x().quantity();
        Unit unit = units.unit(quantity);
        boolean rounded = (quantity == Quantity.NUMBER || quantity == Quantity.ENERGY) && Double.isFinite(si);
        return horizontalFigure(rounded
                ? unit.toSi(Rounding.significant(unit.fromSi(si), 4)) : si);
    }

    /** An image, and where things are in it. */
    public record Raster(BufferedImage image, ChartLayout layout) {
    }
}
