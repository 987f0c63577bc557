package org.volute.ui.survey;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Control;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.result.Finding;
import org.volute.engine.route.Survey;
import org.volute.model.Pipe;
import org.volute.model.meta.Mains;
import org.volute.ui.document.Document;
import org.volute.ui.extension.ProjectContext;
import org.volute.ui.field.InputFields;
import org.volute.ui.field.Section;
import org.volute.ui.form.FormView;
import org.volute.ui.look.FlatButton;
import org.volute.ui.look.HelpLine;
import org.volute.ui.look.Question;
import org.volute.ui.look.ToolWindow;
import org.volute.ui.look.Typing;
import org.volute.units.Quantity;
import org.volute.units.Range;
import org.volute.units.Text;
import org.volute.units.UnitSystem;

/** Gives a pipe the profile of a table, in one step that can be undone. It asks for what the table leaves open. */
public final class SurveyImport {

    private static final String TITLE = "Profile";
    private static final Input.Amount COVER = Input.Amount.required("cover", "Cover",
            "From the ground to the top of the pipe.", Quantity.LENGTH, Range.between(0, 1000));

    private final ProjectContext context;
    private final Document document;
    private final Control from;
    private final Pipe pipe;

    /** Questions and remarks appear in the window of {@code from}. */
    public SurveyImport(ProjectContext context, Control from, Pipe pipe) {
        this.context = context;
        this.document = context.document();
        this.from = from;
        this.pipe = pipe;
    }

    /** Whether the text is a whole table, which begins with words, and not some cells of one. */
    public static boolean hasHeadings(String text) {
        return text.strip().lines().count() > 2 && !SurveySources.isBare(text);
    }

    /** Takes a table with headings, or two bare columns as chainage and elevation in the project's unit. */
    public void paste(String text) {
        attempt(() -> lay(sources().pasted(text), sources().remarkOn(text)));
    }

    public void readFile() {
        attempt(() -> sources().fromFile(from.getShell()).ifPresent(survey -> lay(survey, Text.EMPTY)));
    }

    private void attempt(Runnable work) {
        Question.attempt(from.getShell(), TITLE, document.units(), work);
    }

    private SurveySources sources() {
        return new SurveySources(context.engines(), document.units());
    }

    private void lay(Survey survey, Text remark) {
        OptionalDouble cover = survey.needsCover() ? askCover() : OptionalDouble.empty();
        if (survey.needsCover() && cover.isEmpty()) {
            return;
        }
        Pipe trial = EcoreUtil.copy(pipe);
        List<Finding> findings = survey.lay(trial, cover);
        Optional<PipeRun> run = PipeRun.around(document.project(), pipe).filter(it -> it.suits(Mains.length(trial)));
        int answer = run.map(it -> askToJoin(it, Mains.length(trial))).orElse(1);
        if (answer > 1) {
            return;
        }
        Pipe laid = answer == 0 ? run.orElseThrow().first() : pipe;
        document.edit("new profile", () -> {
            if (answer == 0) {
                run.orElseThrow().join(document, Mains.start(trial), Mains.end(trial));
            }
            survey.lay(laid, cover);
        });
        document.select(List.of(laid));
        UnitSystem units = document.units();
        if (from.isDisposed()) {
            return;
        }
        HelpLine.show(from, Text.of("{} has {} points over {}.", laid.getName(), laid.getProfile().size(),
                Quantity.LENGTH.of(Mains.length(laid))).then(remark).in(units));
        if (!findings.isEmpty()) {
            Question.ask(from.getShell(), TITLE, findings.stream().map(finding -> finding.message().in(units))
                    .collect(Collectors.joining("\n")), "OK");
        }
    }

    private int askToJoin(PipeRun run, double length) {
        return Question.ask(from.getShell(), TITLE, Text.of("The profile is {} long. {} has {}, and the {} pipes from "
                + "{} to {} have {} together. Make them one pipe with this profile? Their fittings and air valves are "
                + "kept.", Quantity.LENGTH.of(length), pipe.getName(), Quantity.LENGTH.of(Mains.length(pipe)),
                run.pipes().size(), run.first().getSource().getName(), run.last().getTarget().getName(),
                Quantity.LENGTH.of(run.length())).in(document.units()),
                "Make one pipe", "Only " + pipe.getName(), "Cancel");
    }

    private OptionalDouble askCover() {
        ToolWindow window = ToolWindow.saying(from.getShell(), TITLE,
                "The table has only ground levels. How deep does the top of the pipe lie?");
        AtomicReference<Inputs> typed = new AtomicReference<>(Inputs.NONE);
        AtomicReference<Inputs> taken = new AtomicReference<>(Inputs.NONE);
        FormView form = FormView.across(window.body(), document::units, () -> List.of(Section.of("",
                new InputFields(typed.get(), document.units(), Optional.empty(), typed::updateAndGet)
                        .of(List.of(COVER)))));
        form.refresh(true);
        window.button(FlatButton.Weight.PRIMARY, "Lay the pipe", () -> {
            if (Typing.inFocus(form.getDisplay()).map(Typing::enter).orElse(true) && typed.get().has(COVER)) {
                taken.set(typed.get());
                window.shell().close();
            }
        });
        window.closeButton("Cancel");
        window.openAndWait(form);
        return taken.get().optionalAmount(COVER);
    }
}
