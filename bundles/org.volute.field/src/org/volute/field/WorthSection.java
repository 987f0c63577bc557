package org.volute.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.Job;
import org.volute.engine.duty.Prices;
import org.volute.engine.duty.Tariff;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.field.fit.PumpRecord;
import org.volute.field.fit.StationFit;
import org.volute.field.fit.Uncertain;
import org.volute.field.worth.BestOperation;
import org.volute.field.worth.MeasuredCase;
import org.volute.field.worth.RunningOrder;
import org.volute.field.worth.WearCost;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** What the fit is worth: the cost of the wear, which pumps to run first, and the best staging and speeds. */
final class WorthSection {

    /** A smaller saving, as a share, is within what a fitted model misses. */
    private static final double NOTICEABLE = 0.02;
    /** The operation is compared if at least this share of the running time can be. */
    private static final double LEAST_COVERAGE = 0.1;
    private static final double NEARLY_ALL = 0.9;

    private final StationFit fit;
    private final Prices prices;
    private final RunningOrder order;
    private final List<PumpRecord> powered;
    private final Optional<BestOperation> operation;
    private final Optional<BestOperation.Outcome> withDrives;
    private final Optional<BestOperation.Outcome> withoutDrives;

    WorthSection(StationFit fit, MeasuredCase measured, Job job) {
        this.fit = fit;
        prices = job.project().prices();
        order = new RunningOrder(fit);
        powered = fit.pumps().stream().filter(pump -> fit.head(pump).isKnown() && !Double.isNaN(pump.pump().rating()))
                .toList();
        operation = isTimed() && !fit.system().isEmpty() && powered.size() == fit.pumps().size()
                ? Optional.of(new BestOperation(fit, measured, job)).filter(best -> best.coverage() > LEAST_COVERAGE)
                : Optional.empty();
        withDrives = operation.flatMap(BestOperation::withDrives);
        withoutDrives = operation.filter(best -> !best.isDriven()).flatMap(BestOperation::withoutDrives);
    }

    /** Empty unless there is wear, and a log from which a year follows. */
    Text costOfWear() {
        List<WearCost> worn = powered.stream().filter(pump -> PumpSection.isWorn(fit, pump))
                .map(pump -> new WearCost(fit, pump)).toList();
        Uncertain cost = fit.trials().of(estimate -> worn.stream().mapToDouble(each -> each.cost(estimate)).sum());
        return worn.isEmpty() || !(cost.value() > 0) ? Text.EMPTY
                : Text.of("The wear costs {} a year, give or take {}.",
                        Figures.money(cost.value(), prices), Figures.money(cost.uncertainty(), prices));
    }

    /** Which pumps to run first, and what the best operation would save. */
    Optional<Text> advice() {
        return Stream.of(firstPumps(), operation.flatMap(this::saving)).flatMap(Optional::stream).reduce(Text::then);
    }

    void addTo(Result.Builder result) {
        result.add(Table.of("What the wear costs", "field", "Pump", powered.stream().map(this::row).toList()));
        if (!powered.isEmpty()) {
            result.note(Text.of("The cost of wear is what a pump draws beyond one on its curves that delivers the same "
                    + "volume. The running order compares the pumps at one duty."));
        }
        if (isTimed() && !powered.isEmpty()) {
            result.note(Text.assumption("A year is taken to run as the {} of the log did.",
                    Quantity.DURATION.of(fit.duration())));
            if (fit.duration() < Tariff.DAY) {
                result.finding(Finding.warning("short-log", Subject.PROJECT, Text.of("The log covers only {}, so the "
                        + "yearly figures are a rough guide. A week of it would be better.",
                        Quantity.DURATION.of(fit.duration()))));
            }
            if (prices.assumed().contains(Prices.Item.ENERGY_PRICE)) {
                result.note(Text.assumption("Energy is assumed to cost {} {} a kWh.",
                        Quantity.NUMBER.of(prices.tariff().meanPrice()), prices.currency()));
            }
        }
        operation.ifPresent(best -> addOperation(result, best));
    }

    private boolean isTimed() {
        return fit.duration() > 0;
    }

    private Optional<Text> firstPumps() {
        List<PumpRecord> pumps = order.pumps();
        if (pumps.size() < 2) {
            return Optional.empty();
        }
        PumpRecord first = pumps.get(0);
        PumpRecord last = pumps.get(pumps.size() - 1);
        Measure more = Quantity.FRACTION.of(order.specificEnergy(last).value() / order.specificEnergy(first).value()
                - 1);
        return Optional.of(Text.of(order.isClear(first, last)
                ? "Run {} first and {} last, which draws {} more for the same duty."
                : "{} seems the cheapest to run, and {} to draw {} more, but that is within the uncertainty.",
                first.pump().name(), last.pump().name(), more));
    }

    private Optional<Text> saving(BestOperation best) {
        Optional<Text> asEquipped = (best.isDriven() ? withDrives : withoutDrives)
                .map(outcome -> isNoticeable(best, outcome)
                        ? Text.of(best.isDriven() ? "The best staging and speeds would save {}."
                                : "The best staging would save {}.", saved(best, outcome))
                        : Text.of("At the same flows and levels, other staging would save less than {}.",
                                Quantity.FRACTION.of(NOTICEABLE)));
        Optional<Text> byDrives = withDrives.filter(outcome -> !best.isDriven() && isNoticeable(best, outcome))
                .map(outcome -> Text.of("Drives would save {}.", saved(best, outcome)));
        return Stream.of(asEquipped, byDrives).flatMap(Optional::stream).reduce(Text::then)
                .map(text -> best.coverage() > NEARLY_ALL ? text : text.then(Text.of(
                        "That is for the {} of the running time that can be compared.",
                        Quantity.FRACTION.of(best.coverage()))))
                .map(text -> text.then(overlap(best)));
    }

    /** Running a worn pump less is a part of the saving, and a reader would otherwise count that part twice. */
    private Text overlap(BestOperation best) {
        boolean saves = Stream.of(withDrives, withoutDrives).flatMap(Optional::stream)
                .anyMatch(outcome -> isNoticeable(best, outcome));
        return saves && !costOfWear().isEmpty()
                ? Text.of("The saving overlaps with the cost of the wear, so do not add the two.") : Text.EMPTY;
    }

    private Text saved(BestOperation best, BestOperation.Outcome outcome) {
        return Text.of("{} of the energy, {} a year", Quantity.FRACTION.of(share(best, outcome)),
                Figures.money(best.logged().cost() - outcome.bill().cost(), prices));
    }

    private static boolean isNoticeable(BestOperation best, BestOperation.Outcome outcome) {
        return share(best, outcome) > NOTICEABLE;
    }

    private static double share(BestOperation best, BestOperation.Outcome outcome) {
        return 1 - outcome.bill().energy() / best.logged().energy();
    }

    private Table.Row row(PumpRecord pump) {
        WearCost wear = new WearCost(fit, pump);
        boolean estimated = !fit.power(pump).isKnown() || !pump.pump().gauged();
        int rank = order.pumps().indexOf(pump);
        boolean ranked = rank >= 0 && order.pumps().size() > 1;
        return Table.Row.of(pump.pump().name(), Stream.<Stream<Value>>of(
                Stream.of(Value.of("rank", "Running order", Quantity.COUNT.of(ranked ? rank + 1 : Double.NaN)),
                        Value.of("like_duty_specific_energy", "At one duty", Quantity.SPECIFIC_ENERGY
                                .of(ranked ? order.specificEnergy(pump).value() : Double.NaN)),
                        Value.of("wear_share", "Lost to wear", Quantity.FRACTION.of(wear.share(fit.estimate())))
                                .estimatedIf(estimated),
                        Value.of("wear_energy", "A year", Quantity.ENERGY.of(wear.energy(fit.estimate())))
                                .estimatedIf(estimated)),
                Figures.of("wear_cost", prices.currency() + " a year", Quantity.COUNT,
                        fit.trials().of(wear::cost, pump), estimated)).flatMap(values -> values).toList());
    }

    private void addOperation(Result.Builder result, BestOperation best) {
        List<Table.Row> rows = new ArrayList<>(List.of(new Table.Row("logged", "As logged", bill(best, best.logged(),
                !fit.pumps().stream().allMatch(pump -> pump.pump().metersInput())).toList())));
        Stream.of(withoutDrives, withDrives).flatMap(Optional::stream).forEach(outcome -> rows.add(new Table.Row(
                outcome.method().id(), outcome.method().title(), Stream.concat(bill(best, outcome.bill(), true),
                        Stream.of(Value.of("saving", "Saving", Quantity.FRACTION.of(share(best, outcome)))
                                .estimatedIf(true))).toList())));
        result.add(Table.of("A year at the logged flows and levels", "operation", "Operation", rows));
        (best.isDriven() ? withDrives : withoutDrives).filter(outcome -> fit.wellKnownPumps().size() > 1)
                .ifPresent(outcome -> result.add(steps(outcome.steps())));
        result.note(Text.of("The operation is compared in the steady rows in which no pump but {} runs, {} of the "
                + "running time. The control methods run the station as measured, at the flows and levels of those "
                + "rows; where one cannot give a flow, the logged operation stands in. Storing water to pump it at "
                + "another flow or level is not tried.",
                Figures.names(fit.wellKnownPumps()), Quantity.FRACTION.of(best.coverage())));
    }

    private Stream<Value> bill(BestOperation best, BestOperation.Bill bill, boolean estimated) {
        return Stream.of(Value.of("input_energy", "Energy", Quantity.ENERGY.of(bill.energy())),
                Value.of("input_specific_energy", "Specific",
                        Quantity.SPECIFIC_ENERGY.of(bill.energy() / best.volume())),
                Value.of("energy_cost", prices.currency(), Quantity.COUNT.of(bill.cost())))
                .map(figure -> figure.estimatedIf(estimated));
    }

    private static Table steps(List<BestOperation.Step> steps) {
        return Table.of("The best pumps for each logged flow", "staging", "Pumps", IntStream.range(0, steps.size())
                .mapToObj(i -> new Table.Row(String.valueOf(i + 1), String.join(" + ", steps.get(i).pumps()), List.of(
                        Value.of("from", "From", Quantity.FLOW.of(steps.get(i).from())),
                        Value.of("to", "To", Quantity.FLOW.of(steps.get(i).to()))))).toList());
    }
}
