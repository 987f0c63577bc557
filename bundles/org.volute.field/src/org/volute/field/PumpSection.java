package org.volute.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.volute.engine.duty.Tariff;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Result;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.field.fit.CurvePart;
import org.volute.field.fit.Estimate;
import org.volute.field.fit.Group;
import org.volute.field.fit.PumpRecord;
import org.volute.field.fit.StationFit;
import org.volute.field.fit.Trend;
import org.volute.field.fit.Uncertain;
import org.volute.field.plant.LoggedPump;
import org.volute.field.plant.Rows;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** Each pump against its maker's curves: the ratios, their trend, the hours and the sources of doubt. */
final class PumpSection {

    /** The answer gives the figures of at most so many pumps. */
    private static final int MOST_NAMED = 2;

    private final StationFit fit;

    PumpSection(StationFit fit) {
        this.fit = fit;
    }

    /** Whether the log shows beyond doubt that the pump is worse than its curves. */
    static boolean isWorn(StationFit fit, PumpRecord pump) {
        return fit.head(pump).isBelow(1) || fit.power(pump).isAbove(1) || fit.efficiency(pump).isBelow(1);
    }

    /** A pump's ratios in one sentence. */
    static Text state(StationFit fit, PumpRecord pump) {
        Uncertain head = fit.head(pump);
        Uncertain power = fit.power(pump);
        String name = pump.pump().name();
        if (!head.isKnown()) {
            return Text.of("{} takes {} of the power of its curves; its head is not known.", name,
                    Figures.percent(power));
        }
        return power.isKnown() ? Text.of("{} gives {} of the head of its curves, and takes {} of their power.", name,
                Figures.percent(head), Figures.percent(power))
                : Text.of("{} gives {} of the head of its curves; its power is not known.", name,
                        Figures.percent(head));
    }

    Text answer() {
        List<PumpRecord> compared = fit.pumps().stream()
                .filter(pump -> fit.head(pump).isKnown() || fit.power(pump).isKnown())
                .sorted(Comparator.comparingDouble(pump -> fit.estimate().of(pump).orCurves().efficiency())).toList();
        List<PumpRecord> worn = compared.stream().filter(pump -> isWorn(fit, pump)).toList();
        List<PumpRecord> others = fit.pumps().stream().filter(compared::contains).filter(pump -> !worn.contains(pump))
                .toList();
        if (worn.isEmpty()) {
            return Text.of("Within its uncertainty the log shows no wear.").then(state(fit, compared.get(0)));
        }
        Text answer = worn.size() > MOST_NAMED ? Text.of("{} are worse than their curves, {} most of all.",
                Figures.names(fit.pumps().stream().filter(worn::contains).toList()), worn.get(0).pump().name())
                .then(state(fit, worn.get(0)))
                : worn.stream().map(pump -> state(fit, pump)).reduce(Text::then).orElseThrow();
        return others.isEmpty() ? answer : answer.then(Text.plural(others.size(),
                "{} shows no wear beyond the uncertainty.", "{} show no wear beyond the uncertainty.",
                Figures.names(others)));
    }

    Table ratios() {
        return table("The pumps, as shares of their curves", "field", pump -> Stream.of(
                Figures.of("head_ratio", "Head", Quantity.FRACTION, fit.head(pump), !pump.pump().gauged()),
                Figures.of("power_ratio", "Shaft power", Quantity.FRACTION, fit.power(pump),
                        pump.pump().metersInput()),
                Figures.of("efficiency_ratio", "Efficiency", Quantity.FRACTION, fit.efficiency(pump),
                        !pump.pump().gauged() || pump.pump().metersInput())).flatMap(values -> values));
    }

    void addDetailsTo(Result.Builder result) {
        result.add(table("How the pumps ran", "field", this::running));
        result.add(table(fit.readings().log().isContinuous() ? "Hours in each part of the curve"
                : "Readings in each part of the curve", "field", this::parts));
        addTrends(result);
        result.add(Table.sheet("Where the uncertainty comes from", "uncertainty", "Source", fit.pumps().stream()
                .flatMap(pump -> Stream.concat(budget(pump, "head", fit.head(pump)),
                        budget(pump, "power", fit.power(pump)))).toList()));
    }

    private Stream<Value> running(PumpRecord pump) {
        LoggedPump curves = pump.pump();
        List<Group> groups = pump.groups();
        List<Group> metered = groups.stream().filter(group -> !Double.isNaN(group.mean().power())).toList();
        return Stream.of(Value.of("readings", "Readings", Quantity.COUNT.of(pump.used())),
                Value.of("outliers", "Outliers", Quantity.COUNT.of(pump.outliers())),
                Value.of("flow", "Mean flow", Quantity.FLOW.of(Group.mean(groups, group -> group.mean().flow()))),
                Value.of("head", "Mean head", Quantity.HEAD.of(Group.mean(groups,
                        group -> fit.estimate().head(curves, group.mean())))).estimatedIf(!curves.gauged()),
                Value.of("speed_ratio", "Mean speed", Quantity.FRACTION.of(Group.mean(groups,
                        group -> group.mean().speed()))),
                Value.of("input_specific_energy", "From the mains", Quantity.SPECIFIC_ENERGY.of(Group.ratio(
                        metered.isEmpty() ? groups : metered, group -> curves.inputAsLogged(group.mean().power(),
                                group.mean().flow(), group.mean().speed()), group -> group.mean().flow())))
                        .estimatedIf(!curves.metersInput()));
    }

    private Stream<Value> parts(PumpRecord pump) {
        return Stream.of(CurvePart.values())
                .filter(part -> part == CurvePart.PREFERRED && !Double.isNaN(pump.pump().bestFlow())
                        || fit.pumps().stream().anyMatch(any -> any.share(part) > 0))
                .map(part -> fit.readings().log().isContinuous()
                        ? Value.of(part.key(), part.label(),
                                Quantity.DURATION.of(pump.share(part) * pump.runningTime()))
                        : Value.of(part.key() + "_readings", part.label(),
                                Quantity.COUNT.of(Math.round(pump.share(part) * pump.used()))));
    }

    private void addTrends(Result.Builder result) {
        List<Table.Row> rows = new ArrayList<>();
        List<Chart.Plot> heads = new ArrayList<>();
        List<Chart.Plot> powers = new ArrayList<>();
        for (PumpRecord pump : fit.pumps()) {
            Trend head = fit.trend(pump, Estimate.Ratios::head);
            Trend power = fit.trend(pump, Estimate.Ratios::power);
            line(pump, head).ifPresent(heads::add);
            line(pump, power).ifPresent(powers::add);
            Table.Row row = Table.Row.of(pump.pump().name(), Stream.concat(change("head_trend", "Head", head),
                    change("power_trend", "Shaft power", power)).toList());
            if (!row.values().isEmpty()) {
                rows.add(row);
            }
        }
        if (!rows.isEmpty()) {
            String time = Rows.isDated(fit.readings().log()) ? "Time from " + Rows.date(start()) : "Time";
            result.add(new Chart("Trend", new Chart.Axis(time, Quantity.DURATION, true),
                    Stream.of(panel("Head, share of curve", heads), panel("Power, share of curve", powers))
                            .filter(panel -> !panel.plots().isEmpty()).toList(), List.of()));
            result.add(Table.of("Change from the log's start to its end", "field", "Pump", rows));
        }
    }

    private static Chart.Panel panel(String label, List<Chart.Plot> plots) {
        return new Chart.Panel(new Chart.Axis(label, Quantity.FRACTION, false), 1, plots);
    }

    private Optional<Chart.Plot> line(PumpRecord pump, Trend trend) {
        return trend.points().size() < 2 ? Optional.empty() : Optional.of(new Chart.Series(pump.pump().name(),
                Chart.Style.SOLID, trend.points().stream().map(point -> new Chart.Point(point.x() - start(), point.y()))
                        .toList()));
    }

    private double start() {
        return Tariff.DAY * Math.floor(fit.readings().log().time(fit.readings().rows().first()) / Tariff.DAY);
    }

    private static Stream<Value> change(String name, String label, Trend trend) {
        return Stream.of(Value.of(name, label, Quantity.FRACTION.of(trend.change())),
                Value.of(name + "_uncertainty", "±", Quantity.FRACTION.of(trend.uncertainty())));
    }

    private static Stream<Table.Row> budget(PumpRecord pump, String figure, Uncertain ratio) {
        String name = pump.pump().name();
        Stream<Value> parts = Stream.concat(Stream.of(Value.of("scatter", "Scatter",
                Quantity.FRACTION.of(ratio.scatter() > 0 ? ratio.scatter() : Double.NaN))),
                ratio.systematic().entrySet().stream().filter(part -> part.getValue() > 5e-4).map(part -> Value.of(
                        part.getKey().key(), part.getKey().label(), Quantity.FRACTION.of(part.getValue()))));
        return ratio.isKnown() ? Stream.of(new Table.Row(name + "." + figure, name + " " + figure, parts.toList()))
                : Stream.empty();
    }

    private Table table(String title, String kind, Function<PumpRecord, Stream<Value>> values) {
        return Table.of(title, kind, "Pump", fit.pumps().stream()
                .map(pump -> Table.Row.of(pump.pump().name(), values.apply(pump).toList())).toList());
    }
}
