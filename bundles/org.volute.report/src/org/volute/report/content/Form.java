package org.volute.report.content;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.volute.charts.ChartPicture;
import org.volute.engine.files.ReportFormat;
import org.volute.engine.result.Block;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Paragraph;
import org.volute.engine.result.Result;
import org.volute.engine.result.Table;
import org.volute.engine.study.FormStudy;
import org.volute.model.ReportDetails;
import org.volute.presentation.Grid;
import org.volute.units.Text;
import org.volute.units.UnitSystem;

/** Puts a study's result on a form: its blocks in order, with empty cells left empty, and its notes below. */
final class Form {

    private Form() {
    }

    static Report of(ReportFormat.Request request, FormStudy study, Result result, LocalDate today) {
        ReportDetails details = request.details();
        UnitSystem units = request.units();
        Heading heading = new Heading(request);
        List<Finding> findings = new ArrayList<>();
        Report.TitleBlock titleBlock = heading.titleBlock(Stream.concat(
                Stream.of(Heading.fact("Client", details.getClient()), heading.date(today),
                        Heading.fact("From", details.getAuthor()), Heading.fact("Revision", details.getRevision())),
                study.replyFields().stream().map(label -> Heading.fact(label, ""))).toList(), findings::add);
        List<Item> items = new ArrayList<>();
        for (Block block : result.blocks()) {
            if (block instanceof Paragraph paragraph) {
                items.add(new Item.Prose(paragraph.text().in(units)));
            } else if (block instanceof Table table) {
                items.add(tabular(table, units));
            } else if (block instanceof Chart chart) {
                items.add(new Item.Figure(ChartPicture.of(chart, units), true));
            }
        }
        result.notes().stream().reduce(Text::then).ifPresent(notes -> items.add(new Item.Aside(notes.in(units))));
        return new Report(Optional.of(result.title()), titleBlock, details.getPaper(), items, List.of(), List.of(),
                findings, Heading.version(), heading.inputHash());
    }

    private static Item tabular(Table table, UnitSystem units) {
        Grid grid = Grid.wrapping(table, units);
        return new Item.Tabular(table.title(), PrintedCells.withBlanks(new Grid(grid.headings(), grid.rows(),
                grid.remarks().stream().filter(remark -> !remark.equals(Grid.LEGEND)).toList())), table);
    }
}
