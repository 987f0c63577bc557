package org.volute.io.tables.grid;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

import org.volute.engine.BadInputException;
import org.volute.units.Text;

/**
 * A cell with its number, and its place counted from 1. A workbook's date or time is written as in ISO 8601.
 *
 * @param text trimmed; empty also for the usual signs of a missing value
 * @param number with which the text starts; empty if there is none, or its decimal mark cannot be told
 * @param suffix what follows that number, such as a unit
 */
public record ParsedCell(String text, OptionalDouble number, String suffix, int line, int column) {

    private static final Pattern TWO_READINGS = Pattern.compile("-?\\d+[.,]\\d{3}\\D*");

    public static ParsedCell of(Cell cell, Optional<Numeral.Mark> mark) {
        Optional<Numeral> numeral = Numeral.of(cell);
        return new ParsedCell(numeral.isEmpty() && cell.isBlank() ? "" : cell.written(),
                numeral.map(read -> read.value(mark)).orElse(OptionalDouble.empty()),
                numeral.map(Numeral::suffix).orElse(""), cell.line(), cell.column());
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** The number, or a refusal that says why there is none. */
    public double requireNumber() {
        if (number.isPresent()) {
            return number.getAsDouble();
        } else if (isEmpty()) {
            throw refusal(Text.of("The cell is empty."));
        } else if (TWO_READINGS.matcher(text).matches()) {
            throw refusal(Text.of("'{}' can be read in two ways. Write it without a thousands separator, or with "
                    + "another number of decimals.", text));
        }
        throw refusal(Text.of("'{}' is not a number.", text));
    }

    /** A refusal that starts with the cell's place. */
    public BadInputException refusal(Text reason) {
        return new BadInputException(Text.of("Line {}, column {}: {}", line, column, reason));
    }
}
