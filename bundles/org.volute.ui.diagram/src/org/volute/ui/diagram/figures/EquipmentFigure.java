package org.volute.ui.diagram.figures;

import java.util.List;
import java.util.stream.Stream;

import org.volute.drawing.Label;
import org.volute.drawing.geometry.Box;
import org.volute.drawing.geometry.Spot;
import org.volute.drawing.marks.Ink;
import org.volute.drawing.marks.Mark;
import org.volute.drawing.marks.Pen;
import org.volute.model.Equipment;
import org.volute.model.Junction;
import org.volute.ui.diagram.scene.Camera;
import org.volute.ui.diagram.scene.Scene;

/** A process symbol. */
public final class EquipmentFigure extends ItemFigure {

    /** From afar, symbols keep the size that they have at this zoom, so that they can be found on a map. */
    private static final double LEAST_SCALE = 0.3;
    private static final double BADGE_RADIUS = 7;
    private static final double JUNCTION_ZOOM = 0.25;

    private final Equipment equipment;

    public EquipmentFigure(Scene scene, Equipment equipment) {
        super(scene, equipment);
        this.equipment = equipment;
    }

    @Override
    protected List<Mark> createMarks() {
        return scene().picture().symbol(equipment);
    }

    @Override
    Mark halo(Ink ink) {
        double margin = Math.max(5, scene().camera().points(5));
        return Mark.Shape.rounded(box().grown(margin), margin, Pen.solid(ink));
    }

    @Override
    Spot corner() {
        Box around = box().grown(equipment instanceof Junction ? 5 : 1);
        Label caption = scene().labels().get(equipment);
        Spot upper = new Spot(around.right(), around.top());
        return Stream.of(upper, new Spot(around.right(), around.bottom()), new Spot(around.left(), around.top()))
                .filter(spot -> caption == null || caption.box().distance(spot) >= BADGE_RADIUS).findFirst()
                .orElse(upper);
    }

    void paint(Brush pixels) {
        Camera camera = scene().camera();
        if (equipment instanceof Junction && camera.zoom() < JUNCTION_ZOOM) {
            return;
        }
        double scale = Math.max(LEAST_SCALE, camera.zoom());
        Spot centre = scene().plan().footprint(equipment).centre();
        pixels.at(camera.toCanvas(centre).minus(centre.times(scale)), scale).draw(marks());
    }
}
