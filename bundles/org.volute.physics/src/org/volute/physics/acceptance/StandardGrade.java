package org.volute.physics.acceptance;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The acceptance grades of ISO 9906 and ANSI/HI 14.6. The standards were not at hand: some figures were read in makers'
 * accounts of them, and the others are from memory.
 */
public enum StandardGrade {
    GRADE_1U("1U", EnumSet.noneOf(Tolerance.class), 0, 10, 0, 6, 10, 0),
    GRADE_1E("1E", EnumSet.noneOf(Tolerance.class), 5, 5, 3, 3, 4, 0),
    GRADE_1B("1B", EnumSet.of(Tolerance.HEAD_BELOW, Tolerance.HEAD_ABOVE, Tolerance.EFFICIENCY_BELOW),
            5, 5, 3, 3, 4, 3),
    GRADE_2B("2B", EnumSet.complementOf(EnumSet.of(Tolerance.POWER_ABOVE)), 8, 8, 5, 5, 8, 5),
    GRADE_2U("2U", EnumSet.noneOf(Tolerance.class), 0, 16, 0, 10, 16, 5),
    GRADE_3B("3B", EnumSet.range(Tolerance.FLOW_BELOW, Tolerance.HEAD_ABOVE), 9, 9, 7, 7, 9, 7);

    private final String label;
    private final Set<Tolerance> read;
    private final double[] percent;

    /** The figures are in the order of {@link Tolerance}. */
    StandardGrade(String label, Set<Tolerance> read, double... percent) {
        this.label = label;
        this.read = read;
        this.percent = percent;
    }

    /** The grade of this label, in either case of letters. */
    public static Optional<StandardGrade> labelled(String label) {
        return Stream.of(values()).filter(grade -> grade.label.equalsIgnoreCase(label.strip())).findFirst();
    }

    /** "2B". */
    public String label() {
        return label;
    }

    Allowance allowance(Tolerance tolerance) {
        return new Allowance(percent[tolerance.ordinal()] / 100, !read.contains(tolerance));
    }
}
