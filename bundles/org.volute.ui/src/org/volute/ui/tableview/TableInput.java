package org.volute.ui.tableview;

import java.util.Optional;

import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.volute.ui.command.EditCommand;
import org.volute.ui.field.Editor;
import org.volute.ui.table.CellRange;

/** What the mouse and the keys do in a table. */
final class TableInput {

    private final TableView tableView;
    private boolean dragging;
    private boolean wasCursor;

    private TableInput(TableView tableView) {
        this.tableView = tableView;
    }

    static void attach(TableView tableView) {
        TableInput input = new TableInput(tableView);
        tableView.addListener(SWT.MouseDown, input::press);
        tableView.addListener(SWT.MouseMove, input::drag);
        tableView.addListener(SWT.MouseUp, input::release);
        tableView.addListener(SWT.KeyDown, input::key);
        tableView.addListener(SWT.Traverse, input::traverse);
    }

    private void press(Event event) {
        if (!tableView.finishTyping()) {
            return;
        }
        boolean focused = tableView.isFocusControl();
        tableView.forceFocus();
        CellRange cell = tableView.cellAt(event.x, event.y);
        CellRange range = tableView.range();
        if (cell.row() < 0) {
            tableView.select(new CellRange(tableView.table().rows() - 1, cell.column(), 0, cell.column()));
        } else if (cell.row() < tableView.table().rows()
                && (event.button == 1 || !range.contains(cell.row(), cell.column()))) {
            wasCursor = focused && range.equals(cell);
            dragging = event.button == 1;
            tableView.select(range.to(cell.row(), cell.column(), (event.stateMask & SWT.SHIFT) != 0));
        }
    }

    private void drag(Event event) {
        if (dragging) {
            CellRange cell = tableView.cellAt(event.x, event.y);
            CellRange wider = tableView.range().to(cell.row() < 0 ? tableView.range().row() - 1 : cell.row(),
                    cell.column(),
                    true).within(tableView.table());
            if (!wider.equals(tableView.range())) {
                tableView.select(wider);
            }
        }
    }

    /** A second click edits a cell; a menu opens at the first. */
    private void release(Event event) {
        CellRange range = tableView.range();
        if (dragging && range.isSingle()
                && (wasCursor || tableView.table().cell(range.row(), range.column())
                        .editor() instanceof Editor.OneOf)) {
            tableView.open(Optional.empty());
        }
        dragging = false;
    }

    private void traverse(Event event) {
        if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            event.doit = (event.stateMask & SWT.MOD1) != 0
                    || !tableView.step(event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
        } else {
            event.doit = event.detail == SWT.TRAVERSE_ESCAPE;
        }
    }

    private void key(Event event) {
        CellRange range = tableView.range();
        int page = Math.max(1, tableView.getClientArea().height / tableView.geometry().rowHeight() - 2);
        Point move = switch (event.keyCode) {
            case SWT.ARROW_UP -> new Point(0, -1);
            case SWT.ARROW_DOWN -> new Point(0, 1);
            case SWT.ARROW_LEFT -> new Point(-1, 0);
            case SWT.ARROW_RIGHT -> new Point(1, 0);
            case SWT.PAGE_UP -> new Point(0, -page);
            case SWT.PAGE_DOWN -> new Point(0, page);
            case SWT.HOME -> new Point(0, -range.row());
            case SWT.END -> new Point(0, tableView.table().rows());
            default -> null;
        };
        if (move != null) {
            tableView.select(range.to(range.row() + move.y, range.column() + move.x,
                    (event.stateMask & SWT.SHIFT) != 0));
        } else if (event.character == SWT.BS && Util.isMac() && tableView.canRun(EditCommand.DELETE)) {
            // The key that a Mac calls Delete.
            tableView.run(EditCommand.DELETE);
        } else if (event.character == SWT.CR || event.keyCode == SWT.F2 || event.character == ' ') {
            tableView.open(Optional.empty());
        } else if (!Character.isISOControl(event.character) && (event.stateMask & SWT.MODIFIER_MASK) != SWT.MOD1) {
            tableView.open(Optional.of(String.valueOf(event.character)));
        }
    }
}
