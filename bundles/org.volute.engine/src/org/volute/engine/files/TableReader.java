package org.volute.engine.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.volute.engine.BadInputException;
import org.volute.engine.Engine;
import org.volute.engine.Engines;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.result.Table;
import org.volute.model.Duty;
import org.volute.units.Text;

/**
 * Reads tables as people save them: text in any encoding and with any separator, and workbooks. It finds the headings
 * and their units. Each refusal is a {@link BadInputException} with the place and the reason, to which the caller adds
 * the file's name.
 */
public interface TableReader extends Engine {

    /** The endings that a file dialog offers. The content decides how a file is read. */
    List<String> EXTENSIONS = List.of("csv", "tsv", "txt", "xls", "xlsx");

    /** The one that is installed. */
    static TableReader among(Engines engines) {
        return engines.all(TableReader.class).stream().findFirst()
                .orElseThrow(() -> new BadInputException(Text.of("No reader of tables is installed.")));
    }

    /**
     * The rows of the table that has the most of these columns.
     *
     * @param otherNames what may head a column besides its label and its name
     */
    ReadingsFile readings(Input.Readings table, Map<Input, List<String>> otherNames, byte[] content);

    /** Whether a text has the heading of one of the table's columns of figures. */
    boolean isHeaded(Input.Readings table, String text);

    /**
     * A table of flows and hours, a duration curve or a flow log.
     *
     * @param inputs those of {@link ProfileFile#INPUTS}
     * @param duty gives the peak flow and the hours that shares are of; it is not changed
     */
    ProfileFile profile(String name, byte[] content, Inputs inputs, Duty duty);

    /** The columns or tags from which {@link ProfileFile#COLUMN} may pick; none if no profile is found. */
    List<String> flowNames(byte[] content, Inputs inputs);

    /**
     * Finds the headings of a plant log, which may be of any length.
     *
     * @param sheet its name or number; by default the one with the most columns that are understood
     * @param pumps names by which a heading may mean a pump, besides such as P1 and Pump 1
     */
    LogTable log(Path file, Optional<String> sheet, List<String> pumps) throws IOException;

    /** The names of a workbook's sheets; none for a text. */
    List<String> sheets(byte[] content);

    /** The first rows as they stand, of the named sheet or else of that with the most numbers. */
    Optional<Table> firstRows(byte[] content, Optional<String> sheet);
}
