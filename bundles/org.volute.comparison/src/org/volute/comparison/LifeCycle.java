package org.volute.comparison;

import java.util.Set;

import org.volute.engine.control.RoughPrice;
import org.volute.engine.cost.LifeCycleCost;
import org.volute.engine.duty.Prices;
import org.volute.engine.energy.FittedMethod;
import org.volute.units.Text;
import org.volute.units.rounding.Rounding;

/**
 * What a method costs over its life, in today's money: investment, and the discounted upkeep and energy of each year.
 *
 * @param upkeep a year
 * @param energyCost in the first year
 * @param equipment empty unless it is standard
 */
record LifeCycle(FittedMethod fitted, Prices prices, Sum investment, Sum upkeep, double energyCost,
        Set<RoughPrice> equipment) {

    /** An amount of money, and where it comes from. */
    record Sum(double amount, Origin origin) {
    }

    /** Where a sum comes from, the surest first. */
    enum Origin {
        INSTALLED, GIVEN, ASSUMED, UNKNOWN;

        boolean isSure() {
            return this == INSTALLED || this == GIVEN;
        }
    }

    String name() {
        return fitted.name();
    }

    /** Whether it is the other with equipment that gains nothing, so that no assumption could put it first. */
    boolean addsNothingTo(LifeCycle other) {
        boolean sameAndMore = !other.equipment.isEmpty() && equipment.containsAll(other.equipment)
                && investment.amount() >= other.investment.amount();
        return Math.abs(energyCost - other.energyCost) <= LifeCycleCost.SAME * energyCost
                || sameAndMore && energyCost > other.energyCost;
    }

    private LifeCycleCost cost() {
        return new LifeCycleCost(prices, investment.amount(), upkeep.amount(), energyCost);
    }

    double total() {
        return cost().total();
    }

    double fixedPart() {
        return cost().fixedPart();
    }

    double energyPart() {
        return cost().energyPart();
    }

    double saving(LifeCycle other) {
        return cost().saving(other.cost());
    }

    double payback(LifeCycle other) {
        return cost().payback(other.cost());
    }

    double discountedPayback(LifeCycle other) {
        return cost().discountedPayback(other.cost());
    }

    double breakEven(LifeCycle other) {
        return cost().breakEven(other.cost());
    }

    /** A sum in a sentence, to three digits. */
    Text money(double amount) {
        return Text.of("{} {}", Rounding.grouped(Rounding.text(amount, 3)), prices.currency());
    }
}
