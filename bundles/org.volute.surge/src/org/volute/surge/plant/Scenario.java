package org.volute.surge.plant;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.volute.engine.result.Subject;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.surge.moc.Groups;
import org.volute.surge.pump.PumpSet;

/**
 * A steady state, and what then happens to it.
 *
 * @param whole the station as it is drawn
 * @param state of that station in pieces, on which the transient runs
 */
public record Scenario(Station whole, State state, Hardware hardware, Event event) {

    private static final int MOST_LINKS_OF_A_STATION = 100;

    public Station station() {
        return state.station();
    }

    /** The name of the pipe in the drawing of which this is a piece. */
    public String wholeName(String piece) {
        return whole.hasLink(piece) ? piece : whole.links().stream().map(Link::name)
                .filter(pipe -> whole.pieces(pipe).stream().anyMatch(each -> each.name().equals(piece))).findAny()
                .orElse(piece);
    }

    /** What a finding about a node points at: for a device along a pipe, that pipe. */
    public Subject subject(String node) {
        return whole.hasNode(node) ? whole.node(node).subject() : station().links().stream()
                .filter(link -> link.part() instanceof Part.Pipe)
                .filter(link -> link.from().equals(node) || link.to().equals(node))
                .findFirst().map(link -> Subject.link(wholeName(link.name()))).orElse(Subject.PROJECT);
    }

    /** The link that closes; of a pipe, the piece from which the flow leaves. */
    Optional<String> closing() {
        return event.closure().map(closure -> whole.pieces(closure.link()))
                .map(pieces -> pieces.get(state.flow(pieces.get(0).name()) > 0 ? pieces.size() - 1 : 0).name());
    }

    /** Whether a node is in the drawing or is a device, and not just where a pipe is cut. */
    public boolean isNamed(String node) {
        return whole.hasNode(node) || hardware.guards().containsKey(node);
    }

    public Scenario closingIn(double time) {
        return new Scenario(whole, state, hardware, new Event(event.closure().map(closure -> closure.in(time)),
                event.tripped(), event.started(), event.ramp(), event.rampDown()));
    }

    public Scenario with(String node, Guard guard) {
        return new Scenario(whole, state, hardware.with(node, guard), event);
    }

    /** The same with every tank's level held. */
    public Scenario withSteadyLevels() {
        return new Scenario(whole, state, hardware.withoutStorage(), event);
    }

    /** The same with each pump that trips changed. */
    public Scenario withTripped(UnaryOperator<PumpSet> change) {
        Map<String, PumpSet> pumps = new HashMap<>(hardware.pumps());
        event.tripped().forEach(pump -> pumps.put(pump, change.apply(pumps.get(pump))));
        return new Scenario(whole, state, hardware.with(pumps), event);
    }

    /** The links that can pass flow at some time. Others are shut for good, or cut off from every tank. */
    List<Link> links() {
        Map<String, Double> heads = heads();
        return passable().filter(link -> heads.containsKey(link.from()) && heads.containsKey(link.to())).toList();
    }

    /** The pipes that are joined to a node with no pump or tank between. */
    public Set<String> pipesAround(String node) {
        Station station = station();
        List<Link> ways = passable()
                .filter(link -> !(link.part() instanceof Part.Pump || link.part() instanceof Part.PowerPump)).toList();
        Groups sides = new Groups(station.nodes().size());
        ways.stream().filter(link -> !(station.node(link.from()) instanceof Node.Tank
                || station.node(link.to()) instanceof Node.Tank))
                .forEach(link -> sides.join(station.nodeIndex(link.from()), station.nodeIndex(link.to())));
        int side = sides.of(station.nodeIndex(node));
        return ways.stream().filter(link -> link.part() instanceof Part.Pipe && Stream.of(link.from(), link.to())
                .anyMatch(end -> sides.of(station.nodeIndex(end)) == side)).map(link -> wholeName(link.name()))
                .collect(Collectors.toSet());
    }

    private Stream<Link> passable() {
        return station().links().stream().filter(link -> event.started().contains(link.name())
                || link.open() && state.status(link.name()) != State.Status.TANK_LIMIT);
    }

    /** The steady heads. A place that is shut in by check valves and standing pumps takes the lowest head around it. */
    Map<String, Double> heads() {
        Map<String, Double> heads = new HashMap<>();
        station().nodes().stream().filter(node -> !Double.isNaN(state.head(node.name())))
                .forEach(node -> heads.put(node.name(), state.head(node.name())));
        List<Link> unknown = passable().filter(link -> Double.isNaN(state.headDrop(link.name()))).toList();
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Link link : unknown) {
                changed |= lower(heads, link.from(), link.to()) | lower(heads, link.to(), link.from());
            }
        }
        return heads;
    }

    private boolean lower(Map<String, Double> heads, String known, String other) {
        if (!Double.isNaN(state.head(other)) || !heads.containsKey(known)
                || heads.getOrDefault(other, Double.POSITIVE_INFINITY) <= heads.get(known)) {
            return false;
        }
        heads.put(other, heads.get(known));
        return true;
    }

    /** Whether it has no more links than a station with its main, on which more work is spent than on a network. */
    public boolean isOneStation() {
        return station().links().size() <= MOST_LINKS_OF_A_STATION;
    }
}
