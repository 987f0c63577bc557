package org.volute.io.tables.grid;

import java.util.ArrayList;
import java.util.List;

/** Gathers a workbook's sheets, each up to a number of rows. */
final class SheetStarts implements SheetVisitor {

    private final int mostRows;
    private final Rows rows = new Rows();
    private final List<Sheet> sheets = new ArrayList<>();
    private int taken;

    SheetStarts(int mostRows) {
        this.mostRows = mostRows;
    }

    @Override
    public boolean row(List<Cell> cells) {
        rows.add(cells);
        taken += cells.isEmpty() ? 0 : 1;
        return taken < mostRows;
    }

    @Override
    public void end(String sheet) {
        sheets.add(rows.sheet(sheet));
        taken = 0;
    }

    List<Sheet> sheets() {
        return List.copyOf(sheets);
    }
}
