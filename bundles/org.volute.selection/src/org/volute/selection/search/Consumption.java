package org.volute.selection.search;

/**
 * The energy by which the search orders thousands of setups, from their curves alone and at a few classes of flow. Each
 * is met by the number of pumps that draws least: slowed if they have drives, and otherwise throttled. Below its
 * minimum flow a pump spills the rest. The year's energy that is shown for the best few is solved afterwards.
 */
final class Consumption {

    private final PumpSetup setup;
    private final Machine machine;
    private final double pumpFlow;
    private final double shaft;
    private final double rating;

    /** Where each pump gives this flow, m³/s, unless a profile asks for less. */
    Consumption(PumpSetup setup, Machine machine, double pumpFlow, double largestShaftPower) {
        this.setup = setup;
        this.machine = machine;
        this.pumpFlow = pumpFlow;
        shaft = machine.shaftPower(pumpFlow, setup.speedRatio());
        rating = shaft > 0 ? setup.need().motor().rating(Math.max(shaft, largestShaftPower)) : Double.NaN;
    }

    /** W; NaN if the pump's power is not known. */
    double motorRating() {
        return rating;
    }

    /** J/m³; NaN if the pump's power is not known. */
    double perVolume() {
        if (!(shaft > 0)) {
            return Double.NaN;
        }
        RequiredDuty need = setup.need();
        int series = need.design().running().series();
        if (need.loads().isEmpty()) {
            return series * need.motor().input(rating, shaft, setup.withDrive()) / pumpFlow;
        }
        double energy = 0;
        double volume = 0;
        for (RequiredDuty.Load load : need.loads()) {
            energy += series * leastInput(load) * load.duration();
            volume += load.flow() * load.duration();
        }
        return energy / volume;
    }

    private double leastInput(RequiredDuty.Load load) {
        double least = Double.POSITIVE_INFINITY;
        int most = load.heads().size();
        for (int rows = 1; rows <= most; rows++) {
            double flow = load.flow() / rows;
            double head = load.heads().get(rows - 1);
            if (rows == most || flow <= machine.lastFlow(1) && machine.head(flow, 1) >= head) {
                double speed = !setup.withDrive() ? 1 : SettingSearch.ofRising(tried -> machine.head(flow, tried)
                        - head,
                        Math.max(PumpSetup.LOWEST_SPEED, flow / machine.lastFlow(1)), 1);
                double taken = machine.shaftPower(Math.max(flow, CandidateChecks.minimumFlow(setup, machine, speed)),
                        speed);
                least = Math.min(least, rows * setup.need().motor().input(rating, taken, setup.withDrive()));
            }
        }
        return least;
    }
}
