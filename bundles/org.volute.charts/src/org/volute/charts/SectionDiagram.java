package org.volute.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.result.Chart;
import org.volute.engine.result.Section;
import org.volute.units.Quantity;
import org.volute.units.UnitSystem;

/** A section to scale, with a table of its levels at its right. The rows are spread so that none covers another. */
final class SectionDiagram {

    private static final double LEADER = 34;
    private static final double GAP = 12;
    private static final double TICK = 4;
    private static final double LEAST_DRAWING = 50;
    private static final Map<Section.Material, Color> FILLS = Map.of(Section.Material.SOIL, new Color(0xF3EBDD),
            Section.Material.STRUCTURE, new Color(0xC9CED4), Section.Material.VOID, Palette.PAPER,
            Section.Material.LIQUID, new Color(0xCCE3F0), Section.Material.MACHINE, new Color(0x7FB3D5));

    private final Section section;
    private final UnitSystem units;
    private final DoubleSummaryStatistics xs;
    private final DoubleSummaryStatistics ys;
    private double scale;
    private double left;
    private double top;

    private SectionDiagram(Section section, UnitSystem units) {
        this.section = section;
        this.units = units;
        List<Chart.Point> points = Stream.concat(Stream.of(Section.Material.values()).map(section::outlines)
                .flatMap(List::stream), section.levels().stream()).flatMap(Lines::finite).toList();
        xs = points.stream().mapToDouble(Chart.Point::x).summaryStatistics();
        ys = points.stream().mapToDouble(Chart.Point::y).summaryStatistics();
    }

    static Optional<SectionDiagram> of(ChartPicture picture) {
        return picture.chart().panels().stream().flatMap(panel -> panel.plots().stream())
                .filter(Section.class::isInstance).findFirst()
                .map(plot -> new SectionDiagram((Section) plot, picture.units()));
    }

    /** A height with room for every level. */
    int heightFor(int width) {
        return (int) Math.max(0.5 * width, 130 + 17 * section.levels().size());
    }

    /** Draws it, and gives the boxes of its labels; none if there is no room. */
    List<Rectangle2D> draw(Graphics2D graphics, Rectangle2D room, Lettering lettering) {
        List<List<String>> rows = rows();
        double[] columns = IntStream.range(0, 3).mapToDouble(column -> GAP + rows.stream()
                .mapToDouble(row -> lettering.width(row.get(column))).max().orElseThrow()).toArray();
        double table = DoubleStream.of(columns).sum();
        double line = lettering.lineHeight();
        double across = room.getWidth() - table - LEADER;
        double down = room.getHeight() - 1.5 * line - 1 - section.widths().size() * (line + 2 * TICK);
        scale = Math.min(across / (xs.getMax() - xs.getMin()), down / (ys.getMax() - ys.getMin()));
        if (across < LEAST_DRAWING || room.getHeight() < rows.size() * line || !(scale > 0 && Double.isFinite(scale))) {
            return List.of();
        }
        left = room.getX() + (across - scale * (xs.getMax() - xs.getMin())) / 2;
        top = room.getY() + 1.5 * line;
        List<Rectangle2D> labels = new ArrayList<>(outlines(graphics, lettering,
                EnumSet.complementOf(EnumSet.of(Section.Material.MACHINE))));
        double edge = x(xs.getMax());
        List<Chart.Arrow> levels = section.levels();
        double[] middles = spread(levels.stream().mapToDouble(level -> y(level.from().y())).toArray(), line, top,
                room.getMaxY() - line / 2);
        labels.add(row(graphics, lettering, rows.get(0), Palette.MUTED, columns, edge + LEADER,
                (levels.isEmpty() ? top : middles[0]) - 1.5 * line));
        for (int i = 0; i < middles.length; i++) {
            level(graphics, levels.get(i), edge, middles[i]);
            labels.add(row(graphics, lettering, rows.get(i + 1), Palette.INK, columns, edge + LEADER,
                    middles[i] - line / 2));
        }
        // Machines stand in front of the lines, which would strike through their names.
        labels.addAll(outlines(graphics, lettering, EnumSet.of(Section.Material.MACHINE)));
        for (int i = 0; i < section.widths().size(); i++) {
            labels.add(width(graphics, lettering, section.widths().get(i),
                    y(ys.getMin()) + 2 * TICK + i * (line + 2 * TICK), room.getX(), edge + LEADER - TICK));
        }
        return labels;
    }

    private List<List<String>> rows() {
        return Stream.concat(Stream.of(List.of("", units.heading("Elevation", Quantity.ELEVATION),
                units.heading("Above floor", Quantity.ELEVATION))), section.levels().stream().map(level -> List.of(
                        Lettering.oneLine(level.label()), units.number(Quantity.ELEVATION.of(level.from().y())),
                        units.number(Quantity.ELEVATION.of(level.from().y() - section.floor()))))).toList();
    }

    /** The rising places nearest to those wanted that lie a step apart, and between two ends. */
    static double[] spread(double[] wanted, double step, double first, double last) {
        // Less its steps, the list only has to rise: a stretch that falls is replaced by its mean.
        double[] places = IntStream.range(0, wanted.length).mapToDouble(i -> wanted[i] - i * step).toArray();
        for (int end = 1; end < places.length; end++) {
            int start = end;
            double sum = places[end];
            while (start > 0 && places[start - 1] > sum / (end - start + 1)) {
                start--;
                sum += places[start];
            }
            Arrays.fill(places, start, end + 1, sum / (end - start + 1));
        }
        return IntStream.range(0, places.length).mapToDouble(
                i -> i * step + Math.max(first, Math.min(places[i], last - (places.length - 1) * step))).toArray();
    }

    /** An outline's name is written in it, where it fits. */
    private List<Rectangle2D> outlines(Graphics2D graphics, Lettering lettering, Set<Section.Material> materials) {
        List<Rectangle2D> labels = new ArrayList<>();
        for (Section.Material material : materials) {
            for (Chart.Area outline : section.outlines(material)) {
                Path2D path = path(outline);
                graphics.setColor(FILLS.get(material));
                graphics.fill(path);
                if (material == Section.Material.STRUCTURE || material == Section.Material.MACHINE) {
                    graphics.setColor(Palette.MUTED);
                    graphics.setStroke(Palette.HAIRLINE);
                    graphics.draw(path);
                }
                double width = lettering.width(outline.label());
                Rectangle2D box = new Rectangle2D.Double(path.getBounds2D().getCenterX() - width / 2,
                        path.getBounds2D().getCenterY() - lettering.lineHeight() / 2.0, width, lettering.lineHeight());
                if (path.contains(box)) {
                    lettering.draw(graphics, Lettering.oneLine(outline.label()), Palette.INK, box.getX(), box.getY());
                    labels.add(box);
                }
            }
        }
        return labels;
    }

    private Path2D path(Chart.Area outline) {
        Path2D path = new Path2D.Double();
        Lines.finite(outline).forEach(point -> {
            if (path.getCurrentPoint() == null) {
                path.moveTo(x(point.x()), y(point.y()));
            }
            path.lineTo(x(point.x()), y(point.y()));
        });
        return path;
    }

    private void level(Graphics2D graphics, Chart.Arrow level, double edge, double middle) {
        double y = y(level.from().y());
        graphics.setColor(Palette.INK);
        graphics.setStroke(Palette.stroke(level.style(), 0.5f));
        graphics.draw(new Line2D.Double(x(level.from().x()), y, x(level.to().x()), y));
        Path2D leader = new Path2D.Double();
        leader.moveTo(x(level.to().x()), y);
        leader.lineTo(edge + TICK, y);
        leader.lineTo(edge + LEADER - 2 * TICK, middle);
        leader.lineTo(edge + LEADER - TICK, middle);
        graphics.setColor(Palette.AXIS);
        graphics.setStroke(Palette.HAIRLINE);
        graphics.draw(leader);
    }

    private static Rectangle2D row(Graphics2D graphics, Lettering lettering, List<String> cells, Color colour,
            double[] columns, double x, double y) {
        lettering.draw(graphics, cells.get(0), colour, x, y);
        double right = x + columns[0];
        for (int i = 1; i < columns.length; i++) {
            right += columns[i];
            lettering.draw(graphics, cells.get(i), colour, right - lettering.width(cells.get(i)), y);
        }
        return new Rectangle2D.Double(x, y, right - x, lettering.lineHeight());
    }

    private Rectangle2D width(Graphics2D graphics, Lettering lettering, Chart.Arrow width, double y, double least,
            double most) {
        double from = x(width.from().x());
        double to = x(width.to().x());
        graphics.setColor(Palette.INK);
        graphics.setStroke(Palette.HAIRLINE);
        graphics.draw(new Line2D.Double(from, y, to, y));
        graphics.draw(new Line2D.Double(from, y - TICK, from, y + TICK));
        graphics.draw(new Line2D.Double(to, y - TICK, to, y + TICK));
        String words = lettering.fitted(width.label() + " "
                + units.format(Quantity.LENGTH.of(width.to().x() - width.from().x())), most - least);
        double start = Math.max(least, Math.min((from + to - lettering.width(words)) / 2,
                most - lettering.width(words)));
        lettering.draw(graphics, words, Palette.INK, start, y + 1);
        return new Rectangle2D.Double(start, y + 1, lettering.width(words), lettering.lineHeight());
    }

    private double x(double across) {
        return left + scale * (across - xs.getMin());
    }

    private double y(double elevation) {
        return top + scale * (ys.getMax() - elevation);
    }
}
