package org.volute.selection.search;

import org.volute.engine.design.SizedPump;
import org.volute.engine.station.Conditions;
import org.volute.physics.curve.PumpCurves;

/** One pump on one liquid, at any flow and speed ratio. SI units; a figure that is not known is NaN. */
public interface Machine extends SizedPump.Sketch {

    double npshRequired(double flow, double speed);

    /** The curves that the solver uses. */
    static Machine of(PumpCurves curves, Conditions conditions) {
        return new SolvedMachine(curves, conditions);
    }
}
