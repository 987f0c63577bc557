package org.volute.optimisation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.cost.LifeCycleCost;
import org.volute.engine.duty.Prices;
import org.volute.engine.internal.Wording;
import org.volute.units.Text;
import org.volute.units.rounding.Rounding;

/** The sentences with which the result opens. */
final class Answer {

    /** The drawn station is as good as the first within this share of the cost. */
    private static final double ALIKE = 0.002;

    private final Brief brief;
    private final Ranking ranking;
    private final Design best;
    private final Prices prices;

    Answer(Brief brief, Ranking ranking) {
        this.brief = brief;
        this.ranking = ranking;
        best = ranking.ranked().get(0);
        prices = brief.year().prices();
    }

    Text recommendation() {
        LifeCycleCost cost = best.figures().cost();
        Text sums = Text.of("Design 1 is the cheapest, at {} over {} years: {} to build, and {} a year for energy.",
                money(cost.total()), prices.years(), money(cost.investment()), money(cost.energyCost()));
        Text hours = Text.of("The energy is for {}.", brief.year().profile().origin());
        Text partLoad = best.figures().remarks().isEmpty() ? Text.EMPTY
                : Text.of("At the smaller flows of the year it draws warnings.");
        Text locks = DesignInputs.locksAny(brief.job().inputs())
                ? Text.of("The search was held to the choices that are locked.") : Text.EMPTY;
        return sums.then(Description.inFull(best)).then(checks()).then(partLoad).then(locks).then(hours)
                .then(best.figures().hasPlaceholders()
                        ? Text.assumption("Prices are placeholders until you give your own.") : Text.EMPTY);
    }

    private Text checks() {
        Trial trial = best.trial();
        Text gaps = trial.unchecked().isEmpty() ? Text.EMPTY : Text.of("Not checked: {}.", names(trial.unchecked()));
        if (trial.faults().isEmpty()) {
            return (gaps.isEmpty() ? Text.of("It meets all {} checks.", trial.checked().size())
                    : Text.of("It meets every check that could be made.")).then(gaps);
        }
        return standing(Text.plain("It"), trial).then(ranking.shortlist().conflict().isEmpty() ? Text.EMPTY
                : Text.of("No design was found that meets them all.")).then(gaps);
    }

    private static Text standing(Text subject, Trial trial) {
        List<Fault> failed = trial.faults().stream().filter(Fault::isFailure).toList();
        return failed.isEmpty() ? Text.of("{} is marginal in {}.", subject, names(trial.faults()))
                : Text.of("{} fails {}.", subject, names(failed));
    }

    private static String names(List<Fault> faults) {
        return Wording.list(faults.stream().map(Fault::name).toList());
    }

    /** Empty if nothing is drawn to compare with. */
    Text againstDrawn() {
        return ranking.drawn().map(drawn -> {
            if (drawn.figures().isEmpty()) {
                return Text.of("The station as drawn cannot be costed for this duty.")
                        .then(drawn.faults().get(drawn.faults().size() - 1).reason());
            }
            double more = drawn.cost() - best.cost();
            Text cost = Math.abs(more) <= ALIKE * best.cost()
                    ? Text.of("Built new, the station as drawn would cost the same.")
                    : Text.of(more > 0 ? "Built new, the station as drawn would cost {} more."
                            : "Built new, the station as drawn would cost {} less.", money(Math.abs(more)));
            if (!drawn.faults().isEmpty()) {
                return cost.then(standing(Text.plain("It"), drawn));
            }
            return more > ALIKE * best.cost() ? cost : cost.then(Text.of("No check speaks against it, so keep it."));
        }).orElse(Text.EMPTY);
    }

    Text limits(List<Shortlist.Limit> limits) {
        if (limits.isEmpty()) {
            return Text.of("No single check was found to limit design 1: it is where investment and energy "
                    + "balance.");
        }
        Shortlist.Limit first = limits.get(0);
        Text others = limits.size() == 1 ? Text.EMPTY : Text.of("Design 1 is also limited by {}.",
                names(limits.stream().skip(1).map(Shortlist.Limit::fault).toList()));
        Text remedy = first.fault().isFailure() ? Text.EMPTY
                : Text.of("That design is only marginal: to have it, accept {}.", first.fault().id());
        return Text.of("The check {} limits design 1: without it, {} would save up to {}.", first.fault().name(),
                Description.inBrief(first.cheaper()), money(first.saving())).then(remedy).then(others);
    }

    /**
     * The price of energy beyond which another of the designs shown is the cheapest.
     *
     * @param price the mean, per kWh
     */
    record Flip(int rank, boolean above, double price) {
    }

    /** The nearest below today's price, and the nearest above. */
    List<Flip> flips() {
        double today = brief.year().hours().meanPrice();
        List<Design> ranked = ranking.ranked();
        List<Flip> all = IntStream.range(1, ranked.size()).mapToObj(i -> {
            double factor = best.figures().cost().breakEven(ranked.get(i).figures().cost());
            return new Flip(i + 1, factor > 1, factor * today);
        }).filter(flip -> flip.price() > 0).toList();
        Comparator<Flip> byPrice = Comparator.comparingDouble(Flip::price);
        return Stream.concat(all.stream().filter(flip -> !flip.above()).max(byPrice).stream(),
                all.stream().filter(Flip::above).min(byPrice).stream()).toList();
    }

    Text onEnergyPrice() {
        if (ranking.ranked().size() == 1) {
            return Text.EMPTY;
        }
        Text today = Text.of("Energy is priced at {} a kWh.", money(brief.year().hours().meanPrice()));
        return today.then(flips().stream().map(flip -> Text.of(flip.above() ? "Above {}, design {} wins."
                : "Below {}, design {} wins.", money(flip.price()), flip.rank())).reduce(Text::then)
                .orElse(Text.of("At no price does another of these designs win.")));
    }

    Text money(double amount) {
        return Text.of("{} {}", Rounding.grouped(Rounding.text(amount, 3)), prices.currency());
    }
}
