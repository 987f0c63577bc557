package org.volute.engine.files;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.result.Finding;
import org.volute.units.UnitSystem;

/**
 * A table of readings as it was read from a file or from the clipboard.
 *
 * @param lines the line of the file, from 1, on which each row stands
 * @param findings what was left unread
 */
public record ReadingsFile(List<Inputs> rows, List<Integer> lines, List<Finding> findings) {

    /** In a table with this column, a price may have its currency as its unit: "Price [EUR]", "95 €/m". */
    public static final Input.Words CURRENCY = new Input.Words("currency", "Currency", "Of the row's prices.");

    public ReadingsFile {
        rows = List.copyOf(rows);
        lines = List.copyOf(lines);
        findings = List.copyOf(findings);
    }

    /** The column's heading in these units. */
    public static String heading(Input column, UnitSystem units) {
        return column instanceof Input.Amount amount ? units.heading(column.label(), amount.quantity())
                : column.label();
    }

    /** "Head the columns like this: …", with those that may be left out. */
    public static String howToHead(Input.Readings table) {
        Map<Boolean, String> headings = table.columns().stream().collect(Collectors.partitioningBy(Input::required,
                Collectors.mapping(column -> heading(column, UnitSystem.METRIC),
                        Collectors.joining(", "))));
        return "Head the columns, in any order and with any units: " + Stream.of(true, false).map(headings::get)
                .filter(list -> !list.isEmpty()).collect(Collectors.joining("; where known also ")) + ".";
    }
}
