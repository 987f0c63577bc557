package org.volute.ui.live;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

import org.volute.engine.Configurable;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Refusal;
import org.volute.engine.result.Result;
import org.volute.units.Text;

/**
 * What an engine last said.
 *
 * @param result for a refusal, its reasons as findings
 * @param stale whether the question has changed since
 */
public record Answer(Result result, boolean refused, boolean stale) {

    /** Before the first answer. */
    public static final Answer NONE = new Answer(Result.builder("").paragraph(Text.of("Computing…")).build(), false,
            true);

    /** In place of figures while the installation itself has none. */
    public static final Answer UNSOLVED = advice("No figures yet. The findings say why.");

    /** The engine's result, or its reasons to give none. */
    public static Answer of(Supplier<Result> engine) {
        try {
            return new Answer(engine.get(), false, false);
        } catch (Refusal refusal) {
            return of(refusal);
        }
    }

    public static Answer of(Refusal refusal) {
        return new Answer(Result.builder("").findings(refusal.findings()).build(), true, false);
    }

    /** No figures, but a sentence on what to do. */
    public static Answer advice(String words) {
        return new Answer(Result.builder("").paragraph(Text.plain(words)).build(), true, false);
    }

    /** Asks for the inputs that are required and not given, if there are any. */
    public static Optional<Answer> lacking(Configurable engine, Inputs inputs) {
        return Optional.of(inputs.missing(engine.inputs())).filter(missing -> !missing.isEmpty())
                .map(missing -> lacking(engine.description(), missing));
    }

    /** Asks for these inputs, after a sentence on what they are for. */
    public static Answer lacking(String purpose, List<Input> missing) {
        return advice(purpose + "\nStill to give: "
                + missing.stream().map(Input::label).collect(Collectors.joining(", ")) + ".");
    }

    public Answer outdated() {
        return new Answer(result, refused, true);
    }
}
