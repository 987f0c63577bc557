package org.volute.engine.log;

import java.util.BitSet;

/** The readings of one instrument, row by row. */
public final class Channel {

    private final double[] values;
    private final BitSet markedBad;

    Channel(double[] values, BitSet markedBad) {
        this.values = values;
        this.markedBad = markedBad;
    }

    /** SI; NaN where the log has none, or a bad one. */
    public double at(int row) {
        return values[row];
    }

    boolean lacks(int row) {
        return Double.isNaN(values[row]);
    }

    boolean isMarkedBad(int row) {
        return markedBad.get(row);
    }

    int size() {
        return values.length;
    }

    /** The greatest value that so many rows on end reach, which a spike does not; at least 0. */
    double greatestOver(int rows) {
        double greatest = 0;
        for (int end = rows; end <= values.length; end++) {
            double least = values[end - 1];
            for (int row = end - rows; row < end - 1; row++) {
                least = Math.min(least, values[row]);
            }
            greatest = least > greatest ? least : greatest;
        }
        return greatest;
    }

    /** A copy without the readings of some rows. */
    Channel without(BitSet rows) {
        if (rows.isEmpty()) {
            return this;
        }
        double[] kept = values.clone();
        rows.stream().forEach(row -> kept[row] = Double.NaN);
        return new Channel(kept, markedBad);
    }
}
