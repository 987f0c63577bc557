package org.volute.selection.search;

import java.util.Comparator;

import org.volute.engine.cost.Cost;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Limits;
import org.volute.units.Text;

/**
 * How well a setup does in the design case.
 *
 * @param bestShare its flow over that of best efficiency; NaN if that is not known
 * @param npshRequired m; NaN if not known
 * @param energy drawn from the mains for each m³, J, over the profile if there is one; NaN without a power curve
 * @param investment of the running pumps with their motors and drives
 * @param raised the factor on the life-cycle cost for all else that counts
 * @param score the life-cycle cost times that; the least wins
 * @param largestShaftPower in any state, W, which sizes the motor
 */
public record Rating(PumpSetup setup, double bestShare, boolean preferred, double npshRequired, double energy,
        Cost investment, double raised, double score, double largestShaftPower) implements SizingOutcome {

    /** The best first. Pumps of unknown efficiency come last. */
    public static final Comparator<Rating> ORDER = Comparator.comparing((Rating each) -> Double.isNaN(each.energy))
            .thenComparingDouble(Rating::score).thenComparing(each -> each.setup.pump().name());

    static final double EXTRA_PUMP = 0.1;

    private static final double OFF_BEST = 0.2;
    private static final double OUTSIDE_REGION = 0.1;
    private static final double OVERSIZE = 0.2;
    /** Below this share of its speed a pump is a size too large, which its small motor's price does not show. */
    private static final double USUAL_SPEED = 0.8;
    private static final double NEEDLESS_DRIVE = 0.05;
    private static final double NPSH = 0.05;

    /** Rates a setup whose pumps each run at this flow, m³/s. */
    public static Rating of(PumpSetup setup, Machine machine, double pumpFlow, double largestShaftPower) {
        SystemLine design = setup.need().design();
        Conditions conditions = design.conditions();
        Limits limits = conditions.limits();
        double share = pumpFlow / machine.bestFlow(setup.speedRatio());
        boolean preferred = !(share > limits.preferredTo() || share < limits.preferredFrom(setup.pump().model()));
        double required = machine.npshRequired(pumpFlow, setup.speedRatio());
        double available = design.npshAvailable().applyAsDouble(pumpFlow * design.running().parallel());
        double used = limits.npshWithMargin(required) / (available > 0 ? available
                : conditions.airPressure() / conditions.weight());
        double raised = 1 + (Double.isNaN(share) ? 0 : OFF_BEST * Math.abs(share - 1))
                + (preferred ? 0 : OUTSIDE_REGION) + OVERSIZE * (1 - setup.setting())
                + Math.max(0, USUAL_SPEED - setup.speedRatio())
                + (setup.withDrive() && setup.need().loads().isEmpty() ? NEEDLESS_DRIVE : 0)
                + EXTRA_PUMP * furtherPumps(setup.need()) + NPSH * (Double.isNaN(used) ? 1 : used);
        Consumption consumption = new Consumption(setup, machine, pumpFlow, largestShaftPower);
        double energy = consumption.perVolume();
        if (Double.isNaN(energy)) {
            return new Rating(setup, share, preferred, required, energy, new Cost(Double.NaN, true), raised,
                    raised * machine.head(pumpFlow, setup.speedRatio()) / setup.need().pumpHead(), largestShaftPower);
        }
        Valuation valuation = setup.need().valuation();
        Cost investment = valuation.investment(setup, consumption.motorRating());
        return new Rating(setup, share, preferred, required, energy, investment, raised,
                raised * valuation.lifeCycleCost(investment.amount(), energy), largestShaftPower);
    }

    /** A pump that is added in series counts twice: it bears the other's pressure, and stops the row if it fails. */
    static int furtherPumps(RequiredDuty need) {
        return need.extraPumps() + Math.min(need.extraPumps(), need.arrangement().series() - 1);
    }

    /** This rating with a better figure for its energy, J/m³. */
    public Rating withEnergy(double solved) {
        return new Rating(setup, bestShare, preferred, npshRequired, solved, investment, raised,
                raised * setup.need().valuation().lifeCycleCost(investment.amount(), solved), largestShaftPower);
    }

    /** This rating where the pumps start and stop, and each gives this flow, m³/s, while it runs. */
    public Rating emptyingAt(Machine machine, double pumpFlow) {
        double there = new Consumption(setup, machine, pumpFlow, largestShaftPower).perVolume();
        return Double.isNaN(energy) || Double.isNaN(there) ? this : withEnergy(there);
    }

    public double lifeCycleCost() {
        return setup.need().valuation().lifeCycleCost(investment.amount(), energy);
    }

    /** The rule, for the user. */
    public static Text rule() {
        return Text.estimate("Pumps are ranked by their life-cycle cost: the price of those that run, with motors and "
                + "drives, their upkeep, and their energy with typical motor and drive losses. As a matter of "
                + "judgement that cost is raised by {} % for each 10 % that the flow is off best efficiency, by {} % "
                + "outside the preferred region, by {} % for each 10 % of trim or slowing, by 1 % more for each "
                + "1 % below {} % speed, by {} % for a drive that no duty profile calls for, by {} % for each pump "
                + "more or fewer than are drawn and twice that in series, "
                + "and by {} % times the share of the available NPSH that is used.",
                Math.round(10 * OFF_BEST), Math.round(100 * OUTSIDE_REGION), Math.round(10 * OVERSIZE),
                Math.round(100 * USUAL_SPEED), Math.round(100 * NEEDLESS_DRIVE), Math.round(100 * EXTRA_PUMP),
                Math.round(100 * NPSH));
    }
}
