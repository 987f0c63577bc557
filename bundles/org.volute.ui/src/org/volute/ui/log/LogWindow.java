package org.volute.ui.log;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Refusal;
import org.volute.engine.Snapshot;
import org.volute.engine.Study;
import org.volute.engine.files.ColumnRole;
import org.volute.engine.inputs.InputText;
import org.volute.engine.log.LogInputs;
import org.volute.engine.log.OpenLog;
import org.volute.engine.log.StationLog;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.model.Logged;
import org.volute.model.PlantLog;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.ui.document.Document;
import org.volute.ui.extension.ProjectContext;
import org.volute.ui.field.Editor;
import org.volute.ui.field.Field;
import org.volute.ui.field.InputFields;
import org.volute.ui.field.Section;
import org.volute.ui.form.FormView;
import org.volute.ui.live.Answer;
import org.volute.ui.live.BackgroundWork;
import org.volute.ui.look.FlatButton;
import org.volute.ui.look.HelpLine;
import org.volute.ui.look.Lifetime;
import org.volute.ui.look.Look;
import org.volute.ui.look.ToolWindow;
import org.volute.ui.result.ResultView;
import org.volute.ui.tableview.TableView;
import org.volute.units.Text;
import org.volute.units.UnitSystem;

/** Shows a plant log's columns as they are understood, and what comes of them. Only then does the project keep it. */
public final class LogWindow {

    private static final List<Input> AS_NAMED_HERE = List.of(LogInputs.FILE, LogInputs.WELL_AREA,
            new Input.Words(LogInputs.COLUMNS.name(), "Read as", ""));

    private final ProjectContext context;
    private final Path file;
    private final Inputs inputs;
    private final ToolWindow window;
    private final TableView table;
    private final ResultView view;
    private final FormView sheets;
    private final BackgroundWork background;
    private Optional<OpenLog> log = Optional.empty();
    private List<ColumnRole> roles = List.of();
    private Answer answer = Answer.NONE;

    private record Opening(Optional<OpenLog> log, Answer answer) {
    }

    private LogWindow(ProjectContext context, Shell parent, Path file, Inputs inputs) {
        this.context = context;
        this.file = file;
        this.inputs = inputs;
        window = ToolWindow.asking(parent, "Columns of " + file.getFileName());
        SashForm split = Look.filling(Look.split(window.body(), SWT.HORIZONTAL));
        Composite left = Look.panel(split, 1);
        sheets = FormView.across(left, context.document()::units, this::sheets);
        table = new TableView(left, context.document()::units, () -> new ColumnTable(
                log.map(open -> open.table().columns()).orElse(List.of()), roles,
                OpenLog.pumpsOf(context.document().project()), this::read));
        view = Look.filling(new ResultView(Look.panel(split, 1)));
        split.setWeights(56, 44);
        background = new BackgroundWork("Reading a log", Lifetime.executor(window.shell()));
        Lifetime.end(window.shell(), background::cancel);
        window.button(FlatButton.Weight.PRIMARY, "Use this log", this::use);
        window.closeButton("Cancel");
    }

    /** What a study's form shows for the inputs that name a log: the project's own, and the way to this window. */
    public static Map<Input, List<Field>> fields(ProjectContext context, Shell parent, Study study) {
        Project project = context.document().project();
        Optional<Path> place = LogInputs.place(project);
        Field file = Field.of(LogInputs.FILE.label(), place.map(Path::toString).orElse(LogInputs.FILE.help()),
                new Editor.Place(false), place.map(Path::getFileName).map(Path::toString).orElse(Field.NONE),
                chosen -> {
                    if (chosen.isBlank()) {
                        context.document().edit("removal of the log", () -> project.setPlantLog(null));
                    } else {
                        open(context, parent, InputText.path(chosen), Optional.empty(), study);
                    }
                });
        return Map.of(LogInputs.FILE, List.of(file), LogInputs.SHEET, List.of(), LogInputs.COLUMNS, place.stream()
                .map(known -> Field.opening(LogInputs.COLUMNS.label(), "What each column of the log is read as.",
                        summary(project.getPlantLog()), () -> open(context, parent, known,
                                Optional.ofNullable(project.getPlantLog().getSheet()), study))).toList());
    }

    private static String summary(PlantLog log) {
        return log.getColumns().isEmpty() ? "as they are headed" : log.getColumns().stream()
                .filter(column -> column.getContent() != Logged.UNUSED).count() + " of " + log.getColumns().size()
                + " used";
    }

    private static void open(ProjectContext context, Shell parent, Path file, Optional<String> sheet, Study study) {
        LogWindow opened = new LogWindow(context, parent, file, context.inputs(study).read());
        opened.look(sheet);
        opened.window.open(76, 40);
    }

    private void look(Optional<String> sheet) {
        Snapshot project = context.live().snapshot();
        background.start(progress -> {
            try {
                return new Opening(Optional.of(OpenLog.of(file, sheet, project.view(Cases.BASE), context.engines())),
                        Answer.NONE);
            } catch (Refusal refusal) {
                return new Opening(Optional.empty(), Answer.of(refusal));
            }
        }, opening -> {
            log = opening.log();
            roles = List.of();
            show(opening.answer());
            sheets.refresh(true);
            log.ifPresent(open -> read(open.roles()));
            table.refresh();
        });
        show(Answer.advice("Reading the file…").outdated());
    }

    private List<Section> sheets() {
        return log.map(OpenLog::table).filter(open -> open.sheets().size() > 1).stream()
                .map(open -> Section.of("", List.of(Field.choice(LogInputs.SHEET.label(), LogInputs.SHEET.help(),
                        open.sheets(), Function.identity(), open.sheet(), sheet -> look(Optional.of(sheet))))))
                .toList();
    }

    private void read(List<ColumnRole> changed) {
        roles = changed;
        table.refresh();
        OpenLog open = log.orElseThrow();
        Snapshot project = context.live().snapshot();
        String caseName = context.document().caseName();
        background.start(progress -> Answer.of(() -> {
            StationLog read = open.read(changed, project.conditions(caseName).weight(),
                    LogInputs.wellArea(inputs, project.view(caseName)), progress);
            Result.Builder result = Result.builder("").findings(read.findings());
            List<String> others = new ArrayList<>(read.pumps());
            others.removeAll(OpenLog.pumpsOf(project.view(caseName)));
            if (!others.isEmpty()) {
                result.paragraph(Text.plural(others.size(), "The drawing has no pump {}.",
                        "The drawing has none of the pumps {}.", OpenLog.quoted(others))
                        .then(Text.of("If they have other names there, choose those under ‘Of’.")));
            }
            return result.add(read.account()).build();
        }), this::show);
        show(answer.outdated());
    }

    /** What was left out or assumed comes first, so that it is read before the log is used. */
    private void show(Answer latest) {
        answer = latest;
        UnitSystem units = context.document().units();
        Result.Builder shown = Result.builder("");
        log.map(OpenLog::lost).filter(lost -> !lost.isEmpty()).ifPresent(lost -> shown.paragraph(Text.plural(
                lost.size(), "It has no column {}, which the project has used.",
                "It has none of the columns {}, which the project has used.", OpenLog.quoted(lost))));
        latest.result().findings().stream().sorted(Comparator.comparing(Finding::severity).reversed())
                .map(finding -> InputFields.inFormsWords(finding.message(), AS_NAMED_HERE, units))
                .forEach(shown::paragraph);
        latest.result().blocks().forEach(shown::add);
        view.show(new Answer(shown.build(), latest.refused(), latest.stale()), units);
    }

    private void use() {
        if (log.isEmpty() || answer.refused() && !answer.stale()) {
            HelpLine.show(window.shell(), "The log cannot be read like this. The reason stands on the right.");
            return;
        }
        Document document = context.document();
        document.edit("choice of the log", () -> log.orElseThrow().keeping(roles).accept(document.project()));
        window.shell().close();
    }
}
