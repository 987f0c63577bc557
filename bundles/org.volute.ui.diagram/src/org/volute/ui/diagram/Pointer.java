package org.volute.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.volute.drawing.Captions;
import org.volute.drawing.Readings;
import org.volute.drawing.geometry.Spot;
import org.volute.drawing.marks.Face;
import org.volute.engine.result.Finding;
import org.volute.model.Element;
import org.volute.model.Joint;
import org.volute.model.meta.Labels;
import org.volute.ui.diagram.figures.DrawingFigure;
import org.volute.ui.diagram.figures.Theme;
import org.volute.ui.diagram.scene.Camera;
import org.volute.ui.diagram.scene.Scene;
import org.volute.ui.diagram.tools.PaletteTool;
import org.volute.ui.diagram.tools.Toolbox;

/** What the mouse does whatever the tool: the wheel zooms, the middle button pans, and things tell of themselves. */
final class Pointer {

    private static final double WHEEL_ZOOM = 1.05;
    private static final double WHEEL_PIXELS = 15;
    private static final double TIP_WIDTH = 420;
    private static final int MOST_FINDINGS = 4;

    private final Canvas canvas;
    private final Scene scene;
    private final DrawingFigure drawing;
    private final Toolbox toolbox;
    private Spot last = Spot.ORIGIN;

    Pointer(Canvas canvas, Scene scene, DrawingFigure drawing, Toolbox toolbox) {
        this.canvas = canvas;
        this.scene = scene;
        this.drawing = drawing;
        this.toolbox = toolbox;
    }

    void attach() {
        Camera camera = scene.camera();
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            if ((event.stateMask & SWT.SHIFT) != 0) {
                camera.pan(0, WHEEL_PIXELS * event.count);
            } else {
                camera.zoomAbout(camera.toDrawing(event.x, event.y), camera.zoom() * Math.pow(WHEEL_ZOOM, event.count));
            }
        });
        canvas.addListener(SWT.MouseHorizontalWheel, event -> camera.pan(WHEEL_PIXELS * event.count, 0));
        canvas.addListener(SWT.MouseDown, event -> {
            last = new Spot(event.x, event.y);
            canvas.setToolTipText(null);
            canvas.forceFocus();
        });
        canvas.addListener(SWT.MouseMove, this::moved);
        canvas.addListener(SWT.MouseExit, event -> hover(Optional.empty()));
        toolbox.listen(() -> hover(Optional.empty()));
        // A tip must not outlive its figures.
        scene.listen(() -> canvas.setToolTipText(null));
    }

    private void moved(Event event) {
        if ((event.stateMask & SWT.BUTTON2) != 0) {
            scene.camera().pan(event.x - last.x(), event.y - last.y());
        }
        last = new Spot(event.x, event.y);
        boolean idle = (event.stateMask & SWT.BUTTON_MASK) == 0 && toolbox.inHand() == PaletteTool.SELECT;
        hover(idle ? drawing.objectAt(event.x, event.y) : Optional.empty());
    }

    private void hover(Optional<EObject> object) {
        drawing.setHovered(object);
        String tip = object.filter(Element.class::isInstance).map(Element.class::cast).filter(this::hasMoreToTell)
                .map(this::tip).orElse(null);
        if (!Objects.equals(tip, canvas.getToolTipText())) {
            canvas.setToolTipText(tip);
        }
    }

    /** A tip would hide the handles, so there is one only on a badge, or where the caption cannot be read in full. */
    private boolean hasMoreToTell(Element element) {
        if (drawing.badgeAt((int) last.x(), (int) last.y()).isPresent()) {
            return true;
        }
        Captions captions = new Captions(scene.picture().readings());
        return Optional.ofNullable(scene.labels().get(element)).map(label -> label.marks().size()).orElse(0)
                < captions.name(element).size() + captions.figures(element).size();
    }

    private String tip(Element element) {
        Readings readings = scene.picture().readings();
        List<String> lines = new ArrayList<>(List.of(element instanceof Joint ? Labels.of(element.eClass())
                : Face.oneLine(Labels.place(element))));
        if (!readings.stale()) {
            String figures = new Captions(readings).figures(element).stream().map(Captions.Row::text)
                    .collect(Collectors.joining(",  "));
            Stream.of(figures).filter(text -> !text.isEmpty()).forEach(lines::add);
            for (Finding finding : scene.findings(element).stream().limit(MOST_FINDINGS).toList()) {
                lines.add("");
                lines.addAll(Theme.TEXT.wrapped(finding.message().in(readings.units()), TIP_WIDTH));
            }
        }
        return String.join("\n", lines).replace("&", "&&");
    }
}
