package org.volute.optimisation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.volute.engine.NoSolutionException;
import org.volute.engine.cost.LifeCycleCost;
import org.volute.engine.design.SizedPump;
import org.volute.engine.energy.AnnualResult;
import org.volute.engine.energy.FlowDurations;
import org.volute.engine.station.Motor;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.Station;
import org.volute.engine.station.SystemCurve;
import org.volute.physics.numeric.Roots;

/**
 * The least that the energy can cost over the life of one layout, from the pumps' curves alone. It decides only what
 * need not be solved; no figure that is shown comes from it.
 */
final class EnergyFloor {

    /** Curves are read here without the network, and a year of many flows is interpolated. This covers both. */
    static final double MARGIN = 0.99;

    /** More flows than this are gathered in classes, each of which counts at its least. */
    private static final int MOST_FLOWS = 24;
    /** Between the flows at which a system is solved to enclose the free flow. */
    private static final double FLOW_STEP = 1.01;
    private static final int CURVE_STEPS = 12;
    private static final double SLOWEST = 0.01;
    /** A design in which a pump would have to turn faster than rated is not admitted. */
    private static final double FASTEST = 1.01;

    private final double[] flows;
    /** Today's worth of drawing 1 W whenever that flow is wanted. */
    private final double[] worths;
    private final List<Service> services = new ArrayList<>();
    private final double weight;
    private final double worthOfInvestment;

    /** One set of the duty pumps, and the head that the system needs from each. */
    private final class Service {

        private final SystemCurve system;
        private final int rows;
        private final int count;
        private final double[] heads;
        private final Map<Integer, Double> steps = new ConcurrentHashMap<>();

        Service(Station station, PumpGroup running) {
            system = new SystemCurve(station, running);
            rows = running.lastStage().size();
            count = running.names().size();
            heads = DoubleStream.of(flows).map(this::head).toArray();
        }

        /** Infinite where the system cannot take the flow. */
        private double head(double flow) {
            double head = system.headIfAny(flow);
            return Double.isNaN(head) ? Double.POSITIVE_INFINITY : head * rows / count;
        }

        /** The last step of flow at which the pumps have head to spare. */
        private int stepBeforeFreeFlow(SizedPump.Sketch pump, int flow) {
            int low = (int) Math.floor(Math.log(MARGIN * flows[flow]) / Math.log(FLOW_STEP));
            int high = (int) Math.ceil(Math.log(rows * pump.lastFlow(1)) / Math.log(FLOW_STEP));
            while (high - low > 1) {
                int middle = Math.floorDiv(low + high, 2);
                double tried = Math.pow(FLOW_STEP, middle);
                if (pump.head(tried / rows, 1) > steps.computeIfAbsent(middle, step -> head(tried))) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            return low;
        }
    }

    /** So many pumps that each take at least this at the shaft, W, for this share of the time. */
    private record Load(int pumps, double shaftPower, double timeShare) {
    }

    /** For each flow of the year, the ways in which one design might give it. */
    final class Loads {

        private final List<List<Load>> ways;
        private final Control.Action action;

        private Loads(List<List<Load>> ways, Control.Action action) {
            this.ways = ways;
            this.action = action;
        }

        /** With motors of this rated output, W. */
        double cost(Motor motor, double rating) {
            double sum = 0;
            for (int i = 0; i < flows.length; i++) {
                double least = Double.POSITIVE_INFINITY;
                for (Load load : ways.get(i)) {
                    double input = action == Control.Action.OTHER ? load.shaftPower()
                            : motor.input(rating, load.shaftPower(), action == Control.Action.SPEED);
                    least = Math.min(least, load.pumps() * load.timeShare() * input);
                }
                sum += worths[i] * least;
            }
            return MARGIN * sum;
        }
    }

    /**
     * Solves the system at the year's flows.
     *
     * @throws NoSolutionException if it cannot take the greatest
     */
    EnergyFloor(Year year, Station station, PumpGroup pumps) {
        new SystemCurve(station, pumps).head(year.flow());
        FlowDurations hours = year.hours();
        double width = (hours.flow(hours.count() - 1) - hours.flow(0)) / MOST_FLOWS;
        NavigableMap<Double, Double> classes = new TreeMap<>();
        double worthOfEnergy = year.prices().worthOfEnergy() / AnnualResult.KILOWATT_HOUR;
        for (int i = 0; i < hours.count(); i++) {
            boolean joins = hours.count() > MOST_FLOWS && i > 0 && hours.flow(i) < classes.lastKey() + width;
            classes.merge(joins ? classes.lastKey() : hours.flow(i), worthOfEnergy * hours.pricedSeconds(i),
                    Double::sum);
        }
        flows = classes.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        worths = classes.values().stream().mapToDouble(Double::doubleValue).toArray();
        weight = station.conditions().weight();
        worthOfInvestment = LifeCycleCost.withUsualUpkeep(year.prices(), 1, 0).total();
        pumps.choices().forEach(choice -> services.add(new Service(pumps.withOnly(station, choice.names()), choice)));
    }

    /** The life-cycle cost of machinery that costs 1, with its upkeep. */
    double worthOfInvestment() {
        return worthOfInvestment;
    }

    /** No method gives the liquid less than ρ·g·Q·H of the system, and no pump does better than at its best point. */
    double atEfficiency(double best) {
        double sum = 0;
        for (int i = 0; i < flows.length; i++) {
            double least = Double.POSITIVE_INFINITY;
            for (Service service : services) {
                least = Math.min(least, service.count * idealPower(service, i, best));
            }
            sum += worths[i] * least;
        }
        return MARGIN * sum;
    }

    private double idealPower(Service service, int flow, double efficiency) {
        return weight * flows[flow] / service.rows * Math.max(0, service.heads[flow]) / efficiency;
    }

    Loads loads(SizedPump.Sketch pump, double bestEfficiency, Control control) {
        Service all = services.get(services.size() - 1);
        List<List<Load>> ways = new ArrayList<>();
        for (int i = 0; i < flows.length; i++) {
            List<Load> own = new ArrayList<>();
            for (Service service : services) {
                if (service == all || control.stages()
                        && (control.action() == Control.Action.OTHER || canGive(pump, service, i))) {
                    own.add(load(pump, bestEfficiency, control.action(), service, i));
                }
            }
            ways.add(own);
        }
        return new Loads(ways, control.action());
    }

    /** Whether these pumps have the head anywhere on their curves from that flow on. */
    private boolean canGive(SizedPump.Sketch pump, Service service, int flow) {
        double from = flows[flow] / service.rows;
        double last = pump.lastFlow(FASTEST);
        return from <= last && IntStream.rangeClosed(0, CURVE_STEPS).anyMatch(
                step -> pump.head(from + (last - from) * step / CURVE_STEPS, FASTEST) >= service.heads[flow]);
    }

    private Load load(SizedPump.Sketch pump, double bestEfficiency, Control.Action action, Service service, int flow) {
        double each = flows[flow] / service.rows;
        Load ideal = new Load(service.count, idealPower(service, flow, bestEfficiency), 1);
        // Where the power falls with the flow, a minimum-flow line can lower it.
        boolean falls = pump.shaftPower(pump.firstFlow(1), 1) > pump.shaftPower(pump.bestFlow(1), 1);
        return switch (action) {
            case NONE -> runningFreely(pump, service, flow);
            case VALVES -> new Load(service.count, leastPowerFrom(pump, each), 1);
            case SPEED -> falls ? ideal
                    : new Load(service.count, pump.shaftPower(each, speed(pump, each, service.heads[flow])), 1);
            case OTHER -> ideal;
        };
    }

    private Load runningFreely(SizedPump.Sketch pump, Service service, int flow) {
        double before = Math.pow(FLOW_STEP, service.stepBeforeFreeFlow(pump, flow));
        double beyond = FLOW_STEP * before;
        return new Load(service.count, Math.min(pump.shaftPower(before / service.rows, 1),
                pump.shaftPower(beyond / service.rows, 1)), flows[flow] / beyond);
    }

    /** The least shaft power on the curve from this flow on, W: valves may make a pump carry more, but not less. */
    static double leastPowerFrom(SizedPump.Sketch pump, double flow) {
        double last = Math.max(flow, pump.lastFlow(1));
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= CURVE_STEPS; step++) {
            least = Math.min(least, pump.shaftPower(flow + (last - flow) * step / CURVE_STEPS, 1));
        }
        return least;
    }

    /** The least share of its speed at which the pump has this point within its curve, or else about all of it. */
    static double speed(SizedPump.Sketch pump, double flow, double head) {
        double slowest = Math.min(FASTEST, Math.max(SLOWEST, flow / pump.lastFlow(1)));
        return pump.head(flow, slowest) >= head ? slowest
                : Roots.find(speed -> pump.head(flow, speed) - head, slowest, FASTEST, 1e-5, 0).orElse(FASTEST);
    }
}
