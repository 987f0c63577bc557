package org.volute.io.tables.grid;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.units.Text;

/** A file's content as sheets of cells, whatever its name says it is. */
public final class TableFile {

    private static final String ZIP = "504b0304";
    private static final String OLD_OFFICE = "d0cf11e0";

    private final List<Sheet> workbook;
    private final Optional<Decoding> decoded;

    TableFile(List<Sheet> workbook, Optional<Decoding> decoded) {
        this.workbook = workbook;
        this.decoded = decoded;
    }

    /** The content, in the encoding that it seems to have. */
    public static TableFile of(byte[] content) {
        return of(content, Optional.empty());
    }

    /**
     * The content; a text that is no Unicode is read in the code page of this name.
     *
     * @throws BadInputException if it is neither a text nor a workbook
     */
    public static TableFile of(byte[] content, Optional<String> codePage) {
        return isWorkbook(content) ? new TableFile(Workbooks.sheets(content, isZipped(content)),
                Optional.empty()) : new TableFile(List.of(), Optional.of(Decoding.of(content, codePage)));
    }

    public static boolean isWorkbook(byte[] content) {
        return Set.of(ZIP, OLD_OFFICE).contains(start(content));
    }

    static boolean isZipped(byte[] content) {
        return start(content).equals(ZIP);
    }

    private static String start(byte[] content) {
        return HexFormat.of().formatHex(content, 0, Math.min(4, content.length));
    }

    /** Empty for a workbook. */
    public Optional<String> text() {
        return decoded.map(Decoding::text);
    }

    /** The code page of a text, where it had to be guessed from letters that are not Latin. */
    public Optional<Charset> guessedCodePage() {
        return decoded.flatMap(Decoding::guessed);
    }

    /** The sheets of a workbook, or a text split at each usual separator. Each is only made when it is asked for. */
    public Stream<Sheet> sheets() {
        return text().map(text -> Stream.of(Separator.values()).filter(separator -> separator.occursIn(text))
                .map(separator -> separator.split(text))).orElseGet(workbook::stream);
    }

    /** The names of a workbook's sheets that are not empty. */
    public List<String> sheetNames() {
        return workbook.stream().filter(sheet -> !sheet.rows().isEmpty()).map(Sheet::name).toList();
    }

    /**
     * The name of the sheet that the user means by its name, its number or a part of its name.
     *
     * @throws BadInputException if there is not just one
     */
    public String sheetCalled(String typed) {
        List<String> names = sheetNames();
        String sought = typed.strip().toLowerCase(Locale.ROOT);
        return Stream.<Predicate<String>>of(name -> name.strip().equalsIgnoreCase(sought),
                name -> sought.equals(String.valueOf(names.indexOf(name) + 1)),
                name -> name.toLowerCase(Locale.ROOT).contains(sought))
                .map(test -> names.stream().filter(test).toList()).filter(found -> found.size() == 1).findFirst()
                .orElseThrow(() -> new BadInputException(names.isEmpty()
                        ? Text.of("It is no workbook, so it has no sheet '{}'.", typed)
                        : Text.of("It has no sheet '{}'. There are: {}.", typed, Quoted.list(names)))).get(0);
    }
}
