package org.volute.field.worth;

import java.util.Comparator;
import java.util.List;

import org.volute.field.fit.Estimate;
import org.volute.field.fit.Group;
import org.volute.field.fit.PumpRecord;
import org.volute.field.fit.StationFit;
import org.volute.field.fit.Uncertain;
import org.volute.field.plant.LoggedPump;

/**
 * The pumps by what each draws for a cubic metre at the same duty, the cheapest first. The logged specific energies
 * would not do: a pump that only runs beside another, at a higher head, would look worse than it is.
 */
public final class RunningOrder {

    private final StationFit fit;
    private final double head;
    private final List<PumpRecord> pumps;

    public RunningOrder(StationFit fit) {
        this.fit = fit;
        List<PumpRecord> rated = fit.wellKnownPumps().stream().filter(pump -> fit.efficiency(pump).isKnown())
                .toList();
        head = rated.stream().mapToDouble(pump -> fit.estimate().of(pump).head()
                * Group.mean(pump.groups(), Group::curveHead)).average().orElse(Double.NaN);
        pumps = rated.stream().sorted(Comparator.comparingDouble(pump -> specificEnergy(pump, fit.estimate())))
                .toList();
    }

    /** Those whose head and power are both known. */
    public List<PumpRecord> pumps() {
        return pumps;
    }

    /** From the mains, J/m³: at the station's mean head, and where on their curve the pumps of its type ran. */
    public Uncertain specificEnergy(PumpRecord pump) {
        return fit.trials().of(estimate -> specificEnergy(pump, estimate), pump);
    }

    /** Whether the first pump is better than the second beyond doubt. Each has its own meters, with their errors. */
    public boolean isClear(PumpRecord first, PumpRecord second) {
        Uncertain better = specificEnergy(first);
        Uncertain worse = specificEnergy(second);
        return worse.value() - better.value() > Math.hypot(better.uncertainty(), worse.uncertainty());
    }

    private double specificEnergy(PumpRecord logged, Estimate estimate) {
        LoggedPump pump = logged.pump();
        List<Group> ofType = fit.pumps().stream()
                .filter(other -> other.pump().part().model().equals(pump.part().model()))
                .flatMap(other -> other.groups().stream()).toList();
        double flow = Group.mean(ofType, group -> group.mean().flow());
        double speed = Group.mean(ofType, group -> group.mean().speed());
        Estimate.Ratios ratios = estimate.of(logged);
        return pump.input(ratios.power() * pump.curvePower(flow, speed)) / flow
                * head / (ratios.head() * pump.curveHead(flow, speed));
    }
}
