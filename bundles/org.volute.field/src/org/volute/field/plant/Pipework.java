package org.volute.field.plant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.volute.engine.NoSolutionException;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.engine.station.SystemCurve;
import org.volute.physics.curve.Curve;

/**
 * What the drawing loses around pumps in parallel, found once by forcing flows through it, so that no row of a long log
 * needs a solve. A pump's own branch loses as the square of its flow; the common part follows a table.
 */
public final class Pipework {

    private static final int STEPS = 24;
    /** The table reaches to this share of the flow at the ends of all curves. */
    private static final double REACH = 1.5;
    /** A node gives or takes the whole flow if it is within this share of it. */
    private static final double WHOLE = 1e-3;

    private final Station station;
    private final List<String> pumps;
    private final double usualFlow;
    private final State usual;
    private final Optional<Node.Tank> sump;
    private final Optional<Node> delivery;
    private final String suctionHeader;
    private final String deliveryHeader;
    private final double staticHead;
    /** Against the square of the flow. */
    private final Curve commonLoss;

    private Pipework(Station station, PumpGroup group) {
        this.station = station;
        pumps = group.names();
        double last = group.lastFlow(station);
        usualFlow = last / 2;
        usual = forced(station, usualFlow);
        sump = carrying(-usualFlow).filter(Node.Tank.class::isInstance).map(Node.Tank.class::cast);
        delivery = carrying(usualFlow).filter(node -> node instanceof Node.Tank || node instanceof Node.Jet);
        suctionHeader = group.suctionHeader().orElseThrow(Pipework::noCommonEnds);
        deliveryHeader = group.dischargeHeader().map(PumpGroup.Header::node).or(() -> delivery.map(Node::name))
                .orElseThrow(Pipework::noCommonEnds);
        staticHead = betweenHeaders(forced(station, SystemCurve.TRICKLE * last));
        List<Curve.Point> losses = new ArrayList<>(List.of(new Curve.Point(0, 0)));
        for (int step = 1; step <= STEPS; step++) {
            double flow = REACH * last * Math.pow((double) step / STEPS, 2);
            losses.add(new Curve.Point(flow * flow, betweenHeaders(forced(station, flow)) - staticHead));
        }
        commonLoss = Curve.linear(losses);
    }

    /** Empty without a drawing, and unless the pumps work in parallel between common ends. */
    public static Optional<Pipework> of(Plant plant) {
        if (!plant.isDrawn()) {
            return Optional.empty();
        }
        try {
            PumpGroup group = PumpGroup.of(plant.station(), plant.pumps());
            return group.lastStage().size() < group.names().size() ? Optional.empty()
                    : Optional.of(new Pipework(alone(plant.station(), plant.pumps()), group));
        } catch (NoSolutionException | IllegalArgumentException none) {
            return Optional.empty();
        }
    }

    /** The station without the pumps that stand beside these, and with tanks that neither run empty nor full. */
    public static Station alone(Station station, List<String> pumps) {
        Station held = station.withNodes(station.nodes().stream().filter(Node.Tank.class::isInstance)
                .map(Node.Tank.class::cast).map(tank -> tank.heldAt(tank.levels().now())).toList());
        List<String> beside = PumpGroup.all(held).stream().map(PumpGroup::names)
                .filter(names -> !Collections.disjoint(names, pumps)).flatMap(List::stream).toList();
        return held.withLinks(beside.stream().filter(name -> !pumps.contains(name))
                .map(name -> held.link(name).withOpen(false)).toList());
    }

    /** Whether all the flow goes from one tank to one other or to one open end, and so follows one system curve. */
    public boolean hasOneRoute() {
        return sump.isPresent() && delivery.isPresent();
    }

    public Optional<Node.Tank> sump() {
        return sump;
    }

    public Optional<Node> delivery() {
        return delivery;
    }

    String suctionHeader() {
        return suctionHeader;
    }

    String deliveryHeader() {
        return deliveryHeader;
    }

    /** At the drawn levels, m. */
    public double staticHead() {
        return staticHead;
    }

    /** Of all that the pumps share, m. */
    public double commonLoss(double totalFlow) {
        return commonLoss.value(totalFlow * totalFlow);
    }

    /** From the sump to the suction header, s²/m⁵. */
    double commonSuctionResistance() {
        return sump.map(tank -> (usual.head(tank.name()) - usual.head(suctionHeader)) / (usualFlow * usualFlow))
                .orElse(Double.NaN);
    }

    /** From the suction header to the pump, s²/m⁵. */
    double suctionResistance(String pump) {
        return branchResistance(suctionHeader, station.link(pump).from());
    }

    /** From the pump to the delivery header, s²/m⁵. */
    double deliveryResistance(String pump) {
        return branchResistance(station.link(pump).to(), deliveryHeader);
    }

    /** The links behind the pumps that carry all their flow, the one that loses most first. */
    public List<Link> commonMain() {
        Set<String> reached = new HashSet<>(Set.of(deliveryHeader));
        List<Link> carrying = station.links().stream().filter(link -> !pumps.contains(link.name())
                && Math.abs(Math.abs(usual.flow(link.name())) - usualFlow) < WHOLE * usualFlow).toList();
        List<Link> main = new ArrayList<>();
        boolean grown = true;
        while (grown) {
            grown = false;
            for (Link link : station.links()) {
                double flow = usual.flow(link.name());
                String start = flow > 0 ? link.from() : link.to();
                grown |= Math.abs(flow) > WHOLE * usualFlow && !pumps.contains(link.name()) && reached.contains(start)
                        && reached.add(link.opposite(start));
            }
        }
        carrying.stream().filter(link -> reached.contains(link.from()) && reached.contains(link.to()))
                .sorted(Comparator.comparingDouble(link -> -Math.abs(usual.headDrop(link.name())))).forEach(main::add);
        return main;
    }

    /** The head from header to header, m, that a changed station needs for this flow. */
    public double headOf(Station changed, double totalFlow) {
        return betweenHeaders(forced(alone(changed, pumps), totalFlow));
    }

    private static IllegalArgumentException noCommonEnds() {
        return new IllegalArgumentException("The pumps have no common ends.");
    }

    private double branchResistance(String from, String to) {
        return (usual.head(from) - usual.head(to)) / Math.pow(usualFlow / pumps.size(), 2);
    }

    private double betweenHeaders(State state) {
        return state.head(deliveryHeader) - state.head(suctionHeader);
    }

    private State forced(Station in, double totalFlow) {
        return in.withLinks(pumps.stream().map(name -> in.link(name)
                .with(new Part.ImposedFlow(totalFlow / pumps.size()))).toList()).solve();
    }

    private Optional<Node> carrying(double outflow) {
        return station.nodes().stream()
                .filter(node -> Math.abs(usual.outflow(node.name()) - outflow) < WHOLE * usualFlow).findFirst();
    }
}
