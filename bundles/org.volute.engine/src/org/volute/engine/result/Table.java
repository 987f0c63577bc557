package org.volute.engine.result;

import java.util.ArrayList;
import java.util.List;

/**
 * Values about several things of one kind. Rows need not have the same values: the columns are all that occur.
 * In CSV each value becomes the line {@code kind,id,key,value}.
 *
 * @param kind what the rows are, for scripts: "pump", "method"
 * @param heading what the rows are, for people: "Pump"
 * @param sideBySide whether a few rows are better shown as columns, as on a data sheet
 */
public record Table(String title, String kind, String heading, boolean sideBySide, List<Row> rows) implements Block {

    public Table {
        rows = List.copyOf(rows);
    }

    /** A table with a line for each row. */
    public static Table of(String title, String kind, String heading, List<Row> rows) {
        return new Table(title, kind, heading, false, rows);
    }

    /** A table with a line for each value; with one row, a plain list of figures. */
    public static Table sheet(String title, String kind, String heading, List<Row> rows) {
        return new Table(title, kind, heading, true, rows);
    }

    /**
     * The values of one thing.
     *
     * @param id its name for scripts
     * @param label its name for people
     */
    public record Row(String id, String label, List<Value> values) {

        public Row {
            List<Value> known = new ArrayList<>(values);
            known.removeIf(value -> value instanceof Value.Figure figure && Double.isNaN(figure.measure().si()));
            values = List.copyOf(known);
        }

        /** The row of an element, whose name serves people and scripts alike. */
        public static Row of(String name, List<? extends Value> values) {
            return new Row(name, name, List.copyOf(values));
        }
    }
}
