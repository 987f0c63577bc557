package org.volute.physics.curve;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

import org.volute.physics.fluid.Atmosphere;

/** A pump's figures on a viscous liquid, each from the matching point on water. */
record ViscousPump(PumpCurves water, ViscousCorrection rated) implements DerivedPump {

    private static final int STEPS = 40;
    private static final double DENSITY = 1000;

    @Override
    public double head(double flow, double speedRatio) {
        ViscousCorrection correction = rated.at(speedRatio);
        double waterFlow = flow / correction.flowFactor();
        return water.head(waterFlow, speedRatio) * headFactor(correction, waterFlow / speedRatio);
    }

    /** Held beyond the curve's end, so that the head there goes on falling. */
    private double headFactor(ViscousCorrection correction, double ratedWaterFlow) {
        return correction.headFactor(
                Math.min(ratedWaterFlow, water.headCurve().lastX()) / water.bestFlow().orElseThrow());
    }

    @Override
    public double headSlope(double flow, double speedRatio) {
        double step = 1e-7 * water.headCurve().lastX();
        return (head(flow + step, speedRatio) - head(flow, speedRatio)) / step;
    }

    @Override
    public PumpPoint at(double flow, double speedRatio, double density, double gravity) {
        ViscousCorrection correction = rated.at(speedRatio);
        PumpPoint twin = water.at(flow / correction.flowFactor(), speedRatio, density, gravity);
        double headFactor = headFactor(correction, twin.flow() / speedRatio);
        double powerFactor = correction.flowFactor() * headFactor / correction.efficiencyFactor();
        return new PumpPoint(flow, twin.head() * headFactor,
                OptionalDouble.of(twin.efficiency().orElseThrow() * correction.efficiencyFactor()),
                OptionalDouble.of(twin.shaftPower().orElseThrow() * powerFactor), twin.npshRequired(),
                twin.extrapolated(), twin.powerExtrapolated(), twin.npshExtrapolated());
    }

    /** The corrected curves at rated speed, which hand every question about a point back to this. */
    PumpCurves curves() {
        PumpCurves.Builder builder = PumpCurves.builder(sampled(water.headCurve(), PumpPoint::head));
        builder.shaftPower(sampled(water.shaftPowerCurve().or(water::efficiencyCurve).orElseThrow(),
                point -> point.shaftPower().orElseThrow()), DENSITY);
        water.npshRequiredCurve().ifPresent(
                curve -> builder.npshRequired(sampled(curve, point -> point.npshRequired().orElseThrow())));
        water.ratedSpeed().ifPresent(builder::ratedSpeed);
        water.diameter().ifPresent(builder::diameter);
        return builder.build(this);
    }

    private Curve sampled(Curve range, ToDoubleFunction<PumpPoint> figure) {
        return Curve.smooth(IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> rated.flowFactor() * (range.firstX() + (range.lastX() - range.firstX()) * i / STEPS))
                .mapToObj(flow -> new Curve.Point(flow,
                        figure.applyAsDouble(at(flow, 1, DENSITY, Atmosphere.STANDARD_GRAVITY))))
                .toList());
    }
}
