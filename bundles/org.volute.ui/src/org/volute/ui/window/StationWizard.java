package org.volute.ui.window;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.volute.drawing.Diagram;
import org.volute.engine.Engines;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Refusal;
import org.volute.engine.envelope.CheckList;
import org.volute.engine.envelope.Grade;
import org.volute.engine.envelope.Solved;
import org.volute.engine.result.Result;
import org.volute.engine.result.Verdict;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Projects;
import org.volute.templates.DrawnStation;
import org.volute.templates.Request;
import org.volute.templates.Template;
import org.volute.ui.field.Field;
import org.volute.ui.field.Section;
import org.volute.ui.files.UnitPreference;
import org.volute.ui.live.Answer;
import org.volute.ui.live.BackgroundWork;
import org.volute.ui.look.Card;
import org.volute.ui.look.FlatButton;
import org.volute.ui.look.HelpLine;
import org.volute.ui.look.Lifetime;
import org.volute.ui.look.Look;
import org.volute.ui.look.Thumbnail;
import org.volute.ui.look.ToolWindow;
import org.volute.ui.pane.FormAndResult;
import org.volute.ui.pane.ReadingsWindow;
import org.volute.units.Text;

/** Makes a station from a template and a few figures, and shows what comes out while they are typed. */
final class StationWizard {

    /** The station and its drawing, unless the figures make none, and the main results or the reason. */
    private record Preview(Optional<Project> project, Optional<ImageData> drawing, Answer answer) {

        static Preview without(Answer reason) {
            return new Preview(Optional.empty(), Optional.empty(), reason);
        }
    }

    private static final double PIXELS_PER_POINT = 2;

    private final Engines engines;
    private final BiPredicate<Project, UnitPreference> taker;
    private final ToolWindow window;
    private final TemplateForm form;
    private final FormAndResult body;
    private final Thumbnail drawing;
    private final BackgroundWork background;
    private final Map<Template, Card> cards = new LinkedHashMap<>();
    private final Map<Template, Inputs> inputs = new HashMap<>();
    private Template template;
    private UnitPreference units;
    private Preview preview = Preview.without(Answer.NONE);
    /** Whether the station is to be created as soon as it is sized. */
    private boolean wanted;

    private StationWizard(Shell parent, Template first, Engines engines, UnitPreference units,
            BiPredicate<Project, UnitPreference> taker) {
        this.engines = engines;
        this.taker = taker;
        this.template = first;
        this.units = units;
        window = ToolWindow.asking(parent, "New station");
        Composite row = Look.strip(window.body(), Template.ALL.size());
        ((GridLayout) row.getLayout()).makeColumnsEqualWidth = true;
        ((GridLayout) row.getLayout()).marginHeight = 8;
        Template.ALL.forEach(each -> cards.put(each, new Card(row, each.title(), "", true, () -> choose(each))));
        Look.rule(window.body());
        form = new TemplateForm(window.shell(), engines,
                new ReadingsWindow.Source(this::given, this::change, () -> this.units.units()));
        body = FormAndResult.in(window.body(), () -> this.units.units(), this::sections);
        drawing = new Thumbnail(body.right(), 13);
        drawing.moveAbove(null);
        background = new BackgroundWork("Previewing a station", Lifetime.executor(window.shell()));
    }

    /** Opens the wizard; {@code taker} gets the station, and says whether it took it. */
    static void open(Shell parent, Template first, Engines engines, UnitPreference units,
            BiPredicate<Project, UnitPreference> taker) {
        StationWizard wizard = new StationWizard(parent, first, engines, units, taker);
        wizard.window.button(FlatButton.Weight.PRIMARY, "Create the station", wizard::create);
        wizard.window.closeButton("Cancel");
        wizard.choose(first);
        wizard.window.open(70, 44);
        wizard.body.form().setFocus();
    }

    private List<Section> sections() {
        Field unitField = Field.choice("Units", "How figures are shown. A value can be typed in any unit.",
                UnitPreference.ALL, UnitPreference::title, units.title(), chosen -> {
                    units = chosen;
                    change(UnaryOperator.identity());
                });
        return Stream.concat(Stream.of(Section.of("", List.of(unitField))), form.sections(template).stream()).toList();
    }

    private Inputs given() {
        return inputs.getOrDefault(template, Inputs.NONE);
    }

    private void choose(Template chosen) {
        form.closeTable();
        template = chosen;
        cards.forEach((each, card) -> card.setChosen(each == chosen));
        body.form().refresh(true);
        change(UnaryOperator.identity());
    }

    private void change(UnaryOperator<Inputs> change) {
        inputs.put(template, change.apply(given()));
        wanted = false;
        body.form().deferredRefresh();
        List<Input> missing = given().missing(template.inputs(given()));
        if (!missing.isEmpty()) {
            background.cancel();
            show(Preview.without(Answer.lacking(template.description(), missing)));
            return;
        }
        body.view().show(preview.project().isPresent() ? preview.answer().outdated()
                : Answer.advice("Sizing the station…"), units.units());
        size(template, given());
    }

    private void size(Template building, Inputs figures) {
        Project empty = Projects.empty();
        units.applyTo(empty);
        Executor ui = Lifetime.executor(window.shell());
        Consumer<DrawnStation> soFar = station -> {
            Preview early = previewOf(station, Text.of("Surge is still being simulated…"));
            ui.execute(() -> {
                if (background.isBusy() && template == building && given() == figures) {
                    show(early);
                }
            });
        };
        background.start(progress -> preview(building, new Request(empty, figures, engines, progress, soFar)), done -> {
            show(done);
            if (wanted) {
                create();
            }
        });
    }

    private void show(Preview latest) {
        preview = latest;
        latest.drawing().ifPresentOrElse(pixels -> drawing.show(pixels, PIXELS_PER_POINT), drawing::clear);
        body.view().show(latest.answer(), units.units());
    }

    private void create() {
        wanted = background.isBusy() && !body.form().hasRefusal();
        if (wanted) {
            HelpLine.show(window.shell(), "The station opens as soon as it is sized.");
        } else if (preview.project().isEmpty()) {
            HelpLine.show(window.shell(), "These figures make no station yet. The reason stands beside them.");
        } else if (!body.form().hasRefusal() && taker.test(preview.project().orElseThrow(), units)) {
            window.shell().close();
        }
    }

    private Preview preview(Template building, Request request) {
        try {
            return previewOf(building.build(request), Text.EMPTY);
        } catch (Refusal refusal) {
            return Preview.without(Answer.of(refusal));
        }
    }

    /** What was chosen, how the checks stand, and the pumps' operating point. */
    private Preview previewOf(DrawnStation station, Text stillToCome) {
        Project project = station.project();
        Solved solved = Solved.of(new ProjectSnapshot(project).station(Cases.BASE), engines);
        byte[] png = Diagram.of(project, Cases.BASE, Optional.of(solved.state()), Projects.units(project))
                .png(PIXELS_PER_POINT);
        Result.Builder summary = Result.builder("");
        station.choices().forEach(summary::paragraph);
        CheckList checks = station.checks();
        summary.paragraph(stillToCome.isEmpty() ? tally(checks) : stillToCome);
        checks.grades().stream().map(Grade::withState).filter(verdict -> verdict.level() != Verdict.Level.MET)
                .forEach(summary::add);
        solved.result().tables().stream().limit(1).forEach(summary::add);
        return new Preview(Optional.of(project), Optional.of(new ImageData(new ByteArrayInputStream(png))),
                Answer.of(summary::build));
    }

    private static Text tally(CheckList checks) {
        long failed = checks.count(Verdict.Level.FAILED);
        return (failed == 0 ? Text.of("No check fails.") : Text.plural(failed, "One check fails.", "{#} checks fail."))
                .then(checks.pending().isEmpty() ? Text.EMPTY
                        : Text.of("The slow checks, such as surge, follow once the station is created."));
    }
}
