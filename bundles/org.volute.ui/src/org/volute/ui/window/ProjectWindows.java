package org.volute.ui.window;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Shell;
import org.volute.engine.Study;
import org.volute.engine.files.CriteriaFile;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.files.TableReader;
import org.volute.engine.study.FormStudy;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.model.SewageCriteria;
import org.volute.ui.document.Document;
import org.volute.ui.extension.InstalledTool;
import org.volute.ui.extension.ProjectContext;
import org.volute.ui.field.CurveChoice;
import org.volute.ui.field.ObjectFields;
import org.volute.ui.look.FileChooser;
import org.volute.ui.look.HelpLine;
import org.volute.ui.look.Question;
import org.volute.ui.pane.ListWindow;
import org.volute.ui.pane.StudyWindow;
import org.volute.ui.profile.ProfileWindow;
import org.volute.ui.pump.CurveSources;
import org.volute.ui.pump.CurveWindow;
import org.volute.units.UnitSystem;

/** The windows that belong to an open project. Asking for one that is open brings it to the front. */
final class ProjectWindows implements ObjectFields.Windows {

    private final ProjectContext context;
    private final Map<List<Object>, Shell> open = new HashMap<>();

    ProjectWindows(ProjectContext context) {
        this.context = context;
    }

    @Override
    public void list(EObject owner, EReference reference) {
        show(List.of(owner, reference), () -> ListWindow.open(context, this, owner, reference));
    }

    @Override
    public void curves(PumpType type) {
        show(List.of(type), () -> CurveWindow.open(context, this, type));
    }

    @Override
    public void importCurves(List<Pump> pumps) {
        sources().fromFile(withTheirTwins(pumps));
    }

    @Override
    public void genericCurves(List<Pump> pumps) {
        sources().generic(withTheirTwins(pumps));
    }

    boolean canReadCurves() {
        return sources().canRead();
    }

    @Override
    public void importProfile() {
        ProfileWindow.open(context);
    }

    @Override
    public void readCriteria() {
        Shell shell = context.owner().getShell();
        Document document = context.document();
        FileChooser.toOpen(shell, "Read sewage criteria", new FileChooser.Kind("Tables and projects",
                Stream.concat(TableReader.EXTENSIONS.stream(), Stream.of("volute")).toList()))
                .ifPresent(file -> Question.attempt(shell, "Sewage criteria", document.units(), () -> {
                    SewageCriteria read = CriteriaFile.read(file, context.engines());
                    document.edit("sewage criteria", () -> document.project().setSewageCriteria(read));
                }));
    }

    @Override
    public void saveCriteria() {
        Shell shell = context.owner().getShell();
        SewageCriteria criteria = context.document().project().getSewageCriteria();
        UnitSystem units = context.document().units();
        Question.attempt(shell, "Sewage criteria", units, () -> {
            byte[] table = CriteriaFile.csv(criteria, units);
            FileChooser.toSave(shell, "Save the sewage criteria", Objects.toString(criteria.getName(), "criteria"),
                    List.of(new FileChooser.Kind("Table", List.of("csv")))).ifPresent(file -> {
                        ProjectFiles.write(file, out -> {
                            out.write(table);
                            return List.of();
                        });
                        HelpLine.show(shell, "Wrote " + file + ".");
                    });
        });
    }

    void pasteCurves(List<Pump> pumps) {
        sources().fromClipboard(withTheirTwins(pumps));
    }

    void tool(InstalledTool tool, List<Pump> pumps) {
        tool.open(context, withTheirTwins(pumps));
    }

    /** Gives the file to the tool that opens it, or else reads it as a duty profile or a table of curves. */
    void file(Path file, List<Pump> pumps) {
        InstalledTool.all().stream().filter(tool -> tool.opens(file)).findFirst().ifPresentOrElse(
                tool -> tool.open(context, withTheirTwins(pumps), file),
                () -> table(file, pumps));
    }

    private void table(Path file, List<Pump> pumps) {
        if (ProfileWindow.suits(file, context.engines())) {
            ProfileWindow.open(context, file);
        } else {
            sources().fromFile(file, withTheirTwins(pumps));
        }
    }

    void study(Study study) {
        show(List.of(study), () -> study instanceof FormStudy form ? FormWindow.open(context, form)
                : StudyWindow.open(context, study, this));
    }

    private List<Pump> withTheirTwins(List<Pump> pumps) {
        return CurveChoice.withTheirTwins(context.document().project(), pumps);
    }

    private CurveSources sources() {
        return new CurveSources(context, context.owner().getShell());
    }

    private void show(List<Object> key, Supplier<Shell> opener) {
        open.values().removeIf(Shell::isDisposed);
        if (open.containsKey(key)) {
            open.get(key).setActive();
        } else {
            open.put(key, opener.get());
        }
    }
}
