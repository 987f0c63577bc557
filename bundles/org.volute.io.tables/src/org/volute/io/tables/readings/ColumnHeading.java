package org.volute.io.tables.readings;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.volute.engine.Input;
import org.volute.io.tables.heading.Caption;
import org.volute.io.tables.heading.UnitNames;
import org.volute.io.tables.heading.Words;

/**
 * A heading that names a column of readings: "Flow [m3/h]", "flow in l/s", "flow_m3s".
 *
 * @param unit as it is written; empty if there is none
 */
record ColumnHeading(Input column, String unit) {

    /** The heading, if the text has the column's label, its name or one of the others. */
    static Optional<ColumnHeading> of(Input column, List<String> otherNames, String text) {
        List<List<String>> names = Stream.concat(Stream.of(column.label(), column.name()), otherNames.stream())
                .map(name -> Words.of(name).stream().distinct().toList()).toList();
        Caption caption = new Caption(Caption.withoutDatum(text));
        // What is in brackets is meant as the unit; other words must be one, or the heading names something else.
        Stream<Caption.Split> loose = caption.splits().stream().filter(split -> split.endsInUnit()
                && column instanceof Input.Amount amount
                && UnitNames.find(amount.quantity(), split.unit()).isPresent());
        return Stream.of(caption.bracketed().stream(), Stream.of(new Caption.Split(caption.words(), "", true)), loose)
                .flatMap(Function.identity()).filter(split -> isNamed(split.words(), names)).findFirst()
                .map(split -> new ColumnHeading(column, split.unit()));
    }

    private static boolean isNamed(List<String> written, List<List<String>> names) {
        List<String> words = written.stream().distinct().toList();
        int last = words.size() - 1;
        return last >= 0 && (names.contains(words)
                || words.get(last).equals("in") && names.contains(words.subList(0, last)));
    }
}
