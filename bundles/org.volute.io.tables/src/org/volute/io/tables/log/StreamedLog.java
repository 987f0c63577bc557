package org.volute.io.tables.log;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.volute.engine.BadInputException;
import org.volute.engine.Progress;
import org.volute.engine.files.ColumnRole;
import org.volute.engine.files.LogRows;
import org.volute.engine.files.LogTable;
import org.volute.io.tables.grid.Separator;
import org.volute.io.tables.grid.TableStream;
import org.volute.units.Text;

/** A plant log in a text or a workbook. */
public final class StreamedLog implements LogTable {

    private final TableStream stream;
    private final List<String> sheets;
    private final LogHead head;
    private final List<LogTable.Column> columns;

    private StreamedLog(TableStream stream, List<String> sheets, LogHead head, List<String> pumps) {
        this.stream = stream;
        this.sheets = sheets;
        this.head = head;
        columns = head.columns(pumps);
    }

    /** The table of the sheet that is asked for, or else the one of which most is understood. */
    public static LogTable of(TableStream stream, Optional<String> sheet, List<String> pumps) {
        Optional<String> wanted = sheet.map(stream.start()::sheetCalled);
        List<LogHead> all = stream.start().sheets().flatMap(each -> LogHead.find(each).stream()).toList();
        // Spaces would cut "Sump level" into two headings, and so seem to find more of them.
        boolean separated = all.stream().anyMatch(each -> !isSpaced(each) && each.width() > 1);
        boolean wide = all.stream().anyMatch(each -> has(each, Separator.WIDE_SPACE) && each.width() > 1);
        List<String> sheets = all.stream().map(each -> each.sheet().name()).filter(name -> !name.isEmpty()).toList();
        StreamedLog best = all.stream()
                .filter(each -> separated ? !isSpaced(each) : !wide || has(each, Separator.WIDE_SPACE))
                .filter(each -> wanted.map(each.sheet().name()::equals).orElse(true))
                .map(each -> new StreamedLog(stream, sheets, each, pumps))
                .max(Comparator.comparingLong(StreamedLog::understood).thenComparingLong(log -> log.head.headed())
                        .thenComparingInt(log -> log.head.width()))
                .orElseThrow(() -> new BadInputException(Text.of("No table of readings was found in its first rows.")));
        if (best.head.listsTags()) {
            throw new BadInputException(Text.of("It has a row for each tag, so one column mixes the readings of "
                    + "several instruments. Export it with a column for each tag."));
        }
        return best;
    }

    private static boolean isSpaced(LogHead head) {
        return head.sheet().separator().filter(Separator::hidesEmptyCells).isPresent();
    }

    private static boolean has(LogHead head, Separator separator) {
        return head.sheet().separator().equals(Optional.of(separator));
    }

    private long understood() {
        return columns.stream().filter(column -> column.guess().isUsed()).count();
    }

    @Override
    public List<String> sheets() {
        return List.copyOf(sheets);
    }

    @Override
    public String sheet() {
        return head.sheet().name();
    }

    @Override
    public List<LogTable.Column> columns() {
        return List.copyOf(columns);
    }

    @Override
    public LogRows read(List<ColumnRole> roles, double weight, Progress progress) throws IOException {
        return stream.read(head.sheet(), () -> new GatheredRows(head, roles, weight, progress)).finish();
    }
}
