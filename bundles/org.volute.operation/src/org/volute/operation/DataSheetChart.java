package org.volute.operation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.volute.engine.NoSolutionException;
import org.volute.engine.result.Chart;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Limits;
import org.volute.engine.station.Part;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.engine.station.SystemCurve;
import org.volute.physics.curve.PumpPoint;
import org.volute.units.Quantity;
import org.volute.units.Terminology;

/** One group's chart: head, efficiency, power and NPSH against flow. */
final class DataSheetChart {

    /** A band that is nowhere wider than this share of the head would hide behind the system's line. */
    private static final double LEAST_BAND = 0.01;
    /** The curve of more pumps ends this far beyond their flow, which leaves room for the curves of one. */
    private static final double BEYOND = 1.15;
    private static final double SAME_POINT = 1e-4;

    private final Station station;
    private final PumpGroup group;
    private final Optional<State> state;
    private final Map<String, State> otherCases;
    private final List<PumpCounts.Count> counts;
    private final SystemCurve system;
    private final Terminology terms;
    /** The group's pumps, with those that have the same curves and speed together. */
    private final Collection<List<String>> kinds;

    DataSheetChart(Station station, PumpGroup group, Optional<State> state, Map<String, State> otherCases) {
        this.otherCases = otherCases;
        this.station = station;
        this.group = group;
        this.state = state;
        this.counts = state.isPresent() ? PumpCounts.otherThan(group, station) : List.of();
        this.terms = station.conditions().terminology();
        this.system = new SystemCurve(station, group);
        this.kinds = group.names().stream().collect(Collectors.groupingBy(
                name -> List.of(station.pump(name).model(), station.pump(name).speedRatio()), LinkedHashMap::new,
                Collectors.toList())).values();
    }

    Chart chart() {
        List<Chart.Panel> panels = new ArrayList<>(List.of(panel(terms.head(), Quantity.HEAD, 5, heads())));
        // An efficiency that is only assumed makes no curve.
        if (group.names().stream().map(name -> station.pump(name).curves())
                .allMatch(curves -> curves.shaftPowerCurve().or(curves::efficiencyCurve).isPresent())) {
            panels.add(panel("Efficiency", Quantity.FRACTION, 2, each(PumpPoint::efficiency)));
            panels.add(panel("Shaft power", Quantity.POWER, 2, each(PumpPoint::shaftPower)));
        }
        if (!station.conditions().isGas()) {
            panels.add(panel("NPSH", Quantity.HEAD, 2, npsh()));
        }
        panels.removeIf(panel -> panel.plots().isEmpty());
        String models = group.names().stream().map(name -> station.pump(name).model().name()).distinct()
                .collect(Collectors.joining(", "));
        return new Chart(terms.label(group.names().size() == 1 ? "{Pump} {} ({})" : "{Pumps} {} ({})", group.label(),
                models),
                new Chart.Axis("Flow", Quantity.FLOW, true), panels,
                kinds.size() == 1 ? preferred(station.pump(group.names().get(0))) : List.of());
    }

    private static Chart.Panel panel(String label, Quantity quantity, int weight, List<Chart.Plot> plots) {
        return new Chart.Panel(new Chart.Axis(label, quantity, true), weight, plots);
    }

    private List<Chart.Plot> heads() {
        List<Chart.Plot> plots = each(point -> OptionalDouble.of(point.head()));
        if (group.names().size() > 1) {
            plots.add(new Chart.Series(group.label(), Chart.Style.SOLID, group.curve(station)).as(Chart.Role.COMBINED));
        } else {
            plots.removeIf(Chart.Marker.class::isInstance);
        }
        staticPressure().ifPresent(plots::add);
        double highest = plots.stream().filter(Chart.Series.class::isInstance)
                .flatMap(plot -> ((Chart.Series) plot).points().stream()).mapToDouble(Chart.Point::y)
                .filter(Double::isFinite).max().orElse(0);
        double last = DoubleStream.concat(DoubleStream.of(group.lastFlow(station), state.map(group::flow).orElse(0.0)),
                counts.stream().mapToDouble(count -> BEYOND * count.point().x())).max().orElseThrow();
        counts.stream().filter(count -> count.size() > 1).forEach(count -> plots.add(new Chart.Series(
                count.pumps().label(), Chart.Style.DASHED, count.pumps().curve(count.state().station()).stream()
                        .filter(point -> point.x() <= last).toList()).as(Chart.Role.COMBINED)));
        List<Chart.Point> line = system.line(last, highest);
        if (line.stream().anyMatch(point -> Double.isFinite(point.y()))) {
            Chart.Series asDrawn = new Chart.Series("System", Chart.Style.SOLID, line).as(Chart.Role.SYSTEM);
            plots.add(asDrawn);
            band(line).ifPresent(band -> plots.add(band.around(asDrawn)));
        }
        state.filter(solved -> group.flow(solved) > 0).ifPresent(solved -> plots.add(
                new Chart.Marker("Operating point", new Chart.Point(group.flow(solved), group.head(solved)))));
        counts.forEach(count -> plots.add(new Chart.Marker(count.size() == 1
                ? terms.label("{} alone", count.pumps().label()) : terms.label("{} {pumps}", count.size()),
                count.point())));
        otherCases.forEach((name, solved) -> together(solved).filter(point -> !isOperatingPoint(point))
                .ifPresent(point -> plots.add(new Chart.Marker(name, point))));
        return plots;
    }

    /** A case that changes nothing for the pumps needs no point of its own. */
    private boolean isOperatingPoint(Chart.Point point) {
        return state.filter(solved -> Math.abs(point.x() - group.flow(solved)) <= SAME_POINT * point.x()
                && Math.abs(point.y() - group.head(solved)) <= SAME_POINT * Math.abs(point.y())).isPresent();
    }

    /** Whether the chart also shows fewer or more pumps than the group's. */
    boolean hasOtherCounts() {
        return !counts.isEmpty();
    }

    /** That of a single fan whose outlet is known, as a head. */
    private Optional<Chart.Plot> staticPressure() {
        Part.Pump fan = station.pump(group.names().get(0));
        return fan.model().build().outletArea().stream().filter(area -> group.names().size() == 1)
                .<Chart.Plot>mapToObj(area -> Chart.Series.of("Static pressure", Chart.Style.DASHED,
                        fan.speedRatio() * fan.curves().headCurve().firstX(), fan.lastFlow(), flow -> {
                            double head = fan.curves().head(flow, fan.speedRatio())
                                    - Math.pow(flow / area, 2) / (2 * station.conditions().gravity());
                            return head < 0 ? Double.NaN : head;
                        })).findAny();
    }

    /** Where the pumps work in another case. A single pump has its own point, though others run beside it there. */
    private Optional<Chart.Point> together(State other) {
        // A gas is shown in pressures, and its density may be another there.
        double scale = station.conditions().isGas()
                ? other.station().conditions().weight() / station.conditions().weight() : 1;
        String first = group.names().get(0);
        return other.station().runningPumps().isEmpty() ? Optional.empty() : PumpGroup.all(other.station()).stream()
                .filter(running -> !Collections.disjoint(running.names(), group.names()) && running.flow(other) > 0)
                .findFirst().map(running -> group.names().size() == 1
                        ? new Chart.Point(other.flow(first), scale * other.pump(first).head())
                        : new Chart.Point(running.flow(other), scale * running.head(other)));
    }

    private Optional<Chart.Band> band(List<Chart.Point> line) {
        if (!system.hasBand()) {
            return Optional.empty();
        }
        Function<SystemCurve, List<Chart.Point>> along = edge -> line.stream()
                .map(point -> new Chart.Point(point.x(), edge.headIfAny(point.x()))).toList();
        List<Chart.Point> lower = along.apply(system.easiest());
        List<Chart.Point> upper = along.apply(system.hardest());
        boolean visible = IntStream.range(0, line.size())
                .anyMatch(i -> upper.get(i).y() - lower.get(i).y() > LEAST_BAND * Math.abs(upper.get(i).y()));
        return visible ? Optional.of(new Chart.Band("System band", lower, upper)) : Optional.empty();
    }

    private List<Chart.Plot> npsh() {
        List<Chart.Plot> plots = each(PumpPoint::npshRequired);
        plots.replaceAll(plot -> plot instanceof Chart.Series line ? new Chart.Series(
                "NPSH required" + (kinds.size() > 1 ? ": " + line.label() : ""), line.style(), line.points(),
                        line.role(), line.id()) : plot);
        String first = group.names().get(0);
        if (!plots.isEmpty() && group.share(first) > 0) {
            plots.add(Chart.Series.coarse(group.names().size() == 1 ? "NPSH available" : "NPSH available to " + first,
                    Chart.Style.DOTTED, 0, station.pump(first).lastFlow(), flow -> available(first, flow))
                    .as(Chart.Role.SYSTEM));
        }
        return plots;
    }

    /** What a pump has when it carries this flow and the others their share. */
    private double available(String pump, double flow) {
        try {
            return system.state(flow / group.share(pump)).npshAt(station.link(pump).from(),
                    station.pump(pump).elevation());
        } catch (NoSolutionException none) {
            return Double.NaN;
        }
    }

    /** One pump's curve for each kind, with the point at which each pump runs. */
    private List<Chart.Plot> each(Function<PumpPoint, OptionalDouble> figure) {
        List<Chart.Plot> plots = new ArrayList<>();
        for (List<String> names : kinds) {
            Part.Pump pump = station.pump(names.get(0));
            Conditions conditions = station.conditions();
            DoubleUnaryOperator curve = flow -> figure.apply(pump.curves().at(flow, pump.speedRatio(),
                    conditions.fluid().density(), conditions.gravity())).orElse(Double.NaN);
            if (Double.isNaN(curve.applyAsDouble(0))) {
                continue;
            }
            String label = label(names) + (pump.model().estimated() ? " (estimated)" : "");
            plots.add(Chart.Series.of(label, Chart.Style.SOLID,
                    Math.max(pump.firstFlow(), pump.speedRatio() * pump.curves().headCurve().firstX()),
                    pump.lastFlow(), curve).as(kinds.size() == 1 ? Chart.Role.MACHINE : Chart.Role.OTHER));
            state.stream().flatMap(solved -> names.stream().map(solved::flow)).filter(flow -> flow > 0)
                    .map(flow -> new Chart.Marker("", new Chart.Point(flow, curve.applyAsDouble(flow))))
                    .forEach(plots::add);
        }
        return plots;
    }

    private String label(List<String> equals) {
        if (group.names().size() == 1) {
            return equals.get(0);
        }
        return terms.label(equals.size() == 1 ? "{Pump} {}" : "One of {}", String.join(", ", equals));
    }

    private List<Chart.Region> preferred(Part.Pump pump) {
        Limits limits = station.conditions().limits();
        return pump.curves().bestFlow().stream().map(best -> best * pump.speedRatio())
                .mapToObj(best -> new Chart.Region("Preferred region", limits.preferredFrom(pump.model()) * best,
                        limits.preferredTo() * best)).toList();
    }
}
