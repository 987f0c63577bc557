package org.volute.io.tables.profile;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.duty.DutyProfile;
import org.volute.io.tables.grid.ParsedCell;
import org.volute.io.tables.grid.ParsedSheet;
import org.volute.io.tables.heading.UnitNames;
import org.volute.units.Quantity;

/** The table of a sheet that holds flows and their times, with its columns sorted by what they hold. */
public final class ProfileTable {

    /** The table starts within so many rows. */
    private static final int MOST_TITLE_ROWS = 60;
    private static final Set<Integer> HOURLY_YEARS = Set.of(8760, 8784);
    private static final Pattern SUMMARY = Pattern.compile(
            "(?iu)(totale?|sum|summe|suma|somme|gesamt|összesen|összeg|average|avg|mean|min|minimum|max|maximum):?");
    private static final Pattern DURATION_CURVE = Pattern.compile("(?iu)duration curve|exceed[ae]|dauerlinie"
            + "|tartóssági|curva de (duración|permanência)|débits classés|curva di durata");

    private final String sheet;
    private final List<ProfileColumn> columns;
    private final boolean titledDurationCurve;
    private final List<ProfileColumn> stamps;
    private final List<ProfileColumn> times;
    private final List<ProfileColumn> flows;

    private ProfileTable(ParsedSheet source, int start, Optional<String> asked) {
        sheet = source.name();
        List<List<ParsedCell>> all = source.rows();
        int end = all.size();
        while (!isData(all.get(end - 1))) {
            end--;
        }
        List<List<ParsedCell>> rows = all.subList(start, end).stream().filter(row -> !isRemark(row)).toList();
        List<ProfileHeading> headings = headings(all, start);
        columns = NumberedTimes.writtenOut(IntStream.range(0, headings.size()).mapToObj(i -> new ProfileColumn(i,
                headings.get(i), rows.stream().map(row -> row.get(i)).toList())).toList());
        titledDurationCurve = all.subList(0, start).stream().flatMap(List::stream)
                .anyMatch(cell -> DURATION_CURVE.matcher(cell.text()).find());
        stamps = columns.stream().filter(column -> Timestamps.looksLikeOne(column.first().text())).toList();
        times = columns.stream().filter(column -> !stamps.contains(column) && column.hasNumbers()
                && (column.heading().namesTime() || column.heading().text().isEmpty()
                        && Quantity.DURATION.unit(column.first().suffix()).isPresent())).toList();
        flows = flowColumns(asked);
    }

    /** The table in the sheet, if it holds one. The user may have asked for a column by its heading. */
    static Optional<ProfileTable> find(ParsedSheet sheet, Optional<String> asked) {
        return IntStream.range(0, Math.min(sheet.rows().size(), MOST_TITLE_ROWS))
                .filter(start -> isData(sheet.rows().get(start)) && !isRemark(sheet.rows().get(start)))
                .mapToObj(start -> new ProfileTable(sheet, start, asked)).filter(ProfileTable::isTable).findFirst();
    }

    /** Empty for a text file. */
    String sheet() {
        return sheet;
    }

    int size() {
        return columns.get(0).cells().size();
    }

    /** The columns of dates and times of day. */
    List<ProfileColumn> stamps() {
        return stamps;
    }

    /** The columns of durations, or of times as plain numbers. */
    List<ProfileColumn> times() {
        return times;
    }

    /** The columns that may hold the flows. */
    List<ProfileColumn> flows() {
        return flows;
    }

    /** The columns that are not empty, and hold no times. */
    List<ProfileColumn> others() {
        return columns.stream().filter(column -> !column.first().isEmpty() && !stamps.contains(column)
                && !times.contains(column)).toList();
    }

    /** Whether the file says that each time includes those of the other flows above or below. */
    boolean isCalledCumulative(ProfileColumn column) {
        return column.heading().isCumulative() || titledDurationCurve && times.size() == 1;
    }

    /** Whether the rows are readings, and not flows with their durations. */
    boolean isLog() {
        if (times.isEmpty()) {
            return true;
        }
        ProfileColumn time = times.get(0);
        if (stamps.isEmpty()) {
            return time.countsUp() && !time.isPerCent() && !isCalledCumulative(time) && !isSortedYear(time);
        }
        // Rows such as "06:00, 22:00, 80 m³/h, 5840 h" are a table, whatever else they say.
        return time.countsUp() || times.stream()
                .noneMatch(column -> column.secondsIn(column.first()).isPresent() || column.isPerCent());
    }

    /** Flows that only fall while the hours count through much of a year are a duration curve. */
    private boolean isSortedYear(ProfileColumn time) {
        double[] values = flows.get(0).numbers();
        int last = values.length - 1;
        return time.numbers()[last] * time.secondsIn(time.first()).orElse(0) > DutyProfile.YEAR / 10
                && values[last] < values[0] && IntStream.range(0, last).allMatch(i -> values[i + 1] <= values[i]);
    }

    private static boolean isData(List<ParsedCell> row) {
        return row.stream().anyMatch(cell -> cell.number().isPresent() || cell.text().matches("[\\d.,]+")
                || Timestamps.looksLikeOne(cell.text()));
    }

    /** A comment, or a row of sums. A case that is called Maximum has hours, and a row of statistics has none. */
    public static boolean isRemark(List<ParsedCell> row) {
        String first = row.stream().map(ParsedCell::text).filter(text -> !text.isEmpty()).findFirst().orElse("");
        if (first.startsWith("# ") || first.startsWith("//")) {
            return true;
        }
        boolean statistic = first.matches("(?i)a.*|m.*");
        return SUMMARY.matcher(first).matches() && row.stream().noneMatch(cell -> Timestamps.looksLikeOne(cell.text()))
                && !(statistic && row.stream().filter(cell -> cell.number().isPresent()).count() > 1);
    }

    /** The row above the data, or the two rows if the lower holds units. */
    private static List<ProfileHeading> headings(List<List<ParsedCell>> all, int start) {
        boolean units = start > 1 && all.get(start - 1).stream().map(cell -> cell.text().replaceAll("[\\[\\]()#]", ""))
                .anyMatch(text -> FlowUnit.of(text.strip()).isPresent() || Quantity.TIME.unit(text).isPresent())
                && filled(all.get(start - 2)) >= filled(all.get(start - 1));
        return IntStream.range(0, all.get(start).size()).mapToObj(column -> new ProfileHeading(
                start == 0 ? "" : all.get(start - (units ? 2 : 1)).get(column).text(),
                units ? all.get(start - 1).get(column).text() : "")).toList();
    }

    private static long filled(List<ParsedCell> row) {
        return row.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Those with a unit of flow; or those named as flows, volumes or shares; or any other numbers beside dates. */
    private List<ProfileColumn> flowColumns(Optional<String> asked) {
        List<ProfileColumn> free = others().stream().filter(ProfileColumn::hasNumbers).toList();
        return Stream.<Predicate<ProfileColumn>>of(
                column -> column.heading().unit(Quantity.FLOW).isPresent() && !column.heading().namesQuality()
                        || UnitNames.find(Quantity.FLOW, column.first().suffix()).isPresent(),
                column -> column.heading().namesFlow(), column -> column.heading().namesVolume(),
                column -> column.heading().namesShareOfPeak(),
                column -> !stamps.isEmpty() && !column.heading().namesQuality() && !column.heading().namesPump()
                        && !column.heading().namesTag(),
                column -> !stamps.isEmpty() && !column.heading().namesQuality(),
                column -> asked.filter(words -> Choices.holds(column.title(), words)).isPresent())
                .map(test -> free.stream().filter(test).toList()).filter(found -> !found.isEmpty()).findFirst()
                .orElse(List.of());
    }

    /** Numbers to the right of the last heading show a text that was split at its decimal commas. */
    private boolean isTable() {
        ProfileColumn last = columns.get(columns.size() - 1);
        boolean headed = columns.stream().anyMatch(column -> !column.heading().text().isEmpty());
        return !flows.isEmpty() && !(headed && last.heading().text().isEmpty() && last.hasNumbers())
                && (!stamps.isEmpty() || !times.isEmpty() || HOURLY_YEARS.contains(size()));
    }
}
