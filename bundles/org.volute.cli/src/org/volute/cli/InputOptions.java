package org.volute.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

import org.volute.engine.BadInputException;
import org.volute.engine.Engines;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.files.ReadingsFile;
import org.volute.engine.inputs.InputText;
import org.volute.engine.result.Finding;
import org.volute.units.Text;
import org.volute.units.UnitSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Engines' inputs as options of a command. */
final class InputOptions {

    private final List<Input> inputs;
    private final Map<Input, OptionSpec> options = new LinkedHashMap<>();
    private final ProjectFiles files;
    private final List<Finding> findings = new ArrayList<>();

    InputOptions(List<Input> inputs) {
        this(inputs, new Engines(List.of()));
    }

    /** With the engines that read a table of readings. */
    InputOptions(List<Input> inputs, Engines engines) {
        this.inputs = inputs.stream().distinct().toList();
        this.files = new ProjectFiles(engines);
    }

    /** Words for picocli, which takes descriptions for format strings. */
    static String literal(String words) {
        return words.replace("%", "%%");
    }

    /** Runs the reading of an option, and names the option if it is refused. */
    static <T> T reading(String option, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw new BadInputException(Text.of("{}: {}", option, e.text()));
        }
    }

    /** An input whose name the command has already shares that option. */
    void addTo(CommandSpec command) {
        for (Input input : inputs) {
            OptionSpec option = command.findOption("--" + input.name());
            if (option == null) {
                option = OptionSpec.builder("--" + input.name()).paramLabel(placeholder(input))
                        .type(input instanceof Input.Switch ? boolean.class : String.class)
                        .description(literal(input.help() + preset(input))).build();
                command.addOption(option);
            }
            options.put(input, option);
        }
    }

    /** The inputs, with those given on the command line in place of the stored ones. */
    Inputs over(Inputs stored) {
        Inputs result = stored;
        for (Input input : inputs) {
            Inputs sofar = result;
            result = text(input).map(text -> reading("--" + input.name(), () -> {
                if (text.isBlank()) {
                    throw new BadInputException(Text.of("The value is empty."));
                }
                if (input instanceof Input.Readings table) {
                    ReadingsFile read = files.readings(InputText.path(text), table);
                    findings.addAll(read.findings());
                    return sofar.with(table, read.rows());
                }
                return InputText.read(sofar, input, text, Optional.empty());
            })).orElse(result);
        }
        return result;
    }

    /** As {@link #over}, but refuses if a required input is still missing. */
    Inputs complete(Inputs stored) {
        Inputs result = over(stored);
        for (Input input : result.missing(inputs)) {
            throw new BadInputException(lacking(input));
        }
        return result;
    }

    static Text lacking(Input input) {
        return Text.of("--{} is missing. {}", input.name(), input.help());
    }

    /** What there is to say about the files that were read. */
    List<Finding> findings() {
        return findings;
    }

    /** What was typed for an input. */
    Optional<String> text(Input input) {
        return Optional.ofNullable(options.get(input)).flatMap(option -> option.originalStringValues().stream()
                .findFirst().map(text -> input instanceof Input.Switch ? String.valueOf(option.<Object>getValue())
                        : text));
    }

    private static String placeholder(Input input) {
        if (input instanceof Input.Amount amount) {
            return amount.quantity().name();
        } else if (input instanceof Input.Choice) {
            return "CHOICE";
        } else if (input instanceof Input.Location location) {
            return location.folder() ? "DIR" : "FILE";
        } else if (input instanceof Input.Readings) {
            return "FILE";
        }
        return input instanceof Input.Elements named ? named.kind() + (named.several() ? ",..." : "") : "TEXT";
    }

    private static String preset(Input input) {
        if (input instanceof Input.Choice choice) {
            return " One of: " + choice.options().stream().map(Input.Option::id).collect(Collectors.joining(", "))
                    + "; the first by default.";
        } else if (input instanceof Input.Readings table) {
            return " A CSV or Excel file. " + ReadingsFile.howToHead(table);
        }
        return input instanceof Input.Amount amount && amount.preset().isPresent() ? " By default "
                + UnitSystem.METRIC.formatExact(amount.quantity().of(amount.preset().getAsDouble())) + "." : "";
    }
}
