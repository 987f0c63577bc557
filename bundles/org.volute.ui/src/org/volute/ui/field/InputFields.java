package org.volute.ui.field;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.volute.engine.Configurable;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.inputs.InputText;
import org.volute.engine.station.Station;
import org.volute.units.Text;
import org.volute.units.UnitSystem;

/** The fields for an engine's inputs. */
public final class InputFields {

    private static final int FIRST = 3;
    private static final int ALL_UNFOLDED = 12;
    private static final String NOT_GIVEN = "not given";

    private final Inputs inputs;
    private final UnitSystem units;
    private final Optional<Station> station;
    private final Consumer<UnaryOperator<Inputs>> change;
    private final Consumer<Input.Readings> tables;
    private final Map<Input, List<Field>> standIns;

    /**
     * Fields that show these inputs.
     *
     * @param station where the names of elements come from, if it is known
     * @param change is handed each change, to apply it to the inputs as they are by then
     */
    public InputFields(Inputs inputs, UnitSystem units, Optional<Station> station,
            Consumer<UnaryOperator<Inputs>> change) {
        this(inputs, units, station, change, table -> { }, Map.of());
    }

    private InputFields(Inputs inputs, UnitSystem units, Optional<Station> station,
            Consumer<UnaryOperator<Inputs>> change, Consumer<Input.Readings> tables, Map<Input, List<Field>> standIns) {
        this.inputs = inputs;
        this.units = units;
        this.station = station;
        this.change = change;
        this.tables = tables;
        this.standIns = standIns;
    }

    /** These fields, with the way to open a table of readings. */
    public InputFields opening(Consumer<Input.Readings> window) {
        return new InputFields(inputs, units, station, change, window, standIns);
    }

    /** These fields, with others in the place of some inputs. */
    public InputFields replacing(Map<Input, List<Field>> others) {
        return new InputFields(inputs, units, station, change, tables, Map.copyOf(others));
    }

    /**
     * The inputs that apply, in the engine's own groups if it has any. A group that is folded opens where it holds a
     * value. An input that holds one always shows, so that it can be taken away.
     */
    public List<Section> sections(Configurable engine) {
        Predicate<Input> shown = input -> input.required() || inputs.has(input)
                || engine.applies(input, inputs) && hasElements(input);
        if (engine.groups().isEmpty()) {
            return sections(engine.inputs(), shown);
        }
        return engine.groups().stream().map(group -> new Section(group.title(),
                group.folded() && group.inputs().stream().noneMatch(input -> input.required() || inputs.has(input)),
                of(group.inputs().stream().filter(shown).toList()), List.of())).toList();
    }

    /** False for a choice among elements of a kind of which the station has none. */
    private boolean hasElements(Input input) {
        return !(input instanceof Input.Elements elements)
                || station.map(known -> !elements.kind().namesIn(known).isEmpty()).orElse(true);
    }

    /** The required inputs and the first few, and the others folded away if there are many. */
    private List<Section> sections(List<Input> declared, Predicate<Input> shown) {
        Map<Boolean, List<Input>> main = declared.stream().filter(shown).collect(Collectors.partitioningBy(
                input -> declared.size() <= ALL_UNFOLDED || input.required() || declared.indexOf(input) < FIRST));
        Section more = Section.of("More", of(main.get(false)));
        return List.of(Section.of("", of(main.get(true))),
                main.get(false).stream().anyMatch(inputs::has) ? more : more.asFolded());
    }

    public List<Field> of(List<? extends Input> declared) {
        return declared.stream().flatMap(input -> standIns.containsKey(input) ? standIns.get(input).stream()
                : Stream.of(of(input))).toList();
    }

    /**
     * Words as a choice among those that a file offers.
     *
     * @param unsaid what to call the option of giving none
     */
    public Field among(Input.Words input, List<String> offered, String unsaid) {
        Optional<String> given = inputs.words(input);
        return Field.choice(input.label(), input.help(), Stream.of(List.of(""), offered, given.stream().toList())
                .flatMap(List::stream).distinct().toList(), name -> name.isEmpty() ? unsaid : name,
                given.orElse(unsaid),
                name -> change.accept(now -> name.isEmpty() ? now.without(input) : now.with(input, name)));
    }

    /** An engine's message, which names inputs as the command line does, with the labels of their fields. */
    public static Text inFormsWords(Text message, List<Input> declared, UnitSystem units) {
        String words = message.in(units);
        for (Input input : declared) {
            String option = "--" + Pattern.quote(input.name());
            if (input instanceof Input.Choice choice) {
                Map<String, String> labels = choice.options().stream()
                        .collect(Collectors.toMap(Input.Option::id, each -> "‘" + each.label() + "’"));
                String id = labels.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|", "(", ")"));
                words = Pattern.compile("give (" + option + ") " + id + "(?: or " + id + ")?(?![\\w/])").matcher(words)
                        .replaceAll(found -> Matcher.quoteReplacement("set " + found.group(1) + " to "
                                + Stream.of(found.group(2), found.group(3)).filter(Objects::nonNull).map(labels::get)
                                        .collect(Collectors.joining(" or "))));
            }
            words = words.replaceAll(option + "(?![\\w-])", Matcher.quoteReplacement("‘" + input.label() + "’"));
        }
        return words.equals(message.in(units)) ? message : Text.plain(words);
    }

    private Field of(Input input) {
        Consumer<String> read = typed -> change.accept(now -> InputText.read(now, input, typed, Optional.of(units)));
        if (input instanceof Input.Amount amount) {
            DoubleFunction<String> number = si -> Field.number(amount.quantity().of(si), units);
            OptionalDouble value = inputs.optionalAmount(amount);
            return Field.of(input.label(), input.help(), new Editor.Figure(units.unit(amount.quantity()).symbol(),
                    input.required() ? "needed" : "optional"),
                    value.isPresent() ? number.apply(value.getAsDouble()) : "", read);
        } else if (input instanceof Input.Choice choice) {
            return Field.choice(input.label(), input.help(), choice.options(), Input.Option::label,
                    choice.options().stream().filter(option -> option.id().equals(inputs.choice(choice)))
                            .findFirst().orElseThrow().label(), option -> read.accept(option.id()));
        } else if (input instanceof Input.Switch toggle) {
            return Field.toggle(input.label(), input.help(), inputs.isOn(toggle) ? Field.YES : Field.NO,
                    on -> read.accept(on.toString()));
        } else if (input instanceof Input.Words words) {
            return Field.of(input.label(), input.help(), new Editor.Words("", false), inputs.words(words).orElse(""),
                    read);
        }
        if (input instanceof Input.Location location) {
            return Field.of(input.label(), input.help(), new Editor.Place(location.folder()),
                    inputs.location(location).map(Path::toString).orElse(Field.NONE), read);
        }
        if (input instanceof Input.Readings table) {
            int rows = inputs.rowsSoFar(table).size();
            return Field.opening(input.label(), input.help(), rows == 0 ? Field.NONE
                    : Text.plural(rows, "1 row", "{#} rows").in(units), () -> tables.accept(table));
        }
        return elements((Input.Elements) input, read);
    }

    private Field elements(Input.Elements input, Consumer<String> read) {
        List<String> chosen = inputs.elements(input);
        List<String> names = station.map(input.kind()::namesIn).orElse(List.of());
        String text = String.join(", ", chosen);
        if (names.isEmpty() || names.size() > Field.LONGEST_MENU) {
            return Field.of(input.label(), input.help(), new Editor.Words(input.several() ? "names" : "name", false),
                    text, read);
        } else if (input.several()) {
            return Field.of(input.label(), input.help(), new Editor.SomeOf(names, chosen,
                    picked -> change.accept(now -> now.with(input, picked))), text.isEmpty() ? NOT_GIVEN : text, read);
        }
        return Field.choice(input.label(), input.help(), Stream.concat(Stream.of(""), names.stream()).toList(),
                name -> name.isEmpty() ? NOT_GIVEN : name, text.isEmpty() ? NOT_GIVEN : text, read);
    }
}
