package org.volute.ui.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.volute.engine.result.Block;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Section;
import org.volute.engine.result.Severity;
import org.volute.engine.result.Verdict;
import org.volute.presentation.KeyParts;
import org.volute.presentation.LikeFindings;
import org.volute.ui.document.Tally;
import org.volute.ui.look.Look;

/**
 * A study's result as it opens: the answer, the checks, what it offers, and its main chart or else its main table. The
 * rest is folded under its headings. No failed check is ever folded away, and a heading tells of warnings under it.
 */
final class AnswerFirst {

    /** With more checks than this, those that are met or not checked are only named. */
    private static final int MOST_REASONS = 2;

    private final Result result;
    private final Pieces pieces;
    private final Set<String> opened;
    private final List<Finding> findings;
    private final List<Block> rest;
    private final List<Piece> top = new ArrayList<>();
    private final List<FoldPiece> folds = new ArrayList<>();

    private AnswerFirst(Result result, Pieces pieces, Set<String> opened) {
        this.result = result;
        this.pieces = pieces;
        this.opened = opened;
        this.findings = LikeFindings.merged(result.findings());
        this.rest = new ArrayList<>(result.blocks());
    }

    /** The folds keep in {@code opened} which of them are open. */
    static List<Piece> of(Result result, Pieces pieces, Set<String> opened) {
        if (result.blocks().isEmpty()) {
            return pieces.inOrder(result, false);
        }
        AnswerFirst layout = new AnswerFirst(result, pieces, opened);
        KeyParts key = new KeyParts(result);
        layout.take(key.answer());
        layout.checks(key.checks());
        layout.warnings();
        layout.take(key.offers());
        // A section shows what is built, not how it does, so it leaves the table in view.
        boolean both = key.mainChart().stream().flatMap(chart -> chart.panels().stream())
                .flatMap(panel -> panel.plots().stream()).anyMatch(Section.class::isInstance);
        layout.take(Stream.<Block>concat(key.mainChart().stream(), key.mainTable().stream()).limit(both ? 2 : 1)
                .sorted(Comparator.comparingInt(result.blocks()::indexOf)).toList());
        layout.foldTheRest();
        return Stream.concat(layout.top.stream(), layout.folds.stream()).toList();
    }

    private void checks(List<Verdict> all) {
        List<Verdict> named = all.stream().filter(verdict -> all.size() > MOST_REASONS
                && verdict.level().compareTo(Verdict.Level.MARGINAL) < 0).toList();
        all.stream().filter(verdict -> !named.contains(verdict)).map(pieces::verdict).forEach(top::add);
        for (Verdict.Level level : named.stream().map(Verdict::level).distinct().toList()) {
            top.add(Pieces.words(level.label() + ": " + named.stream().filter(verdict -> verdict.level() == level)
                    .map(Verdict::check).collect(Collectors.joining(", ")) + ".", Look.of(level)));
        }
        fold(Pieces.CHECKS, named.stream().map(pieces::verdict).toList());
        rest.removeIf(Verdict.class::isInstance);
    }

    /** Where no check has failed to tell of an error, the first one stands under the answer. */
    private void warnings() {
        List<Finding> errors = findings.stream().filter(finding -> finding.severity() == Severity.ERROR)
                .toList();
        if (result.verdicts().stream().noneMatch(verdict -> verdict.level() == Verdict.Level.FAILED)) {
            top.addAll(pieces.findings(errors.stream().limit(1).toList()));
        }
        if (warns()) {
            folds.add(0, new FoldPiece(Pieces.FINDINGS, Pieces.FINDINGS + ": " + Tally.of(findings),
                    errors.isEmpty() ? Look.WARNING : Look.ERROR, pieces.findings(findings), opened));
        }
    }

    private boolean warns() {
        return findings.stream().anyMatch(finding -> finding.severity() != Severity.INFO);
    }

    private void take(List<? extends Block> blocks) {
        for (Block block : blocks) {
            top.addAll(Pieces.headed(block instanceof Chart ? "" : Pieces.title(block), pieces.content(block)));
            rest.removeIf(other -> other == block);
        }
    }

    /** A block without a title goes under the heading before it. */
    private void foldTheRest() {
        String title = "More about the answer";
        List<Piece> content = new ArrayList<>();
        for (Block block : rest) {
            if (!Pieces.title(block).isEmpty()) {
                fold(title, content);
                title = Pieces.title(block);
                content.clear();
            }
            content.addAll(pieces.content(block));
        }
        fold(title, content);
        if (!warns()) {
            fold(Pieces.FINDINGS, pieces.findings(findings));
        }
        fold(Pieces.NOTES, pieces.notes(result));
    }

    private void fold(String title, List<Piece> content) {
        if (!content.isEmpty()) {
            folds.add(new FoldPiece(title, title, Look.INK, List.copyOf(content), opened));
        }
    }
}
