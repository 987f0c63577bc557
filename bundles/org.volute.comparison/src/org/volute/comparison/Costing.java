package org.volute.comparison;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

import org.volute.comparison.LifeCycle.Origin;
import org.volute.comparison.LifeCycle.Sum;
import org.volute.engine.ControlMethod;
import org.volute.engine.control.OtherMethod;
import org.volute.engine.control.RoughPrice;
import org.volute.engine.control.StandardEquipment;
import org.volute.engine.cost.Cost;
import org.volute.engine.cost.LifeCycleCost;
import org.volute.engine.cost.PriceTable;
import org.volute.engine.cost.PricedMethod;
import org.volute.engine.duty.Prices;
import org.volute.engine.energy.AnnualResult;
import org.volute.engine.energy.FittedMethod;
import org.volute.engine.energy.MethodPoint;
import org.volute.model.MethodCost;
import org.volute.units.rounding.Rounding;

/**
 * What each method costs to put in and to keep. The user's own figures come first. Equipment that is installed costs
 * nothing, and equipment that the user has priced for one method costs the same in another. The rest comes from
 * the price list, or is a placeholder.
 */
final class Costing {

    private static final double USUAL_UPKEEP = LifeCycleCost.USUAL_UPKEEP;

    private final ComparisonBasis basis;
    private final Prices prices;
    private final PriceTable table;
    private final Optional<String> installed;

    Costing(ComparisonBasis basis, Prices prices) {
        this.basis = basis;
        this.prices = prices;
        table = PriceTable.of(basis.economics());
        // A method that the user has put a price on is yet to be bought.
        installed = Optional.of(basis.drawnMethod().orElse(OtherMethod.THROTTLING))
                .filter(id -> given(id, MethodCost::getInvestment).isEmpty());
    }

    LifeCycle of(AnnualResult year) {
        FittedMethod fitted = year.fitted();
        Outlay built = built(fitted.method());
        if (year.trials().anyMatch(MethodPoint::lineIsOpen)) {
            built = built.plus(listed(Set.of(RoughPrice.MINIMUM_FLOW_LINE)));
        }
        Optional<Double> investment = given(fitted.id(), MethodCost::getInvestment);
        Sum upkeep = given(fitted.id(), MethodCost::getUpkeep).map(amount -> new Sum(amount, Origin.GIVEN))
                .orElse(new Sum(investment.map(amount -> USUAL_UPKEEP * amount).orElse(built.upkeep()),
                        Origin.ASSUMED));
        return new LifeCycle(fitted, prices, investment.map(amount -> new Sum(amount, Origin.GIVEN))
                .orElse(new Sum(built.investment(), built.origin())), upkeep, year.energyCost(),
                equipment(fitted.method()));
    }

    /** The equipment of a method, or a part of it. */
    private record Outlay(double investment, double upkeep, Origin origin) {
        static final Outlay NONE = new Outlay(0, 0, Origin.INSTALLED);

        Outlay plus(Outlay other) {
            return new Outlay(investment + other.investment, upkeep + other.upkeep,
                    origin.compareTo(other.origin) >= 0 ? origin : other.origin);
        }
    }

    private Outlay built(ControlMethod method) {
        if (installed.equals(Optional.of(method.id()))) {
            return Outlay.NONE;
        }
        if (!(method instanceof StandardEquipment)) {
            return outlay(basis.engines().ask(method, () -> investment(method)).flatMap(Function.identity()));
        }
        Set<RoughPrice> unpriced = toBuy(method);
        Outlay sum = Outlay.NONE;
        for (ControlMethod other : basis.engines().all(ControlMethod.class)) {
            Optional<Double> investment = given(other.id(), MethodCost::getInvestment);
            Optional<Double> upkeep = given(other.id(), MethodCost::getUpkeep);
            Set<RoughPrice> part = investment.isPresent() || upkeep.isPresent() ? toBuy(other) : Set.of();
            if (!part.isEmpty() && unpriced.containsAll(part)) {
                unpriced.removeAll(part);
                Outlay bought = investment.map(amount -> new Outlay(amount, USUAL_UPKEEP * amount, Origin.GIVEN))
                        .orElseGet(() -> listed(part));
                sum = sum.plus(new Outlay(bought.investment(), upkeep.orElse(bought.upkeep()), bought.origin()));
            }
        }
        return unpriced.isEmpty() ? sum : sum.plus(listed(unpriced));
    }

    private Set<RoughPrice> toBuy(ControlMethod method) {
        Set<RoughPrice> items = EnumSet.noneOf(RoughPrice.class);
        items.addAll(equipment(method));
        installed.flatMap(id -> basis.engines().find(ControlMethod.class, id))
                .ifPresent(present -> items.removeAll(equipment(present)));
        return items;
    }

    private Set<RoughPrice> equipment(ControlMethod method) {
        return method instanceof StandardEquipment standard
                ? basis.engines().ask(method, () -> standard.equipment(basis.greatest())).orElse(Set.of()) : Set.of();
    }

    private Outlay listed(Set<RoughPrice> items) {
        return outlay(table.of(RoughPrice.of(basis.greatest(), items.toArray(RoughPrice[]::new))));
    }

    private Optional<Cost> investment(ControlMethod method) {
        return method instanceof PricedMethod priced ? priced.investment(basis.greatest(), table)
                : method.roughInvestment(basis.greatest()).stream()
                        .mapToObj(euros -> new Cost(euros * prices.euro(), true)).findAny();
    }

    /** An estimate keeps two digits. */
    private static Outlay outlay(Optional<Cost> cost) {
        return cost.map(known -> {
            double amount = known.estimated() ? Rounding.significant(known.amount(), 2) : known.amount();
            return new Outlay(amount, USUAL_UPKEEP * amount, known.estimated() ? Origin.ASSUMED : Origin.GIVEN);
        }).orElse(new Outlay(0, 0, Origin.UNKNOWN));
    }

    /** Of several entries for one method, the last holds. */
    private Optional<Double> given(String id, Function<MethodCost, Double> figure) {
        return basis.economics().getCosts().stream().filter(cost -> id.equals(cost.getMethod())).map(figure)
                .filter(Objects::nonNull).reduce((earlier, later) -> later);
    }
}
