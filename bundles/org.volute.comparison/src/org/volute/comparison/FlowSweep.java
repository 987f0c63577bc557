package org.volute.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

import org.volute.engine.NoSolutionException;
import org.volute.engine.energy.FittedMethod;
import org.volute.engine.energy.MethodPoint;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** One method over a range of flows. */
record FlowSweep(ComparisonBasis basis, FittedMethod fitted) {

    /** A step in the power is narrowed down by halving so often. */
    private static final int HALVINGS = 4;

    /** Trials at the flows that the network takes, and more of them where the method ends or other pumps start. */
    List<MethodPoint> over(double[] flows) {
        List<MethodPoint> trials = new ArrayList<>();
        for (double flow : flows) {
            attempt(flow).ifPresent(next -> {
                if (!trials.isEmpty()) {
                    narrow(trials.get(trials.size() - 1), next, HALVINGS, trials);
                }
                trials.add(next);
            });
        }
        return trials;
    }

    /** Which method takes the least power over which flows. One that a maker must confirm is passed over. */
    static Optional<Text> leaders(Map<FittedMethod, List<MethodPoint>> sweeps, double[] flows) {
        List<Text> spans = new ArrayList<>();
        List<MethodPoint> span = new ArrayList<>();
        for (double flow : flows) {
            List<MethodPoint> rivals = sweeps.values().stream().flatMap(List::stream)
                    .filter(trial -> Double.compare(trial.task().flow(), flow) == 0 && trial.inputPower() > 0
                            && trial.questionForMaker().isEmpty()).toList();
            Optional<MethodPoint> best = rivals.stream()
                    .min(Comparator.comparingDouble(trial -> (float) trial.inputPower()));
            if (!span.isEmpty() && best.filter(trial -> trial.fitted() == span.get(0).fitted()).isEmpty()) {
                spans.add(inWords(span));
                span.clear();
            }
            best.ifPresent(span::add);
        }
        if (!span.isEmpty()) {
            spans.add(inWords(span));
        }
        return spans.stream().reduce(Text::then)
                .map(all -> Text.estimate("By the estimated power from the mains, and without the checks:").then(all));
    }

    private static Text inWords(List<MethodPoint> span) {
        MethodPoint first = span.get(0);
        return span.size() == 1
                ? Text.of("{} takes least at {}.", first.fitted().title(), Quantity.FLOW.of(first.task().flow()))
                : Text.of("{} takes least from {} to {}.", first.fitted().title(),
                        Quantity.FLOW.of(first.task().flow()),
                        Quantity.FLOW.of(span.get(span.size() - 1).task().flow()));
    }

    static List<Chart> charts(Map<FittedMethod, List<MethodPoint>> sweeps) {
        List<Chart.Plot> powers = lines(sweeps, MethodPoint::inputPower);
        sweeps.values().stream().findFirst().ifPresent(trials -> powers.add(new Chart.Series("Useful power",
                Chart.Style.DOTTED, points(trials, MethodPoint::wantedPower))));
        return List.of(Chart.of("Power against flow", ConstructionChart.FLOW,
                new Chart.Axis("Power from the mains", Quantity.POWER, true), powers),
                Chart.of("Specific energy against flow", ConstructionChart.FLOW,
                        new Chart.Axis("Specific energy", Quantity.SPECIFIC_ENERGY, true),
                        lines(sweeps, trial -> trial.shaftPower() / trial.deliveredFlow())));
    }

    static Table table(Map<FittedMethod, List<MethodPoint>> sweeps) {
        return Table.of("Flows reached among those tried", "range", "Method", sweeps.entrySet().stream()
                .filter(each -> !each.getValue().isEmpty()).map(each -> each.getKey().row(range(each.getValue())))
                .toList());
    }

    private static List<Value> range(List<MethodPoint> trials) {
        double[] reached = trials.stream().filter(trial -> trial.reached().isPresent())
                .mapToDouble(trial -> trial.task().flow()).toArray();
        return reached.length == 0 ? List.of(Value.of("reason", "Why none", trials.get(trials.size() / 2).reason()))
                : List.of(Value.of("least_flow", "From", Quantity.FLOW.of(reached[0])),
                        Value.of("greatest_flow", "To", Quantity.FLOW.of(reached[reached.length - 1])));
    }

    private static List<Chart.Plot> lines(Map<FittedMethod, List<MethodPoint>> sweeps,
            ToDoubleFunction<MethodPoint> figure) {
        List<Chart.Plot> lines = new ArrayList<>();
        sweeps.forEach((fitted, trials) -> lines.add(new Chart.Series(fitted.title(),
                trials.stream().anyMatch(FlowSweep::hasEstimatedCurves) ? Chart.Style.DASHED : Chart.Style.SOLID,
                points(trials, figure))));
        return lines;
    }

    /** Whether the method, and not the pump, is the cause of an estimate. */
    private static boolean hasEstimatedCurves(MethodPoint trial) {
        return trial.running().stream().anyMatch(name -> !trial.task().station().pump(name).model().estimated()
                && trial.reached().orElseThrow().state().station().pump(name).model().estimated());
    }

    private static List<Chart.Point> points(List<MethodPoint> trials, ToDoubleFunction<MethodPoint> figure) {
        return trials.stream().map(trial -> new Chart.Point(trial.task().flow(), figure.applyAsDouble(trial))).toList();
    }

    private void narrow(MethodPoint low, MethodPoint high, int halvings, List<MethodPoint> found) {
        if (halvings > 0 && !low.running().equals(high.running())) {
            attempt((low.task().flow() + high.task().flow()) / 2).ifPresent(middle -> {
                narrow(low, middle, halvings - 1, found);
                found.add(middle);
                narrow(middle, high, halvings - 1, found);
            });
        }
    }

    private Optional<MethodPoint> attempt(double flow) {
        try {
            return Optional.of(fitted.attempt(basis.task(flow)));
        } catch (NoSolutionException none) {
            return Optional.empty();
        }
    }
}
