package org.volute.field.plant;

import java.util.Optional;

import org.volute.engine.station.Conditions;
import org.volute.engine.station.Part;
import org.volute.model.Logged;
import org.volute.physics.numeric.Roots;

/**
 * A pump of the log, on its maker's curves.
 *
 * @param rating of its motor, W; NaN if its curves give no power
 * @param driven whether a variable-speed drive feeds it
 * @param gauged whether the log gives its head, or the pressures from which that follows
 * @param metered which power the log gives, if any
 */
public record LoggedPump(String name, Part.Pump part, Conditions conditions, double rating, boolean driven,
        boolean gauged, Optional<Logged> metered) {

    /** m. */
    public double curveHead(double flow, double speedRatio) {
        return part.curves().head(flow, speedRatio);
    }

    /** At the shaft, W; NaN if the curves give no power. */
    public double curvePower(double flow, double speedRatio) {
        return part.curves().at(flow, speedRatio, conditions.fluid().density(), conditions.gravity()).shaftPower()
                .orElse(Double.NaN);
    }

    /** From the mains, W. */
    public double input(double shaftPower) {
        return Double.isNaN(rating) ? Double.NaN : part.motor().input(rating, shaftPower, driven);
    }

    public boolean metersInput() {
        return metered.equals(Optional.of(Logged.INPUT_POWER));
    }

    /** What the log would show for this shaft power, W. */
    public double asMetered(double shaftPower) {
        return metersInput() ? input(shaftPower) : shaftPower;
    }

    /** The shaft power, W, for a power as the log gives it; NaN if there is none. */
    public double shaftPower(double logged) {
        return !metersInput() || Double.isNaN(logged) ? logged
                : Roots.find(shaft -> input(shaft) - logged, 0, logged, 1e-9, 0).orElse(Double.NaN);
    }

    /** From the mains, W, for a power as the log gives it; where that is NaN, for the power of the curves. */
    public double inputAsLogged(double power, double flow, double speedRatio) {
        if (Double.isNaN(power)) {
            return input(curvePower(flow, speedRatio));
        }
        return metersInput() ? power : input(power);
    }

    /** The flow of best efficiency at the speed of the curves, m³/s; NaN if the curves do not show it. */
    public double bestFlow() {
        return part.curves().bestFlow().orElse(Double.NaN);
    }
}
