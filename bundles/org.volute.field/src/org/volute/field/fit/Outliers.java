package org.volute.field.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.volute.engine.log.PumpState;
import org.volute.field.plant.LoggedPump;
import org.volute.field.plant.PumpReadings;
import org.volute.field.plant.Reading;
import org.volute.field.plant.Readings;

/** Tells the readings that lie too far from a pump's others to be of the pump: a stuck gauge, or a spike. */
final class Outliers {

    /** About so many readings show what is usual. */
    private static final int SAMPLED = 5000;
    private static final int FEWEST = 5;
    /** Six standard deviations of a normal scatter, in median absolute deviations. */
    private static final double DEVIATIONS = 6 * 1.4826;
    /** Nothing within this share of the median is an outlier, however small the scatter. */
    private static final double TOLERATED = 0.2;

    private record Usual(double median, double reach) {

        static Usual of(DoubleStream ratios) {
            double[] values = ratios.filter(Double::isFinite).toArray();
            if (values.length < FEWEST) {
                return new Usual(0, Double.POSITIVE_INFINITY);
            }
            double median = new Median().evaluate(values);
            double deviation = new Median().evaluate(Arrays.stream(values).map(value -> Math.abs(value - median))
                    .toArray());
            return new Usual(median, Math.max(DEVIATIONS * deviation, TOLERATED * Math.abs(median)));
        }

        boolean excludes(double ratio) {
            return Math.abs(ratio - median) > reach;
        }
    }

    private final LoggedPump pump;
    private final Usual head;
    private final Usual power;

    Outliers(PumpReadings source, Readings readings) {
        pump = source.pump();
        int[] steady = readings.rows().all().filter(row -> readings.log().state(pump.name(), row) == PumpState.STEADY)
                .toArray();
        int count = Math.min(SAMPLED, steady.length);
        List<Comparison> sample = IntStream.range(0, count)
                .map(i -> steady[(int) ((long) i * steady.length / count)])
                .mapToObj(source::at).flatMap(Optional::stream).map(reading -> Comparison.of(reading, pump)).toList();
        head = Usual.of(sample.stream().mapToDouble(this::headRatio));
        power = Usual.of(sample.stream().mapToDouble(this::powerRatio));
    }

    /** A flow at which the curve has no head left is one too. */
    boolean includes(Comparison point) {
        return point.curveHead() <= 0 || head.excludes(headRatio(point)) || power.excludes(powerRatio(point));
    }

    private double headRatio(Comparison point) {
        Reading reading = point.reading();
        return (pump.gauged() ? reading.head() : reading.staticHead() + reading.loss()) / point.curveHead();
    }

    private double powerRatio(Comparison point) {
        double logged = point.reading().power();
        return Double.isNaN(logged) ? Double.NaN : logged / pump.asMetered(point.curvePower());
    }
}
