package org.volute.engine.log;

import java.util.stream.IntStream;

/** When the rows of a log were read, in rising order, and for how long each stands. Seconds. */
final class Clock {

    /** A log has at least so many rows, at most so far apart. Anything else is spot readings. */
    private static final int FEWEST_ROWS = 20;
    private static final double LONGEST_STEP = 7200;
    /** So many usual steps without a row are a gap. */
    private static final double GAP = 5;
    /** The flow is taken to need this long to settle after a start. */
    private static final double SETTLING = 30;

    private final double[] times;
    private final double step;

    /** Without times, the array is empty. */
    Clock(double[] times) {
        this.times = times;
        step = stepOf(times);
    }

    /** The median time between the rows of a continuous log; 0 for spot readings. */
    static double stepOf(double[] times) {
        double[] steps = IntStream.range(1, times.length).mapToDouble(row -> times[row] - times[row - 1])
                .filter(each -> each > 0).sorted().toArray();
        return steps.length + 1 < FEWEST_ROWS || steps[steps.length / 2] > LONGEST_STEP ? 0 : steps[steps.length / 2];
    }

    boolean isGiven() {
        return times.length > 0;
    }

    boolean isContinuous() {
        return step > 0;
    }

    /** The rows that a start or a stop disturbs. */
    int settlingRows() {
        return isContinuous() ? (int) Math.ceil(SETTLING / Math.max(1, step)) : 0;
    }

    double time(int row) {
        return isGiven() ? times[row] : Double.NaN;
    }

    /** Whether both this row and the next exist, with no gap between them. */
    boolean joins(int row) {
        return isContinuous() && row >= 0 && row + 1 < times.length && times[row + 1] - times[row] <= GAP * step;
    }

    double duration(int row) {
        return joins(row) ? times[row + 1] - times[row] : step;
    }

    /** The time for which a continuous log has no rows. */
    double inGaps() {
        return IntStream.range(0, isContinuous() ? times.length - 1 : 0)
                .mapToDouble(row -> times[row + 1] - times[row] - duration(row)).sum();
    }
}
