package org.volute.physics.curve;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

import org.volute.physics.fluid.Atmosphere;

/** A pump's figures at one edge of its tolerance, each from the quoted curves. */
record PumpAtEdge(PumpCurves quoted, CurveEdge edge) implements DerivedPump {

    private static final int STEPS = 40;
    private static final double DENSITY = 1000;

    @Override
    public double head(double flow, double speedRatio) {
        return edge.head(each -> quoted.head(each, speedRatio), flow);
    }

    @Override
    public double headSlope(double flow, double speedRatio) {
        double step = 1e-7 * quoted.headCurve().lastX();
        return (head(flow + step, speedRatio) - head(flow, speedRatio)) / step;
    }

    @Override
    public PumpPoint at(double flow, double speedRatio, double density, double gravity) {
        PumpPoint twin = quoted.at(flow, speedRatio, density, gravity);
        double head = head(flow, speedRatio);
        OptionalDouble power = OptionalDouble.empty();
        OptionalDouble efficiency = OptionalDouble.empty();
        if (twin.shaftPower().isPresent()) {
            double useful = density * gravity * Math.max(0, flow) * Math.max(0, head);
            double shaft = Math.max(useful, edge.powerFactor() * twin.shaftPower().getAsDouble());
            power = OptionalDouble.of(shaft);
            efficiency = OptionalDouble.of(shaft > 0 ? useful / shaft : 0);
        }
        return new PumpPoint(flow, head, efficiency, power, twin.npshRequired(),
                !quoted.headCurve().covers(flow / speedRatio / edge.flowFactor()), twin.powerExtrapolated(),
                twin.npshExtrapolated());
    }

    /** The curves at rated speed, which hand every question about a point back to this. */
    PumpCurves curves() {
        PumpCurves.Builder builder = PumpCurves.builder(
                sampled(quoted.headCurve(), edge.flowFactor(), flow -> head(flow, 1)));
        quoted.shaftPowerCurve().or(quoted::efficiencyCurve).ifPresent(range -> builder.shaftPower(sampled(range, 1,
                flow -> at(flow, 1, DENSITY, Atmosphere.STANDARD_GRAVITY).shaftPower().orElseThrow()), DENSITY));
        quoted.npshRequiredCurve().ifPresent(builder::npshRequired);
        quoted.ratedSpeed().ifPresent(builder::ratedSpeed);
        quoted.diameter().ifPresent(builder::diameter);
        return builder.build(this);
    }

    private static Curve sampled(Curve range, double stretch, DoubleUnaryOperator figure) {
        return Curve.linear(IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> stretch * (range.firstX() + (range.lastX() - range.firstX()) * i / STEPS))
                .mapToObj(flow -> new Curve.Point(flow, figure.applyAsDouble(flow))).toList());
    }
}
