package org.volute.optimisation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.Refusal;
import org.volute.engine.design.PumpSupply;
import org.volute.engine.design.SizedPump;
import org.volute.engine.station.Limits;
import org.volute.engine.station.Link;
import org.volute.engine.station.Part;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.engine.station.SystemCurve;
import org.volute.physics.numeric.Roots;

/**
 * What the checks and the motor rule are sure to find, told from the curves alone. A limit counts as broken only
 * where it is missed by more than these curves can be off; whatever is nearer is left to the checks themselves.
 */
final class Foresight {

    private static final double CLEARLY = 1.03;
    /** The share of the best flow from which the preferred region starts at its widest, unless the user says. */
    private static final double WIDEST_REGION = 0.7;
    private static final int CURVE_STEPS = 12;

    private final Layout layout;
    private final double flow;
    private final List<Governing> duties;
    /** One state for each liquid and edge of the tolerance. */
    private final List<PumpSupply.Demand> kinds;

    /**
     * One state.
     *
     * @param fastest with {@code slowest}, the velocities in the pipes for a flow of 1 m³/s; NaN where they do not go
     *     with the pumps' flow
     */
    private record Governing(PumpSupply.Demand demand, double fastest, double slowest) {
    }

    /** One pump in one state, where it would carry this flow if nothing controlled it. */
    private record Free(Governing duty, SizedPump.Sketch pump, double flow) {
    }

    Foresight(Layout layout, List<PumpSupply.Demand> demands) {
        this.layout = layout;
        flow = layout.brief().year().flow();
        duties = demands.stream().map(this::duty).toList();
        Set<List<Object>> seen = new HashSet<>();
        kinds = demands.stream().filter(each -> seen.add(List.of(each.conditions().fluid(), each.corner().edge())))
                .toList();
    }

    /** Of the pipes when they carry the wanted flow, than which no design gives less. */
    static List<Fault> ofPipes(State wanted, List<String> sized) {
        Limits limits = wanted.station().conditions().limits();
        List<Fault> faults = new ArrayList<>();
        if (velocities(wanted).anyMatch(velocity -> velocity > CLEARLY * limits.highestVelocity())) {
            faults.add(Fault.VELOCITY);
        }
        if (sized.stream().flatMap(pipe -> wanted.along(pipe).points().stream()).anyMatch(point -> point.pressure()
                > CLEARLY * point.pipe().rating().orElse(Double.POSITIVE_INFINITY))) {
            faults.add(Fault.RATING);
        }
        return faults;
    }

    private static DoubleStream velocities(State state) {
        return state.station().links().stream().filter(link -> link.part() instanceof Part.Pipe)
                .flatMapToDouble(link -> ((Part.Pipe) link.part()).stretches().stream()
                        .mapToDouble(pipe -> Math.abs(pipe.duct().velocity(state.flow(link.name())))));
    }

    private Governing duty(PumpSupply.Demand demand) {
        Station station = demand.corner().applyTo(layout.placement().standIn().station(demand.corner().caseName()));
        try {
            SystemCurve system = new SystemCurve(station, PumpGroup.of(station, station.runningPumps().stream()
                    .map(Link::name).filter(layout.placement().pumps()::contains).toList()));
            double[] whole = velocities(system.state(flow)).toArray();
            double[] half = velocities(system.state(flow / 2)).toArray();
            if (IntStream.range(0, whole.length).allMatch(i -> Math.abs(2 * half[i] - whole[i]) <= 1e-3 * whole[i])) {
                DoubleSummaryStatistics moving = DoubleStream.of(whole).filter(each -> each > 0).summaryStatistics();
                return new Governing(demand, moving.getMax() / flow, moving.getMin() / flow);
            }
            return new Governing(demand, Double.NaN, Double.NaN);
        } catch (Refusal unknown) {
            return new Governing(demand, Double.NaN, Double.NaN);
        }
    }

    /** False if one duty pump fewer would give the flow: that is the layout with one fewer, and a standby more. */
    boolean needsAll(SizedPump pump) {
        PumpSupply.Demand design = duties.get(0).demand();
        SizedPump.Sketch sketch = pump.sketch(design);
        double each = flow / (design.rows() - 1);
        return design.rows() == 1 || each > sketch.lastFlow(1)
                || sketch.head(each, 1) < design.head().applyAsDouble(flow / design.rows());
    }

    /** What the pump takes at the least in the state that it is sized for, W, under any control. */
    double leastPower(SizedPump pump) {
        PumpSupply.Demand design = duties.get(0).demand();
        double each = flow / design.rows();
        return EnergyFloor.MARGIN * design.conditions().weight() * each * design.head().applyAsDouble(each)
                / pump.bestEfficiency();
    }

    /** The most that it takes anywhere on its curve in any state, W. */
    double mostPower(SizedPump pump) {
        return kinds.stream().map(pump::sketch).flatMapToDouble(sketch -> IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(i -> sketch.shaftPower(sketch.lastFlow(1) * i / CURVE_STEPS, 1)))
                .filter(Double::isFinite).max().orElse(0) * CLEARLY;
    }

    Running running(SizedPump pump) {
        return new Running(pump);
    }

    /** One pump in all the states. */
    final class Running {

        private final SizedPump pump;
        private final List<Free> states;

        private Running(SizedPump pump) {
            this.pump = pump;
            states = duties.stream().map(duty -> free(duty, pump.sketch(duty.demand()))).toList();
        }

        /** Those in which it runs freely: without a control, or where that cannot reach the flow. */
        private Stream<Free> uncontrolled(Control control) {
            return switch (control.action()) {
                case NONE -> states.stream().filter(free -> !Double.isNaN(free.flow()));
                case OTHER -> Stream.empty();
                default -> states.stream().filter(free -> !free.duty().demand().corner().hasFullDuty()
                        && CLEARLY * free.flow() * free.duty().demand().rows() < flow);
            };
        }

        /** Those in which it holds the flow with all their pumps. With staging only the hardest is sure to be one. */
        private Stream<Free> held(Control control) {
            return states.stream().filter(free -> !control.stages() || free.duty() == duties.get(0))
                    .filter(free -> free.duty().demand().corner().isInBaseCase()
                            && free.duty().demand().corner().hasFullDuty());
        }

        /** That its motor has to bear at the least, W. */
        double leastPower(Control control) {
            DoubleStream powers = uncontrolled(control).mapToDouble(free -> free.pump().shaftPower(free.flow(), 1));
            if (control.action() == Control.Action.VALVES) {
                powers = DoubleStream.concat(powers,
                        held(control).mapToDouble(free -> EnergyFloor.leastPowerFrom(free.pump(), share(free))));
            } else if (control.action() == Control.Action.SPEED) {
                powers = DoubleStream.concat(powers,
                        held(control).mapToDouble(free -> free.pump().shaftPower(share(free), speed(free, control))));
            }
            return powers.map(power -> power / CLEARLY).reduce(Foresight.this.leastPower(pump), Math::max);
        }

        List<Fault> faults(Control control) {
            List<Fault> faults = new ArrayList<>();
            if (uncontrolled(control).anyMatch(free -> isOffBest(free, free.flow(), 1)) || control.hasKnownSpeed()
                    && held(control).anyMatch(free -> isOffBest(free, share(free), speed(free, control)))) {
                faults.add(Fault.REGION);
            }
            if (uncontrolled(control).anyMatch(free -> isOffVelocity(free, free.flow())) || control.holdsPumpsToFlow()
                    && held(control).anyMatch(free -> isOffVelocity(free, share(free)))) {
                faults.add(Fault.VELOCITY);
            }
            return faults;
        }

        private double share(Free free) {
            return flow / free.duty().demand().rows();
        }

        private double speed(Free free, Control control) {
            return control.action() != Control.Action.SPEED ? 1 : EnergyFloor.speed(free.pump(), share(free),
                    free.duty().demand().head().applyAsDouble(share(free)));
        }

        private boolean isOffBest(Free free, double pumpFlow, double speed) {
            Limits limits = free.duty().demand().conditions().limits();
            double share = pumpFlow / free.pump().bestFlow(speed);
            return share > CLEARLY * limits.preferredTo()
                    || CLEARLY * share < limits.preferredFrom().orElse(WIDEST_REGION);
        }

        private boolean isOffVelocity(Free free, double pumpFlow) {
            Limits limits = free.duty().demand().conditions().limits();
            double total = pumpFlow * free.duty().demand().rows();
            return total * free.duty().fastest() > CLEARLY * limits.highestVelocity()
                    || CLEARLY * total * free.duty().slowest() < limits.lowestVelocity();
        }
    }

    /** The flow is NaN unless the curves cross once, within the pump's. */
    private static Free free(Governing duty, SizedPump.Sketch pump) {
        DoubleUnaryOperator surplus = each -> pump.head(each, 1) - duty.demand().head().applyAsDouble(each);
        double last = pump.lastFlow(1);
        return new Free(duty, pump, surplus.applyAsDouble(0) > 0
                ? Roots.find(surplus, 0, last, 1e-5 * last, 0).orElse(Double.NaN) : Double.NaN);
    }
}
