package org.volute.report.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.osgi.service.component.annotations.Component;
import org.volute.engine.files.ReportFormat;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.study.FormStudy;
import org.volute.report.content.Item;
import org.volute.report.content.Report;

/** A sheet for each section, with every figure as a number and every name as text. It holds no formula. */
@Component(service = ReportFormat.class)
public final class WorkbookReport implements ReportFormat.Forms {

    static {
        // POI logs through Log4j, which complains on standard error unless it is told where to log.
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    }

    @Override
    public String id() {
        return "xlsx";
    }

    @Override
    public String title() {
        return "Excel workbook";
    }

    @Override
    public String description() {
        return "All inputs and results of the design report as numbers.";
    }

    @Override
    public int order() {
        return 400;
    }

    @Override
    public List<String> extensions() {
        return List.of("xlsx");
    }

    @Override
    public List<Finding> write(Request request, OutputStream out) throws IOException {
        Report report = Report.complete(request, LocalDate.now());
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.getProperties().getCoreProperties().setCreator("Volute " + report.version());
            Styles styles = new Styles(book);
            Worksheet summary = new Worksheet(book.createSheet("Summary"), styles, request.units(), report.title());
            summary.titleBlock(report);
            summary.add(report.summary());
            for (Report.Section section : report.sections()) {
                String title = section.number() + " " + section.title();
                if (section.items().stream().anyMatch(item -> !(item instanceof Item.Drawing))) {
                    new Worksheet(book.createSheet(WorkbookUtil.createSafeSheetName(Styles.fitted(title))), styles,
                            request.units(), title).add(section.items());
                }
            }
            List<Item.Figure> figures = report.sections().stream().flatMap(section -> section.items().stream())
                    .flatMap(item -> item instanceof Item.Figure figure ? Stream.of(figure) : Stream.empty()).toList();
            if (!figures.isEmpty()) {
                Worksheet points = new Worksheet(book.createSheet("Charts"), styles, request.units(),
                        "The points of the charts");
                figures.forEach(figure -> points.add(ChartTables.of(figure.picture().chart()).stream()
                        .<Item>map(Item.Numbers::new).toList()));
            }
            book.write(out);
        }
        return report.findings();
    }

    @Override
    public List<Finding> write(Request request, FormStudy study, Result result, OutputStream out) throws IOException {
        Report form = Report.form(request, study, result, LocalDate.now());
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.getProperties().getCoreProperties().setCreator("Volute " + form.version());
            new Worksheet(book.createSheet(WorkbookUtil.createSafeSheetName(form.kind())), new Styles(book),
                    request.units(), form.kind() + ": " + form.title()).form(form);
            book.write(out);
        }
        return form.findings();
    }
}
