package org.volute.storage.well;

import java.util.List;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.Calculator;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Result;
import org.volute.engine.result.Section;
import org.volute.engine.result.Section.Material;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.tank.Intake;
import org.volute.engine.tank.WellInputs;
import org.volute.engine.tank.WellSection;
import org.volute.units.Quantity;
import org.volute.units.Range;
import org.volute.units.Text;

/** The bell and the bay of a large clean-water pump. */
@Component(service = Calculator.class)
public final class IntakeCalculator implements Calculator {

    private static final Input.Amount FLOW = Input.Amount.required("pump-flow", "Greatest flow of one pump",
            "Usually while it runs alone at the least head.", Quantity.FLOW, Range.between(1e-4, 1000));
    private static final Input.Amount PUMPS = Input.Amount.optional("duty-pumps", "Pumps that run at once",
            "Each in a bay of its own.", Quantity.COUNT, Range.between(1, 100)).withPreset(1);
    private static final Input.Amount LOWEST = Input.Amount.optional("lowest-level", "Lowest level",
            "The elevation of the water at its lowest in service. The floor follows from it.", Quantity.ELEVATION,
            Range.between(-20_000, 20_000));
    private static final double GRAVITY = 9.80665;

    @Override
    public String id() {
        return "intake";
    }

    @Override
    public String title() {
        return "Intake bell and bay";
    }

    @Override
    public String description() {
        return "The bell, the submergence and the rectangular bay of a large clean-water pump.";
    }

    @Override
    public String topic() {
        return "Storage";
    }

    @Override
    public List<Input> inputs() {
        return List.of(FLOW, PUMPS, LOWEST, WellInputs.BELL, WellInputs.CLEARANCE, WellInputs.LEAST_DEPTH);
    }

    @Override
    public Inputs example() {
        return Inputs.NONE.with(FLOW, 0.5).with(LOWEST, 41.5);
    }

    @Override
    public Result calculate(Inputs inputs) {
        Intake intake = Intake.of(inputs.amount(FLOW), inputs.optionalAmount(WellInputs.BELL), GRAVITY);
        double clearance = intake.clearance(inputs);
        IntakeBay bay = new IntakeBay(intake, clearance, intake.leastDepth(inputs), (int) inputs.amount(PUMPS), false);
        double floor = inputs.optionalAmount(LOWEST).orElse(bay.depth()) - bay.depth();
        Text answer = Text.of("A bell of {} needs {} of water over its mouth, and a bay {} deep and {} wide.",
                Quantity.DIAMETER.of(intake.diameter()), Quantity.LENGTH.of(intake.submergence()),
                Quantity.LENGTH.of(bay.depth()), Text.figure(Quantity.LENGTH.of(bay.width()), true));
        Result.Builder result = Result.builder(title()).paragraph(inputs.has(LOWEST)
                ? answer.then(Text.of("Its floor lies at {} or lower.", Quantity.ELEVATION.of(floor))) : answer);
        result.add(section(bay, floor)).add(Table.sheet("Bell", "bell", "Figure", List.of(new Table.Row("bell", "Bell",
                List.of(Value.of("diameter", "Outer diameter", Quantity.DIAMETER.of(intake.diameter())),
                        Value.of("velocity", "Velocity at its mouth", Quantity.VELOCITY.of(intake.velocity())),
                        Value.of("froude", "Froude number", Quantity.NUMBER.of(intake.froude())),
                        Value.of("submergence", "Submergence needed", Quantity.LENGTH.of(intake.submergence())))))));
        result.add(bay.table()).findings(bay.findings(Subject.PROJECT)).note(WetWellResult.SUBMERGENCE)
                .note(bay.note());
        if (!inputs.has(WellInputs.BELL)) {
            result.note(Text.assumption("The bell is sized for {}.", Quantity.VELOCITY.of(Intake.USUAL_VELOCITY)));
        }
        return result.build();
    }

    /** Along the bay, with the pump's axis at x = 0. */
    private static Chart section(IntakeBay bay, double floor) {
        double bell = bay.intake().diameter();
        double back = -0.75 * bell;
        double end = 5 * bell;
        double wall = 0.3 * bell;
        double mouth = floor + bay.clearance();
        double surface = floor + bay.depth();
        double top = surface + bell / 2;
        return Section.of("Section along the bay", floor)
                .with(Material.STRUCTURE, WellSection.outline("", back, top, back, floor, end, floor, end,
                        floor - wall, back - wall, floor - wall, back - wall, top))
                .with(Material.LIQUID, WellSection.box(back, end, floor, surface))
                .with(Material.MACHINE, WellSection.outline("", -bell / 2, mouth, bell / 2, mouth, bell / 3,
                        mouth + bell / 2, bell / 3, top, -bell / 3, top, -bell / 3, mouth + bell / 2))
                .withLevel("Lowest level", Chart.Style.SOLID, surface, back, end)
                .withLevel("Bell's mouth", Chart.Style.DOTTED, mouth, 0, end)
                .withLevel("Floor", Chart.Style.SOLID, floor, back, end)
                .withWidth("Back wall", back, 0).withWidth("To the entrance", 0, end).chart();
    }
}
