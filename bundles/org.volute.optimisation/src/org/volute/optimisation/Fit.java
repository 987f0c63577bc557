package org.volute.optimisation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

import org.volute.engine.cost.PumpToBuy;
import org.volute.engine.design.PumpSupply;
import org.volute.engine.design.SizedPump;

/** One sized pump in one layout, with any control. */
final class Fit implements Branch {

    /** Powers this far apart are tried for their motors. No standard size serves a narrower range. */
    private static final double POWER_STEP = 1.02;
    /** Leaves room in the index for a fit's candidates. */
    private static final long CONTROLS = 1 << 16;

    private final Layout layout;
    private final long index;
    private final SizedPump pump;
    private final List<Control> controls;
    private final Foresight foresight;
    private final double mostPower;
    private final double floor;
    private List<Candidate> candidates;

    Fit(Layout layout, int number, SizedPump pump, List<Control> controls, Foresight foresight) {
        this.layout = layout;
        this.index = number * CONTROLS;
        this.pump = pump;
        this.controls = controls;
        this.foresight = foresight;
        mostPower = foresight.mostPower(pump);
        floor = layout.pipework() + layout.energy().atEfficiency(pump.bestEfficiency())
                + layout.energy().worthOfInvestment() * ratings(foresight.leastPower(pump)).stream()
                        .mapToDouble(this::price).min().orElseThrow();
    }

    /** The pump with each control that suits it. */
    synchronized List<Candidate> open() {
        if (candidates == null) {
            SizedPump.Sketch sketch = pump.sketch(layout.conditions());
            Foresight.Running running = foresight.running(pump);
            candidates = IntStream.range(0, controls.size()).filter(i -> controls.get(i).suits(pump)).mapToObj(i -> {
                Control control = controls.get(i);
                return new Candidate(this, control, index + 1 + i,
                        Math.max(floor, floor(control, sketch, running.leastPower(control))), running.faults(control));
            }).toList();
        }
        return candidates;
    }

    synchronized boolean isOpen() {
        return candidates != null;
    }

    /** The motor is not known before the envelope is solved, so every size that it could have is tried. */
    private double floor(Control control, SizedPump.Sketch sketch, double leastPower) {
        EnergyFloor.Loads loads = layout.energy().loads(sketch, pump.bestEfficiency(), control);
        PumpSupply.Placement placement = layout.placement();
        return layout.pipework() + ratings(leastPower).stream().mapToDouble(rating -> loads.cost(layout.motor(), rating)
                + layout.energy().worthOfInvestment() * (price(rating) + control.price(layout.brief().prices(), rating,
                        placement.duty().size(), placement.pumps().size()))).min().orElseThrow();
    }

    /** The standard sizes for all shaft powers from this one up to the most on the pump's curve, W. */
    private List<Double> ratings(double leastPower) {
        List<Double> ratings = new ArrayList<>();
        double power = leastPower;
        while (power <= POWER_STEP * Math.max(leastPower, mostPower)) {
            double rating = layout.motor().standardSize(power);
            if (!ratings.contains(rating)) {
                ratings.add(rating);
            }
            power *= POWER_STEP;
        }
        return ratings;
    }

    private double price(double rating) {
        return layout.placement().pumps().size() * layout.brief().prices()
                .pumpSet(PumpToBuy.of(pump.model()).withStages(pump.stages()), rating).amount();
    }

    SizedPump pump() {
        return pump;
    }

    @Override
    public double floor() {
        return floor;
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public long index() {
        return index;
    }

    @Override
    public List<Fault> sureFaults() {
        return List.of();
    }
}
