package org.volute.engine.tank;

import java.util.OptionalDouble;

/**
 * The room that a row of pumps, or of their bells, takes in a round well. Between them, and from them to the wall, lie
 * a quarter of the bell's diameter and at least 0.1 m (from memory of HI 9.8). SI units.
 *
 * @param width of one, across the row
 * @param submersed whether the pumps themselves stand in the well, each with its discharge bend behind it
 */
public record PumpRoom(int count, double width, double gap, boolean submersed) {

    private static final double LEAST_GAP = 0.1;
    private static final double CASING_OVER_IMPELLER = 2;
    private static final double CASING_OVER_BELL = 3;

    static PumpRoom of(DrawnWell well, Intake intake, OptionalDouble givenWidth) {
        double gap = Math.max(LEAST_GAP, intake.diameter() / 4);
        boolean submersed = well.hasPumpsInside();
        double casing = well.impeller().stream().map(impeller -> CASING_OVER_IMPELLER * impeller).findFirst()
                .orElse(CASING_OVER_BELL * intake.diameter());
        return new PumpRoom(well.pumps().size(),
                Math.max(intake.diameter(), submersed ? givenWidth.orElse(casing) : 0), gap, submersed);
    }

    /** From the outside of the first to that of the last. */
    public double row() {
        return count * width + (count - 1) * gap;
    }

    /** Bells lie on a diameter. A pump with its bend is twice as long as wide, and the well goes round that block. */
    public double leastDiameter() {
        return (submersed ? Math.hypot(row(), 2 * width) : row()) + 2 * gap;
    }
}
