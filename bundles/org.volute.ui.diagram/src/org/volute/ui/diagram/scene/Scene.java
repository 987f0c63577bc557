package org.volute.ui.diagram.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.volute.drawing.Label;
import org.volute.drawing.Notes;
import org.volute.drawing.Picture;
import org.volute.drawing.Readings;
import org.volute.drawing.geometry.Box;
import org.volute.drawing.geometry.Spot;
import org.volute.drawing.plan.Plan;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.engine.station.Node;
import org.volute.engine.station.Station;
import org.volute.model.Element;
import org.volute.model.Equipment;
import org.volute.model.Line;
import org.volute.model.Note;
import org.volute.model.Project;
import org.volute.model.VolutePackage;
import org.volute.ui.document.Document;
import org.volute.ui.document.DocumentEvent;
import org.volute.ui.document.Outcome;

/** A document as it is drawn now: its picture and findings, the camera, and the user's choices of view. */
public final class Scene {

    /** Below this zoom the grid, the handles for new pipes and the lesser badges are left out. */
    private static final double NEAR_ZOOM = 0.42;

    private final Document document;
    private final Camera camera = new Camera();
    private final List<Runnable> listeners = new ArrayList<>();
    private final List<Runnable> selectionListeners = new ArrayList<>();
    private Picture.Look look = Picture.Look.USUAL;
    private Picture picture;
    private Map<Subject, List<Finding>> findings;
    private boolean snapping = true;

    public Scene(Document document) {
        this.document = document;
        show(Plan.of(document.project()));
    }

    public Document document() {
        return document;
    }

    public Project project() {
        return document.project();
    }

    public Camera camera() {
        return camera;
    }

    public Picture picture() {
        return picture;
    }

    public Plan plan() {
        return picture.plan();
    }

    public Picture.Look look() {
        return look;
    }

    public void setLook(Picture.Look chosen) {
        look = chosen;
        show(plan());
    }

    public boolean isSnapping() {
        return snapping;
    }

    public void setSnapping(boolean chosen) {
        snapping = chosen;
        listeners.forEach(Runnable::run);
    }

    public boolean isNear() {
        return camera.zoom() >= NEAR_ZOOM;
    }

    /** The captions at the present zoom. */
    public Map<Element, Label> labels() {
        return picture.labels(camera.zoom());
    }

    /** Tells the listener whenever there is a new picture or choice of view. */
    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    /** Tells the listener also of every new selection. */
    public void listenToAll(Runnable listener) {
        listeners.add(listener);
        selectionListeners.add(listener);
    }

    /** Catches up with the document. */
    public void follow(DocumentEvent event) {
        switch (event.kind()) {
            case EDIT -> show(plan().revised(project()));
            case CASE, OUTCOME -> show(plan());
            case SELECTION, SAVED -> selectionListeners.forEach(Runnable::run);
        }
    }

    private void show(Plan plan) {
        Outcome outcome = document.outcome();
        picture = new Picture(plan, project().getLayout().getNotes(), new Readings(this::shownValue, outcome.state(),
                outcome.status() == Outcome.Status.STALE, document.units()), look);
        findings = outcome.findings().stream().sorted(Comparator.comparing(Finding::severity).reversed())
                .collect(Collectors.groupingBy(Finding::subject));
        listeners.forEach(Runnable::run);
    }

    /** In another state than the drawn one, levels and pumps are shown as that has them. */
    private Object shownValue(EObject object, EAttribute attribute) {
        Optional<Station> other = document.outcome().solved().filter(solved -> !solved.corner().isDrawn())
                .map(solved -> solved.state().station());
        if (other.isPresent() && object instanceof Element element) {
            String name = element.getName();
            if (attribute == VolutePackage.Literals.PUMP__RUNNING && other.get().hasLink(name)) {
                return other.get().link(name).open();
            }
            if (attribute == VolutePackage.Literals.TANK__LEVEL && other.get().hasNode(name)
                    && other.get().node(name) instanceof Node.Tank tank) {
                return tank.levels().now();
            }
        }
        return document.value(object, attribute);
    }

    /** The gravest first. */
    public List<Finding> findings(Element element) {
        return findings.getOrDefault(Document.subject(element), List.of());
    }

    /** All that can be selected, in the order of painting. */
    public List<EObject> objects() {
        List<EObject> objects = new ArrayList<>(picture.notes());
        objects.addAll(plan().lines());
        plan().footprints().forEach(footprint -> objects.add(footprint.equipment()));
        return objects;
    }

    public static boolean isDrawn(EObject object) {
        return object instanceof Element || object instanceof Note;
    }

    /** The document's selection, as far as it is of this kind. */
    public <T> List<T> selected(Class<T> kind) {
        return document.selection().stream().filter(Scene::isDrawn).filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The room that a symbol, line or note takes, without its caption. */
    public Box box(EObject drawn) {
        if (drawn instanceof Equipment equipment) {
            return plan().footprint(equipment).box();
        }
        return drawn instanceof Line line ? plan().trace(line).bounds() : Notes.box((Note) drawn);
    }

    public Optional<Box> box(List<? extends EObject> drawn) {
        return drawn.stream().map(this::box).reduce(Box::union);
    }

    public boolean isInView() {
        return box(objects()).map(camera.view()::contains).orElse(true);
    }

    /** Shows the whole drawing. */
    public void fit() {
        Optional<Box> drawn = box(objects());
        if (drawn.isEmpty()) {
            camera.zoomAbout(Spot.ORIGIN, 1);
            return;
        }
        // Making room for the captions lessens the zoom, which may change the captions.
        Box room = drawn.get().grown(Plan.GRID);
        Box fitted;
        do {
            fitted = room;
            camera.fit(fitted);
            room = labels().values().stream().map(Label::box).reduce(fitted, Box::union);
        } while (!fitted.contains(room));
    }
}
