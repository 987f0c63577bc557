package org.volute.ui.log;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.volute.engine.files.ColumnRole;
import org.volute.engine.files.LogTable;
import org.volute.engine.log.LogAccount;
import org.volute.model.Logged;
import org.volute.ui.field.Editor;
import org.volute.ui.field.Field;
import org.volute.ui.table.FieldTable;

/** A log's columns, one to a row, with what each is read as. */
final class ColumnTable implements FieldTable {

    private static final String STATION = "the station";

    private final List<LogTable.Column> columns;
    private final List<ColumnRole> roles;
    private final List<String> pumps;
    private final Consumer<List<ColumnRole>> take;

    /** {@code take} is handed the roles after each edit. */
    ColumnTable(List<LogTable.Column> columns, List<ColumnRole> roles, List<String> stationPumps,
            Consumer<List<ColumnRole>> take) {
        this.columns = columns;
        this.roles = new ArrayList<>(roles);
        this.take = take;
        pumps = Stream.of(Stream.of(""), stationPumps.stream(), roles.stream().map(ColumnRole::pump),
                columns.stream().map(column -> column.guess().pump())).flatMap(Function.identity()).distinct().toList();
    }

    @Override
    public List<String> headings() {
        return List.of("Heading", "First entry", "Read as", "Of", "Unit");
    }

    @Override
    public int rows() {
        return roles.size();
    }

    @Override
    public Field cell(int row, int column) {
        ColumnRole role = roles.get(row);
        return switch (column) {
            case 0 -> Field.shown("Heading", role.heading(), false, false);
            case 1 -> Field.shown("First entry", columns.get(row).first().replaceFirst("(\\.\\d{3})\\d+$", "$1…"),
                    true, false);
            case 2 -> Field.choice("Read as", "What the column holds. Like columns of other pumps follow.",
                    Logged.VALUES, LogAccount::label, LogAccount.label(role.content()),
                    content -> changeAlike(row, each -> each.holding(content)));
            case 3 -> !role.isUsed() || !ColumnRole.mayBeOfPump(role.content()) ? BLANK
                    : Field.choice("Of", "Whose readings these are.", pumps, ColumnTable::name, name(role.pump()),
                            pump -> rename(row, pump));
            default -> ColumnRole.quantity(role.content()).isEmpty() && role.content() != Logged.TIME ? BLANK
                    : Field.of("Unit", "The unit of the column's numbers, such as l/s, m, bar or kW.",
                            new Editor.Words(role.content() == Logged.TIME ? "" : "needed", false), role.unit(),
                            unit -> changeAlike(row, each -> each.in(unit.strip())));
        };
    }

    private static String name(String pump) {
        return pump.isEmpty() ? STATION : pump;
    }

    /** Also the columns that differ from this one only in the pump that their headings name. */
    private void changeAlike(int row, UnaryOperator<ColumnRole> change) {
        ColumnRole changed = roles.get(row);
        for (int other = 0; other < roles.size(); other++) {
            ColumnRole role = roles.get(other);
            boolean alike = !changed.pump().isEmpty() && !role.pump().isEmpty() && !role.pump().equals(changed.pump())
                    && role.content() == changed.content() && role.unit().equals(changed.unit())
                    && withoutNumbers(role).equals(withoutNumbers(changed));
            roles.set(other, other == row || alike ? change.apply(role) : role);
        }
    }

    private static String withoutNumbers(ColumnRole role) {
        return role.heading().replaceAll("\\d+", "");
    }

    /** The first time that a pump of the log is given to one of the station, all its columns follow. */
    private void rename(int row, String pump) {
        String old = roles.get(row).pump();
        if (!old.isEmpty() && !pump.isEmpty()
                && roles.stream().noneMatch(role -> role.isUsed() && role.pump().equals(pump))) {
            roles.replaceAll(role -> role.pump().equals(old) ? role.of(pump) : role);
        } else {
            roles.set(row, roles.get(row).of(pump));
        }
    }

    @Override
    public int edit(int row, Runnable changes) {
        changes.run();
        take.accept(List.copyOf(roles));
        return row;
    }
}
