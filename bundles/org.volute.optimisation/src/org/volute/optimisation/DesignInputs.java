package org.volute.optimisation;

import java.util.List;
import java.util.stream.Stream;

import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.design.PipeSupply;
import org.volute.engine.design.PumpSupply;
import org.volute.engine.design.Supply;
import org.volute.engine.files.ProfileFile;
import org.volute.engine.inputs.DutyInputs;
import org.volute.units.Quantity;
import org.volute.units.Range;

/** What the search asks for itself. The supplies and the project's duty add theirs. */
final class DesignInputs {

    static final Input.Elements PIPES = new Input.Elements("pipes", "Pipes to size",
            "They all get one size. Left empty, the longest pipe.", Input.ElementKind.PIPE, true, false);
    static final Input.Switch KEEP_PIPES = new Input.Switch("keep-pipes", "Keep the pipes",
            "Leaves all pipes as they are drawn.");
    static final Input.Words SIZES = new Input.Words("sizes", "Only these sizes",
            "As the series names them, with commas between: 225, 250 mm or DN 200.");
    static final Input.Switch KEEP_PUMP = new Input.Switch("keep-pump", "Keep the pump",
            "Tries only the drawn pump, whose impeller may still be trimmed.");
    static final Input.Words ONLY_PUMP = new Input.Words("only-pump", "Only this pump",
            "The name of one pump of the catalogue.");
    static final Input.Amount DUTY_PUMPS = Input.Amount.optional("duty-pumps", "Duty pumps",
            "How many run side by side. Left empty, from one up to the most.", Quantity.COUNT, Range.between(1, 8));
    static final Input.Amount MOST_PUMPS = Input.Amount.optional("most-pumps", "Most duty pumps",
            "The most to try side by side.", Quantity.COUNT, Range.between(1, 8)).withPreset(4);
    static final Input.Words METHODS = new Input.Words("methods", "Only these controls",
            "The ids of the methods of control, with commas between them, such as on-off or speed. Left empty, all.");
    static final Input.Words ACCEPT = new Input.Words("accept", "Accept",
            "The ids of checks that a design need not meet, with commas between them. The word marginal accepts "
                    + "every marginal grade.");
    static final Input.Amount MOST_TRIALS = Input.Amount.optional("most-trials", "Most trials of a size",
            "While no design has passed, a pipe size is given up after so many have failed in it.", Quantity.COUNT,
            Range.between(1, 1_000_000)).withPreset(24);

    private static final List<Input> LOCKS = List.of(KEEP_PIPES, SIZES, KEEP_PUMP, ONLY_PUMP, DUTY_PUMPS, METHODS);

    private DesignInputs() {
    }

    static List<Input.Group> groups(List<Supply> supplies) {
        List<Input> pipes = inputsOf(supplies, PipeSupply.class);
        return List.of(
                new Input.Group("Duty", false, Stream.concat(Stream.of(Input.WANTED_FLOW, DutyInputs.HOURS,
                        DutyInputs.SHAPE, PIPES), pipes.stream()).toList()),
                new Input.Group("Prices", false, DutyInputs.PRICES.stream()
                        .filter(input -> !input.equals(DutyInputs.BASELINE) && !input.name().equals("co2")).toList()),
                new Input.Group("Locked choices", true, LOCKS),
                new Input.Group("Catalogue", true, inputsOf(supplies, PumpSupply.class)),
                Input.Group.folded("Search", MOST_PUMPS, ACCEPT, MOST_TRIALS),
                new Input.Group("Duty profile from a file", true,
                        Stream.concat(Stream.of(DutyInputs.PROFILE_FILE), ProfileFile.INPUTS.stream()).toList()));
    }

    private static List<Input> inputsOf(List<Supply> supplies, Class<? extends Supply> kind) {
        return supplies.stream().filter(kind::isInstance).limit(1).flatMap(each -> each.inputs().stream()).toList();
    }

    static boolean applies(Input input, Inputs given) {
        if (ProfileFile.INPUTS.contains(input)) {
            return given.has(DutyInputs.PROFILE_FILE);
        } else if (input.equals(PIPES) || input.equals(SIZES)) {
            return !given.isOn(KEEP_PIPES);
        } else if (input.equals(ONLY_PUMP)) {
            return !given.isOn(KEEP_PUMP);
        }
        return !input.equals(MOST_PUMPS) || !given.has(DUTY_PUMPS);
    }

    static boolean locksAny(Inputs given) {
        return LOCKS.stream().anyMatch(lock -> lock instanceof Input.Switch keep ? given.isOn(keep) : given.has(lock));
    }

    /** What stands between the commas. */
    static List<String> listed(Inputs inputs, Input.Words input) {
        return inputs.words(input).stream().flatMap(words -> Stream.of(words.split("[,;]"))).map(String::strip)
                .filter(word -> !word.isEmpty()).toList();
    }
}
