package org.volute.storage.well;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.tank.Intake;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Range;
import org.volute.units.Text;

/**
 * The rectangular bay of one clean-water pump, in multiples of its bell's diameter D. The clearance of 0.3·D to 0.5·D
 * and the back wall at 0.75·D are as quoted from HI 9.8; the other figures are from memory of it. SI units.
 *
 * @param clearance of the bell's mouth above the floor
 * @param depth the least of the water in service
 * @param estimated whether the bell or the flow is not known for sure
 */
record IntakeBay(Intake intake, double clearance, double depth, int pumps, boolean estimated) {

    /** From this flow a pump counts as large, m³/s. */
    static final double LARGE = 0.1;
    private static final double LARGEST_IN_ROUND_WELL = 0.315;
    private static final double VERY_LARGE = 1.26;
    private static final double MODEL_TEST_PUMP = 2.52;
    private static final double MODEL_TEST_STATION = 6.31;
    private static final double FASTEST_IN_BAY = 0.5;
    private static final double ROUNDING = 1e-9;

    double width() {
        return 2 * intake.diameter();
    }

    double velocity() {
        return intake.flow() / (width() * depth);
    }

    Table table() {
        double bell = intake.diameter();
        return Table.sheet("Intake bay of one pump", "bay", "Figure", List.of(new Table.Row("bay", "Bay", List.of(
                length("clearance", "Bell above the floor", clearance, estimated),
                length("least_depth", "Least depth of water", depth, estimated),
                length("back_wall", "Axis to the back wall", 0.75 * bell, estimated),
                length("width", "Width", width(), true),
                length("length", "Axis to the entrance, at least", 5 * bell, true),
                length("screen", "Axis to a screen, at least", 4 * bell, true),
                Value.of("velocity", "Velocity in the bay", Quantity.VELOCITY.of(velocity())).estimatedIf(true)))));
    }

    Text note() {
        return Text.estimate("The bay's width and lengths and the limits of its velocities are from memory of HI 9.8, "
                + "and were not checked against it. They hold for a straight, even approach.");
    }

    private static Value length(String name, String label, double length, boolean estimated) {
        return Value.of(name, label, Quantity.LENGTH.of(length)).estimatedIf(estimated);
    }

    /** The velocities at the bell that suit the pump's flow, m/s. */
    private Range bellVelocities() {
        if (intake.flow() < LARGEST_IN_ROUND_WELL) {
            return Range.between(0.6, 2.7);
        }
        return intake.flow() <= VERY_LARGE ? Range.between(0.9, 2.4) : Range.between(1.2, 2.1);
    }

    List<Finding> findings(Subject subject) {
        List<Finding> findings = new ArrayList<>();
        Measure atBell = Quantity.VELOCITY.of(intake.velocity());
        bellVelocities().objection(atBell).ifPresent(fault -> findings.add(Finding.warning("bell-velocity", subject,
                Text.of("For this flow the velocity at the bell {}. Choose another bell.", fault))));
        double share = clearance / intake.diameter();
        if (share < 0.3 - ROUNDING || share > 0.5 + ROUNDING) {
            findings.add(Finding.warning("bell-clearance", subject, Text.of("The bell lies {} above the floor, and "
                    + "should lie {} to {} above it.", Quantity.LENGTH.of(clearance),
                    Quantity.LENGTH.of(0.3 * intake.diameter()), Quantity.LENGTH.of(0.5 * intake.diameter()))));
        }
        if (velocity() > FASTEST_IN_BAY) {
            findings.add(Finding.warning("bay-velocity", subject, Text.of("The water runs at {} in the bay, faster "
                    + "than {}. Make the bay deeper.", Quantity.VELOCITY.of(velocity()),
                    Quantity.VELOCITY.of(FASTEST_IN_BAY))));
        }
        if (intake.flow() > MODEL_TEST_PUMP || pumps * intake.flow() > MODEL_TEST_STATION) {
            findings.add(Finding.warning("model-test", subject, Text.of("Above {} a pump or {} a station, an intake "
                    + "is proved in a physical model.", Quantity.FLOW.of(MODEL_TEST_PUMP),
                    Quantity.FLOW.of(MODEL_TEST_STATION))));
        }
        return findings;
    }

    /** What speaks against a round well for pumps of this flow. */
    static Optional<Finding> againstRoundWell(double flow, Subject subject) {
        return Optional.of(Finding.warning("round-well-too-large", subject, Text.of("The rules for a round well hold "
                + "up to {} a pump, and one gives {}. Give each pump a bay of its own.",
                Quantity.FLOW.of(LARGEST_IN_ROUND_WELL), Quantity.FLOW.of(flow))))
                .filter(finding -> flow > LARGEST_IN_ROUND_WELL);
    }
}
