package org.volute.engine.cost;

import org.volute.engine.duty.Prices;

/**
 * What something costs over its life, in today's money: I + Σ (U + E·(1 + g)^(t−1)) / (1 + d)^t over the years t.
 *
 * @param upkeep a year
 * @param energyCost in the first year
 */
public record LifeCycleCost(Prices prices, double investment, double upkeep, double energyCost) {

    /** The upkeep a year that is assumed, as a share of the investment. */
    public static final double USUAL_UPKEEP = 0.02;
    /** Costs that differ by less than this share are equal. */
    public static final double SAME = 1e-6;

    public static LifeCycleCost withUsualUpkeep(Prices prices, double investment, double energyCost) {
        return new LifeCycleCost(prices, investment, USUAL_UPKEEP * investment, energyCost);
    }

    public double total() {
        return fixedPart() + energyPart();
    }

    /** What does not depend on the price of energy or on the hours. */
    public double fixedPart() {
        return investment + upkeep * prices.worthOfUpkeep();
    }

    public double energyPart() {
        return energyCost * prices.worthOfEnergy();
    }

    /** Energy and upkeep saved in the first year. */
    public double saving(LifeCycleCost other) {
        return other.energyCost + other.upkeep - energyCost - upkeep;
    }

    /** The further investment over the first year's saving, in years; NaN if nothing is saved. */
    public double payback(LifeCycleCost other) {
        return saving(other) > SAME * energyCost ? Math.max(0, investment - other.investment) / saving(other)
                : Double.NaN;
    }

    /** The years until the discounted savings have repaid the further investment; NaN if not within the life. */
    public double discountedPayback(LifeCycleCost other) {
        double owed = Math.max(0, investment - other.investment);
        for (int year = 1; year <= prices.years(); year++) {
            double saved = prices.discount(year)
                    * ((other.energyCost - energyCost) * prices.growth(year) + other.upkeep - upkeep);
            if (saved > SAME * energyCost && saved >= owed) {
                return year - 1 + owed / saved;
            }
            owed -= saved;
        }
        return Double.NaN;
    }

    /** The factor on all energy prices, or on all hours, at which both cost the same; NaN if there is none. */
    public double breakEven(LifeCycleCost other) {
        double saved = other.energyPart() - energyPart();
        double factor = (fixedPart() - other.fixedPart()) / saved;
        return Math.abs(saved) > SAME * energyPart() && factor > 0 ? factor : Double.NaN;
    }
}
