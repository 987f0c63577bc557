package org.volute.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.volute.engine.result.Block;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Paragraph;
import org.volute.engine.result.Result;
import org.volute.engine.result.Severity;
import org.volute.engine.result.Table;
import org.volute.engine.result.Working;
import org.volute.presentation.Grid;
import org.volute.presentation.KeyParts;
import org.volute.presentation.LikeFindings;
import org.volute.units.Text;
import org.volute.units.UnitSystem;

/**
 * Aligned tables and wrapped sentences for a terminal, in the window's order: the answer, the checks, any warnings, and
 * then the rest. Where no sentence gives the answer, the main table does.
 */
public final class TextWriter implements ResultWriter {

    private static final int WIDTH = 100;
    /** So many lines push what stands before them off a terminal. */
    private static final int SCREEN = 20;
    private static final String INDENT = "  ";

    private final UnitSystem units;

    public TextWriter(UnitSystem units) {
        this.units = units;
    }

    @Override
    public void write(Result result, PrintWriter out) {
        List<List<String>> sections = sections(result);
        for (int i = 0; i < sections.size(); i++) {
            if (i > 0) {
                out.println();
            }
            sections.get(i).forEach(line -> out.println(printable(line).stripTrailing()));
        }
    }

    private List<List<String>> sections(Result result) {
        KeyParts key = new KeyParts(result);
        List<? extends Block> answer = key.answer().isEmpty() ? key.mainTable().stream().toList() : key.answer();
        List<Finding> findings = LikeFindings.merged(result.findings());
        long warnings = findings.stream().filter(finding -> finding.severity() != Severity.INFO).count();
        List<String> found = list("Findings", findings.stream()
                .map(finding -> finding.key() + ": " + finding.message().in(units)).toList());

        List<List<String>> sections = new ArrayList<>();
        if (!result.title().isEmpty()) {
            sections.add(List.of(result.title(), "=".repeat(result.title().length())));
        }
        answer.forEach(block -> sections.add(lines(block)));
        sections.add(list("Checks", key.checks().stream().map(each -> each.check() + ": "
                + each.level().label().toLowerCase(Locale.ROOT) + ". " + each.reason().in(units)).toList()));
        sections.add(warnings > 0 ? found : List.of());
        int read = sections.size();
        result.blocks().stream().filter(block -> answer.stream().noneMatch(first -> first == block))
                .forEach(block -> sections.add(lines(block)));
        sections.add(warnings > 0 ? List.of() : found);
        sections.add(list("Methods and assumptions", result.notes().stream().map(note -> note.in(units)).toList()));
        if (warnings > 0 && sections.stream().skip(read).mapToInt(List::size).sum() > SCREEN) {
            sections.add(List.of(Text.plural((int) warnings, "See the warning or error under Findings, near the top.",
                    "See the {#} warnings or errors under Findings, near the top.").in(units)));
        }
        sections.removeIf(List::isEmpty);
        return sections;
    }

    /** None for a block that has no place in a terminal, or a place of its own. */
    private List<String> lines(Block block) {
        if (block instanceof Paragraph paragraph) {
            return wrapped(paragraph.text().in(units), "", "");
        } else if (block instanceof Table table) {
            return table(table);
        }
        return block instanceof Working working ? working(working) : List.of();
    }

    /** A name from a file must not reach the terminal as an escape sequence. */
    private static String printable(String line) {
        char[] letters = line.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (Character.isISOControl(letters[i])) {
                letters[i] = ' ';
            }
        }
        return new String(letters);
    }

    private List<String> table(Table table) {
        Grid grid = Grid.of(table, units);
        List<List<Grid.Cell>> rows = new ArrayList<>();
        rows.add(grid.headings().stream().map(heading -> new Grid.Cell(heading, false)).toList());
        rows.addAll(grid.rows());
        List<StringBuilder> lines = rows.stream().map(row -> new StringBuilder()).toList();
        for (int column = 0; column < grid.headings().size(); column++) {
            int index = column;
            int width = rows.stream().mapToInt(row -> row.get(index).text().length()).max().orElseThrow();
            boolean right = grid.isFigures(column);
            for (int i = 0; i < rows.size(); i++) {
                String text = rows.get(i).get(column).text();
                String padding = " ".repeat(width - text.length());
                lines.get(i).append(INDENT).append(right ? padding : text).append(right ? text : padding);
            }
        }
        List<String> section = new ArrayList<>(List.of(table.title()));
        lines.forEach(line -> section.add(line.toString()));
        grid.remarks().forEach(remark -> section.addAll(wrapped(remark, INDENT, INDENT + INDENT)));
        return section;
    }

    private List<String> working(Working working) {
        List<String> lines = new ArrayList<>(List.of(working.title()));
        for (Working.Step step : working.steps()) {
            lines.addAll(wrapped(step.label() + ": " + step.inSymbols(), INDENT, INDENT.repeat(3)));
            lines.addAll(wrapped("= " + step.inNumbers() + " " + step.answerIn(units), INDENT.repeat(2),
                    INDENT.repeat(3)));
        }
        return lines;
    }

    private static List<String> list(String title, List<String> entries) {
        List<String> lines = new ArrayList<>(entries.isEmpty() ? List.of() : List.of(title));
        entries.forEach(entry -> lines.addAll(wrapped(entry, INDENT + "- ", INDENT + INDENT)));
        return lines;
    }

    private static List<String> wrapped(String text, String firstIndent, String indent) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(firstIndent);
        // A number stays on one line with the unit behind it.
        for (String word : text.split("(?<!\\d)\\s+")) {
            if (line.length() + word.length() > WIDTH && line.length() > firstIndent.length()) {
                lines.add(line.toString());
                line = new StringBuilder(indent);
            }
            line.append(word).append(' ');
        }
        lines.add(line.toString());
        return lines;
    }
}
