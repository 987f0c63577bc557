package org.volute.io.tables.profile;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.volute.engine.BadInputException;
import org.volute.engine.Inputs;
import org.volute.engine.files.ProfileFile;
import org.volute.io.tables.grid.ParsedCell;
import org.volute.io.tables.grid.Quoted;
import org.volute.io.tables.heading.Words;
import org.volute.units.Text;

/** Tells which readings of a log are not to be trusted: by a column of marks, or by what stands in their place. */
public final class Quality {

    private static final Set<String> GOOD = Words.setOf("good ok okay valid normal approved gut gültig jó buena bueno "
            + "boa bom bon bonne buona buono válido valide");
    private static final Set<String> BAD = Words.setOf("bad uncertain invalid questionable suspect doubtful missing "
            + "stale timeout comm offline nodata poor schlecht ungültig unsicher rossz mala malo ruim mauvais mauvaise "
            + "cattiva inválido invalide");
    /** Said of a pump that has tripped as well, whose zero is true. */
    private static final Set<String> FAULT = Words.setOf("fault error err fail failed failure fehler störung hiba "
            + "fallo falha défaut errore");
    /** What historians and spreadsheets write in place of a value. */
    private static final Pattern NO_VALUE = Pattern.compile("(?i)#.*|\\?+|\\*+|no (data|sample|value)|not connect.*"
            + "|shutdown|intf shut|scan off|pt created|out of serv.*|(over|under) ?range|-?inf(inity)?");
    /** What loggers write in place of a number. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(-?9{4,}|-999|-?3276[78]|65535)([.,][09]+)?");
    /** A placeholder is so many times greater than any true reading. */
    public static final double FAR = 2;
    private static final Set<String> STATUS = Words.setOf("status state code");
    private static final Set<String> BADNESS = Words.setOf("questionable flag flags");
    private static final Set<String> VALIDITY = Words.setOf("valid validity gültig");

    private final Optional<ProfileColumn> marks;
    private final Set<String> good;
    private final Channel channel;
    private final double greatest;

    Quality(ProfileTable table, Channel channel, Inputs inputs) {
        this.channel = channel;
        Optional<List<String>> given = inputs.words(ProfileFile.GOOD).map(words -> List.of(words.split("\\s*,\\s*")));
        marks = marksOf(table, channel.column(), given.orElse(List.of()));
        if (given.isPresent() && marks.isEmpty()) {
            throw new BadInputException(Text.of("--{}: no column has the mark '{}'.", ProfileFile.GOOD.name(),
                    String.join(", ", given.get())));
        }
        good = marks.stream().flatMap(column -> {
            List<String> texts = column.texts();
            return texts.stream().filter(mark -> given.map(typed -> typed.stream().anyMatch(mark::equalsIgnoreCase))
                    .orElseGet(() -> isGood(mark, column, texts).orElseThrow(() -> new BadInputException(Text.of(
                            "The column '{}' has the marks {}, and it is not clear which readings are good. Name "
                                    + "their marks with --{}.", column.title(), Quoted.list(texts),
                            ProfileFile.GOOD.name())))));
        }).collect(Collectors.toSet());
        greatest = channel.rows().stream().map(channel::cell).filter(cell -> !isPlaceholder(cell.text()))
                .flatMapToDouble(cell -> cell.number().stream()).max().orElse(0);
    }

    /** Whether the column says how good the readings are, by its heading or by its words. */
    public static boolean isMarks(ProfileColumn column) {
        if (column.heading().namesQuality() || column.hasNumbers()) {
            return (column.heading().namesQuality() || has(column.title(), STATUS) && column.texts().contains("192"))
                    && column.texts().size() <= Byte.MAX_VALUE;
        }
        List<String> texts = column.texts();
        return texts.stream().anyMatch(text -> has(text, BAD)) && !column.heading().namesTag()
                || texts.stream().allMatch(text -> has(text, GOOD) || has(text, FAULT));
    }

    /** The column of marks, if the channel has one. */
    Optional<ProfileColumn> marks() {
        return marks;
    }

    boolean isBad(int row) {
        ParsedCell cell = channel.cell(row);
        if (marks.map(column -> column.cells().get(row)).filter(mark -> !mark.isEmpty() && !good.contains(mark.text()))
                .isPresent()) {
            return true;
        } else if (cell.number().isPresent()) {
            double number = cell.number().getAsDouble();
            return (number < 0 || number > FAR * greatest) && isPlaceholder(cell.text());
        }
        return has(cell.text(), BAD) || has(cell.text(), FAULT) || NO_VALUE.matcher(cell.text()).matches();
    }

    public static boolean isPlaceholder(String text) {
        return PLACEHOLDER.matcher(text).matches();
    }

    /** The only column of marks, or of several the one that follows the flows most closely. */
    private static Optional<ProfileColumn> marksOf(ProfileTable table, ProfileColumn flows, List<String> given) {
        List<ProfileColumn> others = table.others().stream().filter(column -> !table.flows().contains(column)).toList();
        List<ProfileColumn> all = others.stream().filter(Quality::isMarks).toList();
        if (all.isEmpty()) {
            all = others.stream().filter(column -> column.cells().stream()
                    .anyMatch(cell -> given.stream().anyMatch(cell.text()::equalsIgnoreCase))).toList();
        }
        return all.stream().min(Comparator.comparing((ProfileColumn column) -> column.index() < flows.index())
                .thenComparingInt(column -> Math.abs(column.index() - flows.index())));
    }

    /** Whether a mark among all those of a column is that of a good reading; empty if that cannot be told. */
    public static Optional<Boolean> isGood(String mark, ProfileColumn column, List<String> all) {
        if (has(mark, BAD) || has(mark, FAULT) || mark.matches("(?i)(not|nicht)[ _].*|nok")) {
            return Optional.of(false);
        } else if (mark.matches("\\d{1,3}") && all.contains("192")) {
            // OPC calls 192 to 219 good.
            return Optional.of(Integer.parseInt(mark) >= 192 && Integer.parseInt(mark) <= 219);
        } else if (has(mark, GOOD) || all.size() == 1 || !column.heading().namesQuality()) {
            return Optional.of(true);
        } else if (has(column.title(), VALIDITY) && mark.matches("(?i)[01]|true|false|yes|no")) {
            return Optional.of(mark.matches("(?i)1|true|yes"));
        } else if (has(column.title(), BADNESS) && mark.matches("(?i)true|false|yes|no")) {
            return Optional.of(mark.matches("(?i)false|no"));
        } else if (mark.matches("(?i)[gbu]") && all.stream().allMatch(each -> each.matches("(?i)[gbu]"))) {
            return Optional.of(mark.equalsIgnoreCase("g"));
        }
        return Optional.empty();
    }

    private static boolean has(String text, Set<String> vocabulary) {
        return !text.isEmpty() && Words.of(text).stream().anyMatch(vocabulary::contains);
    }
}
