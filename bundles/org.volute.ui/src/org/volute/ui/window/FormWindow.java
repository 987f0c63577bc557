package org.volute.ui.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.Refusal;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.files.ReportFormat;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.study.FormStudy;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.Project;
import org.volute.model.VolutePackage;
import org.volute.ui.document.Document;
import org.volute.ui.document.DocumentEvent;
import org.volute.ui.extension.ProjectContext;
import org.volute.ui.field.AttributeFields;
import org.volute.ui.field.InputFields;
import org.volute.ui.field.Section;
import org.volute.ui.form.FormView;
import org.volute.ui.live.BackgroundWork;
import org.volute.ui.look.FileChooser;
import org.volute.ui.look.FlatButton;
import org.volute.ui.look.HelpLine;
import org.volute.ui.look.Lifetime;
import org.volute.ui.look.Look;
import org.volute.ui.look.ProgressIndicator;
import org.volute.ui.look.Question;
import org.volute.ui.look.ToolWindow;
import org.volute.ui.look.Typing;
import org.volute.units.Text;
import org.volute.units.UnitSystem;

/** A form's inputs and title block beside its page, with a button for each format. */
final class FormWindow {

    private final ProjectContext context;
    private final Document document;
    private final FormStudy study;
    private final ToolWindow window;
    private final FormView form;
    private final Label state;
    private final ProgressIndicator indicator;
    private final PagesView pages;
    private final BackgroundWork background;

    /** The study's result, with what it is to be written under. */
    private record Filled(ReportFormat.Request request, Result result) {
    }

    private FormWindow(ProjectContext context, FormStudy study) {
        this.context = context;
        this.document = context.document();
        this.study = study;
        window = context.window(study.title());
        SashForm split = Look.filling(Look.split(window.body(), SWT.HORIZONTAL));
        form = FormView.scrolling(Look.panel(split, 1), document::units, this::sections);
        Composite right = Look.panel(split, 1);
        split.setWeights(32, 68);
        Composite strip = Look.strip(right, 2);
        state = Look.across(new Label(strip, SWT.WRAP));
        state.setFont(Look.plain());
        indicator = new ProgressIndicator(strip);
        pages = Look.filling(new PagesView(right));
        background = new BackgroundWork(study.title(), Lifetime.executor(window.shell()));
        for (ReportFormat.Forms format : new ProjectFiles(context.engines()).formFormats()) {
            window.button(format instanceof ReportFormat.Paged ? FlatButton.Weight.PRIMARY : FlatButton.Weight.OUTLINED,
                    format.title() + "…", () -> write(format));
        }
        window.closeButton("Close");
    }

    static Shell open(ProjectContext context, FormStudy study) {
        FormWindow opened = new FormWindow(context, study);
        Shell shell = opened.window.shell();
        Lifetime.listen(shell, context.document(), event -> {
            if (event.kind() == DocumentEvent.Kind.EDIT || event.kind() == DocumentEvent.Kind.CASE) {
                opened.form.deferredRefresh();
                opened.preview();
            }
        });
        Lifetime.end(shell, opened.background::cancel);
        opened.form.refresh(true);
        opened.window.open(74, 44);
        HelpLine.show(shell, study.description());
        opened.preview();
        return shell;
    }

    private List<Section> sections() {
        Project project = document.project();
        AttributeFields attributes = new AttributeFields(document, Optional.empty());
        List<Section> sections = new ArrayList<>(context.inputs(study).fields().sections(study));
        sections.add(Section.of("Title block", Stream.concat(
                Stream.of(attributes.of(List.of(project), VolutePackage.Literals.PROJECT__NAME)),
                Stream.of(VolutePackage.Literals.REPORT_DETAILS__CLIENT, VolutePackage.Literals.REPORT_DETAILS__AUTHOR,
                        VolutePackage.Literals.REPORT_DETAILS__REVISION, VolutePackage.Literals.REPORT_DETAILS__DATE,
                        VolutePackage.Literals.REPORT_DETAILS__PAPER)
                        .map(attribute -> attributes.of(List.of(project.getReportDetails()), attribute))).toList()));
        return sections;
    }

    /** All is read here and now, so that another thread can run the study while the project is edited. */
    private Function<Progress, Filled> filling() {
        ProjectSnapshot project = new ProjectSnapshot(document.project());
        String caseName = document.caseName();
        UnitSystem units = document.units();
        Inputs inputs = context.inputs(study).read();
        return progress -> new Filled(
                new ReportFormat.Request(project, caseName, units, List.of(), context.engines(), progress),
                new Job(project, caseName, inputs, context.engines(), progress).run(study));
    }

    private void preview() {
        Optional<ReportFormat.Paged> format = context.engines().all(ReportFormat.Paged.class).stream().findFirst();
        Function<Progress, Filled> filling = filling();
        background.<Runnable>start(cancellation -> {
            try {
                Filled filled = filling.apply(indicator.showing(cancellation));
                Optional<ReportFormat.Preview> preview = format.map(
                        paged -> paged.preview(filled.request(), study, filled.result()));
                return () -> {
                    preview.ifPresentOrElse(pages::show, () -> pages.say("No installed format has a preview."));
                    show(words(filled.result().findings()));
                };
            } catch (Refusal refusal) {
                return () -> {
                    pages.say(words(refusal.findings()));
                    show("");
                };
            }
        }, Runnable::run);
        show("Laying out the page…");
    }

    private String words(List<Finding> findings) {
        return InputFields.inFormsWords(findings.stream().map(Finding::message).reduce(Text.EMPTY, Text::then),
                study.inputs(), document.units()).in(document.units());
    }

    private void show(String words) {
        state.setText(Look.literal(words));
        state.requestLayout();
        indicator.control().setVisible(background.isBusy());
    }

    private void write(ReportFormat.Forms format) {
        Shell shell = window.shell();
        if (!Typing.finish(shell.getDisplay())) {
            return;
        }
        Function<Progress, Filled> filling = filling();
        FileChooser.toSave(shell, study.title(), study.id(), List.of(FileChooser.Kind.of(format))).ifPresent(
                file -> Question.attempt(shell, study.title(), document.units(), () -> LongWork.run(shell,
                        study.title(), "Writing " + file.getFileName(), progress -> {
                            Filled filled = filling.apply(progress);
                            return new ProjectFiles(context.engines()).form(filled.request(), study, filled.result(),
                                    file);
                        }).ifPresent(findings -> HelpLine.show(shell, "Written to " + file + ". " + words(findings)))));
    }
}
