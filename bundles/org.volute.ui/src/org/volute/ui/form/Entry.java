package org.volute.ui.form;

import java.util.function.Predicate;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.volute.ui.field.Editor;
import org.volute.ui.field.Field;
import org.volute.ui.look.Lettering;
import org.volute.ui.look.Look;
import org.volute.ui.look.Typing;

/** A box to type in, with the unit inside it. Enter or leaving it enters the text, and Escape takes it back. */
final class Entry extends Canvas implements Typing {

    private static final int INSET = 3;

    private final Text text;
    private final Predicate<String> accept;
    private final Runnable dropped;
    private final boolean lines;
    private Field field;
    private String entered = "";
    private boolean refused;

    /** {@code accept} says whether it took the text; {@code dropped} hears that refused text is gone. */
    Entry(Composite parent, Field first, Predicate<String> accept, Runnable dropped) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.accept = accept;
        this.dropped = dropped;
        this.field = first;
        lines = first.editor() instanceof Editor.Words words && words.lines();
        text = new Text(this, lines ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE);
        attachTo(text);
        text.addListener(SWT.DefaultSelection, event -> {
            if (enter() && !isDisposed()) {
                text.selectAll();
            }
        });
        text.addListener(SWT.FocusIn, event -> focused(event.display));
        text.addListener(SWT.FocusOut, event -> {
            text.clearSelection();
            redraw();
            enter();
        });
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE && drop()) {
                event.doit = false;
            } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = true;
            }
        });
        text.getAccessible().addAccessibleListener(
                AccessibleListener.getNameAdapter(event -> event.result = field.heading()));
        addListener(SWT.Paint, event -> paint(event.gc, getClientArea()));
        addListener(SWT.Resize, event -> place());
        addListener(SWT.MouseDown, event -> text.setFocus());
    }

    @Override
    public boolean setFocus() {
        return text.setFocus();
    }

    Control focusControl() {
        return text;
    }

    /** Shows the field. What is being typed stays, unless the value has changed under it or {@code anew} is set. */
    void show(Field shown, boolean anew) {
        boolean moved = !shown.editor().equals(field.editor());
        boolean changed = anew || !shown.text().equals(field.text());
        field = shown;
        if (changed || !isTyped()) {
            reset();
        }
        text.setMessage(shown.editor() instanceof Editor.Figure figure ? figure.hint()
                : ((Editor.Words) shown.editor()).hint());
        text.setBackground(shown.difference().isPresent() ? Look.CHANGED_WASH : Look.PAPER);
        text.setForeground(shown.difference().isPresent() ? Look.CHANGED : Look.INK);
        if (moved) {
            place();
        }
        redraw();
    }

    @Override
    public boolean enter() {
        if (!isTyped()) {
            drop();
            return true;
        }
        String typed = text.getText();
        String before = entered;
        entered = typed;
        refused = !accept.test(typed);
        if (refused) {
            entered = before;
        }
        if (!isDisposed()) {
            redraw();
        }
        return !refused;
    }

    @Override
    public boolean drop() {
        boolean typed = isTyped();
        if (typed || refused) {
            reset();
        }
        return typed;
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        return new Point(Math.max(width, 1), Lettering.line() * (lines ? 3 : 1) + 8);
    }

    private boolean isTyped() {
        return !text.getText().equals(entered);
    }

    private void reset() {
        entered = field.text();
        if (isTyped()) {
            text.setText(entered);
            if (text.isFocusControl()) {
                text.selectAll();
            }
        }
        if (refused) {
            refused = false;
            dropped.run();
        }
        redraw();
    }

    /** Typing replaces a number. The click that gave the focus would undo a selection made now. */
    private void focused(Display display) {
        redraw();
        if (!lines) {
            display.asyncExec(() -> {
                if (!isDisposed() && text.isFocusControl() && !isTyped()) {
                    text.selectAll();
                }
            });
        }
    }

    private String unit() {
        if (field.editor() instanceof Editor.Figure figure) {
            return figure.aside().isEmpty() ? figure.unit() : figure.unit() + ", " + figure.aside();
        }
        return "";
    }

    private void place() {
        Rectangle area = getClientArea();
        int unit = unit().isEmpty() ? 0 : Lettering.size(unit(), Look.plain(), SWT.DEFAULT).x + 2 * INSET;
        text.setBounds(lines ? 2 * INSET : INSET, 2, Math.max(1, area.width - 3 * INSET - unit), area.height - 4);
    }

    private void paint(GC gc, Rectangle area) {
        boolean changed = field.difference().isPresent();
        gc.setAntialias(SWT.ON);
        gc.setBackground(changed ? Look.CHANGED_WASH : Look.PAPER);
        gc.fillRoundRectangle(0, 0, area.width, area.height, 6, 6);
        gc.setForeground(refused ? Look.ERROR : Look.outline(text.isFocusControl(), changed));
        gc.drawRoundRectangle(0, 0, area.width - 1, area.height - 1, 6, 6);
        gc.setForeground(Look.MUTED);
        gc.setFont(Look.plain());
        Lettering.within(gc, unit(), new Rectangle(0, 0, area.width - 2 * INSET, area.height), SWT.RIGHT);
    }
}
