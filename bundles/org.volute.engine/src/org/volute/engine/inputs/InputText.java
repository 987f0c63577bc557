package org.volute.engine.inputs;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.UnitSystem;

/** Inputs as people type them, in a form or behind an option. */
public final class InputText {

    private InputText() {
    }

    /**
     * The inputs with one more, read from text; blank text takes it away. Names are separated by commas.
     *
     * @param shown the units of the form, in which a bare number is then read; empty on the command line
     * @throws BadInputException if the text is no value for this input
     */
    public static Inputs read(Inputs inputs, Input input, String text, Optional<UnitSystem> shown) {
        if (text.isBlank()) {
            return inputs.without(input);
        }
        if (input instanceof Input.Amount amount) {
            Quantity quantity = amount.quantity();
            try {
                return inputs.with(amount, shown.map(units -> quantity.parse(text, units.unit(quantity)))
                        .orElseGet(() -> quantity.parse(text)));
            } catch (IllegalArgumentException e) {
                throw new BadInputException(Text.plain(e.getMessage()));
            }
        } else if (input instanceof Input.Choice choice) {
            return inputs.with(choice, text.strip());
        } else if (input instanceof Input.Words words) {
            return inputs.with(words, text.strip());
        } else if (input instanceof Input.Location location) {
            return inputs.with(location, path(text));
        } else if (input instanceof Input.Switch toggle) {
            return inputs.with(toggle, Boolean.parseBoolean(text));
        } else if (input instanceof Input.Readings) {
            throw new BadInputException(Text.of("{} is a table, and cannot be typed on one line.", input.label()));
        }
        Input.Elements elements = (Input.Elements) input;
        return inputs.with(elements, elements.several() ? List.of(text.strip().split("\\s*,\\s*")) : List.of(text));
    }

    /**
     * A path as it is typed, or as Windows copies it, in quotation marks.
     *
     * @throws BadInputException if no file of this system can have that name
     */
    public static Path path(String text) {
        try {
            return Path.of(text.replaceFirst("^\"(.+)\"$", "$1"));
        } catch (InvalidPathException e) {
            throw new BadInputException(Text.of("'{}' is no file name on this system.", text));
        }
    }
}
