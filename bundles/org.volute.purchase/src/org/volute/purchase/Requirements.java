package org.volute.purchase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.volute.engine.ControlMethod;
import org.volute.engine.Engine;
import org.volute.engine.Inputs;
import org.volute.engine.duty.DutyProfile;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.station.Limits;
import org.volute.engine.translation.Refitting;
import org.volute.model.FluidKind;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpConstruction;
import org.volute.model.SewageCriteria;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Labels;
import org.volute.physics.acceptance.Acceptance;
import org.volute.physics.acceptance.Tolerance;
import org.volute.physics.drive.MotorSeries;
import org.volute.physics.fluid.FluidProperties;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.rounding.Rounding;

/** What the enquiry asks in words, each with a blank for the answer. Nothing here is taken from a pump's curves. */
final class Requirements {

    private static final Text TO_STATE = Text.of("Please state");

    private final Need need;
    private final Project project;
    private final Pump drawn;
    private final DutyPoints points;
    private final List<Table.Row> rows = new ArrayList<>();

    Requirements(Need need, DutyPoints points, MainFlows main, Optional<Acceptance> acceptance) {
        this.need = need;
        this.points = points;
        project = need.standIn().view(need.job().caseName());
        drawn = new Refitting(project).pump(need.places().duty().get(0));
        add("liquid", "Liquid", liquid());
        add("model", "Make and model", construction());
        add("impeller", "Speed, impeller", Text.of("Please state, with the smallest and the largest impeller"));
        if (project.getSewage() != null) {
            add("passage", "Free passage", Optional.ofNullable(project.getSewageCriteria())
                    .map(SewageCriteria::getLeastPassage).map(sphere -> Text.of("A sphere of at least {}",
                            Quantity.DIAMETER.of(sphere))).orElse(TO_STATE));
        }
        if (points.leastShutOffHead() > 0) {
            add("shut-off", "Head at no flow", Text.of("More than {}, with a curve that falls steadily", Text.figure(
                    Quantity.HEAD.of(points.leastShutOffHead()), points.isEstimated(Tolerance.HEAD_BELOW))));
        }
        add("range", "Operating range", range());
        main.greatest().map(points::ceiling).filter(point -> Double.isFinite(point.head())).ifPresent(
                point -> add("greatest-flow", point.label(), Text.of("At most {} from each pump at {}, tolerance "
                        + "included", Quantity.FLOW.of(point.flow()), Quantity.HEAD.of(point.head()))));
        add("control", "Control", control());
        add("motor", "Motor", motor(acceptance.isPresent()));
        add("motor-data", "Efficiency, inertia", motorData());
        add("acceptance", "Acceptance test", acceptance.map(this::acceptance)
                .orElse(Text.of("Please state the grade of ISO 9906 that you guarantee")));
        add("price", "Price, delivery",
                Text.of("Of one pump with its motor, in {}", need.standIn().prices().currency()));
    }

    private void add(String id, String label, Text required) {
        rows.add(new Table.Row(id, label, List.of(Value.of("required", "Required", required),
                Enquiry.blank("offered", "Offered"))));
    }

    Table table() {
        return Table.of("Requirements", "requirement", "Item", rows);
    }

    /** The cases may differ in their liquid, and the pump has to suit each. */
    private Text liquid() {
        return need.standIn().caseNames().stream().map(this::liquid).distinct()
                .reduce((one, other) -> Text.of("{}; {}", one, other)).orElseThrow();
    }

    private Text liquid(String caseName) {
        Project inCase = need.standIn().view(caseName);
        FluidKind kind = inCase.getFluid().getKind();
        FluidProperties fluid = need.standIn().conditions(caseName).fluid();
        Text name = Text.of("{} at {}", inCase.getSewage() != null ? "Sewage"
                : Labels.of(VolutePackage.Literals.FLUID_KIND.getEEnumLiteral(kind.getName())),
                Quantity.TEMPERATURE.of(inCase.getFluid().getTemperature()));
        Text properties = Text.of("{}, {}", Text.figure(Quantity.DENSITY.of(fluid.density()), kind == FluidKind.OIL),
                Text.figure(Quantity.KINEMATIC_VISCOSITY.of(fluid.kinematicViscosity()), kind == FluidKind.OIL));
        return kind == FluidKind.CUSTOM ? properties : Text.of("{}: {}", name, properties);
    }

    private Text construction() {
        return drawn.getConstruction() == PumpConstruction.UNSTATED ? TO_STATE : Text.plain(Labels.of(
                VolutePackage.Literals.PUMP_CONSTRUCTION.getEEnumLiteral(drawn.getConstruction().getName())));
    }

    private Text range() {
        Limits limits = need.station().conditions().limits();
        return Text.of("Anywhere between the system curves, preferably at {} to {} % of the flow of best efficiency",
                Math.round(100 * limits.preferredFrom(need.station().pump(drawn.getName()).model())),
                Math.round(100 * limits.preferredTo()));
    }

    private Text control() {
        Text method = need.control(need.station()).map(control -> Text.of("{}.", need.job().engines()
                .find(ControlMethod.class, control.method()).map(Engine::title).orElse(control.method())))
                .orElse(Text.of("Fixed speed."));
        Text flows = need.profile().filter(year -> year.periods().stream().filter(DutyProfile.Period::isPumped)
                .anyMatch(period -> period.flow() < need.flow())).map(year -> Text.of("The station's flow goes down to "
                        + "{}.", Quantity.FLOW.of(year.periods().stream().filter(DutyProfile.Period::isPumped)
                                .mapToDouble(DutyProfile.Period::flow).min().orElseThrow()))).orElse(Text.EMPTY);
        return method.then(flows).then(drawn.getAllowedStarts() == null ? Text.EMPTY
                : Text.of("Up to {} starts an hour.", Rounding.text(drawn.getAllowedStarts(), 3)));
    }

    private Text motor(boolean graded) {
        Inputs inputs = need.job().inputs();
        Text size = Text.of(graded ? "Sized ({}) for the most shaft power between the system curves, tolerance "
                + "included, with {}." : "Sized ({}) for the most shaft power between the system curves, with {}.",
                project.getOptions().getMotorSizes().name(), MotorSeries.reserveRule());
        for (double largest : inputs.optionalAmount(Enquiry.LARGEST_MOTOR).stream().toArray()) {
            size = size.then(Text.of("At most {}.", Quantity.POWER.of(largest)));
        }
        return size.then(Enquiry.given(inputs, Enquiry.SUPPLY).map(supply -> Text.of("Supply: {}.", supply))
                .orElse(Text.EMPTY));
    }

    /** Where a flywheel protects the station, a lighter set would leave it open to surge. */
    private Text motorData() {
        return drawn.getFlywheel() == null || drawn.getFlywheel() <= 0 || drawn.getInertia() == null
                ? Text.of("Please state the motor's efficiency, and the set's inertia")
                : Text.of("Please state the motor's efficiency, and the set's inertia. Against surge the design "
                        + "has a flywheel, which brings the set to {}.", Quantity.INERTIA.of(drawn.getInertia()));
    }

    private Text acceptance(Acceptance agreed) {
        double power = points.usualPower();
        Text grade = Text.of(agreed.isWidened(power) ? "At the duty flow, to ISO 9906 grade {} below 10 kW:"
                : "At the duty flow, to ISO 9906 grade {}:", agreed.grade().label());
        return grade.then(Text.of("flow {}, head {}, shaft power {}, efficiency {}",
                agreed.span(Tolerance.FLOW_BELOW, Tolerance.FLOW_ABOVE, power),
                agreed.span(Tolerance.HEAD_BELOW, Tolerance.HEAD_ABOVE, power),
                agreedOrStandard(agreed, Tolerance.POWER_ABOVE), agreedOrStandard(agreed, Tolerance.EFFICIENCY_BELOW)));
    }

    /** The supplier has the standard, and so is not given a figure from memory. */
    private Text agreedOrStandard(Acceptance agreed, Tolerance tolerance) {
        return agreed.isEstimated(points.usualPower(), tolerance) ? Text.of("by the standard")
                : agreed.limit(tolerance, points.usualPower());
    }
}
