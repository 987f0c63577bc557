package org.volute.io.tables.grid;

import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A number as it is written, read both ways: 1,250 is 1250 with a decimal point and 1.25 with a decimal comma. A
 * reading that the writing rules out is NaN.
 *
 * @param suffix what follows the number, such as a unit
 */
public record Numeral(double withPoint, double withComma, String suffix) {

    private static final Pattern PARTS = Pattern.compile(
            "'?([+-]?)((?:\\d{1,3}(?:[\\h'’]\\d{3})+(?!\\d))?[\\d.,]*)([eE][+-]?\\d+)?\\h*([^\\d.,+-].*)?");
    private static final Pattern GROUPING_SPACE = Pattern.compile("[\\h'’]");
    private static final Pattern WITH_POINT =
            Pattern.compile("\\d+\\.?\\d*|\\.\\d+|[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    /** Beyond this the powers in a formula overflow. What is below its inverse is a spreadsheet's rounding of zero. */
    private static final double LARGEST = 1e18;
    private static final int EXACT_DIGITS = 15;

    /** The two decimal marks. */
    public enum Mark {
        POINT, COMMA
    }

    /** The number at the start of the cell, if there is one. */
    public static Optional<Numeral> of(Cell cell) {
        return of(cell.text())
                .map(read -> cell.typed() ? new Numeral(read.withPoint, read.withPoint, read.suffix) : read);
    }

    /** The number at the start of the text, if there is one. */
    public static Optional<Numeral> of(String text) {
        Optional<Numeral> plain = plain(text);
        return plain.isPresent() ? plain : matched(text);
    }

    /**
     * The same as {@link #matched} for a few digits around at most one mark, as nearly all of a log's millions of
     * numbers are. The digits and the power of ten are both exact, so their quotient is rightly rounded.
     */
    private static Optional<Numeral> plain(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int end = text.length();
        if (end == start || end - start > EXACT_DIGITS) {
            return Optional.empty();
        }
        long digits = 0;
        long scale = 1;
        int mark = -1;
        for (int i = start; i < end; i++) {
            char sign = text.charAt(i);
            if (sign >= '0' && sign <= '9') {
                digits = 10 * digits + sign - '0';
                scale *= mark < 0 ? 1 : 10;
            } else if ((sign == '.' || sign == ',') && mark < 0 && i > start) {
                mark = i;
            } else {
                return Optional.empty();
            }
        }
        double whole = start == 0 ? digits : -digits;
        boolean mayGroup = mark < 0 || end - mark == 4 && mark - start <= 3 && text.charAt(start) != '0';
        double grouped = mayGroup ? whole : Double.NaN;
        return Optional.of(mark >= 0 && text.charAt(mark) == ',' ? new Numeral(grouped, whole / scale, "")
                : new Numeral(whole / scale, grouped, ""));
    }

    static Optional<Numeral> matched(String text) {
        Matcher parts = PARTS.matcher(narrow(text).replace('−', '-'));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String digits = GROUPING_SPACE.matcher(parts.group(2)).replaceAll("");
        String swapped = digits.replace('.', ';').replace(',', '.').replace(';', ',');
        Numeral read = new Numeral(value(parts, digits), value(parts, swapped),
                Objects.requireNonNullElse(parts.group(4), ""));
        return Double.isNaN(read.withPoint) && Double.isNaN(read.withComma) ? Optional.empty() : Optional.of(read);
    }

    /** East Asian keyboards type digits and signs of their own, twice as wide. */
    private static String narrow(String text) {
        return text.isEmpty() || text.charAt(0) < '！' ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    private static double value(Matcher parts, String digits) {
        if (!WITH_POINT.matcher(digits).matches()) {
            return Double.NaN;
        }
        double value = Double.parseDouble(
                parts.group(1) + digits.replace(",", "") + Objects.requireNonNullElse(parts.group(3), ""));
        if (Math.abs(value) > LARGEST) {
            return Double.NaN;
        }
        return Math.abs(value) < 1 / LARGEST ? 0 : value;
    }

    /** The one mark that these numbers show, if some show one and none shows the other. */
    public static Optional<Mark> markOf(Stream<Cell> cells) {
        List<Mark> shown = cells.map(Numeral::of).flatMap(Optional::stream).flatMap(read -> read.shownMark().stream())
                .distinct().toList();
        return shown.size() == 1 ? Optional.of(shown.get(0)) : Optional.empty();
    }

    /** The mark with which alone it can be read. */
    public Optional<Mark> shownMark() {
        if (Double.isNaN(withComma)) {
            return Optional.of(Mark.POINT);
        }
        return Double.isNaN(withPoint) ? Optional.of(Mark.COMMA) : Optional.empty();
    }

    /** The value; empty if the two readings differ and no mark is known. */
    public OptionalDouble value(Optional<Mark> mark) {
        return shownMark().or(() -> Double.compare(withPoint, withComma) == 0 ? Optional.of(Mark.POINT) : mark).stream()
                .mapToDouble(known -> known == Mark.POINT ? withPoint : withComma).findAny();
    }
}
