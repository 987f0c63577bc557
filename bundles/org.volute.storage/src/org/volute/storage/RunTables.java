package org.volute.storage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.internal.Wording;
import org.volute.engine.result.Block;
import org.volute.engine.result.Data;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.station.Node;
import org.volute.engine.station.Station;
import org.volute.model.meta.Clocks;
import org.volute.storage.plant.Timetable;
import org.volute.storage.run.Extreme;
import org.volute.storage.run.Occurrence;
import org.volute.storage.run.PumpLog;
import org.volute.storage.run.RunTotals;
import org.volute.storage.run.TankLog;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.rounding.Rounding;

/** The figures of a run. */
final class RunTables {

    private static final int MOST_LISTED_TIMES = 49;
    private static final int MOST_LISTED_TANKS = 8;

    private final RunTotals ledger;
    private final String currency;

    RunTables(RunTotals ledger) {
        this.ledger = ledger;
        currency = ledger.billing().prices().currency();
    }

    Text summary() {
        Text pumped = pumped();
        List<Text> troubles = Stream.of(trouble("runs empty", "run empty", tank -> tank.empty().happened()),
                trouble("spills", "spill", tank -> tank.spilled().happened())).flatMap(Optional::stream).toList();
        if (!troubles.isEmpty()) {
            return troubles.stream().reduce(pumped, Text::then);
        } else if (ledger.tanks().size() != 1) {
            return ledger.tanks().isEmpty() ? pumped.then(Text.of("No tank has its storage switched on, so no level "
                    + "moves.")) : pumped;
        }
        TankLog tank = ledger.tanks().get(0);
        return pumped.then(Text.of("The level in {} moves between {} and {}.", tank.store().name(),
                tank.store().words(tank.lowest()), tank.store().words(tank.highest())));
    }

    private Optional<Text> trouble(String ofOne, String ofSeveral, Predicate<TankLog> befell) {
        List<String> names = ledger.tanks().stream().filter(befell).map(tank -> tank.store().name()).toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(Text.of("{} {}.", Wording.list(names),
                names.size() == 1 ? ofOne : ofSeveral));
    }

    List<Block> all() {
        List<Block> blocks = new ArrayList<>(List.of(
                Table.of("Pumps", "pump", "Pump", ledger.pumps().stream().map(this::pump).toList()),
                Table.of("Tanks", "tank", "Tank", ledger.tanks().stream().map(this::tank).toList()),
                Table.sheet("The whole run", "run", "Run", List.of(new Table.Row("total", "All pumps", totals())))));
        blocks.addAll(ScheduleWords.of(ledger.timetable().schedule()));
        blocks.addAll(SwitchingTables.of(ledger.journal()));
        blocks.addAll(List.of(levels(), new Data(endDepths()), new Data(heads())));
        return blocks;
    }

    private double sum(ToDoubleFunction<PumpLog> figure) {
        return ledger.pumps().stream().mapToDouble(figure).sum();
    }

    /** The losses of a motor at part load are always typical ones. */
    private boolean isInputEstimated(PumpLog pump) {
        return pump.isEstimated() || pump.runTime() > 0 && ledger.timetable().schedule().isMotorLosses();
    }

    private boolean isCostEstimated(PumpLog pump) {
        return isInputEstimated(pump) || pump.runTime() > 0 && ledger.billing().isAssumed(pump.machine().pump());
    }

    private Table.Row pump(PumpLog pump) {
        return Table.Row.of(pump.machine().name(), List.of(
                Value.of("run_time", "Run time", Quantity.DURATION.of(pump.runTime()))
                        .estimatedIf(pump.isFlowEstimated()),
                Value.of("starts", "Starts", Quantity.COUNT.of(pump.starts())),
                Value.of("most_starts_per_hour", "Most in an hour", Quantity.COUNT.of(pump.mostInAnHour())),
                Value.of("shortest_cycle", "Shortest cycle", Quantity.SHORT_DURATION.of(pump.shortestCycle()))
                        .estimatedIf(pump.isFlowEstimated()),
                Value.of("volume", "Pumped", Quantity.VOLUME.of(pump.volume()))
                        .estimatedIf(pump.isFlowEstimated()),
                Value.of("input_energy", "Energy", Quantity.ENERGY.of(pump.inputEnergy()))
                        .estimatedIf(isInputEstimated(pump)),
                Value.of("cost", "Cost, " + currency, Quantity.NUMBER.of(pump.cost()))
                        .estimatedIf(isCostEstimated(pump))));
    }

    private Table.Row tank(TankLog tank) {
        Quantity stay = ledger.tanks().stream().anyMatch(each -> each.retention() > 2 * Timetable.HOUR)
                ? Quantity.DURATION : Quantity.SHORT_DURATION;
        return Table.Row.of(tank.store().name(), List.of(
                Value.of("start_elevation", "At the start", tank.store().elevation(tank.store().tank().getLevel())),
                Value.of("min_elevation", "Lowest", tank.store().elevation(tank.lowest())),
                Value.of("min_level", "Least depth", Quantity.LENGTH.of(tank.lowest())),
                Value.of("max_elevation", "Highest", tank.store().elevation(tank.highest())),
                Value.of("max_level", "Greatest depth", Quantity.LENGTH.of(tank.highest())),
                Value.of("end_elevation", "At the end", tank.store().elevation(tank.last())),
                Value.of("retention_time", "Mean retention", stay.of(tank.retention())),
                Value.of("spilled", "Spilled", Quantity.VOLUME.of(tank.spilled().volume()))));
    }

    private List<Value> totals() {
        boolean estimated = ledger.pumps().stream().anyMatch(this::isInputEstimated);
        double energy = sum(PumpLog::inputEnergy);
        double volume = sum(PumpLog::volume);
        double peak = Double.isNaN(energy) ? Double.NaN : ledger.extreme(Extreme.Kind.POWER).value();
        double charge = ledger.billing().demandCharge(peak);
        double unmet = Stream.concat(ledger.unmet().values().stream(), ledger.tanks().stream().map(TankLog::lacking))
                .mapToDouble(Occurrence::volume).sum();
        double weight = ledger.plant().station().conditions().weight();
        return List.of(Value.of("duration", "Duration", Quantity.DURATION.of(ledger.timetable().duration())),
                Value.of("volume", "Pumped", Quantity.VOLUME.of(volume))
                        .estimatedIf(ledger.pumps().stream().anyMatch(PumpLog::isFlowEstimated)),
                Value.of("shaft_energy", "Energy at the shafts", Quantity.ENERGY.of(ledger.timetable().schedule()
                        .isMotorLosses() ? sum(PumpLog::shaftEnergy) : Double.NaN))
                        .estimatedIf(ledger.pumps().stream().anyMatch(PumpLog::isEstimated)),
                Value.of("input_energy", "Energy from the mains", Quantity.ENERGY.of(energy)).estimatedIf(estimated),
                Value.of("specific_input_energy", "For each volume pumped",
                        Quantity.SPECIFIC_ENERGY.of(volume > 0 ? energy / volume : Double.NaN)).estimatedIf(estimated),
                Value.of("peak_input_power", "Greatest power", Quantity.POWER.of(peak)).estimatedIf(estimated),
                Value.of("demand_charge", "Demand charge, " + currency,
                        Quantity.NUMBER.of(charge > 0 ? charge : Double.NaN)).estimatedIf(estimated),
                Value.of("cost", "Cost, " + currency, Quantity.NUMBER.of(sum(PumpLog::cost) + charge))
                        .estimatedIf(ledger.pumps().stream().anyMatch(this::isCostEstimated)),
                Value.of("min_pressure", "Lowest pressure at a demand",
                        Quantity.PRESSURE.of(-weight * ledger.extreme(Extreme.Kind.LOW_SERVICE).value())),
                Value.of("unmet_demand", "Demand not met", Quantity.VOLUME.of(unmet > 0 ? unmet : Double.NaN)));
    }

    /** For people, where it fits a page, and no pump cycles between its rows: a column for each tank. */
    private Table levels() {
        List<TankLog> tanks = ledger.tanks();
        boolean fits = !tanks.isEmpty() && tanks.size() <= MOST_LISTED_TANKS
                && ledger.reports().size() <= MOST_LISTED_TIMES && sum(PumpLog::starts) < ledger.reports().size();
        return Table.of("Levels", "levels", "Into the run", ledger.reports().stream().filter(report -> fits)
                .map(report -> new Table.Row(seconds(report), Clocks.words(report.time()),
                        IntStream.range(0, tanks.size()).boxed().<Value>flatMap(i -> Stream.of(
                                Value.of("tank_" + (i + 1) + "_elevation", tanks.get(i).store().name(),
                                        tanks.get(i).store().elevation(report.levels()[i])),
                                Value.of("tank_" + (i + 1), "Depth", Quantity.LENGTH.of(report.levels()[i]))))
                                .toList()))
                .toList());
    }

    private Table endDepths() {
        return Table.of("Depths at the start and the end", "tank", "Tank", ledger.tanks().stream()
                .map(tank -> Table.Row.of(tank.store().name(), List.of(
                        Value.of("start_level", "At the start", Quantity.LENGTH.of(tank.store().tank().getLevel())),
                        Value.of("end_level", "At the end", Quantity.LENGTH.of(tank.last()))))).toList());
    }

    private Table heads() {
        Station station = ledger.plant().station();
        List<Table.Row> rows = new ArrayList<>();
        for (RunTotals.Report report : ledger.reports()) {
            for (int i = 0; i < report.levels().length; i++) {
                Node.Tank tank = (Node.Tank) station.nodes().get(ledger.tanks().get(i).store().node());
                double head = tank.elevation() + report.levels()[i] + tank.pressure() / station.conditions().weight();
                rows.add(Table.Row.of(tank.name() + "@" + seconds(report),
                        List.of(Value.of("head", "Head", Quantity.HEAD.of(head)),
                                Value.of("level", "Level", Quantity.LENGTH.of(report.levels()[i])))));
            }
        }
        return Table.of("Heads over time", "tank", "Tank and second", rows);
    }

    private static String seconds(RunTotals.Report report) {
        return new BigDecimal(Rounding.fixed(report.time(), 3)).stripTrailingZeros().toPlainString();
    }

    private Text pumped() {
        Measure duration = Quantity.DURATION.of(ledger.timetable().duration());
        if (ledger.pumps().isEmpty()) {
            return Text.of("The run lasts {}.", duration);
        } else if (sum(PumpLog::runTime) == 0) {
            return Text.of("In {} no pump runs.", duration);
        }
        Measure volume = Quantity.VOLUME.of(sum(PumpLog::volume));
        double energy = sum(PumpLog::inputEnergy);
        if (Double.isNaN(energy)) {
            return Text.of("In {} the pumps move {}.", duration, volume);
        }
        return Text.of(ledger.pumps().stream().anyMatch(this::isInputEstimated)
                ? "In {} the pumps move {} and take about {}." : "In {} the pumps move {} and take {}.",
                duration, volume, Quantity.ENERGY.of(energy));
    }
}
