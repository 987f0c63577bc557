package org.volute.selection.search;

import java.util.Optional;

import org.volute.engine.cost.Cost;
import org.volute.engine.cost.LifeCycleCost;
import org.volute.engine.cost.PriceTable;
import org.volute.engine.cost.PumpToBuy;
import org.volute.engine.duty.Prices;
import org.volute.engine.energy.AnnualResult;
import org.volute.engine.envelope.Corner;
import org.volute.engine.translation.Pricing;
import org.volute.model.Economics;
import org.volute.model.PriceItem;

/**
 * What turns a setup's price and its energy for each m³ into a life-cycle cost.
 *
 * @param perInvestment the life-cycle cost of investing 1, with its upkeep
 * @param perEnergy the life-cycle cost of drawing 1 J for each m³
 * @param volume delivered in a year, m³
 * @param emptiedIn where the pumps start and stop to empty a well, the state in which they pump that volume
 */
public record Valuation(PriceTable table, double perInvestment, double perEnergy, double volume,
        Optional<Corner> emptiedIn) {

    /** For sizing alone: the cost is the energy. */
    public static final Valuation ENERGY_ONLY = new Valuation(PriceTable.PLACEHOLDERS, 0, 1, 0, Optional.empty());

    public static Valuation of(Economics economics, double volume, Optional<Corner> emptiedIn) {
        Prices prices = Pricing.of(economics);
        return new Valuation(PriceTable.of(economics), LifeCycleCost.withUsualUpkeep(prices, 1, 0).total(),
                LifeCycleCost.withUsualUpkeep(prices, 0,
                        volume * prices.tariff().meanPrice() / AnnualResult.KILOWATT_HOUR).total(), volume, emptiedIn);
    }

    /** The running pumps with motors of this rated output, W, and their drives. */
    Cost investment(PumpSetup setup, double rating) {
        Cost each = table.pumpSet(PumpToBuy.of(setup.pump().model()).withStages(setup.stages()), rating);
        return (setup.withDrive() ? each.plus(table.of(PriceItem.DRIVE, rating)) : each)
                .times(setup.need().arrangement().pumps());
    }

    /** Of an investment, and an energy in J/m³. */
    public double lifeCycleCost(double investment, double energy) {
        return perInvestment * investment + perEnergy * energy;
    }
}
