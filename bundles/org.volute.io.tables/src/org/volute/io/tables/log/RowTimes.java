package org.volute.io.tables.log;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.volute.engine.files.ColumnRole;
import org.volute.io.tables.grid.Cell;
import org.volute.io.tables.grid.Numeral;
import org.volute.io.tables.grid.ParsedCell;
import org.volute.io.tables.grid.ParsedSheet;
import org.volute.io.tables.heading.UnitNames;
import org.volute.io.tables.profile.NumberedTimes;
import org.volute.io.tables.profile.ProfileColumn;
import org.volute.io.tables.profile.ProfileHeading;
import org.volute.io.tables.profile.Timestamps;
import org.volute.model.Logged;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.Unit;

/** Gathers the times of a log's rows: dates and times of day in any form, or a number that counts up. */
final class RowTimes {

    private final List<Integer> columns;
    private final List<Optional<Function<ParsedCell, String>>> numbered;
    private final List<Optional<Numeral.Mark>> marks;
    private final Timestamps stamps = new Timestamps();
    /** The seconds in the unit of a column that counts up. */
    private final Optional<Double> counted;
    private final DoubleStream.Builder elapsed = DoubleStream.builder();

    RowTimes(LogHead head, List<ColumnRole> roles) {
        columns = IntStream.range(0, roles.size()).filter(i -> roles.get(i).content() == Logged.TIME).boxed().toList();
        List<ProfileColumn> cells = head.cells();
        numbered = NumberedTimes.ways(cells.stream().map(column -> !columns.contains(column.index())
                || LogUnits.is(Quantity.TIME, roles.get(column.index()).unit()) ? column
                        : new ProfileColumn(column.index(), new ProfileHeading("time", ""), column.cells())).toList());
        marks = ParsedSheet.settled(ParsedSheet.shownMarks(head.sheet()), head.sheet().separator());
        counted = columns.stream().findFirst().filter(first -> columns.size() == 1 && numbered.get(first).isEmpty()
                && !Timestamps.looksLikeOne(cells.get(first).first().text()))
                .map(first -> UnitNames.find(Quantity.TIME, roles.get(first).unit()).map(Unit::factor)
                        .orElseThrow(() -> cells.get(first).first().refusal(Text.of("'{}' is no date or time of day. "
                                + "If the column counts the time, give its unit.", cells.get(first).first().text()))));
    }

    boolean isGiven() {
        return !columns.isEmpty();
    }

    /** Takes the row's time, or says that it has none. */
    boolean add(List<Cell> row) {
        List<ParsedCell> cells = new ArrayList<>(columns.size());
        for (int column : columns) {
            if (column >= row.size()) {
                return false;
            }
            Cell cell = row.get(column);
            String text = cell.written();
            if (counted.isPresent() || numbered.get(column).isPresent()) {
                ParsedCell number = ParsedCell.of(cell, marks.get(column));
                if (number.number().isEmpty() || number.requireNumber() < 0) {
                    return false;
                } else if (counted.isPresent()) {
                    elapsed.add(number.requireNumber() * counted.get());
                    return true;
                }
                text = writtenOut(number, column);
            }
            cells.add(new ParsedCell(text, OptionalDouble.empty(), "", cell.line(), cell.column()));
        }
        return cells.isEmpty() || stamps.add(cells).isEmpty();
    }

    private String writtenOut(ParsedCell number, int column) {
        try {
            return numbered.get(column).orElseThrow().apply(number);
        } catch (DateTimeException beyondTheCalendar) {
            return "";
        }
    }

    boolean isDated() {
        return stamps.isDated();
    }

    /** To be asked once, after the last row. */
    Optional<double[]> seconds() {
        if (!isGiven()) {
            return Optional.empty();
        }
        return Optional.of(counted.isPresent() ? elapsed.build().toArray() : stamps.seconds());
    }
}
