package org.volute.field.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

import org.apache.commons.math3.distribution.TDistribution;
import org.volute.field.plant.Rows;

/**
 * A fit, and the same fit repeated: without each stretch of the log in turn, and with each systematic error. Readings
 * that follow each other are much alike, so only whole stretches count as independent (the block jackknife).
 */
public final class Trials {

    /** Fewer stretches say too little of the scatter. */
    static final int FEWEST_STRETCHES = 3;

    private final List<PumpRecord> pumps;
    private final Freedom freedom;
    private final Estimate estimate;
    private final List<Estimate> withoutStretch = new ArrayList<>();
    private final Map<ErrorSource, Estimate> withError = new EnumMap<>(ErrorSource.class);

    Trials(List<PumpRecord> pumps, Accuracy accuracy, Freedom freedom) {
        this.pumps = pumps;
        this.freedom = freedom;
        estimate = new LeastSquares(pumps, PumpRecord::groups, Map.of()).estimate(freedom);
        for (int stretch = 0; stretch < Rows.STRETCHES; stretch++) {
            int left = stretch;
            if (pumps.stream().anyMatch(pump -> !pump.groups(other -> other == left).isEmpty())) {
                withoutStretch.add(new LeastSquares(pumps, pump -> pump.groups(other -> other != left), Map.of())
                        .estimate(freedom));
            }
        }
        for (ErrorSource source : ErrorSource.values()) {
            double size = accuracy.of(source);
            withError.put(source, size > 0
                    ? new LeastSquares(pumps, PumpRecord::groups, Map.of(source, size)).estimate(freedom) : estimate);
        }
    }

    public Freedom freedom() {
        return freedom;
    }

    public Estimate estimate() {
        return estimate;
    }

    /** At the mean levels of the whole log, m: how those vary from stretch to stretch is no error. */
    public Uncertain staticHead() {
        return of(other -> estimate.staticHead() - estimate.extraStaticHead() + other.extraStaticHead());
    }

    /** At the mean flow of the whole log, m. */
    public Uncertain loss() {
        return of(other -> other.resistance() * estimate.flow() * estimate.flow());
    }

    /** A figure of the whole station. */
    public Uncertain of(ToDoubleFunction<Estimate> figure) {
        return of(figure, scatter(figure, withoutStretch, stretches()));
    }

    /**
     * A figure of one pump. If that ran on too few occasions to show its own scatter, it is taken to scatter from one
     * occasion to the next like the least steady of the others. With one occasion and no others, none is counted.
     */
    public Uncertain of(ToDoubleFunction<Estimate> figure, PumpRecord pump) {
        OptionalDouble borrowed = pumps.stream().filter(other -> !pump.ranOften() && other.ranOften())
                .mapToDouble(other -> Math.sqrt((double) other.stretches() / pump.stretches()) * scatter(figure,
                        withoutStretch.stream().map(trial -> movedLike(other, trial, pump)).toList(),
                        other.stretches())).max();
        return of(figure, borrowed.orElseGet(() -> scatter(figure, withoutStretch, pump.stretches())));
    }

    private Uncertain of(ToDoubleFunction<Estimate> figure, double scatter) {
        double value = figure.applyAsDouble(estimate);
        Map<ErrorSource, Double> parts = new EnumMap<>(ErrorSource.class);
        withError.forEach((source, other) -> parts.put(source, Math.abs(figure.applyAsDouble(other) - value)));
        return new Uncertain(value, scatter, parts);
    }

    private double scatter(ToDoubleFunction<Estimate> figure, List<Estimate> trials, int stretches) {
        double value = figure.applyAsDouble(estimate);
        double squares = trials.stream().mapToDouble(figure).filter(Double::isFinite)
                .map(other -> (other - value) * (other - value)).sum();
        return stretches < 2 ? 0 : Math.sqrt(squares * (stretches - 1) / stretches)
                * new TDistribution(null, stretches - 1).inverseCumulativeProbability(0.975);
    }

    /** The estimate, with a pump's ratios moved as far as those of another are in a trial. */
    private Estimate movedLike(PumpRecord other, Estimate trial, PumpRecord pump) {
        Estimate.Ratios own = estimate.of(pump);
        Estimate.Ratios from = estimate.of(other).orCurves();
        Estimate.Ratios to = trial.of(other).orCurves();
        Map<String, Estimate.Ratios> ratios = new HashMap<>(estimate.pumps());
        ratios.put(pump.pump().name(), new Estimate.Ratios(own.head() + to.head() - from.head(),
                own.power() + to.power() - from.power()));
        return new Estimate(estimate.extraStaticHead(), estimate.extraResistance(), estimate.staticHead(),
                estimate.loss(), estimate.flow(), ratios);
    }

    int stretches() {
        return withoutStretch.size();
    }
}
