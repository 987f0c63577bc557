package org.volute.ui.diagram.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.volute.drawing.Label;
import org.volute.drawing.geometry.Box;
import org.volute.drawing.geometry.Segment;
import org.volute.drawing.geometry.Spot;
import org.volute.drawing.geometry.Trace;
import org.volute.drawing.plan.Plan;
import org.volute.model.Equipment;
import org.volute.model.FreeJet;
import org.volute.model.Inline;
import org.volute.model.Junction;
import org.volute.model.Line;

/**
 * A handle by which something is dragged.
 *
 * @param index of a bend point, or where among the bend points a new one goes
 */
public record Grip(Kind kind, Spot spot, int index) {

    private static final double REACH = 7;
    private static final double STAND_OFF = 11;
    private static final double JUNCTION_MARGIN = 3;
    private static final double LEAST_FOR_NEW_BEND = 34;

    /** What dragging does. */
    public enum Kind {
        /** Draws a new pipe. */
        PORT,
        SOURCE, TARGET, BEND, NEW_BEND,
        /** The right edge of a note. */
        WIDTH
    }

    /** The handles of an object. Equipment has them whenever the pointer is on it, the rest when selected alone. */
    public static List<Grip> of(Scene scene, EObject object) {
        if (object instanceof Equipment equipment) {
            return scene.isNear() ? ports(scene, equipment) : List.of();
        }
        if (!scene.document().selection().equals(List.of(object))) {
            return List.of();
        }
        if (object instanceof Line line) {
            return along(scene, line);
        }
        Box box = scene.box(object);
        return List.of(new Grip(Kind.WIDTH, new Spot(box.right(), box.centre().y()), 0));
    }

    public static Optional<Grip> at(Scene scene, EObject object, Spot spot) {
        // All the way from a symbol to its port handle belongs to the handle, or a near miss would move the symbol.
        boolean outside = object instanceof Equipment
                && scene.box(object).distance(spot) > (object instanceof Junction ? JUNCTION_MARGIN : 0);
        double reach = scene.camera().points(outside ? STAND_OFF + 1 : REACH);
        return of(scene, object).stream().filter(grip -> grip.spot.distance(spot) <= reach)
                .min(Comparator.comparingDouble(grip -> grip.spot.distance(spot)));
    }

    /** A handle for a new bend point at this place of the line. */
    public static Grip newBend(Scene scene, Line line, Spot spot) {
        Trace trace = scene.plan().trace(line);
        return new Grip(Kind.NEW_BEND, spot, (int) scene.plan().course(line).bends().stream()
                .filter(bend -> trace.along(bend) < trace.along(spot)).count());
    }

    /** One outside each nozzle at which no line runs yet, and which is not needed where the caption stands. */
    private static List<Grip> ports(Scene scene, Equipment equipment) {
        Plan plan = scene.plan();
        List<Trace> traces = plan.lines().stream().filter(line -> line.getSource() == equipment
                || line.getTarget() == equipment).map(plan::trace).toList();
        Label caption = scene.labels().get(equipment);
        double out = scene.camera().points(STAND_OFF) + (equipment instanceof Junction ? 2 * JUNCTION_MARGIN : 0);
        return plan.footprint(equipment).nozzles().stream().limit(4)
                .filter(nozzle -> traces.stream().noneMatch(trace -> trace.distance(nozzle.out(2)) < 1
                        || equipment instanceof Inline && trace.distance(nozzle.spot()) < 1))
                .map(nozzle -> new Grip(Kind.PORT, nozzle.out(out), 0))
                .filter(grip -> equipment instanceof Inline || equipment instanceof FreeJet || caption == null
                        || caption.box().distance(grip.spot) > scene.camera().points(3)).toList();
    }

    private static List<Grip> along(Scene scene, Line line) {
        Trace trace = scene.plan().trace(line);
        List<Spot> bends = scene.plan().course(line).bends();
        List<Grip> grips = new ArrayList<>(List.of(new Grip(Kind.SOURCE, trace.start(), 0),
                new Grip(Kind.TARGET, trace.end(), 0)));
        for (int i = 0; i < bends.size(); i++) {
            grips.add(new Grip(Kind.BEND, bends.get(i), i));
        }
        double least = scene.camera().points(LEAST_FOR_NEW_BEND);
        for (Segment segment : trace.segments()) {
            Spot middle = segment.at(0.5);
            if (segment.length() >= least && bends.stream().allMatch(bend -> bend.distance(middle) >= least / 2)) {
                grips.add(newBend(scene, line, middle));
            }
        }
        return grips;
    }
}
