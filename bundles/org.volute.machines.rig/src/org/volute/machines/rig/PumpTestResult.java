package org.volute.machines.rig;

import static org.volute.units.Quantity.FLOW;
import static org.volute.units.Quantity.FRACTION;
import static org.volute.units.Quantity.HEAD;
import static org.volute.units.Quantity.NUMBER;
import static org.volute.units.Quantity.POWER;
import static org.volute.units.Quantity.ROTATIONAL_SPEED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.volute.engine.Inputs;
import org.volute.engine.machine.LiquidInputs;
import org.volute.engine.offer.PumpOffer;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.result.Working;
import org.volute.physics.curve.Curve;
import org.volute.physics.curve.PumpCurves;
import org.volute.physics.curve.Similarity;
import org.volute.units.Text;

/** What a pump test shows. */
final class PumpTestResult {

    private final PumpRig rig;
    private final Inputs inputs;
    private final Result.Builder result;
    private final PumpCurves curves;
    private final Optional<Guarantee> promise;
    private final double speed;
    /** NaN where the efficiency is not known, or has no peak within the readings. */
    private final double bestFlow;

    PumpTestResult(String title, PumpRig rig, Inputs inputs) {
        this.rig = rig;
        this.inputs = inputs;
        result = Result.builder(title);
        curves = rig.curves();
        promise = Guarantee.in(inputs, rig);
        speed = inputs.amount(PumpTestCalculator.RATED_SPEED);
        bestFlow = curves.bestFlow().stream()
                .filter(flow -> flow > 1.005 * rig.leastFlow() && flow < 0.995 * rig.mostFlow()).findFirst()
                .orElse(Double.NaN);
    }

    Result build() {
        result.paragraph(headline()).add(curveChart()).add(summary());
        promise.ifPresent(promised -> promised.judge(result));
        result.add(Table.of("Readings at rated speed", "reading", "No.", rig.points().stream().map(this::row)
                .toList()));
        double shown = Double.isNaN(bestFlow) ? rig.mostFlow() : bestFlow;
        result.add(rig.gauges().working(Collections.min(rig.points(),
                Comparator.comparingDouble(point -> Math.abs(point.flow() - shown)))));
        if (!rig.series().isEmpty()) {
            addSuction();
        }
        result.add(new PumpOffer(inputs.words(PumpTestCalculator.NAME).filter(name -> !name.isBlank())
                .orElse("Tested pump"), "Fitted to " + rig.points().size() + " readings of a pump test.", false, speed,
                inputs.optionalAmount(PumpTestCalculator.DIAMETER).orElse(Double.NaN), rig.curvePoints(),
                rig.gauges().density()));
        result.findings(PumpTestChecks.of(rig, inputs));
        if (rig.powerFit().isPresent() && Double.isNaN(bestFlow)) {
            result.finding(Finding.warning("no-best-point", Subject.PROJECT, Text.of("The efficiency has no peak "
                    + "within the readings. Measure over a wider range of flow.")));
        }
        LiquidInputs.describe(inputs, result, rig.series().isEmpty() ? List.of()
                : List.of(LiquidInputs.VAPOUR_PRESSURE));
        return result.note(Text.of("Readings are converted to the rated speed by the affinity laws, with the "
                + "efficiency unchanged. The curves are least-squares polynomials of degree {}, and end where the "
                + "readings do. Friction between the tappings and the flanges counts against the pump.", rig.degree()))
                .build();
    }

    private Text headline() {
        return Double.isNaN(bestFlow) ? Text.of("At {} the pump gives {} at {}, and {} at {}.",
                ROTATIONAL_SPEED.of(speed), HEAD.of(head(rig.leastFlow())), FLOW.of(rig.leastFlow()),
                HEAD.of(head(rig.mostFlow())), FLOW.of(rig.mostFlow()))
                : Text.of("At {} the pump is best at {} and {}, with an efficiency of {}.", ROTATIONAL_SPEED.of(speed),
                        FLOW.of(bestFlow), HEAD.of(head(bestFlow)), FRACTION.of(efficiency(bestFlow)));
    }

    private double head(double flow) {
        return Double.isNaN(flow) ? flow : curves.head(flow, 1);
    }

    private double power(double flow) {
        return Double.isNaN(flow) ? flow : curves.shaftPowerCurve().map(curve -> curve.value(flow)).orElse(Double.NaN);
    }

    private double efficiency(double flow) {
        return rig.gauges().efficiency(flow, head(flow), power(flow));
    }

    private double efficiency(Gauges.Point point) {
        return rig.gauges().efficiency(point.flow(), point.head(), point.power());
    }

    private Table summary() {
        List<Curve.Point> npsh = rig.npsh();
        boolean npshKnown = npsh.size() > 1 && bestFlow >= npsh.get(0).x() && bestFlow <= npsh.get(npsh.size() - 1).x();
        return Table.sheet("At rated speed", "pump", "Pump", List.of(new Table.Row("tested", "Value", List.of(
                Value.of("best_flow", "Flow at the best point", FLOW.of(bestFlow)),
                Value.of("best_head", "Head there", HEAD.of(head(bestFlow))),
                Value.of("best_efficiency", "Efficiency there", FRACTION.of(efficiency(bestFlow))),
                Value.of("best_shaft_power", "Shaft power there", POWER.of(power(bestFlow))),
                Value.of("best_npsh_required", "NPSHr there",
                        HEAD.of(npshKnown ? curves.npshRequiredCurve().orElseThrow().value(bestFlow) : Double.NaN))
                        .estimatedIf(rig.series().stream().anyMatch(SuctionSeries::isCoarse)),
                Value.of("specific_speed", "Specific speed of a stage", NUMBER.of(Double.isNaN(bestFlow) ? bestFlow
                        : Similarity.specificSpeed(speed, bestFlow,
                                head(bestFlow) / inputs.amount(PumpTestCalculator.STAGES)))),
                Value.of("shut_off_head", "Head at zero flow", HEAD.of(rig.leastFlow() == 0 ? head(0) : Double.NaN)),
                Value.of("head_scatter", "Scatter of the head about the fit", HEAD.of(rig.headFit().scatter())),
                Value.of("power_scatter", "Scatter of the power",
                        POWER.of(rig.powerFit().map(Fit::scatter).orElse(Double.NaN)))))));
    }

    private Table.Row row(Gauges.Point point) {
        return Table.Row.of(String.valueOf(point.number()), List.of(Value.of("flow", "Flow", FLOW.of(point.flow())),
                Value.of("head", "Head", HEAD.of(point.head())),
                Value.of("shaft_power", "Shaft power", POWER.of(point.power())),
                Value.of("efficiency", "Efficiency", FRACTION.of(efficiency(point))),
                Value.of("npsh_available", "NPSH of the rig", HEAD.of(point.npsh()))));
    }

    private Chart curveChart() {
        List<Chart.Plot> heads = new ArrayList<>(plots(this::head, Gauges.Point::head));
        promise.ifPresent(promised -> heads.add(promised.cross()));
        List<Chart.Panel> panels = new ArrayList<>(
                List.of(new Chart.Panel(new Chart.Axis("Head", HEAD, true), 3, heads)));
        if (rig.powerFit().isPresent()) {
            panels.add(new Chart.Panel(new Chart.Axis("Efficiency", FRACTION, true), 2,
                    plots(this::efficiency, this::efficiency)));
            panels.add(new Chart.Panel(new Chart.Axis("Shaft power", POWER, true), 2,
                    plots(this::power, Gauges.Point::power)));
        }
        List<Curve.Point> npsh = rig.npsh();
        if (!npsh.isEmpty()) {
            List<Chart.Plot> plots = new ArrayList<>();
            curves.npshRequiredCurve().ifPresent(curve -> plots.add(Chart.Series.of("Curve", Chart.Style.SOLID,
                    npsh.get(0).x(), npsh.get(npsh.size() - 1).x(), curve::value)));
            plots.add(new Chart.Series("Measured", Chart.Style.POINTS, rig.series().stream()
                    .filter(SuctionSeries::breaksDown).map(each -> new Chart.Point(each.flow(), each.required()))
                    .toList()));
            panels.add(new Chart.Panel(new Chart.Axis("NPSHr", HEAD, true), 2, plots));
        }
        return new Chart("Curves at rated speed", new Chart.Axis("Flow", FLOW, true), panels, List.of());
    }

    private List<Chart.Plot> plots(DoubleUnaryOperator curve, ToDoubleFunction<Gauges.Point> measured) {
        return List.of(Chart.Series.of("Curve", Chart.Style.SOLID, rig.leastFlow(), rig.mostFlow(), curve),
                new Chart.Series("Measured", Chart.Style.POINTS, rig.points().stream()
                        .map(point -> new Chart.Point(point.flow(), measured.applyAsDouble(point))).toList()));
    }

    private void addSuction() {
        List<Chart.Plot> plots = new ArrayList<>();
        List<Table.Row> rows = new ArrayList<>();
        for (SuctionSeries series : rig.series()) {
            List<Chart.Point> points = series.points().stream()
                    .map(point -> new Chart.Point(point.npsh(), series.head(point))).toList();
            plots.add(new Chart.Series("Between readings", Chart.Style.DOTTED, points));
            plots.add(new Chart.Series(series.name(), Chart.Style.POINTS, points));
            if (series.breaksDown()) {
                plots.add(new Chart.Marker("NPSHr", new Chart.Point(series.required(), series.limit())));
            }
            rows.add(Table.Row.of(series.name(), List.of(Value.of("flow", "Flow", FLOW.of(series.flow())),
                    Value.of("head", "Head at the start", HEAD.of(series.soundHead())),
                    Value.of("limit_head", "After the drop", HEAD.of(series.limit())),
                    Value.of("npsh_required", "NPSHr", HEAD.of(series.required())).estimatedIf(series.isCoarse()))));
        }
        result.add(Chart.of("Head as the inlet pressure is lowered", new Chart.Axis("NPSH", HEAD, true),
                new Chart.Axis("Head", HEAD, false), plots)).add(Table.of("Suction series", "series", "Series", rows));
        rig.series().stream().filter(SuctionSeries::breaksDown).findFirst().ifPresent(series -> result.add(new Working(
                "Series '" + series.name() + "', between the readings above (a) and below (b) the drop", Stream.concat(
                        rig.gauges().npshWorking(series.after()).stream(), Stream.of(series.working())).toList())));
        result.note(Text.of("NPSHr is where the head of one stage has dropped by {} from that at the highest NPSH; "
                + "cavitation starts well before. A drift of the flow is made good along the pump's curve. NPSH is "
                + "converted with the square of the speed upwards, and with the power 1.5 downwards.",
                FRACTION.of(inputs.amount(PumpTestCalculator.HEAD_DROP))));
    }
}
