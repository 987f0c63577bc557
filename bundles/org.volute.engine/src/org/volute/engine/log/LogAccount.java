package org.volute.engine.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.files.ColumnRole;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.model.Logged;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Labels;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** Says how a log was read, and what of it was left out. */
public final class LogAccount {

    static final Subject LOG = Subject.other("log");
    /** A pump of whose rows more than this share is bad has an instrument that needs a look. */
    private static final double MUCH = 0.1;

    private LogAccount() {
    }

    /** "Electrical power". */
    public static String label(Logged content) {
        return Labels.of(VolutePackage.Literals.LOGGED.getEEnumLiteral(content.getValue()));
    }

    /** From the first row, up to but without the end. A reason that no pump has gets no column. */
    static Table rows(StationLog log, int first, int end) {
        List<RowKind> shown = Stream.of(RowKind.values()).filter(kind -> kind == RowKind.USED
                || log.pumps().stream().anyMatch(pump -> log.count(pump, kind, first, end) > 0)).toList();
        return Table.of("Rows of the log, used and left out", "log_rows", "Pump", log.pumps().stream()
                .map(pump -> Table.Row.of(pump, shown.stream().map(kind -> Value.of(kind.key(), kind.label(),
                        Quantity.COUNT.of(log.count(pump, kind, first, end)))).toList())).toList());
    }

    static Table columns(List<ColumnRole> roles) {
        return Table.of("Columns of the log", "log_column", "Heading", roles.stream().filter(ColumnRole::isUsed)
                .map(role -> Table.Row.of(role.heading(), List.of(
                        Value.of("content", "Read as", Text.plain(label(role.content()))),
                        Value.of("pump", "Pump", Text.plain(role.pump())),
                        Value.of("unit", "Unit", Text.plain(role.unit()))))).toList());
    }

    static List<Finding> findings(StationLog log, Clock clock, OptionalDouble wellArea) {
        List<Finding> findings = new ArrayList<>();
        if (clock.inGaps() > 0) {
            findings.add(Finding.info("log-gaps", LOG, Text.of("The log has no rows for {}, which count neither as "
                    + "running nor as standing.", Quantity.DURATION.of(clock.inGaps()))));
        }
        if (log.flowIsFromDrawdown()) {
            findings.add(Finding.info("log-drawdown", LOG, Text.of("The flows come from the drawdown of a well of {}, "
                    + "and hold for upright walls and a steady inflow.", Quantity.AREA.of(wellArea.orElseThrow()))));
        }
        for (String pump : log.pumps()) {
            int used = log.count(pump, RowKind.USED);
            int bad = Stream.of(RowKind.values()).filter(kind -> kind.state() == PumpState.BAD
                    && kind != RowKind.NO_DRAWDOWN).mapToInt(kind -> log.count(pump, kind)).sum();
            if (bad > MUCH * (used + bad)) {
                findings.add(Finding.warning("log-bad-readings", Subject.other(pump), Text.plural(bad,
                        "{} has missing or bad readings in 1 row, and good ones in {}.",
                        "{} has missing or bad readings in {#} rows, and good ones in {}.", pump, used)));
            }
            powerless(log, pump).ifPresent(findings::add);
        }
        return findings;
    }

    private static Optional<Finding> powerless(StationLog log, String pump) {
        return log.of(pump, Logged.INPUT_POWER).or(() -> log.of(pump, Logged.SHAFT_POWER))
                .map(power -> IntStream.range(0, log.size())
                        .filter(row -> power.lacks(row) && log.state(pump, row) == PumpState.STEADY).count())
                .filter(rows -> rows > 0)
                .map(rows -> Finding.info("log-no-power", Subject.other(pump), Text.plural(rows,
                        "The power of {} is missing or bad in 1 of the rows that are used.",
                        "The power of {} is missing or bad in {#} of the rows that are used.", pump)));
    }
}
