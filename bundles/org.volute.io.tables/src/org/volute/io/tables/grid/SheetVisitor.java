package org.volute.io.tables.grid;

import java.util.List;

/** Is handed a workbook's sheets, row by row. */
interface SheetVisitor {

    /** Whether to read this sheet at all. */
    default boolean wants(String sheet) {
        return true;
    }

    /** Takes a row, and says whether it wants the next. */
    boolean row(List<Cell> cells);

    /** After the last row that was wanted. */
    default void end(String sheet) {
    }
}
