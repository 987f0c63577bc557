package org.volute.report.content;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.Refusal;
import org.volute.engine.Study;
import org.volute.engine.files.ReportFormat;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.study.FormStudy;
import org.volute.engine.study.WorkbookStudy;
import org.volute.model.Paper;
import org.volute.model.ReportDetail;
import org.volute.model.ReportDetails;
import org.volute.presentation.Grid;
import org.volute.presentation.graphics.Logo;

/**
 * A design report on one case of a project. A format lays it out, and computes nothing.
 *
 * @param form the name of the form that this is instead; all of it is then in the summary
 * @param summary stands alone on the first page
 * @param omitted the titles of the usual sections that the user has left out
 * @param findings all that the report lists, the gravest first
 * @param version of the product
 * @param inputHash SHA-256 of the project as it would be saved, in hexadecimal
 */
public record Report(Optional<String> form, TitleBlock titleBlock, Paper paper, List<Item> summary,
        List<Section> sections, List<String> omitted, List<Finding> findings, String version, String inputHash) {

    public Report {
        summary = List.copyOf(summary);
        sections = List.copyOf(sections);
        omitted = List.copyOf(omitted);
        findings = List.copyOf(findings);
    }

    /**
     * Solves the project, runs its studies and composes the report.
     *
     * @param today the date, unless the report's details give one
     * @throws Refusal if the case asked for has no operating point
     */
    public static Report of(ReportFormat.Request request, LocalDate today) {
        return new Composition(request).toRead(today);
    }

    /** As {@link #of}, but with all workings in place of the chapters, whatever detail is asked: for a workbook. */
    public static Report complete(ReportFormat.Request request, LocalDate today) {
        ReportDetails full = EcoreUtil.copy(request.details());
        full.setDetail(ReportDetail.FULL);
        request.engines().all(Study.class).stream().filter(WorkbookStudy.class::isInstance).map(Study::id)
                .filter(id -> !full.getOmitted().contains(id)).forEach(full.getAdded()::add);
        return new Composition(new ReportFormat.Request(request.project(), request.caseName(), request.units(),
                request.findings(), request.engines(), request.progress(), full, request.locations())).workings(today);
    }

    /** A study's result as a form of one page. Its findings are for the user, and are not printed. */
    public static Report form(ReportFormat.Request request, FormStudy study, Result result, LocalDate today) {
        return Form.of(request, study, result, today);
    }

    /** "Design report", or the name of the form. */
    public String kind() {
        return form.orElse("Design report");
    }

    public String title() {
        return titleBlock.title();
    }

    /** What stands below the contents; empty if nothing is left out. */
    public String omissions() {
        return omitted.isEmpty() ? "" : "Left out of this report: " + String.join("; ", omitted) + ".";
    }

    /** For the foot of every page. */
    public String legend() {
        return Grid.LEGEND + " " + PrintedCells.NONE + " means no value.";
    }

    /** For the foot of every page. */
    public String imprint() {
        return "Volute " + version + " · SHA-256 of the input: " + inputHash;
    }

    /** Who, for whom, when and on what. The facts stand in rows of {@link #COLUMNS}. */
    public record TitleBlock(String title, Optional<Logo> logo, List<Fact> facts, String author) {

        /** Each column's share of the width. */
        public static final List<Double> COLUMNS = List.of(0.31, 0.21, 0.24, 0.24);

        public TitleBlock {
            facts = List.copyOf(facts);
        }
    }

    /** A field of the title block. One that is empty is there to be filled in by hand. */
    public record Fact(String label, String text) {
    }

    /** A chapter, or an appendix if its number is a letter. */
    public record Section(String number, String title, List<Item> items) {

        public Section {
            items = List.copyOf(items);
        }

        /** "Section 3", or "Appendix B". */
        public String reference() {
            return (Character.isDigit(number.charAt(0)) ? "Section " : "Appendix ") + number;
        }
    }
}
