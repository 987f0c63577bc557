package org.volute.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.drawing.geometry.Spot;
import org.volute.drawing.marks.Mark;
import org.volute.engine.station.State;
import org.volute.model.CheckValve;
import org.volute.model.Junction;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.model.Tank;
import org.volute.model.VoluteFactory;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.io.ProjectFile;
import org.volute.model.meta.Assembly;
import org.volute.model.meta.Projects;
import org.volute.templates.DutyPump;
import org.volute.ui.diagram.tools.PaletteTool;
import org.volute.ui.document.Outcome;
import org.volute.units.Quantity;
import org.volute.units.UnitSystem;

/** From an empty page to a saved station, with nothing but the palette, the mouse and the properties. */
class TwoPumpStationTest extends WindowCase {

    @TempDir
    Path folder;

    @Test
    void aStationIsDrawnSolvedUndoneRedoneSavedAndReopened() throws IOException {
        mainWindow.startEmpty();
        user.waitForResults();
        Project empty = EcoreUtil.copy(project());
        draw();
        assertEquals(Outcome.Status.REFUSED, mainWindow.document().outcome().status(), "The pumps have no curves yet.");
        assertTrue(user.scene().findings(user.element("P1")).get(0).message().toString().contains("no curves"));
        describe();

        Path reference = folder.resolve("reference.volute");
        ProjectFile.write(sameStationInCode(EcoreUtil.copy(project().getPumpTypes().get(0))), reference);
        CommandLine expected = CommandLine.solve(reference);
        assertShows(expected);

        Project drawn = EcoreUtil.copy(project());
        while (mainWindow.document().undoLabel().isPresent()) {
            user.choose("Edit", "Undo");
        }
        assertTrue(EcoreUtil.equals(empty, project()), "Undoing everything leaves the empty project.");
        assertEquals(List.of(), user.scene().picture().marks(1));
        while (mainWindow.document().redoLabel().isPresent()) {
            user.choose("Edit", "Redo");
        }
        assertTrue(EcoreUtil.equals(drawn, project()), "Redoing everything gives the station back.");
        assertShows(expected);

        Path saved = folder.resolve("drawn.volute");
        List<Mark> marks = user.scene().picture().marks(1);
        mainWindow.saveAs(saved);
        mainWindow.close();
        mainWindow.open(saved);
        user.waitForResults();
        assertEquals(marks, user.scene().picture().marks(1));
        assertShows(CommandLine.solve(saved));
        assertFalse(mainWindow.document().isDirty());
    }

    private void draw() {
        user.drop(PaletteTool.TANK, new Spot(50, 90));
        user.take(PaletteTool.PUMP);
        user.withShift(() -> user.click(new Spot(200, 90)));
        user.click(new Spot(200, 200));
        user.key('j');
        user.click(new Spot(420, 90));
        user.drop(PaletteTool.TANK, new Spot(540, 90));

        user.point(user.at("T1"));
        user.drag(user.at("T1").plus(32, -6), user.at("P1"));
        user.take(PaletteTool.PIPE);
        user.drag(user.at("T1"), user.at("P2"));
        user.click(user.at("P1"));
        user.click(user.at("J1"));
        user.drag(user.at("P2"), user.at("J1"));
        user.drag(user.at("J1"), user.at("T2"));
        user.key(SWT.ESC);

        user.drop(PaletteTool.CHECK_VALVE, user.at("L3"));
        user.drop(PaletteTool.CHECK_VALVE, user.at("L4"));
        user.doubleClick(user.at("L5"));
        user.typeInPlace("Rising main");
    }

    private void describe() {
        user.click(user.at("T2"));
        user.fill("Its elevation above the datum", "18");
        user.set("Rising main", Literals.PIPE__LENGTH, "0,4 km");
        user.set("Rising main", Literals.PIPE__DIAMETER, "6 in");
        user.click(user.at("P1"));
        user.push("Generic pump for a duty…");
        user.fill(DutyPump.FLOW.help(), "60 m3/h");
        user.fill(DutyPump.HEAD.help(), "25 m");
        user.push("Use these curves");
    }

    /** A check valve stands somewhere in 10 m of pipe; where does not matter to the flow. */
    private static Project sameStationInCode(PumpType curves) {
        Assembly assembly = new Assembly(Projects.empty());
        Tank sump = assembly.tank("T1", 0, 2);
        Junction header = assembly.junction("J1", 0);
        for (int i = 1; i <= 2; i++) {
            Pump pump = assembly.pump("P" + i, 0, curves);
            CheckValve check = assembly.add(VoluteFactory.eINSTANCE.createCheckValve(), "CV" + i, 0);
            assembly.pipe("S" + i, sump, pump, 10, 0.1);
            assembly.join(pump, check);
            assembly.pipe("D" + i, check, header, 10, 0.1);
        }
        assembly.pipe("Rising main", header, assembly.tank("T2", 18, 2), 400, 0.1524);
        return assembly.project();
    }

    private void assertShows(CommandLine expected) {
        assertEquals(Outcome.Status.CURRENT, mainWindow.document().outcome().status());
        State state = mainWindow.document().outcome().state().orElseThrow();
        UnitSystem units = mainWindow.document().units();
        for (String link : List.of("P1", "P2", "Rising main")) {
            assertTrue(expected.flow(link) > 0.01);
            assertEquals(expected.flow(link), state.flow(link), 1e-8);
            List<String> caption = user.caption(user.caption(link).contains("as P1") ? "P1" : link);
            assertTrue(caption.contains(units.format(Quantity.FLOW.of(expected.flow(link)))), caption::toString);
        }
        assertTrue(user.caption("P1").contains(units.format(Quantity.HEAD.of(expected.value("pump", "P1", "head_m")))));
    }
}
