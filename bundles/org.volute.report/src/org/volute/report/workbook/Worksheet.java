package org.volute.report.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.model.Paper;
import org.volute.presentation.Grid;
import org.volute.report.content.Item;
import org.volute.report.content.Report;
import org.volute.report.workbook.Styles.Role;
import org.volute.units.UnitSystem;

/** Writes items down one sheet. */
final class Worksheet {

    /** In letters. */
    private static final int NAME_WIDTH = 36;
    private static final int FIGURE_WIDTH = 17;
    private static final int MODEL_WIDTH = 28;
    /** Sentences are wrapped at the end of this column. */
    private static final int LAST_COLUMN = 7;
    private static final float LINE_HEIGHT = 15;
    private static final float TALLEST_ROW = 409;
    private static final int PER_LETTER = 256;
    /** A table of a name, a sentence and a blank. On the sheet its blank starts in the later column. */
    private static final int QUESTION_COLUMNS = 3;
    private static final int FIRST_BLANK = 5;
    /** A form's chart takes so many rows, and about so many pixels. */
    private static final int PICTURE_ROWS = 18;
    private static final int PICTURE_WIDTH = 820;
    private static final int PICTURE_HEIGHT = 360;

    private final Sheet sheet;
    private final Styles styles;
    private final UnitSystem units;
    private int next;
    private boolean isForm;

    Worksheet(Sheet sheet, Styles styles, UnitSystem units, String title) {
        this.sheet = sheet;
        this.styles = styles;
        this.units = units;
        sheet.setDefaultColumnWidth(FIGURE_WIDTH);
        sheet.setColumnWidth(0, NAME_WIDTH * PER_LETTER);
        sheet.setColumnWidth(1, MODEL_WIDTH * PER_LETTER);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.getPrintSetup().setLandscape(true);
        words(row(), 0, title, Role.TITLE);
    }

    void titleBlock(Report report) {
        next++;
        report.titleBlock().facts().stream().filter(fact -> !fact.text().isEmpty())
                .forEach(fact -> pair(fact.label(), fact.text()));
        pair("Volute", report.version());
        pair("SHA-256 of the input", report.inputHash());
        Stream.of(Grid.LEGEND + " It is part of the cell's format; the cell holds the number, unrounded.",
                report.omissions()).filter(line -> !line.isEmpty()).forEach(this::line);
    }

    /** A form on one upright page, with its chart as a picture. */
    void form(Report form) {
        isForm = true;
        sheet.getPrintSetup().setFitHeight((short) 1);
        sheet.getPrintSetup().setLandscape(false);
        sheet.getPrintSetup().setPaperSize(form.paper() == Paper.LETTER ? PrintSetup.LETTER_PAPERSIZE
                : PrintSetup.A4_PAPERSIZE);
        sheet.setDisplayGridlines(false);
        for (Report.Fact fact : form.titleBlock().facts()) {
            Row row = row();
            words(row, 0, fact.label(), Role.NAME);
            words(row, 1, fact.text(), fact.text().isEmpty() ? Role.BLANK : Role.LINE);
        }
        for (Item item : form.summary()) {
            if (item instanceof Item.Figure figure) {
                picture(figure);
            } else if (item instanceof Item.Tabular table && table.grid().headings().size() == QUESTION_COLUMNS
                    && table.grid().isBlank(QUESTION_COLUMNS - 1)) {
                questions(table);
            } else {
                next += item instanceof Item.Aside ? 1 : 0;
                add(List.of(item));
            }
        }
    }

    /** A sentence and a blank in each row, both across several columns. */
    private void questions(Item.Tabular table) {
        caption(table.title());
        List<List<String>> lines = new ArrayList<>(List.of(table.grid().headings()));
        table.grid().rows().forEach(cells -> lines.add(cells.stream().map(Grid.Cell::text).toList()));
        int room = MODEL_WIDTH + (FIRST_BLANK - 2) * FIGURE_WIDTH;
        for (List<String> line : lines) {
            boolean heading = line == lines.get(0);
            Row row = row();
            words(row, 0, line.get(0), heading ? Role.HEADING : Role.NAME);
            across(row, 1, FIRST_BLANK - 1, line.get(1), heading ? Role.HEADING : Role.NAME);
            across(row, FIRST_BLANK, LAST_COLUMN + 1, line.get(2), heading ? Role.HEADING : Role.BLANK);
            row.setHeightInPoints(Math.min(TALLEST_ROW, (1 + line.get(1).length() / room) * LINE_HEIGHT));
        }
    }

    private void across(Row row, int first, int last, String text, Role role) {
        for (int column = first; column <= last; column++) {
            words(row, column, column == first ? text : "", role);
        }
        sheet.addMergedRegionUnsafe(new CellRangeAddress(row.getRowNum(), row.getRowNum(), first, last));
    }

    private void picture(Item.Figure figure) {
        Workbook book = sheet.getWorkbook();
        ClientAnchor anchor = book.getCreationHelper().createClientAnchor();
        anchor.setRow1(next + 1);
        next += 1 + PICTURE_ROWS;
        anchor.setRow2(next);
        anchor.setCol2(FIRST_BLANK);
        sheet.createDrawingPatriarch().createPicture(anchor, book.addPicture(
                figure.picture().png(PICTURE_WIDTH, PICTURE_HEIGHT, 2), Workbook.PICTURE_TYPE_PNG));
    }

    void add(List<Item> items) {
        Table last = null;
        for (Item item : items) {
            if (item instanceof Item.Tabular part && part.source() != last) {
                // A sheet is wide enough for all parts of a table.
                last = part.source();
                table(last);
            } else if (item instanceof Item.Numbers numbers) {
                table(numbers.source());
            } else if (item instanceof Item.Prose prose) {
                next++;
                line(prose.text());
            } else if (item instanceof Item.Aside aside) {
                line(aside.text());
            } else if (item instanceof Item.Notes notes) {
                caption(notes.title());
                notes.sentences().forEach(this::line);
            } else if (item instanceof Item.Entries entries) {
                caption(entries.title());
                entries.entries().forEach(this::entry);
            } else if (item instanceof Item.Worked worked) {
                caption(worked.title());
                worked.steps().forEach(this::step);
            }
        }
    }

    /** A line for each row, however the report turns it; only a single row is listed downwards. */
    private void table(Table table) {
        caption(table.title());
        List<Value> columns = Grid.columns(table);
        Row headings = row();
        words(headings, 0, table.heading(), Role.HEADING);
        if (table.sideBySide() && table.rows().size() == 1) {
            words(headings, 1, table.rows().get(0).label(), Role.FIGURE_HEADING);
            for (Value value : columns) {
                Row row = row();
                words(row, 0, Grid.heading(value, units), Role.NAME);
                value(row, 1, value, true);
            }
            return;
        }
        List<String> keys = columns.stream().map(Value::key).toList();
        for (int i = 0; i < columns.size(); i++) {
            words(headings, i + 1, Grid.heading(columns.get(i), units),
                    columns.get(i) instanceof Value.Figure ? Role.FIGURE_HEADING : Role.HEADING);
        }
        for (Table.Row each : table.rows()) {
            Row row = row();
            words(row, 0, each.label(), Role.NAME);
            each.values().forEach(value -> value(row, keys.indexOf(value.key()) + 1, value,
                    value == each.values().get(each.values().size() - 1)));
        }
    }

    private void entry(Item.Entry entry) {
        String name = Stream.of(entry.subject(), entry.grade()).filter(word -> !word.isEmpty())
                .collect(Collectors.joining(": "));
        (entry.text() + (entry.source().isEmpty() ? "" : " (" + entry.source() + ")")).lines()
                .forEach(text -> pair(name, text));
    }

    private void step(Item.Step step) {
        Row row = row();
        words(row, 0, units.heading(step.label(), step.source().answer().quantity()), Role.NAME);
        value(row, 1, Value.of("", "", step.source().answer()).estimatedIf(step.source().estimated()), true);
        sentence(row, 2, step.source().inSymbols() + " = " + step.numbers() + " " + step.answer());
    }

    /** The last words of a row may run on over the empty cells beside them. */
    private void value(Row row, int column, Value value, boolean last) {
        if (value instanceof Value.Figure figure && Double.isFinite(figure.measure().si())) {
            Cell cell = row.createCell(column);
            cell.setCellValue(units.unit(figure.measure().quantity()).fromSi(figure.measure().si()));
            cell.setCellStyle(styles.number(units.number(figure.measure()), figure.estimated()));
        } else if (value instanceof Value.Flag flag) {
            words(row, column, flag.isSet() ? "yes" : "no", Role.NAME);
        } else if (value instanceof Value.Words words && isForm && words.text().isEmpty()) {
            words(row, column, "", Role.BLANK);
        } else if (value instanceof Value.Words words) {
            words(row, column, words.text().in(units), last ? Role.LINE : Role.NAME);
        }
    }

    private void caption(String title) {
        next++;
        if (!title.isEmpty()) {
            words(row(), 0, title, Role.CAPTION);
        }
    }

    private void line(String text) {
        sentence(row(), 0, text);
    }

    private void pair(String name, String text) {
        Row row = row();
        words(row, 0, name, Role.NAME);
        sentence(row, 1, text);
    }

    /** Text across the columns from this one on. A spreadsheet does not fit a row's height to merged cells. */
    private void sentence(Row row, int column, String text) {
        int room = (column == 0 ? NAME_WIDTH : 0) + (column <= 1 ? MODEL_WIDTH : 0) + (LAST_COLUMN - 1) * FIGURE_WIDTH;
        int lines = text.lines().mapToInt(line -> 1 + line.length() / room).sum();
        words(row, column, text, lines > 1 ? Role.NAME : Role.LINE);
        if (lines > 1) {
            sheet.addMergedRegionUnsafe(new CellRangeAddress(row.getRowNum(), row.getRowNum(), column, LAST_COLUMN));
            row.setHeightInPoints(Math.min(TALLEST_ROW, lines * LINE_HEIGHT));
        }
    }

    private void words(Row row, int column, String text, Role role) {
        Cell cell = row.createCell(column);
        if (role != Role.BLANK) {
            cell.setCellValue(Styles.fitted(text));
        }
        cell.setCellStyle(styles.words(role));
    }

    private Row row() {
        return sheet.createRow(next++);
    }
}
