package org.volute.comparison;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.volute.engine.ControlMethod;
import org.volute.engine.cost.LifeCycleCost;
import org.volute.engine.duty.DutyProfile;
import org.volute.engine.duty.Prices;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.model.MethodCost;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The prices behind a ranking, with each assumption shown as one. */
final class PriceBasis {

    /** A price per kWh above this many euros is probably in another currency. */
    private static final double DEAREST = 3;

    private PriceBasis() {
    }

    static Result of(ComparisonBasis basis, Prices prices, DutyProfile profile, List<LifeCycle> costs) {
        Result.Builder result = Result.builder("").add(table(prices)).note(Text.of("Life-cycle cost = investment + {} "
                + "× upkeep + {} × the first year's energy cost. These factors add up {} years, each paid at its end "
                + "and discounted. A break-even is the mean energy price, or the hours at the present price, at which "
                + "two life-cycle costs are equal.", Quantity.NUMBER.of(prices.worthOfUpkeep()),
                Quantity.NUMBER.of(prices.worthOfEnergy()), prices.years()));
        if (prices.tariff().varies() && profile.periods().get(0).clock().isEmpty()) {
            result.note(Text.assumption("The profile has no times of day, so every hour costs the tariff's mean."));
        }
        String assumed = names(costs, LifeCycle.Origin.ASSUMED);
        boolean priceAssumed = prices.assumed().contains(Prices.Item.ENERGY_PRICE);
        if (!assumed.isEmpty() || priceAssumed) {
            result.finding(Finding.info("assumed-prices", Subject.PROJECT, (priceAssumed
                    ? Text.assumption("The price of energy is assumed.") : Text.EMPTY).then(assumed.isEmpty()
                            ? Text.EMPTY
                            : Text.estimate("The investments for {} are rough placeholders.", assumed))
                    .then(Text.of("Give your own before deciding."))));
            if (prices.assumed().contains(Prices.Item.EURO) || prices.tariff().meanPrice() > DEAREST * prices.euro()) {
                result.finding(Finding.warning("currency", Subject.PROJECT, Text.assumption("Assumed prices are in "
                        + "euros, and are taken at {} {} each. If that is wrong, give the currency and the value of "
                        + "one euro.",
                        Quantity.NUMBER.of(prices.euro()), prices.currency())));
            }
        }
        if (costs.stream().anyMatch(cost -> cost.upkeep().origin() == LifeCycle.Origin.ASSUMED)) {
            result.note(Text.assumption("Upkeep that is not given is assumed to be {} of the investment a year.",
                    Quantity.FRACTION.of(LifeCycleCost.USUAL_UPKEEP)));
        }
        costs.stream().filter(cost -> cost.investment().origin() == LifeCycle.Origin.INSTALLED).findFirst()
                .ifPresent(cost -> result.note(Text.assumption("What {} needs is taken to be installed, so it costs "
                        + "nothing in any method. If it is yet to be bought, give its investment.", cost.name())));
        String unknown = names(costs, LifeCycle.Origin.UNKNOWN);
        if (!unknown.isEmpty()) {
            result.finding(Finding.warning("no-investment", Subject.PROJECT, Text.of("No investment is known for {}, "
                    + "so none is counted. Give one.", unknown)));
        }
        basis.economics().getCosts().stream().map(MethodCost::getMethod)
                .filter(id -> basis.engines().find(ControlMethod.class, id).isEmpty())
                .forEach(id -> result.finding(Finding.warning("unknown-method", Subject.PROJECT,
                        Text.of("The costs given for '{}' are not used: no such method is installed.", id))));
        return result.build();
    }

    private static Table table(Prices prices) {
        Set<Prices.Item> assumed = prices.assumed();
        return Table.sheet("Prices, in " + prices.currency(), "prices", "", List.of(new Table.Row(
                "project", "Value", List.of(
                        Value.of("energy_price", prices.tariff().varies() ? "Mean price per kWh" : "Price per kWh",
                                Quantity.NUMBER.of(prices.tariff().meanPrice()))
                                .estimatedIf(assumed.contains(Prices.Item.ENERGY_PRICE)),
                        Value.of("price_growth", "Its growth a year", Quantity.FRACTION.of(prices.priceGrowth()))
                                .estimatedIf(assumed.contains(Prices.Item.PRICE_GROWTH)),
                        Value.of("discount_rate", "Discount rate", Quantity.FRACTION.of(prices.discountRate()))
                                .estimatedIf(assumed.contains(Prices.Item.DISCOUNT_RATE)),
                        Value.of("years", "Years in service", Quantity.COUNT.of(prices.years()))
                                .estimatedIf(assumed.contains(Prices.Item.YEARS)),
                        Value.of("emission_factor", "kg CO₂ per kWh", Quantity.NUMBER.of(prices.emissionFactor()))
                                .estimatedIf(assumed.contains(Prices.Item.EMISSION_FACTOR))))));
    }

    private static String names(List<LifeCycle> costs, LifeCycle.Origin origin) {
        return costs.stream().filter(cost -> cost.investment().origin() == origin).map(cost -> cost.fitted().name())
                .collect(Collectors.joining(", "));
    }
}
