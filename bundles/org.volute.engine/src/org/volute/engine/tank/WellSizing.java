package org.volute.engine.tank;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.Inputs;
import org.volute.engine.Refusal;
import org.volute.model.Project;
import org.volute.model.Tank;
import org.volute.model.meta.Elevations;
import org.volute.physics.friction.Duct;
import org.volute.units.Text;

/**
 * The wet well of a drawing, sized for the flows that its pumps reach there: its diameter, its floor and its levels.
 * The levels are built up from the floor, so that as little as possible stays in the well. SI units.
 */
public final class WellSizing {

    private static final List<Double> METRIC = List.of(1.2, 1.5, 1.8, 2.1, 2.4, 2.7, 3.0, 3.6, 4.0, 4.5, 5.0, 6.0, 7.5,
            9.0, 10.5, 12.5, 15.0, 20.0, 25.0);
    private static final List<Double> FEET = Stream.of(4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 25, 30, 40, 50, 60, 80)
            .map(feet -> Elevations.sum(0.3048 * feet, 0)).toList();
    /** The levels of a well whose size is chosen are whole centimetres, and its floor a multiple of five. */
    private static final double LEVEL_STEP = 0.01;
    private static final double FLOOR_STEP = 0.05;
    private static final double SETTLED = 1e-9;
    private static final int MOST_ROUNDS = 12;

    private final DrawnWell well;
    private final Inputs inputs;
    private final OptionalDouble diameter;
    private final boolean diameterChosen;
    private double floor;
    private WellDesign design;

    /** The flows depend on the levels and these on the flows, but only weakly, so a few rounds settle both. */
    private WellSizing(DrawnWell well, Inputs inputs, OptionalDouble diameter, boolean diameterChosen) {
        this.well = well;
        this.inputs = inputs;
        this.diameter = diameter;
        this.diameterChosen = diameterChosen;
        Tank tank = well.tank();
        Shape shape = diameter.isPresent() ? Shape.prism(Duct.round(diameter.getAsDouble()).area()) : Shape.of(tank);
        double lowest = tank.isStorage() && !isNewWell() ? Objects.requireNonNullElse(tank.getLowestLevel(), 0.0) : 0;
        floor = tank.getElevation();
        List<Double> starts = Collections.nCopies(duty(), invert().orElse(floor + tank.getLevel()));
        double moved = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && moved > SETTLED; round++) {
            design = new WellDesign(new WellDesign.Brief(well.flows(starts), allowedStarts(),
                    inputs.isOn(WellInputs.ALTERNATING) ? well.pumps().size() : 1, shape, lowest,
                    well.station().conditions().gravity(), well.alarmRise(inputs), levelStep()), inputs);
            if (isFloorChosen()) {
                double needed = Elevations.sum(FLOOR_STEP * Math.floor(highestFloor() / FLOOR_STEP + SETTLED), 0);
                // Once near, it only sinks: a floor that rose again could swing between two steps.
                floor = round < 2 ? needed : Math.min(floor, needed);
            }
            List<Double> before = starts;
            List<Double> after = design.bands().stream().map(band -> floor + band.start()).toList();
            moved = IntStream.range(0, after.size()).mapToDouble(i -> Math.abs(after.get(i) - before.get(i))).sum();
            starts = after;
        }
    }

    /**
     * Sizes the well, and changes nothing in the project.
     *
     * @throws Refusal if there is no one wet well, or its pumps do not deliver
     */
    public static WellSizing of(Project project, WellBrief brief) {
        Inputs inputs = brief.inputs();
        DrawnWell well = new DrawnWell(project, inputs.elements(WellInputs.TANK).stream().findFirst());
        if (inputs.isOn(WellInputs.ALTERNATING) && !well.takesTurns()) {
            throw Shape.refusal(well.tank(), Text.of("Alternation can be counted on only if its pumps start in turn."));
        } else if (inputs.isOn(WellInputs.CHOOSE_FLOOR) && well.invert(inputs).isEmpty()) {
            throw Shape.refusal(well.tank(), Text.of("Its floor can be chosen only below an inlet. Give the inlet "
                    + "invert."));
        } else if (inputs.has(WellInputs.DIAMETER) && inputs.isOn(WellInputs.CHOOSE_DIAMETER)) {
            throw Shape.refusal(well.tank(), Text.of("Either give a well diameter or have it chosen."));
        }
        boolean choose = inputs.isOn(WellInputs.CHOOSE_DIAMETER)
                || !inputs.has(WellInputs.DIAMETER) && !Shape.isGiven(well.tank());
        return choose ? standard(well, inputs)
                : new WellSizing(well, inputs, inputs.optionalAmount(WellInputs.DIAMETER), false);
    }

    /** The least size that serves. If none stays below the inlet, the least that would with a deeper floor. */
    private static WellSizing standard(DrawnWell well, Inputs inputs) {
        List<WellSizing> tooShallow = new ArrayList<>();
        for (double size : sizes(inputs)) {
            WellSizing tried = new WellSizing(well, inputs, OptionalDouble.of(size), true);
            if (tried.hasRoom() && tried.hasShortDrawdown()) {
                if (tried.fits()) {
                    return tried;
                }
                tooShallow.add(tried);
            }
        }
        return tooShallow.stream().findFirst().orElseThrow(() -> Shape.refusal(well.tank(), Text.of("No round well "
                + "of a standard size is large enough. Give it a diameter or a volume curve.")));
    }

    private static List<Double> sizes(Inputs inputs) {
        return inputs.choice(WellInputs.SIZES).equals("feet") ? FEET : METRIC;
    }

    /** The well in each standard size from the one before this to the second after it. */
    public List<WellSizing> neighbours() {
        List<Double> sizes = sizes(inputs);
        int place = (int) sizes.stream().filter(size -> size < width() - SETTLED).count();
        return sizes.subList(Math.max(0, place - 1), Math.min(sizes.size(), place + 3)).stream()
                .map(size -> new WellSizing(well, inputs, OptionalDouble.of(size), true)).toList();
    }

    /** Switch levels that are drawn in whole centimetres stay so. */
    private double levelStep() {
        boolean drawnSo = !well.stages().isEmpty() && well.stages().stream()
                .flatMap(stage -> Stream.of(stage.getStartLevel(), stage.getStopLevel()))
                .allMatch(level -> Math.abs(Math.IEEEremainder(level, LEVEL_STEP)) < SETTLED);
        return isNewWell() || drawnSo ? LEVEL_STEP : 0;
    }

    private int duty() {
        int count = well.pumps().size();
        int duty = (int) inputs.optionalAmount(WellInputs.DUTY)
                .orElse(well.stages().isEmpty() ? Math.max(1, count - 1) : well.stages().size());
        if (duty > count) {
            throw Shape.refusal(well.tank(), Text.of("{} pumps are to run at once, but it has only {}.", duty, count));
        }
        return duty;
    }

    private double allowedStarts() {
        return inputs.optionalAmount(WellInputs.STARTS)
                .orElse(Math.min(well.allowedStarts(DrawnWell.ASSUMED_STARTS), well.startsByCriteria()));
    }

    public DrawnWell well() {
        return well;
    }

    public Inputs inputs() {
        return inputs;
    }

    /** Its levels are depths above the {@link #floor}. */
    public WellDesign design() {
        return design;
    }

    /** Empty where the tank keeps its own shape. */
    public OptionalDouble diameter() {
        return diameter;
    }

    /** The diameter, or that of a round well with the same mean area up to the alarm. */
    public double width() {
        return diameter.orElseGet(() -> design.brief().shape().width(design.alarmLevel()));
    }

    /** The elevation of the floor. */
    public double floor() {
        return floor;
    }

    public boolean isDiameterChosen() {
        return diameterChosen;
    }

    public boolean isFloorChosen() {
        return inputs.isOn(WellInputs.CHOOSE_FLOOR);
    }

    /** Whether more than the switch levels is chosen, so that the tank's lowest level is too. */
    boolean isNewWell() {
        return diameterChosen || isFloorChosen();
    }

    /** The elevation of the bottom of the incoming pipe. */
    public OptionalDouble invert() {
        return well.invert(inputs);
    }

    /** The elevation that the alarm may reach: the invert or a lower overflow, or else the tank's highest level. */
    public OptionalDouble ceiling() {
        Tank tank = well.tank();
        boolean topCounts = tank.getHighestLevel() != null && (invert().isEmpty() || tank.isOverflows());
        return DoubleStream.concat(invert().stream(), topCounts
                ? DoubleStream.of(tank.getElevation() + tank.getHighestLevel()) : DoubleStream.empty()).min();
    }

    /** The highest floor with which the alarm stays below the ceiling; infinite without one. */
    public double highestFloor() {
        return ceiling().orElse(Double.POSITIVE_INFINITY) - design.alarmLevel();
    }

    /** Whether the alarm stays below the {@link #ceiling}. */
    public boolean fits() {
        return floor <= highestFloor() + SETTLED;
    }

    public PumpRoom room() {
        return PumpRoom.of(well, design.intake(), inputs.optionalAmount(WellInputs.PUMP_WIDTH));
    }

    public boolean hasRoom() {
        return room().leastDiameter() <= width();
    }

    /** Whether the first pump draws the level down by no more than is wanted, or than the switches need. */
    public boolean hasShortDrawdown() {
        return design.drawdown() <= Math.max(inputs.amount(WellInputs.DEEPEST_BAND),
                inputs.amount(WellInputs.SPACING) + LEVEL_STEP) + SETTLED;
    }

    /**
     * Puts the well into a project with the same names, with a level control if it has none.
     *
     * @throws BadInputException if the tank or a pump is no longer there
     */
    public void applyTo(Project project) {
        new WellChange(this, project).apply();
    }
}
