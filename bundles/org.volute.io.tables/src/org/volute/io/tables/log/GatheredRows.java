package org.volute.io.tables.log;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.volute.engine.BadInputException;
import org.volute.engine.Progress;
import org.volute.engine.files.ColumnRole;
import org.volute.engine.files.LogRows;
import org.volute.io.tables.grid.Cell;
import org.volute.io.tables.grid.Numeral;
import org.volute.io.tables.grid.ParsedCell;
import org.volute.io.tables.grid.ParsedSheet;
import org.volute.io.tables.grid.Quoted;
import org.volute.io.tables.grid.Separator;
import org.volute.io.tables.profile.ProfileColumn;
import org.volute.io.tables.profile.ProfileTable;
import org.volute.io.tables.profile.Quality;
import org.volute.model.Logged;
import org.volute.units.Text;

/** Takes a log's rows one after the other, and keeps the numbers of the columns that are used. */
final class GatheredRows implements Consumer<List<Cell>>, LogRows {

    /** Their numbers take 200 MB, and are held twice while the rows are put in order. */
    private static final long MOST_READINGS = 25_000_000;
    private static final int MOST_ROWS = 3_000_000;
    private static final int MOST_NAMES = 100;
    private static final int FEW_REMARKS = 10;
    private static final int ROWS_BETWEEN_REPORTS = 10_000;
    /** The length is not known beforehand, so half is reported at this line. */
    private static final double USUAL_LENGTH = 200_000;

    private final LogHead head;
    private final List<ColumnRole> roles;
    private final Progress progress;
    private final int firstLine;
    private final boolean spaced;
    private final RowTimes times;
    /** By the index of the column, and null for those of other kinds. */
    private final ColumnValues[] values;
    private final Map<Integer, List<String>> words = new TreeMap<>();
    private final Map<String, String> sameWords = new HashMap<>();
    private final List<Integer> otherLines = new ArrayList<>();
    private final long mostRows;
    private Optional<double[]> seconds = Optional.empty();
    /** A row waits for the next, since the last may have been cut short. */
    private List<Cell> waiting = List.of();
    private int widthBefore;
    private int size;

    GatheredRows(LogHead head, List<ColumnRole> roles, double weight, Progress progress) {
        this.head = head;
        this.roles = roles;
        this.progress = progress;
        firstLine = head.firstLine();
        spaced = head.sheet().separator().filter(Separator::hidesEmptyCells).isPresent();
        times = new RowTimes(head, roles);
        values = roles.stream().map(role -> role.holdsReadings() ? new ColumnValues(role, weight) : null)
                .toArray(ColumnValues[]::new);
        IntStream.range(0, roles.size())
                .filter(i -> roles.get(i).content() == Logged.PUMP || roles.get(i).content() == Logged.QUALITY)
                .forEach(i -> words.put(i, new ArrayList<>()));
        mostRows = Math.min(MOST_ROWS, MOST_READINGS / Math.max(1, roles.stream().filter(ColumnRole::isUsed).count()));
    }

    @Override
    public void accept(List<Cell> row) {
        if (row.isEmpty() || row.get(0).line() < firstLine || isEmpty(row)) {
            return;
        }
        if (!waiting.isEmpty()) {
            take(waiting);
            widthBefore = waiting.size();
        }
        waiting = row;
        if (row.get(0).line() % ROWS_BETWEEN_REPORTS == 0) {
            progress.report(size / (size + USUAL_LENGTH));
        }
    }

    private static boolean isEmpty(List<Cell> row) {
        for (Cell cell : row) {
            if (!cell.text().isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private void take(List<Cell> row) {
        if (!fitsTheHeadings(row) || !times.isGiven() && isRemark(row) || !times.add(row)) {
            requireSameHeadings(row);
            otherLines.add(row.get(0).line());
        } else {
            for (int i = 0; i < values.length; i++) {
                if (values[i] != null) {
                    values[i].add(i < row.size() ? row.get(i) : new Cell("", false, row.get(0).line(), i + 1));
                }
            }
            words.forEach((i, list) -> list.add(sameWords.computeIfAbsent(i < row.size() ? row.get(i).text() : "",
                    text -> text)));
            size++;
        }
        if (size + otherLines.size() > mostRows) {
            throw new BadInputException(Text.of("It has over {} rows, which is too many for the columns that are "
                    + "used. Use fewer columns, or a shorter log.", mostRows));
        }
    }

    /** A row with more or fewer cells may have them under the wrong headings. */
    private boolean fitsTheHeadings(List<Cell> row) {
        if (spaced) {
            return row.size() == values.length;
        }
        for (int i = values.length; i < row.size() && head.sheet().separator().isPresent(); i++) {
            if (Numeral.of(row.get(i)).isPresent()) {
                return false;
            }
        }
        return true;
    }

    private static boolean isRemark(List<Cell> row) {
        return row.stream().allMatch(cell -> Numeral.of(cell).isEmpty())
                || ProfileTable.isRemark(row.stream().map(cell -> ParsedCell.of(cell, Optional.empty())).toList());
    }

    /** Files that were joined end to end repeat their headings, and not always in the same order. */
    private void requireSameHeadings(List<Cell> row) {
        List<String> names = IntStream.range(0, values.length).mapToObj(head::name).toList();
        if (row.stream().filter(cell -> !cell.text().isEmpty() && names.contains(cell.text())).count() < 2) {
            return;
        }
        for (int i = 0; i < Math.min(row.size(), names.size()); i++) {
            if (roles.get(i).isUsed() && !row.get(i).text().equals(names.get(i))) {
                throw ParsedCell.of(row.get(i), Optional.empty()).refusal(Text.of("The headings start again here, "
                        + "with '{}' in place of '{}'. Keep one table in a file.", row.get(i).text(), names.get(i)));
            }
        }
    }

    /** After the last row. */
    LogRows finish() {
        if (head.sheet().separator().isPresent() && waiting.size() < Math.min(widthBefore, values.length)
                && times.isGiven()) {
            otherLines.add(waiting.get(0).line());
        } else if (!waiting.isEmpty()) {
            take(waiting);
        }
        if (size == 0 || otherLines.size() > Math.max(size, FEW_REMARKS)) {
            throw new BadInputException(Text.of("Most of its rows cannot be read, the first on line {}. Each needs its "
                    + "time, if the log has times, and one cell for each heading. If commas are decimal marks, "
                    + "separate the columns with semicolons or tabs.", otherLines.stream().findFirst()
                            .orElse(firstLine)));
        }
        seconds = times.seconds();
        List<Optional<Numeral.Mark>> first = ParsedSheet.shownMarks(head.sheet().holding(head.sheet().rows().stream()
                .filter(row -> row.get(0).line() >= firstLine).toList()));
        List<Optional<Numeral.Mark>> marks = ParsedSheet.settled(IntStream.range(0, values.length)
                .mapToObj(i -> values[i] == null ? first.get(i) : values[i].shownMark()).toList(),
                head.sheet().separator());
        IntStream.range(0, values.length).filter(i -> values[i] != null).forEach(i -> values[i].settle(marks.get(i)));
        words.keySet().stream().filter(i -> roles.get(i).content() == Logged.QUALITY).forEach(this::applyMarks);
        return this;
    }

    private void applyMarks(int column) {
        List<String> marks = words.get(column);
        List<String> all = distinct(column);
        ProfileColumn headed = head.cells().get(column);
        Set<String> bad = all.stream().filter(mark -> !Quality.isGood(mark, headed, all)
                .orElseThrow(() -> new BadInputException(Text.of("The column '{}' has the marks {}, and it is not "
                        + "clear which readings are good. Write Good and Bad in it, or leave it unused.",
                        roles.get(column).heading(), Quoted.list(all))))).collect(Collectors.toSet());
        for (int i : judgedBy(column)) {
            IntStream.range(0, size).filter(row -> bad.contains(marks.get(row))).forEach(values[i]::markBad);
        }
    }

    /** Where each column of readings has its marks, those beside it; else those of its pump, or all. */
    private int[] judgedBy(int column) {
        long marked = roles.stream().filter(role -> role.content() == Logged.QUALITY).count();
        String pump = roles.get(column).pump();
        boolean one = roles.stream().filter(role -> role.content() == Logged.QUALITY && role.pump().equals(pump))
                .count() == 1 && (marked == 1 || !pump.isEmpty());
        return IntStream.range(0, values.length).filter(i -> values[i] != null)
                .filter(i -> one ? pump.isEmpty() || roles.get(i).pump().equals(pump) : i == column - 1).toArray();
    }

    private List<String> distinct(int column) {
        List<String> all = words.get(column).stream().filter(text -> !text.isEmpty()).distinct().toList();
        if (all.size() > MOST_NAMES) {
            throw new BadInputException(Text.of("The column '{}' has over {} different entries, so they are neither "
                    + "pumps nor marks of quality.", roles.get(column).heading(), MOST_NAMES));
        }
        return all;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Optional<double[]> times() {
        return seconds;
    }

    @Override
    public boolean isDated() {
        return times.isDated();
    }

    @Override
    public List<String> pumps() {
        return words.keySet().stream().filter(i -> roles.get(i).content() == Logged.PUMP && !distinct(i).isEmpty())
                .findFirst().map(i -> List.copyOf(words.get(i))).orElse(List.of());
    }

    @Override
    public double[] values(ColumnRole column) {
        return values[roles.indexOf(column)].values();
    }

    @Override
    public BitSet markedBad(ColumnRole column) {
        return values[roles.indexOf(column)].bad();
    }

    @Override
    public List<Integer> otherLines() {
        return List.copyOf(otherLines);
    }
}
