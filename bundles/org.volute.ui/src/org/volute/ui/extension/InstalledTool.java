package org.volute.ui.extension;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.swt.graphics.ImageData;
import org.volute.model.Pump;
import org.volute.ui.field.CurveTarget;
import org.volute.ui.look.FileChooser;
import org.volute.ui.look.Question;

/** A {@link Tool} as its bundle declares it. Its class is not loaded before the tool is opened. */
public final class InstalledTool {

    private final Declaration declaration;

    private InstalledTool(Declaration declaration) {
        this.declaration = declaration;
    }

    public static List<InstalledTool> all() {
        return Declaration.all("tool").stream().map(InstalledTool::new).toList();
    }

    /** The tools that make pump curves. */
    public static List<InstalledTool> forCurves() {
        return all().stream().filter(InstalledTool::givesCurves).toList();
    }

    public String id() {
        return declaration.id();
    }

    public String name() {
        return declaration.name();
    }

    public boolean givesCurves() {
        return Boolean.parseBoolean(declaration.attribute("givesCurves"));
    }

    /** The endings of the files that it opens, in lower case and without a dot. */
    public List<String> extensions() {
        return Stream.of(declaration.attribute("extensions").toLowerCase(Locale.ROOT).split("[,\\s]+"))
                .filter(extension -> !extension.isEmpty()).toList();
    }

    public boolean opens(Path file) {
        return new FileChooser.Kind(name(), extensions()).fits(file.toString());
    }

    public boolean opensPictures() {
        return extensions().contains("png");
    }

    public void open(ProjectContext context, List<Pump> pumps) {
        open(context, new ToolRequest(new CurveTarget.Pumps(pumps), Optional.empty(), Optional.empty()));
    }

    public void open(ProjectContext context, List<Pump> pumps, Path file) {
        open(context, new CurveTarget.Pumps(pumps), file);
    }

    public void open(ProjectContext context, CurveTarget target, Path file) {
        open(context, new ToolRequest(target, Optional.of(file), Optional.empty()));
    }

    public void open(ProjectContext context, List<Pump> pumps, ImageData picture) {
        open(context, new ToolRequest(new CurveTarget.Pumps(pumps), Optional.empty(), Optional.of(picture)));
    }

    private void open(ProjectContext context, ToolRequest request) {
        Question.attempt(context.owner().getShell(), name(), context.document().units(),
                () -> declaration.create(Tool.class).open(context, request));
    }
}
