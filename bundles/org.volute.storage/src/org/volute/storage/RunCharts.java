package org.volute.storage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.volute.engine.result.Chart;
import org.volute.model.meta.Clocks;
import org.volute.storage.plant.Store;
import org.volute.storage.plant.Timetable;
import org.volute.storage.run.PumpLog;
import org.volute.storage.run.RunTotals;
import org.volute.storage.run.TankLog;
import org.volute.storage.run.Trace;
import org.volute.units.Quantity;

/** Levels, flows and power against time. */
final class RunCharts {

    private static final int MOST_TANKS = 6;
    /** Of the floors on one axis, in swings of the level. */
    private static final double FURTHEST_APART = 4;
    /** With more starts than this the single cycles are hard to see: means are plotted, and the busiest hour. */
    private static final int MANY_STARTS = 40;
    /** In a longer run, s, a trace no longer keeps every cycle. */
    private static final double LONGEST_DETAILED = 3 * Timetable.DAY;

    private final RunTotals ledger;
    private final List<TankLog> tanks;

    RunCharts(RunTotals ledger, List<String> chosen) {
        this.ledger = ledger;
        tanks = ledger.tanks().stream().filter(tank -> chosen.isEmpty() || chosen.contains(tank.store().name()))
                .sorted(Comparator.comparingDouble(tank -> tank.lowest() - tank.highest()))
                .limit(chosen.isEmpty() ? MOST_TANKS : chosen.size()).toList();
    }

    List<Chart> all() {
        double duration = ledger.timetable().duration();
        if (tanks.isEmpty() && ledger.pumps().isEmpty()) {
            return List.of();
        }
        String which = tanks.size() == ledger.tanks().size() ? ""
                : ", with " + tanks.size() + " of " + ledger.tanks().size() + " tanks";
        int pulses = ledger.pumps().stream().mapToInt(PumpLog::pulses).sum();
        if (pulses <= MANY_STARTS * (isTracedByPump() ? 1 : ledger.pumps().size()) || duration <= Timetable.HOUR) {
            return List.of(traces("The run" + which, 0, duration));
        } else if (duration > LONGEST_DETAILED || ledger.pumps().stream().allMatch(pump -> pump.mostInAnHour() < 2)) {
            return List.of(means(which));
        }
        double from = Math.min(duration - Timetable.HOUR,
                Collections.max(ledger.pumps(), Comparator.comparingInt(PumpLog::mostInAnHour)).busiestHour());
        return List.of(means(which), traces("The hour with the most starts", from, from + Timetable.HOUR));
    }

    private boolean isTracedByPump() {
        return ledger.pumps().size() <= RunTotals.MOST_TRACED_PUMPS;
    }

    private Chart traces(String title, double from, double to) {
        List<Chart.Plot> levels = new ArrayList<>();
        tanks.forEach(tank -> levels.add(new Chart.Series(tank.store().name(), Chart.Style.SOLID,
                levels(tank, from, to))));
        List<Chart.Plot> flows = new ArrayList<>();
        if (isTracedByPump()) {
            ledger.pumps().forEach(pump -> flows.add(
                    series(pump.machine().name(), Chart.Style.SOLID, pump.flows(), from, to)));
        } else {
            flows.add(series("All pumps", Chart.Style.SOLID, ledger.flow(), from, to));
        }
        return chart(title, from, levels(levels, from, to), flows(flows, from, to),
                power(ledger.power().between(from, to)));
    }

    private Chart means(String which) {
        double duration = ledger.timetable().duration();
        double span = ledger.meanFlow().span();
        List<Chart.Plot> starts = ledger.pumps().stream().filter(pump -> pump.starts() > 0)
                .sorted(Comparator.comparingInt(pump -> isTracedByPump() ? 0 : -pump.starts()))
                .limit(RunTotals.MOST_TRACED_PUMPS).<Chart.Plot>map(pump -> new Chart.Series(pump.machine().name(),
                        Chart.Style.SOLID, pump.startRate().per(Timetable.HOUR))).toList();
        return chart(title(span) + which, 0,
                levels(tanks.stream().map(tank -> range(tank, span, duration)).toList(), 0, duration),
                flows(List.of(new Chart.Series("All pumps", Chart.Style.SOLID, ledger.meanFlow().per(1))), 0, duration),
                power(ledger.meanPower().per(1)),
                new Chart.Panel(new Chart.Axis("Starts an hour", Quantity.NUMBER, true), 2, starts));
    }

    /** From the lowest to the highest level of each span. */
    private Chart.Plot range(TankLog tank, double span, double duration) {
        List<Chart.Point> lower = new ArrayList<>();
        List<Chart.Point> upper = new ArrayList<>();
        for (int i = 0; i * span < duration - Timetable.INSTANT; i++) {
            double to = Math.min(duration, (i + 1) * span);
            DoubleSummaryStatistics levels = levels(tank, i * span, to).stream().mapToDouble(Chart.Point::y)
                    .summaryStatistics();
            lower.addAll(List.of(new Chart.Point(i * span, levels.getMin()), new Chart.Point(to, levels.getMin())));
            upper.addAll(List.of(new Chart.Point(i * span, levels.getMax()), new Chart.Point(to, levels.getMax())));
        }
        return new Chart.Band(tank.store().name() + ", lowest to highest", lower, upper);
    }

    /** Tanks far apart in height would be flat lines on one axis of elevations, so their depths are plotted. */
    private boolean showsElevations() {
        DoubleSummaryStatistics floors = tanks.stream().mapToDouble(tank -> tank.store().tank().getElevation())
                .summaryStatistics();
        return floors.getMax() - floors.getMin()
                <= FURTHEST_APART * tanks.stream().mapToDouble(tank -> tank.highest() - tank.lowest()).max().orElse(0);
    }

    /** Where the tank's floor lies on the axis. */
    private double floor(Store store) {
        return showsElevations() ? store.tank().getElevation() : 0;
    }

    private List<Chart.Point> levels(TankLog tank, double from, double to) {
        double floor = floor(tank.store());
        return tank.levels().between(from, to).stream().map(at -> new Chart.Point(at.x(), floor + at.y())).toList();
    }

    private static Chart chart(String title, double from, Chart.Panel... panels) {
        return new Chart(title, new Chart.Axis("Time into the run", Quantity.DURATION, from == 0),
                Stream.of(panels).filter(panel -> !panel.plots().isEmpty()).toList(), List.of());
    }

    private Chart.Panel levels(List<Chart.Plot> levels, double from, double to) {
        Chart.Axis axis = new Chart.Axis(showsElevations() ? "Level above the datum" : "Depth in each tank",
                Quantity.ELEVATION, false);
        return new Chart.Panel(axis, 3, tanks.size() != 1 ? levels
                : Stream.concat(levels.stream(), marks(tanks.get(0).store(), from, to).stream()).toList());
    }

    private Chart.Panel flows(List<Chart.Plot> pumped, double from, double to) {
        List<Chart.Plot> flows = new ArrayList<>(pumped);
        for (TankLog tank : tanks) {
            double inflow = tank.store().tank().getInflow();
            if (inflow != 0) {
                flows.add(series((inflow > 0 ? "Inflow to " : "Draw-off from ") + tank.store().name(),
                        Chart.Style.DASHED, tank.inflows(), from, to));
            }
        }
        if (ledger.plant().demands().consumers().length > 0) {
            flows.add(series("Demand", Chart.Style.DASHED, ledger.demand(), from, to));
        }
        return new Chart.Panel(new Chart.Axis("Flow", Quantity.FLOW, true), 3, flows);
    }

    private Chart.Panel power(List<Chart.Point> points) {
        boolean known = ledger.pumps().stream().mapToDouble(PumpLog::inputEnergy).sum() > 0;
        return new Chart.Panel(new Chart.Axis("Power", Quantity.POWER, true), 2,
                known ? List.of(new Chart.Series("Power from the mains", Chart.Style.SOLID, points)) : List.of());
    }

    /** The switch levels of the tank's level controls, and its limits. */
    private List<Chart.Plot> marks(Store store, double from, double to) {
        List<Chart.Plot> marks = new ArrayList<>();
        ledger.timetable().schedule().getLevelControls().stream()
                .filter(control -> control.isEnabled() && control.getTank() == store.tank())
                .flatMap(control -> control.getStages().stream())
                .flatMap(stage -> Stream.of(stage.getStartLevel(), stage.getStopLevel())).distinct()
                .map(depth -> floor(store) + depth)
                .forEach(level -> marks.add(line("Switch levels", Chart.Style.DOTTED, level, from, to)));
        DoubleStream.of(store.lowest(), store.highest()).filter(Double::isFinite)
                .forEach(level -> marks.add(
                        line("Empty and full", Chart.Style.DASHED, floor(store) + level, from, to)));
        return marks;
    }

    private static Chart.Series line(String label, Chart.Style style, double level, double from, double to) {
        return new Chart.Series(label, style, List.of(new Chart.Point(from, level), new Chart.Point(to, level)));
    }

    private static Chart.Series series(String label, Chart.Style style, Trace trace, double from, double to) {
        return new Chart.Series(label, style, trace.between(from, to));
    }

    private static String title(double span) {
        if (span == Timetable.HOUR) {
            return "The run, hour by hour";
        }
        return span == Timetable.DAY ? "The run, day by day" : "The run, in means over " + Clocks.words(span) + " h";
    }
}
