package org.volute.ui.pane;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Snapshot;
import org.volute.engine.Study;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.study.BidStudy;
import org.volute.engine.study.PricedStudy;
import org.volute.engine.study.ScheduleStudy;
import org.volute.engine.study.SetUpStudy;
import org.volute.model.VolutePackage;
import org.volute.ui.document.Document;
import org.volute.ui.extension.ProjectContext;
import org.volute.ui.field.InputFields;
import org.volute.ui.field.ObjectFields;
import org.volute.ui.field.Section;
import org.volute.ui.field.SelectionForm;
import org.volute.ui.live.Answer;
import org.volute.ui.live.BackgroundWork;
import org.volute.ui.log.LogWindow;
import org.volute.ui.look.FlatButton;
import org.volute.ui.look.HelpLine;
import org.volute.ui.look.Lifetime;
import org.volute.ui.look.Look;
import org.volute.ui.look.ProgressIndicator;
import org.volute.ui.look.ToolWindow;
import org.volute.ui.result.ResultView;

/**
 * A study's inputs beside its result. It runs when it is opened and after every change, unless the user has cancelled
 * it: then it waits for Run. The project keeps its inputs.
 */
public final class StudyWindow {

    private final ProjectContext context;
    private final Document document;
    private final Study study;
    private final ToolWindow window;
    private final ResultView view;
    private final BackgroundWork background;
    private final Label state;
    private final ProgressIndicator indicator;
    private final FlatButton cancel;
    private Answer answer = Answer.NONE;
    private int revision;
    private boolean cancelled;

    private StudyWindow(ProjectContext context, Study study, ObjectFields.Windows windows) {
        this.context = context;
        this.document = context.document();
        this.study = study;
        window = context.window(study.title());
        SashForm split = Look.filling(Look.split(window.body(), SWT.HORIZONTAL));
        Composite left = Look.panel(split, 1);
        Composite right = Look.panel(split, 1);
        split.setWeights(study instanceof ScheduleStudy ? new int[] {36, 64} : new int[] {30, 70});
        if (study instanceof ScheduleStudy) {
            SchedulePages.create(left, context, study, windows);
        } else if (study instanceof BidStudy) {
            LiveForm.in(left, document, new BidForm(context, window.shell(), study, windows)::sections);
        } else if (study.inputs().isEmpty()) {
            split.setMaximizedControl(right);
        } else {
            LiveForm.in(left, document, () -> sections(windows));
        }
        view = Look.filling(context.resultView(right));
        // Offers are compared in their tables, so those are not folded away.
        view.setOrder(study instanceof BidStudy ? ResultView.Order.WARNINGS_FIRST : ResultView.Order.ANSWER_FIRST);
        background = new BackgroundWork(study.title(), Lifetime.executor(window.shell()));
        Composite strip = Look.strip(right, 3);
        strip.moveAbove(null);
        state = Look.across(Look.label(strip, "", Look.plain(), Look.MUTED));
        indicator = new ProgressIndicator(strip);
        // Cancel stands far from Run, so that a second click on Run never stops the study.
        cancel = new FlatButton(strip, FlatButton.Weight.LINK, "Cancel", this::cancel);
        if (study instanceof PricedStudy) {
            window.button(FlatButton.Weight.OUTLINED, "Price list…", () -> windows.list(
                    document.project().getEconomics(), VolutePackage.Literals.ECONOMICS__PRICE_LIST));
        }
        window.button(FlatButton.Weight.PRIMARY, "Run", () -> {
            if (!background.isBusy()) {
                run();
            }
        });
        window.closeButton("Close");
    }

    /** Opens the window, and runs the study if it has all its inputs. */
    public static Shell open(ProjectContext context, Study study, ObjectFields.Windows windows) {
        StudyWindow opened = new StudyWindow(context, study, windows);
        Shell shell = opened.window.shell();
        Lifetime.listen(shell, context.document(), event -> opened.follow());
        Lifetime.end(shell, opened.background::cancel);
        opened.window.open(76, study instanceof ScheduleStudy ? 46 : 44);
        HelpLine.show(shell, study.description());
        opened.run();
        return shell;
    }

    /** The study's inputs, and then what the project itself holds for it. */
    private List<Section> sections(ObjectFields.Windows windows) {
        List<Section> sections = new ArrayList<>(context.inputs(study).fields()
                .replacing(LogWindow.fields(context, window.shell(), study)).sections(study));
        if (study instanceof SetUpStudy own) {
            own.data(document.project()).stream().map(new SelectionForm(document, context.engines(), windows)::part)
                    .forEach(sections::add);
        }
        return sections;
    }

    private void run() {
        cancelled = false;
        revision = document.revision();
        if (study instanceof BidStudy bids && !bids.isSetUpIn(document.project())) {
            background.cancel();
            show(Answer.advice("Add each supplier's offer on the left, from its data sheet or its table of curves. "
                    + "Volute then installs it in a copy of this station, and sets them side by side."), "");
            return;
        }
        Inputs inputs = context.inputs(study).read();
        Snapshot project = context.live().snapshot();
        String caseName = document.caseName();
        background.start(cancellation -> {
            Job job = new Job(project, caseName, inputs, context.engines(), indicator.showing(cancellation));
            return Answer.lacking(study, inputs).orElseGet(() -> Answer.of(() -> job.run(study)));
        }, latest -> show(inFormsWords(latest), "Case: " + caseName));
        show(answer.outdated(), "Running…");
    }

    /** Where a finding asks for an option of the command line, it names the field instead. */
    private Answer inFormsWords(Answer latest) {
        Result result = latest.result();
        List<Finding> findings = result.findings().stream().map(finding -> new Finding(finding.severity(),
                finding.code(), finding.subject(),
                InputFields.inFormsWords(finding.message(), study.inputs(), document.units()))).toList();
        return new Answer(new Result(result.title(), result.blocks(), findings, result.notes()), latest.refused(),
                latest.stale());
    }

    private void cancel() {
        background.cancel();
        cancelled = true;
        show(answer.result() == Answer.NONE.result() ? Answer.advice(study.description()).outdated() : answer,
                "Cancelled. Run starts the study again.");
    }

    private void follow() {
        if (revision != document.revision() && !cancelled) {
            run();
        }
    }

    private void show(Answer latest, String words) {
        answer = latest;
        view.show(answer, document.units());
        state.setText(Look.literal(words));
        state.requestLayout();
        indicator.control().setVisible(background.isBusy());
        cancel.setVisible(background.isBusy());
    }
}
