package org.volute.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.volute.drawing.geometry.Spot;
import org.volute.drawing.marks.Mark;
import org.volute.model.Element;
import org.volute.model.Equipment;
import org.volute.model.Line;
import org.volute.model.meta.Labels;
import org.volute.ui.command.EditCommand;
import org.volute.ui.diagram.DiagramEditor;
import org.volute.ui.diagram.scene.Scene;
import org.volute.ui.diagram.tools.PaletteTool;
import org.volute.ui.look.FlatButton;
import org.volute.ui.look.Look;
import org.volute.ui.look.Picker;
import org.volute.ui.look.Pressable;
import org.volute.ui.result.ResultView;
import org.volute.ui.window.MainWindow;

/** Works the window as a person does: by events to its widgets. Places are on the drawing. */
final class User {

    private static final long PATIENCE_SECONDS = 60;
    /** Gives each key its own time: the workbench ignores a Delete that has the time of the last Delete or Esc. */
    private static final AtomicInteger KEYS_PRESSED = new AtomicInteger();

    private final Display display = Display.getCurrent();
    private final MainWindow mainWindow = MainWindow.current();
    private int modifiers;

    DiagramEditor editor() {
        return (DiagramEditor) mainWindow.drawing();
    }

    Scene scene() {
        return editor().scene();
    }

    void waitUntil(BooleanSupplier done) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (System.nanoTime() < deadline) {
            if (!display.readAndDispatch()) {
                if (done.getAsBoolean()) {
                    return;
                }
                display.timerExec(1, () -> { });
                display.sleep();
            }
        }
        throw new AssertionError("The window did not get there.");
    }

    void waitForResults() {
        waitUntil(mainWindow::isSettled);
    }

    Element element(String name) {
        return scene().objects().stream().filter(Element.class::isInstance).map(Element.class::cast)
                .filter(element -> name.equals(element.getName())).findFirst().orElseThrow();
    }

    /** The centre of a symbol, or a place on a pipe's longest stretch. */
    Spot at(String name) {
        return element(name) instanceof Line line ? scene().picture().stretches(line).get(0).at(0.4)
                : scene().plan().footprint((Equipment) element(name)).centre();
    }

    /** The words that the drawing shows beside an element. */
    List<String> caption(String name) {
        return scene().picture().labels(1).get(element(name)).marks().stream().map(mark -> ((Mark.Words) mark).text())
                .toList();
    }

    void take(PaletteTool tool) {
        send(editor().palette(), SWT.MouseDown, editor().button(tool), 0);
        send(editor().palette(), SWT.MouseUp, editor().button(tool), SWT.BUTTON1);
    }

    /** Drags an entry from the palette onto the drawing. */
    void drop(PaletteTool tool, Spot spot) {
        Control palette = editor().palette();
        Spot pixel = scene().camera().toCanvas(spot).rounded(1);
        Point there = display.map(editor().canvas(), palette, (int) pixel.x(),
                (int) pixel.y());
        send(palette, SWT.MouseDown, editor().button(tool), 0);
        send(palette, SWT.MouseMove, new Spot(there.x, there.y), SWT.BUTTON1);
        send(palette, SWT.MouseUp, new Spot(there.x, there.y), SWT.BUTTON1);
        waitForResults();
    }

    void point(Spot spot) {
        mouse(SWT.MouseMove, spot, 0);
    }

    void click(Spot spot) {
        point(spot);
        mouse(SWT.MouseDown, spot, 0);
        mouse(SWT.MouseUp, spot, SWT.BUTTON1);
        waitForResults();
    }

    void doubleClick(Spot spot) {
        click(spot);
        mouse(SWT.MouseDown, spot, 0);
        mouse(SWT.MouseDoubleClick, spot, 0);
        mouse(SWT.MouseUp, spot, SWT.BUTTON1);
    }

    void drag(Spot from, Spot to) {
        press(from, to);
        mouse(SWT.MouseUp, to, SWT.BUTTON1);
        waitForResults();
    }

    /** A drag that is not yet let go. */
    void press(Spot from, Spot to) {
        point(from);
        mouse(SWT.MouseDown, from, 0);
        mouse(SWT.MouseMove, from.toward(to, 0.5), SWT.BUTTON1);
        mouse(SWT.MouseMove, to, SWT.BUTTON1);
    }

    void mouse(int type, Spot spot, int buttons) {
        send(editor().canvas(), type, scene().camera().toCanvas(spot), buttons);
    }

    void withShift(Runnable gesture) {
        modifiers = SWT.SHIFT;
        gesture.run();
        modifiers = 0;
    }

    /** A key on the canvas: a character, or one of SWT's key codes, with any modifiers such as {@code SWT.MOD1}. */
    void key(int stroke) {
        key(editor().canvas(), stroke);
    }

    void key(Control control, int stroke) {
        focus(control);
        Event event = new Event();
        event.keyCode = stroke & SWT.KEY_MASK;
        event.character = event.keyCode <= Character.MAX_VALUE ? (char) event.keyCode : 0;
        event.stateMask = modifiers | stroke & (SWT.MODIFIER_MASK | SWT.BUTTON_MASK);
        event.time = KEYS_PRESSED.incrementAndGet();
        control.notifyListeners(SWT.KeyDown, event);
    }

    /** Without a window manager, no window becomes the active one by itself. */
    void focus(Control control) {
        if (!control.isFocusControl() || display.getActiveShell() != control.getShell()) {
            control.getShell().forceActive();
            waitUntil(() -> display.getActiveShell() == control.getShell());
            control.forceFocus();
            waitUntil(control::isFocusControl);
        }
    }

    /** Types into the field that is open on the canvas, and presses Enter. */
    void typeInPlace(String words) {
        Text field = under(editor().canvas(), Text.class).filter(Text::getVisible).findFirst().orElseThrow();
        field.setText(words);
        Event enter = new Event();
        enter.detail = SWT.TRAVERSE_RETURN;
        field.notifyListeners(SWT.Traverse, enter);
        waitForResults();
    }

    /** Selects the element in the drawing, and types a value into its properties. */
    void set(String name, EAttribute attribute, String typed) {
        click(at(name));
        fill(Labels.help(attribute), typed);
    }

    /** Types into the field that has this help, in any window, and presses Enter. */
    void fill(String help, String typed) {
        Text field = field(help);
        field.setText(typed);
        field.notifyListeners(SWT.DefaultSelection, new Event());
        waitForResults();
    }

    /** The field that has this help, in a window over the main one if that has it. */
    Text field(String help) {
        return rows(help).flatMap(row -> under(row, Text.class))
                .min(Comparator.comparing(field -> field.getShell() == mainWindow.shell()))
                .orElseThrow(() -> new AssertionError("No field is explained as: " + help));
    }

    /** Clicks the tick box that has this help. */
    void tick(String help) {
        rows(help).flatMap(row -> under(row, Button.class)).findFirst().orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        waitForResults();
    }

    /** Opens the menu of the field that has this help, and chooses the entry that starts with these words. */
    void pick(String help, String words) {
        List<Menu> opened = new ArrayList<>();
        Listener watch = event -> Stream.of(event.widget).filter(Menu.class::isInstance).map(Menu.class::cast)
                .forEach(opened::add);
        display.addFilter(SWT.Show, watch);
        push(rows(help).flatMap(row -> under(row, Picker.class)).findFirst().orElseThrow());
        waitUntil(() -> !opened.isEmpty());
        display.removeFilter(SWT.Show, watch);
        opened.get(0).setVisible(false);
        Stream.of(opened.get(0).getItems()).filter(item -> item.getText().startsWith(words)).findFirst().orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        waitForResults();
    }

    /** The rows of any form that have this help. */
    Stream<Composite> rows(String help) {
        return shown(Composite.class)
                .filter(row -> Objects.toString(row.getToolTipText(), "").startsWith(Look.literal(help)));
    }

    void push(String words) {
        push(button(words));
        waitForResults();
    }

    FlatButton button(String words) {
        return shown(FlatButton.class).filter(button -> words.equals(button.words())).findFirst()
                .orElseThrow(() -> new AssertionError("No button says: " + words));
    }

    void push(Pressable button) {
        send(button, SWT.MouseUp, new Spot(2, 2), 0);
    }

    /** Chooses an entry of the menu bar by the words with which its menu, any submenus and it itself start. */
    void choose(String... path) {
        waitForResults();
        if (mainWindow.hasProject()) {
            focus(editor().canvas());
        }
        new MenuBar(mainWindow.shell()).choose(List.of(path));
        waitForResults();
    }

    /** What a menu or submenu shows; with no path, the bar itself. */
    List<String> entries(String... path) {
        waitForResults();
        return new MenuBar(mainWindow.shell()).entries(List.of(path));
    }

    /** The open window with this title. */
    Shell window(String title) {
        return shown(Shell.class).filter(shell -> shell.getText().startsWith(title)).findFirst()
                .orElseThrow(() -> new AssertionError("No window is called: " + title));
    }

    /** Waits until a current result in the window has these words in it, and gives its view. */
    ResultView awaitResult(Shell window, String words) {
        Supplier<Optional<ResultView>> found = () -> under(window, ResultView.class)
                .filter(view -> view.canRun(EditCommand.COPY) && view.text().contains(words) && !view.isDrawing())
                .findFirst();
        waitUntil(() -> found.get().isPresent());
        return found.get().orElseThrow();
    }

    /** Drops a file from another program on the corner of the window. */
    void dropFile(Path file) {
        dropFile(file, mainWindow.shell().toDisplay(5, 5));
    }

    void dropFile(Path file, Spot spot) {
        Spot pixel = scene().camera().toCanvas(spot);
        dropFile(file, editor().canvas().toDisplay((int) pixel.x(), (int) pixel.y()));
    }

    private void dropFile(Path file, Point onScreen) {
        Event event = new Event();
        event.data = new String[] {file.toString()};
        event.x = onScreen.x;
        event.y = onScreen.y;
        shown(Composite.class).map(area -> (DropTarget) area.getData(DND.DROP_TARGET_KEY)).filter(Objects::nonNull)
                .filter(target -> Stream.of(target.getTransfer()).anyMatch(FileTransfer.class::isInstance))
                .findFirst().orElseThrow().notifyListeners(DND.Drop, event);
        waitForResults();
    }

    /** Whether any label in any window has these words in it. */
    boolean reads(String words) {
        return shown(Label.class).anyMatch(label -> label.getText().contains(words));
    }

    /** The first label in any window that starts with these words. */
    Optional<String> label(String start) {
        return shown(Label.class).map(Label::getText).filter(text -> text.startsWith(start)).findFirst();
    }

    /** Does what asks a question, presses that button of it, and gives the question. Fails if nothing is asked. */
    String answering(String answer, Runnable asking) {
        List<Shell> before = List.of(display.getShells());
        List<String> asked = new ArrayList<>();
        Runnable watch = new Runnable() {
            @Override
            public void run() {
                shown(FlatButton.class).filter(button -> !before.contains(button.getShell())
                        && answer.equals(button.words())).findFirst().ifPresentOrElse(button -> {
                            asked.add(under(button.getShell(), Label.class).map(Label::getText)
                                    .collect(Collectors.joining(" ")));
                            push(button);
                        }, () -> display.timerExec(10, this));
            }
        };
        display.timerExec(1, watch);
        try {
            asking.run();
        } finally {
            display.timerExec(-1, watch);
        }
        assertEquals(1, asked.size(), "Nothing was asked.");
        return asked.get(0);
    }

    <T> Stream<T> shown(Class<T> kind) {
        return Stream.of(display.getShells()).flatMap(shell -> under(shell, Control.class)).filter(Control::isVisible)
                .filter(kind::isInstance).map(kind::cast);
    }

    private static <T> Stream<T> under(Control control, Class<T> kind) {
        return Stream.concat(Stream.of(control).filter(kind::isInstance).map(kind::cast),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(child -> under(child, kind)) : Stream.empty());
    }

    private void send(Control control, int type, Spot pixel, int buttons) {
        Event event = new Event();
        event.x = (int) Math.round(pixel.x());
        event.y = (int) Math.round(pixel.y());
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.stateMask = buttons | modifiers;
        control.notifyListeners(type, event);
    }
}
