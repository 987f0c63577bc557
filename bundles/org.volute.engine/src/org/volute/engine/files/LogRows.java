package org.volute.engine.files;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The rows of a plant log in the order of the file. */
public interface LogRows {

    int size();

    /** In seconds, from 1970 by the local clock if they are {@link #isDated dated}; empty without times. */
    Optional<double[]> times();

    boolean isDated();

    /** The pump that each row names; empty without such a column. */
    List<String> pumps();

    /** A column that {@link ColumnRole#holdsReadings holds readings}: SI, and NaN where it has none or a bad one. */
    double[] values(ColumnRole column);

    /** The rows in which the column has a text, a logger's placeholder or a bad mark of quality. */
    BitSet markedBad(ColumnRole column);

    /** The lines below the headings that are no readings: remarks, sums, and those without a time or cut short. */
    List<Integer> otherLines();
}
