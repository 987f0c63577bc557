package org.volute.engine.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.PipeFlow;
import org.volute.engine.station.PressureLine;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** Places that have no head, or a pressure at which the solution cannot hold. */
final class NodeFindings {

    private static final int MOST_PLACES = 10;
    /** Pa. A boiling tank's own outlet is at vapour pressure but for rounding. */
    private static final double ROUNDING = 1e-3;
    /** m. */
    private static final double SAME_HEAD = 1e-6;

    /** A place and its absolute pressure. */
    private record Place(Subject subject, Text name, double pressure) {
    }

    private NodeFindings() {
    }

    static List<Finding> of(State state) {
        List<Finding> findings = new ArrayList<>(boiling(state));
        List<Node> cutOff = drawn(state, node -> Double.isNaN(state.head(node.name())));
        if (!cutOff.isEmpty()) {
            findings.add(Finding.warning("cut-off", cutOff.get(0).subject(), Text.of("No open way leads from {} to "
                    + "a {tank}. Nothing flows there, and the pressure is not determined.", names(cutOff))));
        }
        List<Node> starved = drawn(state, node -> node instanceof Node.Junction junction && junction.demand() > 0
                && state.outflow(node.name()) > 0 && state.pressure(node.name()) < -ROUNDING);
        if (!starved.isEmpty()) {
            findings.add(Finding.warning("negative-pressure", starved.get(0).subject(), Text.of("The demand at {} is "
                    + "drawn below atmospheric pressure, which no outlet can do. Raise the supply's {head}.",
                    names(starved))));
        }
        return findings;
    }

    private static List<Finding> boiling(State state) {
        Conditions conditions = state.station().conditions();
        double vapour = conditions.fluid().vapourPressure();
        List<Finding> tanks = state.station().nodes().stream().filter(node -> node instanceof Node.Tank tank
                && tank.pressure() + conditions.airPressure() < vapour - ROUNDING)
                .map(tank -> boilingTank((Node.Tank) tank, conditions)).limit(MOST_PLACES).toList();
        if (!tanks.isEmpty()) {
            return tanks;
        }
        List<Place> places = places(state).filter(place -> place.pressure() < vapour - ROUNDING)
                .sorted(Comparator.comparingDouble(Place::pressure)).toList();
        List<Finding> findings = new ArrayList<>();
        for (Place place : places.subList(0, Math.min(places.size(), MOST_PLACES))) {
            findings.add(Finding.error("vapour-pressure", place.subject(), Text.of("The pressure at {} would be {} "
                    + "absolute, below the vapour pressure of {}. The liquid boils there and these flows will not be "
                    + "reached. Lower that place by {}, or raise the pressure.", place.name(),
                    Quantity.PRESSURE.of(place.pressure()), Quantity.PRESSURE.of(vapour),
                    Quantity.HEAD.of((vapour - place.pressure()) / conditions.weight()))));
        }
        if (places.size() > MOST_PLACES) {
            findings.add(Finding.error("vapour-pressure", Subject.PROJECT, Text.of(
                    "At {} more places the pressure is below the vapour pressure.", places.size() - MOST_PLACES)));
        }
        return findings;
    }

    private static Finding boilingTank(Node.Tank tank, Conditions conditions) {
        double vapour = conditions.fluid().vapourPressure();
        return Finding.error("vapour-pressure", tank.subject(), Text.of(tank.pressure() == 0
                ? "{} is an open tank, and boils at any height: the vapour pressure of {} is above the {} on its "
                        + "surface. Close it and hold at least {} gauge, or cool the liquid."
                : "{} boils at any height: the vapour pressure of {} is above the {} on its surface. Hold at least "
                        + "{} gauge there, or cool the liquid.", tank.name(), Quantity.PRESSURE.of(vapour),
                Quantity.PRESSURE.of(tank.pressure() + conditions.airPressure()),
                Quantity.PRESSURE.of(vapour - conditions.airPressure())));
    }

    /** The nodes that boil, the worst point of each profile, and the inlet of each pump that stands above its node. */
    private static Stream<Place> places(State state) {
        Station station = state.station();
        Conditions conditions = station.conditions();
        double[] lowest = lowestPressures(state);
        List<Double> trapped = headsBehindSeats(state);
        Stream<Place> nodes = IntStream.range(0, lowest.length)
                .filter(i -> lowest[i] + conditions.airPressure() < conditions.fluid().vapourPressure())
                .filter(i -> trapped.stream().noneMatch(head ->
                        Math.abs(state.head(station.nodes().get(i).name()) - head) < SAME_HEAD))
                .mapToObj(i -> new Place(station.nodes().get(i).subject(), Text.plain(station.nodes().get(i).name()),
                        lowest[i] + conditions.airPressure()));
        Stream<Place> inlets = station.runningPumps().stream()
                .filter(pump -> station.pump(pump.name()).elevation() > station.node(pump.from()).elevation())
                .map(pump -> new Place(pump.subject(), Text.of("the inlet of {}", pump.name()),
                        state.npshAvailable(pump.name()) * conditions.weight() + conditions.fluid().vapourPressure()));
        Stream<Place> profiles = station.links().stream()
                .filter(link -> link.part() instanceof Part.Pipe pipe && pipe.profile().isPresent()).map(link -> {
                    PressureLine.Point point = state.along(link.name()).lowestPressure();
                    return new Place(link.subject(), Wording.place(link, point.chainage()),
                            point.pressure() + conditions.airPressure());
                });
        return Stream.of(nodes, inlets, profiles).flatMap(places -> places);
    }

    /** A dead end behind a relief valve is given the head at which that would just open, which says nothing of it. */
    private static List<Double> headsBehindSeats(State state) {
        return state.station().links().stream().filter(link -> link.part() instanceof Part.ReliefValve valve
                && state.flow(link.name()) == 0
                && Math.abs(state.headDrop(link.name()) - valve.curve().opening()) < SAME_HEAD)
                .map(link -> state.head(link.to())).toList();
    }

    /** For each node, the least static gauge pressure there or in a pipe's end at it. */
    private static double[] lowestPressures(State state) {
        Station station = state.station();
        double[] lowest = station.nodes().stream().mapToDouble(node -> state.pressure(node.name())).toArray();
        for (Link link : station.links()) {
            if (link.part() instanceof Part.Pipe part && part.profile().isEmpty()
                    && station.conditions().velocityHeads()) {
                PipeFlow pipe = state.pipe(link.name());
                int from = station.nodeIndex(link.from());
                int to = station.nodeIndex(link.to());
                lowest[from] = Math.min(lowest[from], pipe.startPressure());
                lowest[to] = Math.min(lowest[to], pipe.endPressure());
            }
        }
        return lowest;
    }

    private static List<Node> drawn(State state, Predicate<Node> test) {
        return state.station().nodes().stream().filter(node -> !(node instanceof Node.Flange)).filter(test).toList();
    }

    private static String names(List<Node> nodes) {
        return Wording.list(nodes.stream().map(Node::name).toList());
    }
}
