package org.volute.io.tables.grid;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

import org.volute.engine.BadInputException;
import org.volute.units.Text;

/**
 * A text file's letters. Its encoding is found by its byte-order mark, its zero bytes, or whether it is valid UTF-8.
 *
 * @param text without a byte-order mark or other signs that do not show, and with every kind of space as a plain one
 * @param guessed the code page, if it is not a Latin one and had to be guessed
 */
record Decoding(String text, Optional<Charset> guessed) {

    private static final int LONGEST_LINE = 1_000_000;
    private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\x1A\\xAD\\u200B-\\u200F\\u2060]");
    private static final Pattern OTHER_SPACE = Pattern.compile("[\\xA0\\u2007\\u2009\\u202F]");

    static Decoding of(byte[] bytes, Optional<String> codePage) {
        Optional<Charset> named = codePage.map(CodePages::named);
        Optional<String> known = wideEncoding(bytes).map(wide -> new String(bytes, wide))
                .or(() -> CodePages.decoded(bytes, StandardCharsets.UTF_8))
                .or(() -> named.map(page -> new String(bytes, page))).or(() -> CodePages.latin(bytes));
        Optional<Charset> guessed = known.isPresent() ? Optional.empty() : Optional.of(CodePages.likeliest(bytes));
        String text = known.orElseGet(() -> new String(bytes, guessed.orElseThrow()));
        if (text.chars().anyMatch(c -> c < '\t') || text.startsWith("%PDF")) {
            throw new BadInputException(Text.plain("It is neither text nor an Excel workbook."));
        }
        if (!text.startsWith("{") && text.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
            throw new BadInputException(Text.plain("It has a line of over a million characters, so it is no table."));
        }
        return new Decoding(visible(text), guessed);
    }

    static String visible(String text) {
        String visible = OTHER_SPACE.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
        return Normalizer.normalize(visible, Normalizer.Form.NFC);
    }

    static Optional<Charset> wideEncoding(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.matches("fffe0000|..000000")) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (start.matches("0000feff|000000..")) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (start.matches("fffe.*|..00.*|....[^0].00")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return start.matches("feff.*|00.*") ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }
}
