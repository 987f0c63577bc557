package org.volute.engine.envelope;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.volute.engine.Check;
import org.volute.engine.ControlOutcome;
import org.volute.engine.Engines;
import org.volute.engine.Job;
import org.volute.engine.Refusal;
import org.volute.engine.internal.Plausibility;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Verdict;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.units.Text;

/**
 * Every check at its worst over the envelope. {@code volute check}, the status bar and the report's first page all
 * show this list. Immutable.
 */
public final class CheckList {

    private final Envelope envelope;
    private final List<Grade> grades;
    private final List<EnvelopeCheck> slow;
    private final boolean slowAreDone;

    private CheckList(Envelope envelope, List<Grade> grades, List<EnvelopeCheck> slow, boolean slowAreDone) {
        this.envelope = envelope;
        this.grades = List.copyOf(grades);
        this.slow = List.copyOf(slow);
        this.slowAreDone = slowAreDone;
    }

    /** All checks but the slow ones, which {@link #completed} adds. */
    public static CheckList steady(Envelope envelope, Job job) {
        Engines engines = job.engines();
        StateGrades inEveryState = new StateGrades(envelope, job.progress());
        List<Grade> grades = new ArrayList<>(inEveryState.of(Plausibility::examine));
        envelope.unsolved().forEach(missing -> grades.add(Grade.in(missing.corner(),
                Plausibility.unsolved(missing.reason().message()), List.of(missing.reason()))));
        List<EnvelopeCheck> slow = new ArrayList<>();
        for (Check check : engines.all(Check.class)) {
            if (!(check instanceof EnvelopeCheck whole)) {
                grades.addAll(inEveryState.of(check instanceof SiphonCheck ? envelope.statesWithSiphons()
                        : envelope.states(), state -> engines.examine(check, state)));
            } else if (whole.isSlow()) {
                slow.add(whole);
            } else {
                grades.addAll(review(whole, envelope, job));
            }
        }
        for (OperatingState each : envelope.states()) {
            List<Finding> ofControl = each.control().map(ControlOutcome.Reached::findings).orElse(List.of());
            Verdict.against("Setting of the control", ofControl)
                    .ifPresent(verdict -> grades.add(Grade.in(each.corner(), verdict.withId("control"), ofControl)));
        }
        for (OperatingState drawn : envelope.drawnStates()) {
            inputData(drawn.state().station().basis().findings())
                    .ifPresent(verdict -> grades.add(Grade.in(drawn.corner(), verdict, List.of())));
        }
        if (!envelope.idlePumps().isEmpty()) {
            grades.add(StateGrades.worded(Grade.of(Verdict.of("idle-pumps", "Not in service", Verdict.Level.NOT_CHECKED,
                    Text.of("No state has {} running. Add a case that does, with its {valves} open.",
                            Wording.list(envelope.idlePumps())))), envelope.states().get(0).state().station()));
        }
        envelope.notTried().stream().reduce(Text::then).ifPresent(gaps -> grades.add(Grade.of(Verdict.of("states",
                "Operating states", Verdict.Level.NOT_CHECKED, Text.of("The network is too large to try every "
                        + "state.").then(gaps).then(Text.of("Add a case for any state that worries you."))))));
        return new CheckList(envelope, List.of(), slow, false).with(grades);
    }

    /**
     * What the steady checks find in one state that a study tries. A slow check only screens a single state, and its
     * own line in the list has the answer, so that is not counted against the study.
     */
    public static List<Finding> steadyFindings(Engines engines, State state) {
        Result.Builder found = Result.builder("").include(Plausibility.examine(state));
        engines.all(Check.class).stream().filter(check -> !(check instanceof EnvelopeCheck whole && whole.isSlow()))
                .forEach(check -> found.include(engines.examine(check, state)));
        return found.build().findings();
    }

    /** The verdict on what was read or typed, if there is anything against it. */
    public static Optional<Verdict> inputData(List<Finding> findings) {
        return Verdict.against("Input data", findings).map(verdict -> verdict.withId("input-data"));
    }

    /** With the slow checks done too, side by side. */
    public CheckList completed(Job job) {
        return withSlow(slow.parallelStream(), envelope, job);
    }

    /** With the slow checks done in one state only, for the result of that state. */
    public CheckList completedIn(OperatingState state, Job job) {
        return withSlow(slow.stream(), envelope.only(state), job);
    }

    private CheckList withSlow(Stream<EnvelopeCheck> checks, Envelope states, Job job) {
        return new CheckList(envelope, grades, slow, true)
                .with(checks.flatMap(check -> review(check, states, job).stream()).toList());
    }

    /** Whether the grade is a slow check's, of which the result of one state has only a first estimate. */
    boolean isSlow(Grade grade) {
        return slow.stream().anyMatch(check -> check.verdictId().equals(grade.verdict().id()));
    }

    /** Whether the finding is that first estimate's, which bears the id of its check. */
    boolean isScreening(Finding finding, Grade grade) {
        return slow.stream().anyMatch(check -> check.verdictId().equals(grade.verdict().id())
                && check.id().equals(finding.code()));
    }

    static List<Grade> review(EnvelopeCheck check, Envelope envelope, Job job) {
        if (envelope.states().isEmpty()) {
            return List.of();
        }
        Station station = envelope.states().get(0).state().station();
        try {
            return job.engines().call(check, () -> check.review(envelope, job)).stream()
                    .map(grade -> StateGrades.worded(grade, station)).toList();
        } catch (Refusal refusal) {
            return List.of(new Grade(Verdict.of(check.verdictId(), check.title(), Verdict.Level.NOT_CHECKED,
                    refusal.text()), Optional.empty(), refusal.findings()));
        }
    }

    /** With further grades, such as a study's. Of two on the same check the worse stays, and of equals the first. */
    public CheckList with(List<Grade> more) {
        Map<String, Grade> byId = new LinkedHashMap<>();
        Stream.concat(grades.stream(), more.stream()).forEach(grade -> byId.merge(grade.verdict().id(), grade,
                (held, other) -> other.verdict().level().compareTo(held.verdict().level()) > 0 ? other : held));
        return new CheckList(envelope, List.copyOf(byId.values()), slow, slowAreDone);
    }

    public Envelope envelope() {
        return envelope;
    }

    /** The worst first. */
    public List<Grade> grades() {
        return grades.stream().sorted(Comparator.comparing((Grade grade) -> grade.verdict().level()).reversed())
                .toList();
    }

    public Optional<Grade> grade(String id) {
        return grades.stream().filter(grade -> grade.verdict().id().equals(id)).findFirst();
    }

    /** The titles of the slow checks that have not run yet. */
    public List<String> pending() {
        return slowAreDone ? List.of() : slow.stream().map(Check::title).toList();
    }

    /** The worst level of all. It is never "met" while a check has not run. */
    public Verdict.Level overall() {
        return Stream.concat(grades.stream().map(grade -> grade.verdict().level()),
                Stream.of(pending().isEmpty() && !grades.isEmpty() ? Verdict.Level.MET : Verdict.Level.NOT_CHECKED))
                .max(Comparator.naturalOrder()).orElseThrow();
    }

    public long count(Verdict.Level level) {
        return grades.stream().filter(grade -> grade.verdict().level() == level).count();
    }

    /** Those behind all grades, each naming the state in which it holds. */
    public List<Finding> findings() {
        return grades().stream().flatMap(grade -> grade.findings().stream()).distinct().toList();
    }
}
