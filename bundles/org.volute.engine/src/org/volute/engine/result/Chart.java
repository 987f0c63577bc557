package org.volute.engine.result;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

import org.volute.units.Measure;
import org.volute.units.Quantity;

/**
 * Plots stacked on one horizontal axis. All coordinates are SI; a point with NaN leaves a gap in its line.
 *
 * @param regions stretches of the horizontal axis, shaded in every panel
 */
public record Chart(String title, Axis x, List<Panel> panels, List<Region> regions) implements Block {

    public Chart {
        panels = List.copyOf(panels);
        regions = List.copyOf(regions);
    }

    /** A chart of one panel. */
    public static Chart of(String title, Axis x, Axis y, List<? extends Plot> plots) {
        return new Chart(title, x, List.of(new Panel(y, 1, List.copyOf(plots))), List.of());
    }

    /** A Sankey diagram of amounts of this quantity. */
    public static Chart of(String title, Quantity quantity, Sankey sankey) {
        Axis amounts = new Axis(sankey.label(), quantity, true);
        return of(title, amounts, amounts, List.of(sankey));
    }

    /** An axis; its unit is added to the label. With {@code fromZero} it includes zero. */
    public record Axis(String label, Quantity quantity, boolean fromZero, boolean isLogarithmic) {

        public Axis(String label, Quantity quantity, boolean fromZero) {
            this(label, quantity, fromZero, false);
        }

        /** An axis of equal ratios. A point that is not above zero leaves a gap. Not for temperatures or bars. */
        public static Axis logarithmic(String label, Quantity quantity) {
            return new Axis(label, quantity, false, true);
        }
    }

    /** One vertical axis and what is drawn against it; {@code weight} is its share of the height. */
    public record Panel(Axis y, int weight, List<Plot> plots) {

        public Panel {
            plots = List.copyOf(plots);
        }
    }

    /** A place in a panel. */
    public record Point(double x, double y) {
    }

    /** A stretch of the horizontal axis. */
    public record Region(String label, double from, double to) {
    }

    /**
     * Something drawn in a panel. Plots with the same label look alike and share a legend entry. Later
     * releases may add kinds.
     */
    public sealed interface Plot permits Series, Band, Area, Scatter, Arrow, Sankey, Marker, Contour, Bars, Section {

        String label();

        /** What programs know it by; its label unless it is given another. */
        default String id() {
            return label();
        }

        default Role role() {
            return Role.OTHER;
        }
    }

    /**
     * What a line or a band shows. Each role but OTHER has one colour in all charts. Later releases may add some.
     */
    public enum Role {
        /** A curve of one pump or fan: its head, efficiency, power or NPSH required. */
        MACHINE,
        /** The curve of several machines together. */
        COMBINED,
        /** A machine's curve after a change of speed, diameter or angle. */
        ADJUSTED,
        /** What the installation asks or offers: the system curve, or the NPSH available. */
        SYSTEM,
        OTHER,
        /** The course of a pipe, seen from the side. */
        PIPE,
        GROUND,
        /** What a figure must not pass, such as a rating or the vapour pressure. */
        LIMIT;

        /** The role of the curve of so many machines together. */
        public static Role ofMachines(int count) {
            return count > 1 ? COMBINED : MACHINE;
        }
    }

    /** Points in the order given. */
    public record Series(String label, Style style, List<Point> points, Role role, String id) implements Plot {

        private static final int STEPS = 60;
        /** Straight lines at this many steps miss a parabola by under 0.1 % of its rise. */
        private static final int COARSE_STEPS = 16;

        public Series {
            points = List.copyOf(points);
        }

        public Series(String label, Style style, List<Point> points) {
            this(label, style, points, Role.OTHER, label);
        }

        /** This series in a role. */
        public Series as(Role newRole) {
            return new Series(label, style, points, newRole, id);
        }

        /** This series under an id that stays when its label changes. */
        public Series withId(String newId) {
            return new Series(label, style, points, role, newId);
        }

        /** A function sampled at even steps. */
        public static Series of(String label, Style style, double from, double to, DoubleUnaryOperator function) {
            return sampled(label, style, from, to, function, STEPS);
        }

        /** As {@link #of}, at fewer steps: for a gentle curve of which each point solves the network. */
        public static Series coarse(String label, Style style, double from, double to, DoubleUnaryOperator function) {
            return sampled(label, style, from, to, function, COARSE_STEPS);
        }

        private static Series sampled(String label, Style style, double from, double to, DoubleUnaryOperator function,
                int steps) {
            return new Series(label, style, IntStream.rangeClosed(0, steps)
                    .mapToDouble(i -> from + (to - from) * i / steps)
                    .mapToObj(x -> new Point(x, function.applyAsDouble(x))).toList());
        }
    }

    /**
     * The shaded area between two lines, which have their points at the same x.
     *
     * @param id a band has the colour of a series with the same one
     */
    public record Band(String label, List<Point> lower, List<Point> upper, Role role, String id) implements Plot {

        public Band {
            lower = List.copyOf(lower);
            upper = List.copyOf(upper);
        }

        public Band(String label, List<Point> lower, List<Point> upper) {
            this(label, lower, upper, Role.OTHER, label);
        }

        /** This band as the spread of a series, whose role, id and colour it takes. */
        public Band around(Series line) {
            return new Band(label, lower, upper, line.role(), line.id());
        }
    }

    /** The shaded inside of a closed loop, such as the work in a p-V diagram. The last point joins the first. */
    public record Area(String label, List<Point> points) implements Plot {

        public Area {
            points = List.copyOf(points);
        }
    }

    /** Measured points with error bars. */
    public record Scatter(String label, List<Reading> readings) implements Plot {

        public Scatter {
            readings = List.copyOf(readings);
        }
    }

    /** A point, and how far its error bars reach to either side; zero or NaN for none. */
    public record Reading(Point point, double dx, double dy) {
    }

    /**
     * A vector, with its label and its length written beside it. A chart with arrows is drawn to one scale on all
     * axes, which must be linear and of one quantity.
     */
    public record Arrow(String label, Style style, Point from, Point to) implements Plot {
    }

    /**
     * A stream from which losses branch off in order; it is the sum of them and the rest. No amount is negative. A
     * chart with it holds nothing else.
     */
    public record Sankey(String label, List<Branch> losses, Branch rest) implements Plot {

        public Sankey {
            losses = List.copyOf(losses);
        }
    }

    /** A part of a {@link Sankey} stream. */
    public record Branch(String label, double amount) {
    }

    /** One point that matters, with its label beside it unless that is empty. */
    public record Marker(String label, Point point) implements Plot {
    }

    /**
     * A thin line along which some figure keeps one level, such as an efficiency or a speed. The level is written on
     * the line; the label names the whole family in the legend.
     */
    public record Contour(String label, Measure level, Style style, List<Point> points) implements Plot {

        public Contour {
            points = List.copyOf(points);
        }
    }

    /**
     * One layer of horizontal bars, stacked in the order of the panel's plots. The categories stand along the vertical
     * axis from the top, in the order in which they first occur. A panel with bars holds nothing else.
     */
    public record Bars(String label, List<Bar> bars) implements Plot {

        public Bars {
            bars = List.copyOf(bars);
        }
    }

    /** A layer's part of one bar; its length along the horizontal axis is not negative. */
    public record Bar(String category, double length) {
    }

    /** How a series is drawn. */
    public enum Style {
        /** The main curves. */
        SOLID,
        /** Curves for comparison, and estimates. */
        DASHED,
        /** Lines of construction. */
        DOTTED,
        /** Symbols without a line, for given or measured points. */
        POINTS
    }
}
