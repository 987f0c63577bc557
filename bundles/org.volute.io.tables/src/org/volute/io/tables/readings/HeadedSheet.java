package org.volute.io.tables.readings;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.files.ReadingsFile;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.io.tables.grid.ParsedCell;
import org.volute.io.tables.grid.ParsedSheet;
import org.volute.io.tables.heading.Caption;
import org.volute.io.tables.heading.UnitNames;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.Unit;

/** A sheet with a row that heads some columns of a table of readings. What stands above that row is not read. */
final class HeadedSheet {

    private static final int MOST_LINES_ABOVE = 100;
    private static final Pattern SUMMARY = Pattern.compile("(?i)((grand |sub)?totals?|sum|mean|average|avg)[.:]?");
    /** A surveyor's chainage: 12+50 in feet, 1+250 in metres. */
    private static final Pattern STATION = Pattern.compile("\\d{1,5}\\+\\d{2,3}([.,]\\d+)?");
    private static final Pattern METRES_OR_FEET = Pattern.compile("(?i)m|met(re|er)s?|ft|feet");
    /** A currency, and what the price is for: "EUR", "€/m". */
    private static final Pattern MONEY = Pattern.compile("(\\p{Sc}|[A-Z]{3})\\h*(/.+|per .+|)");

    private final Input.Readings table;
    private final ParsedSheet sheet;
    private final int headRow;
    /** By the index of the sheet's column. */
    private final SortedMap<Integer, ColumnHeading> headings = new TreeMap<>();

    private HeadedSheet(Input.Readings table, Map<Input, List<String>> otherNames, ParsedSheet sheet, int headRow) {
        this.table = table;
        this.sheet = sheet;
        this.headRow = headRow;
        for (int i = 0; i < head().size(); i++) {
            int index = i;
            table.columns().stream().flatMap(column -> ColumnHeading
                    .of(column, otherNames.getOrDefault(column, List.of()), head().get(index).text()).stream())
                    .findFirst().ifPresent(heading -> headings.put(index, heading));
        }
    }

    /** With the first of the rows that head the most columns; empty if none heads any. */
    static Optional<HeadedSheet> of(Input.Readings table, Map<Input, List<String>> otherNames, ParsedSheet sheet) {
        return IntStream.range(0, Math.min(sheet.rows().size(), MOST_LINES_ABOVE))
                .filter(row -> sheet.rows().get(row).stream().anyMatch(HeadedSheet::isWords))
                .mapToObj(row -> new HeadedSheet(table, otherNames, sheet, row))
                .filter(headed -> headed.knownColumns() > 0)
                .max(Comparator.comparingInt(HeadedSheet::knownColumns));
    }

    private static boolean isWords(ParsedCell cell) {
        return cell.text().chars().anyMatch(Character::isLetter);
    }

    boolean isSplitAtSpaces() {
        return sheet.hidesEmptyCells();
    }

    int knownColumns() {
        return headings.size();
    }

    ReadingsFile read() {
        requireEachOnce();
        List<List<ParsedCell>> body = sheet.rows().subList(headRow + 1, sheet.rows().size()).stream()
                .filter(row -> !row.get(0).text().startsWith("# ")).toList();
        boolean unitRow = !body.isEmpty() && isUnits(body.get(0));
        Map<Integer, String> units = new HashMap<>();
        headings.forEach((index, heading) -> units.put(index,
                unitRow && heading.unit().isEmpty() ? bare(body.get(0).get(index)) : heading.unit()));
        List<Inputs> rows = new ArrayList<>();
        List<Integer> lines = new ArrayList<>();
        for (List<ParsedCell> cells : body.subList(unitRow ? 1 : 0, body.size())) {
            Inputs row = row(cells, units);
            if (!row.equals(Inputs.NONE)) {
                rows.add(row);
                lines.add(cells.get(0).line());
            }
        }
        if (rows.isEmpty()) {
            throw head().get(headings.firstKey()).refusal(Text.of("There are no readings below the headings."));
        }
        List<String> unread = IntStream.range(0, head().size()).filter(index -> !headings.containsKey(index))
                .mapToObj(index -> head().get(index).text()).filter(text -> !text.isEmpty()).toList();
        return new ReadingsFile(rows, lines, unread.isEmpty() ? List.of() : List.of(Finding.warning("column-not-read",
                Subject.other(table.name()), Text.of("{}: these columns are not read: {}. {}", table.label(),
                        Wording.list(unread), ReadingsFile.howToHead(table)))));
    }

    private List<ParsedCell> head() {
        return sheet.rows().get(headRow);
    }

    private void requireEachOnce() {
        for (Input column : table.columns()) {
            List<ParsedCell> heads = headings.keySet().stream()
                    .filter(index -> headings.get(index).column().equals(column)).map(head()::get).toList();
            if (heads.size() > 1) {
                throw heads.get(1).refusal(Text.of("This is a second column for {}.", column.label()));
            } else if (heads.isEmpty() && column.required()) {
                throw new BadInputException(Text.of("Line {} has no heading '{}'. {}", head().get(0).line(),
                        column.label(), ReadingsFile.howToHead(table)));
            }
        }
    }

    private boolean isUnits(List<ParsedCell> row) {
        Map<Boolean, List<Integer>> filled = headings.keySet().stream()
                .filter(index -> !bare(row.get(index)).isEmpty())
                .collect(Collectors.partitioningBy(index -> headings.get(index).column() instanceof Input.Amount amount
                        && UnitNames.find(amount.quantity(), bare(row.get(index))).isPresent()));
        return !filled.get(true).isEmpty()
                && filled.get(false).stream().allMatch(index -> row.get(index).number().isEmpty());
    }

    private Inputs row(List<ParsedCell> cells, Map<Integer, String> units) {
        cells.stream().filter(cell -> !cell.text().isEmpty()).findFirst()
                .filter(cell -> SUMMARY.matcher(cell.text()).matches()).ifPresent(cell -> {
            throw cell.refusal(Text.of("'{}' starts a row of sums or means, which is no reading. Remove or rename it.",
                    cell.text()));
        });
        Inputs row = Inputs.NONE;
        for (int index = headings.firstKey(); index < cells.size(); index++) {
            ParsedCell cell = cells.get(index);
            if (head().get(index).text().isEmpty() && cell.number().isPresent()) {
                throw cell.refusal(Text.of("'{}' stands under no heading. If commas are decimal marks, separate the "
                        + "columns with semicolons or tabs.", cell.text()));
            } else if (sheet.hidesEmptyCells() && cell.text().isEmpty() && !head().get(index).text().isEmpty()) {
                throw cell.refusal(Text.of("A value is missing, and with spaces between the columns it is not clear "
                        + "which. Separate them with semicolons or tabs."));
            } else if (headings.containsKey(index) && !cell.text().isEmpty()) {
                Input column = headings.get(index).column();
                row = column instanceof Input.Amount amount ? with(row, amount, cell, unit(index, cell, units))
                        : row.with((Input.Words) column, name(cell));
            }
        }
        for (Map.Entry<Integer, ColumnHeading> heading : headings.entrySet()) {
            Input column = heading.getValue().column();
            if (column.required() && !row.has(column) && !row.equals(Inputs.NONE)) {
                throw cells.get(heading.getKey()).refusal(Text.of("{} is missing.", column.label()));
            }
        }
        return row;
    }

    /** A chainage such as 1+250 counts metres or feet, whether its heading says km or leaves it to the levels. */
    private String unit(int index, ParsedCell cell, Map<Integer, String> units) {
        String headed = units.get(index);
        if (!STATION.matcher(cell.text()).matches()) {
            return headed;
        } else if (!headed.isEmpty()) {
            return headed.equalsIgnoreCase("km") ? "m" : headed;
        }
        return headings.keySet().stream().filter(other -> headings.get(other).column() instanceof Input.Amount amount
                && amount.quantity() == Quantity.LENGTH).map(units::get).filter(unit -> !unit.isEmpty()).findFirst()
                .filter(unit -> METRES_OR_FEET.matcher(unit).matches()).orElse(headed);
    }

    private Inputs with(Inputs row, Input.Amount column, ParsedCell cell, String headed) {
        String written = cell.suffix().isEmpty() ? headed.replaceFirst("^[-–1]$", "") : cell.suffix();
        if (table.columns().contains(ReadingsFile.CURRENCY)
                && (column.quantity() == Quantity.NUMBER || column.quantity() == Quantity.PER_LENGTH)) {
            Matcher money = MONEY.matcher(written);
            if (money.matches()) {
                return withFigure(row.with(ReadingsFile.CURRENCY, money.group(1)), column, cell, money.group(2));
            }
        }
        return withFigure(row, column, cell, written);
    }

    private static Inputs withFigure(Inputs row, Input.Amount column, ParsedCell cell, String written) {
        Quantity quantity = column.quantity();
        double number = quantity == Quantity.LENGTH && STATION.matcher(cell.text()).matches()
                ? Double.parseDouble(cell.text().replace("+", "").replace(',', '.')) : cell.requireNumber();
        Unit unit = UnitNames.find(quantity, written).orElseThrow(() -> cell.refusal(Text.of("{} {}. {}",
                column.label(), written.isEmpty() ? "has no unit" : "cannot be in '" + written + "'",
                quantity.unit("").isPresent() ? "It is a plain number."
                        : "Put one of these in brackets behind the heading: "
                        + quantity.units().stream().map(Unit::plainSymbol).collect(Collectors.joining(", ")) + ".")));
        if (quantity == Quantity.COUNT && number != Math.rint(number)) {
            throw cell.refusal(Text.of("'{}' is not a whole number.", cell.text()));
        }
        try {
            return row.with(column, unit.toSi(number));
        } catch (BadInputException outOfRange) {
            throw cell.refusal(outOfRange.text());
        }
    }

    /** On one line, and with each letter written in one way, so that names that look alike are equal. */
    private static String name(ParsedCell cell) {
        return Normalizer.normalize(cell.text().replaceAll("[\\p{Cntrl}\\h]+", " ").strip(), Normalizer.Form.NFC);
    }

    private static String bare(ParsedCell cell) {
        return Caption.withoutDatum(cell.text().replaceAll("^[\\[(]|[\\])]$", ""));
    }
}
