package org.volute.io.tables.grid;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.volute.engine.BadInputException;
import org.volute.units.Text;

/**
 * The letters of a text of any length. It is decoded in blocks of whole lines, each as {@link Decoding} does a whole
 * file, so that a log to which another program has appended is read as well.
 */
final class TextBlocks extends Reader {

    /** No line of a table is longer. */
    private static final int BLOCK = 1 << 20;

    private final InputStream in;
    private final Optional<Charset> wide;
    private final byte[] bytes = new byte[BLOCK];
    private int held;
    private String block = "";
    private int handedOver;

    TextBlocks(InputStream in) throws IOException {
        this.in = in;
        held = in.readNBytes(bytes, 0, BLOCK);
        wide = Decoding.wideEncoding(Arrays.copyOf(bytes, Math.min(held, Integer.BYTES)));
    }

    /** The next lines; empty at the end. */
    String nextBlock() throws IOException {
        held += in.readNBytes(bytes, held, BLOCK - held);
        int end = held < BLOCK ? held : afterLastLine();
        byte[] lines = Arrays.copyOf(bytes, end);
        System.arraycopy(bytes, end, bytes, 0, held - end);
        held -= end;
        if (wide.isPresent()) {
            return Decoding.visible(new String(lines, wide.get()));
        }
        return isPlain(lines) ? new String(lines, StandardCharsets.US_ASCII)
                : Decoding.of(lines, Optional.empty()).text();
    }

    private int afterLastLine() {
        for (String ending : List.of("\n", "\r")) {
            byte[] mark = ending.getBytes(wide.orElse(StandardCharsets.US_ASCII));
            for (int end = held; end > 0; end -= mark.length) {
                if (Arrays.equals(bytes, end - mark.length, end, mark, 0, mark.length)) {
                    return end;
                }
            }
        }
        throw new BadInputException(Text.plain("It has a line of over a million characters, so it is no table."));
    }

    private static boolean isPlain(byte[] lines) {
        for (byte letter : lines) {
            if (letter < ' ' && letter != '\n' && letter != '\r' && letter != '\t') {
                return false;
            }
        }
        return true;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (handedOver == block.length()) {
            block = nextBlock();
            handedOver = 0;
        }
        int count = Math.min(length, block.length() - handedOver);
        block.getChars(handedOver, handedOver + count, into, offset);
        handedOver += count;
        return block.isEmpty() ? -1 : count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
