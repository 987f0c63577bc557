package org.volute.report.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.files.ReportFormat;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.study.FormStudy;
import org.volute.report.content.Report;
import org.volute.report.pages.PageImages;
import org.volute.report.pages.Pages;
import org.volute.units.Text;

/** The report as a PDF, with its font embedded and its pictures as vectors. */
@Component(service = ReportFormat.class)
public final class PdfReport implements ReportFormat.Paged, ReportFormat.Forms {

    private static final int MOST_LETTERS_NAMED = 12;

    @Override
    public String id() {
        return "pdf";
    }

    @Override
    public String title() {
        return "PDF";
    }

    @Override
    public String description() {
        return "The design report, to sign and to send.";
    }

    @Override
    public int order() {
        return 100;
    }

    @Override
    public List<String> extensions() {
        return List.of("pdf");
    }

    @Override
    public List<Finding> write(Request request, OutputStream out) throws IOException {
        return write(Report.of(request, LocalDate.now()), out);
    }

    @Override
    public List<Finding> write(Request request, FormStudy study, Result result, OutputStream out) throws IOException {
        return write(Report.form(request, study, result, LocalDate.now()), out);
    }

    private static List<Finding> write(Report report, OutputStream out) throws IOException {
        Pages pages = new Pages(report);
        PdfFile.write(report, pages, out);
        List<Finding> findings = new ArrayList<>(report.findings());
        if (!pages.missingLetters().isEmpty()) {
            findings.add(Finding.warning(LETTERS_MISSING, Subject.PROJECT, Text.of("The PDF's font lacks letters "
                    + "such as {}, and shows boxes in their place. The other formats keep them.",
                    pages.missingLetters().stream().sorted().limit(MOST_LETTERS_NAMED)
                            .collect(Collectors.joining(" ")))));
        }
        return findings;
    }

    @Override
    public Preview preview(Request request) {
        return new PageImages(new Pages(Report.of(request, LocalDate.now())));
    }

    @Override
    public Preview preview(Request request, FormStudy study, Result result) {
        return new PageImages(new Pages(Report.form(request, study, result, LocalDate.now())));
    }
}
