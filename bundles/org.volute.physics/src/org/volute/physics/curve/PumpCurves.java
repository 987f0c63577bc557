package org.volute.physics.curve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import org.volute.physics.curve.Curve.Point;
import org.volute.physics.internal.Range;

/**
 * One pump's curves against flow at its rated speed, and its figures at any flow and speed by the affinity laws:
 * Q ∝ s, H ∝ s², P ∝ s³ for the speed ratio s. Each curve may cover its own range of flow. Where both shaft power and
 * efficiency are given, power rules. Immutable; SI units, speeds in revolutions per second.
 */
public final class PumpCurves {

    /** Past the end of its curve NPSHr rises as flow to the 4th to 6th power (Kullmann, section 7.4). */
    private static final double NPSH_RISE = 5;

    private final Curve head;
    private final Curve shaftPower;
    private final Curve efficiency;
    private final Curve npshRequired;
    private final OptionalDouble ratedSpeed;
    private final OptionalDouble diameter;
    private final boolean sarbuBorza;
    private final Demand demand;
    private final Point peak;
    /** Answers for the curves if they follow from another pump's, as on a viscous liquid; otherwise null. */
    private final DerivedPump derived;
    /** Answers for the curves if they are those of a displacement pump; otherwise null. */
    private final Displacement displacement;

    private PumpCurves(Builder from, DerivedPump derived) {
        this.derived = derived;
        displacement = from.displacement;
        head = from.head;
        shaftPower = from.shaftPower;
        efficiency = from.efficiency;
        npshRequired = from.npshRequired;
        ratedSpeed = from.ratedSpeed;
        diameter = from.diameter;
        sarbuBorza = from.sarbuBorza;
        peak = Peak.of(head::value, 0, Range.positive("The last flow of a head curve", head.lastX()));
        Range.positive("A pump's highest head", peak.y());
        Demand byEfficiency = efficiency == null ? from.fixed : new EfficiencyDemand(head, efficiency);
        demand = shaftPower == null ? byEfficiency : new PowerDemand(head, shaftPower, from.testDensity);
    }

    /** Starts a pump from its head curve, m against m³/s. */
    public static Builder builder(Curve head) {
        return new Builder(head);
    }

    /** A displacement pump. Its head curve is the line of its slip at rated speed; the affinity laws do not hold. */
    public static PumpCurves of(Displacement pump, double ratedSpeed) {
        Builder curves = new Builder(Curve.linear(List.of(new Point(0, pump.pressure(0, 1) / pump.weight()),
                new Point(pump.sweptFlow(), 0)))).ratedSpeed(ratedSpeed);
        curves.displacement = pump;
        return curves.build();
    }

    /** Present if these are the curves of a displacement pump. */
    public Optional<Displacement> displacement() {
        return Optional.ofNullable(displacement);
    }

    /** Head, m, at a flow and speed ratio. Beyond the last point it follows the curve but never rises. */
    public double head(double flow, double speedRatio) {
        if (derived != null) {
            return derived.head(flow, speedRatio);
        } else if (displacement != null) {
            return displacement.pressure(flow, speedRatio) / displacement.weight();
        }
        double rated = flow / speedRatio;
        return speedRatio * speedRatio * head.value(isLevelledOff(rated) ? head.lastX() : rated);
    }

    /** The slope of {@link #head} against flow, s/m². */
    public double headSlope(double flow, double speedRatio) {
        if (derived != null) {
            return derived.headSlope(flow, speedRatio);
        } else if (displacement != null) {
            return head.slope(0);
        }
        double rated = flow / speedRatio;
        return isLevelledOff(rated) ? 0 : speedRatio * head.slope(rated);
    }

    private boolean isLevelledOff(double ratedFlow) {
        return ratedFlow > head.lastX() && head.slope(ratedFlow) > 0;
    }

    /** All figures at a flow and speed ratio. A flow below zero takes the power and NPSHr of shut-off. */
    public PumpPoint at(double flow, double speedRatio, double density, double gravity) {
        Range.positive("The speed ratio", speedRatio);
        if (derived != null) {
            return derived.at(flow, speedRatio, density, gravity);
        } else if (displacement != null) {
            return displacement.at(flow, speedRatio);
        }
        double rated = Math.max(0, flow) / speedRatio;
        double rise = head(flow, speedRatio);
        OptionalDouble power = OptionalDouble.empty();
        OptionalDouble eta = OptionalDouble.empty();
        if (demand != null) {
            double useful = density * gravity * Math.max(0, flow) * Math.max(0, rise);
            double shaft = Math.max(useful, demand.power(rated, density, gravity) * Math.pow(speedRatio, 3));
            if (sarbuBorza && shaft > 0) {
                shaft /= Similarity.efficiencyFactor(useful / shaft, speedRatio);
            }
            power = OptionalDouble.of(shaft);
            eta = OptionalDouble.of(shaft > 0 ? useful / shaft : 0);
        }
        OptionalDouble npsh = npshRequired == null ? OptionalDouble.empty()
                : OptionalDouble.of(ratedNpsh(rated) * Similarity.npshFactor(speedRatio));
        return new PumpPoint(flow, rise, eta, power, npsh, !head.covers(flow / speedRatio),
                demand != null && !demand.covers(rated), npshRequired != null && !npshRequired.covers(rated));
    }

    /** Below its first point NPSHr does not fall; past its last it rises as Q⁵, or faster if the curve ends so. */
    private double ratedNpsh(double flow) {
        double last = npshRequired.lastX();
        if (flow > last) {
            double end = npshRequired.value(last);
            return end * Math.pow(flow / last, Math.max(NPSH_RISE, npshRequired.slope(last) * last / end));
        }
        double least = flow < npshRequired.firstX() ? npshRequired.value(npshRequired.firstX()) : 0;
        return Math.max(least, npshRequired.value(flow));
    }

    /** Head at zero flow and rated speed, m; extrapolated if the curve starts later. */
    public double shutOffHead() {
        return head.value(0);
    }

    /** The highest head at rated speed (y, m) and its flow (x, m³/s). That flow is zero unless the curve droops. */
    public Point peak() {
        return peak;
    }

    /** Flow of best efficiency at rated speed, m³/s; empty without a power or efficiency curve that shows it. */
    public OptionalDouble bestFlow() {
        if (derived instanceof PumpAtEdge edge) {
            return edge.quoted().bestFlow();
        }
        Point best = demand == null ? null : demand.best();
        return best == null ? OptionalDouble.empty() : OptionalDouble.of(best.x());
    }

    /** The figures at best efficiency and the given speed ratio. */
    public Optional<PumpPoint> bestPoint(double speedRatio, double density, double gravity) {
        return bestFlow().stream().mapToObj(flow -> at(flow * speedRatio, speedRatio, density, gravity)).findAny();
    }

    /** n_q in rpm, m³/s and m, taking the pump for one stage; empty without rated speed or best flow. */
    public OptionalDouble specificSpeed() {
        return bestFlow().stream().filter(flow -> ratedSpeed.isPresent() && head.value(flow) > 0)
                .map(flow -> Similarity.specificSpeed(ratedSpeed.getAsDouble(), flow, head.value(flow))).findAny();
    }

    /**
     * An estimate of NPSHr, m, for a pump without that curve: the value for S = 150 up to the best flow, rising as
     * flow squared above it. Without a best flow the given flow is taken for it. Empty without a rated speed,
     * and for a displacement pump.
     */
    public OptionalDouble estimatedNpshRequired(double flow, double speedRatio) {
        double rated = Math.max(0, flow) / Range.positive("The speed ratio", speedRatio);
        double best = bestFlow().orElse(rated);
        double rise = rated > best ? Math.pow(rated / best, 2) : 1;
        return ratedSpeed.stream().filter(speed -> displacement == null)
                .map(speed -> Similarity.estimatedNpshRequired(speed, best) * rise
                        * Similarity.npshFactor(speedRatio)).findAny();
    }

    /**
     * Where the efficiency curve is farthest from the efficiency that the power curve gives: the flow (x) and the
     * gap (y, a fraction, never negative). Empty unless both curves are given and share some flow.
     */
    public Optional<Point> efficiencyGap() {
        if (efficiency == null || !(demand instanceof PowerDemand byPower)) {
            return Optional.empty();
        }
        FlowRange range = FlowRange.shared(head, efficiency, "efficiency");
        double from = Math.max(range.from(), shaftPower.firstX());
        double to = Math.min(range.to(), shaftPower.lastX());
        return to <= from ? Optional.empty()
                : Optional.of(Peak.of(flow -> Math.abs(byPower.efficiency(flow) - efficiency.value(flow)), from, to));
    }

    /** The head curve as given. */
    public Curve headCurve() {
        return head;
    }

    /** The shaft power curve as given, for its test density. */
    public Optional<Curve> shaftPowerCurve() {
        return Optional.ofNullable(shaftPower);
    }

    /** The efficiency curve as given. To plot what is solved, use {@link #at}. */
    public Optional<Curve> efficiencyCurve() {
        return Optional.ofNullable(efficiency);
    }

    /** The NPSHr curve as given. */
    public Optional<Curve> npshRequiredCurve() {
        return Optional.ofNullable(npshRequired);
    }

    /** The speed that the curves hold for, 1/s. */
    public OptionalDouble ratedSpeed() {
        return ratedSpeed;
    }

    /** The impeller diameter that the curves hold for, m. */
    public OptionalDouble diameter() {
        return diameter;
    }

    /** Collects a pump's curves. Values that make no pump are refused with an {@link IllegalArgumentException}. */
    public static final class Builder {

        private final Curve head;
        private Curve shaftPower;
        private double testDensity;
        private Curve efficiency;
        private Demand fixed;
        private Curve npshRequired;
        private OptionalDouble ratedSpeed = OptionalDouble.empty();
        private OptionalDouble diameter = OptionalDouble.empty();
        private boolean sarbuBorza;
        private Displacement displacement;

        private Builder(Curve head) {
            this.head = head;
        }

        /** Shaft power, W, measured on a liquid of the given density. */
        public Builder shaftPower(Curve curve, double density) {
            shaftPower = curve;
            testDensity = density;
            return this;
        }

        /** Efficiency, a fraction. */
        public Builder efficiency(Curve curve) {
            efficiency = curve;
            return this;
        }

        /** One efficiency for every flow, used only if there is neither a power nor an efficiency curve. */
        public Builder fixedEfficiency(double fraction) {
            Range.within("An efficiency", 100 * Range.positive("An efficiency", fraction), 0, 100, "%");
            fixed = new FixedEfficiencyDemand(head, fraction);
            return this;
        }

        /** NPSHr, m. */
        public Builder npshRequired(Curve curve) {
            curve.points().forEach(point -> Range.notNegative("NPSHr", point.y()));
            Range.positive("The last flow of an NPSHr curve", curve.lastX());
            Range.positive("NPSHr at the last flow", curve.value(curve.lastX()));
            npshRequired = curve;
            return this;
        }

        /** The speed that the curves hold for, 1/s. */
        public Builder ratedSpeed(double speed) {
            ratedSpeed = OptionalDouble.of(Range.positive("The rated speed", speed));
            return this;
        }

        /** The impeller diameter that the curves hold for, m. */
        public Builder diameter(double metres) {
            diameter = OptionalDouble.of(Range.positive("The impeller diameter", metres));
            return this;
        }

        /** Whether efficiency falls with speed as η = 1 − (1 − η₁)·s^−0.1. Otherwise it is that at Q/s. */
        public Builder sarbuBorza(boolean applied) {
            sarbuBorza = applied;
            return this;
        }

        /** The pump. */
        public PumpCurves build() {
            return build(null);
        }

        PumpCurves build(DerivedPump derived) {
            return new PumpCurves(this, derived);
        }
    }
}
