package org.volute.io.tables.heading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The text above a column, and the ways to take it apart into a name and a unit: "Flow [m3/h]", "Q in l/s", "Q/(l/s)",
 * "flow_m3_h". Which of them holds depends on the names and units that the kind of table knows.
 */
public record Caption(String text) {

    /** The most tokens that a unit spans. */
    public static final int LONGEST_UNIT = 3;

    private static final Pattern SYMBOL_OVER_UNIT = Pattern.compile("^\\h*([QHP]2?|\\p{L}{4,}|η)/");
    private static final Pattern BETWEEN_TOKENS = Pattern.compile("[\\h\\s\\[\\](){}_,:;#*（）]+");
    private static final Pattern BRACKETS = Pattern.compile("(.*?)[\\[(]([^\\[(]*)[\\])]\\h*");
    private static final Pattern PREFIXED_METRE = Pattern.compile("(?i)[cmk]m");
    private static final Pattern DATUM = Pattern.compile("(?i)(?<!\\p{L})(m|ft)[\\h_]*"
            + "(A?OD|AHD|a\\.?m?\\.?s\\.?l\\.?|MSL|RL|NAP|NH?N|NGF|NAVD ?(88)?|NGVD ?(29)?)(?![\\p{L}\\d])");

    /**
     * One way to read a caption.
     *
     * @param words all but the unit
     * @param unit as written, whether or not it is one
     * @param endsInUnit whether no word follows the unit
     */
    public record Split(List<String> words, String unit, boolean endsInUnit) {

        public Split {
            words = List.copyOf(words);
        }
    }

    /** A level's unit is often written with its datum, as in "m AOD". */
    public static String withoutDatum(String text) {
        return DATUM.matcher(text).replaceAll("$1");
    }

    public List<String> words() {
        return Words.of(text);
    }

    /**
     * What stands in brackets as the unit, and then each run of tokens, from the right and the longest first. A unit
     * that is given twice counts once.
     */
    public List<Split> splits() {
        List<String> tokens = BETWEEN_TOKENS.splitAsStream(SYMBOL_OVER_UNIT.matcher(text).replaceFirst("$1 "))
                .filter(token -> !token.isEmpty()).distinct().toList();
        List<Split> splits = new ArrayList<>(bracketed().stream().toList());
        for (int end = tokens.size(); end > 0; end--) {
            for (int start = Math.max(0, end - LONGEST_UNIT); start < end; start++) {
                List<String> words = Words.of(String.join(" ", tokens.subList(0, start)) + " "
                        + String.join(" ", tokens.subList(end, tokens.size())));
                for (String unit : joined(tokens.subList(start, end))) {
                    splits.add(new Split(words, unit, end == tokens.size()));
                }
            }
        }
        return splits;
    }

    /** With what stands in brackets at its end as the unit, so that an unknown one can be named. */
    public Optional<Split> bracketed() {
        Matcher brackets = BRACKETS.matcher(text);
        return brackets.matches() ? Optional.of(new Split(Words.of(brackets.group(1)), brackets.group(2).strip(), true))
                : Optional.empty();
    }

    private static List<String> joined(List<String> tokens) {
        if (tokens.size() == 1) {
            return tokens;
        }
        // Two tokens, such as "M [m]", must not fuse into millimetres.
        return Stream.of(String.join("", tokens), String.join("/", tokens))
                .filter(unit -> !PREFIXED_METRE.matcher(unit).matches()).toList();
    }
}
