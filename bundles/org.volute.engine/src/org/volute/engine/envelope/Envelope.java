package org.volute.engine.envelope;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.Engines;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.Refusal;
import org.volute.engine.Snapshot;
import org.volute.engine.result.Finding;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.units.Text;

/**
 * The operating envelope: every steady state that a station will meet. These are all its cases, with the tanks at
 * their limits, new and aged pipes, and every set of pumps that can run. Whatever judges or sizes starts here.
 */
public final class Envelope {

    /** A corner that is not among the states, and why. */
    public record Missing(Corner corner, Finding reason) {
    }

    private record Known(Engines engines, Envelope envelope) {
    }

    private static final Map<Snapshot, Known> KNOWN = new WeakHashMap<>();

    private final Service service;
    private final List<OperatingState> states = new ArrayList<>();
    private final List<OperatingState> siphons = new ArrayList<>();
    private final List<Missing> leftOut = new ArrayList<>();
    private final List<Missing> unsolved = new ArrayList<>();
    private final List<Text> notTried = new ArrayList<>();
    private final Set<String> refusedAsDrawn = new HashSet<>();

    private Envelope(Service service) {
        this.service = service;
    }

    /** That of the job's project. */
    public static Envelope of(Job job) {
        return of(job.project(), job.engines(), share -> job.progress().report(0));
    }

    /**
     * That of all the project's cases. It is worked out once for each snapshot.
     *
     * @throws Refusal that of the first case, if none has an operating point
     */
    public static Envelope of(Snapshot project, Engines engines, Progress progress) {
        synchronized (KNOWN) {
            Known known = KNOWN.get(project);
            if (known != null && known.engines() == engines) {
                return known.envelope();
            }
        }
        Envelope envelope = new Envelope(Service.of(project));
        List<Refusal> refusals = new ArrayList<>();
        List<String> names = project.caseNames();
        for (String name : names) {
            try {
                envelope.add(name, project.station(name), engines,
                        share -> progress.report((names.indexOf(name) + share) / names.size()))
                        .ifPresent(refusals::add);
            } catch (Refusal unfinished) {
                refusals.add(unfinished);
                envelope.unsolved.add(new Missing(Corner.drawn(name), unfinished.findings().get(0)));
            }
        }
        if (refusals.size() == names.size()) {
            throw refusals.get(0);
        }
        synchronized (KNOWN) {
            // Of two threads the first one's stands, since slow checks keep their answers by envelope.
            return KNOWN.merge(project, new Known(engines, envelope),
                    (first, own) -> first.engines() == engines ? first : own).envelope();
        }
    }

    /**
     * That of the job's own case with something changed, such as another pump or a cut impeller. What the user has
     * ruled out stays so.
     */
    public static Envelope of(Job job, Station changed) {
        Envelope envelope = new Envelope(Service.of(job.project()));
        envelope.add(job.caseName(), changed, job.engines(), Progress.UNWATCHED);
        return envelope;
    }

    /** The corners of one case, unsolved and without those ruled out, for a search that puts in its own pumps. */
    public static List<Corner> corners(Snapshot project, String caseName) {
        Service service = Service.of(project);
        return new Corners(caseName, project.station(caseName), service).all().stream()
                .filter(corner -> !service.rulesOut(corner)).toList();
    }

    /** The {@link #corners}, and where there are air valves each again with these sealed. */
    public static List<Corner> cornersWithSiphons(Snapshot project, String caseName) {
        List<Corner> vented = corners(project, caseName);
        Service service = Service.of(project);
        return !project.station(caseName).hasAirValves() ? vented : Stream.concat(vented.stream(),
                vented.stream().map(Corner::asSiphon).filter(corner -> !service.rulesOut(corner))).toList();
    }

    /** The same project with only one of its states. */
    public Envelope only(OperatingState state) {
        Envelope one = new Envelope(service);
        one.states.add(state);
        return one;
    }

    /** Adds the case's corners, and gives the refusal of its drawn state if that has no operating point. */
    private Optional<Refusal> add(String caseName, Station station, Engines engines, Progress progress) {
        Corners corners = new Corners(caseName, station, service);
        CornerSolver solver = new CornerSolver(station, corners, engines);
        for (int i = 0; i < corners.all().size(); i++) {
            progress.report((double) i / corners.all().size());
            Corner corner = corners.all().get(i);
            CornerSolver.Outcome outcome = service.rulesOut(corner) ? CornerSolver.ruledOut(corner)
                    : solver.solve(corner);
            if (outcome instanceof CornerSolver.Occurs occurs) {
                states.add(occurs.state());
                addSiphon(occurs.state(), solver);
            } else if (outcome instanceof CornerSolver.CannotOccur impossible) {
                leftOut.add(impossible.missing());
            } else {
                unsolved.add(((CornerSolver.Unsolved) outcome).missing());
            }
        }
        corners.notTried().filter(gap -> !notTried.contains(gap)).ifPresent(notTried::add);
        solver.refusalAsDrawn().ifPresent(refusal -> refusedAsDrawn.add(caseName));
        return solver.refusalAsDrawn();
    }

    private void addSiphon(OperatingState vented, CornerSolver solver) {
        Corner corner = vented.corner().asSiphon();
        State state = vented.state();
        if (state.station().hasAirValves() && !service.rulesOut(corner)
                && state.station().runningPumps().stream().anyMatch(pump -> state.flow(pump.name()) > 0)
                && state.station().inPieces().nodes().stream().anyMatch(node -> node instanceof Node.Junction place
                        && place.vent() == Node.Vent.AIR_VALVE && state.isVenting(node.name()))
                && solver.solve(corner) instanceof CornerSolver.Occurs occurs) {
            siphons.add(occurs.state());
        }
    }

    /**
     * The {@link #states}, and for each with an open air valve the same with the valves sealed. A valve that is blocked
     * or isolated leaves a siphon, which draws more from the pumps: motors and NPSH have to bear that.
     */
    public List<OperatingState> statesWithSiphons() {
        return Stream.concat(states.stream(), siphons.stream()).toList();
    }

    /** The states that can occur, case by case, each case's drawn state first. */
    public List<OperatingState> states() {
        return List.copyOf(states);
    }

    /** Each case as it is drawn, where that has a state. */
    public List<OperatingState> drawnStates() {
        return states.stream().filter(state -> state.corner().isDrawn()).toList();
    }

    /** The case as it is drawn, if it has an operating point at which its control holds the target. */
    Optional<OperatingState> operatingPoint(String caseName) {
        return drawnStates().stream().filter(state -> state.corner().caseName().equals(caseName))
                .filter(state -> !refusedAsDrawn.contains(caseName)).findFirst();
    }

    /**
     * The one state that the filter describes; of several, the one in the given case.
     *
     * @throws BadInputException if it describes none, or leaves a choice
     */
    public OperatingState find(StateFilter filter, String caseName) {
        List<OperatingState> picked = statesWithSiphons().stream().filter(state -> filter.picks(state.corner()))
                .toList();
        if (picked.stream().anyMatch(state -> state.corner().caseName().equals(caseName))) {
            picked = picked.stream().filter(state -> state.corner().caseName().equals(caseName)).toList();
        }
        Optional<OperatingState> exact = picked.stream().filter(state -> filter.isAllOf(state.corner())).findFirst();
        if (exact.isPresent() || picked.size() == 1) {
            return exact.orElse(picked.get(0));
        }
        if (!picked.isEmpty()) {
            throw new BadInputException(Text.of("'{}' describes {} operating states. Name one, such as '{}'.", filter,
                    picked.size(), StateFilter.of(picked.get(0).corner())));
        }
        throw new BadInputException(Text.of("The station has no operating state '{}'.", filter).then(
                Stream.concat(leftOut.stream(), unsolved.stream()).filter(each -> filter.picks(each.corner()))
                        .findFirst().map(each -> each.reason().message()).orElseGet(() -> Text.of("One that it has is "
                                + "'{}'.", StateFilter.of(states.get(states.size() - 1).corner())))));
    }

    /** The pumps that run in no state, and so are not checked. */
    public List<String> idlePumps() {
        Set<String> running = states.stream().flatMap(each -> each.state().station().runningPumps().stream())
                .map(Link::name).collect(Collectors.toSet());
        return states.stream().limit(1).flatMap(each -> each.state().station().links().stream())
                .filter(link -> link.part() instanceof Part.Pump && !running.contains(link.name())).map(Link::name)
                .toList();
    }

    /** The corners that cannot occur, or that the user has ruled out. */
    public List<Missing> leftOut() {
        return List.copyOf(leftOut);
    }

    /** The corners that will occur and have no steady state. */
    public List<Missing> unsolved() {
        return List.copyOf(unsolved);
    }

    /** Why they have none. Of corners with the same fault at the same place, the first speaks for all. */
    public List<Finding> unsolvedFindings() {
        Set<List<Object>> told = new HashSet<>();
        return unsolved.stream().filter(missing -> told.add(List.of(missing.reason().code(),
                missing.reason().subject()))).map(missing -> missing.corner().naming(missing.reason())).toList();
    }

    /** What was not tried because the network is large. */
    public List<Text> notTried() {
        return List.copyOf(notTried);
    }

    /** What the project asks of the station. */
    public Service service() {
        return service;
    }
}
