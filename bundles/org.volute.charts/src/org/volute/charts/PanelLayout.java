package org.volute.charts;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.volute.engine.result.Chart;
import org.volute.units.Quantity;

/** Shares out the room: the title, the panels each under its heading, the common axis and the legend. */
final class PanelLayout {

    private static final int MARGIN = 6;
    private static final int NARROW = 560;
    /** JFreeChart draws nothing into less. */
    private static final int LEAST_PANEL = 12;
    private static final double LEGEND_SHARE = 0.25;

    private final ChartPicture picture;
    private final Chart chart;
    private final int width;
    private final Palette palette;
    private final Lettering lettering;
    private final int line;
    private final List<BarStacks> bars;

    PanelLayout(ChartPicture picture, int width) {
        this.picture = picture;
        this.chart = picture.chart();
        this.width = width;
        palette = new Palette(chart);
        lettering = Lettering.of(chart, width < NARROW ? 11 : 12);
        line = lettering.lineHeight();
        bars = chart.panels().stream().map(BarStacks::new).toList();
    }

    ChartLayout draw(Graphics2D graphics, int height) {
        graphics.setColor(Palette.PAPER);
        graphics.fillRect(0, 0, width, height);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        int top = title(graphics);
        Optional<SankeyDiagram> sankey = SankeyDiagram.of(picture);
        Optional<SectionDiagram> section = SectionDiagram.of(picture);
        if (sankey.isPresent() || section.isPresent()) {
            Rectangle inside = new Rectangle(MARGIN, top + MARGIN, width - 2 * MARGIN, height - top - 2 * MARGIN);
            if ((sankey.isPresent() ? sankey.get().draw(graphics, inside, lettering)
                    : section.get().draw(graphics, inside, lettering)).isEmpty()) {
                lettering.draw(graphics, "Too little room for the chart.", Palette.MUTED, MARGIN, top);
            }
            return new ChartLayout(List.of());
        }
        Legend legend = new Legend(chart, palette, lettering, width - 2 * MARGIN, LEGEND_SHARE * height);
        int bottom = height - MARGIN - legend.height() - 2 * line - MARGIN;
        int room = bottom - top - chart.panels().size() * headingHeight();
        if (chart.panels().isEmpty() || room < chart.panels().size() * LEAST_PANEL || width < 10 * LEAST_PANEL) {
            lettering.draw(graphics, chart.panels().isEmpty() ? "Nothing to show." : "Too little room for the chart.",
                    Palette.MUTED, MARGIN, top);
            return new ChartLayout(List.of());
        }
        List<ChartLayout.PanelArea> areas = EqualScales.neededFor(chart) ? panelsToScale(graphics, top, room)
                : panels(graphics, top, heights(room));
        String heading = heading(chart.x(), lettering, width - 2 * MARGIN);
        lettering.draw(graphics, heading, Palette.INK, (width - lettering.width(heading)) / 2, bottom + line + 3);
        legend.draw(graphics, MARGIN, height - MARGIN - legend.height());
        return new ChartLayout(areas);
    }

    private int title(Graphics2D graphics) {
        if (chart.title().isBlank()) {
            return 0;
        }
        Lettering large = lettering.bold(2);
        large.draw(graphics, large.fitted(chart.title(), width - 2 * MARGIN), Palette.INK, MARGIN, MARGIN);
        return MARGIN + large.lineHeight();
    }

    /** A heading lies level above its panel, where it fits however low the panel is. */
    private int headingHeight() {
        return line + (width < NARROW ? 5 : 12);
    }

    private int[] heights(int room) {
        int[] weights = chart.panels().stream().mapToInt(panel -> Math.max(1, panel.weight())).toArray();
        int least = Math.min(2 * line, room / weights.length);
        double total = Arrays.stream(weights).sum();
        boolean cramped = Arrays.stream(weights).anyMatch(weight -> room * (weight / total) < least);
        int each = cramped ? least : 0;
        return Arrays.stream(weights).map(weight -> each + (int) ((room - each * weights.length) * (weight / total)))
                .toArray();
    }

    private List<ChartLayout.PanelArea> panels(Graphics2D graphics, int top, int[] heights) {
        List<Scale> scales = IntStream.range(0, heights.length).mapToObj(i -> vertical(i, heights[i])).toList();
        int left = (int) Math.min(width / 3.0, 2 * MARGIN + 2 + IntStream.range(0, heights.length).mapToDouble(
                i -> Math.max(scales.get(i).widestNumber(lettering), bars.get(i).widestName(lettering))).max()
                .orElse(0));
        Scale x = horizontal(width - left - 2 * MARGIN);
        int right = (int) Math.min(width / 6.0, Math.max(2 * MARGIN, x.widestNumber(lettering) / 2 + 2));
        return stack(graphics, new Rectangle(left, top, width - left - right, 0), heights, x, scales);
    }

    private List<ChartLayout.PanelArea> panelsToScale(Graphics2D graphics, int top, int room) {
        EqualScales equal = new EqualScales(chart, picture.zoom());
        int left = (int) (2 * MARGIN + lettering.width("-0000"));
        int inner = width - left - 2 * MARGIN;
        int[] heights = equal.heights(room);
        double grain = equal.grain(inner, heights);
        Scale x = Scale.exact(equal.horizontal(inner, grain), chart.x(), picture.units(), inner / 32.0);
        List<Scale> scales = IntStream.range(0, heights.length).mapToObj(i -> equal.vertical(i, heights[i], grain))
                .map(span -> new Scale(x.unit(), x.place(span.from()), x.place(span.to()), x.step(), false)).toList();
        return stack(graphics, new Rectangle(left, top, inner, 0), heights, x, scales);
    }

    /** Draws the panels one below the other, from this top edge. */
    private List<ChartLayout.PanelArea> stack(Graphics2D graphics, Rectangle edge, int[] heights, Scale x,
            List<Scale> scales) {
        int left = edge.x;
        Lettering bold = lettering.bold(0);
        List<ChartLayout.PanelArea> areas = new ArrayList<>();
        int y = edge.y;
        for (int i = 0; i < heights.length; i++) {
            y += headingHeight();
            bold.draw(graphics, heading(chart.panels().get(i).y(), bold, width - left - MARGIN), Palette.INK, left,
                    y - line - 2);
            areas.add(panel(graphics, i, new Rectangle(left, y, edge.width, heights[i]), x, scales.get(i)));
            y += heights[i];
        }
        return areas;
    }

    private ChartLayout.PanelArea panel(Graphics2D graphics, int index, Rectangle bounds, Scale x, Scale y) {
        Chart.Panel panel = chart.panels().get(index);
        ChartLayout.PanelArea area = new ChartLayout.PanelArea(bounds, x.span(), y.span(), x.logarithmic(),
                y.logarithmic(), List.of());
        new PanelPlot(panel, palette, x, y).draw(graphics, area, chart.regions(), lettering,
                index == chart.panels().size() - 1);
        bars.get(index).draw(graphics, area, palette, lettering, picture::barFigure);
        Markers markers = new Markers(panel, area, lettering);
        List<Rectangle2D> labels = new ArrayList<>(markers.draw(graphics, palette, picture.units()));
        labels.addAll(new ContourLabels(area, lettering, picture.units()).draw(graphics, panel, palette,
                markers.taken()));
        return new ChartLayout.PanelArea(bounds, area.x(), area.y(), area.logX(), area.logY(), labels);
    }

    private Scale horizontal(double room) {
        double totals = bars.stream().mapToDouble(stacks -> stacks.widestTotal(lettering, picture::barFigure))
                .max().orElse(0);
        Span span = picture.zoom().x().orElseGet(() -> {
            Span shown = Extents.horizontal(chart);
            return new Span(shown.from(), shown.to() + shown.length() * totals / Math.max(totals + 1, room - totals));
        });
        double number = Scale.exact(span, chart.x(), picture.units(), room / 45).widestNumber(lettering);
        Scale scale = Scale.exact(span, chart.x(), picture.units(), room / Math.max(45, number + 20));
        return picture.zoom().x().isPresent() ? scale : scale.padded();
    }

    private Scale vertical(int index, int height) {
        Chart.Panel panel = chart.panels().get(index);
        if (bars.get(index).count() > 0) {
            return new Scale(picture.units().unit(Quantity.COUNT), 0, bars.get(index).count(), 1, false);
        }
        Span zoomed = picture.zoom().y().get(index);
        double mostSteps = Math.min(height / (1.15 * line), 3 + height / (3.5 * line));
        if (zoomed != null) {
            return Scale.exact(zoomed, panel.y(), picture.units(), mostSteps);
        }
        Scale scale = Scale.exact(Extents.vertical(panel), panel.y(), picture.units(), mostSteps).padded();
        Scale rounded = scale.rounded();
        return height * rounded.step() / (rounded.to() - rounded.from()) >= line - 2 ? rounded : scale;
    }

    /** A long label is cut before its unit is. */
    private String heading(Chart.Axis axis, Lettering font, double whole) {
        double room = whole - font.width(picture.units().heading("", axis.quantity()));
        return picture.units().heading(font.fitted(axis.label(), room), axis.quantity());
    }
}
