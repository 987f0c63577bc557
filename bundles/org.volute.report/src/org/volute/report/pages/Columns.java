package org.volute.report.pages;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.volute.presentation.Grid;

/**
 * How a table fits the width of the text.
 *
 * @param size of its letters
 */
public record Columns(List<Double> widths, double size) {

    /** On either side of a cell's text. */
    public static final double PAD = 4;
    /** Words keep this much further from figures to their left. */
    public static final double SET_OFF = 7;

    private static final double SMALLEST = 0.8;
    /** A narrow table is widened to this share of the text, so that tables below each other look alike. */
    private static final double NARROWEST = 0.62;
    /** A word that takes more than this share of the text may be cut. */
    private static final double WIDEST_WORD = 0.3;
    /** Sentences are broken before names that take no more than this share. */
    private static final double WIDEST_NAME = 0.2;
    /** The only blank column of a table gets this share of the text, besides what its heading needs. */
    private static final double LONE_BLANK = 0.17;
    /** For a word processor, whose letters may be a trifle wider. */
    private static final double SLACK = 1;

    public Columns {
        widths = List.copyOf(widths);
    }

    /** Headings are broken into lines first, then the cells, and at last the letters get smaller. */
    public static Columns of(Grid grid, double room, double size, Typeface typeface) {
        Lines lines = new Lines(typeface);
        int count = grid.headings().size();
        double[] least = new double[count];
        double[] cells = new double[count];
        double[] whole = new double[count];
        for (int i = 0; i < count; i++) {
            Lines.Run heading = Lines.Run.bold(grid.headings().get(i), size, Ink.TEXT);
            double word = lines.leastWidth(heading);
            for (List<Grid.Cell> row : grid.rows()) {
                Lines.Run cell = Lines.Run.of(row.get(i).text(), size, Ink.TEXT);
                double width = lines.width(cell);
                cells[i] = Math.max(cells[i], width);
                word = width > word ? Math.max(word, lines.leastWidth(cell)) : word;
            }
            double setOff = i > 0 && grid.isFigures(i - 1) && !grid.isFigures(i) ? SET_OFF : 0;
            least[i] = setOff + Math.min(word, WIDEST_WORD * room);
            cells[i] = Math.max(setOff + cells[i], least[i]);
            whole[i] = Math.max(cells[i], setOff + lines.width(heading));
        }
        double margins = count * (2 * PAD + SLACK);
        double free = room - margins;
        if (sum(least) > free) {
            return of(scaled(least, free), size * Math.max(SMALLEST, free / sum(least)));
        } else if (sum(whole) <= free) {
            double wanted = sum(whole) + margins > NARROWEST * room ? free : NARROWEST * room - margins;
            return of(Arrays.stream(whole).map(width -> width + (wanted - sum(whole)) / count).toArray(), size);
        }
        double[] names = IntStream.range(0, count).mapToDouble(i -> cells[i] <= WIDEST_NAME * room ? cells[i]
                : Math.max(least[i], WIDEST_NAME * room)).toArray();
        if (sum(cells) <= free) {
            return of(between(cells, whole, free), size);
        }
        return of(sum(names) < free ? between(names, cells, free) : between(least, names, free), size);
    }

    /** For a form: across the whole text, with all room to spare in the blank columns, if there are any. */
    static Columns withBlanks(Grid grid, double room, double size, Typeface typeface) {
        long blanks = IntStream.range(0, grid.headings().size()).filter(grid::isBlank).count();
        Columns tight = of(grid, blanks == 1 ? (1 - LONE_BLANK) * room : room, size, typeface);
        double spare = (room - tight.total()) / (blanks == 0 ? tight.widths.size() : blanks);
        return new Columns(IntStream.range(0, tight.widths.size())
                .mapToObj(i -> tight.widths.get(i) + (blanks == 0 || grid.isBlank(i) ? spare : 0)).toList(),
                tight.size);
    }

    public double total() {
        return widths.stream().mapToDouble(Double::doubleValue).sum();
    }

    private static Columns of(double[] ofText, double size) {
        return new Columns(Arrays.stream(ofText).mapToObj(width -> width + 2 * PAD + SLACK).toList(), size);
    }

    private static double[] scaled(double[] widths, double total) {
        return between(new double[widths.length], widths, total);
    }

    private static double[] between(double[] narrow, double[] wide, double total) {
        double share = (total - sum(narrow)) / (sum(wide) - sum(narrow));
        return IntStream.range(0, narrow.length).mapToDouble(i -> narrow[i] + share * (wide[i] - narrow[i])).toArray();
    }

    private static double sum(double[] widths) {
        return Arrays.stream(widths).sum();
    }
}
