package org.volute.report.pages;

import java.util.ArrayList;
import java.util.List;

import org.volute.charts.ChartPicture;
import org.volute.drawing.Diagram;
import org.volute.presentation.Grid;
import org.volute.report.content.Item;
import org.volute.report.pages.Lines.Run;

/** Sets the items of a report as strips. */
final class Typesetter {

    static final double BODY = 9.5;
    static final double SMALL = 8.5;
    static final double GAP = 10;

    /** A table of so many rows is not parted; a longer one leaves at least a few on either page. */
    private static final int SHORT_TABLE = 8;
    private static final int FEWEST_ROWS = 3;
    /** A chart may lose this share of its height so as to fit the rest of a page. */
    private static final double GIVE = 0.2;
    private static final double GRADE_WIDTH = 67;
    private static final double SUBJECT_WIDTH = 105;
    private static final double INDENT = 11;

    private final Typeface typeface;
    private final Lines lines;
    private final PageGeometry sheet;
    private final double width;
    private final double scale;
    private final double small;
    private boolean form;

    /** With letters and gaps at this share of their usual size. */
    Typesetter(Typeface typeface, Lines lines, PageGeometry sheet, double scale) {
        this.typeface = typeface;
        this.lines = lines;
        this.sheet = sheet;
        this.width = sheet.textWidth();
        this.scale = scale;
        this.small = scale * SMALL;
    }

    /** As {@link #items}, with tables as wide as the text, and their blank columns boxed. */
    List<Strip> form(List<Item> items) {
        form = true;
        return items(items);
    }

    List<Strip> items(List<Item> items) {
        List<Strip> strips = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            boolean opens = Item.opens(items, i);
            if (item instanceof Item.Prose prose) {
                strips.addAll(paragraph(Run.of(prose.text(), scale * BODY, Ink.TEXT), 0.7 * GAP, opens));
            } else if (item instanceof Item.Aside aside) {
                strips.addAll(paragraph(Run.of(aside.text(), small, Ink.MUTED), GAP / 2, opens));
            } else if (item instanceof Item.Tabular table) {
                strips.addAll(table(table));
            } else if (item instanceof Item.Figure figure) {
                strips.add(chart(figure,
                        Math.min(width / Item.Figure.WIDTH * figure.height(), 0.85 * sheet.textHeight())));
            } else if (item instanceof Item.Drawing drawing) {
                strips.add(drawing(drawing.diagram()));
            } else if (item instanceof Item.Scan scan) {
                strips.add(scan(scan));
            } else if (item instanceof Item.Notes notes) {
                strips.addAll(notes(notes));
            } else if (item instanceof Item.Entries entries) {
                strips.addAll(entries(entries));
            } else if (item instanceof Item.Worked worked) {
                strips.addAll(worked(worked));
            }
        }
        return strips;
    }

    List<Strip> heading(String number, String title) {
        double size = 13 * scale;
        double indent = number.isEmpty() ? 0 : 26;
        return new Band(lines, size, 2).cell(0, Math.max(1, indent), false, Run.bold(number, size, Ink.ACCENT))
                .cell(indent, width - indent, false, Run.bold(title, size, Ink.TEXT)).ruledBelow(width, Ink.TEXT)
                .strips((number.isEmpty() ? 1 : 2) * GAP * scale, true);
    }

    private List<Strip> paragraph(Run run, double gap, boolean kept) {
        return new Band(lines, run.size(), 0).cell(0, width, false, run).strips(gap * scale, kept);
    }

    private List<Strip> caption(String title) {
        return new ArrayList<>(new Band(lines, scale * BODY, 2 * scale)
                .cell(0, width, false, Run.bold(title, scale * BODY, Ink.TEXT)).strips(GAP * scale, true));
    }

    private List<Strip> table(Item.Tabular table) {
        Grid grid = table.grid();
        Columns columns = form ? Columns.withBlanks(grid, width, small, typeface)
                : Columns.of(grid, width, small, typeface);
        List<Boolean> figures = table.figureColumns();
        List<Strip> headings = row(grid.headings(), columns, figures, true).filled(0, columns.total(), Ink.SHADE)
                .ruledBelow(columns.total(), Ink.MUTED).atBottom().strips(0, true);
        List<Strip> again = caption(table.source().title() + ", continued");
        again.addAll(headings);
        List<Strip> strips = caption(table.title());
        strips.addAll(headings);
        int count = grid.rows().size();
        for (int i = 0; i < count; i++) {
            boolean kept = i == count - 1 ? !grid.remarks().isEmpty()
                    : count <= SHORT_TABLE || i < FEWEST_ROWS - 1 || i >= count - FEWEST_ROWS
                            || grid.rows().get(i + 1).get(0).text().isEmpty();
            Band row = row(grid.rows().get(i).stream().map(Grid.Cell::text).toList(), columns, figures, false);
            (form ? boxed(row, grid, columns) : row.ruledBelow(columns.total(), Ink.FAINT)).strips(0, kept)
                    .forEach(strip -> strips.add(strip.under(again)));
        }
        for (String remark : grid.remarks()) {
            strips.addAll(paragraph(Run.of(remark, 0.94 * small, Ink.MUTED), 3, false));
        }
        return strips;
    }

    private static Band boxed(Band row, Grid grid, Columns columns) {
        double x = 0;
        for (int i = 0; i < columns.widths().size(); i++) {
            double wide = columns.widths().get(i);
            if (grid.isBlank(i)) {
                row.filled(x - 0.5, 0.5, Ink.RULE).filled(x + wide - 0.5, 0.5, Ink.RULE);
            }
            x += wide;
        }
        return row.ruledBelow(columns.total(), Ink.RULE);
    }

    private Band row(List<String> texts, Columns columns, List<Boolean> figures, boolean bold) {
        Band band = new Band(lines, columns.size(), 1.6 * scale);
        double x = 0;
        for (int i = 0; i < texts.size(); i++) {
            double setOff = i > 0 && figures.get(i - 1) && !figures.get(i) ? Columns.SET_OFF : 0;
            band.cell(x + Columns.PAD + setOff, columns.widths().get(i) - 2 * Columns.PAD - setOff, figures.get(i),
                    new Run(texts.get(i), columns.size(), bold, Ink.TEXT, 0));
            x += columns.widths().get(i);
        }
        return band;
    }

    Strip chart(Item.Figure figure, double height) {
        ChartPicture picture = figure.picture();
        double unit = width / Item.Figure.WIDTH;
        return new Strip(GAP, height, (1 - GIVE) * height, fitted -> List.of(new Mark.Picture(0, 0, width, fitted, unit,
                graphics -> picture.draw(graphics, Item.Figure.WIDTH, (int) (fitted / unit)))), false, List.of());
    }

    private Strip drawing(Diagram diagram) {
        double unit = Pages.drawingScale(diagram, sheet);
        return Strip.of(unit * diagram.height(), List.of(new Mark.Picture((width - unit * diagram.width()) / 2, 0,
                unit * diagram.width(), unit * diagram.height(), unit, diagram::draw))).after(GAP);
    }

    private Strip scan(Item.Scan scan) {
        double unit = scan.scale(width, sheet.textHeight());
        double wide = unit * scan.image().getWidth();
        double high = unit * scan.image().getHeight();
        return Strip.of(high, List.of(new Mark.Picture((width - wide) / 2, 0, wide, high, unit,
                graphics -> graphics.drawImage(scan.image(), 0, 0, null)))).after(GAP);
    }

    private List<Strip> notes(Item.Notes notes) {
        List<Strip> strips = caption(notes.title());
        for (int i = 0; i < notes.sentences().size(); i++) {
            strips.addAll(new Band(lines, small, 1).cell(2, INDENT, false, Run.of("•", small, Ink.MUTED))
                    .cell(INDENT, width - INDENT, false, Run.of(notes.sentences().get(i), small, Ink.TEXT))
                    .strips(0, i == notes.sentences().size() - 2));
        }
        return strips;
    }

    private List<Strip> entries(Item.Entries entries) {
        List<Strip> strips = entries.title().isEmpty() ? new ArrayList<>() : caption(entries.title());
        double subject = entries.hasGrades() ? GRADE_WIDTH : 0;
        double text = subject + (entries.hasSubjects() ? SUBJECT_WIDTH : 0);
        int toCome = entries.entries().size();
        for (Item.Entry entry : entries.entries()) {
            Ink ink = Ink.of(entry.tone());
            Band band = new Band(lines, small, 2.4 * scale).ruledBelow(width, Ink.FAINT).text(text, width - text,
                    entry.source().isEmpty() ? List.of(Run.of(entry.text(), small, Ink.TEXT))
                            : List.of(Run.of(entry.text() + " ", small, Ink.TEXT),
                                    Run.of("(" + entry.source() + ")", small, Ink.MUTED)));
            if (entries.hasGrades()) {
                band.cell(7, GRADE_WIDTH - 7, false, Run.bold(entry.grade(), small, ink))
                        .filled(0, bar(entry.tone()), ink);
            }
            if (entries.hasSubjects()) {
                band.cell(subject, SUBJECT_WIDTH - Columns.PAD, false, Run.bold(entry.subject(), small, Ink.TEXT));
            }
            toCome--;
            strips.addAll(band.strips(strips.isEmpty() ? GAP / 2 : 0, toCome > 0 && toCome < FEWEST_ROWS));
        }
        return strips;
    }

    /** The worse an entry, the wider the bar beside it. */
    private static double bar(Item.Tone tone) {
        return switch (tone) {
            case BAD -> 4.5;
            case DOUBTFUL -> 3;
            default -> 1;
        };
    }

    /** A step that is too long for one line has its numbers on the next. */
    private List<Strip> worked(Item.Worked worked) {
        List<Strip> strips = caption(worked.title());
        double size = 0.95 * scale * BODY;
        for (Item.Step step : worked.steps()) {
            List<Run> runs = new ArrayList<>();
            for (Item.Symbol symbol : step.formula()) {
                Run run = Run.of(symbol.text(), size, Ink.TEXT);
                runs.add(symbol.lowered() ? run.lowered() : run);
            }
            runs.add(Run.of(" = " + step.numbers() + " ", size, Ink.TEXT));
            runs.add(Run.bold(step.answer(), size, Ink.TEXT));
            if (lines.wrapped(width - 2 * INDENT, runs).size() > 1) {
                runs.set(runs.size() - 2, Run.of("\n= " + step.numbers() + " ", size, Ink.TEXT));
            }
            if (lines.wrapped(width - 2 * INDENT, runs).size() > 2) {
                runs.set(runs.size() - 2, Run.of("\n= " + step.numbers() + "\n", size, Ink.TEXT));
            }
            strips.addAll(new Band(lines, small, 1).filled(0, 1, Ink.RULE)
                    .cell(INDENT, width - INDENT, false, Run.of(step.label(), small, Ink.MUTED)).strips(0, true));
            strips.addAll(new Band(lines, size, 2).filled(0, 1, Ink.RULE).text(2 * INDENT, width - 2 * INDENT, runs)
                    .strips(0, false));
        }
        return strips;
    }
}
