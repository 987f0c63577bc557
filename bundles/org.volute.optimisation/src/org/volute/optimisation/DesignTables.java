package org.volute.optimisation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.volute.engine.cost.LifeCycleCost;
import org.volute.engine.design.SizedPump;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Data;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.physics.library.PipeSize;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The ranked designs and the drawn one, as tables and as a chart. */
final class DesignTables {

    private static final String DRAWN = "As drawn";
    /** The line of equal cost reaches this share of the spread beyond the designs. */
    private static final double OVERHANG = 0.1;

    private final List<Design> ranked;
    private final Optional<Trial> drawn;
    private final String currency;

    DesignTables(Ranking ranking, String currency) {
        this.ranked = ranking.ranked();
        this.drawn = ranking.drawn();
        this.currency = currency;
    }

    Table designs() {
        return Table.of("Designs", "design", "Design", rows(design -> {
            Candidate candidate = design.candidate();
            Optional<PipeSize> size = candidate.layout().size();
            return List.of(Value.of("size", "Pipe", Text.plain(size.map(PipeSize::title).orElse(DRAWN))),
                    Value.of("bore", "Bore", Quantity.DIAMETER.of(candidate.layout().bore())),
                    Value.of("pump", "Pump", Text.plain(candidate.pumpName())),
                    Value.of("pumps", "Duty", Quantity.COUNT.of(candidate.layout().placement().duty().size())),
                    Value.of("method", "Control", Text.plain(candidate.control().method().id())),
                    Value.of("flow", "Flow", Quantity.FLOW.of(design.figures().flow()))
                            .estimatedIf(candidate.fit().pump().model().estimated()),
                    lifeCycle(design.trial()));
        }));
    }

    Table costs() {
        List<Table.Row> rows = new ArrayList<>(rows(design -> costs(design.trial(), design.protectionPrice())));
        drawn.ifPresent(trial -> rows.add(new Table.Row("drawn", DRAWN, costs(trial, Double.NaN))));
        return Table.of("What they cost, in " + currency, "design-cost", "Design", rows);
    }

    private static List<Value> costs(Trial trial, double protection) {
        Value checks = Value.of("checks", "Checks", Description.ofChecks(trial));
        return trial.figures().map(figures -> List.of(
                sum("investment", "Investment", figures.cost().investment()).estimatedIf(figures.hasPlaceholders()),
                sum("added_protection", "Of it, new surge protection", protection)
                        .estimatedIf(figures.hasPlaceholders()),
                Value.of("input_energy", "Energy a year", Quantity.ENERGY.of(figures.energy())).estimatedIf(true),
                sum("energy_cost", "Its cost", figures.cost().energyCost()).estimatedIf(true), lifeCycle(trial),
                checks)).orElse(List.of(checks));
    }

    Table pumps() {
        return Table.of("Their pumps, in the case as it is drawn", "design-pump", "Design", rows(design -> {
            Trial.Figures figures = design.figures();
            SizedPump pump = design.candidate().fit().pump();
            return List.of(Value.of("diameter", "Impeller", Quantity.DIAMETER.of(Description.diameter(pump))),
                    Value.of("stages", "Stages", Quantity.COUNT.of(pump.stages())),
                    Value.of("motor", "Motor", design.candidate().layout().motor().size(figures.motor())),
                    Value.of("head", "Head", Quantity.HEAD.of(figures.head())).estimatedIf(pump.model().estimated()),
                    Value.of("efficiency", "Efficiency", Quantity.FRACTION.of(figures.efficiency()))
                            .estimatedIf(figures.isEstimated()),
                    Value.of("protection", "New surge protection", design.protection().orElse(Text.plain("none"))));
        }));
    }

    static Table limits(List<Shortlist.Limit> limits) {
        return Table.of("What limits the cheapest design", "limit", "Check", limits.stream().map(limit -> new Table.Row(
                limit.fault().id(), limit.fault().check(), List.of(
                        sum("saving", "It costs up to", limit.saving()).estimatedIf(true),
                        Value.of("reason", "Why", Text.of("It rules out {}.", Description.inBrief(limit.cheaper()))
                                .then(limit.fault().reason()))))).toList());
    }

    static Data flips(List<Answer.Flip> flips) {
        return new Data(Table.of("Where another design wins", "flip", "Design", flips.stream()
                .map(flip -> Table.Row.of(String.valueOf(flip.rank()), List.of(
                        Value.of("side", "When", Text.plain(flip.above() ? "above" : "below")),
                        sum("price", "Price of a kWh", flip.price()).estimatedIf(true)))).toList()));
    }

    /** Upkeep counts with the investment, so that equal life-cycle costs lie on one straight line. */
    Chart chart() {
        List<Chart.Marker> markers = new ArrayList<>(IntStream.range(0, ranked.size())
                .mapToObj(i -> marker(i == 0 ? "1" : i + 1 + ": "
                        + Description.beside(ranked.get(i).candidate(), ranked.get(0).candidate()),
                        ranked.get(i).figures())).toList());
        drawn.flatMap(Trial::figures).ifPresent(figures -> markers.add(marker(DRAWN, figures)));
        LifeCycleCost best = ranked.get(0).figures().cost();
        DoubleSummaryStatistics bills = markers.stream().mapToDouble(marker -> marker.point().y()).summaryStatistics();
        double overhang = OVERHANG * Math.max(bills.getMax() - bills.getMin(), OVERHANG * bills.getMax());
        List<Chart.Plot> plots = new ArrayList<>(List.of(new Chart.Series("Life-cycle cost of design 1",
                Chart.Style.DASHED, DoubleStream.of(bills.getMax() + overhang, Math.max(0, bills.getMin() - overhang))
                        .mapToObj(bill -> new Chart.Point(best.total() - bill * best.prices().worthOfEnergy(), bill))
                        .toList())));
        plots.addAll(markers);
        return Chart.of("Investment against energy",
                new Chart.Axis("Investment, with its upkeep [" + currency + "]", Quantity.NUMBER, false),
                new Chart.Axis("Energy a year [" + currency + "]", Quantity.NUMBER, false), plots);
    }

    private static Chart.Marker marker(String label, Trial.Figures figures) {
        return new Chart.Marker(label, new Chart.Point(figures.cost().fixedPart(), figures.cost().energyCost()));
    }

    private List<Table.Row> rows(Function<Design, List<Value>> values) {
        return IntStream.range(0, ranked.size())
                .mapToObj(i -> Table.Row.of(String.valueOf(i + 1), values.apply(ranked.get(i)))).toList();
    }

    private static Value lifeCycle(Trial trial) {
        return sum("life_cycle_cost", "Life cycle", trial.cost()).estimatedIf(true);
    }

    private static Value.Figure sum(String name, String label, double amount) {
        return Value.of(name, label, Quantity.NUMBER.of(amount));
    }
}
