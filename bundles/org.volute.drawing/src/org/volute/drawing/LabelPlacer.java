package org.volute.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.volute.drawing.Captions.Row;
import org.volute.drawing.Captions.Topic;
import org.volute.drawing.geometry.Box;
import org.volute.drawing.geometry.Cells;
import org.volute.drawing.geometry.Segment;
import org.volute.drawing.geometry.Spot;
import org.volute.drawing.marks.Mark;
import org.volute.drawing.plan.Plan;
import org.volute.drawing.symbols.Footprint;
import org.volute.model.Element;
import org.volute.model.Equipment;
import org.volute.model.Junction;
import org.volute.model.Line;
import org.volute.model.Pipe;
import org.volute.model.Pump;
import org.volute.model.Tank;
import org.volute.model.meta.Mains;

/**
 * Gives each caption the first of the places around its element that covers no symbol, line or other caption. A caption
 * that finds none is shortened, and at last left out.
 */
final class LabelPlacer {

    private static final double GAP = 5;
    private static final double[] SHARES = {0.5, 0.35, 0.65, 0.2, 0.8};

    private record Place(Box box, Mark.Align align) {
    }

    private final Picture picture;
    private final Plan plan;
    private final Detail detail;
    private final Cells<Box> boxes = new Cells<>();
    private final Cells<Segment> segments = new Cells<>();
    /** On a map only pumps and tanks are worth a long search for a place. */
    private final boolean crowded;

    LabelPlacer(Picture picture, Detail detail) {
        this.picture = picture;
        this.detail = detail;
        this.plan = picture.plan();
        this.crowded = plan.footprints().size() > Plan.MOST_ROUTED
                || plan.lines().stream().filter(line -> plan.course(line).straight()).count() * 2 > plan.lines().size();
        plan.footprints().forEach(footprint -> take(footprint.box()));
        picture.notes().forEach(note -> take(Notes.box(note)));
        plan.lines().forEach(line -> plan.trace(line).segments()
                .forEach(segment -> segments.add(segment.bounds().grown(1), segment)));
    }

    Map<Element, Label> place(Captions captions, boolean withFigures) {
        Map<Element, Label> labels = new LinkedHashMap<>();
        Repeats repeats = new Repeats(captions, new Runs(plan.lines()));
        for (Element element : captioned()) {
            List<Row> name = captions.name(element);
            boolean figures = withFigures && detail.showsFigures();
            List<Row> news = figures ? repeats.news(element) : List.of();
            Optional<Row> reference = figures ? repeats.reference(element) : Optional.empty();
            for (List<Row> told : versions(element, news)) {
                List<Row> written = told.size() > 1 ? reference.map(List::of).orElse(told) : told;
                Optional<Label> label = place(element, Stream.concat(name.stream(), written.stream())
                        .map(row -> row.magnified(detail.magnification())).toList());
                if (label.isPresent()) {
                    labels.put(element, label.get());
                    repeats.show(element, told);
                    break;
                }
            }
        }
        return labels;
    }

    /** Those that matter most come first. Of pipes that is the longest, which so shows the figures of its run. */
    private List<Element> captioned() {
        return Stream.<Element>concat(plan.footprints().stream().map(Footprint::equipment), plan.lines().stream())
                .filter(element -> detail.showsFigures() || rank(element) == 0)
                .sorted(Comparator.comparingInt(LabelPlacer::rank).thenComparingDouble(element ->
                        element instanceof Pipe pipe ? -Mains.length(pipe) : 0)).toList();
    }

    /** The figures that the caption may have, the most first. From afar only a pump or tank is worth its bare name. */
    private List<List<Row>> versions(Element element, List<Row> figures) {
        List<Row> flow = figures.stream().filter(row -> element instanceof Pipe && row.topic() == Topic.FLOW).toList();
        if (detail.showsAll() || rank(element) == 0) {
            return Stream.of(figures, flow, List.<Row>of()).distinct().toList();
        }
        List<Row> main = element instanceof Pipe || element instanceof Junction ? flow : figures;
        return main.isEmpty() ? List.of() : List.of(main);
    }

    private static int rank(Element element) {
        if (element instanceof Pump || element instanceof Tank) {
            return 0;
        }
        if (element instanceof Line) {
            return 2;
        }
        return element instanceof Junction ? 3 : 1;
    }

    private Optional<Label> place(Element element, List<Row> rows) {
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Spot size = new Spot(rows.stream().mapToDouble(row -> row.face().width(row.text())).max().orElseThrow(),
                rows.stream().mapToDouble(row -> row.face().lineHeight()).sum());
        Optional<Place> best = gaps(element).boxed().flatMap(gap -> (element instanceof Line line
                ? along(line, size, gap) : around(plan.footprint((Equipment) element), size, gap)).stream())
                .filter(this::isFree).findFirst();
        // Captions side by side need more room between them than a caption and a line.
        double apart = GAP * detail.magnification();
        best.map(Place::box).ifPresent(box -> take(new Box(box.left() - apart, box.top(), box.right() + apart,
                box.bottom())));
        return best.map(place -> Label.of(place.box(), place.align(), rows));
    }

    /** Farther off, a caption could be taken for a neighbour's. Pumps and tanks are told apart by what theirs say. */
    private DoubleStream gaps(Element element) {
        if (rank(element) == 0) {
            return DoubleStream.of(GAP, 3 * GAP, 6 * GAP);
        }
        return crowded ? DoubleStream.of(GAP) : DoubleStream.of(GAP, 3 * GAP);
    }

    private void take(Box box) {
        boxes.add(box, box);
    }

    private boolean isFree(Place place) {
        Box box = place.box();
        Box padded = new Box(box.left() - 4, box.top() - 1, box.right() + 4, box.bottom() + 1);
        return boxes.within(padded).isEmpty()
                && segments.within(padded).stream().noneMatch(segment -> segment.enters(padded));
    }

    /** Pumps and tanks are labelled below and the rest above, so that neighbours in a row have room. */
    private static List<Place> around(Footprint symbol, Spot size, double gap) {
        Box box = symbol.box();
        int first = rank(symbol.equipment()) == 0 || symbol.equipment() instanceof Junction ? 1 : -1;
        return Stream.of(new Spot(0, first), new Spot(0, -first), new Spot(1, 0), new Spot(-1, 0),
                new Spot(-1, first), new Spot(1, first), new Spot(-1, -first), new Spot(1, -first))
                .map(side -> beside(box, side, size, side.y() == 0 ? gap : gap - 2)).toList();
    }

    private static Place beside(Box box, Spot side, Spot size, double gap) {
        double across = side.y() == 0 ? gap : gap / 2;
        Spot centre = box.centre().plus(side.x() * ((box.width() + size.x()) / 2 + across),
                side.y() * ((box.height() + size.y()) / 2 + gap));
        return new Place(Box.around(centre, size.x(), size.y()),
                alignment(side.x()));
    }

    private List<Place> along(Line line, Spot size, double gap) {
        List<Place> places = new ArrayList<>();
        for (Segment segment : picture.stretches(line).stream().limit(crowded ? 1 : 4).toList()) {
            Spot heading = segment.heading();
            boolean level = Math.abs(heading.x()) >= Math.abs(heading.y());
            // Beside a sloping line the caption's corner comes nearest, so it stands off by that much more.
            double slope = level ? Math.abs(heading.y() / heading.x()) * size.x() / 2
                    : Math.abs(heading.x() / heading.y()) * size.y() / 2;
            for (int i = 0; i < (crowded ? 1 : SHARES.length); i++) {
                Box at = Box.around(segment.at(SHARES[i]), 2, 2);
                places.add(beside(at, level ? new Spot(0, -1) : new Spot(1, 0), size, gap + slope + (level ? 0 : 2)));
                places.add(beside(at, level ? new Spot(0, 1) : new Spot(-1, 0), size, gap + slope + (level ? 0 : 2)));
            }
        }
        return places;
    }

    /** A caption to the right of its element starts there, and one to the left ends there. */
    private static Mark.Align alignment(double rightward) {
        if (rightward == 0) {
            return Mark.Align.MIDDLE;
        }
        return rightward > 0 ? Mark.Align.START : Mark.Align.END;
    }
}
