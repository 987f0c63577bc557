package org.volute.ui.diagram.figures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.TreeSearch;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.volute.drawing.geometry.Box;
import org.volute.drawing.geometry.Spot;
import org.volute.drawing.marks.Ink;
import org.volute.drawing.marks.Mark;
import org.volute.drawing.marks.Pen;
import org.volute.drawing.plan.Plan;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Severity;
import org.volute.model.Element;
import org.volute.model.Equipment;
import org.volute.ui.diagram.scene.Camera;
import org.volute.ui.diagram.scene.Grip;
import org.volute.ui.diagram.scene.HitTest;
import org.volute.ui.diagram.scene.Scene;

/**
 * The drawing. It paints its children kind by kind rather than one by one, and only those in view, which is what lets
 * a network of thousands of pipes be panned.
 */
public final class DrawingFigure extends Figure {

    private static final double ARROW_ZOOM = 0.3;
    private static final double LEAST_GRID_PIXELS = 16;
    /** How far beyond its box a figure may paint: halo, badge, handles. */
    private static final double OVERHANG_PIXELS = 30;
    private static final double BADGE_PIXELS = 8;
    private static final Ink GRID = new Ink(0xD9DEE4);

    private final Scene scene;
    private final Map<EObject, ItemFigure> figures = new LinkedHashMap<>();
    private Optional<EObject> hovered = Optional.empty();

    public DrawingFigure(Scene scene) {
        this.scene = scene;
        scene.listen(this::repaint);
        scene.camera().listen(this::repaint);
    }

    @Override
    public void add(IFigure child, Object constraint, int index) {
        super.add(child, constraint, index);
        figures.put(((ItemFigure) child).object(), (ItemFigure) child);
    }

    @Override
    public void remove(IFigure child) {
        super.remove(child);
        figures.remove(((ItemFigure) child).object());
    }

    /** A handle in sight comes first, unless it is a port's that lies on another symbol; then what is drawn there. */
    public Optional<EObject> objectAt(int x, int y) {
        Spot spot = scene.camera().toDrawing(x, y);
        HitTest reach = new HitTest(scene, spot);
        Optional<Equipment> under = reach.equipment(0);
        return gripped().filter(object -> Grip.at(scene, object, spot).isPresent())
                .filter(object -> !(object instanceof Equipment) || under.orElse((Equipment) object) == object)
                .findFirst().or(() -> badgeAt(x, y)).or(reach::object);
    }

    /** The element whose badge is at this pixel. */
    public Optional<Element> badgeAt(int x, int y) {
        Spot spot = scene.camera().toDrawing(x, y);
        double reach = scene.camera().points(BADGE_PIXELS);
        return figures.values().stream().filter(figure -> figure.box().distance(spot) <= reach + Plan.GRID
                && badge(figure).isPresent() && figure.corner().distance(spot) <= reach)
                .map(figure -> (Element) figure.object()).findFirst();
    }

    /** From afar, what is only worth knowing has no badge. */
    private Optional<Severity> badge(ItemFigure figure) {
        List<Finding> findings = figure.object() instanceof Element element ? scene.findings(element) : List.of();
        return findings.isEmpty() ? Optional.empty() : Optional.of(findings.get(0).severity())
                .filter(severity -> scene.isNear() || severity != Severity.INFO);
    }

    private Stream<EObject> gripped() {
        List<EObject> selection = scene.document().selection();
        return Stream.concat(selection.size() == 1 ? selection.stream() : Stream.empty(), hovered.stream())
                .filter(figures::containsKey).distinct();
    }

    public void setHovered(Optional<EObject> object) {
        if (!object.equals(hovered)) {
            Stream.concat(hovered.stream(), object.stream()).filter(figures::containsKey).forEach(this::repaintAround);
            hovered = object;
        }
    }

    private void repaintAround(EObject object) {
        Box box = figures.get(object).box().grown(Plan.GRID);
        Box pixels = Box.between(scene.camera().toCanvas(box.corners().get(0)),
                scene.camera().toCanvas(box.corners().get(2))).grown(OVERHANG_PIXELS);
        repaint((int) pixels.left(), (int) pixels.top(), (int) pixels.width(), (int) pixels.height());
    }

    @Override
    public IFigure findFigureAt(int x, int y, TreeSearch search) {
        IFigure found = objectAt(x, y).<IFigure>map(figures::get).filter(figure -> !search.prune(figure))
                .filter(search::accept).orElse(this);
        return search.accept(found) ? found : null;
    }

    /** Tools get the mouse, never figures. */
    @Override
    public IFigure findMouseEventTargetAt(int x, int y) {
        return null;
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        graphics.setBackgroundColor(Brush.colour(Ink.PAPER));
        graphics.fillRectangle(getBounds());
    }

    @Override
    protected void paintClientArea(Graphics graphics) {
        Rectangle clip = graphics.getClip(new Rectangle());
        Camera camera = scene.camera();
        Box view = Box.between(camera.toDrawing(clip.x, clip.y), camera.toDrawing(clip.right(), clip.bottom()));
        Box near = view.grown(Plan.GRID + camera.points(OVERHANG_PIXELS));
        List<ItemFigure> shown = figures.values().stream().filter(figure -> near.overlaps(figure.box())).toList();
        Brush.use(graphics, pixels -> {
            Brush drawing = pixels.through(camera);
            paintGrid(pixels, view);
            hovered.map(figures::get).ifPresent(figure -> drawing.draw(figure.halo(Theme.HOVER)));
            drawing.drawTogether(shown.stream().filter(ItemFigure::isSelected)
                    .map(figure -> figure.halo(Theme.SELECTED)).toList());
            only(NoteFigure.class, shown).forEach(note -> drawing.draw(note.marks()));
            drawing.drawTogether(only(LineFigure.class, shown).flatMap(line -> line.marks().stream()).toList());
            if (camera.zoom() >= ARROW_ZOOM) {
                drawing.drawTogether(only(LineFigure.class, shown).flatMap(line -> line.arrow().stream()).toList());
            }
            only(EquipmentFigure.class, shown).forEach(symbol -> symbol.paint(pixels));
            scene.labels().values().stream().filter(label -> near.overlaps(label.box()))
                    .forEach(label -> drawing.draw(label.marks()));
            shown.forEach(figure -> paintBadge(pixels, figure));
            gripped().flatMap(object -> Grip.of(scene, object).stream())
                    .forEach(grip -> pixels.at(camera.toCanvas(grip.spot()), 1).draw(Theme.grip(grip.kind())));
        });
    }

    private static <T> Stream<T> only(Class<T> kind, List<ItemFigure> all) {
        return all.stream().filter(kind::isInstance).map(kind::cast);
    }

    private void paintGrid(Brush pixels, Box view) {
        Camera camera = scene.camera();
        if (!scene.isSnapping() || !scene.isNear()) {
            return;
        }
        double pitch = 2 * Plan.GRID * (2 * Plan.GRID * camera.zoom() < LEAST_GRID_PIXELS ? 2 : 1);
        List<Mark> dots = new ArrayList<>();
        Spot first = view.corners().get(0).rounded(pitch);
        for (int column = 0; column <= view.width() / pitch + 1; column++) {
            for (int row = 0; row <= view.height() / pitch + 1; row++) {
                Spot dot = camera.toCanvas(first.plus(column * pitch, row * pitch)).rounded(1);
                dots.add(Mark.Shape.of(Box.between(dot, dot.plus(1, 1)), Pen.solid(GRID)));
            }
        }
        pixels.drawTogether(dots);
    }

    private void paintBadge(Brush pixels, ItemFigure figure) {
        badge(figure).ifPresent(severity -> pixels.at(scene.camera().toCanvas(figure.corner()),
                Math.max(0.7, Math.min(1, scene.camera().zoom())))
                .draw(Theme.badge(severity, scene.picture().readings().stale())));
    }
}
