package org.volute.io.tables.grid;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A sheet with the decimal mark of each column settled.
 *
 * @param rows of one length, none of them empty
 * @param hidesEmptyCells whether spaces separate the cells, so that those behind an empty one have moved left
 */
public record ParsedSheet(String name, List<List<ParsedCell>> rows, boolean hidesEmptyCells) {

    public ParsedSheet {
        rows = List.copyOf(rows);
    }

    public static ParsedSheet of(Sheet sheet) {
        List<Optional<Numeral.Mark>> marks = settled(shownMarks(sheet), sheet.separator());
        return new ParsedSheet(sheet.name(), sheet.rows().stream().map(row -> IntStream.range(0, row.size())
                .mapToObj(column -> ParsedCell.of(row.get(column), marks.get(column))).toList())
                .filter(row -> !row.stream().allMatch(ParsedCell::isEmpty)).toList(),
                sheet.separator().filter(Separator::hidesEmptyCells).isPresent());
    }

    /** The decimal mark that each column shows itself. */
    public static List<Optional<Numeral.Mark>> shownMarks(Sheet sheet) {
        List<List<Cell>> rows = sheet.rows();
        return IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
                .mapToObj(column -> Numeral.markOf(rows.stream().map(row -> row.get(column))
                        .filter(cell -> !cell.text().contains(":")))).toList();
    }

    /** A column shows its decimal mark itself, or else the sheet does. Between commas it is a point. */
    public static List<Optional<Numeral.Mark>> settled(List<Optional<Numeral.Mark>> own,
            Optional<Separator> separator) {
        List<Numeral.Mark> shown = own.stream().flatMap(Optional::stream).distinct().toList();
        boolean commas = separator.equals(Optional.of(Separator.COMMA));
        Optional<Numeral.Mark> common = shown.size() == 1 ? Optional.of(shown.get(0))
                : Optional.of(Numeral.Mark.POINT).filter(point -> commas && shown.isEmpty());
        return own.stream().map(mark -> mark.or(() -> common)).toList();
    }
}
