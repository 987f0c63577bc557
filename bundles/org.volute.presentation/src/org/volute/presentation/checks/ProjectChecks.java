package org.volute.presentation.checks;

import java.util.List;
import java.util.Optional;

import org.volute.engine.Configurable;
import org.volute.engine.Job;
import org.volute.engine.Refusal;
import org.volute.engine.envelope.CheckList;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.Grade;
import org.volute.engine.inputs.StoredInputs;
import org.volute.engine.result.Finding;
import org.volute.engine.study.AlternativeStudy;
import org.volute.engine.study.SearchStudy;
import org.volute.model.Project;
import org.volute.model.ReportDetails;
import org.volute.presentation.ReportSection;

/** A project's list of checks, in two steps: what is quick, and then surge and the studies that its report has. */
public final class ProjectChecks {

    private ProjectChecks() {
    }

    /**
     * The steady checks over the envelope.
     *
     * @param ofTheFile what was found in reading the project
     * @throws Refusal if no case has an operating point
     */
    public static CheckList steady(Job job, List<Finding> ofTheFile) {
        return CheckList.steady(Envelope.of(job), job)
                .with(CheckList.inputData(ofTheFile).map(Grade::of).stream().toList());
    }

    /** With the slow checks, and the verdicts of the studies. */
    public static CheckList completed(CheckList steady, Job job) {
        CheckList checks = steady.completed(job);
        Project project = job.project().view(job.caseName());
        ReportDetails details = project.getReportDetails();
        for (ReportSection section : ReportSection.offered(project, job.engines())) {
            Optional<Configurable> engine = section.engine().filter(each -> section.isIn(details))
                    .filter(each -> !(each instanceof SearchStudy))
                    .filter(each -> !(each instanceof AlternativeStudy)
                            || SectionRun.isAsked(section, project, details));
            if (engine.isPresent()) {
                checks = checks.with(SectionRun.of(section, project, details, new Job(job.project(), job.caseName(),
                        StoredInputs.read(project, engine.get()), job.engines(), job.progress())).grades(checks));
            }
        }
        return checks;
    }
}
