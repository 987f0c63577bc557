package org.volute.engine.tank;

import java.util.List;

import org.volute.engine.Configurable;
import org.volute.engine.Input;
import org.volute.units.Quantity;
import org.volute.units.Range;

/** What the sizing of a wet well asks for. A project stores it under this id, as the inputs of the study. */
public class WellInputs implements Configurable {

    public static final Input.Elements TANK = new Input.Elements("tank", "Wet well",
            "Left empty, the one tank from which pumps draw.", Input.ElementKind.TANK, false, false);
    public static final Input.Switch CHOOSE_DIAMETER = new Input.Switch("choose-diameter", "Choose the diameter",
            "The least standard size that has room for the pumps and keeps the alarm below the inlet.");
    public static final Input.Switch CHOOSE_FLOOR = new Input.Switch("choose-floor", "Choose the floor",
            "Lay it just so deep that the alarm stays below the inlet's invert. Otherwise it stays as drawn.");
    public static final Input.Amount DIAMETER = Input.Amount.optional("well-diameter", "Well diameter",
            "Of a round well to try. Left empty, the tank's own shape, or a standard size if it has none.",
            Quantity.LENGTH, Range.between(0.01, 1000));
    public static final Input.Amount INVERT = Input.Amount.optional("inlet-invert", "Inlet invert",
            "The elevation of the bottom of the incoming pipe. Left empty, that of the sewage station.",
            Quantity.ELEVATION, Range.between(-20_000, 20_000));
    public static final Input.Amount STARTS = Input.Amount.optional("starts", "Allowed starts an hour",
            "For each pump. Left empty, the least that any of the pumps or the sewage criteria allow.", Quantity.NUMBER,
            Range.POSITIVE);
    public static final Input.Amount DUTY = Input.Amount.optional("duty-pumps", "Pumps that run at once",
            "Left empty, the stages of the level control, or else all pumps but one.", Quantity.COUNT,
            Range.between(1, 100));
    public static final Input.Switch ALTERNATING = new Input.Switch("count-on-alternation", "Count on alternation",
            "Share the starts among all pumps, which makes the well smaller. With a pump out of service the others "
                    + "then start too often.");
    public static final Input.Amount BELL = Input.Amount.optional("bell-diameter", "Inlet bell diameter",
            "Of the mouth through which a pump draws. Left empty, one for 1.7 m/s is assumed.", Quantity.DIAMETER,
            Range.between(0.001, 100));
    public static final Input.Amount CLEARANCE = Input.Amount.optional("inlet-height", "Bell above the floor",
            "How far the bell's mouth lies above the floor. Left empty, half its diameter.", Quantity.LENGTH,
            Range.NOT_NEGATIVE);
    public static final Input.Amount LEAST_DEPTH = Input.Amount.optional("least-depth", "Maker's least depth",
            "The depth above the floor that the pump's maker asks for, such as to cool the motor.", Quantity.LENGTH,
            Range.between(0, 100));
    public static final Input.Amount PUMP_WIDTH = Input.Amount.optional("pump-width", "Width of a pump",
            "In plan, of a pump that stands in the well. Left empty, twice its impeller.", Quantity.LENGTH,
            Range.between(0.01, 20));
    public static final Input.Choice SIZES = new Input.Choice("well-sizes", "Standard diameters",
            "The usual sizes of precast rings.", List.of(new Input.Option("metric", "Metric"),
                    new Input.Option("feet", "In feet")));
    public static final Input.Amount DEEPEST_BAND = Input.Amount.optional("greatest-drawdown", "Greatest drawdown",
            "From a pump's start to its stop. A diameter that needs more is not chosen.", Quantity.LENGTH,
            Range.between(0.1, 100)).withPreset(1.5);
    public static final Input.Amount SPACING = Input.Amount.optional("switch-spacing", "Least switch spacing",
            "Between two switch levels, so that waves do not trip both.", Quantity.LENGTH, Range.atLeast(0.01))
            .withPreset(0.15);
    public static final Input.Amount RETENTION = Input.Amount.optional("longest-retention", "Longest retention",
            "Sewage that stays longer at the mean inflow turns septic.", Quantity.SHORT_DURATION, Range.POSITIVE)
            .withPreset(1800);

    @Override
    public String id() {
        return "wet-well";
    }

    @Override
    public String title() {
        return "Wet well size";
    }

    @Override
    public String description() {
        return "The diameter, floor and switch levels that keep the pumps submerged and within their allowed starts.";
    }

    @Override
    public List<Input.Group> groups() {
        return List.of(Input.Group.of("Well", TANK, CHOOSE_DIAMETER, DIAMETER, CHOOSE_FLOOR, INVERT),
                Input.Group.of("Pumps", STARTS, DUTY, ALTERNATING),
                Input.Group.folded("From the pump's maker", BELL, CLEARANCE, LEAST_DEPTH, PUMP_WIDTH),
                Input.Group.folded("Rules", SIZES, DEEPEST_BAND, SPACING, RETENTION));
    }
}
