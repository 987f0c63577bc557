package org.volute.io.tables.profile;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.duty.Tariff;
import org.volute.io.tables.grid.ParsedCell;

/** Dates that stand as plain numbers: a spreadsheet's serial days, Unix time, and 202503011400. */
public final class NumberedTimes {

    /** Spreadsheets count days from here. */
    private static final double SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30).toEpochDay() * Tariff.DAY;
    private static final Pattern COMPACT = Pattern.compile(
            "((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)[ T_]?([0-2]\\d)?([0-5]\\d)?([0-5]\\d)?");

    private NumberedTimes() {
    }

    /** The columns, with such dates written out, and so the fractions of a day that stand beside a date. */
    public static List<ProfileColumn> writtenOut(List<ProfileColumn> columns) {
        List<Optional<Function<ParsedCell, String>>> ways = ways(columns);
        return columns.stream().map(column -> ways.get(column.index()).map(way -> written(column, way)).orElse(column))
                .toList();
    }

    /** For each column that holds such numbers, how to write out one of its cells. */
    public static List<Optional<Function<ParsedCell, String>>> ways(List<ProfileColumn> columns) {
        List<Optional<Function<ParsedCell, String>>> dates = columns.stream().map(NumberedTimes::dates).toList();
        List<ProfileColumn> dated = columns.stream()
                .map(column -> dates.get(column.index()).map(way -> written(column, way)).orElse(column)).toList();
        boolean daysOnly = dated.stream().anyMatch(column -> Timestamps.looksLikeOne(column.first().text()))
                && dated.stream().noneMatch(column -> column.cells().stream()
                        .anyMatch(cell -> cell.text().contains(":")));
        Function<ParsedCell, String> timeOfDay =
                cell -> LocalTime.MIDNIGHT.plusSeconds(Math.round(cell.requireNumber() * Tariff.DAY)).toString();
        return dated.stream().map(column -> daysOnly && column.heading().namesTime() && !column.isPerCent()
                && column.heading().seconds().isEmpty() && isWithin(column, 0, 1) ? Optional.of(timeOfDay)
                        : dates.get(column.index())).toList();
    }

    private static Optional<Function<ParsedCell, String>> dates(ProfileColumn column) {
        ProfileHeading heading = column.heading();
        if (column.first().isEmpty() || !heading.namesTime() && !(column.index() == 0 && heading.text().isEmpty())) {
            return Optional.empty();
        } else if (filled(column).allMatch(cell -> COMPACT.matcher(cell.text()).matches())) {
            return Optional.of(cell -> COMPACT.matcher(cell.text()).replaceFirst(parts -> parts.group(1) + "-"
                    + parts.group(2) + "-" + parts.group(3) + " " + IntStream.of(4, 5, 6).mapToObj(
                            i -> Objects.requireNonNullElse(parts.group(i), "00")).collect(Collectors.joining(":"))));
        } else if (isWithin(column, 1e9, 1e10)) {
            return Optional.of(cell -> date(cell.requireNumber()));
        } else if (isWithin(column, 1e12, 1e13)) {
            return Optional.of(cell -> date(cell.requireNumber() / 1000));
        } else if (isWithin(column, 30_000, 80_000) && heading.seconds().orElse(Tariff.DAY) >= Tariff.DAY) {
            return Optional.of(cell -> date(SPREADSHEET_EPOCH + cell.requireNumber() * Tariff.DAY));
        }
        return Optional.empty();
    }

    private static String date(double seconds) {
        LocalDateTime time = LogTimes.clock(Math.rint(seconds));
        return time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate().toString() : time.toString();
    }

    private static boolean isWithin(ProfileColumn column, double least, double greatest) {
        return !column.first().isEmpty() && filled(column).allMatch(cell -> cell.suffix().isEmpty()
                && cell.number().stream().anyMatch(number -> number >= least && number < greatest));
    }

    private static Stream<ParsedCell> filled(ProfileColumn column) {
        return column.cells().stream().filter(cell -> !cell.isEmpty());
    }

    private static ProfileColumn written(ProfileColumn column, Function<ParsedCell, String> text) {
        return column.holding(column.cells().stream().map(cell -> cell.isEmpty() ? cell
                : new ParsedCell(text.apply(cell), OptionalDouble.empty(), "", cell.line(), cell.column())).toList());
    }
}
