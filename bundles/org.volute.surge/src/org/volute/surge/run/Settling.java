package org.volute.surge.run;

import java.util.Optional;

import org.volute.surge.moc.Transient;
import org.volute.units.Text;

/** Watches a run, and tells when the worst is over: nothing slow is under way, and no extreme has grown for a time. */
final class Settling {
    private static final double GROWTH = 0.005;
    /** m. */
    private static final double NOTICEABLE = 1e-3;
    /** It must have been quiet for this many periods, and for this share of the time so far. */
    private static final double QUIET_PERIODS = 2;
    private static final double QUIET_SHARE = 0.2;
    /** Vapour below this share of the most so far, or changing by less than this in as long again, is harmless. */
    private static final double LITTLE_VAPOUR = 0.25;

    private final Transient network;
    private final double period;
    private final boolean awaitsDraining;
    private double rise;
    private double fall;
    private double drift;
    private double vapour;
    private double mostVapour;
    private double lastLook;
    private double lastStir;
    private Optional<Text> underWay = Optional.empty();

    /** The period is that of a wave to the farthest place and back. */
    Settling(Transient network, double period, boolean awaitsDraining) {
        this.awaitsDraining = awaitsDraining;
        this.network = network;
        this.period = period;
    }

    void look() {
        double time = network.time();
        double before = vapour;
        vapour = network.vapour();
        mostVapour = Math.max(mostVapour, vapour);
        boolean parted = vapour > LITTLE_VAPOUR * mostVapour
                && Math.abs(vapour - before) * time > LITTLE_VAPOUR * mostVapour * (time - lastLook);
        underWay = network.underWay(awaitsDraining).map(name -> Text.of("{} has not passed its extremes", name))
                .or(() -> parted ? Optional.of(Text.of("a cavity has yet to close")) : Optional.empty());
        double newRise = network.rise();
        double newFall = network.fall();
        double newDrift = network.drift();
        // Heads follow the level of a tank that fills or empties, and that is no surge.
        boolean grown = Math.max(newRise - rise, newFall - fall)
                > GROWTH * Math.max(rise, fall) + NOTICEABLE + newDrift - drift;
        if (grown) {
            drift = newDrift;
            rise = newRise;
            fall = newFall;
        }
        lastStir = grown || underWay.isPresent() ? time : lastStir;
        lastLook = time;
    }

    boolean isOver() {
        return lastLook - lastStir > Math.max(QUIET_PERIODS * period, QUIET_SHARE * lastLook);
    }

    /** What was still going on at the last look. */
    Optional<Text> underWay() {
        return underWay;
    }
}
