package org.volute.ui.diagram.scene;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.volute.drawing.Notes;
import org.volute.drawing.geometry.Spot;
import org.volute.drawing.plan.Plan;
import org.volute.drawing.symbols.Footprint;
import org.volute.model.Element;
import org.volute.model.Equipment;
import org.volute.model.Junction;
import org.volute.model.Line;
import org.volute.model.Note;

/** What lies under the pointer. Small things are given a few pixels more, whatever the zoom. */
public record HitTest(Scene scene, Spot spot) {

    private static final double PIXELS = 6;

    /** Symbols come before lines, lines before captions, and captions before notes. */
    public Optional<EObject> object() {
        return equipment(PIXELS / 2).map(EObject.class::cast).or(this::line).or(this::captioned).or(this::note);
    }

    public Optional<Equipment> equipment(double pixels) {
        double reach = scene.camera().points(pixels);
        return scene.plan().footprints().stream().filter(symbol -> symbol.box().distance(spot) <= reach)
                .min(Comparator.comparingDouble(symbol -> symbol.box().distance(spot))).map(Footprint::equipment);
    }

    /** A junction is so small that it is reached from as far as the lines that meet there. */
    public Optional<Junction> junction() {
        return equipment(PIXELS).filter(Junction.class::isInstance).map(Junction.class::cast);
    }

    public Optional<Line> line() {
        double reach = scene.camera().points(PIXELS);
        Plan plan = scene.plan();
        return plan.lines().stream().filter(line -> plan.trace(line).bounds().distance(spot) <= reach
                && plan.trace(line).distance(spot) <= reach)
                .min(Comparator.comparingDouble(line -> plan.trace(line).distance(spot)));
    }

    private Optional<Element> captioned() {
        return scene.labels().entrySet().stream()
                .filter(entry -> entry.getValue().box().contains(spot)).map(Map.Entry::getKey).findFirst();
    }

    private Optional<Note> note() {
        return scene.picture().notes().stream().filter(note -> Notes.box(note).contains(spot))
                .reduce((below, above) -> above);
    }
}
