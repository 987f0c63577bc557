package org.volute.engine.tank;

import java.util.ArrayList;
import java.util.List;

import org.volute.engine.Inputs;
import org.volute.model.meta.Elevations;

/**
 * The switch levels of a wet well. A pump that adds the flow q cycles fastest when half of that flows in, and then
 * needs the volume V = t·q/4 between its start and its stop for the cycle t. 50 l/s and 10 min give 7.5 m³. SI units.
 */
public final class WellDesign {

    /**
     * What the design follows from.
     *
     * @param flows with one pump running, with two, and so on
     * @param starts an hour, allowed for each pump
     * @param sharing the number of pumps among which the starts are shared
     * @param lowest the depth at which the well counts as empty
     * @param alarmRise from the last start to the alarm
     * @param step to which levels are rounded up; zero for none
     */
    public record Brief(List<Double> flows, double starts, int sharing, Shape shape, double lowest, double gravity,
            double alarmRise, double step) {

        public Brief {
            flows = List.copyOf(flows);
        }
    }

    /** One more pump: the flow that it adds, the volume that it needs, and its levels. */
    public record Band(double added, double volume, double stop, double start) {
    }

    private static final double HOUR = 3600;

    private final Brief brief;
    private final Intake intake;
    private final double inletHeight;
    private final double leastLevel;
    private final List<Band> bands = new ArrayList<>();

    public WellDesign(Brief brief, Inputs inputs) {
        this.brief = brief;
        intake = Intake.of(brief.flows().get(0), inputs.optionalAmount(WellInputs.BELL), brief.gravity());
        inletHeight = intake.clearance(inputs);
        leastLevel = intake.leastDepth(inputs);
        double spacing = inputs.amount(WellInputs.SPACING);
        double stop = rounded(Math.max(leastLevel, brief.lowest() + spacing));
        double start = stop;
        double before = 0;
        for (double flow : brief.flows()) {
            double volume = cycle() * (flow - before) / 4;
            start = rounded(Math.max(start + spacing, brief.shape().level(brief.shape().volume(stop) + volume)));
            bands.add(new Band(flow - before, volume, stop, start));
            stop = rounded(stop + spacing);
            before = flow;
        }
    }

    private double rounded(double level) {
        return brief.step() > 0 ? Elevations.sum(brief.step() * Math.ceil(level / brief.step() - 1e-6), 0) : level;
    }

    public Brief brief() {
        return brief;
    }

    public Intake intake() {
        return intake;
    }

    public List<Band> bands() {
        return List.copyOf(bands);
    }

    /** The shortest time from one start in the station to the next. */
    public double cycle() {
        return HOUR / (brief.starts() * brief.sharing());
    }

    public double inletHeight() {
        return inletHeight;
    }

    /** The depth below which the inlet draws air, or which the maker forbids. */
    public double leastLevel() {
        return leastLevel;
    }

    public double alarmLevel() {
        return bands.get(bands.size() - 1).start() + brief.alarmRise();
    }

    /** From the first pump's start to its stop. */
    public double drawdown() {
        return bands.get(0).start() - bands.get(0).stop();
    }

    /** What the well holds between two depths. */
    public double between(double low, double high) {
        return brief.shape().volume(high) - brief.shape().volume(low);
    }

    /** What lies between the first pump's levels; the spacing may make that more than it needs. */
    public double workingVolume() {
        return between(bands.get(0).stop(), bands.get(0).start());
    }

    /** The mean content while the first pump cycles, with what stays below its stop. */
    public double meanContent() {
        return brief.shape().volume(bands.get(0).stop()) + workingVolume() / 2;
    }

    /** The starts an hour of each pump at a steady inflow: 1/t with t = V/i + V/(q − i) for the pump that cycles. */
    public double startsAt(double inflow) {
        double rest = inflow;
        for (Band band : bands) {
            if (rest < band.added()) {
                return HOUR * rest * (1 - rest / band.added()) / between(band.stop(), band.start())
                        / brief.sharing();
            }
            rest -= band.added();
        }
        return 0;
    }
}
