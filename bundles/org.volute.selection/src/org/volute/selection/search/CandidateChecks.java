package org.volute.selection.search;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

import org.volute.engine.control.MinimumFlowLine;
import org.volute.engine.envelope.Corner;
import org.volute.engine.station.Conditions;
import org.volute.physics.curve.PumpCurves;

/** Finds where a setup runs in each state, and rejects it if it is not safe there. */
final class CandidateChecks {

    /** The curve is searched from its end in so many steps for the last place where it beats the system. */
    private static final int STEPS = 6;
    /** A rise of less than this share of the head is within what a curve can be read to. */
    private static final double LEAST_RISE = 0.002;

    private final PumpSetup setup;
    private final double speed;
    private final Function<Conditions, SketchedMachine> machines;

    CandidateChecks(PumpSetup setup, Function<Conditions, SketchedMachine> machines) {
        this.setup = setup;
        this.speed = setup.speedRatio();
        this.machines = machines;
    }

    static double minimumFlow(PumpSetup setup, Machine machine, double speed) {
        double minimum = speed * MinimumFlowLine.minimumFlow(setup.pump().model().build(), machine.bestFlow(1));
        return Double.isNaN(minimum) ? 0 : minimum;
    }

    /** The verdict; {@code exact} says that the setting puts the curve through the design point. */
    SizingOutcome verdict(boolean exact) {
        RequiredDuty need = setup.need();
        Conditions conditions = need.design().conditions();
        Machine quoted = machines.apply(conditions);
        Machine machine = MachineAtEdge.in(need.design(), quoted);
        double flow = exact || need.flowIsHeld() ? need.pumpFlow() : freeFlow(machine, need.design());
        Optional<Rejection> miss = fault(machine, need.design(), flow);
        double largest = machine.shaftPower(flow, speed);
        Corner emptiedIn = need.valuation().emptiedIn().orElse(null);
        UnaryOperator<Rating> emptying = UnaryOperator.identity();
        for (int i = 0; miss.isEmpty() && i < need.others().size(); i++) {
            SystemLine line = need.others().get(i);
            Machine there = MachineAtEdge.in(line, line.conditions().fluid().equals(conditions.fluid()) ? quoted
                    : machines.apply(line.conditions()));
            double flowThere = freeFlow(there, line);
            miss = fault(there, line, flowThere);
            largest = miss.isEmpty() ? Math.max(largest, there.shaftPower(flowThere, speed)) : largest;
            if (line.corner().equals(emptiedIn)) {
                emptying = rating -> rating.emptyingAt(there, flowThere);
            }
        }
        return miss.isPresent() ? miss.get() : emptying.apply(Rating.of(setup, machine, flow, largest));
    }

    /** The greatest flow at which the curves cross: infinite beyond the pump's curve, and zero if they never do. */
    private double freeFlow(Machine machine, SystemLine line) {
        double last = machine.lastFlow(speed);
        DoubleUnaryOperator surplus = flow -> machine.head(flow, speed) - line.pumpHead(flow);
        double beyond = Double.NaN;
        for (int step = STEPS; step >= 0; step--) {
            double here = surplus.applyAsDouble(last * step / STEPS);
            if (here > 0) {
                return step == STEPS ? Double.POSITIVE_INFINITY
                        : SettingSearch.between(surplus, last * step / STEPS, here, last * (step + 1) / STEPS, beyond);
            }
            beyond = here;
        }
        return 0;
    }

    private Optional<Rejection> fault(Machine machine, SystemLine line, double flow) {
        double last = machine.lastFlow(speed);
        if (flow > last) {
            return Double.isInfinite(flow) ? miss(line, Rejection.Reason.RUNS_OUT, machine.head(last, speed),
                    line.pumpHead(last)) : miss(line, Rejection.Reason.TOO_LITTLE_FLOW, last, flow);
        }
        double shutOff = machine.head(0, speed);
        if (!setup.need().flowIsHeld() && shutOff <= line.pumpHead(0)) {
            return miss(line, Rejection.Reason.CANNOT_START, shutOff, line.pumpHead(0));
        }
        double minimum = minimumFlow(setup, machine, speed);
        if (flow < minimum) {
            return miss(line, Rejection.Reason.BELOW_MINIMUM_FLOW, flow, minimum);
        }
        if (flow < machine.firstFlow(speed)) {
            return miss(line, Rejection.Reason.BEFORE_CURVE, flow, machine.firstFlow(speed));
        }
        PumpCurves full = setup.pump().model().curves();
        double peak = full.peak().x() * last / full.headCurve().lastX();
        if (flow < peak && machine.head(peak, speed) > (1 + LEAST_RISE) * machine.head(flow, speed)) {
            return miss(line, Rejection.Reason.UNSTABLE, flow, peak);
        }
        double available = line.npshAvailable().applyAsDouble(flow * line.running().parallel());
        double wanted = line.conditions().limits().npshWithMargin(machine.npshRequired(flow, speed));
        return available < wanted ? miss(line, Rejection.Reason.NPSH, available, wanted) : Optional.empty();
    }

    private Optional<Rejection> miss(SystemLine line, Rejection.Reason reason, double has, double needs) {
        return Optional.of(new Rejection(setup.pump(), setup.need(), setup.withDrive(), line.corner(), reason, has,
                needs));
    }
}
