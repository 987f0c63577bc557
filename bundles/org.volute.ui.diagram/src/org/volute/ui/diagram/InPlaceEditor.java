package org.volute.ui.diagram;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.volute.drawing.geometry.Box;
import org.volute.drawing.geometry.Spot;
import org.volute.engine.BadInputException;
import org.volute.model.Joint;
import org.volute.model.Named;
import org.volute.model.Note;
import org.volute.ui.diagram.scene.Camera;
import org.volute.ui.diagram.scene.Scene;
import org.volute.ui.document.Document;
import org.volute.ui.look.Typing;

/** A field over a name or a note. Enter or a click elsewhere takes what was typed, and Esc leaves it. */
final class InPlaceEditor implements Typing {

    private static final int NAME_WIDTH = 130;
    private static final int NOTE_HEIGHT = 70;

    private final Canvas canvas;
    private final Scene scene;
    private final Consumer<String> advice;
    private Text field;
    private EObject edited;

    InPlaceEditor(Canvas canvas, Scene scene, Consumer<String> advice) {
        this.canvas = canvas;
        this.scene = scene;
        this.advice = advice;
        scene.camera().listen(this::leave);
    }

    void open(EObject object) {
        leave();
        if (object instanceof Joint) {
            return;
        }
        edited = object;
        field = new Text(canvas, SWT.BORDER | (object instanceof Note ? SWT.MULTI | SWT.WRAP : SWT.CENTER));
        field.setText(Objects.requireNonNullElse(object instanceof Note note ? note.getText()
                : ((Named) object).getName(), ""));
        attachTo(field);
        place(object);
        field.selectAll();
        field.setFocus();
        field.addListener(SWT.FocusOut, event -> leave());
        field.addListener(SWT.Traverse, this::traversed);
        if (object instanceof Note) {
            advice.accept("Shift+Enter starts a new line.");
        }
    }

    private void place(EObject object) {
        Camera camera = scene.camera();
        Box box = scene.box(object);
        Box pixels;
        if (object instanceof Note) {
            Spot corner = camera.toCanvas(box.corners().get(0));
            pixels = Box.between(corner, corner.plus(Math.max(NAME_WIDTH, box.width() * camera.zoom()),
                    Math.max(NOTE_HEIGHT, box.height() * camera.zoom())));
        } else {
            Spot centre = Optional.ofNullable(scene.labels().get(object))
                    .map(label -> label.marks().get(0).bounds()).orElse(box).centre();
            int height = field.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
            pixels = Box.around(camera.toCanvas(centre), NAME_WIDTH, height);
        }
        field.setBounds((int) Math.max(0, Math.min(pixels.left(), canvas.getSize().x - pixels.width())),
                (int) Math.max(0, Math.min(pixels.top(), canvas.getSize().y - pixels.height())), (int) pixels.width(),
                (int) pixels.height());
    }

    private void traversed(Event event) {
        boolean takes = event.detail == SWT.TRAVERSE_RETURN && (event.stateMask & SWT.SHIFT) == 0;
        if (takes || event.detail == SWT.TRAVERSE_ESCAPE) {
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            if (takes ? enter() : drop()) {
                canvas.forceFocus();
            }
        }
    }

    @Override
    public boolean enter() {
        return field == null || commit() && drop();
    }

    @Override
    public boolean drop() {
        cancel();
        return true;
    }

    /** Takes what was typed if it will do, and closes either way. */
    private void leave() {
        if (field != null) {
            commit();
            cancel();
        }
    }

    /** Whether the words were taken; if not, the reason is shown. */
    private boolean commit() {
        String typed = field.getText();
        Document document = scene.document();
        try {
            if (!(edited instanceof Note note)) {
                document.rename((Named) edited, typed);
            } else if (typed.isBlank()) {
                document.remove(List.of(note));
            } else {
                document.edit("edit note", () -> note.setText(typed.replace("\r\n", "\n").strip()));
            }
            return true;
        } catch (BadInputException refused) {
            advice.accept(refused.getMessage());
            return false;
        }
    }

    /** Closes the field, if it is open, and takes nothing. */
    void cancel() {
        if (field != null) {
            Text closed = field;
            field = null;
            advice.accept("");
            if (closed.isFocusControl()) {
                canvas.forceFocus();
            }
            closed.setVisible(false);
            // It may be in the middle of handling an event.
            canvas.getDisplay().asyncExec(closed::dispose);
        }
    }
}
