package org.volute.physics.curve;

import java.util.function.DoubleUnaryOperator;

import org.volute.physics.internal.Range;

/**
 * One edge of the band in which a pump still passes its acceptance test. The test puts a cross of tolerances on the
 * quoted point, and the curve has to touch only one bar. So at each flow the edge is the farther of two curves: the
 * quoted one with its flows scaled, and the quoted one with its heads scaled.
 */
public final class CurveEdge {

    private final double flowFactor;
    private final double headFactor;
    private final double powerFactor;

    private CurveEdge(double flowFactor, double headFactor, double powerFactor) {
        this.flowFactor = Range.positive("The share of the quoted flow", flowFactor);
        this.headFactor = Range.positive("The share of the quoted head", headFactor);
        this.powerFactor = powerFactor;
    }

    /** The pump that is short of flow or of head by these shares, and takes the quoted power at each flow. */
    public static CurveEdge low(double flowBelow, double headBelow) {
        return new CurveEdge(1 - Range.notNegative("A tolerance", flowBelow),
                1 - Range.notNegative("A tolerance", headBelow), 1);
    }

    /** The pump that gives more flow or head by these shares, and takes so much more power at each flow. */
    public static CurveEdge high(double flowAbove, double headAbove, double powerAbove) {
        return new CurveEdge(1 + Range.notNegative("A tolerance", flowAbove),
                1 + Range.notNegative("A tolerance", headAbove), 1 + Range.notNegative("A tolerance", powerAbove));
    }

    /** The head at a flow, from the quoted head against flow. */
    public double head(DoubleUnaryOperator quoted, double flow) {
        double byFlow = quoted.applyAsDouble(flow / flowFactor);
        double byHead = headFactor * quoted.applyAsDouble(flow);
        return isLow() ? Math.min(byFlow, byHead) : Math.max(byFlow, byHead);
    }

    /** The flow at the end of the curve over the quoted one. */
    public double flowFactor() {
        return flowFactor;
    }

    /** The shaft power over the quoted one at the same flow. */
    public double powerFactor() {
        return powerFactor;
    }

    /** The curves at this edge. NPSHr at each flow, and the flow of best efficiency, stay as quoted. */
    public PumpCurves appliedTo(PumpCurves quoted) {
        if (quoted.displacement().isPresent()) {
            throw new IllegalArgumentException("Acceptance grades do not apply to a displacement pump.");
        }
        return isLow() || flowFactor > 1 || headFactor > 1 || powerFactor > 1 ? new PumpAtEdge(quoted, this).curves()
                : quoted;
    }

    private boolean isLow() {
        return flowFactor < 1 || headFactor < 1;
    }
}
