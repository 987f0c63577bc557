package org.volute.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.volute.drawing.geometry.Box;
import org.volute.drawing.geometry.Cells;
import org.volute.drawing.geometry.Segment;
import org.volute.drawing.geometry.Spot;
import org.volute.drawing.geometry.Trace;
import org.volute.drawing.marks.Ink;
import org.volute.drawing.marks.Mark;
import org.volute.drawing.marks.Pen;
import org.volute.drawing.plan.Plan;
import org.volute.drawing.symbols.Glyphs;
import org.volute.engine.station.PipeFlow;
import org.volute.model.Element;
import org.volute.model.Equipment;
import org.volute.model.Joint;
import org.volute.model.Line;
import org.volute.model.Note;
import org.volute.model.Pipe;
import org.volute.model.PipeStatus;
import org.volute.model.Port;
import org.volute.model.Reducer;
import org.volute.model.VolutePackage.Literals;

/** The marks for a plan and its readings. It reads the model as it is asked, so it is good until the next edit. */
public final class Picture {

    public static final Pen PIPE = Pen.line(Ink.PIPE, 2.5);
    public static final Pen JOINT = Pen.line(Ink.PIPE, 1.25);

    private static final double COLOURED_WIDTH = 4;
    private static final double LEAST_FOR_ARROW = 22;

    private final Plan plan;
    private final List<Note> notes;
    private final Readings readings;
    private final Look look;
    private final Optional<ColourScale> scale;
    private final Map<Detail, Map<Element, Label>> labels = new HashMap<>();
    private Cells<Segment> headers;

    /**
     * What the user has chosen to see.
     *
     * @param figures whether captions have more than the name
     */
    public record Look(boolean figures, Colouring colouring) {

        public static final Look USUAL = new Look(true, Colouring.NONE);
    }

    public Picture(Plan plan, List<Note> notes, Readings readings, Look look) {
        this.plan = plan;
        this.notes = List.copyOf(notes);
        this.readings = readings;
        this.look = look;
        this.scale = ColourScale.of(look.colouring(), plan.lines(), readings);
    }

    public Plan plan() {
        return plan;
    }

    public List<Note> notes() {
        return notes;
    }

    public Readings readings() {
        return readings;
    }

    public Optional<ColourScale> scale() {
        return scale;
    }

    /**
     * The captions for a view at this zoom, of which 1 is the full size. They are placed when first asked for, since a
     * large network is mostly seen without them.
     */
    public Map<Element, Label> labels(double zoom) {
        return labels.computeIfAbsent(Detail.at(zoom), detail -> !detail.showsNames() ? Map.of()
                : Collections.unmodifiableMap(new LabelPlacer(this, detail).place(new Captions(readings),
                        look.figures())));
    }

    public List<Mark> symbol(Equipment equipment) {
        return Glyphs.of(plan.footprint(equipment), readings.values(), new Glyphs.Variant(readings.isShut(equipment),
                equipment instanceof Reducer && bore(equipment, Port.OUTLET) > bore(equipment, Port.INLET)));
    }

    /** The diameter of the pipe at this port; NaN if there is none. */
    private double bore(Equipment equipment, Port port) {
        return plan.lines().stream().filter(line -> line instanceof Pipe
                && (line.getSource() == equipment && line.getSourcePort() == port
                        || line.getTarget() == equipment && line.getTargetPort() == port))
                .mapToDouble(pipe -> readings.values().number(pipe, Literals.PIPE__DIAMETER)).findFirst()
                .orElse(Double.NaN);
    }

    /** A pipe is thick, a direct connection thin, and a shut pipe dashed. */
    public List<Mark> stroke(Line line) {
        Trace trace = plan.trace(line);
        Optional<PipeFlow> flow = scale.flatMap(any -> readings.flow(line));
        boolean shut = readings.isShut(line);
        if (flow.isEmpty()) {
            return List.of(new Mark.Shape(trace.spots(), false, line instanceof Joint ? JOINT : PIPE.dashed(shut)));
        }
        List<Ink> inks = Arrays.stream(look.colouring().values(flow.get())).mapToObj(scale.orElseThrow()::ink)
                .distinct().toList();
        List<Trace> parts = inks.size() == 1 ? List.of(trace) : trace.halves();
        return IntStream.range(0, inks.size()).<Mark>mapToObj(i -> new Mark.Shape(parts.get(i).spots(), false,
                Pen.line(inks.get(i), COLOURED_WIDTH).dashed(shut))).toList();
    }

    /** The arrow that shows which way a pipe's liquid flows, and the seat of a pipe that passes it one way only. */
    public List<Mark> arrow(Line line) {
        Segment segment = stretches(line).get(0);
        if (!(line instanceof Pipe) || segment.length() < LEAST_FOR_ARROW) {
            return List.of();
        }
        List<Mark> marks = new ArrayList<>();
        double sign = Math.signum(readings.flow(line).map(PipeFlow::flow).orElse(0.0));
        Ink current = scale.isPresent() ? Ink.DARK : Ink.ACCENT;
        Ink ink = readings.stale() ? Ink.FAINT : current;
        if (sign != 0 && scale.isPresent()) {
            marks.add(Mark.Shape.polygon(Pen.line(Ink.PAPER, 1).filled(ink), 8 * sign, 0, -6 * sign, -6.5, -6 * sign,
                    6.5));
        } else if (sign != 0) {
            marks.add(Mark.Shape.polygon(Pen.solid(ink), 6 * sign, 0, -5 * sign, -5, -5 * sign, 5));
        }
        if (readings.values().get(line, Literals.PIPE__STATUS) == PipeStatus.ONE_WAY) {
            marks.add(Mark.Shape.line(Pen.line(Ink.DARK, 1.5), -5, -6, 7, 0, -5, 6));
            marks.add(Mark.Shape.line(Pen.line(Ink.DARK, 1.5), 7, -6, 7, 6));
        }
        Spot along = segment.heading();
        return marks.stream().map(mark -> mark.mapped(own -> segment.at(0.5).plus(along.times(own.x()))
                .plus(-along.y() * own.y(), along.x() * own.y()))).toList();
    }

    /** The line's segments, the best for a caption first: long, level, and not shared with another line. */
    public List<Segment> stretches(Line line) {
        List<Segment> segments = plan.trace(line).segments();
        if (segments.size() == 1) {
            return segments;
        }
        return segments.stream().sorted(Comparator.comparingDouble(segment -> -segment.length()
                * (segment.from().y() == segment.to().y() ? 2 : 1) * (isShared(segment) ? 0.1 : 1))).toList();
    }

    private boolean isShared(Segment segment) {
        if (headers == null) {
            headers = new Cells<>();
            plan.lines().stream().filter(line -> !plan.course(line).straight())
                    .flatMap(line -> plan.trace(line).segments().stream())
                    .forEach(each -> headers.add(each.bounds().grown(1), each));
        }
        return DoubleStream.of(0.3, 0.7).anyMatch(at -> headers.within(Box.around(segment.at(at), 1, 1)).size() > 1);
    }

    /** Everything, in the order of painting, with the captions for this zoom. */
    public List<Mark> marks(double zoom) {
        List<Mark> marks = new ArrayList<>();
        notes.forEach(note -> marks.addAll(Notes.marks(note)));
        plan.lines().forEach(line -> marks.addAll(stroke(line)));
        plan.lines().forEach(line -> marks.addAll(arrow(line)));
        plan.footprints().forEach(footprint -> marks.addAll(symbol(footprint.equipment())));
        labels(zoom).values().forEach(label -> marks.addAll(label.marks()));
        return marks;
    }
}
