package org.volute.surge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

import org.volute.engine.Job;
import org.volute.engine.NoSolutionException;
import org.volute.engine.Refusal;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.Grade;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.route.Route;
import org.volute.engine.station.Link;
import org.volute.engine.station.Profile;
import org.volute.engine.station.Station;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpConstruction;
import org.volute.model.meta.Cases;
import org.volute.surge.plant.Discharge;
import org.volute.surge.plant.Guard;
import org.volute.surge.plant.Scenario;
import org.volute.surge.pump.PumpSet;
import org.volute.surge.run.Load;
import org.volute.surge.run.Search;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.rounding.Rounding;

/**
 * Tries each kind of protection against a power failure, in the states and on the grids of the surge check, so that
 * what works here passes that check once it is installed.
 */
final class Protection {

    private static final int MOST_AIR_VALVES = 8;
    /** A vessel or flywheel is tried at these multiples of the least that works. */
    private static final List<Double> RESERVES = List.of(1.2, 1.6, 2.2);
    /** The search can end at a few millilitres, of which no vessel is made, m³. */
    private static final double SMALLEST_VESSEL = 0.02;
    /** A motor does not start a set with more than this multiple of its own inertia. */
    private static final double LARGEST_FLYWHEEL = 20;
    private static final double SMALLEST_FLYWHEEL = 1.05;
    /** A pipe of less than this share of the whole way is the station's own pipework, and not the main. */
    private static final double STUB = 0.05;
    /** A higher class has a faster wave, and may call for a higher one still. */
    private static final int MOST_CLASS_STEPS = 3;

    private final Job job;
    private final Attempt drawn;
    private double done;

    /** What is tried. */
    private enum Kind {
        CHECK_VALVES("check-valves", "Check valves"),
        AIR_VALVES("air-valves", "Air valves"),
        VESSEL("air-vessel", "Air vessel"),
        VESSEL_AND_AIR_VALVES("vessel-and-air-valves", "Air vessel with air valves"),
        FLYWHEEL("flywheel", "Flywheel"),
        PIPE_CLASS("pipe-class", "Higher class");

        private final String id;
        private final String label;

        Kind(String id, String label) {
            this.id = id;
            this.label = label;
        }
    }

    Protection(Job asked) {
        job = new Job(asked.project(), asked.caseName(), asked.inputs(), asked.engines(),
                share -> asked.progress().report(done));
        drawn = new Attempt(job, List.of());
    }

    Result.Builder addTo(Result.Builder result) {
        Grade grade = drawn.failure().grade(drawn.runs());
        Optional<Text> objection = drawn.objection();
        result.paragraph(objection.map(why -> Text.of("When the power fails, {}.", why))
                .orElse(Text.of("A power failure takes no pipe beyond a limit that is known, so no more protection is "
                        + "needed.")).then(grade.corner().orElseThrow().governs())).findings(grade.findings());
        if (objection.isPresent()) {
            List<Table.Row> rows = new ArrayList<>();
            List<Text> failures = new ArrayList<>();
            Set<Kind> working = EnumSet.noneOf(Kind.class);
            for (Kind kind : Kind.values()) {
                if (isNeedless(kind, working)) {
                    continue;
                }
                done = kind.ordinal() / (double) Kind.values().length;
                if (report(kind, result, rows, failures)) {
                    working.add(kind);
                }
            }
            // Beside something that works, what does not is no part of the answer.
            Table tried = Table.of("Protection tried", "remedy", "Protection", rows);
            if (!working.isEmpty()) {
                result.add(tried);
            }
            failures.forEach(result::paragraph);
            if (working.isEmpty()) {
                result.add(tried).finding(Finding.error("no-protection", Subject.PROJECT, Text.of("No protection that "
                        + "was tried works. As drawn, {}. Lower the velocity with a wider pipe, lay the high places "
                        + "lower, or draw a surge tank.", objection.get())));
            }
        }
        return result.add(grade.verdict()).add(drawn.failure().table(drawn.runs()))
                .note(Text.of("Each kind of protection is tried alone, with a higher class or quicker check valves "
                        + "where it needs them. Vessels and flywheels are at least a fifth above the least that "
                        + "works. Air valves rely on being kept clean, and a flywheel needs a motor that "
                        + "can start it. Have the maker confirm the size that you buy."));
    }

    /** The remedies of each kind that works, the most usual first. Each is sized only when it is asked for. */
    Stream<List<Remedy>> working(boolean flywheelFirst) {
        List<Kind> kinds = flywheelFirst ? List.of(Kind.FLYWHEEL, Kind.VESSEL, Kind.VESSEL_AND_AIR_VALVES)
                : List.of(Kind.VESSEL, Kind.VESSEL_AND_AIR_VALVES, Kind.FLYWHEEL);
        return Stream.concat(Stream.concat(Stream.of(Kind.CHECK_VALVES), kinds.stream()),
                Stream.of(Kind.AIR_VALVES, Kind.PIPE_CLASS))
                .filter(kind -> drawn.objection().isPresent() && !isNeedless(kind, Set.of()))
                .map(this::safe).flatMap(Optional::stream).map(Attempt::remedies);
    }

    private Optional<Attempt> safe(Kind kind) {
        try {
            return Optional.of(attempt(kind)).filter(attempt -> attempt.objection().isEmpty());
        } catch (Refusal impossible) {
            return Optional.empty();
        }
    }

    private boolean isNeedless(Kind kind, Set<Kind> working) {
        return kind == Kind.CHECK_VALVES && !drawn.slams() || working.contains(Kind.CHECK_VALVES)
                || kind == Kind.VESSEL_AND_AIR_VALVES && working.contains(Kind.VESSEL);
    }

    /** Says how one kind does, and returns whether it works. */
    private boolean report(Kind kind, Result.Builder result, List<Table.Row> rows, List<Text> failures) {
        if (!isAsked(kind)) {
            return false;
        }
        Text failure;
        try {
            Attempt attempt = attempt(kind);
            Optional<Text> objection = attempt.objection();
            Text what = Remedy.inSeries(attempt.remedies().stream().map(Remedy::inWords).toList());
            rows.add(attempt.row(kind.id, kind.label));
            objection.ifPresent(why -> failures.add(Text.of("{}: does not work. With {}, {}.", kind.label, what, why)));
            if (objection.isEmpty()) {
                result.paragraph(Text.of("{}: works, with {}.", kind.label, what));
                result.add(Offers.install(Text.of("Install: {}", kind.label.toLowerCase(Locale.ROOT)),
                        attempt.remedies()));
            }
            return objection.isEmpty();
        } catch (Refusal refusal) {
            failure = refusal.text();
        }
        rows.add(new Table.Row(kind.id, kind.label, List.of(Value.of("works", "Works", false))));
        failures.add(Text.of("{}: does not work. {}", kind.label, failure));
        return false;
    }

    private boolean isAsked(Kind kind) {
        Kind named = kind == Kind.VESSEL_AND_AIR_VALVES ? Kind.VESSEL : kind;
        return kind == Kind.CHECK_VALVES
                || List.of(SurgeInputs.ANY, named.id).contains(job.inputs().choice(SurgeInputs.KIND));
    }

    private Attempt attempt(Kind kind) {
        return switch (kind) {
            case CHECK_VALVES -> drawn.with(nozzleValves());
            case AIR_VALVES -> completed(airValves());
            case VESSEL -> vessel(List.of());
            case VESSEL_AND_AIR_VALVES -> vessel(airValvesBesideVessel());
            case FLYWHEEL -> flywheels();
            case PIPE_CLASS -> completed(higherClass());
        };
    }

    /** With quicker check valves if it slams, and stronger pipes where they need to be. */
    private Attempt completed(Attempt attempt) {
        boolean slams = attempt.slams() && attempt.remedies().stream().noneMatch(Remedy.NozzleValves.class::isInstance);
        return stronger(slams ? attempt.with(nozzleValves()) : attempt);
    }

    private Remedy nozzleValves() {
        Project project = job.project().model(Cases.BASE);
        Station station = drawn.scenarios().get(0).station();
        return new Remedy.NozzleValves(pumps().stream().map(station::link).flatMap(pump -> Discharge
                .checkValve(station, pump).or(() -> Optional.of(pump)
                        .filter(own -> Offers.named(project, Pump.class, own.name()).isCheckValve())).stream())
                .map(Link::name).distinct().toList());
    }

    /** All that run in any state. */
    private List<String> pumps() {
        return GoverningStates.pumping(Envelope.of(job)).stream()
                .flatMap(each -> Scenarios.delivering(each.state()).stream()).distinct().sorted().toList();
    }

    private Attempt stronger(Attempt weak) {
        Map<String, Double> ratings = new TreeMap<>();
        Attempt attempt = weak;
        for (int i = 0; i < MOST_CLASS_STEPS; i++) {
            Map<String, Double> before = Map.copyOf(ratings);
            attempt.loads().filter(Load::isOverloaded).forEach(load -> PipeClasses.bearing(load.span().pipe(),
                    load.highest()).ifPresent(rating -> ratings.merge(load.name(), rating, Math::max)));
            if (ratings.equals(before)) {
                break;
            }
            attempt = new Attempt(job, Stream.concat(weak.remedies().stream(), ratings.entrySet().stream()
                    .map(each -> new Remedy.StrongerPipe(each.getKey(), each.getValue()))).toList());
        }
        return attempt;
    }

    private Attempt higherClass() {
        Attempt attempt = stronger(drawn);
        if (attempt.remedies().isEmpty()) {
            throw new NoSolutionException(drawn.loads().anyMatch(Load::isOverloaded)
                    ? Text.of("No such pipe is made for that pressure.")
                    : Text.of("It raises only the highest pressure allowed, and no pipe passes that."));
        }
        return attempt;
    }

    private Attempt airValves() {
        List<Remedy.Spot> spots = placeAirValves(List.of());
        if (spots.isEmpty()) {
            throw new NoSolutionException(Text.of("They act only where the pressure falls too low behind the pumps."));
        }
        return drawn.with(new Remedy.AirValves(spots));
    }

    /** One at a time, until no place falls too low beside these other remedies. */
    private List<Remedy.Spot> placeAirValves(List<Remedy> others) {
        List<Remedy.Spot> spots = new ArrayList<>();
        Attempt base = others.isEmpty() ? drawn : new Attempt(job, others);
        Optional<Remedy.Spot> next = base.placeForAirValve();
        while (next.isPresent()) {
            spots.add(next.get());
            spots.sort(Comparator.comparing(Remedy.Spot::pipe).thenComparingDouble(Remedy.Spot::chainage));
            next = spots.size() < MOST_AIR_VALVES ? base.with(new Remedy.AirValves(spots)).placeForAirValve()
                    : Optional.empty();
        }
        return spots;
    }

    /** Where even a generous vessel leaves the pressure too low. */
    private List<Remedy> airValvesBesideVessel() {
        List<Remedy.Spot> spots = placeAirValves(List.of(vesselOf(
                2 * Sizing.vesselGoal(drawn.scenarios(), "", Guard.Vessel.typical(1)).guess())));
        if (spots.isEmpty()) {
            throw new NoSolutionException(Text.of("Beside a vessel, no place is left for an air valve to protect."));
        }
        return List.of(new Remedy.AirValves(spots));
    }

    /** The vessel that is drawn behind the pumps, or a new one at the start of the main. */
    private Remedy vesselOf(double volume) {
        Scenario scenario = drawn.scenarios().get(0);
        String pump = scenario.event().tripped().get(0);
        List<Route.Step> way = Discharge.steps(scenario.state(), scenario.station().link(pump));
        Set<String> around = scenario.pipesAround(scenario.station().link(pump).to());
        Optional<String> present = scenario.hardware().guards().entrySet().stream()
                .filter(guard -> guard.getValue() instanceof Guard.Vessel).map(Map.Entry::getKey)
                .filter(node -> !Collections.disjoint(around, scenario.pipesAround(node))).sorted().findFirst();
        if (present.isPresent()) {
            return new Remedy.VesselSize(present.get(), volume);
        }
        double length = way.stream().mapToDouble(Route.Step::length).sum();
        Route.Step main = way.stream().filter(step -> step.length() > STUB * length).findFirst()
                .or(() -> way.stream().filter(step -> step.length() > 0).findFirst())
                .orElseThrow(() -> new NoSolutionException(Text.of("No pipe with a length follows {}.", pump)));
        Profile profile = scenario.station().profile(main.link().name());
        // Behind a borehole pump, the first room for a vessel is at the top of the riser.
        boolean atTop = scenario.hardware().pumps().get(pump).given().construction() == PumpConstruction.BOREHOLE
                && profile.highest().elevation() - profile.lowest().elevation() > main.length() / 2;
        return new Remedy.NewVessel(new Remedy.Spot(scenario.wholeName(main.link().name()),
                main.isForward() == atTop ? profile.end() : profile.start()), volume);
    }

    /** A vessel makes check valves slam, so it is sized with quick ones, and gets them only if it needs them. */
    private Attempt vessel(List<Remedy> others) {
        Remedy any = vesselOf(1);
        Attempt base = new Attempt(job, Stream.concat(others.stream(), Stream.of(any, nozzleValves())).toList());
        Map<String, Guard> guards = base.scenarios().get(0).hardware().guards();
        String node = any instanceof Remedy.VesselSize size ? size.vessel() : guards.keySet().stream()
                .filter(name -> guards.get(name) instanceof Guard.Vessel
                        && !drawn.scenarios().get(0).hardware().guards().containsKey(name)).findAny().orElseThrow();
        double least = base.least(Sizing.vesselGoal(base.scenarios(), node, (Guard.Vessel) guards.get(node)));
        return withReserve(Math.max(least, SMALLEST_VESSEL), volume -> {
            List<Remedy> remedies = Stream.concat(Stream.of(vesselOf(volume)), others.stream()).toList();
            return completed(new Attempt(job, remedies));
        });
    }

    /** The first size above the least on the rough grid that passes the whole check; or else the last. */
    private static Attempt withReserve(double least, DoubleFunction<Attempt> sized) {
        Attempt attempt = sized.apply(Rounding.up(RESERVES.get(0) * least, 2));
        for (int i = 1; i < RESERVES.size() && attempt.objection().isPresent(); i++) {
            attempt = sized.apply(Rounding.up(RESERVES.get(i) * least, 2));
        }
        return attempt;
    }

    private Attempt flywheels() {
        List<PumpSet> sets = drawn.scenarios().stream().flatMap(scenario -> scenario.event().tripped().stream()
                .map(scenario.hardware().pumps()::get)).toList();
        if (sets.stream().map(set -> set.given().construction())
                .anyMatch(kind -> kind == PumpConstruction.WET_WELL || kind == PumpConstruction.BOREHOLE)) {
            throw new NoSolutionException(Text.of("A submersible has no room for one."));
        }
        double own = sets.stream().mapToDouble(PumpSet::inertia).max().orElseThrow();
        double least = drawn.least(new Search.Goal(value -> drawn.scenarios().stream()
                .map(scenario -> scenario.withTripped(set -> set.withInertia(value))).toList(),
                SMALLEST_FLYWHEEL * own, 2 * own, LARGEST_FLYWHEEL * own, Text.of("No inertia of up to {} makes this "
                        + "safe.", Quantity.INERTIA.of(LARGEST_FLYWHEEL * own))));
        return withReserve(least, inertia -> completed(drawn.with(new Remedy.Flywheels(pumps(), own, inertia))));
    }
}
