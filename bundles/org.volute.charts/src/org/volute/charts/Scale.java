package org.volute.charts;

import java.awt.BasicStroke;
import java.awt.Font;
import java.util.Arrays;

import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.ui.RectangleInsets;
import org.volute.engine.result.Chart;
import org.volute.units.Quantity;
import org.volute.units.Unit;
import org.volute.units.UnitSystem;
import org.volute.units.rounding.Rounding;

/** The range of an axis and the step between its numbers, both in the unit shown or in its logarithm to base ten. */
record Scale(Unit unit, double from, double to, double step, boolean logarithmic) {

    private static final double[] STEPS = {1, 2, 5, 10};
    /** A range this short beside its values is rounding, or a zoom that has gone too far. */
    private static final double SHORTEST = 1e-6;
    private static final double MARGIN = 0.04;
    /** What a logarithmic axis shows when it is zoomed out to zero or beyond. */
    private static final double DECADES_FROM_ZERO = 3;

    /** Just the span, with about so many steps at most. */
    static Scale exact(Span span, Chart.Axis axis, UnitSystem units, double mostSteps) {
        Quantity quantity = axis.quantity();
        Unit unit = units.unit(quantity);
        double from = unit.fromSi(span.from());
        double to = unit.fromSi(span.to());
        if (axis.isLogarithmic()) {
            double high = to > 0 ? Math.log10(to) : 1;
            double low = from > 0 ? Math.log10(from) : high - DECADES_FROM_ZERO;
            double widening = high - low < SHORTEST ? 0.5 : 0;
            return new Scale(unit, low - widening, high + widening,
                    (high - low + 2 * widening) / Math.max(2, mostSteps), true);
        }
        double size = Math.max(Math.abs(from), Math.abs(to));
        if (size < SHORTEST * SHORTEST) {
            from = 0;
            to = 1;
        } else if (to - from < SHORTEST * size) {
            from -= 0.1 * size;
            to += 0.1 * size;
        }
        double least = (to - from) / Math.max(2, mostSteps);
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double step = decade * Arrays.stream(STEPS).filter(each -> each * decade >= least).findFirst().orElse(10);
        return new Scale(unit, from, to, quantity == Quantity.COUNT ? Math.max(1, step) : step, false);
    }

    /** This scale with a margin, which does not pass zero. */
    Scale padded() {
        double margin = MARGIN * (to - from);
        if (logarithmic) {
            return new Scale(unit, from - margin, to + margin, step, true);
        }
        return new Scale(unit, from >= 0 ? Math.max(0, from - margin) : from - margin,
                to <= 0 ? Math.min(0, to + margin) : to + margin, step, false);
    }

    /** This scale out to the next numbers. A dip just below zero is not worth a whole step. */
    Scale rounded() {
        double start = from < 0 && from > -step / 2 && to > step ? from : Math.floor(from / step) * step;
        return logarithmic ? this : new Scale(unit, start, Math.ceil(to / step) * step, step, false);
    }

    Span span() {
        return new Span(unit.toSi(logarithmic ? Math.pow(10, from) : from),
                unit.toSi(logarithmic ? Math.pow(10, to) : to));
    }

    /** Where an SI value lies between {@link #from} and {@link #to}; NaN if it has no place. */
    double place(double si) {
        double shown = unit.fromSi(si);
        if (logarithmic) {
            return shown > 0 ? Math.log10(shown) : Double.NaN;
        }
        return shown;
    }

    double widestNumber(Lettering lettering) {
        if (logarithmic) {
            return Decades.numbers(from, to, step).stream().mapToDouble(each -> lettering.width(each.toPlainString()))
                    .max().orElse(0);
        }
        return Math.max(lettering.width(number(from, step)), lettering.width(number(to, step)));
    }

    NumberAxis axis(Font font) {
        NumberAxis axis = logarithmic ? new Decades() : new NumberAxis();
        // Without the trace of slack, rounding can drop the first or last number.
        double slack = 1e-9 * (to - from);
        axis.setRange(from - slack, to + slack);
        axis.setTickUnit(new Step(step));
        axis.setTickLabelFont(font);
        axis.setTickLabelPaint(Palette.MUTED);
        axis.setTickLabelInsets(new RectangleInsets(3, 4, 2, 5));
        axis.setTickMarksVisible(false);
        axis.setAxisLinePaint(Palette.AXIS);
        axis.setAxisLineStroke(new BasicStroke(1));
        return axis;
    }

    private static String number(double value, double step) {
        int decimals = (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
        return Rounding.grouped(Rounding.fixed(value, decimals));
    }

    /** Writes numbers as the tables do: a decimal point, and spaces between thousands, in every locale. */
    private static final class Step extends NumberTickUnit {

        private static final long serialVersionUID = 1L;

        Step(double size) {
            super(size);
        }

        @Override
        public String valueToString(double value) {
            return number(value, getSize());
        }
    }
}
