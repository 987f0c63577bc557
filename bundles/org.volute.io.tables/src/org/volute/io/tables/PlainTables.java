package org.volute.io.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.files.LogTable;
import org.volute.engine.files.ProfileFile;
import org.volute.engine.files.ReadingsFile;
import org.volute.engine.files.TableReader;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.io.tables.grid.ParsedCell;
import org.volute.io.tables.grid.ParsedSheet;
import org.volute.io.tables.grid.TableFile;
import org.volute.io.tables.grid.TableStream;
import org.volute.io.tables.log.StreamedLog;
import org.volute.io.tables.profile.ProfileTables;
import org.volute.io.tables.readings.ReadingsTables;
import org.volute.model.Duty;
import org.volute.units.Text;

/** Tables of anything but curves, such as readings and flow logs, in the same formats as curve files. */
@Component(service = TableReader.class)
public final class PlainTables implements TableReader {

    private static final int ROWS_SHOWN = 12;
    private static final int COLUMNS_SHOWN = 12;
    private static final int LETTERS_SHOWN = 16;

    @Override
    public String id() {
        return "plain-tables";
    }

    @Override
    public String title() {
        return "Tables as CSV, TSV, xls and xlsx";
    }

    @Override
    public ReadingsFile readings(Input.Readings table, Map<Input, List<String>> otherNames, byte[] content) {
        return ReadingsTables.read(table, otherNames, TableFile.of(content));
    }

    @Override
    public boolean isHeaded(Input.Readings table, String text) {
        return ReadingsTables.isHeaded(table, text);
    }

    @Override
    public ProfileFile profile(String name, byte[] content, Inputs inputs, Duty duty) {
        return new ProfileTables(TableFile.of(content), inputs).read(name, duty);
    }

    @Override
    public List<String> flowNames(byte[] content, Inputs inputs) {
        return new ProfileTables(TableFile.of(content), inputs).flowNames();
    }

    @Override
    public LogTable log(Path file, Optional<String> sheet, List<String> pumps) throws IOException {
        return StreamedLog.of(TableStream.of(file), sheet, pumps);
    }

    @Override
    public List<String> sheets(byte[] content) {
        return TableFile.isWorkbook(content) ? TableFile.of(content).sheetNames() : List.of();
    }

    @Override
    public Optional<Table> firstRows(byte[] content, Optional<String> sheet) {
        TableFile file = TableFile.of(content);
        Optional<String> wanted = sheet.map(file::sheetCalled);
        return file.sheets().filter(each -> wanted.map(each.name()::equals).orElse(true))
                .map(each -> ParsedSheet.of(each.holding(each.rows().stream().limit(10L * ROWS_SHOWN).toList())))
                .max(Comparator.comparingLong(each -> each.rows().stream().flatMap(List::stream)
                        .filter(cell -> cell.number().isPresent() && cell.suffix().isEmpty()).count()))
                .map(each -> Table.of(each.name().isEmpty() ? "The start of the table"
                        : "The start of the sheet " + each.name(), "line", "Line",
                        each.rows().stream().limit(ROWS_SHOWN).map(PlainTables::row).toList()));
    }

    private static Table.Row row(List<ParsedCell> cells) {
        return Table.Row.of(String.valueOf(cells.get(0).line()), cells.stream().limit(COLUMNS_SHOWN)
                .map(cell -> Value.of("column" + cell.column(), "Column " + cell.column(), Text.plain(
                        cell.text().length() > LETTERS_SHOWN ? cell.text().substring(0, LETTERS_SHOWN) + "…"
                                : cell.text())))
                .toList());
    }
}
