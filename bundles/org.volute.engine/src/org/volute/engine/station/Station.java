package org.volute.engine.station;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

import org.volute.engine.Configurable;
import org.volute.engine.Inputs;
import org.volute.engine.NoSolutionException;
import org.volute.engine.duty.PressureTarget;
import org.volute.engine.internal.Solving;
import org.volute.engine.result.Result;

/** The installation in one case, as a network. Immutable: the {@code with} methods give changed copies. */
public final class Station {

    /**
     * A control in the drawing. The method acts on the named pumps, or on all if none is named.
     *
     * @param flow the flow to hold, m³/s, unless there is a pressure
     * @param inputs what the project has stored for a method
     */
    public record Control(String name, String method, double flow, Optional<PressureTarget> pressure,
            List<String> pumps, Function<Configurable, Inputs> inputs) {

        public Control {
            pumps = List.copyOf(pumps);
        }
    }

    private final Conditions conditions;
    private final NamedList<Node> nodes;
    private final NamedList<Link> links;
    private final Optional<Control> control;
    private final Result basis;
    private final AtomicReference<Pieces> pieces = new AtomicReference<>();
    private final AtomicReference<List<Link>> runningPumps = new AtomicReference<>();

    /**
     * A station of these elements.
     *
     * @param basis what was given and assumed, and what is doubtful about it
     */
    public Station(Conditions conditions, List<Node> nodes, List<Link> links, Optional<Control> control,
            Result basis) {
        this(conditions, new NamedList<>(nodes, Node::name), new NamedList<>(links, Link::name), control, basis);
    }

    private Station(Conditions conditions, NamedList<Node> nodes, NamedList<Link> links, Optional<Control> control,
            Result basis) {
        this.conditions = conditions;
        this.nodes = nodes;
        this.links = links;
        this.control = control;
        this.basis = basis;
    }

    public Conditions conditions() {
        return conditions;
    }

    public List<Node> nodes() {
        return nodes.items();
    }

    public List<Link> links() {
        return links.items();
    }

    public Node node(String name) {
        return nodes().get(nodeIndex(name));
    }

    public Link link(String name) {
        return links().get(linkIndex(name));
    }

    /** The node's place in {@link #nodes}; an {@link IllegalArgumentException} if there is no such node. */
    public int nodeIndex(String name) {
        return nodes.indexOf(name);
    }

    /** The link's place in {@link #links}; an {@link IllegalArgumentException} if there is no such link. */
    public int linkIndex(String name) {
        return links.indexOf(name);
    }

    public boolean hasNode(String name) {
        return nodes.contains(name);
    }

    public boolean hasLink(String name) {
        return links.contains(name);
    }

    /** The links that are pumps with curves, and run. */
    public List<Link> runningPumps() {
        return runningPumps.updateAndGet(known -> known != null ? known
                : links().stream().filter(link -> link.open() && link.part() instanceof Part.Pump).toList());
    }

    /** The part of the named link, which must be a pump with curves. */
    public Part.Pump pump(String name) {
        return (Part.Pump) link(name).part();
    }

    /** The long section of the named pipe; without a profile of its own, it runs straight from node to node. */
    public Profile profile(String pipe) {
        Link link = link(pipe);
        Part.Pipe part = (Part.Pipe) link.part();
        return part.profile().orElseGet(() -> Profile.straight(part.length(), node(link.from()).elevation(),
                node(link.to()).elevation()));
    }

    /**
     * This station with every pipe cut into pieces of one size and class, and each device along it as a junction.
     * Nodes and links keep their names and places, a pipe's going to its first piece; the pieces keep its chainages.
     */
    public Station inPieces() {
        return pieces().station();
    }

    /** The links of {@link #inPieces} that make up the named pipe, from its start to its end. */
    public List<Link> pieces(String pipe) {
        return List.copyOf(pieces().of(pipe));
    }

    private Pieces pieces() {
        return pieces.updateAndGet(known -> known == null ? new Pieces(this) : known);
    }

    /** Whether there is an air valve, drawn or along a pipe, so that {@link #sealed} may differ from this. */
    public boolean hasAirValves() {
        return inPieces().nodes().stream().anyMatch(Station::isAirValve);
    }

    /** A copy whose air valves let no air in, as when they are blocked or isolated: its crests work as siphons. */
    public Station sealed() {
        return withNodes(nodes().stream().filter(Station::isAirValve)
                .map(node -> ((Node.Junction) node).with(Node.Vent.SEALED)).toList())
                .withLinks(links().stream().map(link -> link.part() instanceof Part.Pipe pipe
                        && pipe.profile().isPresent() ? link.with(pipe.with(pipe.profile().get().sealed())) : link)
                        .toList());
    }

    private static boolean isAirValve(Node node) {
        return node instanceof Node.Junction junction && junction.vent() == Node.Vent.AIR_VALVE;
    }

    /** The control in the drawing. It acts in {@code Engines.operate}, not in {@link #solve}. */
    public Optional<Control> control() {
        return control;
    }

    /** What was given and assumed, and what is doubtful about it. */
    public Result basis() {
        return basis;
    }

    /** A copy in which this node replaces the one of its name, or is added. */
    public Station with(Node node) {
        return new Station(conditions, nodes.with(List.of(node)), links, control, basis);
    }

    /** As {@link #with(Node)}, for many at once. */
    public Station withNodes(Collection<? extends Node> changed) {
        return new Station(conditions, nodes.with(List.copyOf(changed)), links, control, basis);
    }

    /** A copy without the node and the link of this name. No other link may end at that node. */
    public Station without(String name) {
        return new Station(conditions, nodes().stream().filter(node -> !node.name().equals(name)).toList(),
                links().stream().filter(link -> !link.name().equals(name)).toList(), control, basis);
    }

    /** A copy in which this link replaces the one of its name, or is added. */
    public Station with(Link link) {
        return withLinks(List.of(link));
    }

    /** As {@link #with(Link)}, for many at once. */
    public Station withLinks(Collection<Link> changed) {
        return new Station(conditions, nodes, links.with(changed), control, basis);
    }

    /** Whether any pipe is rougher when aged than when new. */
    public boolean hasAgeingPipes() {
        return links().stream().anyMatch(link -> link.part() instanceof Part.Pipe pipe && pipe.ages());
    }

    /** A copy in which all pipes are aged, or all new. */
    public Station withAgedPipes(boolean aged) {
        return withLinks(links().stream().map(link -> link.part() instanceof Part.Pipe pipe
                ? link.with(pipe.aged(aged)) : link).toList());
    }

    /** The wanted name, or that with a number if a node or link has it already. */
    public String unusedName(String wanted) {
        String name = wanted;
        for (int n = 2; hasNode(name) || hasLink(name); n++) {
            name = wanted + " " + n;
        }
        return name;
    }

    /**
     * The steady state. A pump that cannot deliver stands at zero flow.
     *
     * @throws NoSolutionException with the reason, if there is none
     */
    public State solve() {
        return new State(this, Solving.solve(this));
    }
}
