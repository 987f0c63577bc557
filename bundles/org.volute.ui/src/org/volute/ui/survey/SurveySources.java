package org.volute.ui.survey;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.swt.widgets.Shell;
import org.volute.engine.BadInputException;
import org.volute.engine.Engines;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.files.TableReader;
import org.volute.engine.route.Survey;
import org.volute.ui.look.FileChooser;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.UnitSystem;

/** Where the table of a profile comes from: pasted text, or a file. Both refuse with a {@link BadInputException}. */
public record SurveySources(Engines engines, UnitSystem units) {

    private static final Pattern NUMBER_FIRST = Pattern.compile("\\s*[-+.]?\\d");

    static boolean isBare(String text) {
        return NUMBER_FIRST.matcher(text).lookingAt();
    }

    /** Takes a table with headings, or two bare columns as chainage and elevation in the unit of lengths. */
    public Survey pasted(String text) {
        if (text.isBlank()) {
            throw new BadInputException(Text.of("The clipboard holds no table. Copy the chainages and levels, "
                    + "with their headings, from the spreadsheet."));
        }
        return Survey.read((isBare(text) ? withHeadings(text) : text).getBytes(StandardCharsets.UTF_8), engines);
    }

    /** How the text is read, if it does not say so itself. */
    public Text remarkOn(String text) {
        return isBare(text) ? Text.of("The columns were read as chainage and elevation of the axis, in {}.", unit())
                : Text.EMPTY;
    }

    /** Asks for a file; empty if the user cancels. */
    public Optional<Survey> fromFile(Shell shell) {
        return FileChooser.toOpen(shell, "Read a profile", new FileChooser.Kind("Tables", TableReader.EXTENSIONS))
                .map(file -> ProjectFiles.read(file, ProjectFiles.LARGEST_READINGS,
                        content -> Survey.read(content, engines)));
    }

    private String unit() {
        return units.unit(Quantity.LENGTH).symbol();
    }

    /** A third column might be the ground or the number of the point, so only two are taken without headings. */
    private String withHeadings(String text) {
        String first = text.strip().lines().findFirst().orElseThrow();
        String separator = Stream.of("\t", ";", ", ", " ", ",").filter(first::contains).findFirst().orElse("\t");
        List<String[]> rows = text.strip().lines().filter(line -> !line.isBlank())
                .map(line -> line.strip().split(Pattern.quote(separator) + " *")).toList();
        if (rows.stream().anyMatch(cells -> cells.length != 2)) {
            throw new BadInputException(Text.of("Without headings a profile has two columns, chainage and elevation. "
                    + "Copy the table with its headings, such as 'Chainage [m]' and 'Ground level [m]'."));
        }
        return rows.stream().map(cells -> String.join("\t", cells)).collect(Collectors.joining("\n",
                "Chainage [" + unit() + "]\tElevation [" + unit() + "]\n", "\n"));
    }
}
