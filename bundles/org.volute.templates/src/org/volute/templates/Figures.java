package org.volute.templates;

import java.util.List;

import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.units.Quantity;
import org.volute.units.Range;

/** The inputs that templates share. */
final class Figures {

    static final Input.Amount FLOW = Input.Amount.required("flow", "Flow", "What the whole station should deliver.",
            Quantity.FLOW, Range.between(1 / 3600.0, 10)).withPreset(100 / 3600.0);
    static final Input.Amount DUTY_PUMPS = count("duty-pumps", "Duty pumps", "They run together and share the flow.",
            1, 1);
    static final Input.Amount STANDBY_PUMPS = count("standby-pumps", "Standby pumps", "They stand still.", 0, 1);

    private static final int MOST_PUMPS = 6;

    private Figures() {
    }

    static Input.Amount level(String name, String label, String what, double preset) {
        return Input.Amount.required(name, label, what + " All heights count from one datum of your choice.",
                Quantity.ELEVATION, Range.between(-5000, 5000)).withPreset(preset);
    }

    static Input.Amount length(String name, String label, double preset) {
        return Input.Amount.required(name, label, "Along the pipe. Its size is chosen from the flow.", Quantity.LENGTH,
                Range.between(0.1, 200_000)).withPreset(preset);
    }

    static Input.Amount count(String name, String label, String help, int least, int preset) {
        return Input.Amount.required(name, label, help, Quantity.COUNT, Range.between(least, MOST_PUMPS))
                .withPreset(preset);
    }

    /** Inputs without headings. */
    static List<Input.Group> plainly(Input... inputs) {
        return List.of(Input.Group.of("", inputs));
    }

    static int whole(Inputs inputs, Input.Amount count) {
        return (int) inputs.amount(count);
    }
}
