package org.volute.engine.result;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.volute.units.Quantity;

/**
 * A vertical cut through a structure, drawn to one scale. Its y are elevations, and each level is written beside it
 * with its height above the floor. A chart with it holds nothing else. Immutable.
 */
public final class Section implements Chart.Plot {

    /** What an outline is filled with, in the order of painting. Later releases may add some. */
    public enum Material {
        SOIL, STRUCTURE, VOID, LIQUID, MACHINE
    }

    private final String label;
    private final double floor;
    private final Map<Material, List<Chart.Area>> outlines;
    private final List<Chart.Arrow> levels;
    private final List<Chart.Arrow> widths;

    private Section(String label, double floor, Map<Material, List<Chart.Area>> outlines, List<Chart.Arrow> levels,
            List<Chart.Arrow> widths) {
        this.label = label;
        this.floor = floor;
        this.outlines = outlines;
        this.levels = levels;
        this.widths = widths;
    }

    /** An empty one, whose heights count from this elevation. */
    public static Section of(String label, double floor) {
        return new Section(label, floor, Map.of(), List.of(), List.of());
    }

    /** With one more outline. Its label may be empty. */
    public Section with(Material material, Chart.Area outline) {
        Map<Material, List<Chart.Area>> more = new HashMap<>(outlines);
        more.put(material, plus(outlines(material), outline));
        return new Section(label, floor, more, levels, widths);
    }

    /** With a level, whose line is drawn between two x. */
    public Section withLevel(String name, Chart.Style style, double elevation, double from, double to) {
        return new Section(label, floor, outlines, plus(levels, line(name, style, elevation, from, to)), widths);
    }

    /** With a horizontal dimension, which stands below all else. */
    public Section withWidth(String name, double from, double to) {
        return new Section(label, floor, outlines, levels,
                plus(widths, line(name, Chart.Style.SOLID, floor, from, to)));
    }

    /** A chart of this section alone. */
    public Chart chart() {
        return Chart.of(label, new Chart.Axis("Width", Quantity.LENGTH, false),
                new Chart.Axis("Elevation", Quantity.ELEVATION, false), List.of(this));
    }

    @Override
    public String label() {
        return label;
    }

    public double floor() {
        return floor;
    }

    public List<Chart.Area> outlines(Material material) {
        return outlines.getOrDefault(material, List.of());
    }

    /** Each as a horizontal line, from the highest down. */
    public List<Chart.Arrow> levels() {
        return levels.stream().sorted(Comparator.comparingDouble(level -> -level.from().y())).toList();
    }

    public List<Chart.Arrow> widths() {
        return List.copyOf(widths);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Section section && parts().equals(section.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(label, floor, outlines, levels, widths);
    }

    private static Chart.Arrow line(String name, Chart.Style style, double y, double from, double to) {
        return new Chart.Arrow(name, style, new Chart.Point(from, y), new Chart.Point(to, y));
    }

    private static <T> List<T> plus(List<T> some, T another) {
        return Stream.concat(some.stream(), Stream.of(another)).toList();
    }
}
