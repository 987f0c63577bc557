package org.volute.ui.diagram.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.drawing.Notes;
import org.volute.drawing.geometry.Box;
import org.volute.drawing.geometry.Placement;
import org.volute.drawing.geometry.Segment;
import org.volute.drawing.geometry.Spot;
import org.volute.drawing.geometry.Trace;
import org.volute.drawing.plan.Plan;
import org.volute.drawing.symbols.Footprint;
import org.volute.model.Direction;
import org.volute.model.Equipment;
import org.volute.model.Inline;
import org.volute.model.Line;
import org.volute.model.Pipe;
import org.volute.model.Port;
import org.volute.model.meta.Stretches;
import org.volute.ui.diagram.scene.Scene;
import org.volute.ui.diagram.scene.Snap;

/**
 * A place at which a line is cut in two for a piece of equipment, which then faces along it. A valve or pump that is
 * put right beside another is flanged to it, and leaves the pipe whole.
 */
public record Cut(Line line, Segment segment, Placement placement) {

    /** The least line on either side of what is inserted. */
    private static final double PIPE_ROOM = 70;
    private static final double JOINT_ROOM = 12;
    /** Equipment whose centre is no farther than this from a neighbour's nozzle stands right beside it. */
    static final double BESIDE = 45;

    /** The cut nearest to the spot: on the grid, and clear of the corners. */
    public static Cut of(Scene scene, Line line, Spot wanted) {
        Segment segment = scene.plan().trace(line).nearestSegment(wanted);
        double clear = Math.min(30, segment.length() / 2);
        Segment usable = new Segment(segment.from().plus(segment.heading().times(clear)),
                segment.to().minus(segment.heading().times(clear)));
        Spot spot = usable.nearest(Snap.of(scene, wanted, Set.of()).spot());
        return new Cut(line, segment, new Placement(spot,
                segment.heading().times(isBackward(line) ? -1 : 1).direction()));
    }

    /** Whether the line was drawn from an inlet or to an outlet. */
    private static boolean isBackward(Line line) {
        return line.getSource() instanceof Inline && line.getSourcePort() == Port.INLET
                || line.getTarget() instanceof Inline && line.getTargetPort() == Port.OUTLET;
    }

    /** The neighbour at an end of the pipe to which this equipment would be flanged, if there is one. */
    public Optional<Equipment> flangedTo(Plan plan, Equipment equipment) {
        Trace trace = plan.trace(line);
        double along = trace.along(placement.centre());
        boolean atSource = line.getSource() instanceof Inline && along <= BESIDE;
        boolean atTarget = line.getTarget() instanceof Inline && trace.length() - along <= BESIDE;
        if (!(line instanceof Pipe && equipment instanceof Inline && (atSource || atTarget))) {
            return Optional.empty();
        }
        return Optional.of(atSource && (!atTarget || 2 * along <= trace.length()) ? line.getSource()
                : line.getTarget());
    }

    void insert(Draft draft, Equipment equipment) {
        Trace trace = draft.plan().trace(line);
        double along = trace.along(placement.centre());
        double share = trace.length() > 0 ? along / trace.length() : 0.5;
        Optional<Equipment> neighbour = flangedTo(draft.plan(), equipment);
        if (draft.document().contains(equipment)) {
            draft.place(equipment, placement);
        } else {
            equipment.setElevation(neighbour.map(Equipment::getElevation).orElseGet(() -> elevation(share)));
            draft.add(equipment, placement);
        }
        Box taken = new Footprint(equipment, placement).box().grown(Plan.GRID);
        Map<Boolean, List<Spot>> before = draft.bends(line).stream().filter(bend -> !taken.contains(bend))
                .collect(Collectors.partitioningBy(bend -> trace.along(bend) < along));
        boolean straight = draft.isStraight(line);
        Line added = neighbour.isPresent() ? Draft.FACTORY.createJoint() : EcoreUtil.copy(line);
        boolean addedFirst = neighbour.filter(end -> end == line.getSource()).isPresent();
        Line first = addedFirst ? added : line;
        Line second = addedFirst ? line : added;
        reconnect(first, equipment, second);
        added.setId(null);
        draft.add(added);
        if (added instanceof Pipe rest) {
            PipeDivision.divide(draft.project(), (Pipe) line, rest, share);
        }
        draft.route(first, before.get(true), straight);
        draft.route(second, before.get(false), straight);
        if (!straight && equipment instanceof Inline && trace.segments().size() == 1) {
            makeRoom(draft, equipment, first, second);
        }
    }

    /** That of the line at this share of its length, to the centimetre. */
    private double elevation(double share) {
        double low = line.getSource().getElevation();
        double elevation = line instanceof Pipe pipe && pipe.getProfile().size() > 1
                ? Stretches.pointAt(pipe, PipeDivision.chainage(pipe, share)).getElevation()
                : low + share * (line.getTarget().getElevation() - low);
        return Math.round(100 * elevation) / 100.0;
    }

    /** Leads two lines, of which one is the cut one, from that line's source through the equipment to its target. */
    private void reconnect(Line first, Equipment equipment, Line second) {
        boolean backward = isBackward(line);
        first.setSource(line.getSource());
        first.setSourcePort(line.getSourcePort());
        second.setTarget(line.getTarget());
        second.setTargetPort(line.getTargetPort());
        first.setTarget(equipment);
        first.setTargetPort(backward ? Port.OUTLET : Port.INLET);
        second.setSource(equipment);
        second.setSourcePort(backward ? Port.INLET : Port.OUTLET);
    }

    private static double room(Line line) {
        return line instanceof Pipe ? PIPE_ROOM : JOINT_ROOM;
    }

    /** Where a straight run is too short for the symbol and two captions, all that lies beyond moves along. */
    private void makeRoom(Draft draft, Equipment equipment, Line first, Line second) {
        Spot heading = segment.heading();
        double half = new Footprint(equipment, new Placement(Spot.ORIGIN, Direction.EAST)).box().width() / 2;
        double lackBefore = Math.max(0, half + room(first) - segment.from().distance(placement.centre()));
        double lackAfter = Math.max(0, half + room(second) - segment.to().distance(placement.centre()));
        Spot own = heading.times(Plan.GRID * Math.ceil(lackBefore / Plan.GRID));
        Spot step = own.plus(heading.times(Plan.GRID * Math.ceil(lackAfter / Plan.GRID)));
        Predicate<Spot> beyond = spot -> spot.minus(placement.centre()).dot(heading) > 0;
        draft.move(equipment, own);
        draft.plan().footprints().stream().filter(symbol -> symbol.equipment() != equipment
                && beyond.test(symbol.centre())).forEach(symbol -> draft.move(symbol.equipment(), step));
        draft.project().getLayout().getNotes().stream().filter(note -> beyond.test(Notes.box(note).centre()))
                .forEach(note -> draft.move(note, step));
        draft.project().getInstallation().getLines()
                .forEach(each -> draft.moveBends(each, bend -> beyond.test(bend) ? bend.plus(step) : bend));
    }
}
