package org.volute.ui.pump;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.widgets.Shell;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Refusal;
import org.volute.engine.files.CurveReader;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Severity;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Media;
import org.volute.ui.document.Document;
import org.volute.ui.extension.ProjectContext;
import org.volute.ui.field.AttributeFields;
import org.volute.ui.field.CurveChoice;
import org.volute.ui.field.CurveTarget;
import org.volute.ui.field.Editor;
import org.volute.ui.field.Field;
import org.volute.ui.field.InputFields;
import org.volute.ui.field.Section;
import org.volute.ui.live.Answer;
import org.volute.ui.look.FlatButton;
import org.volute.ui.look.HelpLine;
import org.volute.ui.look.ToolWindow;
import org.volute.ui.pane.FormAndResult;
import org.volute.units.Text;

/**
 * A window that makes curves from some inputs, shows them, and only then gives them to pumps. Importing and
 * generating both work so.
 */
final class CurveOffer {

    private static final List<EAttribute> DESCRIBING = List.of(VolutePackage.Literals.PUMP_TYPE__SPEED,
            VolutePackage.Literals.PUMP_TYPE__DIAMETER);

    private final Document document;
    private final List<Input> declared;
    private final Function<Inputs, CurveReader.Curves> source;
    private final ToolWindow window;
    private final FormAndResult body;
    private final Optional<TablePreview> rawTable;
    /** What the user has typed over the curves' own speed and diameter. It outlasts reading them again. */
    private final Map<EAttribute, Object> typedOver = new HashMap<>();
    private boolean usable;
    private Inputs inputs;
    private CurveTarget target;
    private CurveReader.Curves offered = new CurveReader.Curves(List.of(), List.of());
    private int chosen;

    /** The source throws a {@link Refusal} where the inputs do not suffice; the raw table is shown then. */
    CurveOffer(ProjectContext context, Shell parent, String title, List<Input> declared,
            Function<Inputs, CurveReader.Curves> source, Optional<TablePreview> rawTable) {
        this.document = context.document();
        this.declared = declared;
        this.source = source;
        this.rawTable = rawTable;
        window = ToolWindow.asking(parent, title);
        body = FormAndResult.in(window.body(), document::units, this::sections);
        window.button(FlatButton.Weight.PRIMARY, "Use these curves", this::use);
        window.closeButton("Cancel");
    }

    void open(Inputs first, List<Pump> pumps) {
        open(first, new CurveTarget.Pumps(pumps));
    }

    void open(Inputs first, CurveTarget taker) {
        target = taker;
        inputs = first;
        change(UnaryOperator.identity());
        body.form().refresh(true);
        window.open(60, 38);
    }

    private List<Section> sections() {
        List<Field> fields = new ArrayList<>();
        List<PumpType> types = offered.types();
        if (types.size() > 1) {
            IntFunction<String> name = index -> (index + 1) + ". " + types.get(index).getName();
            fields.add(Field.choice("Curves", "There are several to choose from.",
                    IntStream.range(0, types.size()).boxed().toList(), name::apply, name.apply(chosen), index -> {
                        chosen = index;
                        typedOver.clear();
                        preview();
                    }));
        }
        List<Pump> all = CurveChoice.pumps(document.project());
        List<String> names = target.pumps().stream().map(Pump::getName).toList();
        if (!all.isEmpty() && target instanceof CurveTarget.Pumps) {
            fields.add(Field.of(Media.isGas(document.project()) ? "For the fans" : "For the pumps",
                    "They get these curves.", new Editor.SomeOf(
                    all.stream().map(Pump::getName).filter(Objects::nonNull).toList(), names,
                    picked -> target = new CurveTarget.Pumps(
                            all.stream().filter(pump -> picked.contains(pump.getName())).toList())),
                    names.isEmpty() ? Field.NONE : String.join(", ", names), typed -> { }));
        }
        InputFields asked = new InputFields(inputs, document.units(), Optional.empty(), this::change);
        if (declared.stream().anyMatch(Input::required)) {
            fields.addAll(0, asked.of(declared));
            return List.of(Section.of("", fields));
        }
        types.stream().skip(chosen).limit(1).forEach(type -> DESCRIBING.forEach(
                attribute -> fields.add(described(type, attribute))));
        rawTable.map(TablePreview::sheets).filter(sheets -> sheets.size() > 1 && declared.contains(CurveReader.SHEET))
                .ifPresent(sheets -> fields.add(0, asked.among(CurveReader.SHEET, sheets, "All sheets")));
        Section unsaid = Section.of("What the table does not say",
                asked.of(declared.stream().filter(input -> !input.equals(CurveReader.SHEET)).toList()));
        return List.of(Section.of("", fields), types.isEmpty() ? unsaid : unsaid.asFolded());
    }

    /** The curves are not part of the project yet, so typing here leaves nothing to undo. */
    private Field described(PumpType type, EAttribute attribute) {
        Field field = new AttributeFields(document, Optional.empty()).of(List.of(type), attribute);
        return field.accepting(typed -> {
            field.accept(typed);
            typedOver.put(attribute, type.eGet(attribute));
            preview();
        });
    }

    private Text forForm(Text message) {
        return InputFields.inFormsWords(message, declared, document.units());
    }

    private void change(UnaryOperator<Inputs> change) {
        inputs = change.apply(inputs);
        offered = new CurveReader.Curves(List.of(), List.of());
        try {
            offered = source.apply(inputs);
            chosen = Math.min(chosen, offered.types().size() - 1);
            preview();
        } catch (Refusal refusal) {
            Result.Builder reasons = Result.builder("");
            refusal.findings().forEach(finding -> reasons.paragraph(forForm(finding.message())));
            rawTable.flatMap(table -> table.firstRows(inputs.words(CurveReader.SHEET))).ifPresent(reasons::add);
            body.view().show(reasons.build(), document.units());
            usable = false;
        }
    }

    /** What the reader has to say comes first: it may be that a column is not what its heading claims. */
    private void preview() {
        typedOver.forEach(offered.types().get(chosen)::eSet);
        Answer chart = CurvePreview.of(offered.types().get(chosen), document.project().getOptions());
        Result.Builder result = Result.builder("");
        offered.findings().stream().filter(finding -> finding.severity() != Severity.INFO)
                .forEach(finding -> result.paragraph(Text.of("Check: {}", forForm(finding.message()))));
        offered.findings().stream().filter(finding -> finding.severity() == Severity.INFO).forEach(finding ->
                result.finding(Finding.info(finding.code(), finding.subject(), forForm(finding.message()))));
        body.view().show(result.include(chart.result()).build(), document.units());
        usable = !chart.refused();
    }

    private void use() {
        if (!usable || body.form().hasRefusal()) {
            HelpLine.show(window.shell(), "There are no curves to use yet.");
        } else {
            target.give(document, offered.types().get(chosen));
            window.shell().close();
        }
    }
}
