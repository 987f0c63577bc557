package org.volute.io.tables.log;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.files.ColumnRole;
import org.volute.engine.files.LogTable;
import org.volute.io.tables.grid.ParsedCell;
import org.volute.io.tables.grid.ParsedSheet;
import org.volute.io.tables.grid.Sheet;
import org.volute.io.tables.profile.NumberedTimes;
import org.volute.io.tables.profile.ProfileColumn;
import org.volute.io.tables.profile.ProfileHeading;
import org.volute.io.tables.profile.ProfileTable;
import org.volute.io.tables.profile.Timestamps;
import org.volute.model.Logged;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The headings of a log in the first rows of a sheet, and what they say of its columns. */
final class LogHead {

    private static final int MOST_TITLE_ROWS = 100;
    private static final int ROWS_JUDGED = 300;
    private static final Pattern VALUE = Pattern.compile("(?iu)value|wert|valeur|valore?|érték");

    private final Sheet sheet;
    private final List<List<ParsedCell>> rows;
    private final int start;
    /** The row of names; -1 in a table without headings. */
    private final int names;

    private LogHead(Sheet sheet, List<List<ParsedCell>> rows, int start) {
        this.sheet = sheet;
        this.rows = rows;
        this.start = start;
        names = start > 1 && isUnits(rows.get(start - 1)) && !isData(rows.get(start - 2)) ? start - 2 : start - 1;
    }

    /** Under the row that heads the most columns; empty if the sheet has no numbers. */
    static Optional<LogHead> find(Sheet sheet) {
        List<List<ParsedCell>> rows = ParsedSheet.of(sheet.holding(sheet.rows().stream().limit(ROWS_JUDGED).toList()))
                .rows();
        return IntStream.range(0, Math.min(rows.size(), MOST_TITLE_ROWS))
                .filter(row -> isData(rows.get(row)) && (row == 0 || !isData(rows.get(row - 1))))
                .mapToObj(row -> new LogHead(sheet, withoutRemarks(rows, row), row))
                .map(LogHead::underItsHeadings).max(Comparator.comparingLong(LogHead::headed));
    }

    private static List<List<ParsedCell>> withoutRemarks(List<List<ParsedCell>> rows, int start) {
        return Stream.concat(rows.stream().limit(start + 1L), rows.stream().skip(start + 1L).filter(LogHead::isData))
                .toList();
    }

    /** Without a rule or a remark that stands between the headings and the readings. */
    private LogHead underItsHeadings() {
        if (start < 2 || filled(rows.get(start - 1)) > 1 || isUnits(rows.get(start - 1))
                || isData(rows.get(start - 2))) {
            return this;
        }
        List<List<ParsedCell>> closed = new ArrayList<>(rows);
        closed.remove(start - 1);
        return new LogHead(sheet, closed, start - 1).underItsHeadings();
    }

    Sheet sheet() {
        return sheet;
    }

    /** How many columns have a heading. */
    long headed() {
        return names < 0 ? 0 : filled(rows.get(names));
    }

    int firstLine() {
        return rows.get(start).get(0).line();
    }

    /** Up to the last column with a heading; all in a table that has none. */
    int width() {
        return IntStream.range(0, rows.get(start).size()).filter(i -> names < 0 || !name(i).isEmpty()).max()
                .orElse(0) + 1;
    }

    /** What stands above a column in the row of names. */
    String name(int column) {
        return names < 0 ? "" : rows.get(names).get(column).text();
    }

    /** The first rows of each column. */
    List<ProfileColumn> cells() {
        List<List<ParsedCell>> body = rows.subList(start, rows.size());
        return IntStream.range(0, width()).mapToObj(i -> new ProfileColumn(i,
                new ProfileHeading(name(i), unitBelow(i)), body.stream().map(row -> row.get(i)).toList())).toList();
    }

    /** Whether a column names the instrument of each row, as in a historian's own export. */
    boolean listsTags() {
        List<ProfileColumn> cells = cells();
        return cells.stream().anyMatch(column -> VALUE.matcher(column.title()).matches())
                && cells.stream().anyMatch(column -> column.heading().namesTag());
    }

    List<LogTable.Column> columns(List<String> pumps) {
        List<ProfileColumn> cells = NumberedTimes.writtenOut(cells());
        List<Integer> times = times(cells);
        List<String> above = above(pumps);
        Set<String> taken = new HashSet<>();
        List<LogTable.Column> columns = new ArrayList<>();
        for (ProfileColumn column : cells) {
            int i = column.index();
            String text = (above.get(i) + " " + name(i)).replaceAll("[\\p{Cntrl}\\h]+", " ").strip();
            String suffix = LogUnits.isAny(column.first().suffix()) ? column.first().suffix() : "";
            LogHeading heading = LogHeading.of(text, unitBelow(i).isEmpty() ? suffix : unitBelow(i), pumps);
            Logged content = times.contains(i) ? Logged.TIME : Meaning.of(heading, column);
            content = content == Logged.TIME && !times.isEmpty() && !times.contains(i) ? Logged.UNUSED : content;
            String title = text.isEmpty() ? "Column " + (i + 1) : text;
            title += unitBelow(i).isEmpty() ? "" : " [" + unitBelow(i) + "]";
            title += taken.add(title) ? "" : " (column " + (i + 1) + ")";
            ColumnRole role = new ColumnRole(title, content, Meaning.isOfStation(heading, content) ? ""
                    : heading.pump(), heading.unit()).holding(content);
            columns.add(new LogTable.Column(role, heading.name(), column.first().text(),
                    role.isUsed() ? Optional.empty() : Meaning.doubt(heading)));
        }
        return columns.stream().map(column -> unlessTwice(column, columns)).toList();
    }

    private static LogTable.Column unlessTwice(LogTable.Column column, List<LogTable.Column> all) {
        ColumnRole role = column.guess();
        boolean twice = (role.holdsReadings() || role.content() == Logged.PUMP) && all.stream()
                .map(LogTable.Column::guess)
                .filter(other -> other.content() == role.content() && other.pump().equals(role.pump())).count() > 1;
        return !twice ? column : new LogTable.Column(role.holding(Logged.UNUSED), column.name(), column.first(),
                Optional.of(Text.of("More than one column seems to hold the same readings.")));
    }

    /** The first column of dates or times, and the next if the two are a date and a time of day. */
    private static List<Integer> times(List<ProfileColumn> columns) {
        List<ProfileColumn> stamps = columns.stream().filter(column -> Timestamps.looksLikeOne(column.first().text())
                && !ColumnRole.quantity(Meaning.of(LogHeading.of(column.title(), "s", List.of()), column))
                        .equals(Optional.of(Quantity.TIME))).toList();
        boolean paired = stamps.size() > 1 && isDated(stamps.get(0)) != isDated(stamps.get(1));
        return stamps.stream().limit(paired ? 2 : 1).map(ProfileColumn::index).toList();
    }

    private static boolean isDated(ProfileColumn column) {
        Timestamps first = new Timestamps();
        first.add(List.of(column.first()));
        return first.isDated();
    }

    /** A second row of headings. A pump's name in it holds for the columns to its right, as in a merged cell. */
    private List<String> above(List<String> pumps) {
        List<String> texts = new ArrayList<>(Collections.nCopies(width(), ""));
        if (names < 1 || isData(rows.get(names - 1))) {
            return texts;
        }
        List<ParsedCell> row = rows.get(names - 1);
        String pump = "";
        for (int i = 0; i < width(); i++) {
            String text = row.get(i).text();
            if (!text.isEmpty()) {
                LogHeading heading = LogHeading.of(text, "", pumps);
                pump = heading.words().isEmpty() && !heading.pump().isEmpty() ? text : "";
            }
            texts.set(i, filled(row) > 2 && filled(row) >= headed() - 1 ? text : pump);
        }
        return texts;
    }

    private String unitBelow(int column) {
        return names == start - 1 ? "" : LogHeading.bare(rows.get(start - 1).get(column).text());
    }

    private static long filled(List<ParsedCell> row) {
        return row.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static boolean isUnits(List<ParsedCell> row) {
        long units = row.stream().filter(cell -> LogUnits.isAny(LogHeading.bare(cell.text()))).count();
        return units > 0 && 3 * units >= filled(row) && row.stream().noneMatch(LogHead::isReading);
    }

    private static boolean isData(List<ParsedCell> row) {
        return row.stream().anyMatch(LogHead::isReading) && !ProfileTable.isRemark(row);
    }

    private static boolean isReading(ParsedCell cell) {
        return cell.number().isPresent() && (cell.suffix().isEmpty() || LogUnits.isAny(cell.suffix()))
                && !LogUnits.isAny(cell.text()) || cell.text().matches("-?\\d[\\d.,]*")
                || Timestamps.looksLikeOne(cell.text());
    }
}
