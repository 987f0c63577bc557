package org.volute.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.drawing.marks.Ink;
import org.volute.drawing.marks.Mark;
import org.volute.model.Pipe;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.io.ProjectFile;
import org.volute.ui.command.EditCommand;
import org.volute.ui.command.EditTarget;
import org.volute.ui.look.SystemClipboard;
import org.volute.units.Quantity;

/** One change in the properties reaches every part of the window. */
class LiftStationTest extends WindowCase {

    @TempDir
    Path folder;

    /** What the window shows of the operating point. */
    private record Shown(List<String> drawing, int curves, String comparison, String findings) {
    }

    @Test
    void aNarrowerMainChangesTheDrawingTheCurvesTheComparisonAndTheFindings() throws IOException {
        Path file = Files.copy(example("lift-station.volute"), folder.resolve("station.volute"));
        mainWindow.open(file);
        user.waitForResults();
        assertTrue(mainWindow.shell().getText().endsWith("Volute"));
        user.click(user.at("Rising main"));
        Shown before = shown();
        double flowBefore = CommandLine.solve(file).flow("P1");
        assertTrue(before.drawing().contains(flow(flowBefore)), before::toString);

        user.set("Rising main", Literals.PIPE__DIAMETER, "4 in");
        assertTrue(mainWindow.document().isDirty());
        user.choose("File", "Save");
        assertFalse(mainWindow.document().isDirty());
        assertEquals(0.1016, ProjectFile.read(file).getInstallation().getLines().stream()
                .filter(line -> "Rising main".equals(line.getName())).map(line -> ((Pipe) line).getDiameter())
                .findFirst().orElseThrow(), 1e-12);
        double flowAfter = CommandLine.solve(file).flow("P1");
        assertTrue(flowAfter < flowBefore / 2);
        Shown after = shown();
        assertTrue(after.drawing().containsAll(List.of("Ø 101.6 mm", flow(flowAfter))), after::toString);
        assertNotEquals(before.curves(), after.curves());
        assertNotEquals(before.comparison(), after.comparison());
        String warning = user.scene().findings(user.element("P1")).get(0).message().in(mainWindow.document().units());
        assertTrue(after.findings().contains(warning), after::toString);
        assertFalse(before.findings().contains(warning));

        user.choose("Edit", "Undo");
        assertEquals(before, shown());
        assertTrue(mainWindow.document().isDirty());
    }

    @Test
    void figuresAreFaintFromAnEditUntilTheNewOnesCome() {
        mainWindow.open(example("lift-station.volute"));
        user.waitForResults();
        Supplier<Ink> ink = () -> ((Mark.Words) user.scene().picture().labels(1).get(user.element("P1")).marks().get(1))
                .face().ink();
        assertEquals(Ink.FIGURE, ink.get());
        mainWindow.document().set(user.element("Rising main"), Literals.PIPE__LENGTH, 900.0);
        assertEquals(Ink.FAINT, ink.get());
        user.waitForResults();
        assertEquals(Ink.FIGURE, ink.get());
    }

    private String flow(double si) {
        return mainWindow.document().units().format(Quantity.FLOW.of(si));
    }

    private Shown shown() {
        Control curves = user.shown(Control.class).filter(EditTarget.class::isInstance)
                .max(Comparator.comparingInt(view -> view.getSize().y)).orElseThrow();
        Image image = new Image(curves.getDisplay(), curves.getSize().x, curves.getSize().y);
        GC gc = new GC(image);
        curves.print(gc);
        gc.dispose();
        int pixels = Arrays.hashCode(image.getImageData().data);
        image.dispose();
        return new Shown(user.caption("Rising main"), pixels, copied(pane(text -> text.contains("Throttling"))),
                copied(pane(text -> text.contains("Get a maker's") && !text.contains("\t"))));
    }

    private Control pane(Predicate<String> says) {
        return user.shown(Control.class).filter(EditTarget.class::isInstance)
                .filter(view -> says.test(copied(view))).reduce((first, last) -> last)
                .orElseThrow(() -> new AssertionError("No pane says that."));
    }

    private static String copied(Control view) {
        ((EditTarget) view).run(EditCommand.COPY);
        return SystemClipboard.text();
    }
}
