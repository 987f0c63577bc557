package org.volute.field.worth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.volute.engine.ControlMethod;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.NoSolutionException;
import org.volute.engine.duty.DutyProfile;
import org.volute.engine.energy.AnnualResult;
import org.volute.engine.energy.FittedMethod;
import org.volute.engine.energy.FlowDurations;
import org.volute.engine.internal.Circumstances;
import org.volute.engine.station.Node;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.Station;
import org.volute.field.fit.Group;
import org.volute.field.fit.PumpRecord;
import org.volute.field.fit.StationFit;
import org.volute.field.plant.LoggedPump;
import org.volute.field.plant.Pipework;
import org.volute.field.plant.Reading;
import org.volute.field.plant.Readings;
import org.volute.units.Text;

/**
 * The logged operation against what the control methods make of the same flows and levels, on the station as measured.
 * The rows are gathered into classes of flow and level, and each method's year is worked out as in the comparison.
 */
public final class BestOperation {

    private static final int FLOW_CLASSES = 16;
    private static final int LEVEL_CLASSES = 3;
    /** Static heads within this share of the pumps' head are one class. */
    private static final double SAME_LEVEL = 0.03;

    /** What is drawn from the mains in a year, J, and what that costs. */
    public record Bill(double energy, double cost) {
    }

    /**
     * One method's year. Where it cannot give a flow, the logged operation stands in.
     *
     * @param steps which pumps it runs, by rising flow, at the commonest level
     */
    public record Outcome(ControlMethod method, Bill bill, List<Step> steps) {

        public Outcome {
            steps = List.copyOf(steps);
        }
    }

    /** These pumps run from one logged flow to another, m³/s. */
    public record Step(List<String> pumps, double from, double to) {

        public Step {
            pumps = List.copyOf(pumps);
        }
    }

    private record Key(int flow, int running) {
    }

    /** Sums over the rows of a class, each times its duration. */
    private static final class Sums {
        private double time;
        private double volume;
        private double energy;
        private double priced;
        private double cost;
        private double sump;
        private double delivery;
    }

    private final StationFit fit;
    private final Readings readings;
    private final Job job;
    private final Station station;
    private final List<PumpRecord> pumps;
    private final List<String> names;
    private final Map<Integer, Map<Key, Sums>> levels = new TreeMap<>();
    private double runningTime;

    /** For a fit with one route and a log with times. */
    public BestOperation(StationFit fit, MeasuredCase measured, Job job) {
        this.fit = fit;
        this.job = job;
        readings = fit.readings();
        pumps = fit.wellKnownPumps();
        names = pumps.stream().map(pump -> pump.pump().name()).toList();
        station = Pipework.alone(measured.station(), names);
        DoubleSummaryStatistics heads = fit.system().stream().mapToDouble(group -> group.mean().staticHead())
                .summaryStatistics();
        double levelWidth = Math.max((heads.getMax() - heads.getMin()) / LEVEL_CLASSES,
                SAME_LEVEL * Group.mean(fit.system(), Group::curveHead));
        double flowWidth = fit.system().stream().mapToDouble(group -> group.mean().totalFlow()).max().orElse(1)
                / FLOW_CLASSES;
        for (int row = readings.rows().first(); row < readings.rows().end(); row++) {
            runningTime += readings.running(row) > 0 ? readings.weight(row) : 0;
            double power = loggedPower(row);
            if (power > 0 && readings.weight(row) > 0 && !Double.isNaN(readings.staticHead(row))) {
                int level = (int) Math.max(0, Math.min(LEVEL_CLASSES - 1,
                        (readings.staticHead(row) - heads.getMin()) / levelWidth));
                add(levels.computeIfAbsent(level, unseen -> new LinkedHashMap<>()).computeIfAbsent(
                        new Key((int) (readings.totalFlow(row) / flowWidth), readings.running(row)),
                        unseen -> new Sums()), row, power);
            }
        }
    }

    /** The share of the time with a pump running that is compared: the steady rows with known pumps alone. */
    public double coverage() {
        return classes().mapToDouble(sums -> sums.time).sum() / runningTime;
    }

    public Bill logged() {
        return yearly(classes().mapToDouble(sums -> sums.energy).sum(), classes().mapToDouble(sums -> sums.cost).sum());
    }

    /** What is delivered in the compared rows of a year, m³. */
    public double volume() {
        return classes().mapToDouble(sums -> sums.volume).sum() * DutyProfile.YEAR / fit.duration();
    }

    /** Whether every pump has a drive. */
    public boolean isDriven() {
        return pumps.stream().allMatch(pump -> pump.pump().driven());
    }

    /** The best sets of pumps at their best speed; empty if that method is not installed or reaches no flow. */
    public Optional<Outcome> withDrives() {
        return outcome(names.size() > 1 ? "staging-speed" : "speed");
    }

    /** The best sets of pumps at full speed; empty for a single pump. */
    public Optional<Outcome> withoutDrives() {
        return names.size() > 1 ? outcome("staging") : Optional.empty();
    }

    private Optional<Outcome> outcome(String id) {
        return job.engines().find(ControlMethod.class, id).filter(method -> !levels.isEmpty()).flatMap(method -> {
            double energy = 0;
            double cost = 0;
            double longest = 0;
            List<Step> steps = List.of();
            for (Map<Key, Sums> level : levels.values()) {
                List<Sums> classes = List.copyOf(level.values());
                double[] flows = classes.stream().mapToDouble(sums -> sums.volume / sums.time).sorted().distinct()
                        .toArray();
                Optional<AnnualResult> year = year(method, classes);
                for (Sums sums : classes) {
                    int index = Arrays.binarySearch(flows, sums.volume / sums.time);
                    double power = year.map(found -> found.inputPower(index)).orElse(Double.NaN);
                    energy += Double.isNaN(power) ? sums.energy : power * sums.time;
                    cost += Double.isNaN(power) ? sums.cost : power * sums.priced;
                }
                double time = classes.stream().mapToDouble(sums -> sums.time).sum();
                if (time > longest && year.isPresent()) {
                    longest = time;
                    steps = steps(year.get());
                }
            }
            return steps.isEmpty() ? Optional.empty() : Optional.of(new Outcome(method, yearly(energy, cost), steps));
        });
    }

    private Optional<AnnualResult> year(ControlMethod method, List<Sums> classes) {
        job.progress().report(0.8);
        DutyProfile profile = new DutyProfile(Text.of("the log"), classes.stream()
                .map(sums -> new DutyProfile.Period(sums.volume / sums.time, sums.time)).toList());
        Station atLevel = atMeanLevels(classes);
        Circumstances duty = new Circumstances(job.engines(), Inputs.NONE, profile.peakFlow(), Optional.empty(),
                pumps.stream().map(PumpRecord::pump)
                        .collect(Collectors.toMap(LoggedPump::name, LoggedPump::rating)));
        try {
            PumpGroup group = PumpGroup.of(atLevel, names);
            return Optional.of(new AnnualResult(
                    FittedMethod.of(method, duty.task(atLevel, group, profile.peakFlow()), List.of()),
                    flow -> duty.task(atLevel, group, flow),
                    FlowDurations.of(profile, job.project().prices().tariff())));
        } catch (NoSolutionException none) {
            return Optional.empty();
        }
    }

    private Station atMeanLevels(List<Sums> classes) {
        double time = classes.stream().mapToDouble(sums -> sums.time).sum();
        Pipework pipes = readings.route().orElseThrow();
        Node.Tank sump = (Node.Tank) station.node(pipes.sump().orElseThrow().name());
        Station changed = station.with(sump.heldAt(classes.stream().mapToDouble(sums -> sums.sump).sum() / time
                - sump.elevation()));
        return station.node(pipes.delivery().orElseThrow().name()) instanceof Node.Tank tank
                ? changed.with(tank.heldAt(classes.stream().mapToDouble(sums -> sums.delivery).sum() / time
                        + fit.estimate().extraStaticHead() - tank.elevation())) : changed;
    }

    private static List<Step> steps(AnnualResult year) {
        List<Step> steps = new ArrayList<>();
        year.trials().filter(trial -> trial.reached().isPresent()).forEach(trial -> {
            double flow = trial.task().flow();
            boolean same = !steps.isEmpty() && steps.get(steps.size() - 1).pumps().equals(trial.running());
            steps.add(new Step(trial.running(), same ? steps.remove(steps.size() - 1).from() : flow, flow));
        });
        return steps;
    }

    /** From the mains, W; NaN unless the row is steady, and all that run are fitted pumps with a reading. */
    private double loggedPower(int row) {
        double power = 0;
        int running = 0;
        for (PumpRecord pump : pumps) {
            Optional<Reading> reading = pump.source().at(row).filter(found -> !pump.isOutlier(row));
            if (reading.isPresent() && (pump.pump().metered().isEmpty() || !Double.isNaN(reading.get().power()))) {
                running++;
                power += pump.pump().inputAsLogged(reading.get().power(), reading.get().flow(), reading.get().speed());
            }
        }
        return running == readings.running(row) && readings.totalFlow(row) > 0 ? power : Double.NaN;
    }

    private void add(Sums sums, int row, double power) {
        double time = readings.weight(row);
        double priced = time * readings.price(row);
        sums.time += time;
        sums.volume += time * readings.totalFlow(row);
        sums.energy += time * power;
        sums.priced += priced;
        sums.cost += priced * power;
        sums.sump += time * readings.sump().at(row);
        sums.delivery += time * readings.delivery().at(row);
    }

    private Stream<Sums> classes() {
        return levels.values().stream().flatMap(level -> level.values().stream());
    }

    /** From the log's sums: the energy, and the energy times its price. */
    private Bill yearly(double energy, double pricedEnergy) {
        double logs = DutyProfile.YEAR / fit.duration();
        return new Bill(logs * energy, logs * pricedEnergy / AnnualResult.KILOWATT_HOUR);
    }
}
