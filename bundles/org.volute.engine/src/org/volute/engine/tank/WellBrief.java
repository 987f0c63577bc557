package org.volute.engine.tank;

import org.volute.engine.Inputs;
import org.volute.engine.inputs.StoredInputs;
import org.volute.model.Project;

/** What is asked of the sizing of a wet well, as values of the {@link WellInputs}. */
public record WellBrief(Inputs inputs) {

    /** What the project has stored for its wet well. */
    public static WellBrief of(Project project) {
        return new WellBrief(StoredInputs.read(project, new WellInputs()));
    }

    /** With a standard diameter in place of the one that is drawn or tried. */
    public WellBrief choosingDiameter() {
        return new WellBrief(inputs.without(WellInputs.DIAMETER).with(WellInputs.CHOOSE_DIAMETER, true));
    }

    /** With the floor found from the inlet's invert. */
    public WellBrief choosingFloor() {
        return new WellBrief(inputs.with(WellInputs.CHOOSE_FLOOR, true));
    }

    /** With so many pumps that run at once: the duty pump and those that assist it. */
    public WellBrief withDuty(int pumps) {
        return new WellBrief(inputs.with(WellInputs.DUTY, pumps));
    }
}
