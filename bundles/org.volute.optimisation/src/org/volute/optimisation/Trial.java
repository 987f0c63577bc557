package org.volute.optimisation;

import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.volute.engine.cost.LifeCycleCost;
import org.volute.engine.result.Finding;
import org.volute.units.Text;

/**
 * A design, solved and checked.
 *
 * @param faults the worst first
 * @param unchecked the checks that lack their data
 * @param figures empty if it does not deliver the year's flows
 * @param checked the ids of all checks that were made
 */
record Trial(List<Fault> faults, List<Fault> unchecked, Optional<Figures> figures, Set<String> checked) {

    /**
     * What a design does and costs.
     *
     * @param energy from the mains in a year, J
     * @param flow with {@code head} and {@code efficiency}, of the duty pumps in the case as it is drawn
     * @param motor the rated output of each, W
     * @param needsLine whether a minimum-flow line opens in the year; it is in the cost
     * @param remarks what the checks find at the year's smaller flows
     */
    record Figures(LifeCycleCost cost, boolean hasPlaceholders, List<String> unpriced, double energy, double flow,
            double head, double efficiency, boolean isEstimated, double motor, boolean needsLine,
            List<Finding> remarks) {
    }

    static Trial unfit(Text reason) {
        return new Trial(List.of(Fault.ofDuty(reason)), List.of(), Optional.empty(), Set.of());
    }

    /** The life-cycle cost; infinite if there is none. */
    double cost() {
        return figures.map(each -> each.cost().total()).orElse(Double.POSITIVE_INFINITY);
    }
}
