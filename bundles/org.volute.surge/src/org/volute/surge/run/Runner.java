package org.volute.surge.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.Progress;
import org.volute.surge.moc.Halt;
import org.volute.surge.moc.Transient;
import org.volute.surge.plant.Closure;
import org.volute.surge.plant.Event;
import org.volute.surge.plant.Grid;
import org.volute.surge.plant.Plant;
import org.volute.surge.plant.Scenario;
import org.volute.units.Quantity;
import org.volute.units.Text;

/**
 * Runs a scenario, first on a coarse grid that finds how long it lasts, then at half the step until the extremes stay
 * where they are. Work is counted in steps of one point.
 */
public final class Runner {
    private static final double COARSE_WORK = 2e7;
    private static final double FINE_WORK = 1e8;
    /** For each of the runs of which only the extremes are wanted. */
    private static final double TRIAL_WORK = 2e7;
    /** A coarse run that has not settled is given up after this. */
    private static final double SETTLING_WORK = 1.5e8;
    private static final double MOST_WORK = 3e11;
    private static final double MOST_POINTS = 5e6;
    private static final int MOST_HALVINGS = 4;
    private static final double CONVERGED = 0.005;
    /** A coarse grid has between so many reaches in all, unless the work forbids it. */
    private static final int FEWEST_REACHES = 50;
    private static final int MOST_REACHES = 500;
    /** A rough grid has so many times fewer reaches at most, and the square of that less work. */
    private static final double ROUGHER = 4;
    private static final int STEPS_OF_EVENT = 10;
    private static final int LEAST_PERIODS = 5;
    /** How long a run with slow parts is expected to last, and after how long any run is given up, s. */
    private static final double SLOW = 60;
    private static final double LONGEST = 900;
    private static final int STEPS_BETWEEN_LOOKS = 16;

    private final Scenario scenario;
    private final Settings settings;
    private final Grid grid;
    private final double period;
    private final double shortest;

    /**
     * What the user has fixed, s.
     *
     * @param mayExtend whether a run goes on past the duration until it has settled
     * @param rough whether the coarse grid only has to tell the graver of many runs from the others
     * @param awaitsDraining whether it also goes on while a falling leg drains, which can take many minutes
     */
    public record Settings(OptionalDouble duration, OptionalDouble step, boolean mayExtend, boolean rough,
            boolean awaitsDraining) {

        public Settings(OptionalDouble duration, OptionalDouble step, boolean mayExtend, boolean rough) {
            this(duration, step, mayExtend, rough, true);
        }

        /** For the many runs of a search whose answer is confirmed afterwards. */
        public Settings withoutDraining() {
            return new Settings(duration, step, mayExtend, rough, false);
        }

        /** For the runs of a check, which last at least the duration. */
        public static Settings rough(OptionalDouble duration) {
            return new Settings(duration, OptionalDouble.empty(), true, true);
        }

        Settings roughly() {
            return new Settings(duration, step, mayExtend, true, awaitsDraining);
        }
    }

    public Runner(Scenario scenario, Settings settings) {
        this.scenario = scenario;
        this.settings = settings;
        grid = new Grid(scenario);
        period = 2 * grid.farthestFrom(scenario.event().links());
        double needed = scenario.event().end() + LEAST_PERIODS * period;
        shortest = settings.mayExtend() ? Math.max(needed, settings.duration().orElse(0))
                : settings.duration().orElse(needed);
    }

    /** 2L/a from the event to the farthest place that its waves reach. */
    public double period() {
        return period;
    }

    /**
     * The run on the coarse grid.
     *
     * @throws Halt if it cannot go on
     */
    public Outcome coarse(Progress progress) {
        double step = coarseStep();
        if (grid.work(step / 2) * shortest > MOST_WORK || 2 * grid.allCrossings() / step > MOST_POINTS) {
            throw new BadInputException(Text.of("{} in steps of {} is too much work for this network. Give a shorter "
                    + "duration or a longer time step.", Quantity.TIME.of(shortest), Quantity.TIME.of(step / 2)));
        }
        double longest = isOpenEnded() ? Math.max(shortest, Math.min(Math.max(LONGEST, 2 * shortest),
                Math.max(settlingWork() / grid.work(step), 2 * shortest))) : shortest;
        return run(step, shortest, longest, List.of(), progress);
    }

    /** The run whose figures count, as long as the coarse one. */
    public Outcome refined(Outcome coarse, List<Probe> probes, Progress progress) {
        return refined(coarse, probes, FINE_WORK, progress);
    }

    /** As {@link #refined}, without traces and with less work. */
    Outcome extremes(Outcome coarse, Progress progress) {
        return refined(coarse, List.of(), TRIAL_WORK, progress);
    }

    private Outcome refined(Outcome coarse, List<Probe> probes, double mostWork, Progress progress) {
        double duration = isOpenEnded() ? coarse.duration() : shortest;
        Outcome last = coarse;
        for (int halvings = 1; true; halvings++) {
            double left = Math.pow(0.5, halvings - 1.0);
            double part = settings.step().isPresent() ? 1 : left / 2;
            last = run(last.step() / 2, duration, duration, probes,
                    share -> progress.report(1 - left + part * share)).comparedWith(last);
            if (last.stepShare() < CONVERGED || settings.step().isPresent() || halvings == MOST_HALVINGS
                    || grid.work(last.step() / 2) * duration > mostWork) {
                return isOpenEnded() ? last.endingAs(coarse) : last;
            }
        }
    }

    /** The least work of the coarse run. */
    public double leastWork() {
        return grid.work(coarseStep()) * shortest;
    }

    private double settlingWork() {
        return scenario.isOneStation() ? SETTLING_WORK : SETTLING_WORK / roughness();
    }

    private double roughness() {
        return settings.rough() ? ROUGHER : 1;
    }

    private boolean isOpenEnded() {
        return settings.mayExtend() || settings.duration().isEmpty();
    }

    private double coarseStep() {
        if (settings.step().isPresent()) {
            double step = settings.step().getAsDouble();
            if (step > grid.crossing(1) / 2 * (1 + 1e-9)) {
                throw new BadInputException(Text.of("The time step must be at most {}, half the time that a wave "
                        + "takes through the longest pipe.", Quantity.TIME.of(grid.crossing(1) / 2)));
            }
            return 2 * step;
        }
        boolean slow = !scenario.hardware().guards().isEmpty() || !scenario.event().tripped().isEmpty();
        double expected = isOpenEnded() && slow ? Math.max(SLOW, shortest) : shortest;
        double finest = grid.allCrossings() / MOST_REACHES * roughness();
        double limit = Math.min(grid.crossing(1) / 4, Math.max(grid.crossing(0.5), finest));
        double step = Math.min(limit, Math.min(grid.allCrossings() / FEWEST_REACHES, Math.max(quickest(), finest)));
        while (step < limit && grid.work(step) * expected > COARSE_WORK / (roughness() * roughness())) {
            step = Math.min(limit, step * 1.1);
        }
        return grid.tuned(Math.min(step, shortest / STEPS_OF_EVENT));
    }

    /** The step that would resolve the shortest pipe and the fastest part of the event. */
    private double quickest() {
        Event event = scenario.event();
        double fastest = Stream.of(event.closure().stream().map(Closure::time),
                event.started().stream().map(pump -> event.ramp()), event.tripped().stream().map(
                        pump -> scenario.hardware().pumps().get(pump).runDownTime(scenario.state().flow(pump))))
                .flatMap(Function.identity()).min(Double::compare).orElse(Double.POSITIVE_INFINITY);
        return Math.min(grid.crossing(0), fastest / STEPS_OF_EVENT);
    }

    private Outcome run(double step, double least, double most, List<Probe> probes, Progress progress) {
        Plant plant = new Plant(scenario, grid, step);
        Transient network = plant.network();
        List<Trace> traces = probes.stream().map(probe -> new Trace(probe, plant)).toList();
        Trace[] recording = traces.toArray(Trace[]::new);
        Settling settling = new Settling(network, period, settings.awaitsDraining());
        long leastSteps = Math.max(1, (long) Math.ceil(least / step - 1e-6));
        long mostSteps = Math.max(leastSteps, (long) (most / step));
        for (long steps = 1; steps <= mostSteps && (steps <= leastSteps || !settling.isOver()); steps++) {
            network.advance();
            for (Trace trace : recording) {
                trace.sample(network.time());
            }
            // Only the end of a run of fixed length needs watching.
            if (steps % STEPS_BETWEEN_LOOKS == 0 && (mostSteps > leastSteps || steps % (8 * STEPS_BETWEEN_LOOKS) == 0)
                    || steps == mostSteps) {
                settling.look();
                progress.report(Math.min(1, steps / (double) leastSteps));
            }
        }
        boolean early = network.time() < scenario.event().end() + period && !scenario.event().links().isEmpty();
        return new Outcome(plant, traces, early ? Optional.of(Text.of("the last wave has not come back"))
                : settling.underWay(), Double.NaN, Double.NaN, Map.of());
    }
}
