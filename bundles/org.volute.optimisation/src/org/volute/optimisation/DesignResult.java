package org.volute.optimisation;

import java.util.List;
import java.util.TreeSet;

import org.volute.engine.cost.LifeCycleCost;
import org.volute.engine.duty.Prices;
import org.volute.engine.internal.Wording;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** Puts the answer, the chart, the tables and the buttons in their order. */
final class DesignResult {

    private final Brief brief;
    private final Search search;
    private final Ranking ranking;
    private final List<Shortlist.Limit> limits;
    private final Answer answer;

    DesignResult(Brief brief, Search search, Ranking ranking, List<Shortlist.Limit> limits) {
        this.brief = brief;
        this.search = search;
        this.ranking = ranking;
        this.limits = limits;
        answer = new Answer(brief, ranking);
    }

    Result result(String title) {
        List<Design> ranked = ranking.ranked();
        DesignTables tables = new DesignTables(ranking, brief.year().prices().currency());
        Result.Builder result = Result.builder(title).paragraph(answer.recommendation())
                .paragraph(answer.againstDrawn().then(answer.limits(limits)).then(answer.onEnergyPrice()))
                .add(tables.chart()).add(tables.designs()).add(tables.costs()).add(tables.pumps());
        for (int i = 0; i < ranked.size(); i++) {
            result.add(new ProjectOffer(Text.of("Install design {}", i + 1), ranked.get(i).change()));
        }
        result.add(DesignTables.limits(limits)).add(DesignTables.flips(answer.flips()));
        Text conflict = ranking.shortlist().conflict();
        if (!conflict.isEmpty()) {
            result.paragraph(Text.of("No design was found that meets every check.").then(conflict));
        }
        ranking.dropped().forEach(result::paragraph);
        addFindings(result, ranked.get(0));
        addNotes(result);
        return result.build();
    }

    /** None is an error, since they are not about the station that is drawn. */
    private void addFindings(Result.Builder result, Design best) {
        Text first = Text.of("In design 1:");
        best.trial().faults().forEach(fault -> result.finding(Finding.warning("design-check",
                Subject.other(fault.id()), first.then(fault.reason()))));
        best.trial().unchecked().forEach(gap -> result.finding(Finding.info("design-not-checked",
                Subject.other(gap.id()), first.then(gap.reason()))));
        best.figures().remarks().forEach(remark -> result.finding(remark.prefixed(first)));
        if (!best.figures().unpriced().isEmpty()) {
            result.finding(Finding.info("unpriced", Subject.PROJECT, Text.of("The investment lacks {}, for which "
                    + "there is no price.", Wording.list(best.figures().unpriced()))));
        }
        if (best.candidate().layout().placement().pumps().size()
                == best.candidate().layout().placement().duty().size()) {
            result.finding(Finding.info("no-standby", Subject.PROJECT, Text.of("No design has a standby pump, since "
                    + "none is drawn. Draw one to have it priced and checked.")));
        }
        for (String id : DesignInputs.listed(brief.job().inputs(), DesignInputs.ACCEPT)) {
            if (!id.equals(Acceptance.ANY_MARGINAL) && !best.trial().checked().contains(id)) {
                result.finding(Finding.warning("no-such-check", Subject.other(id), Text.of("'{}' is accepted, but "
                        + "is none of the checks. They are: {}.", id,
                        String.join(", ", new TreeSet<>(best.trial().checked())))));
            }
        }
        result.findings(brief.year().findings()).findings(brief.stock().findings());
    }

    private void addNotes(Result.Builder result) {
        Year year = brief.year();
        result.note(Text.of("Every design delivers the same {} a year, from {}, and {} in every state.",
                Quantity.VOLUME.of(year.hours().volume()), year.profile().origin(), Quantity.FLOW.of(year.flow())));
        result.note(Text.of("Pipe sizes: {}; pumps: {}; numbers of duty pumps: {}; methods of control: {}. Of their "
                + "combinations {} were solved and checked in every state. The others cannot cost less, or are sure "
                + "to miss a limit.", brief.sizes().size(), brief.stock().size(), brief.counts().size(),
                brief.methods().size(), search.solved()));
        result.note(ranking.doubt() > 0 ? Text.estimate("Surge is simulated only for the cheapest of each kind. "
                + "Another design could cost up to {} less than the first, if it needed no protection.",
                answer.money(ranking.doubt())) : Text.of("The designs shown have had the slow checks too, such as "
                        + "surge."));
        Prices prices = year.prices();
        Text terms = Text.of("{} years at a discount rate of {}", prices.years(),
                Quantity.FRACTION.of(prices.discountRate()));
        result.note(Text.assumption("All that is drawn is priced as bought new, and protection that is drawn stays. "
                + "Upkeep is {} a year of all but pipes, tanks and wells. Costs are for {}.",
                Quantity.FRACTION.of(LifeCycleCost.USUAL_UPKEEP), terms));
        if (prices.assumed().contains(Prices.Item.ENERGY_PRICE)) {
            result.note(Text.assumption("The price of energy is assumed."));
        }
        result.note(Text.estimate("Energy is that of the case as it is drawn, with typical losses of motor and "
                + "drive."));
    }
}
