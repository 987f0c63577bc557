package org.volute.design;

import java.util.Arrays;
import java.util.Locale;

import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.physics.library.PipeSeries;

/** The input that picks a range of standard pipe. */
final class SeriesChoice {

    static final Input.Choice INPUT = new Input.Choice("series", "Pipe series", "The range of standard sizes.",
            Arrays.stream(PipeSeries.values()).map(series -> new Input.Option(id(series), series.title())).toList());

    private SeriesChoice() {
    }

    static PipeSeries in(Inputs inputs) {
        return withId(inputs.choice(INPUT));
    }

    static PipeSeries withId(String id) {
        return Arrays.stream(PipeSeries.values()).filter(series -> id(series).equals(id)).findAny().orElseThrow();
    }

    private static String id(PipeSeries series) {
        return series.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
