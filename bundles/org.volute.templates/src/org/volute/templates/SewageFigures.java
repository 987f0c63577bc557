package org.volute.templates;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EAttribute;
import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.route.Survey;
import org.volute.model.SewageCriteria;
import org.volute.model.SewageStation;
import org.volute.model.VoluteFactory;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.meta.CriteriaSet;
import org.volute.model.meta.Property;
import org.volute.physics.library.PipeSeries;
import org.volute.units.Quantity;
import org.volute.units.Range;
import org.volute.units.Text;

/** What the sewage lift station asks for besides its {@link SewageInflow}, and what follows from the answers alone. */
record SewageFigures(Inputs inputs) {

    static final Input.Amount INVERT = elevation("inlet-invert", "Inlet invert",
            "Of the sewer where it enters the well.", true);
    static final Input.Amount GROUND = elevation("ground-level", "Ground level", "At the well.", true);
    static final Input.Amount FLOOR = elevation("well-floor", "Well floor",
            "Left empty, the well is made as deep as it needs to be.", false);
    static final Input.Amount OUTFALL = elevation("outfall-level", "Outfall level",
            "The surface into which the main delivers; for a free outlet, the pipe's end.", true);
    static final Input.Amount LENGTH = Input.Amount.required("main-length", "Length, if no profile",
            "Of a main without a profile, which climbs evenly to the outfall.", Quantity.LENGTH,
            Range.between(1, 200_000));
    static final Input.Amount DUTY = Figures.count("duty-pumps", "Duty and assist pumps", "One is the duty pump, and "
            + "each further one assists from a higher level. Together they deliver the peak.", 1, 1);
    static final Input.Amount STANDBY = Figures.count("standby-pumps", "Standby pumps",
            "They take their turn, but add nothing to the flow.", 0, 1);
    static final Input.Amount STARTS = Input.Amount.optional("starts", "Starts an hour",
            "The most that each motor is allowed. It sizes the well, and bounds the fatigue of the main.",
            Quantity.NUMBER, Range.between(1, 60)).withPreset(10);
    private static final Input.Amount VELOCITY = Input.Amount.optional("velocity", "Velocity in the main",
            "The smallest size that keeps it is tried first. The criteria rule over it.", Quantity.VELOCITY,
            Range.between(0.3, 5)).withPreset(1.3);
    static final Input.Location CRITERIA_FILE = new Input.Location("criteria-file", "Criteria from a file",
            "A table with the columns Criterion, Limit and Source, or another project. It replaces the set.", false);

    /** The options are those of the surge study. */
    static final Input.Choice PROTECTION = new Input.Choice("protection", "Against surge",
            "What is tried first if the main needs protection. Air valves in sewage have to be cleaned often.",
            List.of(new Input.Option("air-vessel", "Air vessel"), new Input.Option("air-valves", "Air valves"),
                    new Input.Option("flywheel", "Flywheel")));

    /** A standard pipe has about this much more area than the size below. */
    private static final double AREA_STEP = 1.3;
    /** Where the main may leave the station, m. */
    private static final double MOST_ABOVE_GROUND = 5;
    private static final double MOST_BELOW_INLET = 15;
    private static final String SUBMERSIBLE = "submersible";
    private static final Input.Choice INSTALLED = new Input.Choice("installed", "Installed", "Where the pumps stand.",
            List.of(new Input.Option(SUBMERSIBLE, "Submersible"), new Input.Option("dry-pit", "In a dry pit")));
    private static final Input.Readings PROFILE = new Input.Readings(Survey.TABLE.name(), Survey.TABLE.label(),
            Survey.TABLE.help(), Survey.TABLE.columns(), false);
    private static final Input.Amount COVER = Input.Amount.required("cover", "Cover",
            "From the ground to the top of the main, since the profile has only ground levels.", Quantity.LENGTH,
            Range.between(0, 1000));
    private static final Input.Choice SERIES = new Input.Choice("series", "Pipe series",
            "A stronger class of the same material is taken where the pressures call for it.",
            Stream.concat(Stream.of(PipeSeries.PE100_SDR17), Stream.of(PipeSeries.values())).distinct()
                    .map(series -> new Input.Option(series.name(), series.title())).toList());
    private static final Input.Choice CRITERIA = new Input.Choice("criteria", "Criteria",
            "A set of limits, which the project keeps and you can edit. To meet it is not to comply with all of an "
                    + "authority's rules.",
            Stream.of(CriteriaSet.values()).map(set -> new Input.Option(set.name(), set.label())).toList());
    private static final Input.Amount PASSAGE = Input.Amount.optional("free-passage", "Least free passage",
            "The sphere that the pumps have to pass, unless the criteria state one.", Quantity.DIAMETER,
            Range.between(0.001, 0.3)).withPreset(0.08);

    /** What only some checks need. They are asked for as the project's own form asks for them. */
    private static final List<EAttribute> SITE = List.of(Literals.SEWAGE_STATION__SPILL_LEVEL,
            Literals.SEWAGE_STATION__EXTRA_STORAGE,
            Literals.SEWAGE_STATION__GROUNDWATER_LEVEL, Literals.SEWAGE_STATION__WALL_THICKNESS,
            Literals.SEWAGE_STATION__BASE_THICKNESS, Literals.SEWAGE_STATION__BASE_LEDGE,
            Literals.SEWAGE_STATION__OXYGEN_DEMAND, Literals.SEWAGE_STATION__DOWNSTREAM_CAPACITY,
            Literals.SEWAGE_STATION__STANDBY_POWER);

    private static Input.Amount elevation(String name, String label, String what, boolean required) {
        return new Input.Amount(name, label, what + " It is an elevation above the project's datum.",
                Quantity.ELEVATION, Range.between(-5000, 5000), required, OptionalDouble.empty());
    }

    private static Input.Amount asked(EAttribute attribute) {
        Property property = Property.of(attribute);
        return Input.Amount.optional(attribute.getName(), property.label(), property.help(),
                property.quantity().orElseThrow(), property.range());
    }

    List<Input.Group> groups() {
        List<Input> main = new ArrayList<>(List.of(SERIES, OUTFALL, PROFILE));
        if (!inputs.has(PROFILE)) {
            main.add(LENGTH);
        } else if (Survey.needsCover(inputs.rowsSoFar(PROFILE))) {
            main.add(COVER);
        }
        return List.of(SewageInflow.ofDesignYear(inputs),
                Input.Group.of("Station", GROUND, INVERT, FLOOR, INSTALLED, DUTY, STANDBY, CRITERIA),
                new Input.Group("Rising main", false, main), SewageInflow.ofFirstYears(inputs),
                Input.Group.folded("Design rules", CRITERIA_FILE, STARTS, VELOCITY, PASSAGE, PROTECTION),
                new Input.Group("For further checks", true, SITE.stream().<Input>map(SewageFigures::asked).toList()));
    }

    /** Refuses levels that no well can have. */
    void requireLevelsInOrder() {
        requireBelow(INVERT, GROUND, "The inlet invert of {} is not below the ground level of {}.");
        requireBelow(FLOOR, INVERT, "The well floor of {} is not below the inlet invert of {}.");
    }

    /** Refuses a profile whose first point cannot be at the well. */
    void requireAtStation(double start) {
        if (start > inputs.amount(GROUND) + MOST_ABOVE_GROUND || start < inputs.amount(INVERT) - MOST_BELOW_INLET) {
            throw new BadInputException(Text.of("The profile starts at {}, but the ground at the well is at {}. List "
                    + "its points from the station to the outfall, and above the same datum.",
                    Quantity.ELEVATION.of(start), Quantity.ELEVATION.of(inputs.amount(GROUND))));
        }
    }

    private void requireBelow(Input.Amount lower, Input.Amount upper, String refusal) {
        if (inputs.optionalAmount(lower).orElse(Double.NEGATIVE_INFINITY) >= inputs.amount(upper)) {
            throw new BadInputException(Text.of(refusal, Quantity.ELEVATION.of(inputs.amount(lower)),
                    Quantity.ELEVATION.of(inputs.amount(upper))).then(Text.of("All levels are elevations above one "
                            + "datum, and not depths.")));
        }
    }

    boolean isSubmersible() {
        return inputs.choice(INSTALLED).equals(SUBMERSIBLE);
    }

    int dutyPumps() {
        return Figures.whole(inputs, DUTY);
    }

    PipeSeries series() {
        return PipeSeries.valueOf(inputs.choice(SERIES));
    }

    /** The velocity is raised where the criteria ask for nearly as much. */
    Draft.Service service(PipeSeries series, double leastVelocity) {
        return new Draft.Service(series, Math.max(inputs.amount(VELOCITY), AREA_STEP * leastVelocity));
    }

    Optional<Survey> survey() {
        return inputs.has(PROFILE) ? Optional.of(Survey.of(inputs.rows(PROFILE))) : Optional.empty();
    }

    /** For a profile that has only ground levels. */
    OptionalDouble cover() {
        return Survey.needsCover(inputs.rowsSoFar(PROFILE)) ? OptionalDouble.of(inputs.amount(COVER))
                : OptionalDouble.empty();
    }

    SewageCriteria criteriaSet() {
        return CriteriaSet.valueOf(inputs.choice(CRITERIA)).create();
    }

    void completeWithPassage(SewageCriteria criteria) {
        if (criteria.getLeastPassage() == null) {
            criteria.setLeastPassage(inputs.amount(PASSAGE));
        }
    }

    SewageStation site() {
        SewageStation station = VoluteFactory.eINSTANCE.createSewageStation();
        station.setInletInvert(inputs.amount(INVERT));
        station.setGroundLevel(inputs.amount(GROUND));
        SITE.forEach(attribute -> inputs.optionalAmount(asked(attribute))
                .ifPresent(value -> station.eSet(attribute, value)));
        return station;
    }
}
