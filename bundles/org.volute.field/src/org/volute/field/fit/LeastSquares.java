package org.volute.field.fit;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.volute.field.plant.LoggedPump;
import org.volute.field.plant.Reading;
import org.volute.physics.numeric.Roots;

/**
 * Fits h·H_curve(Q, n) = H_static + loss(Q) and p·P_curve(Q, n) = P to groups of readings, by weighted least squares.
 * With gauges the two sides of the first equation are fitted apart. Without them, the loss is the one at which each
 * pump's points have the shape of its curve.
 */
final class LeastSquares {

    private static final double LEAST_POWER_RATIO = 1e-3;
    private static final double GREATEST_POWER_RATIO = 1e3;
    /** The search for the loss goes below none by this share of the static head, so that it can fail visibly. */
    private static final double BELOW_NONE = 0.3;

    private final Map<PumpRecord, List<Group>> groups = new LinkedHashMap<>();
    private final Map<ErrorSource, Double> errors;
    private final Map<Group, Double> curveHeads = new IdentityHashMap<>();
    private final List<Group> system;
    private final List<Group> gauged;
    private final double usualSquared;

    /** For these readings of the pumps, after correcting them by these errors. */
    LeastSquares(List<PumpRecord> pumps, Function<PumpRecord, List<Group>> readings, Map<ErrorSource, Double> errors) {
        this.errors = errors;
        for (PumpRecord pump : pumps) {
            groups.put(pump, readings.apply(pump));
            double usualFlow = pump.similarFlow();
            groups.get(pump).forEach(group -> curveHeads.put(group, curveHead(pump.pump(), group, usualFlow)));
        }
        system = groups.values().stream().flatMap(List::stream).filter(group -> group.mean().hasSystem()).toList();
        gauged = system.stream().filter(group -> !Double.isNaN(group.mean().head())).toList();
        usualSquared = Group.mean(system, Group::totalFlowSquared);
    }

    Estimate estimate(Freedom freedom) {
        double extraStatic = freedom.fitsStaticHead() ? 0 : error(ErrorSource.STATIC_HEAD);
        double extraResistance = freedom.fitsLoss() ? 0 : error(ErrorSource.PIPE_LOSS);
        double heldStatic = extraStatic;
        double heldResistance = extraResistance;
        ToDoubleFunction<Group> surplus = group -> measuredHead(group) - needed(group, heldStatic, heldResistance);
        if (freedom.fitsLoss() && gauged.isEmpty()) {
            extraResistance = resistanceByShape(extraStatic);
        } else if (freedom.fitsLoss()) {
            double centre = freedom.fitsStaticHead() ? Group.mean(gauged, this::squared) : 0;
            extraResistance = Group.ratio(gauged, group -> surplus.applyAsDouble(group) * (squared(group) - centre),
                    group -> Math.pow(squared(group) - centre, 2));
        }
        if (freedom.fitsStaticHead()) {
            extraStatic = Group.mean(gauged, surplus)
                    - (extraResistance - heldResistance) * Group.mean(gauged, this::squared);
        }
        return with(extraStatic, extraResistance);
    }

    /** The pumps' ratios in this pipework. */
    Estimate with(double extraStatic, double extraResistance) {
        Map<String, Estimate.Ratios> ratios = new HashMap<>();
        groups.keySet().forEach(pump -> ratios.put(pump.pump().name(),
                new Estimate.Ratios(headRatio(pump, extraStatic, extraResistance), powerRatio(pump))));
        double staticHead = Group.mean(system, group -> group.mean().staticHead()) + extraStatic;
        return new Estimate(extraStatic, extraResistance, staticHead,
                Group.mean(system, group -> needed(group, extraStatic, extraResistance)) - staticHead,
                Math.sqrt(Group.mean(system, this::squared)), ratios);
    }

    private double headRatio(PumpRecord pump, double extraStatic, double extraResistance) {
        return Group.ratio(groups.get(pump), group -> pump.pump().gauged() ? measuredHead(group)
                : needed(group, extraStatic, extraResistance), curveHeads::get);
    }

    /** The ratio at which the curves, through motor and drive where the log has their input, give the logged energy. */
    private double powerRatio(PumpRecord logged) {
        LoggedPump pump = logged.pump();
        List<Group> metered = groups.get(logged).stream()
                .filter(group -> !Double.isNaN(group.mean().power() + group.curvePower())).toList();
        if (metered.isEmpty()) {
            return Double.NaN;
        }
        Map<Group, Double> curve = new IdentityHashMap<>();
        metered.forEach(group -> curve.put(group, group.curvePower() + shift(group, pump::curvePower)));
        double measured = Group.mean(metered, group -> group.mean().power());
        return gain(ErrorSource.POWER) * Roots.find(ratio -> Group.mean(metered,
                group -> pump.asMetered(ratio * curve.get(group))) - measured, LEAST_POWER_RATIO, GREATEST_POWER_RATIO,
                1e-9, 0).orElse(0);
    }

    /**
     * The misses are taken on the maker's curve, not on the worn one. Otherwise a small loss would win by making both
     * sides of the equation small.
     */
    private double resistanceByShape(double extraStatic) {
        double squared = Group.mean(system, this::squared);
        double least = -0.95 * Group.mean(system, group -> group.mean().loss()
                + BELOW_NONE * Math.max(0, group.mean().staticHead())) / squared;
        double most = 2 * Group.mean(system, curveHeads::get) / squared;
        if (!(most > least)) {
            return Double.NaN;
        }
        return new BrentOptimizer(1e-7, 1e-7 * most).optimize(new MaxEval(500), GoalType.MINIMIZE,
                new SearchInterval(least, most, Math.max(0, least)), new UnivariateObjectiveFunction(extra -> {
                    double sum = 0;
                    for (Map.Entry<PumpRecord, List<Group>> pump : groups.entrySet()) {
                        double ratio = headRatio(pump.getKey(), extraStatic, extra);
                        for (Group group : pump.getValue()) {
                            double miss = curveHeads.get(group) - needed(group, extraStatic, extra) / ratio;
                            sum += Double.isNaN(miss) ? 0 : group.weight() * miss * miss;
                        }
                    }
                    return sum;
                })).getPoint();
    }

    private double curveHead(LoggedPump pump, Group group, double usualFlow) {
        double beyondUsual = group.mean().flow() / group.mean().speed() / usualFlow - 1;
        return (group.curveHead() + shift(group, pump::curveHead)) * (1 - error(ErrorSource.CURVE_SHAPE) * beyondUsual);
    }

    /** What the errors of flow and speed change in a figure of the curves. */
    private double shift(Group group, DoubleBinaryOperator curve) {
        Reading mean = group.mean();
        return curve.applyAsDouble(gain(ErrorSource.FLOW) * mean.flow(), gain(ErrorSource.SPEED) * mean.speed())
                - curve.applyAsDouble(mean.flow(), mean.speed());
    }

    private double measuredHead(Group group) {
        return gain(ErrorSource.HEAD) * group.mean().head();
    }

    private double needed(Group group, double extraStatic, double extraResistance) {
        Reading mean = group.mean();
        double flowGain = gain(ErrorSource.FLOW);
        return mean.staticHead() + extraStatic + flowGain * flowGain * mean.loss() + extraResistance * squared(group)
                + mean.loss() * (Math.pow(group.totalFlowSquared() / usualSquared,
                        error(ErrorSource.FRICTION_LAW) / 2) - 1);
    }

    private double squared(Group group) {
        double flowGain = gain(ErrorSource.FLOW);
        return flowGain * flowGain * group.totalFlowSquared();
    }

    private double gain(ErrorSource source) {
        return 1 + error(source);
    }

    private double error(ErrorSource source) {
        return errors.getOrDefault(source, 0.0);
    }
}
