package org.volute.field;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.volute.engine.result.Chart;
import org.volute.engine.station.PumpModel;
import org.volute.field.fit.CurvePart;
import org.volute.field.fit.PumpRecord;
import org.volute.field.fit.StationFit;
import org.volute.field.plant.LoggedPump;
import org.volute.field.plant.Reading;
import org.volute.units.Quantity;

/** The readings against the maker's curves, brought to the speed of those by the affinity laws. */
final class CurveCharts {

    /** The curves are drawn this share of their length to either side of the readings. */
    private static final double MARGIN = 0.15;

    private CurveCharts() {
    }

    /** One chart for each type of pump. */
    static List<Chart> of(StationFit fit) {
        Map<PumpModel, List<PumpRecord>> types = fit.pumps().stream().collect(Collectors
                .groupingBy(pump -> pump.pump().part().model(), LinkedHashMap::new, Collectors.toList()));
        return types.values().stream().map(pumps -> chart(fit, pumps)).filter(chart -> !chart.panels().isEmpty())
                .toList();
    }

    private static Chart chart(StationFit fit, List<PumpRecord> pumps) {
        LoggedPump first = pumps.get(0).pump();
        CurvePart.Bounds bounds = CurvePart.Bounds.of(first);
        DoubleSummaryStatistics flows = pumps.stream().flatMap(pump -> pump.charted().stream())
                .mapToDouble(reading -> reading.flow() / reading.speed()).summaryStatistics();
        double from = Math.max(first.part().curves().headCurve().firstX(),
                Math.min(bounds.last(), flows.getMin()) - MARGIN * bounds.last());
        double to = Math.min(bounds.last(), Math.max(from, flows.getMax()) + MARGIN * bounds.last());
        Optional<Chart.Panel> head = panel(new Chart.Axis("Head", Quantity.HEAD, false), 3, pumps,
                curve(from, to, flow -> first.curveHead(flow, 1)),
                (pump, reading) -> fit.estimate().head(pump, reading) / Math.pow(reading.speed(), 2));
        Optional<Chart.Panel> power = panel(new Chart.Axis("Shaft power", Quantity.POWER, false), 2, pumps,
                curve(from, to, flow -> first.curvePower(flow, 1)),
                (pump, reading) -> pump.shaftPower(reading.power()) / Math.pow(reading.speed(), 3));
        Chart.Region preferred = new Chart.Region("Preferred region", Math.max(from, bounds.preferredFrom()),
                Math.min(to, bounds.preferredTo()));
        return new Chart("Readings at the speed of the curves: " + first.part().model().name(),
                new Chart.Axis("Flow", Quantity.FLOW, false), Stream.of(head, power).flatMap(Optional::stream).toList(),
                preferred.from() < preferred.to() ? List.of(preferred) : List.of());
    }

    private static Chart.Series curve(double from, double to, DoubleUnaryOperator figure) {
        return Chart.Series.of("Curves when new", Chart.Style.SOLID, from, to, figure).as(Chart.Role.MACHINE);
    }

    private static Optional<Chart.Panel> panel(Chart.Axis axis, int weight, List<PumpRecord> pumps, Chart.Series curve,
            BiFunction<LoggedPump, Reading, Double> figure) {
        List<Chart.Plot> plots = new ArrayList<>(List.of(curve));
        for (PumpRecord pump : pumps) {
            List<Chart.Point> points = pump.charted().stream().map(reading -> new Chart.Point(
                    reading.flow() / reading.speed(), figure.apply(pump.pump(), reading)))
                    .filter(point -> !Double.isNaN(point.y())).toList();
            if (!points.isEmpty()) {
                plots.add(new Chart.Series(pump.pump().name(), Chart.Style.POINTS, points));
            }
        }
        return plots.size() > 1 ? Optional.of(new Chart.Panel(axis, weight, plots)) : Optional.empty();
    }
}
