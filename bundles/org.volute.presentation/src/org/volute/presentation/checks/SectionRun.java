package org.volute.presentation.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.volute.engine.Calculator;
import org.volute.engine.Configurable;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Refusal;
import org.volute.engine.Study;
import org.volute.engine.envelope.CheckList;
import org.volute.engine.envelope.Grade;
import org.volute.engine.inputs.StoredInputs;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Severity;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Verdict;
import org.volute.engine.study.AlternativeStudy;
import org.volute.engine.study.SearchStudy;
import org.volute.model.Project;
import org.volute.model.ReportDetails;
import org.volute.presentation.ReportSection;
import org.volute.units.Text;

/** The study or calculator of a report's section, once it has run. It has a result, or a reason why not. */
public final class SectionRun {

    private final Configurable engine;
    private final Inputs inputs;
    private final boolean asked;
    private final List<Finding> findings = new ArrayList<>();
    private Optional<Result> result = Optional.empty();
    private Text reason = Text.EMPTY;

    private SectionRun(Configurable engine, Inputs inputs, boolean asked) {
        this.engine = engine;
        this.inputs = inputs;
        this.asked = asked;
    }

    /** Runs the section's engine with the job's inputs. Any thread may call this. */
    public static SectionRun of(ReportSection section, Project project, ReportDetails details, Job job) {
        SectionRun run = new SectionRun(section.engine().orElseThrow(), job.inputs(),
                isAsked(section, project, details));
        run.run(job);
        return run;
    }

    /** Whether the user has given the section's engine inputs, or chosen the section. */
    static boolean isAsked(ReportSection section, Project project, ReportDetails details) {
        return StoredInputs.exist(project, section.engine().orElseThrow()) || details.getAdded().contains(section.id());
    }

    /** Results repeat the basis so as to stand alone. A report gives it once. */
    public static Result withoutBasis(Result result, Result basis) {
        return new Result(result.title(),
                result.blocks().stream().filter(block -> !basis.blocks().contains(block)).toList(), result.findings(),
                result.notes().stream().filter(note -> !basis.notes().contains(note)).toList());
    }

    private void run(Job job) {
        if (lacksInput()) {
            reason = Text.of("The project does not give: {}.",
                    inputs.missing(engine.inputs()).stream().map(Input::label).collect(Collectors.joining(", ")));
            findings.add(leftOut(Finding.info("input-missing", Subject.other(engine.id()), reason)));
            return;
        }
        try {
            result = Optional.of(engine instanceof Study study ? withoutBasis(job.run(study), job.station().basis())
                    : job.engines().calculate((Calculator) engine, inputs));
            findings.addAll(result.get().findings());
        } catch (Refusal refusal) {
            reason = refusal.text();
            refusal.findings().forEach(finding -> findings.add(leftOut(finding)));
        }
    }

    public Configurable engine() {
        return engine;
    }

    public Inputs inputs() {
        return inputs;
    }

    public Optional<Result> result() {
        return result;
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    public String title() {
        return result.map(Result::title).filter(title -> !title.isBlank()).orElseGet(engine::title);
    }

    /** Why there is no result. */
    public Text notComputed() {
        return Text.of("Not computed.").then(reason);
    }

    public boolean isAsked() {
        return asked;
    }

    /** Whether it tries a change to the design that nobody has asked for. */
    public boolean isAside() {
        return engine instanceof AlternativeStudy && !asked;
    }

    public boolean lacksInput() {
        return !inputs.missing(engine.inputs()).isEmpty();
    }

    /** Its own verdicts; without any, an error that no check has reported fails it. */
    public List<Grade> grades(CheckList checks) {
        if (engine instanceof SearchStudy) {
            return List.of();
        } else if (result.isEmpty()) {
            boolean wanted = asked || findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
            return wanted ? List.of(Grade.of(Verdict.of(engine.id(), title(), Verdict.Level.NOT_CHECKED,
                    notComputed()))) : List.of();
        }
        if (isAside()) {
            return List.of();
        }
        if (!result.get().verdicts().isEmpty()) {
            return result.get().verdicts().stream().map(Grade::of).toList();
        }
        List<Finding> known = checks.findings();
        return Verdict.against(title(), findings.stream().filter(finding -> finding.severity() == Severity.ERROR
                && known.stream().noneMatch(other -> other.code().equals(finding.code())
                        && other.subject().equals(finding.subject()))).toList())
                .map(verdict -> Grade.of(verdict.withId(engine.id()))).stream().toList();
    }

    /** A study that does not apply is no error of the installation. An engine that breaks stays one. */
    private Finding leftOut(Finding finding) {
        Severity severity = asked ? Severity.WARNING : Severity.INFO;
        return new Finding(finding.code().equals("engine-failed") ? finding.severity() : severity, finding.code(),
                finding.subject(), finding.message()).prefixed(Text.of("{} is not computed.", engine.title()));
    }
}
