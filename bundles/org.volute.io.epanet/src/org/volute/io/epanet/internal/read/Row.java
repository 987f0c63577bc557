package org.volute.io.epanet.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

import org.volute.engine.BadInputException;
import org.volute.io.epanet.internal.format.Section;
import org.volute.units.Text;

/** One line of data: its words, and the comment after them. Its refusals name the line. */
record Row(Section section, int line, List<String> words, String comment) {

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    /** Beyond this, or as near zero as its inverse squared, products overflow. */
    private static final double LARGEST = 1e15;
    private static final int LONGEST_QUOTE = 40;
    private static final int EXACT_DIGITS = 15;

    /** Splits at blanks; a word in double quotes may hold some. */
    static Row split(Section section, int line, String text) {
        int semicolon = text.indexOf(';');
        int end = semicolon < 0 ? text.length() : semicolon;
        List<String> words = new ArrayList<>();
        int at = 0;
        while (at < end) {
            boolean quoted = text.charAt(at) == '"';
            int start = quoted ? ++at : at;
            while (at < end && (quoted ? text.charAt(at) != '"' : !isBlank(text.charAt(at)))) {
                at++;
            }
            if (quoted || at > start) {
                words.add(text.substring(start, at));
            }
            at++;
        }
        return new Row(section, line, words, semicolon < 0 ? "" : text.substring(semicolon + 1).strip());
    }

    private static boolean isBlank(char letter) {
        return letter == ' ' || letter == '\t' || letter == '\u00a0';
    }

    int size() {
        return words.size();
    }

    boolean has(int index) {
        return index < words.size();
    }

    /** @param what the word's meaning, with its article, for a refusal */
    String word(int index, String what) {
        if (!has(index)) {
            throw fault("The line ends where {} should follow.", what);
        }
        return words.get(index);
    }

    /** Whether the word begins with these capitals, in any case. That is how EPANET knows its keywords. */
    boolean is(int index, String stem) {
        return has(index) && words.get(index).regionMatches(true, 0, stem, 0, stem.length());
    }

    /** The place of the first stem that the word begins with. */
    int choice(int index, String what, String... stems) {
        String word = word(index, what);
        for (int i = 0; i < stems.length; i++) {
            if (is(index, stems[i])) {
                return i;
            }
        }
        throw fault("'{}' stands where {} should: {}.", brief(word), what, String.join(", ", stems));
    }

    boolean isNumber(int index) {
        return has(index) && !Double.isNaN(value(words.get(index)));
    }

    /** Whether {@link #number} would accept the word. */
    boolean isOrdinaryNumber(int index) {
        return has(index) && Math.abs(value(words.get(index))) <= LARGEST;
    }

    double number(int index, String what) {
        String word = word(index, what);
        double value = value(word);
        if (!Double.isFinite(value)) {
            throw fault("'{}' stands where {} should, but is not a number.{}", brief(word), what,
                    word.matches("[+-]?\\d*,\\d+") ? " Write decimals with a point." : "");
        }
        if (Math.abs(value) > LARGEST) {
            throw fault("{} is far too large for {}.", brief(word), what);
        }
        return Math.abs(value) < 1 / (LARGEST * LARGEST) ? 0 : value;
    }

    /** NaN if the word is no number. Nearly all are a few digits and a point, which one exact division reads. */
    private static double value(String word) {
        long digits = 0;
        double scale = 1;
        boolean behindPoint = false;
        boolean plain = !word.isEmpty() && word.length() <= EXACT_DIGITS && !word.equals(".");
        for (int i = 0; plain && i < word.length(); i++) {
            char letter = word.charAt(i);
            if (letter >= '0' && letter <= '9') {
                digits = 10 * digits + letter - '0';
                scale *= behindPoint ? 10 : 1;
            } else {
                plain = letter == '.' && !behindPoint;
                behindPoint = true;
            }
        }
        if (plain) {
            return digits / scale;
        }
        return NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
    }

    double positive(int index, String what) {
        if (number(index, what) <= 0) {
            throw fault("{} stands for {}, which must be greater than zero.", words.get(index), what);
        }
        return number(index, what);
    }

    double notNegative(int index, String what) {
        if (number(index, what) < 0) {
            throw fault("{} stands for {}, which cannot be negative.", words.get(index), what);
        }
        return number(index, what);
    }

    BadInputException fault(String reason, Object... arguments) {
        return new BadInputException(Text.of("line {}, in {}: {}", line, section.heading(),
                Text.of(reason, arguments)));
    }

    static String brief(String word) {
        return word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "…" : word;
    }
}
