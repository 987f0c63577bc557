package org.volute.selection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.Engines;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Progress;
import org.volute.engine.translation.Refitting;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpConstruction;
import org.volute.model.SewageCriteria;
import org.volute.model.UnitChoice;
import org.volute.selection.catalogue.Catalogue;
import org.volute.selection.catalogue.CatalogueFolder;
import org.volute.selection.catalogue.GenericCatalogue;
import org.volute.selection.catalogue.PumpKind;
import org.volute.selection.plant.SelectionCriteria;
import org.volute.selection.search.Arrangement;
import org.volute.selection.search.Sizing;
import org.volute.units.Quantity;
import org.volute.units.Range;
import org.volute.units.Text;

/** What the selection asks for, and the catalogue and rules that follow from the answers. */
record SelectionInputs(Inputs given) {

    static final Input.Amount HEAD = Input.Amount.optional("head", "Head",
            "At the wanted flow. Left empty, pumps are chosen against the drawn system in all its cases.",
            Quantity.HEAD, new Range(0, false, 20_000));
    static final Input.Location CATALOGUE = new Input.Location("catalogue", "Catalogue",
            "A folder of curve files, with its subfolders. Left empty, the pumps that you have kept and the generic "
                    + "ones.", true);
    static final Input.Amount NPSH = Input.Amount.optional("npsh-available", "NPSH available",
            "At the duty point, where a head is given.", Quantity.HEAD, Range.POSITIVE);
    static final Input.Switch THIS_CASE = new Input.Switch("this-case", "Size for this case",
            "Size for the present case as it is drawn, and not for the state that needs most head. The other states "
                    + "are still checked.");

    private static final Input.Choice ADJUST = new Input.Choice("adjust", "Fit by",
            "How a pump may be brought to the duty.", List.of(new Input.Option("any", "Trim or speed"),
                    new Input.Option("trim", "Trim"), new Input.Option("speed", "Speed"),
                    new Input.Option("none", "Neither")));
    private static final Input.Amount PARALLEL = Input.Amount.optional("most-parallel", "Most in parallel",
            "The most pumps to try in parallel. What is drawn is always tried.", Quantity.COUNT, Range.between(1, 12))
            .withPreset(4);
    private static final Input.Amount SERIES = Input.Amount.optional("most-series", "Most in series",
            "The most pumps to try in series.", Quantity.COUNT, Range.between(1, 6)).withPreset(3);
    private static final Input.Amount SHOWN = Input.Amount.optional("candidates", "Candidates",
            "How many of the best to show.", Quantity.COUNT, Range.between(1, 50)).withPreset(5);
    private static final Input.Choice MAINS = new Input.Choice("mains", "Mains",
            "For the speeds of generic pumps. It is 60 Hz for a project in US units, and else 50 Hz.",
            List.of(new Input.Option("auto", "By the project's units"), new Input.Option("50Hz", "50 Hz"),
                    new Input.Option("60Hz", "60 Hz")));
    private static final Input.Amount PASSAGE = Input.Amount.optional("free-passage", "Least free passage",
            "The sphere that a sewage pump has to pass. Left empty, that of the project's sewage criteria.",
            Quantity.DIAMETER, Range.POSITIVE);
    private static final Input.Choice KIND = new Input.Choice("kind", "Kind of pump",
            "Of the generic pumps. Any means borehole pumps where the drawn pump is one, and else all the others.",
            Stream.concat(Stream.of(new Input.Option("any", "Any")),
                    Stream.of(PumpKind.values()).map(kind -> new Input.Option(kind.id(), kind.label()))).toList());
    private static final Input.Amount CASING = Input.Amount.optional("casing", "Borehole casing",
            "Its inner diameter. The generic pumps are then the borehole pumps that go into it, one at a time.",
            Quantity.DIAMETER, Range.POSITIVE);
    private static final Input.Switch WITH_GENERIC = new Input.Switch("with-generic", "Generic pumps too",
            "Set the generic pumps beside those of the catalogue.");
    private static final Input.Elements PUMPS = new Input.Elements("pumps", "Pumps",
            "The pumps to replace, where the installation has several groups.", Input.ElementKind.PUMP, true, false);
    /** They have the names of the curve readers' own inputs, and are handed on to these. */
    private static final List<Input.Words> HINTS = List.of(hint("flow-unit", "Flow unit", "m3/h"),
            hint("head-unit", "Head unit", "m"), hint("power-unit", "Power unit", "kW"),
            hint("efficiency-unit", "Efficiency unit", "%"), hint("npsh-unit", "NPSH unit", "m"),
            hint("diameter-unit", "Diameter unit", "mm"), hint("columns", "Columns", "flow,head"),
            hint("decimal", "Decimal mark", "comma"), hint("angle-of", "Angles are of", "blades"),
            hint("speed-unit", "Speed unit", "rpm"), hint("sheet", "Sheet", "Heads"),
            hint("encoding", "Encoding", "windows-1251"));

    static final List<Input> ALL = Stream.<Input>concat(Stream.of(Input.WANTED_FLOW, HEAD, CATALOGUE, NPSH, ADJUST,
            KIND, CASING, PASSAGE, PARALLEL, SERIES, SHOWN, MAINS, WITH_GENERIC, THIS_CASE, PUMPS), HINTS.stream())
            .toList();

    /** Whether the input has any effect, given the others. */
    boolean applies(Input input) {
        if (input.equals(WITH_GENERIC) || HINTS.stream().anyMatch(input::equals)) {
            return given.has(CATALOGUE);
        } else if (input.equals(NPSH)) {
            return given.has(HEAD);
        }
        if (input.equals(CASING)) {
            return usesGeneric() && kind().equals(Optional.of(PumpKind.BOREHOLE));
        }
        return !input.equals(MAINS) && !input.equals(KIND) || usesGeneric();
    }

    private Optional<PumpKind> kind() {
        return Stream.of(PumpKind.values()).filter(kind -> kind.id().equals(given.choice(KIND))).findAny();
    }

    private Catalogue generic(GenericCatalogue generic, Project project, boolean sewage) {
        if (given.has(CASING)) {
            if (kind().filter(kind -> kind != PumpKind.BOREHOLE).isPresent()) {
                throw new BadInputException(Text.of("A casing (--casing) goes with borehole pumps. Leave it empty, "
                        + "or choose that kind."));
            }
            return generic.borehole(given.amount(CASING));
        }
        boolean borehole = new Refitting(project).pumps().stream().filter(Pump::isRunning)
                .filter(pump -> given.elements(PUMPS).isEmpty() || given.elements(PUMPS).contains(pump.getName()))
                .map(Pump::getConstruction).distinct().toList().equals(List.of(PumpConstruction.BOREHOLE));
        return kind().or(() -> Optional.of(PumpKind.BOREHOLE).filter(kind -> borehole)).map(generic::catalogue)
                .orElseGet(sewage ? generic::nonClog : generic::catalogue);
    }

    private static Input.Words hint(String name, String label, String example) {
        return new Input.Words(name, label,
                "For curve files that leave it unclear, such as " + example + ". It holds for every file read.");
    }

    SelectionCriteria wishes() {
        return new SelectionCriteria(given.amount(Input.WANTED_FLOW), given.elements(PUMPS),
                given.has(CASING) ? List.of(Arrangement.SINGLE)
                        : Arrangement.upTo((int) given.amount(PARALLEL), (int) given.amount(SERIES)));
    }

    int shown() {
        return (int) given.amount(SHOWN);
    }

    Sizing sizing(Project project) {
        String adjust = given.choice(ADJUST);
        return new Sizing(Set.of("any", "trim").contains(adjust), Set.of("any", "speed").contains(adjust),
                project.getOptions().isViscosityCorrection());
    }

    boolean usesGeneric() {
        return given.location(CATALOGUE).isEmpty() || given.isOn(WITH_GENERIC);
    }

    Catalogue catalogue(Project project, Engines engines, Progress progress) {
        boolean sixty = given.choice(MAINS).equals("auto") ? project.getUnits() == UnitChoice.US
                : given.choice(MAINS).equals("60Hz");
        GenericCatalogue generic = sixty ? GenericCatalogue.SIXTY_HERTZ : GenericCatalogue.FIFTY_HERTZ;
        Map<String, String> hints = HINTS.stream().filter(given::has)
                .collect(Collectors.toMap(Input::name, hint -> given.words(hint).orElseThrow()));
        boolean sewage = project.getSewage() != null || given.has(PASSAGE);
        Supplier<Catalogue> made = () -> generic(generic, project, sewage);
        Catalogue all = given.location(CATALOGUE)
                .map(folder -> new CatalogueFolder(engines, hints).read(folder, progress))
                .map(own -> usesGeneric() ? own.and(made.get()) : own)
                .orElseGet(() -> new CatalogueFolder(engines, hints).kept(progress)
                        .map(kept -> kept.and(made.get())).orElseGet(made));
        return sewage ? all.passing(given.optionalAmount(PASSAGE).orElse(Optional
                .ofNullable(project.getSewageCriteria()).map(SewageCriteria::getLeastPassage).orElse(0.0))) : all;
    }
}
