package org.volute.selection.plant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.NoSolutionException;
import org.volute.engine.Refusal;
import org.volute.engine.envelope.Corner;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.ToleranceEdge;
import org.volute.engine.station.Link;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.engine.station.SystemCurve;
import org.volute.physics.curve.Curve;
import org.volute.selection.search.Arrangement;
import org.volute.selection.search.SystemLine;
import org.volute.units.Text;

/** Tabulates what a drawing asks of its pumps in each state, by solving it with flows forced through them. */
final class SystemSurvey {

    /** Of the wanted flow. They are too few for the curve through them to be smoothed. */
    private static final double[] SHARES = {0, 0.2, 0.4, 0.7, 1, 1.3, 1.7, 2.2, 3, 4, 6};

    /** Heads that differ by less than this, m, are the same. */
    private static final double SAME = 1e-3;

    private final TrialInstallation trial;
    private final double flow;
    /** How pumps work together follows from which of them run, so one case finds it once for each set. */
    private final Map<List<String>, Optional<PumpGroup>> groups = new HashMap<>();

    /** For one case, and the wanted flow, m³/s. */
    SystemSurvey(TrialInstallation trial, double flow) {
        this.trial = trial;
        this.flow = flow;
    }

    private Optional<PumpGroup> group(Station station) {
        return groups.computeIfAbsent(station.runningPumps().stream().map(Link::name).toList(),
                running -> trial.group(station));
    }

    /** The head that a corner needs, and the NPSH that it leaves, at one flow. */
    private record Probe(Corner corner, Arrangement running, double head, double npsh) {

        /** Whether a pump has no more flow here than there, and no less NPSH. */
        boolean isKinderThan(Probe other) {
            return head >= other.head - SAME && npsh >= other.npsh - SAME;
        }
    }

    /**
     * The lines of those further corners of a case that can govern. For each number of pumps they are the one that
     * needs most head, with the weakest pumps, and those that need least or leave least NPSH, with the strongest.
     *
     * @param drawn the line of the case as it is drawn
     */
    List<SystemLine> governing(SystemLine drawn) {
        Map<Arrangement, List<Probe>> byArrangement = probes(drawn).stream()
                .filter(probe -> probe.running().series() == drawn.running().series())
                .collect(Collectors.groupingBy(Probe::running, LinkedHashMap::new,
                        Collectors.toCollection(ArrayList::new)));
        Set<Corner> corners = new LinkedHashSet<>();
        for (List<Probe> probes : byArrangement.values()) {
            corners.add(probes.stream().max(Comparator.<Probe>comparingDouble(probe -> (float) probe.head())
                    .thenComparing(probe -> probe.corner().isAt(ToleranceEdge.Side.LOW))).orElseThrow().corner());
            probes.sort(Comparator.comparing(probe -> !probe.corner().isAt(ToleranceEdge.Side.HIGH)));
            List<Probe> harshest = new ArrayList<>();
            for (Probe probe : probes) {
                if (harshest.stream().noneMatch(probe::isKinderThan)) {
                    harshest.removeIf(other -> other.isKinderThan(probe));
                    harshest.add(probe);
                }
            }
            harshest.forEach(probe -> corners.add(probe.corner()));
        }
        return corners.stream().filter(corner -> !corner.isDrawn())
                .flatMap(corner -> line(corner).stream()).toList();
    }

    /**
     * A set of pumps that meets the same system as an earlier one, at its first and at its last levels and pipes, has
     * twins of that one's branches. Its other corners are not solved.
     */
    private List<Probe> probes(SystemLine drawn) {
        double rowFlow = flow / drawn.running().parallel();
        List<Probe> probes = new ArrayList<>();
        List<List<Probe>> known = new ArrayList<>();
        for (List<Corner> corners : Envelope.corners(trial.project(), drawn.corner().caseName()).stream()
                .collect(Collectors.groupingBy(Corner::pumps, LinkedHashMap::new, Collectors.toList())).values()) {
            List<Corner> ends = Stream.of(corners.get(0), corners.get(corners.size() - 1)).distinct().toList();
            List<Probe> atEnds = ends.stream().flatMap(corner -> probe(corner, rowFlow).stream()).toList();
            if (atEnds.size() < ends.size() || known.stream().noneMatch(other -> areTwins(atEnds, other))) {
                known.add(atEnds);
                corners.forEach(corner -> atEnds.stream().filter(probe -> probe.corner().equals(corner)).findAny()
                        .or(() -> probe(corner, rowFlow)).ifPresent(probes::add));
            }
        }
        return probes;
    }

    private static boolean areTwins(List<Probe> one, List<Probe> other) {
        return one.size() == other.size() && IntStream.range(0, one.size()).allMatch(
                i -> one.get(i).running().equals(other.get(i).running()) && one.get(i).isKinderThan(other.get(i))
                        && other.get(i).isKinderThan(one.get(i)));
    }

    /** Empty where none of the pumps runs, or their flow has no way. */
    private Optional<Probe> probe(Corner corner, double rowFlow) {
        Station station = trial.station(corner);
        try {
            return group(station).map(group -> {
                Arrangement running = ReplacedPumps.arrangement(group);
                SystemCurve system = new SystemCurve(station, group);
                State state = system.state(rowFlow * running.parallel());
                return new Probe(corner, running, system.headIn(state), leastNpsh(state, station, group));
            }).filter(probe -> Double.isFinite(probe.head()));
        } catch (NoSolutionException none) {
            return Optional.empty();
        }
    }

    private static double leastNpsh(State state, Station station, PumpGroup group) {
        return group.names().stream().mapToDouble(
                name -> state.npshAt(station.link(name).from(), station.pump(name).elevation())).min().orElseThrow();
    }

    /**
     * The line of one corner; empty if none of the pumps runs in it.
     *
     * @throws Refusal if it cannot be solved, or cannot take the wanted flow
     */
    Optional<SystemLine> line(Corner corner) {
        Station station = trial.station(corner);
        return group(station).map(group -> {
            SystemCurve system = new SystemCurve(station, group);
            List<Curve.Point> heads = new ArrayList<>();
            List<Curve.Point> suction = new ArrayList<>();
            for (double share : SHARES) {
                Optional<State> solved = share == 1 ? Optional.of(system.state(flow)) : ifAny(system, share * flow);
                solved.filter(state -> Double.isFinite(system.headIn(state))).ifPresent(state -> {
                    heads.add(new Curve.Point(share * flow, system.headIn(state)));
                    suction.add(new Curve.Point(share * flow, leastNpsh(state, station, group)));
                });
            }
            if (heads.size() < 2 || heads.stream().noneMatch(point -> point.x() == flow)) {
                throw new NoSolutionException(Text.of("The system sets the flow of {} itself, so it has no curve to "
                        + "choose against. Give the head (--head).", group.label()));
            }
            return new SystemLine(corner, ReplacedPumps.arrangement(group), station.conditions(),
                    Curve.smooth(heads)::value,
                    Curve.smooth(suction)::value);
        });
    }

    private static Optional<State> ifAny(SystemCurve system, double flow) {
        try {
            return Optional.of(system.state(flow));
        } catch (NoSolutionException none) {
            return Optional.empty();
        }
    }
}
