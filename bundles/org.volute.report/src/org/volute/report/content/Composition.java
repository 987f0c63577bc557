package org.volute.report.content;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

import org.volute.engine.files.ReportFormat;
import org.volute.model.ReportDetail;
import org.volute.model.ReportDetails;
import org.volute.presentation.ReportSection;

/** Puts a report together: the title block, page one, the chapters and the workings. */
final class Composition {

    private final ReportFormat.Request request;
    private final ReportDetails details;
    private final Design design;
    private final Outline outline;
    private final Heading heading;

    Composition(ReportFormat.Request request) {
        this.request = request;
        details = request.details();
        heading = new Heading(request);
        design = Design.of(request);
        outline = new Outline(request.units());
    }

    /** The chapters, and as appendices the workings that are wanted. The drawing is not given twice. */
    Report toRead(LocalDate today) {
        Report.TitleBlock titleBlock = titleBlock(today);
        new Chapters(design, outline).write();
        outline.startAppendices();
        new Workings(design, outline, section -> section != ReportSection.DRAWING
                && (details.getDetail() == ReportDetail.FULL || !section.hasChapter(details))).write();
        return report(titleBlock);
    }

    /** The workings alone, numbered as chapters. */
    Report workings(LocalDate today) {
        Report.TitleBlock titleBlock = titleBlock(today);
        new Workings(design, outline, section -> true).write();
        return report(titleBlock);
    }

    private Report report(Report.TitleBlock titleBlock) {
        return new Report(Optional.empty(), titleBlock, details.getPaper(), new Summary(design, outline).items(),
                outline.sections(), ReportSection.offered(design.project(), request.engines()).stream()
                        .filter(section -> section.isUsualIn(details) && !section.isIn(details))
                        .map(ReportSection::title).toList(), design.log().all(), Heading.version(),
                heading.inputHash());
    }

    private Report.TitleBlock titleBlock(LocalDate today) {
        return heading.titleBlock(List.of(Heading.fact("Client", details.getClient()), heading.date(today),
                Heading.fact("Author", details.getAuthor()), Heading.fact("Signed", ""),
                Heading.fact("Case", request.caseName()), Heading.fact("Revision", details.getRevision()),
                Heading.fact("Checked by", details.getChecker()), Heading.fact("Signed", "")),
                damage -> design.log().add("Input file", List.of(damage)));
    }
}
