package org.volute.selection.search;

import org.volute.physics.acceptance.Acceptance;
import org.volute.physics.curve.CurveEdge;

/** A pump at one edge of its maker's tolerance. */
record MachineAtEdge(Machine quoted, CurveEdge edge) implements Machine {

    private static final double WATER = 1000;

    /** The pump as it is in the line's state: at an edge, or as quoted. */
    static Machine in(SystemLine line, Machine quoted) {
        if (line.corner().edge().isEmpty()) {
            return quoted;
        }
        double flow = Double.isNaN(quoted.bestFlow(1)) ? quoted.lastFlow(1) / 2 : quoted.bestFlow(1);
        double power = quoted.shaftPower(flow, 1) * WATER / line.conditions().fluid().density();
        return new MachineAtEdge(quoted, line.corner().edge().get().ofPump(
                Double.isNaN(power) ? Acceptance.usualPower(flow, quoted.head(flow, 1)) : power));
    }

    @Override
    public double head(double flow, double speed) {
        return edge.head(each -> quoted.head(each, speed), flow);
    }

    @Override
    public double shaftPower(double flow, double speed) {
        return edge.powerFactor() * quoted.shaftPower(flow, speed);
    }

    @Override
    public double npshRequired(double flow, double speed) {
        return quoted.npshRequired(flow, speed);
    }

    @Override
    public double bestFlow(double speed) {
        return quoted.bestFlow(speed);
    }

    @Override
    public double firstFlow(double speed) {
        return edge.flowFactor() * quoted.firstFlow(speed);
    }

    @Override
    public double lastFlow(double speed) {
        return edge.flowFactor() * quoted.lastFlow(speed);
    }
}
