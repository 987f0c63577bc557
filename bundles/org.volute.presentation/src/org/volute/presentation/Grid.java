package org.volute.presentation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Unit;
import org.volute.units.UnitSystem;
import org.volute.units.rounding.Rounding;

/**
 * A {@link Table} as words in rows and columns, in the user's units. Every face lays out the same grid.
 *
 * @param headings one for each column; the first column names the rows
 * @param remarks sentences that are too long for a cell, to stand below the table
 */
public record Grid(List<String> headings, List<List<Cell>> rows, List<String> remarks) {

    /** What stands before a figure that is an estimate. */
    public static final String ESTIMATE = "≈";
    public static final String LEGEND = ESTIMATE + " marks a figure that is estimated or extrapolated.";

    private static final int MOST_SIDE_BY_SIDE = 10;
    private static final int LONGEST_WORDS = 32;
    private static final int MOST_BESIDE_SENTENCES = 3;
    private static final double LONG_NUMBER = 1e5;
    private static final int FEWEST_SAID_ONCE = 4;
    private static final int MOST_EXCEPTIONS = 3;

    /** A cell; figures are aligned to the right. */
    public record Cell(String text, boolean figure) {
    }

    public static Grid of(Table table, UnitSystem units) {
        return of(table, units, LONGEST_WORDS);
    }

    /** For a face whose cells take several lines: a table of few columns keeps its sentences in its cells. */
    public static Grid wrapping(Table table, UnitSystem units) {
        Grid usual = of(table, units);
        boolean few = table.sideBySide() ? usual.rows().isEmpty() : usual.headings().size() <= MOST_BESIDE_SENTENCES;
        return few && !usual.remarks().isEmpty() ? of(table, units, Integer.MAX_VALUE) : usual;
    }

    private static Grid of(Table table, UnitSystem units, int longestWords) {
        Grid grid = marked(table, units, longestWords);
        Optional<String> once = estimatesSaidOnce(table);
        if (once.isEmpty()) {
            return grid;
        }
        return new Grid(grid.headings(), grid.rows().stream().map(row -> row.stream().map(cell -> cell.figure()
                ? new Cell(cell.text().replace(ESTIMATE, ""), true) : cell).toList()).toList(),
                grid.remarks().stream().map(remark -> remark.equals(LEGEND) ? once.get() : remark).toList());
    }

    /** A sentence in place of the marks, where whole columns are estimates and few columns are not. */
    private static Optional<String> estimatesSaidOnce(Table table) {
        Set<String> exact = new LinkedHashSet<>();
        List<String> estimated = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            for (Value value : row.values()) {
                if (value instanceof Value.Figure figure) {
                    (figure.estimated() ? estimated : exact).add(figure.label());
                }
            }
        }
        if (estimated.size() < FEWEST_SAID_ONCE || exact.size() > MOST_EXCEPTIONS
                || new HashSet<>(estimated).size() <= exact.size() || estimated.stream().anyMatch(exact::contains)) {
            return Optional.empty();
        }
        return Optional.of(exact.isEmpty() ? "Every figure in this table is an estimate."
                : "Every figure in this table is an estimate, except: " + String.join("; ", exact) + ".");
    }

    private static Grid marked(Table table, UnitSystem units, int longestWords) {
        List<Value> all = columns(table);
        Set<String> wordy = new HashSet<>();
        for (Table.Row row : table.rows()) {
            for (Value value : row.values()) {
                if (value instanceof Value.Words words && words.text().in(units).length() > longestWords) {
                    wordy.add(value.key());
                }
            }
        }
        if (table.sideBySide() && table.rows().size() > 2 && all.stream().noneMatch(column -> table.rows().stream()
                .allMatch(row -> row.values().stream().anyMatch(value -> value.key().equals(column.key()))))) {
            return new Grid(List.of(table.heading(), "Figure", "Value"), listed(table, units),
                    remarks(table, Set.of(), units));
        }
        List<Value> columns = all.stream().filter(column -> !wordy.contains(column.key())).toList();
        List<List<Cell>> lines = new ArrayList<>();
        lines.add(line(table.heading(), columns.stream().map(column -> new Cell(heading(column, units), false))));
        table.rows().forEach(row -> lines.add(line(row, columns, units)));
        List<List<Cell>> shown = table.sideBySide() && table.rows().size() <= MOST_SIDE_BY_SIDE ? turned(lines) : lines;
        return new Grid(shown.get(0).stream().map(Cell::text).toList(), shown.subList(1, shown.size()),
                remarks(table, wordy, units));
    }

    /** One value for each key that occurs. A key that is new goes behind the one that precedes it in its row. */
    public static List<Value> columns(Table table) {
        List<Value> columns = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            int next = columns.size();
            for (int i = row.values().size() - 1; i >= 0; i--) {
                Value value = row.values().get(i);
                int known = place(value, columns);
                if (known < 0) {
                    columns.add(next, value);
                } else {
                    next = known;
                }
            }
        }
        return columns;
    }

    /** Whether the column is empty throughout, as one is that a form leaves to its recipient. */
    public boolean isBlank(int column) {
        return column > 0 && rows.stream().allMatch(row -> row.get(column).text().isEmpty());
    }

    /** Whether the column holds figures, and so is aligned to the right. */
    public boolean isFigures(int column) {
        return rows.stream().anyMatch(row -> row.get(column).figure());
    }

    /** Rows with no value in common would leave most cells empty, so they are listed value by value. */
    private static List<List<Cell>> listed(Table table, UnitSystem units) {
        return table.rows().stream().flatMap(row -> row.values().stream().map(value -> line(
                row.values().indexOf(value) == 0 ? row.label() : "",
                Stream.of(new Cell(heading(value, units), false), cell(value, units))))).toList();
    }

    /** A value's label, with its unit. */
    public static String heading(Value value, UnitSystem units) {
        return value instanceof Value.Figure figure ? units.heading(figure.label(), figure.measure().quantity())
                : value.label();
    }

    private static List<Cell> line(String name, Stream<Cell> cells) {
        return Stream.concat(Stream.of(new Cell(name, false)), cells).toList();
    }

    private static List<Cell> line(Table.Row row, List<Value> columns, UnitSystem units) {
        List<Cell> cells = new ArrayList<>(columns.size() + 1);
        cells.add(new Cell(row.label(), false));
        for (Value column : columns) {
            int at = place(column, row.values());
            cells.add(at < 0 ? new Cell("", false) : cell(row.values().get(at), units));
        }
        return cells;
    }

    /** Where the first value with the same key stands; -1 if none does. */
    private static int place(Value wanted, List<Value> values) {
        for (int i = 0; i < values.size(); i++) {
            if (hasSameKey(wanted, values.get(i))) {
                return i;
            }
        }
        return -1;
    }

    /** A figure puts its key together when asked, which a large table cannot afford for every cell. */
    private static boolean hasSameKey(Value one, Value other) {
        if (one instanceof Value.Figure first && other instanceof Value.Figure second) {
            return first.name().equals(second.name())
                    && first.measure().quantity().keySuffix().equals(second.measure().quantity().keySuffix());
        }
        return one.key().equals(other.key());
    }

    private static Cell cell(Value value, UnitSystem units) {
        if (value instanceof Value.Figure figure) {
            String number = units.number(shown(figure, units));
            return new Cell(figure.estimated() ? ESTIMATE + number : number, true);
        }
        if (value instanceof Value.Flag flag) {
            return new Cell(flag.isSet() ? "yes" : "no", false);
        }
        return new Cell(((Value.Words) value).text().in(units), false);
    }

    /** An estimated sum of money or energy deserves four digits, and so does any long number that was computed. */
    private static Measure shown(Value.Figure figure, UnitSystem units) {
        Quantity quantity = figure.measure().quantity();
        Unit unit = units.unit(quantity);
        double number = unit.fromSi(figure.measure().si());
        boolean sum = figure.estimated() && (quantity == Quantity.NUMBER || quantity == Quantity.ENERGY);
        boolean computed = quantity != Quantity.COUNT && Math.abs(number) >= LONG_NUMBER
                && Math.abs(number - Math.rint(number)) > 1e-6;
        return Double.isFinite(number) && (sum || computed)
                ? quantity.of(unit.toSi(Rounding.significant(number, 4)))
                : figure.measure();
    }

    private static List<List<Cell>> turned(List<List<Cell>> lines) {
        return IntStream.range(0, lines.get(0).size())
                .mapToObj(column -> lines.stream().map(line -> line.get(column)).toList()).toList();
    }

    private static List<String> remarks(Table table, Set<String> wordy, UnitSystem units) {
        Map<String, List<String>> rowsByRemark = new LinkedHashMap<>();
        boolean estimates = false;
        for (Table.Row row : table.rows()) {
            for (Value value : row.values()) {
                estimates |= value instanceof Value.Figure figure && figure.estimated();
                if (!wordy.isEmpty() && wordy.contains(value.key())) {
                    String words = cell(value, units).text();
                    // A sentence explains itself; a long name needs its column's heading.
                    rowsByRemark.computeIfAbsent((words.endsWith(".") ? "" : ", " + value.label()) + ": " + words,
                            remark -> new ArrayList<>()).add(row.label());
                }
            }
        }
        List<String> remarks = new ArrayList<>();
        rowsByRemark.forEach((remark, rows) -> remarks.add(String.join(rows.size() == 2 ? " and " : ", ", rows)
                + remark));
        if (estimates) {
            remarks.add(LEGEND);
        }
        return remarks;
    }
}
