package org.volute.engine.tank;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.Inputs;
import org.volute.engine.NoSolutionException;
import org.volute.engine.envelope.ToleranceEdge;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.engine.translation.AgreedTolerances;
import org.volute.engine.translation.WorkingStation;
import org.volute.model.Alternation;
import org.volute.model.Equipment;
import org.volute.model.LevelControl;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpConstruction;
import org.volute.model.SewageCriteria;
import org.volute.model.SewageStation;
import org.volute.model.Stage;
import org.volute.model.Tank;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** A tank of the drawing with the pumps that empty it. */
public final class DrawnWell {

    /** The starts an hour of a pump that has no limit of its own. */
    public static final double ASSUMED_STARTS = 10;

    private final Project project;
    private final Station station;
    /** With the strongest pumps that their acceptance grade allows. */
    private final Station strongest;
    private final Tank tank;
    private final Optional<LevelControl> control;
    private final List<Pump> pumps;
    private boolean estimated;

    /** @throws BadInputException if it is not clear which tank is meant, or no pump draws from it */
    public DrawnWell(Project project, Optional<String> tankName) {
        this.project = project;
        station = new WorkingStation(project).station().withAgedPipes(false);
        strongest = AgreedTolerances.of(project)
                .map(acceptance -> new ToleranceEdge(ToleranceEdge.Side.HIGH, acceptance).applyTo(station))
                .orElse(station);
        List<Tank> wells = equipment(Tank.class).filter(each -> tankName.map(each.getName()::equals)
                .orElseGet(() -> !drawingFrom(each).isEmpty())).toList();
        List<Tank> storing = wells.stream().filter(Tank::isStorage).toList();
        if (wells.size() != 1 && storing.size() != 1) {
            throw new BadInputException(wells.isEmpty() ? Text.of("No pump draws from a tank, so there is no wet well.")
                    : Text.of("Choose the tank that is the wet well. Pumps draw from {}.",
                            Wording.list(wells.stream().map(Tank::getName).toList())));
        }
        tank = wells.size() == 1 ? wells.get(0) : storing.get(0);
        List<Pump> drawing = drawingFrom(tank);
        control = emptying(project, tank.getName());
        pumps = control.map(LevelControl::getPumps).filter(named -> !named.isEmpty()).map(List::copyOf).orElse(drawing);
        if (drawing.isEmpty()) {
            throw Shape.refusal(tank, Text.of("No pump draws from it, so it is no wet well."));
        }
    }

    /** The level control that empties the tank, if there is one. */
    public static Optional<LevelControl> emptying(Project project, String tankName) {
        return project.getSchedule().getLevelControls().stream()
                .filter(each -> each.getTank() != null && tankName.equals(each.getTank().getName())
                        && each.getStages().stream().allMatch(stage -> stage.getStartLevel() >= stage.getStopLevel()))
                .findFirst();
    }

    private <T extends Equipment> Stream<T> equipment(Class<T> kind) {
        return Drawn.all(project, kind);
    }

    /** The nodes that the tank reaches without passing a pump or another tank. */
    private Set<String> around(Tank well) {
        Set<String> pumpNames = equipment(Pump.class).map(Pump::getName).collect(Collectors.toSet());
        Map<String, List<String>> next = new HashMap<>();
        for (Link link : station.links()) {
            if (!pumpNames.contains(link.name())) {
                next.computeIfAbsent(link.from(), node -> new ArrayList<>()).add(link.to());
                next.computeIfAbsent(link.to(), node -> new ArrayList<>()).add(link.from());
            }
        }
        Set<String> reached = new HashSet<>(Set.of(well.getName()));
        Deque<String> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            next.getOrDefault(open.pop(), List.of()).stream()
                    .filter(node -> !(station.node(node) instanceof Node.Tank) && reached.add(node))
                    .forEach(open::push);
        }
        return reached;
    }

    private List<Pump> drawingFrom(Tank well) {
        Set<String> around = around(well);
        return equipment(Pump.class).filter(pump -> around.contains(station.link(pump.getName()).from())).toList();
    }

    public Tank tank() {
        return tank;
    }

    public List<Pump> pumps() {
        return pumps;
    }

    /** The stages that are drawn; none without a level control. */
    public List<Stage> stages() {
        return control.<List<Stage>>map(LevelControl::getStages).orElse(List.of());
    }

    public boolean takesTurns() {
        return control.map(each -> each.getAlternation() == Alternation.IN_TURN).orElse(true);
    }

    public Station station() {
        return station;
    }

    /** Whether any flow so far has rested on generic or extrapolated curves. */
    public boolean isEstimated() {
        return estimated;
    }

    /**
     * The most that so many of the pumps, following each other in their order, deliver at a depth, m³/s: through new
     * pipes, into tanks at their lowest levels, and at the high edge of their tolerance.
     */
    public double flow(int running, double level) {
        return IntStream.range(0, running == pumps.size() ? 1 : pumps.size()).mapToDouble(first -> flow(
                IntStream.range(first, first + running).mapToObj(i -> pumps.get(i % pumps.size()).getName()).toList(),
                level)).max().orElseThrow();
    }

    private double flow(List<String> running, double level) {
        State state = strongest.withNodes(station.nodes().stream().filter(Node.Tank.class::isInstance)
                .map(Node.Tank.class::cast).map(each -> each.heldAt(each.name().equals(tank.getName()) ? level
                        : Math.min(each.levels().lowest(), each.levels().now()))).toList())
                .withLinks(pumps.stream().map(pump -> strongest.link(pump.getName())
                        .withOpen(running.contains(pump.getName()))).toList()).solve();
        estimated |= running.stream().anyMatch(name -> strongest.link(name).part() instanceof Part.Pump pump
                && pump.isHeadEstimated(state.pump(name)));
        return running.stream().mapToDouble(state::flow).sum();
    }

    /** The nodes that are on the well's side of its pumps. */
    public Set<String> around() {
        return around(tank);
    }

    /** The names of the storage tanks that a level control empties between switch levels. */
    public static List<String> withSwitchLevels(Project project) {
        return Drawn.all(project, Tank.class).filter(tank -> tank.isStorage() && Shape.isGiven(tank)).map(Tank::getName)
                .filter(name -> emptying(project, name).filter(each -> each.isEnabled() && !each.getStages().isEmpty())
                        .isPresent()).toList();
    }

    /** Whether a pump stands in the well, not in a dry pit beside it. */
    public boolean hasPumpsInside() {
        return pumps.stream().anyMatch(pump -> pump.getConstruction() == PumpConstruction.WET_WELL
                || station.link(pump.getName()).from().equals(tank.getName()));
    }

    /** The largest impeller's diameter, if that of every pump is known. */
    OptionalDouble impeller() {
        List<OptionalDouble> known = pumps.stream().map(pump -> station.link(pump.getName()).part()
                instanceof Part.Pump part ? part.curves().diameter() : OptionalDouble.empty()).toList();
        return known.contains(OptionalDouble.empty()) ? OptionalDouble.empty()
                : known.stream().mapToDouble(OptionalDouble::getAsDouble).max();
    }

    /** The fewest starts an hour that any pump allows; one without a limit of its own has the one given here. */
    public double allowedStarts(double assumed) {
        return pumps.stream().mapToDouble(pump -> Objects.requireNonNullElse(pump.getAllowedStarts(), assumed)).min()
                .orElseThrow();
    }

    /** The starts an hour that a sewage station's criteria allow; infinite without such a limit. */
    double startsByCriteria() {
        return sewage().map(data -> project.getSewageCriteria()).map(SewageCriteria::getMostStarts)
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The data of the sewage station, if this is its well. */
    public Optional<SewageStation> sewage() {
        return Optional.ofNullable(project.getSewage())
                .filter(data -> data.getWell() == null || data.getWell() == tank);
    }

    /** The elevation of the bottom of the incoming pipe: as it is typed, or else the sewage station's. */
    public OptionalDouble invert(Inputs inputs) {
        return inputs.has(WellInputs.INVERT) ? inputs.optionalAmount(WellInputs.INVERT)
                : sewage().map(SewageStation::getInletInvert).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /** From the last start to the high-level alarm. */
    public double alarmRise(Inputs inputs) {
        return sewage().map(SewageStation::getAlarmRise).orElse(inputs.amount(WellInputs.SPACING));
    }

    /**
     * The flows of one pump, of two and so on, each with the surface at its own elevation.
     *
     * @throws NoSolutionException if one more pump adds nothing
     */
    public List<Double> flows(List<Double> surfaces) {
        List<Double> flows = new ArrayList<>();
        for (double surface : surfaces) {
            double flow = flow(flows.size() + 1, surface - tank.getElevation());
            if (flow <= 1e-9 + (flows.isEmpty() ? 0 : flows.get(flows.size() - 1))) {
                throw new NoSolutionException(Finding.error("cannot-deliver", Subject.node(tank.getName()),
                        Text.of("Stage {} adds no flow with the level at {} in {}. Check that the pumps reach the "
                                + "head, and that their valves are open.", flows.size() + 1,
                                Quantity.ELEVATION.of(surface), tank.getName())));
            }
            flows.add(flow);
        }
        return flows;
    }
}
