package org.volute.ui.diagram.policies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalEditPolicy;
import org.volute.drawing.geometry.Spot;
import org.volute.drawing.geometry.Trace;
import org.volute.drawing.marks.Ink;
import org.volute.drawing.marks.Mark;
import org.volute.drawing.marks.Pen;
import org.volute.drawing.plan.Course;
import org.volute.drawing.symbols.Footprint;
import org.volute.drawing.symbols.Glyphs;
import org.volute.model.Equipment;
import org.volute.model.Inline;
import org.volute.model.Junction;
import org.volute.model.Line;
import org.volute.model.SurgeDevice;
import org.volute.ui.diagram.commands.AtJunctionCommand;
import org.volute.ui.diagram.commands.Cut;
import org.volute.ui.diagram.commands.InsertCommand;
import org.volute.ui.diagram.figures.PreviewFigure;
import org.volute.ui.diagram.figures.Theme;
import org.volute.ui.diagram.scene.HitTest;
import org.volute.ui.diagram.scene.Scene;

/**
 * A policy of the drawing. One method works out both the command and its preview, so what is shown during a gesture is
 * what letting go does.
 */
abstract class ProposingPolicy extends GraphicalEditPolicy {

    /** A command, and how the drawing would look after it. */
    record Proposal(Command command, List<Mark> preview) {
    }

    private final Scene scene;

    ProposingPolicy(Scene scene) {
        this.scene = scene;
    }

    abstract Proposal propose(Request request);

    @Override
    public abstract boolean understandsRequest(Request request);

    final Scene scene() {
        return scene;
    }

    final Spot onDrawing(Point location) {
        return scene.camera().toDrawing(location.x, location.y);
    }

    /** How a line would run. */
    final Mark trial(Course course, Set<? extends EObject> ignored) {
        return new Mark.Shape(scene.plan().trial(course, ignored).spots(), false, Theme.PROPOSED);
    }

    final List<Mark> symbol(Footprint footprint) {
        return Glyphs.of(footprint, scene.picture().readings().values(), Glyphs.Variant.PLAIN);
    }

    final Proposal insertion(Equipment equipment, Line line, Spot spot) {
        Cut cut = Cut.of(scene, line, spot);
        Trace trace = scene.plan().trace(line);
        List<Spot> changed = cut.flangedTo(scene.plan(), equipment).map(neighbour -> List.of(
                neighbour == line.getSource() ? trace.start() : trace.end(), cut.placement().centre()))
                .orElse(trace.spots());
        List<Mark> preview = new ArrayList<>(List.of(new Mark.Shape(changed, false, Pen.line(Ink.ACCENT, 5))));
        preview.addAll(symbol(new Footprint(equipment, cut.placement())));
        return new Proposal(new InsertCommand(scene, equipment, cut), preview);
    }

    /** What dropping the equipment on a junction does; empty if there is none at the spot. */
    final Optional<Proposal> atJunction(Equipment equipment, Spot spot) {
        return new HitTest(scene, spot).junction()
                .filter(any -> equipment instanceof Inline || equipment instanceof SurgeDevice).map(junction -> {
                    AtJunctionCommand command = new AtJunctionCommand(scene, equipment, junction);
                    return new Proposal(command, command.canExecute()
                            ? symbol(new Footprint(equipment, command.placement())) : List.of());
                });
    }

    static boolean fitsIntoLine(EObject object) {
        return object instanceof Inline || object instanceof Junction || object instanceof SurgeDevice;
    }

    /** A ring where a line would end. */
    static Mark ring(Spot spot) {
        return new Mark.Disc(spot, 5, Theme.PROPOSED.filled(Ink.PAPER));
    }

    @Override
    public final EditPart getTargetEditPart(Request request) {
        return understandsRequest(request) ? getHost() : null;
    }

    @Override
    public Command getCommand(Request request) {
        return understandsRequest(request) ? propose(request).command() : null;
    }

    @Override
    public final void showTargetFeedback(Request request) {
        if (understandsRequest(request)) {
            ((PreviewFigure) getFeedbackLayer()).show(propose(request).preview());
        }
    }

    @Override
    public final void eraseTargetFeedback(Request request) {
        if (understandsRequest(request)) {
            ((PreviewFigure) getFeedbackLayer()).show(List.of());
        }
    }
}
