package org.volute.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;

import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.volute.engine.Inputs;
import org.volute.model.Pipe;
import org.volute.model.Tank;
import org.volute.templates.Template;
import org.volute.ui.look.Card;
import org.volute.ui.look.FlatButton;
import org.volute.ui.look.SystemClipboard;

/** From File, New station to a solved station. */
class WizardTest extends WindowCase {

    private final Template liftStation = Template.ALL.get(0);

    @Test
    void theTypedFiguresMakeAStationThatDeliversTheWantedFlow() {
        user.choose("File", "New station");
        user.fill(help("flow"), "25 l/s");
        user.fill(help("delivery-level"), "21 m");
        user.awaitResult(user.window("New station"), "P1");
        user.push("Create the station");

        assertEquals(0.025, project().getDuty().getFlow(), 1e-15);
        Tank outfall = (Tank) user.element("Outfall");
        assertEquals(21, outfall.getElevation() + outfall.getLevel(), 1e-9);
        double flow = mainWindow.document().outcome().state().orElseThrow().flow("Main");
        assertTrue(flow >= 0.025, "The main carries " + flow + " m³/s.");
        assertTrue(mainWindow.shell().getText().startsWith("*"), "A new station is unsaved.");
    }

    @Test
    void aRefusedFigureMakesNoStation() {
        user.choose("File", "New station");
        user.fill(help("flow"), "-3 l/s");
        user.push("Create the station");
        assertFalse(mainWindow.hasProject());
        assertEquals("-3 l/s", user.field(help("flow")).getText());
    }

    @Test
    void unsavedWorkIsNotReplacedUnasked() {
        mainWindow.open(example("lift-station.volute"));
        mainWindow.document().edit("rename", () -> project().setName("Changed"));
        user.choose("File", "New station");
        Shell wizard = user.window("New station");
        FlatButton create = user.button("Create the station");
        user.awaitResult(wizard, "P1");

        user.answering("Cancel", () -> user.push(create));
        assertEquals("Changed", project().getName());
        assertFalse(wizard.isDisposed());
        user.answering("Don't save", () -> user.push(create));
        assertEquals(liftStation.title(), project().getName());
    }

    @Test
    void aSewageStationIsSizedOnAPastedProfile() {
        Template sewage = Template.ALL.get(1);
        user.choose("File", "New station");
        user.push(user.shown(Card.class).filter(card -> card.getShell() == user.window("New station")).toList().get(1));
        user.push("Create the station");
        assertFalse(mainWindow.hasProject(), "Figures are missing.");

        Map.of("peak-flow", "30 l/s", "mean-flow", "10 l/s", "ground-level", "97", "inlet-invert", "94.5",
                "outfall-level", "101").forEach((input, typed) -> user.fill(help(sewage, input), typed));
        SystemClipboard.copy("Station [m]\tLevel [m]\n0\t95.7\n30\t97\n60\t101\n");
        user.push(user.button("Paste profile"));
        user.push("Create the station");
        user.waitUntil(mainWindow::hasProject);

        assertEquals(3, ((Pipe) user.element("Main")).getProfile().size());
        assertEquals(0.03, project().getSewage().getPeakInflow(), 1e-15);
    }

    private String help(String input) {
        return help(liftStation, input);
    }

    private static String help(Template template, String input) {
        return template.inputs(Inputs.NONE).stream().filter(each -> each.name().equals(input))
                .findFirst().orElseThrow().help();
    }
}
