package org.volute.ui.diagram.commands;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.volute.drawing.geometry.Segment;
import org.volute.drawing.geometry.Spot;
import org.volute.drawing.plan.Plan;
import org.volute.drawing.symbols.Footprint;
import org.volute.drawing.symbols.Nozzle;
import org.volute.model.Equipment;
import org.volute.model.Inline;
import org.volute.model.Line;
import org.volute.model.Port;
import org.volute.model.meta.Labels;
import org.volute.ui.diagram.scene.Scene;

/** Puts a new valve or pump right beside a free nozzle of another, and joins the two flange to flange. */
public final class FlangeCommand extends DrawingCommand {

    /** How far off the nozzle's axis the equipment may be dropped. */
    private static final double ASIDE = 12;
    /** From centre to centre, which leaves room for both names. */
    private static final double PITCH = 50;

    private final Equipment equipment;
    private final Footprint neighbour;
    private final Nozzle nozzle;

    private FlangeCommand(Scene scene, Equipment equipment, Footprint neighbour, Nozzle nozzle) {
        super("add " + Labels.of(equipment.eClass()).toLowerCase(Locale.ROOT), scene);
        this.equipment = equipment;
        this.neighbour = neighbour;
        this.nozzle = nozzle;
    }

    /** Empty unless the spot lies right before a nozzle at which no line runs yet, and there is room. */
    public static Optional<FlangeCommand> at(Scene scene, Equipment equipment, Spot spot) {
        Plan plan = scene.plan();
        return plan.footprints().stream()
                .filter(symbol -> equipment instanceof Inline && symbol.equipment() instanceof Inline)
                .flatMap(symbol -> symbol.nozzles().stream()
                        .filter(nozzle -> new Segment(nozzle.out(ASIDE), nozzle.out(Cut.BESIDE - ASIDE))
                                .distance(spot) <= ASIDE && isFree(plan, symbol.equipment(), nozzle.port()))
                        .map(nozzle -> new FlangeCommand(scene, equipment, symbol, nozzle)))
                .filter(command -> plan.footprints().stream()
                        .noneMatch(other -> other.box().overlaps(command.footprint().box())))
                .findFirst();
    }

    private static boolean isFree(Plan plan, Equipment equipment, Port port) {
        return plan.lines().stream().noneMatch(line -> line.getSource() == equipment && line.getSourcePort() == port
                || line.getTarget() == equipment && line.getTargetPort() == port);
    }

    /** Where the new equipment will stand: in line with its neighbour, and facing the same way. */
    public Footprint footprint() {
        return new Footprint(equipment, neighbour.placement().moved(Spot.unit(nozzle.outward()).times(PITCH)));
    }

    /** How the direct connection will run. */
    public List<Spot> joint() {
        return List.of(nozzle.spot(), footprint().centre());
    }

    @Override
    protected List<EObject> change(Draft draft) {
        equipment.setElevation(neighbour.equipment().getElevation());
        draft.add(equipment, footprint().placement());
        boolean behind = nozzle.port() == Port.OUTLET;
        Line joint = Draft.FACTORY.createJoint();
        joint.setSource(behind ? neighbour.equipment() : equipment);
        joint.setTarget(behind ? equipment : neighbour.equipment());
        draft.add(joint);
        return List.of(equipment);
    }
}
