package org.volute.io.tables.profile;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.duty.Tariff;
import org.volute.io.tables.grid.ParsedCell;
import org.volute.units.Text;

/**
 * Dates and times of day as people write them: 2025-03-01T14:00, 1.3.2025 14:00, 2025. 03. 01. 14:00, 3/1/25 2:00 PM,
 * Sat 1 Mar 2025. Whether the day or the month comes first is decided by the whole column. A time zone is passed
 * over, because a tariff goes by the clock as it is written.
 */
public final class Timestamps {

    private static final Pattern TIME = Pattern.compile("(?i)T?(\\d{1,2})(?::(\\d{2})(?::(\\d{2}(?:[.,]\\d+)?))?"
            + "\\h*(?:([ap])\\.?m\\.?)?|\\h*([ap])\\.?m\\.?)\\h*(?:z|utc|gmt|[a-z]{1,3}[sd]?t|uhr|mes?z)?\\h*"
            + "(?:[+-]\\d{2}:?(?:\\d{2})?)?\\h*$");
    private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+");
    /** The first letters of the months in English, German, Hungarian and the Romance languages. */
    private static final List<Pattern> MONTHS = Stream.of("j[aä]n|ene|gen", "f[eé][bv]", "m[aäá]r|mrz", "[aá][pbv]r",
            "m[aá][yijg]", "j[uú]n|juin|giu", "j[uú]l|juil|lug", "aug|ago|ao[uû]", "sz?ep|set", "o[cktu]t", "nov",
            "d[eéi][cz]")
            .map(start -> Pattern.compile("(?iu)(" + start + ")\\p{L}*")).toList();
    private static final Pattern FILLER = Pattern.compile("(?iu)(mon|tue|wed|thu|fri|sat|sun)\\p{L}*|mo|di|mi|do|fr|sa"
            + "|so|st|nd|rd|th|at|um|de");
    /** What a workbook makes of a time without a date. */
    private static final Pattern NO_DATE = Pattern.compile("^1899-12-3[01]T?");
    private static final int CENTURY = 2000;
    /** More than the seconds of a day. */
    private static final int MOST_REMEMBERED = 200_000;

    private final List<Stamp> stamps = new ArrayList<>();
    /** The cell in which each date first stands. */
    private final Map<List<Integer>, ParsedCell> firstCells = new HashMap<>();
    /** A log repeats its dates and its times of day, so each is taken apart once. */
    private final Map<String, Optional<Stamp>> remembered = new HashMap<>();

    /** The places of the year, the month and the day among a date's three numbers. */
    private enum Order {
        DAY_FIRST(2, 1, 0), MONTH_FIRST(2, 0, 1), YEAR_FIRST(0, 1, 2);

        private final int year;
        private final int month;
        private final int day;

        Order(int year, int month, int day) {
            this.year = year;
            this.month = month;
            this.day = day;
        }
    }

    /** A date's numbers as written, if there is a date, and the seconds into the day. */
    private record Stamp(List<Integer> numbers, int namedMonth, double seconds) {

        /** The seconds from 1970; NaN if there is no such date. */
        double in(Order order) {
            if (numbers.isEmpty() || namedMonth >= 0 && namedMonth != order.month) {
                return Double.NaN;
            }
            int written = numbers.get(order.year);
            int year = written < 100 ? CENTURY + written : written;
            int month = numbers.get(order.month);
            int day = numbers.get(order.day);
            return month < 1 || month > MONTHS.size() || !YearMonth.of(year, month).isValidDay(day) ? Double.NaN
                    : LocalDate.of(year, month, day).toEpochDay() * Tariff.DAY + seconds;
        }
    }

    public static boolean looksLikeOne(String text) {
        return stamp(text).filter(stamp -> stamp.numbers().isEmpty()
                || Stream.of(Order.values()).anyMatch(order -> !Double.isNaN(stamp.in(order)))).isPresent();
    }

    /** The times of the rows, each from its cells for date and time of day. */
    static LogTimes read(List<List<ParsedCell>> rows) {
        Timestamps column = new Timestamps();
        for (List<ParsedCell> cells : rows) {
            column.add(cells).ifPresent(cell -> {
                throw cell.refusal(cell.isEmpty() ? Text.of("The time is missing.")
                        : Text.of("'{}' is no date or time of day.", cell.text()));
            });
        }
        return new LogTimes(column.seconds(), column.isDated());
    }

    /**
     * Takes the next row's cells for date and time of day. Further such cells are passed over.
     *
     * @return the cell that is neither, if there is one; the row is then not taken
     */
    public Optional<ParsedCell> add(List<ParsedCell> cells) {
        Stamp whole = null;
        for (ParsedCell cell : cells) {
            Optional<Stamp> part = inHalves(cell.text());
            if (part.isEmpty()) {
                return Optional.of(cell);
            }
            whole = whole == null ? part.get() : joined(whole, part.get());
        }
        stamps.add(Objects.requireNonNull(whole));
        firstCells.putIfAbsent(whole.numbers(), cells.get(0));
        return Optional.empty();
    }

    /** Whether the rows have dates, and not only times of day. */
    public boolean isDated() {
        return !stamps.isEmpty() && !stamps.get(0).numbers().isEmpty();
    }

    /** Of each row that was taken: from 1970, or without dates from the first midnight. */
    public double[] seconds() {
        if (!isDated()) {
            return overMidnight(stamps.stream().mapToDouble(Stamp::seconds).toArray());
        }
        List<double[]> readings = Stream.of(Order.values())
                .map(order -> stamps.stream().mapToDouble(stamp -> stamp.in(order)).toArray()).toList();
        List<double[]> whole = readings.stream().filter(times -> firstUnread(times) == times.length)
                .sorted(Comparator.comparingDouble(Timestamps::span)).toList();
        if (whole.isEmpty()) {
            ParsedCell cell = cellOf(readings.stream().mapToInt(Timestamps::firstUnread).max().orElseThrow());
            throw cell.refusal(Text.of("'{}' is no date like those before it.", cell.text()));
        }
        ParsedCell first = cellOf(0);
        if (whole.size() > 1 && span(whole.get(0)) == span(whole.get(1)) && whole.get(0)[0] != whole.get(1)[0]
                && first.text().contains("/")) {
            throw first.refusal(Text.of("'{}' can be read in two ways, and no other date tells which. Write "
                    + "the year first, as in 2025-03-01.", first.text()));
        }
        return whole.get(0);
    }

    private ParsedCell cellOf(int row) {
        return firstCells.get(stamps.get(row).numbers());
    }

    /** Times of day, with a day added each time that they start again. */
    static double[] overMidnight(double[] times) {
        double[] running = times.clone();
        double days = 0;
        for (int i = 1; i < times.length; i++) {
            days += times[i] < times[i - 1] - Tariff.DAY / 2 ? Tariff.DAY : 0;
            running[i] += days;
        }
        return running;
    }

    private static int firstUnread(double[] times) {
        return IntStream.range(0, times.length).filter(i -> Double.isNaN(times[i])).findFirst().orElse(times.length);
    }

    /** The way from reading to reading, which is shortest where day and month are not swapped. */
    private static double span(double[] times) {
        return IntStream.range(1, times.length).mapToDouble(i -> Math.abs(times[i] - times[i - 1])).sum();
    }

    /** The first date, with its own time of day or else the first that stands alone. */
    private static Stamp joined(Stamp first, Stamp next) {
        if (first.numbers().isEmpty() == next.numbers().isEmpty()) {
            return first;
        }
        Stamp date = first.numbers().isEmpty() ? next : first;
        Stamp time = first.numbers().isEmpty() ? first : next;
        return date.seconds() > 0 ? date : new Stamp(date.numbers(), date.namedMonth(), time.seconds());
    }

    private Optional<Stamp> inHalves(String text) {
        int hour = text.indexOf(':');
        while (hour > 0 && Character.isDigit(text.charAt(hour - 1))) {
            hour--;
        }
        if (hour <= 0) {
            return once(text);
        }
        Optional<Stamp> date = once(text.substring(0, text.charAt(hour - 1) == 'T' ? hour - 1 : hour))
                .filter(stamp -> !stamp.numbers().isEmpty());
        Optional<Stamp> time = once(text.substring(hour)).filter(stamp -> stamp.numbers().isEmpty());
        return date.isPresent() && time.isPresent() ? Optional.of(joined(date.get(), time.get())) : stamp(text);
    }

    private Optional<Stamp> once(String text) {
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(text, Timestamps::stamp);
    }

    private static Optional<Stamp> stamp(String written) {
        String text = NO_DATE.matcher(written).replaceFirst("");
        Matcher time = TIME.matcher(text);
        boolean timed = time.find();
        double seconds = timed ? seconds(time) : 0;
        List<Integer> numbers = new ArrayList<>();
        int namedMonth = -1;
        for (String token : TOKEN.matcher(timed ? text.substring(0, time.start()) : text).results()
                .map(MatchResult::group).toList()) {
            if (token.matches("\\d{1,4}")) {
                numbers.add(Integer.valueOf(token));
            } else if (!FILLER.matcher(token).matches()) {
                namedMonth = numbers.size();
                numbers.add(IntStream.range(0, MONTHS.size()).filter(i -> MONTHS.get(i).matcher(token).matches())
                        .findFirst().orElse(-1) + 1);
            }
        }
        boolean whole = numbers.size() == 3 || numbers.isEmpty() && (timed || !text.equals(written));
        return whole && !Double.isNaN(seconds) ? Optional.of(new Stamp(numbers, namedMonth, seconds))
                : Optional.empty();
    }

    private static double seconds(Matcher time) {
        int hour = Integer.parseInt(time.group(1));
        int minute = Integer.parseInt(Objects.requireNonNullElse(time.group(2), "0"));
        double second = Double.parseDouble(Objects.requireNonNullElse(time.group(3), "0").replace(',', '.'));
        String half = time.group(4) != null ? time.group(4) : time.group(5);
        if (hour > (half == null ? 24 : 12) || minute > 59 || second > 60) {
            return Double.NaN;
        }
        int clock = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        return Math.rint(3600.0 * clock + 60.0 * minute + second);
    }
}
