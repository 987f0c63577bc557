package org.volute.io.tables.log;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.volute.engine.BadInputException;
import org.volute.engine.files.ColumnRole;
import org.volute.io.tables.grid.Cell;
import org.volute.io.tables.grid.Numeral;
import org.volute.io.tables.grid.ParsedCell;
import org.volute.io.tables.profile.Quality;
import org.volute.model.Logged;
import org.volute.units.Text;
import org.volute.units.Unit;

/** Gathers the numbers of one column. Its decimal mark is settled at the end, when all of them have been seen. */
final class ColumnValues {

    private static final Pattern ON = Pattern.compile("(?iu)1([.,]0+)?|on|true|yes|run(ning)?|ein|an|wahr|marche");
    private static final Pattern OFF = Pattern.compile(
            "(?iu)0([.,]0+)?|off|false|no|stop(ped)?|standby|idle|aus|falsch|arrêt");
    /** No placeholder is nearer to zero. */
    private static final double LEAST_PLACEHOLDER = 999;

    private final ColumnRole role;
    private final double weight;
    private final double factor;
    private final BitSet bad = new BitSet();
    private final BitSet placeholders = new BitSet();
    private final Set<Numeral.Mark> shown = EnumSet.noneOf(Numeral.Mark.class);
    private final Map<String, Optional<Double>> ownUnits = new HashMap<>();
    /** A number such as 1,250 is held as 1.25. These are the rows of those with a comma, and with a point. */
    private final BitSet commas = new BitSet();
    private final BitSet points = new BitSet();
    private Optional<Cell> firstWithTwoReadings = Optional.empty();
    private double[] values = new double[1024];
    private int size;

    ColumnValues(ColumnRole role, double weight) {
        this.role = role;
        this.weight = weight;
        factor = LogUnits.toSi(role.content(), role.unit(), weight).orElseThrow(() -> new BadInputException(
                (role.unit().isEmpty() ? Text.of("The column '{}' has no unit.", role.heading())
                        : Text.of("The column '{}' cannot be in '{}'.", role.heading(), role.unit()))
                .then(Text.of("Give it one of these: {}.", ColumnRole.quantity(role.content()).orElseThrow().units()
                        .stream().map(Unit::plainSymbol).collect(Collectors.joining(", "))))));
    }

    /** Whether it says that a pump runs, or that it stands. */
    static boolean isState(String text) {
        return ON.matcher(text).matches() || OFF.matcher(text).matches();
    }

    void add(Cell cell) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size] = cell.text().isEmpty() ? Double.NaN : value(cell);
        size++;
    }

    private double value(Cell cell) {
        Optional<Numeral> numeral = Numeral.of(cell);
        if (numeral.isEmpty()) {
            if (role.content() == Logged.RUNNING && isState(cell.text())) {
                return ON.matcher(cell.text()).matches() ? 1 : 0;
            }
            bad.set(size, !cell.isBlank());
            return Double.NaN;
        }
        Numeral read = numeral.get();
        Optional<Numeral.Mark> mark = read.shownMark();
        double number = mark.isPresent() && mark.get() == Numeral.Mark.COMMA ? read.withComma() : read.withPoint();
        if (mark.isPresent()) {
            shown.add(mark.get());
        } else if (Double.compare(read.withPoint(), read.withComma()) != 0) {
            boolean comma = Math.abs(read.withComma()) < Math.abs(read.withPoint());
            (comma ? commas : points).set(size);
            number = comma ? read.withComma() : read.withPoint();
            firstWithTwoReadings = firstWithTwoReadings.isPresent() ? firstWithTwoReadings : Optional.of(cell);
        }
        if (Math.abs(number) >= LEAST_PLACEHOLDER && mayBePlaceholder(number) && Quality.isPlaceholder(cell.text())) {
            placeholders.set(size);
        }
        return read.suffix().isEmpty() ? number * factor : number * ownUnit(read.suffix());
    }

    /** Spares most numbers a closer look. */
    private static boolean mayBePlaceholder(double number) {
        long last = (long) Math.abs(number) % 100;
        return last == 99 || last == 67 || last == 68 || last == 35;
    }

    private double ownUnit(String suffix) {
        Optional<Double> own = role.content() == Logged.RUNNING ? Optional.empty()
                : ownUnits.computeIfAbsent(suffix, unit -> LogUnits.toSi(role.content(), unit, weight));
        bad.set(size, own.isEmpty());
        return own.orElse(Double.NaN);
    }

    /** The one decimal mark that its numbers show. */
    Optional<Numeral.Mark> shownMark() {
        return shown.size() == 1 ? shown.stream().findFirst() : Optional.empty();
    }

    /** Reads the numbers that had two readings, and finds the placeholders. */
    void settle(Optional<Numeral.Mark> mark) {
        firstWithTwoReadings.ifPresent(cell -> ParsedCell.of(cell, mark).requireNumber());
        mark.ifPresent(known -> (known == Numeral.Mark.POINT ? commas : points).stream()
                .forEach(row -> values[row] *= 1000));
        values = Arrays.copyOf(values, size);
        if (!placeholders.isEmpty()) {
            double greatest = IntStream.range(0, size).filter(row -> !placeholders.get(row))
                    .mapToDouble(row -> values[row]).filter(value -> value > 0).max().orElse(0);
            placeholders.stream().filter(row -> values[row] < 0 || values[row] > Quality.FAR * greatest)
                    .forEach(this::markBad);
        }
    }

    void markBad(int row) {
        values[row] = Double.NaN;
        bad.set(row);
    }

    double[] values() {
        return values;
    }

    BitSet bad() {
        return bad;
    }
}
