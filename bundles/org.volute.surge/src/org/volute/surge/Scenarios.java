package org.volute.surge;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Subject;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.engine.translation.Capacities;
import org.volute.model.CheckValve;
import org.volute.model.CheckValveKind;
import org.volute.model.Equipment;
import org.volute.model.Inline;
import org.volute.model.Installation;
import org.volute.model.Junction;
import org.volute.model.Pump;
import org.volute.model.PumpConstruction;
import org.volute.model.Tank;
import org.volute.model.Valve;
import org.volute.model.meta.Mains;
import org.volute.physics.loss.ValveType;
import org.volute.physics.numeric.Roots;
import org.volute.surge.plant.Closure;
import org.volute.surge.plant.Damping;
import org.volute.surge.plant.Discharge;
import org.volute.surge.plant.Event;
import org.volute.surge.plant.Guard;
import org.volute.surge.plant.Hardware;
import org.volute.surge.plant.NonReturn;
import org.volute.surge.plant.Scenario;
import org.volute.surge.plant.WaveSpeed;
import org.volute.surge.pump.FourQuadrants;
import org.volute.surge.pump.PumpSet;
import org.volute.surge.pump.SuterFile;
import org.volute.units.Text;

/** The scenario that a job asks for. */
final class Scenarios {
    private static final int HALVINGS = 50;
    /** The share of free gas that leaves the wave speed as it is, and is usual for the gas cavity model. */
    private static final double TRACE_OF_GAS = 1e-7;

    private final Job job;
    private final Inputs inputs;
    private final Map<String, Equipment> drawn = new HashMap<>();
    private final Optional<FourQuadrants> fromFile;

    Scenarios(Job job) {
        this.job = job;
        inputs = job.inputs();
        Installation installation = job.project().view(job.caseName()).getInstallation();
        Stream.concat(installation.getEquipment().stream(), Mains.devices(installation).stream())
                .filter(each -> !(each instanceof Junction))
                .forEach(each -> drawn.put((each instanceof Inline ? "link " : "node ") + each.getName(), each));
        fromFile = inputs.location(SurgeInputs.FOUR_QUADRANT)
                .map(file -> SuterFile.read(file, inputs.words(SurgeInputs.FOUR_QUADRANT_PUMP), job.engines()));
    }

    private Equipment drawn(Link link) {
        return drawn.get("link " + link.name());
    }

    /** The four-quadrant data that came from a file. */
    Optional<FourQuadrants> fromFile() {
        return fromFile;
    }

    Scenario scenario() {
        Event event = new Event(closure(), inputs.elements(SurgeInputs.TRIP).stream().distinct().toList(),
                inputs.elements(SurgeInputs.START).stream().distinct().toList(), inputs.amount(SurgeInputs.RAMP));
        if (event.links().isEmpty() && inputs.has(SurgeInputs.IN)) {
            throw new BadInputException(Text.of("A closing time is given. Name the valve that closes (--close)."));
        }
        for (String pump : event.tripped().stream().filter(event.started()::contains).toList()) {
            throw new BadInputException(Subject.link(pump), Text.of("{} cannot both start and trip.", pump));
        }
        State state = job.engines().operate(job.station()).state();
        Station station = state.station();
        if (event.started().stream().anyMatch(pump -> station.link(pump).open())) {
            state = station.withLinks(event.started().stream().map(pump -> station.link(pump).withOpen(false)).toList())
                    .solve();
        }
        for (String name : event.links()) {
            if (state.flow(name) == 0 && !event.started().contains(name)) {
                throw new BadInputException(Subject.link(name), Text.of("Nothing flows through {} in this case, so "
                        + "it can make no surge.", name));
            }
        }
        return scenario(state, event);
    }

    /** The power fails: every pump that delivers trips. */
    Scenario powerFailure(State state) {
        return scenario(state, new Event(Optional.empty(), delivering(state), List.of(), 0));
    }

    /** The pumps that deliver are stopped within this time, s; at zero they run down freely. */
    Scenario stop(State state, double ramp) {
        return scenario(state, new Event(Optional.empty(), delivering(state), List.of(), 0, ramp));
    }

    /** The pumps that deliver in a state stand at first, and reach their speed within this time, s. */
    Scenario start(State state, double ramp) {
        List<String> pumps = delivering(state);
        Station station = state.station();
        return scenario(station.withLinks(pumps.stream().map(pump -> station.link(pump).withOpen(false)).toList())
                .solve(), new Event(Optional.empty(), List.of(), pumps, ramp));
    }

    /** The pumps with curves that deliver in a state. */
    static List<String> delivering(State state) {
        return state.station().runningPumps().stream().filter(link -> link.part() instanceof Part.Pump)
                .map(Link::name).filter(pump -> state.flow(pump) > 0).toList();
    }

    private Scenario scenario(State state, Event event) {
        return new Scenario(state.station(), state.inPieces(), hardware(state.inPieces(), event), event);
    }

    private Optional<Closure> closure() {
        return inputs.elements(SurgeInputs.CLOSE).stream().findFirst().map(name -> {
            Part part = job.station().link(name).part();
            if (!(part instanceof Part.Valve || part instanceof Part.Regulator || part instanceof Part.Pipe)) {
                throw new BadInputException(Subject.link(name), Text.of("{} cannot be closed. Name a valve or a pipe. "
                        + "The valves are: {}.", name, Wording.list(job.station().links().stream().filter(link ->
                                link.part() instanceof Part.Valve || link.part() instanceof Part.Regulator)
                                .map(Link::name).toList())));
            } else if (!inputs.has(SurgeInputs.IN)
                    && !inputs.choice(SurgeInputs.FIND).equals(SurgeInputs.CLOSING_TIME)) {
                throw new BadInputException(Subject.link(name), Text.of("Give the closing time of {} (--in), or "
                        + "search for the shortest that is safe.", name));
            }
            return new Closure(name, inputs.optionalAmount(SurgeInputs.IN).orElse(0),
                    Closure.Law.valueOf(inputs.choice(SurgeInputs.LAW).toUpperCase(Locale.ROOT)),
                    inputs.has(SurgeInputs.KNEE_OPENING) ? Optional.of(new Closure.Knee(
                            inputs.amount(SurgeInputs.KNEE_TIME), inputs.amount(SurgeInputs.KNEE_OPENING)))
                            : Optional.empty());
        });
    }

    private Hardware hardware(State state, Event event) {
        Map<String, Guard> guards = new HashMap<>();
        Map<String, Hardware.Storage> storage = new HashMap<>();
        for (Equipment each : drawn.values()) {
            Guard.of(each).ifPresent(guard -> guards.put(each.getName(), guard));
            if (each instanceof Tank tank) {
                Hardware.Storage.of(tank).ifPresent(found -> storage.put(tank.getName(), found));
            }
        }
        Map<String, PumpSet> pumps = new HashMap<>();
        Conditions conditions = state.station().conditions();
        for (Link link : state.station().links()) {
            if (link.part() instanceof Part.Pump pump && (link.open() || event.started().contains(link.name()))) {
                pumps.put(link.name(), PumpSet.of(pump, state.flow(link.name()),
                        given(state.station(), link, event.tripped().contains(link.name())), conditions));
            }
        }
        return new Hardware(guards, storage, pumps, checkValves(state.station(), pumps),
                WaveSpeed.ofAll(state.station(), inputs.optionalAmount(SurgeInputs.WAVE_SPEED)), event.closure()
                        .map(closure -> characteristic(state.station().link(closure.link())))
                        .orElse(DoubleUnaryOperator.identity()),
                new Damping(inputs.optionalAmount(SurgeInputs.FREE_GAS).orElse(TRACE_OF_GAS),
                        inputs.choice(SurgeInputs.FRICTION).equals(SurgeInputs.UNSTEADY)));
    }

    private Map<String, NonReturn> checkValves(Station station, Map<String, PumpSet> pumps) {
        CheckValveKind kind = SurgeInputs.checkValve(inputs);
        Map<String, NonReturn> valves = new HashMap<>();
        for (Link link : station.links()) {
            if (drawn(link) instanceof CheckValve valve) {
                valves.put(link.name(), NonReturn.of(valve, kind));
            } else if (pumps.containsKey(link.name()) && pumps.get(link.name()).given().checkValve()
                    && Discharge.checkValve(station, link).isEmpty()) {
                valves.put(link.name(), NonReturn.of(drawn(link) instanceof Pump pump
                        && pump.getCheckValveKind() != CheckValveKind.UNSTATED ? pump.getCheckValveKind() : kind));
            }
        }
        return valves;
    }

    /** Unless it is stated, a multistage pump that hangs in a tank without a suction pipe is a borehole pump. */
    private static PumpConstruction construction(Station station, Link link, Pump pump) {
        Part.Pump part = station.pump(link.name());
        boolean hangs = station.node(link.from()) instanceof Node.Tank well && part.elevation() < well.surface();
        return pump.getConstruction() == PumpConstruction.UNSTATED && hangs && part.model().build().stages() > 1
                ? PumpConstruction.BOREHOLE : pump.getConstruction();
    }

    private PumpSet.Given given(Station station, Link link, boolean trips) {
        if (!(drawn(link) instanceof Pump pump)) {
            return PumpSet.Given.NOTHING;
        }
        boolean checkValve = pump.isCheckValve() && !(trips && inputs.isOn(SurgeInputs.NO_CHECK_VALVE));
        OptionalDouble inertia = inputs.has(SurgeInputs.INERTIA) || pump.getInertia() == null
                ? inputs.optionalAmount(SurgeInputs.INERTIA) : OptionalDouble.of(pump.getInertia());
        try {
            return new PumpSet.Given(inertia, inputs.optionalAmount(SurgeInputs.RATED_SPEED), checkValve,
                    trips || !checkValve ? fromFile.or(() -> FourQuadrants.of(pump.getType())) : Optional.empty(),
                    construction(station, link, pump));
        } catch (BadInputException refusal) {
            throw new BadInputException(link.subject(),
                    Text.of("The four-quadrant data of {}: {}", link.name(), refusal.text()));
        }
    }

    /** From the opening at which it stands, which a control may have changed from the one drawn. */
    private DoubleUnaryOperator characteristic(Link link) {
        if (!(drawn(link) instanceof Valve valve && link.part() instanceof Part.Valve now)) {
            return link.part() instanceof Part.Pipe ? ValveType.GATE::capacity : DoubleUnaryOperator.identity();
        }
        DoubleUnaryOperator capacity = Capacities.of(valve);
        double opening = valve.getOpening() > 0 ? valve.getOpening() : 1;
        double asDrawn = ((Part.Valve) job.station().link(link.name()).part()).resistance();
        double steady = asDrawn > 0 && now.resistance() > asDrawn ? openingFor(capacity,
                capacity.applyAsDouble(opening) * Math.sqrt(asDrawn / now.resistance())) : opening;
        return left -> capacity.applyAsDouble(left * steady) / capacity.applyAsDouble(steady);
    }

    private static double openingFor(DoubleUnaryOperator capacity, double wanted) {
        return Roots.boundary(opening -> capacity.applyAsDouble(opening) >= wanted, 0, 1, HALVINGS).beyond();
    }
}
