package org.volute.drawing;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.volute.drawing.geometry.Box;
import org.volute.drawing.marks.Java2d;
import org.volute.drawing.marks.Mark;
import org.volute.drawing.marks.Svg;
import org.volute.drawing.plan.Plan;
import org.volute.drawing.symbols.Footprint;
import org.volute.drawing.symbols.Values;
import org.volute.engine.station.State;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.units.UnitSystem;

/** A finished drawing on white, with a margin and its legend: for a report or a file. Sizes are in points. */
public final class Diagram {

    private static final double MARGIN = 14;
    /** A drawing of this width is as legible across a page as it is on the screen at its full size. */
    private static final double PAGE = 660;

    private final List<Mark> marks;
    private final Box sheet;
    private final String title;

    /** The picture at its full size. */
    public Diagram(Picture picture, String projectName) {
        this(picture, projectName, 1);
    }

    private Diagram(Picture picture, String projectName, double zoom) {
        marks = new ArrayList<>(picture.marks(zoom));
        picture.scale().ifPresent(scale -> {
            Box drawn = bounds(marks);
            scale.legend().forEach(mark -> marks.add(mark.mapped(spot -> spot.plus(drawn.left(),
                    drawn.bottom() + MARGIN))));
        });
        Box drawn = bounds(marks).grown(MARGIN);
        sheet = new Box(Math.floor(drawn.left()), Math.floor(drawn.top()), Math.ceil(drawn.right()),
                Math.ceil(drawn.bottom()));
        title = projectName == null || projectName.isBlank() ? "Drawing" : "Drawing of " + projectName;
    }

    /**
     * The project in one case, with captions that can be read when it is reduced to the width of a page.
     *
     * @param caseName {@link Cases#BASE} or the name of one of the project's cases
     * @param state that case solved, for the figures; without it the drawing shows only what was given
     */
    public static Diagram of(Project project, String caseName, Optional<State> state, UnitSystem units) {
        Values values = caseName.equals(Cases.BASE) ? Values.BASE : Values.in(Cases.named(project, caseName)
                .orElseThrow(() -> new IllegalArgumentException("There is no case called " + caseName + ".")));
        Plan plan = Plan.of(project);
        double extent = plan.footprints().stream().map(Footprint::box).reduce(Box::union)
                .map(box -> Math.max(box.width(), box.height())).orElse(PAGE);
        return new Diagram(new Picture(plan, project.getLayout().getNotes(), new Readings(values, state, false, units),
                Picture.Look.USUAL), project.getName(), PAGE / extent);
    }

    private static Box bounds(List<Mark> marks) {
        return marks.stream().map(Mark::bounds).reduce(Box::union).orElse(new Box(0, 0, 0, 0));
    }

    public int width() {
        return (int) sheet.width();
    }

    public int height() {
        return (int) sheet.height();
    }

    /** One {@code svg} element, to be saved as UTF-8 or put into a page. It has a view box, so it can be scaled. */
    public String svg() {
        return Svg.of(marks, sheet, title);
    }

    /** A PNG file with so many pixels to the point, or fewer for a very large drawing. */
    public byte[] png(double scale) {
        return Java2d.png(marks, sheet, scale);
    }

    /** Draws from the origin to {@link #width} and {@link #height}; scale the graphics to fit. */
    public void draw(Graphics2D graphics) {
        Java2d.draw(marks, sheet, graphics);
    }
}
