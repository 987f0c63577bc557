package org.volute.engine.files;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

import org.volute.engine.BadInputException;
import org.volute.engine.Progress;
import org.volute.units.Text;

/** A plant log of which the start has been read. Each refusal is a {@link BadInputException} with the place. */
public interface LogTable {

    /**
     * A column, as far as its heading makes it certain.
     *
     * @param name the heading without its unit
     * @param first the first of its cells that is not empty
     * @param doubt why a column that may hold readings is not used unless the user says what it is
     */
    record Column(ColumnRole guess, String name, String first, Optional<Text> doubt) {
    }

    /** The sheets of a workbook that hold a table; none for a text. */
    List<String> sheets();

    /** The one that is read; empty for a text. */
    String sheet();

    List<Column> columns();

    /**
     * Reads all rows as a stream, and keeps only the numbers of the columns that are used.
     *
     * @param roles one for each of the {@link #columns}, in their order
     * @param weight ρ·g of the liquid, by which a head may be logged as a pressure, and a pressure as a head
     */
    LogRows read(List<ColumnRole> roles, double weight, Progress progress) throws IOException;
}
