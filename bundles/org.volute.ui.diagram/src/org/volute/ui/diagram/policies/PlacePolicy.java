package org.volute.ui.diagram.policies;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.UnexecutableCommand;
import org.eclipse.gef.requests.CreateRequest;
import org.volute.drawing.Notes;
import org.volute.drawing.geometry.Placement;
import org.volute.drawing.geometry.Spot;
import org.volute.drawing.marks.Mark;
import org.volute.drawing.plan.Plan;
import org.volute.drawing.symbols.Footprint;
import org.volute.model.Direction;
import org.volute.model.Equipment;
import org.volute.model.Line;
import org.volute.model.Note;
import org.volute.model.Pipe;
import org.volute.ui.diagram.commands.AddCommand;
import org.volute.ui.diagram.commands.AlongPipeCommand;
import org.volute.ui.diagram.commands.FlangeCommand;
import org.volute.ui.diagram.figures.Theme;
import org.volute.ui.diagram.scene.HitTest;
import org.volute.ui.diagram.scene.Scene;
import org.volute.ui.diagram.scene.Snap;

/** New equipment goes where it is dropped, or takes the junction or goes into the line that is there. */
public final class PlacePolicy extends ProposingPolicy {

    public PlacePolicy(Scene scene) {
        super(scene);
    }

    @Override
    public boolean understandsRequest(Request request) {
        return REQ_CREATE.equals(request.getType());
    }

    @Override
    Proposal propose(Request request) {
        CreateRequest creation = (CreateRequest) request;
        EObject created = (EObject) creation.getNewObject();
        Spot spot = onDrawing(creation.getLocation());
        if (created instanceof Note note) {
            Spot corner = spot.rounded(scene().isSnapping() ? Plan.GRID : 1);
            return new Proposal(new AddCommand(scene(), note, corner),
                    Notes.marks(note).stream().map(mark -> mark.mapped(corner::plus)).toList());
        }
        Equipment equipment = (Equipment) created;
        Optional<Proposal> atJunction = atJunction(equipment, spot);
        if (atJunction.isPresent()) {
            return atJunction.get();
        }
        Optional<Line> line = new HitTest(scene(), spot).line().filter(any -> fitsIntoLine(equipment));
        if (line.isPresent() && AlongPipeCommand.suits(equipment, line.get())) {
            return new Proposal(new AlongPipeCommand(scene(), equipment, (Pipe) line.get(), spot),
                    List.of(ring(scene().plan().trace(line.get()).nearestSegment(spot).nearest(spot))));
        } else if (line.isPresent()) {
            return insertion(equipment, line.get(), spot);
        }
        Optional<FlangeCommand> flanged = FlangeCommand.at(scene(), equipment, spot);
        if (flanged.isPresent()) {
            return new Proposal(flanged.get(), Stream.concat(Stream.of(new Mark.Shape(flanged.get().joint(), false,
                    Theme.PROPOSED)), symbol(flanged.get().footprint()).stream()).toList());
        }
        Snap snap = Snap.of(scene(), spot, Set.of());
        Footprint footprint = new Footprint(equipment, new Placement(snap.spot(), Direction.EAST));
        if (scene().plan().footprints().stream().anyMatch(other -> other.box().overlaps(footprint.box()))) {
            return new Proposal(UnexecutableCommand.INSTANCE, List.of());
        }
        return new Proposal(new AddCommand(scene(), equipment, snap.spot()),
                Stream.concat(snap.marks().stream(), symbol(footprint).stream()).toList());
    }
}
