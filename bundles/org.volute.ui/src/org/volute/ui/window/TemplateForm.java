package org.volute.ui.window;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.swt.widgets.Shell;
import org.volute.engine.Engines;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.files.ReadingsFile;
import org.volute.engine.route.Survey;
import org.volute.templates.Template;
import org.volute.ui.field.InputFields;
import org.volute.ui.field.Section;
import org.volute.ui.look.HelpLine;
import org.volute.ui.look.Question;
import org.volute.ui.look.SystemClipboard;
import org.volute.ui.pane.ReadingsWindow;
import org.volute.ui.survey.SurveySources;
import org.volute.units.Text;
import org.volute.units.UnitSystem;

/** The sections in which a template's inputs are typed, and a profile is pasted or read. */
final class TemplateForm {

    private final Shell shell;
    private final Engines engines;
    private final ReadingsWindow.Source source;
    private Optional<ReadingsWindow> table = Optional.empty();

    TemplateForm(Shell shell, Engines engines, ReadingsWindow.Source source) {
        this.shell = shell;
        this.engines = engines;
        this.source = source;
    }

    List<Section> sections(Template template) {
        Inputs given = source.inputs().get();
        InputFields fields = new InputFields(given, units(), Optional.empty(), source.change()).opening(this::open);
        return template.groups(given).stream().map(group -> {
            Section section = new Section(group.title(), group.folded(), fields.of(group.inputs()), List.of());
            return group.inputs().stream().filter(Input.Readings.class::isInstance).map(Input.Readings.class::cast)
                    .findFirst().map(profile -> section.offering("Paste profile", () -> paste(profile))
                            .offering("Read a profile…", () -> read(profile))).orElse(section);
        }).toList();
    }

    /** Closes the table of a profile, which belongs to one template. */
    void closeTable() {
        openTable().ifPresent(window -> window.shell().close());
    }

    private Optional<ReadingsWindow> openTable() {
        return table.filter(window -> !window.shell().isDisposed());
    }

    private void open(Input.Readings profile) {
        table = openTable().or(() -> Optional.of(new ReadingsWindow(shell, profile, engines, source)));
        table.orElseThrow().shell().setActive();
    }

    private void paste(Input.Readings profile) {
        String text = SystemClipboard.text();
        SurveySources sources = new SurveySources(engines, units());
        Question.attempt(shell, profile.label(), units(),
                () -> take(profile, sources.pasted(text), sources.remarkOn(text)));
    }

    private void read(Input.Readings profile) {
        Question.attempt(shell, profile.label(), units(), () -> new SurveySources(engines, units()).fromFile(shell)
                .ifPresent(survey -> take(profile, survey, Text.EMPTY)));
    }

    private void take(Input.Readings profile, Survey survey, Text remark) {
        ReadingsFile read = survey.table();
        source.change().accept(now -> now.with(profile, read.rows()));
        openTable().ifPresent(ReadingsWindow::refresh);
        HelpLine.show(shell, Text.of("The profile has {} points.", read.rows().size()).then(remark).in(units()));
        if (!read.findings().isEmpty()) {
            Question.ask(shell, profile.label(), read.findings().stream().map(finding -> finding.message().in(units()))
                    .collect(Collectors.joining("\n")), "OK");
        }
    }

    private UnitSystem units() {
        return source.units().get();
    }
}
