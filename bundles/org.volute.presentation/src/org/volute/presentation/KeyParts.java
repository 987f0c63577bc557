package org.volute.presentation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Paragraph;
import org.volute.engine.result.Result;
import org.volute.engine.result.Table;
import org.volute.engine.result.Verdict;
import org.volute.engine.result.Working;

/** What a reader should see first of a result. An engine chooses it by the order of its blocks. */
public record KeyParts(Result result) {

    private static final int MOST_OFFERS = 2;

    /** The paragraphs before the first table, chart or working. */
    public List<Paragraph> answer() {
        return result.blocks().stream()
                .takeWhile(block -> !(block instanceof Table || block instanceof Chart || block instanceof Working))
                .filter(Paragraph.class::isInstance).map(Paragraph.class::cast).toList();
    }

    /** The verdicts, the gravest first. */
    public List<Verdict> checks() {
        return result.verdicts().stream().sorted(Comparator.comparing(Verdict::level).reversed()).toList();
    }

    /** What the result offers to do. Of a list of alternatives that is only the first, which the answer names. */
    public List<ProjectOffer> offers() {
        List<ProjectOffer> offers = result.blocks().stream().filter(ProjectOffer.class::isInstance)
                .map(ProjectOffer.class::cast).toList();
        return offers.size() > MOST_OFFERS ? offers.subList(0, 1) : offers;
    }

    public Optional<Chart> mainChart() {
        return result.charts().stream().findFirst();
    }

    public Optional<Table> mainTable() {
        return result.tables().stream().findFirst();
    }
}
