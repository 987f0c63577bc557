package org.volute.engine.tank;

import java.util.OptionalDouble;

import org.volute.engine.Inputs;
import org.volute.physics.friction.Duct;

/**
 * A pump's inlet bell. Against vortices that draw air it needs the submergence S = D·(1 + 2.3·Fr), with
 * Fr = v/√(g·D) at its mouth (Hecker's formula, as quoted from HI 9.8). 0.1 m³/s at 1.7 m/s needs 0.93 m. SI units.
 */
public record Intake(double flow, double diameter, double gravity) {

    /** The velocity for which a bell is usually made. */
    public static final double USUAL_VELOCITY = 1.7;

    /** With the given bell, or else one for the usual velocity. */
    public static Intake of(double flow, OptionalDouble diameter, double gravity) {
        return new Intake(flow, diameter.orElse(Math.sqrt(4 * flow / (Math.PI * USUAL_VELOCITY))), gravity);
    }

    public double velocity() {
        return Duct.round(diameter).velocity(flow);
    }

    public double froude() {
        return velocity() / Math.sqrt(gravity * diameter);
    }

    public double submergence() {
        return diameter * (1 + 2.3 * froude());
    }

    /** How far the mouth lies above the floor: as it is given, or else half the diameter. */
    public double clearance(Inputs inputs) {
        return inputs.optionalAmount(WellInputs.CLEARANCE).orElse(diameter / 2);
    }

    /** The depth below which the inlet draws air, or which the maker forbids. */
    public double leastDepth(Inputs inputs) {
        return Math.max(inputs.optionalAmount(WellInputs.LEAST_DEPTH).orElse(0), clearance(inputs) + submergence());
    }
}
