package org.volute.io.tables.grid;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

import org.volute.engine.BadInputException;
import org.volute.units.Text;

/** A table that may be too long to hold. Its first rows are a {@link TableFile}; then it is read row by row. */
public final class TableStream {

    private static final int FIRST_ROWS = 300;
    private static final int LARGEST_WORKBOOK = 200_000_000;
    private static final long LARGEST_UNPACKED = 2_000_000_000;

    private final Path file;
    /** Empty for a text, which is not held. */
    private final byte[] workbook;
    private final TableFile start;

    private TableStream(Path file, byte[] workbook, TableFile start) {
        this.file = file;
        this.workbook = workbook;
        this.start = start;
    }

    /** Reads the start of the file. */
    public static TableStream of(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(Integer.BYTES);
            byte[] first = in.readNBytes(Integer.BYTES);
            in.reset();
            if (!TableFile.isWorkbook(first)) {
                try (TextBlocks text = new TextBlocks(in)) {
                    String lines = text.nextBlock().lines().limit(FIRST_ROWS).collect(Collectors.joining("\n"));
                    return new TableStream(file, new byte[0], TableFile.of(lines.getBytes(StandardCharsets.UTF_8)));
                }
            } else if (Files.size(file) > LARGEST_WORKBOOK) {
                throw new BadInputException(Text.of("It has over {} MB, which is too large for a workbook. Save it as "
                        + "CSV.", LARGEST_WORKBOOK / 1_000_000));
            }
            byte[] content = in.readAllBytes();
            return new TableStream(file, content, TableFile.isZipped(content) ? new TableFile(Workbooks.visit(content,
                    LARGEST_UNPACKED, new SheetStarts(FIRST_ROWS)).sheets(), Optional.empty()) : TableFile.of(content));
        }
    }

    /** The first rows of each sheet. An xls file can only be read whole, and has them all. */
    public TableFile start() {
        return start;
    }

    /**
     * Hands all rows of one of the {@link #start}'s sheets to a new taker. Where a quotation mark turns out never to
     * be closed, another taker gets them again with the marks as ordinary characters.
     *
     * @return the taker that has had them all
     */
    public <T extends Consumer<List<Cell>>> T read(Sheet sheet, Supplier<T> takers) throws IOException {
        T taker = takers.get();
        if (sheet.separator().isPresent()) {
            try (Reader text = new TextBlocks(Files.newInputStream(file))) {
                sheet.separator().get().read(text, taker);
            } catch (UncheckedIOException openQuote) {
                return byLines(sheet.separator().get(), takers.get());
            }
        } else if (TableFile.isZipped(workbook)) {
            Workbooks.visit(workbook, LARGEST_UNPACKED, new OneSheet(sheet.name(), taker));
        } else {
            sheet.rows().forEach(taker);
        }
        return taker;
    }

    private <T extends Consumer<List<Cell>>> T byLines(Separator separator, T taker) throws IOException {
        try (BufferedReader text = new BufferedReader(new TextBlocks(Files.newInputStream(file)))) {
            separator.byLines(text.lines(), taker);
            return taker;
        } catch (UncheckedIOException unreadable) {
            throw unreadable.getCause();
        }
    }

    private record OneSheet(String name, Consumer<List<Cell>> taker) implements SheetVisitor {

        @Override
        public boolean wants(String sheet) {
            return sheet.equals(name);
        }

        @Override
        public boolean row(List<Cell> cells) {
            taker.accept(cells);
            return true;
        }
    }
}
