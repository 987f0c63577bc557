package org.volute.surge.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.volute.engine.NoSolutionException;
import org.volute.engine.Progress;
import org.volute.surge.moc.Halt;
import org.volute.surge.plant.Scenario;
import org.volute.units.Text;

/** A scenario at one inertia, run to its end or to where it could not go on: one of the two is present. */
public record Trial(InertiaTrial inertia, Scenario scenario, Optional<Outcome> outcome, Optional<Halt> halt) {

    /** Runs it on the coarse grid alone, as a search does. */
    public static Trial coarse(InertiaTrial inertia, Scenario base, Runner.Settings settings, Progress progress) {
        return of(inertia, base, scenario -> new Runner(scenario, settings).coarse(progress));
    }

    /** Runs it for its extremes, with no traces and a share of the work of a run that is shown. */
    public static Trial refined(InertiaTrial inertia, Scenario base, Runner.Settings settings, Progress progress) {
        return coarse(inertia, base, settings, share -> progress.report(share / 5))
                .refined(settings, share -> progress.report(0.2 + 0.8 * share));
    }

    /** This coarse trial, run for its extremes. One that has halted stays as it is. */
    public Trial refined(Runner.Settings settings, Progress progress) {
        return outcome.map(coarse -> tried(inertia, scenario,
                same -> new Runner(same, settings).extremes(coarse, progress))).orElse(this);
    }

    private static Trial of(InertiaTrial inertia, Scenario base, Function<Scenario, Outcome> run) {
        return tried(inertia, inertia.applyTo(base), run);
    }

    private static Trial tried(InertiaTrial inertia, Scenario scenario, Function<Scenario, Outcome> run) {
        try {
            return new Trial(inertia, scenario, Optional.of(run.apply(scenario)), Optional.empty());
        } catch (Halt halt) {
            return new Trial(inertia, scenario, Optional.empty(), Optional.of(halt));
        }
    }

    /** All trials of a scenario, the one as it is given in full and with traces; that one alone if it halts. */
    public static List<Trial> shown(Scenario scenario, Runner.Settings settings,
            Function<Outcome, List<Probe>> probes, Progress progress) {
        double part = InertiaTrial.of(scenario).size() == 1 ? 1 : 0.6;
        Trial given = of(InertiaTrial.AS_GIVEN, scenario, same -> {
            Runner runner = new Runner(same, settings);
            Outcome coarse = runner.coarse(share -> progress.report(part * share / 5));
            return runner.refined(coarse, probes.apply(coarse), share -> progress.report(part * (0.2 + 0.8 * share)));
        });
        return given.halt().isPresent() ? List.of(given) : InertiaTrial.of(scenario).stream()
                .map(inertia -> inertia == InertiaTrial.AS_GIVEN ? given : refined(inertia, scenario,
                        settings.roughly(),
                        share -> progress.report(part + (1 - part) * (inertia == InertiaTrial.HALF ? share : 1 + share)
                                / 2))).toList();
    }

    /**
     * Why it is not safe, as a clause.
     *
     * @throws NoSolutionException if it halted for another reason than a vessel or tank that ran empty
     */
    public Optional<Text> objection(Function<Outcome, Optional<Text>> limits) {
        if (halt.isPresent() && halt.get().reason() != Halt.Cause.EMPTY) {
            throw new NoSolutionException(Halts.explain(halt.get(), scenario));
        }
        return halt.map(empty -> Text.of("{} runs empty", empty.element())).or(() -> outcome.flatMap(limits))
                .map(inertia::qualify);
    }
}
