package org.volute.engine.energy;

import java.util.List;

import org.volute.engine.ControlMethod;
import org.volute.engine.ControlOutcome;
import org.volute.engine.ControlTask;
import org.volute.engine.control.BestChoice;
import org.volute.engine.control.Circuit;
import org.volute.engine.envelope.DutyState;
import org.volute.units.Quantity;
import org.volute.units.Text;

/**
 * No control: the pumps run freely until the volume is delivered. Unlike the method with a storage, it buys nothing.
 * In a closed circuit more flow does not make up for time, so there they run on.
 */
public final class OnOff implements ControlMethod {

    @Override
    public String id() {
        return "on-off";
    }

    @Override
    public String title() {
        return "On and off";
    }

    @Override
    public boolean holdsTarget() {
        return false;
    }

    @Override
    public ControlOutcome reach(ControlTask task) {
        boolean closed = Circuit.isClosed(task);
        return BestChoice.among(task, choice -> running(choice, closed));
    }

    private static ControlOutcome running(ControlTask task, boolean closed) {
        double pumped = task.uncontrolledFlow();
        if (pumped < DutyState.ENOUGH * task.flow()) {
            return new ControlOutcome.Unreachable(Text.of("{} gives {}, not {}.", task.pumps().label(),
                    Quantity.FLOW.of(pumped), Quantity.FLOW.of(task.flow())));
        }
        return new ControlOutcome.Reached(task.station().solve(), List.of(), List.of(),
                Text.of("The pumps run freely until the volume is delivered."))
                .withTimeShare(closed ? 1 : task.flow() / pumped);
    }
}
