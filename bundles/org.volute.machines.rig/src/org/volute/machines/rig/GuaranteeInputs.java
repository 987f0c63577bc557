package org.volute.machines.rig;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.physics.acceptance.Acceptance;
import org.volute.physics.acceptance.StandardGrade;
import org.volute.physics.acceptance.Tolerance;
import org.volute.units.Quantity;
import org.volute.units.Range;

/** What a maker has guaranteed, and the tolerances to which the test is held. */
final class GuaranteeInputs {

    static final Input.Amount FLOW = Input.Amount.optional("duty-flow", "Promised flow",
            "With the promised head, the point against which the test is judged.", Quantity.FLOW, Range.POSITIVE);
    static final Input.Amount HEAD = Input.Amount.optional("duty-head", "Promised head",
            "With the promised flow, the point against which the test is judged.", Quantity.HEAD, Range.POSITIVE);
    static final Input.Amount EFFICIENCY = Input.Amount.optional("duty-efficiency", "Promised efficiency",
            "Of the pump at that point, if it is guaranteed.", Quantity.FRACTION, Range.between(0.01, 1));
    static final Input.Amount POWER = Input.Amount.optional("duty-power", "Promised shaft power",
            "At that point, on the liquid of the test, if it is guaranteed.", Quantity.POWER, Range.POSITIVE);

    private static final Input.Choice GRADE = new Input.Choice("acceptance", "Acceptance grade",
            "Of ISO 9906 and ANSI/HI 14.6. With none, the tolerances are those of 2B for a pump of any size.",
            Stream.concat(Stream.of(new Input.Option("none", "None agreed")), Stream.of(StandardGrade.values())
                    .map(grade -> new Input.Option(grade.label(), grade.label()))).toList());
    private static final Input.Switch ANY_SIZE = new Input.Switch("any-size", "Hold a small pump to the grade",
            "Otherwise a pump of less than 10 kW has the wider tolerances that the standard gives it.");
    /** The presets are those of grade 2B. Only a value that is given takes the place of a chosen grade's. */
    private static final Input.Amount FLOW_TOLERANCE =
            tolerance("flow-tolerance", "Flow tolerance ±, if not by a grade").withPreset(0.08);
    private static final Input.Amount HEAD_TOLERANCE =
            tolerance("head-tolerance", "Head tolerance ±, if not by a grade").withPreset(0.05);
    private static final Input.Amount EFFICIENCY_TOLERANCE =
            tolerance("efficiency-tolerance", "Efficiency tolerance −");
    private static final Input.Amount POWER_TOLERANCE = tolerance("power-tolerance", "Power tolerance +");

    static final Input.Group GROUP = Input.Group.folded("Acceptance", FLOW, HEAD, EFFICIENCY, POWER, GRADE, ANY_SIZE,
            FLOW_TOLERANCE, HEAD_TOLERANCE, EFFICIENCY_TOLERANCE, POWER_TOLERANCE);

    private GuaranteeInputs() {
    }

    private static Input.Amount tolerance(String name, String label) {
        return Input.Amount.optional(name, label, "As agreed with the maker. Left empty, that of the grade.",
                Quantity.FRACTION, Range.between(0, 0.5));
    }

    static Optional<StandardGrade> grade(Inputs inputs) {
        return StandardGrade.labelled(inputs.choice(GRADE));
    }

    static Acceptance acceptance(Inputs inputs) {
        Map<Tolerance, Double> agreed = new EnumMap<>(Tolerance.class);
        for (Tolerance tolerance : Tolerance.values()) {
            Input.Amount input = switch (tolerance) {
                case FLOW_BELOW, FLOW_ABOVE -> FLOW_TOLERANCE;
                case HEAD_BELOW, HEAD_ABOVE -> HEAD_TOLERANCE;
                case POWER_ABOVE -> POWER_TOLERANCE;
                case EFFICIENCY_BELOW -> EFFICIENCY_TOLERANCE;
            };
            if (inputs.has(input)) {
                agreed.put(tolerance, inputs.amount(input));
            }
        }
        Optional<StandardGrade> grade = grade(inputs);
        return new Acceptance(grade.orElse(StandardGrade.GRADE_2B), grade.isPresent() && !inputs.isOn(ANY_SIZE),
                agreed);
    }
}
