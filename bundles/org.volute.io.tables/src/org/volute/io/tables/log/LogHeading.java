package org.volute.io.tables.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.volute.io.tables.heading.Caption;
import org.volute.io.tables.heading.Words;

/**
 * What stands above a column of a log, taken apart.
 *
 * @param name without the unit
 * @param pump the one that it names, such as P1 for "Pump 1"; empty if none
 * @param words of the name, without the pump and without instruments' tags
 */
record LogHeading(String name, String unit, String pump, List<String> words) {

    private static final String PUMP = "(?:pump[ea]?|pomp[ea]|bomba|szivattyú|pumppu)";
    private static final String NUMBER = "(\\d{1,4}(?:[.-]\\d{1,2})?[A-Z]?)";
    private static final String ALONE = "(?<![\\p{L}\\d])(?<!\\d[.-])%s(?![\\p{L}\\d])";
    /** Pump 1 or P-1; Pump A; and a number by itself, as in "Flow 2". */
    private static final List<Pattern> NAMED = Stream.of("(?iu:" + PUMP + "|p)[ _#-]*(?i:n[or]\\.? ?)?" + NUMBER,
            "(?iu:" + PUMP + ")[ _-]([A-G])", "(?<![A-Za-z]-)(\\d{1,2}(?:\\.\\d{1,2})?)")
            .map(form -> Pattern.compile(ALONE.formatted(form))).toList();
    private static final Pattern TAG = Pattern.compile(ALONE.formatted("[A-Z]{1,4}[-_]?\\d+[A-Z]?"));
    /** Q1 and H2, and the like of Flow1. */
    private static final Pattern NUMBERED = Pattern.compile("^([QHnf]|\\p{L}\\p{Ll}{3,})(\\d{1,2})(?!\\d)");
    private static final Pattern JOINED = Pattern.compile("(?<=\\d)(?=\\p{Lu}\\p{Ll})");
    private static final Pattern TOKEN = Pattern.compile("[^\\h\\s_,;]+");
    private static final Pattern SYMBOL_OVER_UNIT = Pattern.compile("(.*?[\\p{L}\\d])\\h*/\\h*(.+)");

    /**
     * Takes a heading apart.
     *
     * @param unitBelow from a row of units or from the cells; may be empty
     * @param pumps the station's names for its pumps
     */
    static LogHeading of(String text, String unitBelow, List<String> pumps) {
        String plain = Caption.withoutDatum(text).replaceAll("(?i)(bar|psi|kPa) ?\\(g\\)", "$1g");
        int unitStart = unitStart(plain);
        String name = plain.substring(0, unitStart).replaceFirst("(?i)([\\h_]in)?[\\h_,;:/]*$", "");
        String own = bare(plain.substring(unitStart)).replace('_', '/');
        String unit = LogUnits.isAny(own) || unitBelow.isEmpty() ? own : unitBelow;
        String parted = NUMBERED.matcher(JOINED.matcher(name).replaceAll(" ")).replaceFirst("$1 $2");
        for (String pump : pumps.stream().sorted(Comparator.comparingInt(String::length).reversed()).toList()) {
            Matcher found = Pattern.compile(ALONE.formatted("(?iu:" + Pattern.quote(pump) + ")(?![.-]\\d)"))
                    .matcher(parted);
            if (pump.length() > 1 && !pump.matches("(?iu)" + PUMP) && found.find()) {
                return named(name, unit, pump, found.replaceFirst(" "));
            }
        }
        for (Pattern form : NAMED) {
            Matcher found = form.matcher(parted);
            if (found.find()) {
                return named(name, unit, pumpName(found.group(1)), found.replaceFirst(" "));
            }
        }
        return named(name, unit, "", parted);
    }

    /** What names a second pump stays among the words, which are then not understood. */
    private static LogHeading named(String name, String unit, String pump, String rest) {
        return new LogHeading(name, unit, pump,
                Words.of(NAMED.get(0).matcher(rest).find() ? rest : TAG.matcher(rest).replaceAll(" ")));
    }

    private static String pumpName(String number) {
        return number.matches("\\d+") ? "P" + Integer.parseInt(number) : number;
    }

    static String bare(String unit) {
        return unit.strip().replaceAll("^[\\[({]|[\\])}]$", "").strip();
    }

    /** What stands in brackets at the end is meant as the unit, unless it names a pump; other words must be one. */
    private static int unitStart(String text) {
        Optional<Caption.Split> bracketed = new Caption(text).bracketed();
        if (bracketed.isPresent()) {
            return NAMED.get(0).matcher(bracketed.get().unit()).matches() ? text.length()
                    : Math.max(text.lastIndexOf('['), text.lastIndexOf('('));
        }
        List<Integer> starts = new ArrayList<>(TOKEN.matcher(text).results().map(MatchResult::start).skip(1).toList());
        Matcher over = SYMBOL_OVER_UNIT.matcher(text);
        if (over.matches()) {
            starts.add(over.start(2));
        }
        return starts.stream().filter(start -> LogUnits.isAny(text.substring(start).replace('_', '/'))
                && !text.substring(start).matches("[A-GHK]")).findFirst().orElse(text.length());
    }
}
