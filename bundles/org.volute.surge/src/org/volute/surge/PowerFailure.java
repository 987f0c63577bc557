package org.volute.surge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.envelope.Corner;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.Grade;
import org.volute.engine.envelope.OperatingState;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Severity;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Verdict;
import org.volute.surge.plant.Scenario;
import org.volute.surge.run.AllowedPressures;
import org.volute.surge.run.InertiaTrial;
import org.volute.surge.run.Runner;
import org.volute.surge.run.Trial;
import org.volute.surge.sheet.Assumptions;
import org.volute.surge.sheet.TrialFindings;
import org.volute.units.Text;

/**
 * All running pumps trip at once, in the states that can govern. Each state and inertia is run on a rough grid, and
 * the gravest of them again on finer ones.
 */
final class PowerFailure {

    static final String TITLE = "Surge";
    /** No input of the user's: for a caller that confirms the outcome with the check itself. */
    static final Input.Switch ROUGH_ONLY = new Input.Switch("rough-only", "Rough runs only", "");
    private static final int MOST_REFINED = 3;

    private final AllowedPressures allowed;
    private final int mostRefined;
    private final Runner.Settings settings;
    private final int statesInAll;
    private final List<OperatingState> states;
    private final List<Scenario> scenarios;

    /** A trial in one of the scenarios, by its place among them, and how it came out. */
    record Run(int scenario, Trial trial, Verdict verdict) {
    }

    /** The job's inputs are those of the surge study; its event plays no part. */
    PowerFailure(Job job, Envelope envelope) {
        allowed = SurgeInputs.allowed(job.inputs());
        mostRefined = job.inputs().isOn(ROUGH_ONLY) ? 0 : MOST_REFINED;
        settings = Runner.Settings.rough(job.inputs().optionalAmount(SurgeInputs.DURATION));
        List<OperatingState> pumping = GoverningStates.pumping(envelope);
        statesInAll = pumping.size();
        states = GoverningStates.among(pumping);
        Map<String, Scenarios> byCase = new HashMap<>();
        scenarios = states.stream().map(each -> byCase.computeIfAbsent(each.corner().caseName(), name -> new Scenarios(
                new Job(job.project(), name, job.inputs(), job.engines(), job.progress()))).powerFailure(each.state()))
                .toList();
    }

    /** One for each state; none if no pump delivers. */
    List<Scenario> scenarios() {
        return scenarios;
    }

    /** Refuses a project in which no pump delivers. */
    PowerFailure requirePumps() {
        if (scenarios.isEmpty()) {
            throw new BadInputException(Text.of("No pump with curves delivers, so a power failure makes no surge."));
        }
        return this;
    }

    Corner corner(Run run) {
        return states.get(run.scenario()).corner();
    }

    Runner.Settings settings() {
        return settings;
    }

    /** The least work of all rough runs, in steps of one point. */
    double leastWork() {
        return scenarios.stream().mapToDouble(
                scenario -> InertiaTrial.of(scenario).size() * new Runner(scenario, settings).leastWork()).sum();
    }

    /** The runs, the gravest first. */
    List<Run> run(Progress progress) {
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < scenarios.size(); i++) {
            double done = 0.4 * i / scenarios.size();
            for (InertiaTrial inertia : InertiaTrial.of(scenarios.get(i))) {
                runs.add(judged(i, Trial.coarse(inertia, scenarios.get(i), settings,
                        share -> progress.report(done))));
            }
        }
        Comparator<Run> gravestFirst = Comparator.comparing(Run::verdict, Verdict.WORST_FIRST);
        List<Run> refined = new ArrayList<>();
        runs.sort(gravestFirst);
        while (!runs.isEmpty() && refined.size() < mostRefined
                && refined.stream().noneMatch(run -> run.verdict().level() == Verdict.Level.FAILED)) {
            Run rough = runs.remove(0);
            double done = 0.4 + 0.6 * refined.size() / MOST_REFINED;
            refined.add(judged(rough.scenario(), rough.trial().refined(settings, share -> progress.report(done))));
        }
        refined.sort(gravestFirst);
        return Stream.concat(refined.stream(), runs.stream())
                .sorted(Comparator.comparing((Run run) -> run.verdict().level()).reversed()).toList();
    }

    private Run judged(int scenario, Trial trial) {
        return new Run(scenario, trial, new TrialFindings(List.of(trial), allowed).verdict(TITLE));
    }

    /** The verdict in the state of the gravest run, with what that state's runs have found. */
    Grade grade(List<Run> runs) {
        Run gravest = runs.get(0);
        List<Trial> trials = runs.stream().filter(run -> run.scenario() == gravest.scenario()).map(Run::trial).toList();
        TrialFindings found = new TrialFindings(trials, allowed,
                inertia -> Text.of("{}:", inertia.qualify(Text.of("In a power failure"))));
        Verdict verdict = found.verdict(TITLE, runs.stream().filter(run -> run.scenario() != gravest.scenario())
                .map(Run::trial).toList()).withId(TrialFindings.ID);
        boolean unknown = verdict.level() == Verdict.Level.NOT_CHECKED;
        List<Finding> findings = new ArrayList<>(found.findings().stream()
                .filter(finding -> !unknown || finding.severity() == Severity.INFO).toList());
        trials.stream().filter(trial -> trial.inertia() == InertiaTrial.AS_GIVEN)
                .flatMap(trial -> trial.outcome().stream())
                .forEach(outcome -> findings.addAll(new Assumptions(outcome).findings()));
        Grade grade = Grade.in(corner(gravest), verdict, findings);
        return new Grade(grade.verdict(), grade.corner(), Stream.concat(grade.findings().stream(),
                Stream.of(Finding.info("surge-not-tried", Subject.PROJECT, notTried()))).toList());
    }

    private Text notTried() {
        Text events = Text.of("The surge check trips all running pumps at once. It does not try a trip beside a pump "
                + "that runs on, a start or a closing valve: the surge study does.");
        return states.size() == statesInAll ? events : events.then(Text.of("It simulates the {} of {} states that "
                + "have the greatest flow or the highest or lowest head, or stand for a pump or a case.",
                states.size(), statesInAll));
    }

    /** Each state with its extremes over all inertias. */
    Table table(List<Run> runs) {
        return Table.of("Power failure in the states that govern", "power-failure", "State",
                IntStream.range(0, states.size()).mapToObj(index -> new TrialFindings(runs.stream()
                        .filter(run -> run.scenario() == index).map(Run::trial).toList(), allowed)
                        .row(String.valueOf(index + 1), states.get(index).corner().label())).toList());
    }
}
