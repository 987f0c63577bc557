package org.volute.selection.plant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.volute.engine.NoSolutionException;
import org.volute.engine.Refusal;
import org.volute.engine.envelope.Corner;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.ToleranceEdge;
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

    private SystemSurvey() {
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
    static List<SystemLine> governing(TrialInstallation trial, SystemLine drawn, double flow) {
        Map<Arrangement, List<Probe>> byArrangement = Envelope.corners(trial.project(), drawn.corner().caseName())
                .stream().flatMap(corner -> probe(trial, corner, flow / drawn.running().parallel()).stream())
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
                .flatMap(corner -> line(trial, corner, flow).stream()).toList();
    }

    /** Empty where none of the pumps runs, or their flow has no way. */
    private static Optional<Probe> probe(TrialInstallation trial, Corner corner, double rowFlow) {
        Station station = trial.station(corner);
        try {
            return trial.group(station).map(group -> {
                Arrangement running = ReplacedPumps.arrangement(group);
                SystemCurve system = new SystemCurve(station, group);
                double flow = rowFlow * running.parallel();
                return new Probe(corner, running, system.head(flow), leastNpsh(system.state(flow), station, group));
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
    static Optional<SystemLine> line(TrialInstallation trial, Corner corner, double flow) {
        Station station = trial.station(corner);
        return trial.group(station).map(group -> {
            SystemCurve system = new SystemCurve(station, group);
            List<Curve.Point> heads = new ArrayList<>();
            List<Curve.Point> suction = new ArrayList<>();
            for (double share : SHARES) {
                double head = share == 1 ? system.head(flow) : system.headIfAny(share * flow);
                if (Double.isFinite(head)) {
                    State state = system.state(share * flow);
                    heads.add(new Curve.Point(share * flow, head));
                    suction.add(new Curve.Point(share * flow, leastNpsh(state, station, group)));
                }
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
}
