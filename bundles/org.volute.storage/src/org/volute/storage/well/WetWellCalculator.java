package org.volute.storage.well;

import java.util.List;
import java.util.stream.IntStream;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.BadInputException;
import org.volute.engine.Calculator;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.tank.Shape;
import org.volute.engine.tank.WellDesign;
import org.volute.engine.tank.WellInputs;
import org.volute.physics.friction.Duct;
import org.volute.units.Quantity;
import org.volute.units.Range;
import org.volute.units.Text;

/** A wet well for pumps whose flows are typed. */
@Component(service = Calculator.class)
public final class WetWellCalculator implements Calculator {

    private static final Input.Amount FLOW = Input.Amount.required("pump-flow", "Flow of one pump",
            "While it runs alone.", Quantity.FLOW, Range.POSITIVE);
    private static final Input.Amount STARTS = Input.Amount.required("starts", "Allowed starts an hour",
            "For each pump, from the maker of its motor.", Quantity.NUMBER, Range.POSITIVE);
    private static final Input.Amount DIAMETER = Input.Amount.optional("diameter", "Well diameter",
            "Of a round well. Give this or the area.", Quantity.LENGTH, Range.between(0.01, 1000));
    private static final Input.Amount AREA = Input.Amount.optional("area", "Well area",
            "In plan, of a well of any other shape.", Quantity.AREA, Range.POSITIVE);
    private static final Input.Amount DUTY = Input.Amount.optional("duty-pumps", "Pumps that run at once",
            "The duty pump and those that assist it.", Quantity.COUNT, Range.between(1, 12)).withPreset(1);
    private static final Input.Amount STANDBY = Input.Amount.optional("standby-pumps", "Standby pumps",
            "They matter only where alternation is counted on.", Quantity.COUNT, Range.between(0, 12)).withPreset(1);
    private static final Input.Amount ADDED = Input.Amount.optional("added-flow", "Flow that a further pump adds",
            "Less than that of the first, since the losses rise. Left empty, the same, which is on the safe side for "
                    + "the volume but not for the capacity.", Quantity.FLOW, Range.POSITIVE);
    private static final Input.Amount MEAN = Input.Amount.optional("inflow", "Mean inflow",
            "For the retention time.", Quantity.FLOW, Range.POSITIVE);
    private static final Input.Amount PEAK = Input.Amount.optional("peak-inflow", "Peak inflow",
            "What the pumps have to keep up with.", Quantity.FLOW, Range.POSITIVE);
    private static final Input.Amount FLOOR = Input.Amount.optional("floor", "Floor",
            "Its elevation. Left empty, the levels are only depths.", Quantity.ELEVATION,
            Range.between(-20_000, 20_000));
    private static final double GRAVITY = 9.80665;

    @Override
    public String id() {
        return "wet-well-volume";
    }

    @Override
    public String title() {
        return "Wet well";
    }

    @Override
    public String description() {
        return "The volume and switch levels of a wet well, from a pump's flow and its allowed starts.";
    }

    @Override
    public String topic() {
        return "Storage";
    }

    @Override
    public List<Input> inputs() {
        return List.of(FLOW, STARTS, DIAMETER, AREA, FLOOR, MEAN, PEAK, DUTY, ADDED, STANDBY, WellInputs.ALTERNATING,
                WellInputs.BELL, WellInputs.CLEARANCE, WellInputs.LEAST_DEPTH, WellInputs.SPACING,
                WellInputs.RETENTION);
    }

    @Override
    public Inputs example() {
        return Inputs.NONE.with(FLOW, 0.05).with(STARTS, 6).with(DIAMETER, 3).with(MEAN, 0.02).with(PEAK, 0.04);
    }

    @Override
    public Result calculate(Inputs inputs) {
        if (inputs.has(DIAMETER) == inputs.has(AREA)) {
            throw new BadInputException(Text.of("Give either the well's diameter or its area."));
        }
        WetWellResult.Inflow inflow = new WetWellResult.Inflow(Double.NaN, inputs.optionalAmount(MEAN)
                .orElse(Double.NaN),
                inputs.optionalAmount(PEAK).orElse(inputs.optionalAmount(MEAN).orElse(Double.NaN)));
        if (inflow.peak() < inflow.mean()) {
            throw new BadInputException(Text.of("The peak inflow cannot be less than the mean inflow."));
        }
        double area = inputs.has(AREA) ? inputs.amount(AREA) : Duct.round(inputs.amount(DIAMETER)).area();
        int duty = (int) inputs.amount(DUTY);
        double flow = inputs.amount(FLOW);
        double added = inputs.optionalAmount(ADDED).orElse(flow);
        WellDesign design = new WellDesign(new WellDesign.Brief(
                IntStream.range(0, duty).mapToObj(further -> flow + further * added).toList(), inputs.amount(STARTS),
                inputs.isOn(WellInputs.ALTERNATING) ? duty + (int) inputs.amount(STANDBY) : 1, Shape.prism(area), 0,
                GRAVITY, inputs.amount(WellInputs.SPACING), 0), inputs);
        WetWellResult sheet = new WetWellResult(design, inputs, inflow, Subject.PROJECT, false,
                inputs.optionalAmount(FLOOR));
        Result.Builder result = Result.builder(title()).paragraph(sheet.summary());
        sheet.addTo(result);
        sheet.addChecksTo(result);
        if (duty > 1 && !inputs.has(ADDED)) {
            result.finding(Finding.warning("added-flow-assumed", Subject.PROJECT, Text.assumption("Each further pump "
                    + "is taken to add the whole flow of the first. On a common main it adds less: give that flow.")));
        }
        return result.build();
    }
}
