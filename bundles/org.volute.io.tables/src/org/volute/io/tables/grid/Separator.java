package org.volute.io.tables.grid;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.input.SequenceReader;

/** What stands between the cells of a text table, in the order in which to try them. */
public enum Separator {

    TAB("\t"), SEMICOLON(";"), BAR("|"), COMMA(","),
    /** Columns lined up with two or more spaces. */
    WIDE_SPACE("\\h{2,}"),
    /** Single spaces; a bracketed unit stays with the word before it. */
    SPACE("(?<!\\h)\\h++(?![\\[(])");

    private final String mark;

    Separator(String mark) {
        this.mark = mark;
    }

    /** Whether an empty cell leaves no trace, so that a short row cannot be read. */
    public boolean hidesEmptyCells() {
        return this == WIDE_SPACE || this == SPACE;
    }

    /** Whether it is worth trying on this text. */
    boolean occursIn(String text) {
        return hidesEmptyCells() || text.contains(mark);
    }

    /** The text as a sheet. A quotation mark that is never closed is taken as an ordinary character. */
    Sheet split(String text) {
        try {
            Rows rows = new Rows();
            read(new StringReader(text), rows::add);
            return new Sheet("", rows.sheet("").rows(), Optional.of(this));
        } catch (IOException | UncheckedIOException openQuote) {
            Rows rows = new Rows();
            byLines(text.lines(), rows::add);
            return new Sheet("", rows.sheet("").rows(), Optional.of(this));
        }
    }

    /** Hands over one row after the other. */
    void read(Reader text, Consumer<List<Cell>> rows) throws IOException {
        try (BufferedReader lines = new BufferedReader(text)) {
            if (hidesEmptyCells()) {
                byLines(lines.lines(), rows);
                return;
            }
            int number = 1;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Optional<List<Cell>> cells = plainCells(line, number);
                if (cells.isEmpty()) {
                    try (Reader rest = new SequenceReader(new StringReader(line + "\n"), lines)) {
                        parse(rest, number, rows);
                    }
                    return;
                }
                rows.accept(cells.get());
                number++;
            }
        }
    }

    /**
     * The cells of a line in which quotation marks at most surround whole cells that need none. That spares a long log
     * the parser, which takes several times as long.
     */
    private Optional<List<Cell>> plainCells(String line, int number) {
        List<Cell> cells = new ArrayList<>();
        int quote = line.indexOf('"');
        int start = 0;
        while (start <= line.length()) {
            int next = line.indexOf(mark.charAt(0), start);
            int end = next < 0 ? line.length() : next;
            int quotes = quote >= 0 && quote < end ? 1 : 0;
            if (quotes > 0 && (quote != start || line.indexOf('"', start + 1) != end - 1)) {
                return Optional.empty();
            }
            quote = quotes > 0 ? line.indexOf('"', end) : quote;
            cells.add(new Cell(line.substring(start + quotes, end - quotes), false, number, cells.size() + 1));
            start = end + 1;
        }
        Rows.requireColumn(cells.size(), number);
        return Optional.of(cells);
    }

    private void parse(Reader rest, int firstLine, Consumer<List<Cell>> rows) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(mark).setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true).setTrailingData(true).get();
        try (CSVParser parser = CSVParser.parse(rest, format)) {
            int line = firstLine;
            for (CSVRecord record : parser) {
                rows.accept(cells(record.values(), line));
                line = firstLine + (int) parser.getCurrentLineNumber();
            }
        }
    }

    /** Without regard to quotation marks. */
    void byLines(Stream<String> text, Consumer<List<Cell>> rows) {
        Pattern between = Pattern.compile(mark, hidesEmptyCells() ? 0 : Pattern.LITERAL);
        int line = 0;
        for (Iterator<String> lines = text.iterator(); lines.hasNext();) {
            rows.accept(cells(between.split(hidesEmptyCells() ? lines.next().strip() : lines.next()), ++line));
        }
    }

    private static List<Cell> cells(String[] texts, int line) {
        Rows.requireColumn(texts.length, line);
        Cell[] cells = new Cell[texts.length];
        for (int i = 0; i < texts.length; i++) {
            cells[i] = new Cell(texts[i], false, line, i + 1);
        }
        return List.of(cells);
    }
}
