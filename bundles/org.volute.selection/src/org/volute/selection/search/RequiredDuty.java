package org.volute.selection.search;

import java.util.List;

import org.volute.engine.station.Motor;

/**
 * All that pumps in one arrangement have to do.
 *
 * @param extraPumps how many more or fewer that is than are drawn, or than one
 * @param flow wanted in the design case, m³/s
 * @param flowIsHeld for a duty point, where a valve takes up any surplus head; in a drawing the pumps run freely
 * @param others the remaining cases, in which the pumps must run safely
 * @param loads the flows of a year; empty without a duty profile, and where the pumps empty a well
 */
public record RequiredDuty(Arrangement arrangement, int extraPumps, double flow, boolean flowIsHeld, SystemLine design,
        List<SystemLine> others, List<Load> loads, Motor motor, Valuation valuation) {

    public RequiredDuty {
        others = List.copyOf(others);
        loads = List.copyOf(loads);
    }

    /** For sizing alone, without prices. */
    public RequiredDuty(Arrangement arrangement, int extraPumps, double flow, boolean flowIsHeld, SystemLine design,
            List<SystemLine> others, List<Load> loads, Motor motor) {
        this(arrangement, extraPumps, flow, flowIsHeld, design, others, loads, motor, Valuation.ENERGY_ONLY);
    }

    /**
     * A flow, m³/s, that is wanted for so many seconds a year.
     *
     * @param heads what each pump must give, m, when one, two and more rows share the flow
     */
    public record Load(double flow, double duration, List<Double> heads) {

        public Load {
            heads = List.copyOf(heads);
        }
    }

    /** The wanted flow of each pump, m³/s. */
    public double pumpFlow() {
        return flow / design.running().parallel();
    }

    /** The head that each pump must give at that flow, m. */
    public double pumpHead() {
        return design.pumpHead(pumpFlow());
    }

    /** What is delivered in a year, m³; zero without a profile. */
    public double volume() {
        return loads.stream().mapToDouble(load -> load.flow * load.duration).sum();
    }
}
