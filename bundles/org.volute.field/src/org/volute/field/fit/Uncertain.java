package org.volute.field.fit;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/**
 * A figure with what it may be off by, at 95 % confidence.
 *
 * @param scatter from the differences between stretches of the log
 * @param systematic from each error that is the same throughout
 */
public record Uncertain(double value, double scatter, Map<ErrorSource, Double> systematic) {

    public Uncertain {
        systematic = Collections.unmodifiableMap(new EnumMap<>(systematic));
    }

    /** The root of the sum of all squares; NaN if the figure is not known. */
    public double uncertainty() {
        return isKnown() ? Math.sqrt(scatter * scatter + systematic.values().stream().mapToDouble(part -> part * part)
                .sum()) : Double.NaN;
    }

    public boolean isKnown() {
        return !Double.isNaN(value);
    }

    /** Whether it is less than this beyond doubt. */
    public boolean isBelow(double other) {
        return value + uncertainty() < other;
    }

    /** Whether it is more than this beyond doubt. */
    public boolean isAbove(double other) {
        return value - uncertainty() > other;
    }
}
