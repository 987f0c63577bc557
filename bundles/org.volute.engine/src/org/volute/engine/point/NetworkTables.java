package org.volute.engine.point;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.PipeFlow;
import org.volute.engine.station.State;
import org.volute.units.Quantity;
import org.volute.units.Terminology;
import org.volute.units.Text;

/** The flow in every link and the head at every node. */
public final class NetworkTables {

    private NetworkTables() {
    }

    public static List<Table> of(State state) {
        List<Table.Row> pipes = new ArrayList<>();
        List<Table.Row> equipment = new ArrayList<>();
        Terminology terms = state.station().conditions().terminology();
        String loss = terms.label("{Head} loss");
        String leaves = terms.label("Leaves the {pipes}");
        boolean estimated = PointWorking.isEstimated(state);
        for (Link link : state.station().links()) {
            if (link.part() instanceof Part.Pipe) {
                pipes.add(marked(pipe(link.name(), state.pipe(link.name()), loss), estimated, Set.of()));
            } else {
                equipment.add(marked(equipment(state, link), estimated, Set.of()));
            }
        }
        return List.of(Table.of(terms.label("{Pipes}"), "link", terms.label("{Pipe}"), pipes),
                Table.of("Equipment", "link", "Name", equipment),
                Table.of("Nodes", "node", "Node", state.station().nodes().stream()
                        .map(node -> marked(node(state, node, leaves), estimated, given(node))).toList()));
    }

    private static Set<String> given(Node node) {
        if (node instanceof Node.Tank) {
            return Set.of("elevation", "head", "pressure");
        }
        return node instanceof Node.Junction junction && junction.emitter().isEmpty() ? Set.of("elevation", "outflow")
                : Set.of("elevation");
    }

    /** What follows from an estimated curve is an estimate too, unless it is given or zero. */
    private static Table.Row marked(Table.Row row, boolean estimated, Set<String> given) {
        return !estimated ? row : Table.Row.of(row.id(), row.values().stream()
                .map(value -> value instanceof Value.Figure figure
                        ? figure.estimatedIf(figure.measure().si() != 0 && !given.contains(figure.name())) : value)
                .toList());
    }

    private static Table.Row pipe(String name, PipeFlow pipe, String lossLabel) {
        return Table.Row.of(name, List.of(Value.of("flow", "Flow", Quantity.FLOW.of(pipe.flow())),
                Value.of("velocity", "Velocity", Quantity.VELOCITY.of(pipe.velocity())),
                Value.of("reynolds", "Re", Quantity.NUMBER.of(pipe.reynolds())),
                Value.of("friction_factor", "λ", Quantity.NUMBER.of(pipe.frictionFactor())),
                Value.of("head_loss", lossLabel, Quantity.HEAD.of(pipe.frictionLoss() + pipe.localLoss())),
                Value.of("start_pressure", "Start pressure", Quantity.PRESSURE.of(pipe.startPressure())),
                Value.of("end_pressure", "End pressure", Quantity.PRESSURE.of(pipe.endPressure()))));
    }

    private static Table.Row equipment(State state, Link link) {
        double flow = state.flow(link.name());
        double loss = flow == 0 ? 0 : state.headDrop(link.name()) * Math.signum(flow);
        boolean isPump = link.part() instanceof Part.Pump || link.part() instanceof Part.PowerPump;
        double differential = link.part() instanceof Part.FlowMeter meter
                ? meter.differential() * flow * flow * state.station().conditions().weight() : Double.NaN;
        State.Status status = state.status(link.name());
        String words = status.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        if (isPump && (status == State.Status.OPEN || status == State.Status.CLOSED)) {
            words = status == State.Status.OPEN ? "running" : "stopped";
        }
        return Table.Row.of(link.name(), List.of(Value.of("flow", "Flow", Quantity.FLOW.of(flow)),
                Value.of("head_loss", state.station().conditions().terminology().label("{Head} loss"),
                        Quantity.HEAD.of(isPump ? Double.NaN : loss)),
                Value.of("differential_pressure", "Differential", Quantity.PRESSURE.of(differential)),
                Value.of("status", "State", Text.plain(words))));
    }

    private static Table.Row node(State state, Node node, String outflowLabel) {
        double outflow = state.outflow(node.name());
        return Table.Row.of(node.name(), List.of(
                Value.of("elevation", "Elevation", Quantity.ELEVATION.of(node.elevation())),
                Value.of("head", "Total head", Quantity.HEAD.of(state.head(node.name()))),
                Value.of("pressure", "Total pressure", Quantity.PRESSURE.of(state.pressure(node.name()))),
                Value.of("outflow", outflowLabel, Quantity.FLOW.of(outflow == 0 ? Double.NaN : outflow))));
    }
}
