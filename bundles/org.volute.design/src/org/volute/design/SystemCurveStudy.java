package org.volute.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.Input;
import org.volute.engine.Job;
import org.volute.engine.NoSolutionException;
import org.volute.engine.Study;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Result;
import org.volute.engine.result.Severity;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.station.Machinery;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.engine.station.SystemCurve;
import org.volute.units.Quantity;
import org.volute.units.Range;
import org.volute.units.Terminology;
import org.volute.units.Text;

/** The head that the installation needs from a group of pumps, in figures, and where the pumps run at its extremes. */
@Component(service = Study.class)
public final class SystemCurveStudy implements Study {

    private static final Input.Elements PUMPS = new Input.Elements("pumps", "Pumps",
            "The pump or group whose system is meant, where there are several.", Input.ElementKind.PUMP, true, false);
    private static final Input.Amount UP_TO = Input.Amount.optional("max-flow", "Up to",
            "The greatest flow in the table. Left empty, it is the end of the pumps' curves.", Quantity.FLOW,
            Range.POSITIVE);
    private static final int ROWS = 10;

    /** The system as drawn, or at one edge of its band. */
    private record Edge(String id, String label, Text circumstance, SystemCurve curve) {
    }

    @Override
    public String id() {
        return "system-curve";
    }

    @Override
    public String title() {
        return "System curve and its band";
    }

    @Override
    public String description() {
        return "Tables the system curve as drawn, and its minimum and maximum over all levels and ages.";
    }

    @Override
    public List<Input> inputs() {
        return List.of(PUMPS, UP_TO);
    }

    @Override
    public boolean suits(Machinery machinery) {
        return true;
    }

    @Override
    public Result run(Job job) {
        Station station = job.station();
        PumpGroup group = PumpGroup.of(station, job.inputs().elements(PUMPS));
        SystemCurve system = new SystemCurve(station, group);
        double last = job.inputs().optionalAmount(UP_TO).orElse(group.lastFlow(station));
        // Refuses, with the solver's reason, a network that takes no forced flow.
        system.head(last / 2);
        List<Edge> edges = new ArrayList<>(List.of(new Edge("drawn", "As drawn", Text.EMPTY, system)));
        Result.Builder result = Result.builder(title()).findings(station.basis().findings());
        if (system.hasBand()) {
            edges.add(0, new Edge("easiest", "Minimum", Text.of("On the minimum system curve:"), system.easiest()));
            edges.add(new Edge("hardest", "Maximum", Text.of("On the maximum system curve:"), system.hardest()));
        }
        List<Table.Row> points = new ArrayList<>();
        List<State> states = new ArrayList<>();
        List<Chart.Plot> plots = plots(station, group, edges, last);
        for (Edge edge : edges) {
            job.progress().report((double) edges.indexOf(edge) / edges.size());
            running(job, group, edge, result).ifPresent(state -> {
                points.add(point(edge, group, state));
                states.add(state);
                plots.add(new Chart.Marker(edge.label(), new Chart.Point(group.flow(state), group.head(state))));
            });
        }
        if (!system.hasBand()) {
            result.paragraph(Text.of("There is no band: give tanks a lowest and highest level, or pipes an aged "
                    + "roughness.").orForFans(Text.of("There is no band: give ducts an aged roughness.")));
        } else if (states.size() == edges.size()) {
            result.paragraph(span(group, states.get(states.size() - 1), states.get(0)));
        }
        station.control()
                .ifPresent(control -> result.note(Text.of("The control {} does not act here.", control.name())));
        return result.add(Chart.of("System of " + group.label(), new Chart.Axis("Flow", Quantity.FLOW, true),
                new Chart.Axis(station.conditions().terminology().head(), Quantity.HEAD, true), plots))
                .add(Table.of("Operating points", "operation", "System", points))
                        .add(table(edges, last, station.conditions().terminology()))
                .note(Text.of("The {head} is from flange to flange. The minimum system curve has new {pipes} and each "
                        + "{tank} at the level that helps the pumps; the maximum has aged pipes and the opposite "
                        + "levels.")
                        .orForFans(Text.of("The pressure is from flange to flange. The minimum system curve has new "
                                + "ducts, the maximum aged ones.")))
                .build();
    }

    private static Text span(PumpGroup group, State hardest, State easiest) {
        boolean estimated = Stream.of(hardest, easiest).anyMatch(state -> isHeadEstimated(group, state));
        return Text.of("The operating point lies between {} at {} on the maximum system curve, and {} at {} on the "
                + "minimum.", Quantity.FLOW.of(group.flow(hardest)), Quantity.HEAD.of(group.head(hardest)),
                Quantity.FLOW.of(group.flow(easiest)), Quantity.HEAD.of(group.head(easiest)))
                .then(estimated ? Text.estimate("That goes by estimated curves.") : Text.EMPTY);
    }

    private static boolean isHeadEstimated(PumpGroup group, State state) {
        return group.names().stream().anyMatch(name -> state.station().pump(name).isHeadEstimated(state.pump(name)));
    }

    private static List<Chart.Plot> plots(Station station, PumpGroup group, List<Edge> edges, double last) {
        List<Chart.Series> lines = edges.stream()
                .map(edge -> Chart.Series.of("System", Chart.Style.SOLID, 0, last, edge.curve()::headIfAny)
                        .as(Chart.Role.SYSTEM)).toList();
        List<Chart.Plot> plots = new ArrayList<>(List.of(
                new Chart.Series(group.label(), Chart.Style.SOLID, group.curve(station))
                        .as(Chart.Role.ofMachines(group.names().size())),
                lines.get(lines.size() / 2)));
        if (lines.size() > 1) {
            plots.add(new Chart.Band("System band", lines.get(0).points(), lines.get(2).points()).around(lines.get(1)));
        }
        return plots;
    }

    /** The pumps running freely on this system, if they deliver; its findings go to the result. */
    private static Optional<State> running(Job job, PumpGroup group, Edge edge, Result.Builder result) {
        Text prefix = edge.circumstance();
        try {
            Station changed = edge.curve().state(group.lastFlow(job.station()) / 2).station();
            State state = changed.withLinks(group.names().stream().map(job.station()::link).toList()).solve();
            job.engines().examine(state).findings().stream()
                    .filter(finding -> prefix.isEmpty() || finding.severity() != Severity.INFO)
                    .forEach(finding -> result.finding(finding.prefixed(prefix)));
            return Optional.of(state).filter(solved -> group.flow(solved) > 0);
        } catch (NoSolutionException none) {
            none.findings().forEach(finding -> result.finding(finding.prefixed(prefix)));
            return Optional.empty();
        }
    }

    private static Table.Row point(Edge edge, PumpGroup group, State state) {
        Station station = state.station();
        boolean head = isHeadEstimated(group, state);
        boolean power = group.names().stream().anyMatch(name -> station.pump(name).isPowerEstimated(state.pump(name)));
        return new Table.Row(edge.id(), edge.label(), List.of(
                Value.of("flow", "Flow", Quantity.FLOW.of(group.flow(state))).estimatedIf(head),
                Value.of("head", station.conditions().terminology().head(), Quantity.HEAD.of(group.head(state)))
                        .estimatedIf(head),
                Value.of("shaft_power", "Shaft power", Quantity.POWER.of(group.shaftPower(state))).estimatedIf(power)));
    }

    private static Table table(List<Edge> edges, double last, Terminology terms) {
        return Table.of(terms.label("{Head} needed"), "system", "Point", IntStream.rangeClosed(0, ROWS).mapToObj(i -> {
            double flow = last * i / ROWS;
            List<Value> values = new ArrayList<>(List.of(Value.of("flow", "Flow", Quantity.FLOW.of(flow))));
            edges.forEach(edge -> values.add(Value.of(edge.id().equals("drawn") ? "head" : edge.id() + "_head",
                    edge.label(), Quantity.HEAD.of(edge.curve().headIfAny(flow)))));
            return Table.Row.of(String.valueOf(i + 1), values);
        }).toList());
    }
}
