package org.volute.report.content;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.volute.presentation.Grid;

/** A table's cells as they are printed: a true minus sign, and a dash where there is no value. */
final class PrintedCells {

    static final String NONE = "–";

    /** A given 0.05 is no more precise for being written as 0.05000. */
    private static final Pattern IDLE_ZEROS = Pattern.compile("(\\.\\d{2,}?)0+$");

    private PrintedCells() {
    }

    static Grid of(Grid grid, boolean given) {
        return new Grid(grid.headings(), grid.rows().stream().map(row -> row(row, given)).toList(), grid.remarks());
    }

    /** For a form, where a column that is empty throughout is there to be filled in. */
    static Grid withBlanks(Grid grid) {
        return new Grid(grid.headings(), grid.rows().stream().map(row -> IntStream.range(0, row.size())
                .mapToObj(i -> i == 0 || grid.isBlank(i) ? row.get(i) : cell(row.get(i), false)).toList()).toList(),
                grid.remarks());
    }

    /** An empty name continues the row above. */
    private static List<Grid.Cell> row(List<Grid.Cell> row, boolean given) {
        return IntStream.range(0, row.size()).mapToObj(i -> i == 0 ? row.get(0) : cell(row.get(i), given)).toList();
    }

    private static Grid.Cell cell(Grid.Cell cell, boolean given) {
        if (!cell.figure()) {
            return cell.text().isEmpty() ? new Grid.Cell(NONE, false) : cell;
        }
        String text = cell.text().replace('-', '−').replace(Grid.ESTIMATE + "−", Grid.ESTIMATE + " −");
        return new Grid.Cell(given ? IDLE_ZEROS.matcher(text).replaceFirst("$1") : text, true);
    }
}
