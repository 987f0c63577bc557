package org.volute.field.worth;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

import org.volute.engine.energy.AnnualResult;
import org.volute.field.fit.Estimate;
import org.volute.field.fit.Group;
import org.volute.field.fit.PumpRecord;
import org.volute.field.fit.StationFit;
import org.volute.field.plant.LoggedPump;
import org.volute.physics.numeric.Roots;

/** What a pump draws beyond a pump on the maker's curves that delivers the same volume. */
public final class WearCost {

    private final StationFit fit;
    private final PumpRecord pump;

    public WearCost(StationFit fit, PumpRecord pump) {
        this.fit = fit;
        this.pump = pump;
    }

    /** From the mains in a year, J; NaN in a log without times. */
    public double energy(Estimate estimate) {
        return yearlyTime() * Group.mean(pump.groups(), group -> extraPower(estimate, group));
    }

    /** In a year. */
    public double cost(Estimate estimate) {
        return yearlyTime() * Group.mean(pump.groups(), group -> group.price() * extraPower(estimate, group))
                / AnnualResult.KILOWATT_HOUR;
    }

    /** The share of what the pump draws that is owed to its wear. */
    public double share(Estimate estimate) {
        return Group.ratio(pump.groups(), group -> extraPower(estimate, group), group -> wornPower(estimate, group));
    }

    private double yearlyTime() {
        return pump.yearlyTime(fit.duration());
    }

    private double wornPower(Estimate estimate, Group group) {
        return pump.pump().input(estimate.of(pump).orCurves().power()
                * pump.pump().curvePower(group.mean().flow(), group.mean().speed()));
    }

    private double extraPower(Estimate estimate, Group group) {
        return wornPower(estimate, group) - restoredPower(estimate, group);
    }

    /**
     * On a drive the restored pump turns slower for the same flow and head. On the mains it gives more flow, up the
     * system curve, for a shorter time. Where that curve is not known, it has its curves' efficiency at the same duty.
     */
    private double restoredPower(Estimate estimate, Group group) {
        LoggedPump curves = pump.pump();
        double flow = group.mean().flow();
        double speed = group.mean().speed();
        double headRatio = estimate.of(pump).orCurves().head();
        double head = headRatio * curves.curveHead(flow, speed);
        double staticHead = group.mean().staticHead() + estimate.extraStaticHead();
        if (curves.driven()) {
            return power(Roots.find(slower -> curves.curveHead(flow, slower) - head, speed / 2, 2 * speed, 1e-9, 0),
                    slower -> curves.input(curves.curvePower(flow, slower)));
        } else if (fit.followsOneCurve() && !Double.isNaN(staticHead)) {
            return power(Roots.find(more -> curves.curveHead(more, speed) - Math.min(head, staticHead)
                    - Math.max(0, head - staticHead) * Math.pow(more / flow, 2), flow / 4, 4 * flow, 1e-9, 0),
                    more -> curves.input(curves.curvePower(more, speed)) * flow / more);
        }
        return curves.input(headRatio * curves.curvePower(flow, speed));
    }

    private static double power(OptionalDouble setting, DoubleUnaryOperator power) {
        return setting.isPresent() ? power.applyAsDouble(setting.getAsDouble()) : Double.NaN;
    }
}
