package org.volute.comparison;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.volute.engine.Progress;
import org.volute.engine.cost.Cost;
import org.volute.engine.duty.DutyProfile;
import org.volute.engine.duty.Prices;
import org.volute.engine.duty.Tariff;
import org.volute.engine.energy.AnnualResult;
import org.volute.engine.energy.FittedMethod;
import org.volute.engine.energy.FlowDurations;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.result.Working;
import org.volute.engine.translation.Pricing;
import org.volute.engine.translation.Profiles;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** All methods over a duty profile: energy, money, and which to choose. */
final class YearSection {

    private final ComparisonBasis basis;
    private final DutyProfile profile;
    private final Prices prices;
    private final FlowDurations hours;
    private final List<AnnualResult> years = new ArrayList<>();
    /** Why methods that cover the year as drawn do not in another state. */
    private final Map<FittedMethod, Text> missesElsewhere = new HashMap<>();
    private final MethodFindings findings = new MethodFindings();
    private final Optional<Ranking> ranking;

    YearSection(ComparisonBasis basis, DutyProfile profile, Progress progress) {
        this.basis = basis;
        this.profile = profile;
        prices = Pricing.of(basis.economics());
        hours = FlowDurations.of(profile, prices.tariff());
        for (FittedMethod fitted : basis.allFitted()) {
            progress.report((double) years.size() / basis.allFitted().size());
            add(new AnnualResult(fitted, basis::task, hours));
        }
        List<LifeCycle> costs = years.stream().filter(year -> covers(year) && Double.isFinite(year.energyCost()))
                .map(new Costing(basis, prices)::of).toList();
        ranking = costs.stream().noneMatch(cost -> findings.isProven(cost.fitted())) ? Optional.empty()
                : Optional.of(new Ranking(costs, Baseline.among(costs, basis, findings), findings, hours.meanPrice(),
                        profile.operatingTime()));
    }

    private void add(AnnualResult year) {
        years.add(year);
        GoverningStates.Review review = !year.covers() ? GoverningStates.Review.NONE
                : basis.states().review(year.fitted(), hours.flow(hours.count() - 1), hours.flow(0));
        review.miss().ifPresent(reason -> missesElsewhere.put(year.fitted(), reason));
        findings.add(year.fitted(), review.miss().isPresent() ? List.of()
                : GoverningStates.merged(year.findings(), review),
                covers(year) ? year.trials().toList() : List.of());
    }

    private boolean covers(AnnualResult year) {
        return year.covers() && !missesElsewhere.containsKey(year.fitted());
    }

    Text verdict() {
        if (ranking.isPresent()) {
            return new Recommendation(ranking.get(), findings, profile.operatingTime()).verdict();
        }
        List<FittedMethod> covering = years.stream().filter(this::covers).map(AnnualResult::fitted).toList();
        if (covering.stream().anyMatch(findings::isProven)) {
            return Text.of("The methods cannot be ranked over the year without a power or efficiency curve.");
        }
        return covering.isEmpty() ? Text.of("No method covers every flow of the year, so none is ranked.")
                : Text.of("No proven method covers every flow of the year, so none is ranked.")
                        .then(findings.worthAsking(covering));
    }

    Optional<FittedMethod> best() {
        return ranking.map(found -> found.ranked().get(0).fitted());
    }

    /** Adds the section. If it stands alone, "feasible" and "reason" are its keys; otherwise the wanted flow's. */
    void addTo(Result.Builder result, boolean alone) {
        Map<FittedMethod, List<Value>> rows = new LinkedHashMap<>();
        years.forEach(year -> rows.put(year.fitted(), energies(year, alone)));
        String keyPrefix = alone ? "" : "year_";
        ranking.ifPresent(ranks -> result.add(Table.of("Costs in " + prices.currency(), "method", "Method",
                ranks.ranked().stream().map(cost -> cost.fitted().row(Stream.concat(costs(cost, ranks).stream(),
                        findings.marks(cost.fitted(), keyPrefix).stream()).toList())).toList()))
                .add(bars(ranks.ranked())));
        MethodTable.addTo(result, "Energy in a year", rows, alone);
        ranking.ifPresent(ranks -> result.add(ranks.savings()).add(working(ranks)).add(ranks.checks()));
        result.add(ProfileView.table(profile, basis.pumps(), basis.terminology()));
        result.add(hours.count() <= ProfileView.MOST_LISTED ? ProfileView.powers(hours, years)
                : Profiles.durationCurve(profile));
        result.note(Text.of("The duty profile is {}.", profile.origin()));
        findings.addTo(result, "Against the other methods, over the year", keyPrefix, best());
        if (AnnualResult.interpolates(hours)) {
            result.note(Text.of("Each method is solved at enough of the year's {} flows to interpolate the rest. The "
                    + "checks run at the least and greatest, at some between, and wherever other {pumps} start.",
                    hours.count()));
        }
        if (profile.periods().stream().mapToDouble(DutyProfile.Period::duration).sum()
                > DutyProfile.YEAR + 1.001 * Tariff.DAY) {
            result.finding(Finding.warning("profile-hours", Subject.PROJECT, Text.assumption("The profile's hours add "
                    + "up to more than a year has. Check them: they are taken as they stand.")));
        }
        if (alone) {
            years.forEach(year -> year.account().ifPresent(result::note));
        }
    }

    /** Adds the prices and the recommendation, with which the comparison ends. */
    void addChoiceTo(Result.Builder result) {
        ranking.ifPresent(ranks -> result.include(PriceBasis.of(basis, prices, profile, ranks.ranked()))
                .add(ranks.flipTable()).paragraph(ranks.robustness())
                .paragraph(new Recommendation(ranks, findings, profile.operatingTime()).choice()));
    }

    private Working working(Ranking ranks) {
        AnnualResult best = years.stream().filter(year -> year.fitted() == ranks.ranked().get(0).fitted())
                .findFirst()
                .orElseThrow();
        return ranks.working(best.inputEnergy() - best.creditedEnergy());
    }

    private List<Value> energies(AnnualResult year, boolean alone) {
        Value covers = Value.of(alone ? "feasible" : "covers_year", "Covers it", covers(year));
        if (missesElsewhere.containsKey(year.fitted())) {
            return List.of(covers, Value.of(alone ? "reason" : "year_reason", "Why not",
                    missesElsewhere.get(year.fitted())));
        }
        if (!year.covers()) {
            return List.of(covers, Value.of("missed_time", "Missed", Quantity.DURATION.of(year.missedTime())),
                    Value.of(alone ? "reason" : "year_reason", "Why not", year.reason()));
        }
        double credited = year.creditedEnergy();
        return List.of(covers, Value.of("shaft_energy", "Shaft", Quantity.ENERGY.of(year.shaftEnergy()))
                .estimatedIf(year.isEstimated()),
                Value.of("input_energy", "Mains", Quantity.ENERGY.of(year.inputEnergy())).estimatedIf(true),
                Value.of("credited_energy", "Credited", Quantity.ENERGY.of(credited > 0 ? credited : Double.NaN))
                        .estimatedIf(true),
                Value.of("co2_kg", "CO₂ [kg]", Quantity.NUMBER.of(prices.emissionFactor()
                        * (year.inputEnergy() - credited) / AnnualResult.KILOWATT_HOUR)).estimatedIf(true));
    }

    private List<Value> costs(LifeCycle cost, Ranking ranks) {
        return List.of(Value.of("rank", "Rank", Quantity.COUNT.of(ranks.ranked().indexOf(cost) + 1.0)),
                Value.of("baseline", "Baseline", ranks.isBaseline(cost)),
                Value.of("passes_checks", "Passes checks", findings.failures(cost.fitted()) == 0),
                sum("investment", "Investment", cost.investment()), sum("upkeep", "Upkeep a year", cost.upkeep()),
                Value.of("energy_cost", "Energy a year", Quantity.NUMBER.of(cost.energyCost())).estimatedIf(true),
                Value.of("life_cycle_cost", "Life cycle", Quantity.NUMBER.of(cost.total())).estimatedIf(true));
    }

    private static Value sum(String name, String label, LifeCycle.Sum sum) {
        return new Cost(sum.amount(), !sum.origin().isSure()).figure(name, label);
    }

    private Chart bars(List<LifeCycle> ranked) {
        return Chart.of("Life-cycle cost over " + prices.years() + " years",
                new Chart.Axis("Cost in today's money [" + prices.currency() + "]", Quantity.NUMBER, true),
                new Chart.Axis("", Quantity.NUMBER, true), List.of(
                        layer("Investment", ranked, cost -> cost.investment().amount()),
                        layer("Upkeep", ranked, cost -> cost.upkeep().amount() * prices.worthOfUpkeep()),
                        layer("Energy", ranked, LifeCycle::energyPart)));
    }

    private static Chart.Bars layer(String label, List<LifeCycle> ranked, ToDoubleFunction<LifeCycle> part) {
        return new Chart.Bars(label, ranked.stream()
                .map(cost -> new Chart.Bar(cost.fitted().title(), part.applyAsDouble(cost))).toList());
    }
}
