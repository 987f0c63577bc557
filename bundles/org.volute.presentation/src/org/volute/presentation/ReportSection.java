package org.volute.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.volute.engine.Calculator;
import org.volute.engine.Configurable;
import org.volute.engine.Engines;
import org.volute.engine.Study;
import org.volute.engine.inputs.StoredInputs;
import org.volute.engine.internal.Suitability;
import org.volute.engine.study.AlternativeStudy;
import org.volute.engine.study.BackgroundStudy;
import org.volute.engine.study.BidStudy;
import org.volute.engine.study.FormStudy;
import org.volute.engine.study.SetUpStudy;
import org.volute.model.Project;
import org.volute.model.ReportDetail;
import org.volute.model.ReportDetails;

/**
 * A part of the report that can be left out or added. The first page is none: it is always there.
 *
 * @param id its name on the command line and in the project
 * @param usual whether the full report has it unless the user says otherwise
 * @param engine the study or calculator that brings it; empty for the report's own sections
 * @param hasInputs whether the project keeps inputs for that engine
 */
public record ReportSection(String id, String title, boolean usual, Optional<Configurable> engine, boolean hasInputs) {

    public static final ReportSection BASIS = own("basis", "Design basis");
    public static final ReportSection DRAWING = own("drawing", "Installation");
    public static final ReportSection PIPES = own("pipes", "Pipes and fittings");
    public static final ReportSection MACHINES = own("machines", "Data sheets");
    public static final ReportSection POINT = own("operating-point", "Operating point");
    public static final ReportSection CASES = own("cases", "Cases");
    public static final ReportSection STATES = own("states", "Operating states");
    public static final ReportSection FINDINGS = own("findings", "Findings");
    public static final ReportSection ASSUMPTIONS = own("assumptions", "Defaults and estimates");

    private static ReportSection own(String id, String title) {
        return new ReportSection(id, title, true, Optional.empty(), false);
    }

    /** All that this project's report could have, in their order. A calculator needs inputs kept in the project. */
    public static List<ReportSection> offered(Project project, Engines engines) {
        List<ReportSection> sections = new ArrayList<>(List.of(BASIS, DRAWING, PIPES, MACHINES, POINT, CASES,
                STATES));
        for (Study study : engines.all(Study.class)) {
            if (study instanceof FormStudy || Suitability.objection(study, project).isPresent()) {
                continue;
            }
            boolean usual = study.isRoutine() && study.needsInstallation() || StoredInputs.exist(project, study)
                    || study instanceof SetUpStudy own && own.isSetUpIn(project)
                    || study instanceof AlternativeStudy change && change.isOpenTo(project);
            sections.add(new ReportSection(study.id(), study.title(), usual, Optional.of(study),
                    StoredInputs.exist(project, study)));
        }
        engines.all(Calculator.class).stream().filter(calculator -> StoredInputs.exist(project, calculator))
                .forEach(calculator -> sections.add(new ReportSection("calc-" + calculator.id(), calculator.title(),
                        true, Optional.of(calculator), true)));
        sections.addAll(List.of(FINDINGS, ASSUMPTIONS));
        return sections;
    }

    /** Whether the chapters tell of it. Other sections are appendices, and a brief report has them only if asked. */
    public boolean hasChapter(ReportDetails details) {
        if (engine.isEmpty()) {
            return !List.of(PIPES, MACHINES, POINT, CASES).contains(this);
        }
        return !(engine.get() instanceof BackgroundStudy) && (!(engine.get() instanceof AlternativeStudy)
                || engine.get() instanceof BidStudy || details.getAdded().contains(id) || hasInputs);
    }

    /** Whether a report of this detail has it unless the user says otherwise. */
    public boolean isUsualIn(ReportDetails details) {
        return usual && (details.getDetail() == ReportDetail.FULL || hasChapter(details));
    }

    public boolean isIn(ReportDetails details) {
        return details.getAdded().contains(id) || isUsualIn(details) && !details.getOmitted().contains(id);
    }

    /** Records the user's choice, where it differs from the usual. */
    public void choose(ReportDetails details, boolean wanted) {
        details.getAdded().remove(id);
        details.getOmitted().remove(id);
        if (wanted && !isUsualIn(details)) {
            details.getAdded().add(id);
        } else if (!wanted && usual) {
            details.getOmitted().add(id);
        }
    }
}
