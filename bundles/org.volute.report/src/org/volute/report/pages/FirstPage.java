package org.volute.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.volute.presentation.graphics.Logo;
import org.volute.report.content.Report;
import org.volute.report.pages.Lines.Run;

/** The title block and the summary. */
final class FirstPage {

    /** The letters get smaller, down to the last of these shares, before the page runs over. */
    private static final double[] SCALES = {1, 0.94, 0.88, 0.82, 0.76};
    private static final double LABEL = 7;
    private static final double TITLE = 20;

    private final Report report;
    private final Typeface typeface;
    private final Lines lines;
    private final PageGeometry sheet;

    FirstPage(Report report, Typeface typeface, Lines lines) {
        this.report = report;
        this.typeface = typeface;
        this.lines = lines;
        sheet = PageGeometry.of(report.paper());
    }

    List<Strip> strips() {
        int tried = 0;
        while (tried < SCALES.length - 1 && room(SCALES[tried]) < 0) {
            tried++;
        }
        return text(SCALES[tried]);
    }

    private double room(double scale) {
        return sheet.textHeight() - Pagination.height(text(scale));
    }

    private List<Strip> text(double scale) {
        Report.TitleBlock block = report.titleBlock();
        double room = sheet.textWidth() - block.logo().map(logo -> logo.width() + 16).orElse(0.0);
        List<Strip> strips = new ArrayList<>();
        block.logo().ifPresent(logo -> strips.add(Strip.of(0, List.of(emblem(logo)))));
        strips.addAll(new Band(lines, Typesetter.BODY, 0)
                .cell(0, room, false, Run.bold(report.kind().toUpperCase(Locale.ROOT), Typesetter.BODY, Ink.ACCENT))
                .strips(0, true));
        strips.addAll(new Band(lines, scale * TITLE, 0)
                .cell(0, room, false, Run.bold(block.title(), scale * TITLE, Ink.TEXT)).strips(2, true));
        double below = Math.max(0, block.logo().map(Logo::height).orElse(0.0) - Pagination.height(strips));
        strips.add(Strip.of(0.5, List.of(new Mark.Box(0, 0, sheet.textWidth(), 0.5, Ink.RULE))).after(below + 8));
        int across = Report.TitleBlock.COLUMNS.size();
        for (int i = 0; i < block.facts().size(); i += across) {
            List<Report.Fact> row = block.facts().subList(i, i + across);
            strips.addAll(facts(row.stream().map(fact -> Run.of(fact.label(), LABEL, Ink.MUTED)).toList(), 1.5)
                    .strips(0, true));
            strips.addAll(facts(row.stream().map(fact -> Run.of(fact.text(), scale * Typesetter.BODY, Ink.TEXT))
                    .toList(),
                    2).ruledBelow(sheet.textWidth(), Ink.RULE).strips(0, true));
        }
        Typesetter summary = new Typesetter(typeface, lines, sheet, scale);
        if (report.form().isPresent()) {
            strips.addAll(summary.form(report.summary()));
        } else {
            strips.addAll(summary.heading("", "Summary"));
            strips.addAll(summary.items(report.summary()));
        }
        return strips;
    }

    private Mark emblem(Logo logo) {
        return new Mark.Emblem(sheet.textWidth() - logo.width(), 0, logo);
    }

    private Band facts(List<Run> runs, double padding) {
        Band band = new Band(lines, runs.get(0).size(), padding).filled(sheet.textWidth() - 0.5, 0.5, Ink.RULE);
        double x = 0;
        for (int i = 0; i < runs.size(); i++) {
            double width = Report.TitleBlock.COLUMNS.get(i) * sheet.textWidth();
            band.filled(x, 0.5, Ink.RULE).cell(x + 5, width - 10, false, runs.get(i));
            x += width;
        }
        return band;
    }
}
