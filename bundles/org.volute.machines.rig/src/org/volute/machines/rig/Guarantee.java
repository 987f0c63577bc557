package org.volute.machines.rig;

import static org.volute.units.Quantity.FLOW;
import static org.volute.units.Quantity.FRACTION;
import static org.volute.units.Quantity.HEAD;
import static org.volute.units.Quantity.POWER;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.Inputs;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.result.Verdict;
import org.volute.physics.acceptance.Acceptance;
import org.volute.physics.acceptance.Tolerance;
import org.volute.physics.numeric.Roots;
import org.volute.units.Measure;
import org.volute.units.Text;

/**
 * The point that a maker has guaranteed, against the measured curves. Flow and head pass if the curve touches either
 * bar of the cross of tolerances. Efficiency and power are read where the line from the origin through the point cuts
 * the curve.
 */
final class Guarantee {

    private static final String CHECK = "Pump test";
    private static final int STEPS = 40;

    private final PumpRig rig;
    private final Acceptance acceptance;
    private final boolean graded;
    private final double flow;
    private final double head;
    private final OptionalDouble efficiency;
    private final OptionalDouble power;

    private Guarantee(PumpRig rig, Inputs inputs) {
        this.rig = rig;
        acceptance = GuaranteeInputs.acceptance(inputs);
        graded = GuaranteeInputs.grade(inputs).isPresent();
        flow = inputs.amount(GuaranteeInputs.FLOW);
        head = inputs.amount(GuaranteeInputs.HEAD);
        efficiency = inputs.optionalAmount(GuaranteeInputs.EFFICIENCY);
        power = inputs.optionalAmount(GuaranteeInputs.POWER);
    }

    /** Empty if nothing is guaranteed; half a guarantee is refused. */
    static Optional<Guarantee> in(Inputs inputs, PumpRig rig) {
        boolean given = GuaranteeInputs.grade(inputs).isPresent() || Stream.of(GuaranteeInputs.FLOW,
                GuaranteeInputs.HEAD, GuaranteeInputs.EFFICIENCY, GuaranteeInputs.POWER).anyMatch(inputs::has);
        return given ? Optional.of(new Guarantee(rig, inputs)) : Optional.empty();
    }

    /** The shaft power that tells whether this is a small pump: the guaranteed one, or else the measured one. */
    private double size() {
        if (power.isPresent()) {
            return power.getAsDouble();
        } else if (efficiency.isPresent()) {
            return rig.gauges().efficiency(flow, head, 1) / efficiency.getAsDouble();
        }
        return rig.powerFit().isPresent() ? measuredPower(flow) : Acceptance.usualPower(flow, head);
    }

    private double share(Tolerance tolerance) {
        return acceptance.allowance(tolerance, size()).share();
    }

    private double measuredHead(double at) {
        return rig.curves().head(at, 1);
    }

    private double measuredPower(double at) {
        return rig.curves().shaftPowerCurve().filter(curve -> curve.covers(at)).map(curve -> curve.value(at))
                .orElse(Double.NaN);
    }

    /** Each bar about its own middle, since a tolerance may lie all on one side. */
    Chart.Plot cross() {
        double flowShift = (share(Tolerance.FLOW_ABOVE) - share(Tolerance.FLOW_BELOW)) / 2;
        double headShift = (share(Tolerance.HEAD_ABOVE) - share(Tolerance.HEAD_BELOW)) / 2;
        return new Chart.Scatter("Promised", List.of(
                new Chart.Reading(new Chart.Point(flow * (1 + flowShift), head),
                        flow * (flowShift + share(Tolerance.FLOW_BELOW)), 0),
                new Chart.Reading(new Chart.Point(flow, head * (1 + headShift)), 0,
                        head * (headShift + share(Tolerance.HEAD_BELOW)))));
    }

    void judge(Result.Builder result) {
        if (flow < rig.leastFlow() || flow > rig.mostFlow()) {
            Text reason = Text.of("The promised {} lies outside the measured flows, so the promise cannot be judged.",
                    FLOW.of(flow));
            result.add(new Verdict(CHECK, Verdict.Level.NOT_CHECKED, reason))
                    .finding(Finding.warning("promise-not-measured", Subject.PROJECT, reason));
            return;
        }
        double cut = measuredFlowWhere(at -> measuredHead(at) - head * at / flow);
        double powerThere = Double.isNaN(cut) ? cut : measuredPower(cut);
        double efficiencyThere = rig.gauges().efficiency(cut, head * cut / flow, powerThere);
        List<Verdict> parts = new ArrayList<>(List.of(ofCurve()));
        efficiency.ifPresent(promised -> parts.add(ofFigure("efficiency", FRACTION.of(efficiencyThere),
                FRACTION.of(promised), Tolerance.EFFICIENCY_BELOW, 1 - efficiencyThere / promised)));
        power.ifPresent(promised -> parts.add(ofFigure("shaft power", POWER.of(powerThere), POWER.of(promised),
                Tolerance.POWER_ABOVE, powerThere / promised - 1)));
        Verdict.Level level = parts.stream().map(Verdict::level).max(Comparator.naturalOrder()).orElseThrow();
        Text reason = parts.stream().map(Verdict::reason).reduce(opening(level), Text::then);
        result.add(table(cut, efficiencyThere, powerThere, level)).add(new Verdict(CHECK, level, reason));
        if (level == Verdict.Level.FAILED) {
            result.finding(Finding.error("promise-missed", Subject.PROJECT, reason));
        } else if (level == Verdict.Level.NOT_CHECKED) {
            result.finding(Finding.warning("promise-not-measured", Subject.PROJECT, reason));
        }
        addNotes(result, reason);
    }

    private Text opening(Verdict.Level level) {
        if (!graded || level == Verdict.Level.NOT_CHECKED) {
            return Text.EMPTY;
        }
        return Text.of(level == Verdict.Level.MET ? "The pump passes grade {}." : "The pump fails grade {}.",
                acceptance.grade().label());
    }

    private Verdict ofCurve() {
        double off = measuredHead(flow) / head - 1;
        double from = Math.max(rig.leastFlow(), (1 - share(Tolerance.FLOW_BELOW)) * flow);
        double to = Math.min(rig.mostFlow(), (1 + share(Tolerance.FLOW_ABOVE)) * flow);
        DoubleSummaryStatistics along = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> measuredHead(from + (to - from) * step / STEPS)).summaryStatistics();
        boolean kept = -share(Tolerance.HEAD_BELOW) <= off && off <= share(Tolerance.HEAD_ABOVE)
                || along.getMin() <= head && head <= along.getMax();
        return new Verdict(CHECK, kept ? Verdict.Level.MET : Verdict.Level.FAILED,
                Text.of("At {} the pump gives {}, and {} was promised.", FLOW.of(flow), HEAD.of(measuredHead(flow)),
                        HEAD.of(head)).then(Text.of(kept ? "Its curve meets the tolerance of {} in flow or {} in head."
                                : "Its curve misses the tolerances of {} in flow and {} in head.",
                                acceptance.span(Tolerance.FLOW_BELOW, Tolerance.FLOW_ABOVE, size()),
                                acceptance.span(Tolerance.HEAD_BELOW, Tolerance.HEAD_ABOVE, size()))));
    }

    /** The shortfall is the share of the promise by which the figure is worse; NaN if it was not measured. */
    private Verdict ofFigure(String name, Measure measured, Measure promised, Tolerance tolerance, double shortfall) {
        if (Double.isNaN(shortfall)) {
            return new Verdict(CHECK, Verdict.Level.NOT_CHECKED, Text.of("The {} cannot be judged: it needs readings "
                    + "of torque or power on both sides of the promised point.", name));
        }
        boolean kept = shortfall <= share(tolerance);
        return new Verdict(CHECK, kept ? Verdict.Level.MET : Verdict.Level.FAILED,
                Text.of(kept ? "The {} is {} against a promised {}, which is within the tolerance of {}."
                        : "The {} is {} against a promised {}, which is beyond the tolerance of {}.", name, measured,
                        promised, acceptance.limit(tolerance, size())));
    }

    /** NaN if the readings do not reach so far. */
    private double measuredFlowWhere(DoubleUnaryOperator zero) {
        double end = zero.applyAsDouble(flow) > 0 ? rig.mostFlow() : rig.leastFlow();
        return Roots.find(zero, flow, end, 1e-10, 0).orElse(Double.NaN);
    }

    private Table table(double cut, double efficiencyThere, double powerThere, Verdict.Level level) {
        double flowThere = measuredFlowWhere(at -> measuredHead(at) - head);
        List<Value> values = new ArrayList<>(List.of(
                Value.of("head", "Head at the promised flow", HEAD.of(measuredHead(flow))),
                Value.of("head_deviation", "Over the promised head by", FRACTION.of(measuredHead(flow) / head - 1)),
                Value.of("flow", "Flow at the promised head", FLOW.of(flowThere)),
                Value.of("flow_deviation", "Over the promised flow by", FRACTION.of(flowThere / flow - 1)),
                Value.of("reading_flow", "Efficiency and power are read at", FLOW.of(cut)),
                Value.of("efficiency", "Efficiency there", FRACTION.of(efficiencyThere)),
                Value.of("shaft_power", "Shaft power there", POWER.of(powerThere))));
        efficiency.ifPresent(promised -> values.add(Value.of("efficiency_deviation", "Over the promised efficiency by",
                FRACTION.of(efficiencyThere / promised - 1))));
        power.ifPresent(promised -> values.add(Value.of("power_deviation", "Over the promised power by",
                FRACTION.of(powerThere / promised - 1))));
        if (level != Verdict.Level.NOT_CHECKED) {
            values.add(Value.of("kept", "Within the tolerances", level == Verdict.Level.MET));
        }
        return Table.sheet("Acceptance", "acceptance", "Point", List.of(new Table.Row("promise", "Value", values)));
    }

    private void addNotes(Result.Builder result, Text reason) {
        result.note(Text.of("Flow and head pass if the curve touches either bar of the cross. Efficiency and power are "
                + "read where the line from the origin through the promised point cuts the curve, and their "
                + "tolerances are shares of the promise, not points."));
        if (acceptance.isWidened(size())) {
            result.note(Text.of("The pump takes less than {}, so it has wider tolerances than those of grade {}.",
                    POWER.of(Acceptance.SMALL_PUMP), acceptance.grade().label()));
        }
        if (reason.kind() == Text.Kind.ESTIMATE) {
            result.note(Text.estimate("An estimated tolerance is from memory: hold it against ISO 9906 or the "
                    + "contract, and give it."));
        }
    }
}
