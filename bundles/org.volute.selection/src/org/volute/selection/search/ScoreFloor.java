package org.volute.selection.search;

import java.util.Collections;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.station.Motor;
import org.volute.selection.catalogue.CataloguePump;

/**
 * The score that a perfect pump would have for its energy alone, in one arrangement. No real one beats that
 * over its best efficiency.
 *
 * @param fixed without a drive
 */
record ScoreFloor(RequiredDuty need, double fixed, double withDrive) {

    /** The motor is taken so many times as large as the useful power, since larger motors are more efficient. */
    private static final double AMPLE_MOTOR = 8;
    private static final int LOAD_STEPS = 20;

    static ScoreFloor of(RequiredDuty need) {
        double weight = need.design().conditions().weight();
        double head = need.loads().isEmpty() ? need.pumpHead() : need.loads().stream()
                .mapToDouble(load -> Collections.min(load.heads()) * load.flow() * load.duration()).sum()
                / need.volume();
        if (need.valuation().emptiedIn().isPresent()) {
            // The pumps find their own flow there, at no less than the static head.
            head = Math.max(0, Stream.concat(Stream.of(need.design()), need.others().stream())
                    .mapToDouble(line -> line.pumpHead(0)).min().orElseThrow());
        }
        double useful = need.valuation().perEnergy() * weight * head * need.design().running().series()
                * (1 - Sizing.SHORTFALL) * (1 + Rating.EXTRA_PUMP * Rating.furtherPumps(need));
        double rating = need.motor().rating(AMPLE_MOTOR * weight * need.pumpFlow() * need.pumpHead());
        return new ScoreFloor(need, useful * leastInput(need.motor(), rating, false),
                useful * leastInput(need.motor(), rating, true));
    }

    /** Input over output, at the load that suits the motor best. */
    private static double leastInput(Motor motor, double rating, boolean withDrive) {
        return IntStream.rangeClosed(1, LOAD_STEPS).mapToDouble(step -> rating * step / LOAD_STEPS)
                .map(shaft -> motor.input(rating, shaft, withDrive) / shaft).min().orElseThrow();
    }

    /** Whether the pump cannot reach this score: with a drive, or else in any way. */
    boolean excludes(CataloguePump pump, boolean driveOnly, double score) {
        return (driveOnly ? withDrive : Math.min(fixed, withDrive)) / pump.bestEfficiency() > score;
    }
}
