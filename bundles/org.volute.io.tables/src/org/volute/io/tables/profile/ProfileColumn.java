package org.volute.io.tables.profile;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.volute.io.tables.grid.ParsedCell;

/** A column of a profile or log: its heading and the cells below it. */
public final class ProfileColumn {

    /** A column of so many numbers that count up is a clock, and not durations. */
    private static final int FEWEST_COUNTED = 24;
    /** So many suffice where they count in equal steps from the start. */
    private static final int FEWEST_EVEN = 4;

    private final int index;
    private final ProfileHeading heading;
    private final List<ParsedCell> cells;
    private final ParsedCell first;

    public ProfileColumn(int index, ProfileHeading heading, List<ParsedCell> cells) {
        this.index = index;
        this.heading = heading;
        this.cells = List.copyOf(cells);
        first = cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(cells.get(0));
    }

    public int index() {
        return index;
    }

    public ProfileHeading heading() {
        return heading;
    }

    /** The heading, or the column's number where it has none. */
    public String title() {
        return heading.text().isEmpty() ? "column " + (index + 1) : heading.text();
    }

    public List<ParsedCell> cells() {
        return cells;
    }

    /** The first cell that is not empty, if there is one. */
    public ParsedCell first() {
        return first;
    }

    ProfileColumn holding(List<ParsedCell> others) {
        return new ProfileColumn(index, heading, others);
    }

    boolean hasNumbers() {
        return cells.stream().anyMatch(cell -> cell.number().isPresent() || cell.text().matches("[\\d.,]+"));
    }

    /** NaN for a cell without a number. */
    public double[] numbers() {
        return cells.stream().mapToDouble(cell -> cell.number().orElse(Double.NaN)).toArray();
    }

    /** The different texts, in the order of the rows. */
    public List<String> texts() {
        return cells.stream().map(ParsedCell::text).filter(text -> !text.isEmpty()).distinct().toList();
    }

    boolean isPerCent() {
        return heading.isPerCent() || first.suffix().equals("%");
    }

    /** The seconds in the unit of time of one of its cells. */
    OptionalDouble secondsIn(ParsedCell cell) {
        return cell.suffix().isEmpty() ? heading.seconds() : new ProfileHeading(cell.suffix(), "").seconds();
    }

    /** Whether it counts up, all the way or through each day. */
    boolean countsUp() {
        double[] values = numbers();
        if (values.length >= FEWEST_COUNTED && IntStream.range(1, values.length)
                .allMatch(i -> values[i] > values[i - 1] || Math.abs(values[i - 1] - values[i] - 23) < 1e-9)) {
            return true;
        }
        double[] each = Arrays.stream(values).distinct().toArray();
        return each.length >= FEWEST_EVEN && (each[0] == 0 || each[0] == 1 && each[1] == 2)
                && IntStream.range(1, each.length).allMatch(i -> Math.abs(each[i] - each[i - 1] - each[1] + each[0])
                        < 1e-3 * (each[1] - each[0]));
    }
}
