package org.volute.io.tables.grid;

import java.util.regex.Pattern;

/**
 * One cell and where it stands, both counted from 1.
 *
 * @param text trimmed, and cut short if it is far longer than any number, heading or name
 * @param typed whether a workbook holds it as a number, so that its decimal mark is a point
 */
public record Cell(String text, boolean typed, int line, int column) {

    /** Stands before a workbook's date, so that it reads as no number. */
    public static final String DATE = "the date ";

    private static final int LONGEST = 400;
    private static final Pattern NOTHING = Pattern.compile("(?i)|[-–—]+|#?n/?a|n\\.a\\.|k\\.a\\.|#nv|nan|null|none");

    public Cell {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        text = end - start > LONGEST ? text.substring(start, start + LONGEST) + "…" : text.substring(start, end);
    }

    private static boolean isSpace(char letter) {
        return Character.isWhitespace(letter) || Character.isSpaceChar(letter) || letter == '\uFEFF'
                || letter == '\u200B';
    }

    /** Whether it is empty, or holds one of the usual signs for a missing value. */
    public boolean isBlank() {
        return NOTHING.matcher(text).matches();
    }

    /** The text, of a workbook's date as in ISO 8601. */
    public String written() {
        return text.startsWith(DATE) ? text.substring(DATE.length()) : text;
    }

    /** "line 7, column 2". */
    public String place() {
        return "line " + line + ", column " + column;
    }
}
