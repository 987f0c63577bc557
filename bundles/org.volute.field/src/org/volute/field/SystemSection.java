package org.volute.field;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.volute.engine.result.Chart;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.field.fit.Estimate;
import org.volute.field.fit.Freedom;
import org.volute.field.fit.PumpRecord;
import org.volute.field.fit.StationFit;
import org.volute.field.fit.Uncertain;
import org.volute.field.plant.Pipework;
import org.volute.field.plant.Plant;
import org.volute.field.plant.Reading;
import org.volute.field.worth.MeasuredCase;
import org.volute.model.meta.Property;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The static head and the pipe loss: what the log tells of them, and what it cannot. */
final class SystemSection {

    /** The stored case may miss the fitted head by this share before that is worth a warning. */
    private static final double TOLERATED = 0.01;

    private final StationFit fit;
    private final Freedom freedom;
    private final Uncertain staticHead;
    private final Uncertain loss;

    SystemSection(StationFit fit) {
        this.fit = fit;
        freedom = fit.trials().freedom();
        staticHead = fit.trials().staticHead();
        loss = fit.trials().loss();
    }

    /** Empty if there is no drawing. */
    Optional<Text> answer() {
        if (!fit.readings().plant().isDrawn()) {
            return Optional.empty();
        } else if (fit.system().isEmpty()) {
            return Optional.of(Text.of("The pipework is not fitted. That needs the whole station's flow, and pumps in "
                    + "parallel between one tank and one other, with nothing drawn off between them."));
        } else if (!fit.followsOneCurve()) {
            return Optional.of(Text.of("The readings follow no one system curve, as when a valve is moved or water is "
                    + "drawn off, so the pipework stays as it is drawn."));
        }
        Measure flow = Quantity.FLOW.of(fit.estimate().flow());
        Measure drawn = Quantity.HEAD.of(fit.drawnLoss());
        Text losses = Text.of("At {} the pipes lose {}; the drawing has {}.", flow, Figures.head(loss), drawn);
        return Optional.of(switch (freedom) {
            case BOTH -> losses.then(Text.of("The static head is {}.", Figures.head(staticHead)));
            case LOSS -> losses.then(Text.of(fit.isGauged() ? "That takes the static head as drawn."
                    : "That follows from the flows alone. The log has no pressure, so a loss in a pump's own pipe "
                            + "counts as wear; a gauge behind each pump would tell."));
            case STATIC_HEAD -> Text.of("The gauges show less head than the drawn static head alone. With the drawn "
                    + "losses the static head is {}; check the levels and the gauges' heights.",
                    Figures.head(staticHead));
            case NONE -> Text.of(fit.isGauged() ? "The drawing has no common main to which a loss could be laid, so "
                    + "the pipework stays as it is drawn." : "The log has no pressure, and cannot tell wear from pipe "
                    + "loss: the heads take the pipework as drawn. One reading of the delivery pressure would.");
        });
    }

    void addTo(Result.Builder result, Optional<MeasuredCase> measured) {
        if (freedom != Freedom.NONE) {
            result.add(table()).add(chart());
            addFindings(result);
        }
        measured.filter(found -> fit.readings().plant().isDrawn()).ifPresent(found -> {
            result.add(settings(found));
            double error = found.headError();
            if (Math.abs(error) > TOLERATED * (staticHead.value() + loss.value())) {
                result.finding(Finding.warning("case-misses-fit", Subject.PROJECT, Text.of("The drawing cannot be made "
                        + "to match the fit: at {} the case '{}' misses its head by {}. Check the drawn levels, the "
                        + "high points and the fittings.", Quantity.FLOW.of(fit.estimate().flow()), Plant.MEASURED,
                        Quantity.HEAD.of(Math.abs(error)))));
            }
        });
    }

    private void addFindings(Result.Builder result) {
        if (freedom.fitsLoss() && loss.isAbove(fit.drawnLoss())) {
            result.finding(Finding.warning("more-pipe-loss", Subject.PROJECT, Text.of("The pipes lose {} where the "
                    + "drawing has {}. Look for deposits, trapped air, or a valve that is not fully open.",
                    Figures.head(loss), Quantity.HEAD.of(fit.drawnLoss()))));
        }
        if (freedom.fitsLoss() && loss.isBelow(fit.drawnLoss())) {
            result.finding(Finding.warning("less-pipe-loss", Subject.PROJECT, Text.of("The pipes lose only {} where "
                    + "the drawing has {}. Before you rely on that, check the drawn bores and levels, and the height "
                    + "of the gauges.", Figures.head(loss), Quantity.HEAD.of(fit.drawnLoss()))));
        }
        if (freedom == Freedom.LOSS && fit.isGauged()) {
            result.finding(Finding.info("static-head-or-loss", Subject.PROJECT, Text.assumption("The flow varies too "
                    + "little to tell static head from pipe loss, so the static head is taken as drawn. The delivery "
                    + "pressure with all pumps standing would give it.")));
        }
    }

    private Table table() {
        Estimate found = fit.estimate();
        List<Value> drawn = List.of(
                Value.of("static_head", "Static head", Quantity.HEAD.of(found.staticHead() - found.extraStaticHead())),
                Value.of("loss", "Loss", Quantity.HEAD.of(fit.drawnLoss())),
                Value.of("flow", "At the flow", Quantity.FLOW.of(found.flow())),
                Value.of("resistance", "Resistance",
                        Quantity.RESISTANCE.of(fit.drawnLoss() / Math.pow(found.flow(), 2))));
        List<Value> fitted = Stream.of(
                Figures.of("static_head", "Static head", Quantity.HEAD, staticHead, !freedom.fitsStaticHead()),
                Figures.of("loss", "Loss", Quantity.HEAD, loss, !freedom.fitsLoss()), Stream.of(drawn.get(2)),
                Figures.of("resistance", "Resistance", Quantity.RESISTANCE, fit.trials().of(Estimate::resistance),
                        !freedom.fitsLoss())).flatMap(values -> values).toList();
        return Table.of("The pipework, at the mean levels", "system", "Pipework", List.of(
                new Table.Row("fitted", "As measured", fitted), new Table.Row("drawn", "As drawn", drawn)));
    }

    /** The heads from header to header, with each reading brought to the mean levels. */
    private Chart chart() {
        Pipework pipes = fit.readings().route().orElseThrow();
        Estimate found = fit.estimate();
        double drawnStatic = found.staticHead() - found.extraStaticHead();
        List<Chart.Point> points = new ArrayList<>();
        for (PumpRecord pump : fit.pumps()) {
            for (Reading reading : pump.charted().stream().filter(Reading::hasSystem).toList()) {
                double head = pump.pump().gauged() ? reading.head()
                        : found.of(pump).head() * pump.pump().curveHead(reading.flow(), reading.speed());
                points.add(new Chart.Point(reading.totalFlow(), head - reading.staticHead() + drawnStatic
                        - reading.loss() + pipes.commonLoss(reading.totalFlow())));
            }
        }
        double last = 1.1 * points.stream().mapToDouble(Chart.Point::x).max().orElse(found.flow());
        return Chart.of("The system curve", new Chart.Axis("Flow of the station", Quantity.FLOW, true),
                new Chart.Axis("Head", Quantity.HEAD, false), List.of(
                        new Chart.Series(fit.isGauged() ? "Readings" : "From the flows and the worn curves",
                                Chart.Style.POINTS, points),
                        Chart.Series.of("As measured", Chart.Style.SOLID, 0, last, flow -> found.staticHead()
                                + pipes.commonLoss(flow) + found.extraResistance() * flow * flow).as(Chart.Role.SYSTEM),
                        Chart.Series.of("As drawn", Chart.Style.DASHED, 0, last,
                                flow -> drawnStatic + pipes.commonLoss(flow))));
    }

    private static Table settings(MeasuredCase measured) {
        Map<String, List<Value>> elements = new LinkedHashMap<>();
        for (MeasuredCase.Setting setting : measured.settings()) {
            elements.computeIfAbsent(setting.element(), unseen -> new ArrayList<>()).add(Value.of(setting.name(),
                    Property.of(setting.attribute()).label(), Property.of(setting.attribute()).quantity().orElseThrow()
                            .of(setting.value())));
        }
        return Table.of("The case '" + Plant.MEASURED + "'", "case", "Element", elements.entrySet().stream()
                .map(element -> Table.Row.of(element.getKey(), element.getValue())).toList());
    }
}
