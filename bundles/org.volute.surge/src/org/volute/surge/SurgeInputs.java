package org.volute.surge;

import java.util.List;
import java.util.Locale;

import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.model.CheckValveKind;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Labels;
import org.volute.surge.run.AllowedPressures;
import org.volute.units.Quantity;
import org.volute.units.Range;

/** What the surge study asks for. */
final class SurgeInputs {
    static final String CLOSING_TIME = "closing-time";
    static final String PROTECTION = "protection";
    static final String ANY = "any";
    static final String UNSTEADY = "unsteady";
    static final String AIR_VESSEL = "air-vessel";

    private static final Range SHARE = Range.between(0.01, 0.99);
    private static final double DAY = 86_400;

    static final Input.Elements TRIP = new Input.Elements("trip", "Pumps that trip",
            "Pumps that lose power and run down.", Input.ElementKind.PUMP, true, false);
    static final Input.Switch POWER_FAILURE = new Input.Switch("power-failure", "Power failure",
            "All running pumps trip, in the state of the station in which that is worst. This is the surge check.");
    static final Input.Elements CLOSE = new Input.Elements("close", "Valve that closes",
            "A valve that closes, or a pipe that a gate valve shuts where the flow leaves it.", Input.ElementKind.LINK,
            false, false);
    static final Input.Amount IN = Input.Amount.optional("in", "Closing time",
            "From the steady opening until the valve is shut.", Quantity.TIME, Range.between(0, DAY));
    static final Input.Elements START = new Input.Elements("start", "Pumps that start",
            "Pumps that stand at first, and start against their check valves.", Input.ElementKind.PUMP, true, false);
    static final Input.Amount RAMP = Input.Amount.optional("ramp", "Starting time",
            "In which a starting pump reaches its speed.", Quantity.TIME, Range.between(0.001, DAY)).withPreset(1);
    static final Input.Choice FIND = new Input.Choice("find", "Search for",
            "What keeps every pipe within its limits. Protection is sought against a power failure.",
            List.of(new Input.Option("none", "Nothing"),
                    new Input.Option(CLOSING_TIME, "Shortest closing time"),
                    new Input.Option(AIR_VESSEL, "Smallest air vessel"),
                    new Input.Option(PROTECTION, "Protection")));
    static final Input.Choice KIND = new Input.Choice("protection", "Kind of protection",
            "The search is quicker for one kind. Check valves that slam are always mended.",
            List.of(new Input.Option(ANY, "All kinds"), new Input.Option("air-valves", "Air valves"),
                    new Input.Option(AIR_VESSEL, "Air vessel"), new Input.Option("flywheel", "Flywheel"),
                    new Input.Option("pipe-class", "Higher class")));
    static final Input.Elements VESSEL = new Input.Elements("vessel", "Vessel to size",
            "An air vessel, or any node at which to try one. Left empty, it is the only one drawn.",
            Input.ElementKind.NODE, false, false);
    static final Input.Amount RATING = Input.Amount.optional("rating", "Rating of other pipes",
            "The highest gauge pressure for pipes that have no rating of their own.", Quantity.PRESSURE,
            Range.POSITIVE);
    static final Input.Amount LOWEST = Input.Amount.optional("lowest-pressure", "Lowest pressure",
            "The lowest gauge pressure allowed. Drinking water mains often allow none below zero.", Quantity.PRESSURE,
            Range.atLeast(-1.1e5)).withPreset(-0.5e5);
    static final Input.Elements AT = new Input.Elements("at", "Pressure at",
            "The nodes whose pressure is plotted against time. Left empty, those of the greatest surge.",
            Input.ElementKind.NODE, true, false);
    static final Input.Elements AT_PIPE = new Input.Elements("at-pipe", "Pressure in",
            "A pipe in which pressure and flow are plotted against time.", Input.ElementKind.PIPE, false, false);
    static final Input.Amount DISTANCE = Input.Amount.optional("distance", "Distance in that pipe",
            "From the start of that pipe. Left empty, it is the middle.", Quantity.LENGTH, Range.NOT_NEGATIVE);
    static final Input.Elements FROM = new Input.Elements("from", "Profile from",
            "Where the profile starts. Left empty, it follows the flow through the pump or valve.",
            Input.ElementKind.NODE, false, false);
    static final Input.Elements TO = new Input.Elements("to", "Profile to", "Where the profile ends.",
            Input.ElementKind.NODE, false, false);
    static final Input.Choice LAW = new Input.Choice("law", "What falls evenly",
            "The closing law: the valve's opening, its flow coefficient, or the flow itself.",
            List.of(new Input.Option("travel", "The opening"), new Input.Option("kv", "The flow coefficient"),
                    new Input.Option("flow", "The flow")));
    static final Input.Amount KNEE_OPENING = Input.Amount.optional("first-stage-to", "First stage closes to",
            "For closing in two stages: the share of the steady opening that the first leaves.", Quantity.FRACTION,
            SHARE);
    static final Input.Amount KNEE_TIME = Input.Amount.optional("first-stage-time", "First stage takes",
            "Its share of the closing time.", Quantity.FRACTION, SHARE).withPreset(0.2);
    static final Input.Amount INERTIA = Input.Amount.optional("inertia", "Moment of inertia",
            "Of each pump that trips, with its motor, in place of the pump's own.", Quantity.INERTIA,
            Range.atLeast(1e-6));
    static final Input.Amount RATED_SPEED = Input.Amount.optional("rated-speed", "Rated speed",
            "For pumps whose curves state none, such as those from EPANET.", Quantity.ROTATIONAL_SPEED,
            Range.between(0.1, 5000));
    static final Input.Switch NO_CHECK_VALVE = new Input.Switch("without-check-valve", "Without check valve",
            "The pumps that trip lose their own check valves. Those that are drawn stay.");
    static final Input.Choice CHECK_VALVE = new Input.Choice("check-valve", "Kind of check valve",
            "For check valves whose kind is not stated, drawn or a pump's own. It decides their slam.",
            CheckValveKind.VALUES.stream().map(kind -> new Input.Option(id(kind), Labels.of(
                    VolutePackage.Literals.CHECK_VALVE_KIND.getEEnumLiteral(kind.getValue())))).toList());
    static final Input.Location FOUR_QUADRANT = new Input.Location("four-quadrant", "Four-quadrant data",
            "A table of Suter's curves, headed Angle [deg], WH and WB, for pumps that trip or lack a check valve.",
            false);
    static final Input.Words FOUR_QUADRANT_PUMP = new Input.Words("four-quadrant-pump", "Pump in that file",
            "Which pump to take, if the file of four-quadrant data has several.");
    static final Input.Amount WAVE_SPEED = Input.Amount.optional("wave-speed", "Wave speed",
            "In all pipes, in place of what follows from their walls.", Quantity.VELOCITY, Range.between(10, 3000));
    static final Input.Amount DURATION = Input.Amount.optional("duration", "Duration",
            "The time to simulate. Left empty, it lasts until the worst is over.", Quantity.TIME,
            Range.between(0.001, DAY));
    static final Input.Amount STEP = Input.Amount.optional("step", "Time step",
            "Left empty, it is halved until the extremes stay where they are.", Quantity.TIME, Range.atLeast(1e-7));

    static final Input.Choice FRICTION = new Input.Choice("friction", "Friction",
            "Unsteady friction wears the later peaks down, as measurements show. Many programs have only the steady.",
            List.of(new Input.Option(UNSTEADY, "Steady and unsteady"), new Input.Option("steady", "Steady only")));
    static final Input.Amount FREE_GAS = Input.Amount.optional("free-gas", "Free gas",
            "Its share of the volume at the pressure of the air. Left empty, it is one part in ten million.",
            Quantity.FRACTION, Range.between(0, 0.02));

    static final List<Input.Group> GROUPS = List.of(Input.Group.of("Event", POWER_FAILURE, TRIP, CLOSE, IN, START,
                    RAMP),
            Input.Group.of("Limits and sizing", RATING, LOWEST, FIND, KIND, VESSEL),
            Input.Group.folded("Closing law", LAW, KNEE_OPENING, KNEE_TIME),
            Input.Group.folded("Pumps", INERTIA, RATED_SPEED, CHECK_VALVE, NO_CHECK_VALVE, FOUR_QUADRANT,
                    FOUR_QUADRANT_PUMP),
            Input.Group.folded("Charts", AT, AT_PIPE, DISTANCE, FROM, TO),
            Input.Group.folded("Calculation", WAVE_SPEED, FRICTION, FREE_GAS, DURATION, STEP));

    private SurgeInputs() {
    }

    private static String id(CheckValveKind kind) {
        return kind.getName().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static CheckValveKind checkValve(Inputs inputs) {
        return CheckValveKind.VALUES.stream().filter(kind -> id(kind).equals(inputs.choice(CHECK_VALVE))).findAny()
                .orElseThrow();
    }

    static AllowedPressures allowed(Inputs inputs) {
        return new AllowedPressures(inputs.optionalAmount(RATING), inputs.amount(LOWEST));
    }

    /** Those of the study's inputs that give limits or fill gaps in the drawing, and do not replace anything in it. */
    static Inputs forCheck(Inputs stored) {
        Inputs kept = Inputs.NONE.with(CHECK_VALVE, stored.choice(CHECK_VALVE));
        for (Input.Amount amount : List.of(RATING, LOWEST, RATED_SPEED, DURATION)) {
            kept = stored.has(amount) ? kept.with(amount, stored.amount(amount)) : kept;
        }
        return kept;
    }

    /** Whether an input has any effect beside the others that are given. */
    static boolean applies(Input input, Inputs given) {
        if (List.<Input>of(TRIP, CLOSE, START).contains(input)) {
            return !given.isOn(POWER_FAILURE) && !given.choice(FIND).equals(PROTECTION);
        } else if (List.<Input>of(IN, LAW, KNEE_OPENING, KNEE_TIME).contains(input)) {
            return given.has(CLOSE) || given.has(input);
        } else if (input.equals(RAMP)) {
            return given.has(START);
        } else if (input.equals(VESSEL)) {
            return given.choice(FIND).equals(AIR_VESSEL);
        } else if (input.equals(KIND)) {
            return given.choice(FIND).equals(PROTECTION);
        } else if (input.equals(DISTANCE)) {
            return given.has(AT_PIPE);
        }
        return !input.equals(FOUR_QUADRANT_PUMP) || given.has(FOUR_QUADRANT);
    }
}
