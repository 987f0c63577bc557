package org.volute.selection;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.physics.curve.PumpCurves;
import org.volute.selection.catalogue.Catalogue;
import org.volute.selection.search.PumpSetup;
import org.volute.selection.search.Rating;
import org.volute.selection.search.Rejection;
import org.volute.selection.search.RequiredDuty;
import org.volute.units.Quantity;
import org.volute.units.Text;

/**
 * What a selection found.
 *
 * @param finalists the best first; at least one
 * @param misses the nearest first
 */
record Shortlist(List<Finalist> finalists, List<Rejection> misses, Catalogue catalogue) {

    private static final int MOST_MISSES = 8;
    /** In a large catalogue, a miss from this distance on is not worth listing. */
    private static final double NEAR = 0.9;

    Finalist best() {
        return finalists.get(0);
    }

    /** The nearest misses of pumps that are not candidates. Of a small catalogue every such pump is accounted for. */
    List<Rejection> nearMisses() {
        Set<String> shown = finalists.stream().map(Finalist::name).collect(Collectors.toCollection(HashSet::new));
        boolean small = catalogue.pumps().size() <= finalists.size() + MOST_MISSES;
        return misses.stream().limit(MOST_MISSES + 2L * finalists.size())
                .filter(miss -> (small || miss.distance() < NEAR) && shown.add(miss.pump().name())).limit(MOST_MISSES)
                .toList();
    }

    Table candidates() {
        return table("Candidates", (finalist, rank) -> {
            double head = finalist.group().head(finalist.state());
            double power = finalist.group().shaftPower(finalist.state());
            boolean estimated = finalist.isEstimated();
            PumpCurves curves = finalist.pump().curves();
            return List.of(Value.of("rank", "Rank", Quantity.COUNT.of(rank)),
                    Value.of("diameter", "Impeller", Quantity.DIAMETER.of(curves.diameter().orElse(Double.NaN)))
                            .estimatedIf(finalist.choice().type().isEstimated()),
                    Value.of("flow", "Flow", Quantity.FLOW.of(finalist.flow())),
                    Value.of("head", "Head", Quantity.HEAD.of(head)).estimatedIf(finalist.pump().model().estimated()),
                    Value.of("efficiency", "Efficiency", Quantity.FRACTION.of(finalist.state().station().conditions()
                            .weight() * finalist.flow() * head / power)).estimatedIf(estimated),
                    Value.of("shaft_power", "Shaft power", Quantity.POWER.of(power)).estimatedIf(estimated),
                    Value.of("setup", "Used as", finalist.words()));
        });
    }

    Table arrangements() {
        return table("Pumps, stages and speed", (finalist, rank) -> {
            PumpSetup setup = finalist.setup();
            return List.of(
                    Value.of("parallel", "In parallel", Quantity.COUNT.of(setup.need().arrangement().parallel())),
                    Value.of("series", "In series", Quantity.COUNT.of(setup.need().arrangement().series())),
                    Value.of("stages", "Stages", Quantity.COUNT.of(setup.stages())),
                    Value.of("speed", "Speed", Quantity.ROTATIONAL_SPEED.of(
                            setup.speedRatio() * finalist.pump().curves().ratedSpeed().orElse(Double.NaN))),
                    Value.of("speed_ratio", "Of rated", Quantity.FRACTION.of(setup.speedRatio())),
                    Value.of("drive", "Drive", setup.withDrive()));
        });
    }

    Table ranking(String currency) {
        return table("What the ranking rests on, in " + currency, (finalist, rank) -> {
            Rating rating = finalist.rating();
            RequiredDuty need = rating.setup().need();
            boolean guessed = finalist.pump().model().estimated()
                    || finalist.pump().curves().npshRequiredCurve().isEmpty();
            return List.of(Value.of("specific_input_energy", "From the mains",
                            Quantity.SPECIFIC_ENERGY.of(rating.energy())).estimatedIf(true),
                    Value.of("input_energy", "In a year", Quantity.ENERGY.of(
                            rating.energy() * need.valuation().volume())).estimatedIf(true),
                    rating.investment().figure("investment", "Price"),
                    Value.of("life_cycle_cost", "Life-cycle cost", Quantity.NUMBER.of(rating.lifeCycleCost()))
                            .estimatedIf(true),
                    Value.of("best_flow_share", "Of best flow", Quantity.FRACTION.of(rating.bestShare())),
                    Value.of("npsh_required", "NPSH required", Quantity.HEAD.of(rating.npshRequired()))
                            .estimatedIf(guessed),
                    Value.of("npsh_margin", "Available less required", Quantity.HEAD.of(need.design().npshAvailable()
                            .applyAsDouble(finalist.flow()) - rating.npshRequired())).estimatedIf(guessed),
                    Value.of("score", "Score, of the first's", Quantity.FRACTION.of(
                            Double.isNaN(rating.energy()) ? Double.NaN : rating.score() / best().rating().score())));
        });
    }

    Table rejected() {
        return Table.of("Near misses", "rejected", "Pump", nearMisses().stream().map(miss -> Table.Row.of(
                miss.pump().name(), List.of(Value.of("setup", "Tried as", Text.plain(miss.words())),
                        Value.of("reason", "Why not", miss.text())))).toList());
    }

    private Table table(String title, BiFunction<Finalist, Integer, List<Value>> values) {
        return Table.of(title, "candidate", "Pump", IntStream.range(0, finalists.size())
                .mapToObj(i -> Table.Row.of(finalists.get(i).name(), values.apply(finalists.get(i), i + 1))).toList());
    }
}
