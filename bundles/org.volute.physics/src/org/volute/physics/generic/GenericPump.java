package org.volute.physics.generic;

import java.util.stream.IntStream;

import org.volute.physics.curve.Similarity;
import org.volute.physics.fluid.Atmosphere;
import org.volute.physics.internal.Range;

/**
 * A pump of no maker, whose curves follow from its best point and its specific speed.
 *
 * <p>With q, h and p as shares of flow, head and power at the best point, h and p are parabolas in q that put the
 * highest efficiency at q = 1. As n_q rises the head curve steepens, and the power turns from rising to falling
 * (Kullmann, figure 4.8); the coefficients are chosen to give those shapes and are not fitted to data. The head falls
 * steadily, so there is neither a droop nor the saddle of a real axial pump.
 *
 * @param flow at the best point, m³/s
 * @param head of all stages at the best point, m
 * @param speed 1/s
 * @param suctionSpeed S = n·√Q/NPSHr^¾ at the best point, in rpm, m³/s and m
 */
public record GenericPump(double flow, double head, double speed, int stages, double suctionSpeed) {

    /** The specific speeds between which the formulas give a sensible pump. */
    public static final double LOWEST_SPECIFIC_SPEED = 5;
    public static final double HIGHEST_SPECIFIC_SPEED = 300;
    public static final double MIXED_FLOW_FROM = 70;
    public static final double AXIAL_FROM = 150;
    /** S = 150 would give tiny pumps a few decimetres; this floor, m, keeps them on the safe side. */
    public static final double LEAST_NPSH = 1;

    /** The suction specific speed of an ordinary radial pump (Kullmann, 7.13). */
    public static final double USUAL_SUCTION = 150;

    /** What a very narrow impeller loses beyond the formula, and the specific speeds over which that fades. */
    private static final double NARROW_LOSS = 0.1;
    private static final double NARROW_UP_TO = 10;
    private static final double NARROW_UNTIL = 14;
    /** The share of the formula's fall beyond the radial range that mixed-flow and axial pumps have. */
    private static final double FAST_FALL = 0.25;
    private static final double LOWEST_EFFICIENCY = 0.15;
    private static final int STEPS_TO_BEST = 10;

    /** The way in which the flow leaves the impeller. */
    public enum Kind {
        RADIAL, MIXED_FLOW, AXIAL;

        public static Kind of(double specificSpeed) {
            if (specificSpeed < MIXED_FLOW_FROM) {
                return RADIAL;
            }
            return specificSpeed < AXIAL_FROM ? MIXED_FLOW : AXIAL;
        }
    }

    /** Refuses a duty that no ordinary pump has, with an {@link IllegalArgumentException} for the user. */
    public GenericPump {
        double nq = Similarity.specificSpeed(speed, Range.positive("The flow", flow), head / stages);
        if (nq > HIGHEST_SPECIFIC_SPEED) {
            throw new IllegalArgumentException("The flow is too large for that head and speed. Share it among more "
                    + "pumps, or choose a lower speed.");
        }
        if (nq < LOWEST_SPECIFIC_SPEED || bestEfficiency(flow, nq) < LOWEST_EFFICIENCY) {
            throw new IllegalArgumentException("The flow is too small for that head.");
        }
    }

    /** A pump with the usual suction specific speed. */
    public GenericPump(double flow, double head, double speed, int stages) {
        this(flow, head, speed, stages, USUAL_SUCTION);
    }

    /**
     * η = 0.94 − 0.048·Q^−0.32 − 0.29·lg²(n_q/44) with Q in m³/s (Kullmann, 4.22): 0.798 for 0.05 m³/s and n_q 25.29.
     * It is for radial and mixed-flow pumps and includes old ones.
     */
    public static double bestEfficiency(double flow, double specificSpeed) {
        return 0.94 - 0.048 * Math.pow(flow, -0.32) - 0.29 * Math.pow(Math.log10(specificSpeed / 44), 2);
    }

    /** The power at shut-off over that at the best point. */
    public static double shutOffPower(double specificSpeed) {
        return 0.35 + 0.0065 * specificSpeed;
    }

    /**
     * That of the formula, with two corrections. Up to n_q 10 it is 10 points lower, but at most by a third, which
     * fades by n_q 14. Beyond n_q 70 it falls a quarter as fast, which is assumed.
     */
    public double bestEfficiency() {
        double nq = specificSpeed();
        double formula = bestEfficiency(flow, nq);
        if (nq > MIXED_FLOW_FROM) {
            return FAST_FALL * formula + (1 - FAST_FALL) * bestEfficiency(flow, MIXED_FLOW_FROM);
        }
        double narrowness = Math.max(0, Math.min(1, (NARROW_UNTIL - nq) / (NARROW_UNTIL - NARROW_UP_TO)));
        return formula - narrowness * Math.min(NARROW_LOSS, formula / 3);
    }

    /** n_q of one stage. */
    public double specificSpeed() {
        return Similarity.specificSpeed(speed, flow, head / stages);
    }

    public Kind kind() {
        return Kind.of(specificSpeed());
    }

    public GenericImpeller impeller() {
        return GenericImpeller.of(this);
    }

    /** The flows at which to tabulate the curves, m³/s: tenths of the best flow, up to 1.2 to 1.4 times it. */
    public double[] flows() {
        int last = (int) Math.round(STEPS_TO_BEST * (1.45 - 0.0008 * specificSpeed()));
        return IntStream.rangeClosed(0, last).mapToDouble(step -> flow * step / STEPS_TO_BEST).toArray();
    }

    /** The least continuous flow, m³/s: a quarter of the best flow for slow runners, 70 % for axial pumps. */
    public double minimumFlow() {
        return flow * Math.min(0.7, 0.2 + 0.003 * specificSpeed());
    }

    /** Head, m: h = 1 + r·(1 − a·q − (1 − a)·q²), where r is the rise to shut-off and a its straight part. */
    public double headAt(double atFlow) {
        double q = atFlow / flow;
        return head * (1 + rise() * (1 - straight() * q - (1 - straight()) * q * q));
    }

    /** Shaft power, W, on a liquid of this density. η ∝ q·h/p is level at q = 1 because there p′ = 1 + h′. */
    public double shaftPowerAt(double atFlow, double density) {
        double past = atFlow / flow - 1;
        double fall = rise() * (2 - straight());
        double shutOff = shutOffPower(specificSpeed());
        return density * Atmosphere.STANDARD_GRAVITY * flow * head / bestEfficiency()
                * (1 + (1 - fall) * past + (shutOff - fall) * past * past);
    }

    /** NPSHr, m: that of the suction specific speed at the best point, times 0.7 + 0.3·q⁴. */
    public double npshRequiredAt(double atFlow) {
        return Math.max(LEAST_NPSH, Similarity.estimatedNpshRequired(speed, flow)
                * Math.pow(USUAL_SUCTION / suctionSpeed, 4.0 / 3))
                * (0.7 + 0.3 * Math.pow(atFlow / flow, 4));
    }

    private double rise() {
        return 0.13 + 0.0045 * specificSpeed();
    }

    private double straight() {
        return Math.min(0.5, specificSpeed() / 400);
    }
}
