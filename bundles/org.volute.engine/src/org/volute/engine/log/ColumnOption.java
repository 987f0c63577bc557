package org.volute.engine.log;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.files.ColumnRole;
import org.volute.engine.files.LogTable;
import org.volute.model.Logged;
import org.volute.units.Text;

/** What the user types to say which column is what: "FT101=flow of P1 in l/s; Pump efficiency *=input-power". */
final class ColumnOption {

    private static final Pattern SAID = Pattern.compile("\\G\\s*([^=]+?)\\s*=\\s*([^;,=]*?)\\s*(?:[;,]\\s*|$)");
    private static final Pattern ROLE = Pattern.compile("(?i)(.*?)(?:(?:^| )of (.+?))?(?:(?:^| )in (.+))?");
    private static final String STATION = "station";

    private ColumnOption() {
    }

    /** The roles, with what the text says of them. */
    static List<ColumnRole> applied(String typed, List<LogTable.Column> columns, List<ColumnRole> roles) {
        List<ColumnRole> changed = new ArrayList<>(roles);
        Matcher said = SAID.matcher(typed);
        int end = 0;
        while (said.find()) {
            for (int column : meant(said.group(1), columns)) {
                changed.set(column, with(changed.get(column), said.group(2)));
            }
            end = said.end();
        }
        if (end < typed.length()) {
            throw refusal(Text.of("'{}' is not like 'FT101=flow of P1 in l/s'.", typed.substring(end).strip()));
        }
        return changed;
    }

    private static int[] meant(String heading, List<LogTable.Column> columns) {
        Predicate<String> fits = Pattern.compile(Stream.of(heading.split("\\*", -1)).map(Pattern::quote)
                .collect(Collectors.joining(".*")), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE).asMatchPredicate();
        return Stream.<IntPredicate>of(i -> fits.test(columns.get(i).guess().heading())
                || fits.test(columns.get(i).name()), i -> heading.equals(String.valueOf(i + 1)))
                .map(test -> IntStream.range(0, columns.size()).filter(test).toArray())
                .filter(found -> found.length > 0).findFirst()
                .orElseThrow(() -> refusal(Text.of("The log has no column '{}'. It has: {}.", heading,
                        OpenLog.quoted(columns.stream().map(column -> column.guess().heading()).toList()))));
    }

    private static ColumnRole with(ColumnRole role, String text) {
        Matcher parts = ROLE.matcher(text);
        if (text.isEmpty() || !parts.matches()) {
            throw refusal(Text.of("It does not say what '{}' is.", role.heading()));
        }
        ColumnRole changed = role;
        if (parts.group(2) != null) {
            changed = changed.of(parts.group(2).matches("(?i)(the )?" + STATION) ? "" : parts.group(2));
        }
        changed = parts.group(3) == null ? changed : changed.in(parts.group(3));
        return changed.holding(parts.group(1).isEmpty() ? role.content() : content(parts.group(1)));
    }

    private static Logged content(String id) {
        return Logged.VALUES.stream().filter(each -> ColumnRole.id(each).equalsIgnoreCase(id.replace(' ', '-')))
                .findFirst().orElseThrow(() -> refusal(Text.of("A column cannot be '{}'. It can be: {}.", id,
                        Logged.VALUES.stream().map(ColumnRole::id).collect(Collectors.joining(", ")))));
    }

    private static BadInputException refusal(Text reason) {
        return new BadInputException(Text.of("--{}: {}", LogInputs.COLUMNS.name(), reason));
    }
}
