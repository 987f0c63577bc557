package org.volute.cavitation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.Check;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Verdict;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.PipeFlow;
import org.volute.engine.station.PressureLine;
import org.volute.engine.station.Profile;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** Cavitation away from the pumps: at valves that throttle hard, and at high points under vacuum. */
@Component(service = Check.class)
public final class LineCavitationCheck implements Check {

    private static final String CHECK = "Valves and high points";
    /** A high point should keep this head, m, above the vapour pressure. */
    private static final double RESERVE = 2;
    /** A smaller drop or vacuum than this head, m, is none. */
    private static final double NEGLIGIBLE = 0.1;

    /** A summit, and the least static gauge pressure there, Pa. */
    private record HighPoint(Subject subject, Text name, double pressure) {
    }

    /** A pipe at the node with this index. */
    private record PipeEnd(Link pipe, int node) {
    }

    @Override
    public String id() {
        return "line-cavitation";
    }

    @Override
    public String title() {
        return "Cavitation at valves and high points";
    }

    @Override
    public int order() {
        return 150;
    }

    @Override
    public Result examine(State state) {
        Result.Builder result = Result.builder(title());
        if (state.station().conditions().isGas()) {
            return result.build();
        }
        boolean valves = false;
        for (Link link : state.station().links()) {
            // An imposed flow that loses head stands for a valve that a control method has set.
            if (link.part() instanceof Part.Valve || link.part() instanceof Part.Regulator
                    || link.part() instanceof Part.ImposedFlow) {
                valves = true;
                valve(state, link).ifPresent(result::finding);
            }
        }
        List<HighPoint> highPoints = summitsAlongPipes(state);
        highPoints(state).forEach((node, pressure) -> highPoints.add(new HighPoint(state.station().node(node).subject(),
                Text.plain(node), pressure)));
        highPoints.forEach(point -> highPoint(state, point).ifPresent(result::finding));
        Conditions conditions = state.station().conditions();
        if (highPoints.stream().map(HighPoint::pressure)
                .anyMatch(pressure -> pressure + conditions.airPressure() < conditions.fluid().vapourPressure())) {
            result.add(new Verdict(CHECK, Verdict.Level.FAILED, Text.of("A high point is below vapour pressure.")));
        } else if (valves || !highPoints.isEmpty()) {
            result.add(Verdict.of(CHECK, result.build().findings(), (valves
                    ? Text.of("No valve drops over {} of its inlet's head above vapour pressure.",
                            Quantity.FRACTION.of(conditions.limits().valveDropShare()))
                    : Text.EMPTY).then(highPoints.isEmpty() ? Text.EMPTY
                            : Text.of("High points keep {} above vapour pressure.", Quantity.HEAD.of(RESERVE)))));
        }
        return result.build();
    }

    /** The share of the inlet's pressure above vapour pressure that the valve takes: x = Δp/(p₁ − p_v). */
    private static Optional<Finding> valve(State state, Link link) {
        double flow = state.flow(link.name());
        double drop = state.headDrop(link.name()) * Math.signum(flow);
        String inlet = flow > 0 ? link.from() : link.to();
        double aboveVapour = state.npshAt(inlet, state.station().node(inlet).elevation());
        double limit = state.station().conditions().limits().valveDropShare();
        if (!(drop > NEGLIGIBLE && aboveVapour > 0 && drop > limit * aboveVapour)) {
            return Optional.empty();
        }
        return Optional.of(Finding.warning("valve-cavitation", link.subject(), Text.of("{} drops {}, which is {} of "
                + "its inlet's head above vapour pressure; from about {} a valve cavitates. Split the drop between "
                + "two valves, place it lower, or choose an anti-cavitation trim.", link.name(),
                Quantity.HEAD.of(drop), Quantity.FRACTION.of(drop / aboveVapour), Quantity.FRACTION.of(limit))));
    }

    /** Of each profile, the point of least pressure among those that are higher than one neighbour or both. */
    private static List<HighPoint> summitsAlongPipes(State state) {
        List<HighPoint> summits = new ArrayList<>();
        for (Link link : state.station().links()) {
            if (link.part() instanceof Part.Pipe pipe && pipe.profile().isPresent()) {
                List<PressureLine.Point> points = state.along(link.name()).points();
                IntStream.range(1, points.size() - 1).filter(i -> points.get(i).elevation()
                        > Math.min(points.get(i - 1).elevation(), points.get(i + 1).elevation()))
                        .mapToObj(points::get).min(Comparator.comparingDouble(PressureLine.Point::pressure))
                        .ifPresent(point -> summits.add(new HighPoint(link.subject(),
                                Wording.place(link, point.chainage()), point.pressure())));
            }
        }
        return summits;
    }

    /** The height of the pipe or equipment next to a node. */
    private static double beside(Station station, Link link, String node) {
        if (link.part() instanceof Part.Pipe pipe && pipe.profile().filter(Profile::isSurveyed).isPresent()) {
            List<Profile.Point> points = pipe.profile().get().points();
            return points.get(node.equals(link.from()) ? 1 : points.size() - 2).elevation();
        }
        return station.node(link.opposite(node)).elevation();
    }

    /** The junctions with no higher neighbour and a lower one, with the least static pressure at each. */
    private static Map<String, Double> highPoints(State state) {
        Station station = state.station();
        boolean[] overlooked = new boolean[station.nodes().size()];
        List<PipeEnd> upperEnds = new ArrayList<>();
        for (Link link : station.links()) {
            for (String end : List.of(link.from(), link.to())) {
                int index = station.nodeIndex(end);
                Node node = station.nodes().get(index);
                double rise = node.elevation() - beside(station, link, end);
                overlooked[index] |= rise < 0;
                if (rise > 0 && node instanceof Node.Junction && link.part() instanceof Part.Pipe) {
                    upperEnds.add(new PipeEnd(link, index));
                }
            }
        }
        Map<String, Double> lowestPressure = new LinkedHashMap<>();
        for (PipeEnd end : upperEnds) {
            if (!overlooked[end.node()]) {
                String node = station.nodes().get(end.node()).name();
                PipeFlow pipe = state.pipe(end.pipe().name());
                lowestPressure.merge(node, node.equals(end.pipe().from()) ? pipe.startPressure() : pipe.endPressure(),
                        Math::min);
            }
        }
        // Before a pump, and no higher than it, the cavitation check has the say.
        SuctionTanks sources = new SuctionTanks(state);
        for (Link pump : station.runningPumps()) {
            double height = station.node(pump.from()).elevation();
            sources.upstream(pump).stream().filter(node -> node.elevation() <= height).map(Node::name)
                    .forEach(lowestPressure::remove);
        }
        return lowestPressure;
    }

    /** Below the vapour pressure itself the solution is in error, which is reported whatever is installed. */
    private static Optional<Finding> highPoint(State state, HighPoint point) {
        double pressure = point.pressure();
        Conditions conditions = state.station().conditions();
        double aboveVapour = (pressure + conditions.airPressure() - conditions.fluid().vapourPressure())
                / conditions.weight();
        if (aboveVapour >= 0 && aboveVapour < RESERVE) {
            return Optional.of(Finding.warning("high-point", point.subject(), Text.of("The high point {} is only {} "
                    + "above vapour pressure, and the column may part there. Lower it, or throttle behind it.",
                    point.name(), Quantity.HEAD.of(aboveVapour))));
        }
        return aboveVapour > 0 && pressure < -NEGLIGIBLE * conditions.weight()
                ? Optional.of(Finding.info("high-point", point.subject(), Text.of("The high point {} is under a vacuum "
                        + "of {}. It works as a siphon, which has to be primed and kept free of air.", point.name(),
                        Quantity.PRESSURE.of(-pressure))))
                : Optional.empty();
    }
}
