package org.volute.purchase;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.volute.engine.Refusal;
import org.volute.engine.cost.LifeCycleCost;
import org.volute.engine.duty.DutyProfile;
import org.volute.engine.duty.Prices;
import org.volute.engine.envelope.Grade;
import org.volute.engine.internal.Wording;
import org.volute.engine.offer.OfferedPumps;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Data;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.result.Verdict;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Part;
import org.volute.engine.translation.PumpPlaces;
import org.volute.physics.curve.PumpPoint;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.rounding.Rounding;

/** The offers side by side, the best first. */
final class BidResult {

    /** The efficiency of a pump that passes its test may be lower than quoted by this share, or more. */
    private static final double CLOSE = 0.03;
    /** The system's curves leave off a little above the highest head of any pump. */
    private static final double HEADROOM = 1.1;
    private static final String SURGE = "surge";

    private final Need need;
    private final List<BidTrial> trials;
    private final List<Finding> leftOut;
    private final Prices prices;
    private final Result.Builder parts = Result.builder("");

    BidResult(Need need, List<BidTrial> trials, List<Finding> leftOut) {
        this.need = need;
        this.trials = trials;
        this.leftOut = leftOut;
        prices = need.standIn().prices();
    }

    Result result(String title) {
        parts.paragraph(answer());
        PumpPlaces places = need.places();
        trials.stream().map(BidTrial::name).forEach(name -> parts.add(new ProjectOffer(Text.of("Install {}", name),
                project -> OfferedPumps.install(project, OfferedPumps.named(project, name), places))));
        parts.add(Table.sheet("Offers on the station, with prices in " + prices.currency(), "bid", "Offer",
                trials.stream().map(BidTrial::row).toList())).add(chart()).add(checks());
        addReasons();
        addFindings();
        addNotes();
        return Result.builder(title).include(parts.build()).build();
    }

    private Text answer() {
        List<BidTrial> passing = trials.stream().filter(trial -> trial.failures() == 0).toList();
        BidTrial best = trials.get(0);
        Text answer = passing.isEmpty() ? Text.of("No offer passes the checks.")
                : passing(best, passing).then(naming("Marginal with {}: {}.", best, Verdict.Level.MARGINAL))
                        .then(naming("Not checked with {}: {}.", best, Verdict.Level.NOT_CHECKED));
        for (BidTrial other : trials) {
            boolean tempting = !passing.isEmpty() && other.cost().total() < best.cost().total();
            answer = answer.then(naming(tempting ? "{} would cost less, but fails: {}." : "{} fails: {}.", other,
                    Verdict.Level.FAILED));
        }
        return leftOut.isEmpty() ? answer : answer.then(Text.of("Left out: {}.",
                Wording.list(leftOut.stream().map(finding -> finding.subject().name()).toList())));
    }

    /** The sentence with the offer's name and its checks at this level; nothing if it has none. */
    private static Text naming(String template, BidTrial trial, Verdict.Level level) {
        return trial.titles(level).isEmpty() ? Text.EMPTY
                : Text.of(template, trial.name(), String.join("; ", trial.titles(level)));
    }

    private Text passing(BidTrial best, List<BidTrial> passing) {
        List<String> unpriced = passing.stream().filter(trial -> Double.isNaN(trial.cost().total()))
                .map(BidTrial::name).toList();
        Text unknown = unpriced.isEmpty() ? Text.EMPTY
                : Text.of("No life-cycle cost is known for {}.", Wording.list(unpriced));
        if (unpriced.size() == passing.size()) {
            return Text.plural(passing.size(), "{} fails no check.", "{} fail no check.", Wording.list(unpriced))
                    .then(unknown);
        }
        Text cost = Text.estimate("an estimated {} {} over {} years",
                Quantity.NUMBER.of(Rounding.significant(best.cost().total(), 3)), prices.currency(), prices.years());
        if (passing.size() == 1) {
            return Text.of(trials.size() == 1 ? "{} fails no check, and costs {}."
                    : "Only {} fails no check. It costs {}.", best.name(), cost);
        }
        return Text.of("Of the offers that fail no check, {} costs least: {}.", best.name(), cost)
                .then(passing.size() - unpriced.size() > 1 ? runnerUp(best, passing.get(1)) : Text.EMPTY).then(unknown);
    }

    private Text runnerUp(BidTrial best, BidTrial next) {
        double more = next.cost().total() / best.cost().total() - 1;
        Text text = Text.of(more < CLOSE ? "{} costs {} more, which is less than a maker's tolerance can change."
                : "{} costs {} more.", next.name(), Quantity.FRACTION.of(more));
        double factor = best.cost().breakEven(next.cost());
        return Double.isNaN(factor) ? text : text.then(Text.of("Both cost the same at {} {} per kWh.",
                Quantity.NUMBER.of(factor * prices.tariff().meanPrice()), prices.currency()));
    }

    /** A line for each check that some offer does not meet, and one for all the others. */
    private Table checks() {
        Map<String, String> open = new LinkedHashMap<>();
        trials.stream().flatMap(BidTrial::verdicts).filter(verdict -> verdict.level() != Verdict.Level.MET)
                .sorted(Comparator.comparing(Verdict::level).reversed())
                .forEach(verdict -> open.putIfAbsent(verdict.id(), verdict.check()));
        return Table.sheet("Checks with each offer, at their worst", "bid-grade", "Offer",
                trials.stream().map(trial -> grades(trial, open)).toList());
    }

    /** Some checks, such as that of the input data, appear in a list only where they find something. */
    private static Table.Row grades(BidTrial trial, Map<String, String> titlesById) {
        List<Value> values = new ArrayList<>();
        titlesById.forEach((id, title) -> values.add(Value.of(id, title, Text.plain(
                trial.checks().grade(id).map(grade -> grade.verdict().level().label()).orElse("")))));
        values.add(Value.of("others", values.isEmpty() ? "All checks" : "All other checks", Text.of("{} met",
                trial.verdicts().filter(verdict -> !titlesById.containsKey(verdict.id())).count())));
        return Table.Row.of(trial.name(), values);
    }

    /** For people what is not met, and for scripts and the workbook every check. */
    private void addReasons() {
        List<Table.Row> rows = new ArrayList<>();
        for (BidTrial trial : trials) {
            for (Grade grade : trial.checks().grades()) {
                Verdict verdict = grade.withState();
                rows.add(Table.Row.of(trial.name() + "@" + verdict.id(), List.of(
                        Value.of("level", "Grade", Text.plain(verdict.level().key())),
                        Value.of("reason", "Why", verdict.reason()))));
                if (verdict.level() != Verdict.Level.MET) {
                    parts.paragraph(Text.of("{}, {} ({}): {}", trial.name(), verdict.check(),
                            verdict.level().label().toLowerCase(Locale.ROOT), verdict.reason()));
                }
            }
        }
        parts.add(new Data(Table.of("Every check with each offer", "bid-check", "Offer and check", rows)));
    }

    private Chart chart() {
        List<Chart.Plot> heads = new ArrayList<>();
        List<Chart.Plot> efficiencies = new ArrayList<>();
        double last = trials.stream().mapToDouble(trial -> trial.pump().lastFlow()).max().orElseThrow();
        double highest = trials.stream().mapToDouble(trial -> trial.pump().highestHead()).max().orElseThrow();
        try {
            SystemBand band = new SystemBand(need);
            double head = band.highest(need.places().rows(), need.flowOfOne());
            heads.addAll(band.plots(Math.max(last, need.flowOfOne()), HEADROOM * Math.max(highest, head)));
            heads.add(new Chart.Marker("Duty", new Chart.Point(need.flowOfOne(), head)));
        } catch (Refusal noCurve) {
            parts.note(Text.of("The chart has no system curve.").then(noCurve.text()));
        }
        for (BidTrial trial : trials) {
            heads.add(curve(trial, PumpPoint::head));
            if (trial.pump().curves().bestFlow().isPresent()) {
                efficiencies.add(curve(trial, point -> point.efficiency().orElse(Double.NaN)));
            }
        }
        return new Chart("The offered pumps, as quoted", new Chart.Axis("Flow of one pump", Quantity.FLOW, true),
                Stream.of(new Chart.Panel(new Chart.Axis("Head", Quantity.HEAD, true), 2, heads),
                        new Chart.Panel(new Chart.Axis("Efficiency", Quantity.FRACTION, true), 1, efficiencies))
                        .filter(panel -> !panel.plots().isEmpty()).toList(), List.of());
    }

    private static Chart.Series curve(BidTrial trial, ToDoubleFunction<PumpPoint> figure) {
        Part.Pump pump = trial.pump();
        Conditions conditions = trial.conditions();
        return Chart.Series.of(trial.name(), pump.model().estimated() ? Chart.Style.DASHED : Chart.Style.SOLID,
                Math.max(0, pump.curves().headCurve().firstX()), pump.lastFlow(), flow -> figure.applyAsDouble(
                        pump.curves().at(flow, 1, conditions.fluid().density(), conditions.gravity())));
    }

    private void addFindings() {
        parts.findings(leftOut);
        for (BidTrial trial : trials) {
            Subject subject = Subject.other(trial.name());
            trial.year().gap().ifPresent(gap -> parts.finding(Finding.warning("offer-energy-unknown", subject,
                    Text.of("The energy of {} is not known.", trial.name()).then(gap))));
            if (trial.bid().getPrice() == null) {
                parts.finding(Finding.warning("offer-unpriced", subject,
                        Text.of("{} has no price, and so no life-cycle cost.", trial.name())));
            }
            if (trial.bid().getType().isEstimated()) {
                parts.finding(Finding.warning("offer-estimated", subject, Text.estimate("The curves of {} are generic "
                        + "or estimated. Ask the supplier for those of the offered impeller.", trial.name())));
            }
        }
    }

    private void addNotes() {
        DutyProfile year = need.year();
        parts.note(Text.of("Each offer takes the place of {}, and is put through every check in every operating "
                + "state. Those that fail fewest come first, and among them the cheapest.",
                Wording.list(need.places().all())));
        parts.note(Text.of("Each delivers {} a year, which is {}. Its energy is that of its quoted curves in the "
                + "state as it is drawn.", Quantity.VOLUME.of(year.volume()), year.origin()));
        if (trials.stream().anyMatch(trial -> trial.year().gap().isEmpty())) {
            parts.note(Text.estimate("Control: {}. Energy from the mains includes typical part-load losses, and a "
                    + "motor whose efficiency is not given is taken as IE3.", BidYear.method(need).title()));
        }
        parts.note(Text.assumption("The life-cycle cost is the price of all the pumps, upkeep of {} of that a year, "
                + "and energy at {} {} per kWh, over {} years at a discount rate of {}. The rest of the station is "
                + "left out.", Quantity.FRACTION.of(LifeCycleCost.USUAL_UPKEEP),
                Quantity.NUMBER.of(prices.tariff().meanPrice()), prices.currency(), prices.years(),
                Quantity.FRACTION.of(prices.discountRate())));
        if (prices.assumed().contains(Prices.Item.ENERGY_PRICE)) {
            parts.finding(Finding.info("assumed-prices", Subject.PROJECT,
                    Text.assumption("The price of energy is assumed. Give your own before deciding.")));
        }
        List<String> light = trials.stream().filter(trial -> trial.bid().getInertia() == null
                && trial.checks().grade(SURGE).isPresent()).map(BidTrial::name).toList();
        if (!light.isEmpty()) {
            parts.note(Text.estimate("No inertia is given for {}. For surge it is estimated, or where there is a "
                    + "flywheel, that alone is counted.", Wording.list(light)));
        }
    }
}
