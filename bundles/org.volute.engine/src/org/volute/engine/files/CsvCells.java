package org.volute.engine.files;

import java.util.regex.Pattern;

/** A user's words in a table that Volute writes and reads again. No spreadsheet takes them for a formula. */
public final class CsvCells {

    private static final Pattern FORMULA = Pattern.compile("'*[-=+@]");

    private CsvCells() {
    }

    /** The words as a cell between commas. */
    public static String quoted(String words) {
        String safe = FORMULA.matcher(words).lookingAt() ? "'" + words : words;
        return safe.matches("[\\w .-]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }

    /** The words of a cell that has been read, without the apostrophe that guards them. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
