package org.volute.selection.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.volute.engine.envelope.Corner;
import org.volute.engine.station.Conditions;
import org.volute.selection.catalogue.CataloguePump;

/**
 * The ways in which a pump can be made to do a job: trimmed to the flow, trimmed to a tenth more, and with its largest
 * impeller. A pump that is too strong even so may still do with a drive.
 */
public final class Fitter {

    /** Shares of the wanted flow to trim for. The first has just enough to spare for a valve to hold that flow. */
    private static final List<Double> TRIMMED_FOR = List.of(1.003, 1.1);
    private static final double MILLIMETRE = 0.001;

    private final RequiredDuty need;
    private final List<RequiredDuty> trimmedFor;
    private final Map<Corner, SystemLine> lines = new HashMap<>();
    private final Sizing trimming;
    private final Sizing whole;
    private final Sizing slowing;

    /**
     * What became of one pump.
     *
     * @param setups of which only stages, diameter and drive count
     * @param miss empty unless there are no setups
     */
    public record Outcome(List<PumpSetup> setups, Optional<Rejection> miss) {

        public Outcome {
            setups = List.copyOf(setups);
        }
    }

    public Fitter(RequiredDuty measured, boolean correctsViscosity) {
        need = at(measured, 1);
        need.others().forEach(line -> lines.put(line.corner(), line));
        lines.put(need.design().corner(), need.design());
        trimmedFor = TRIMMED_FOR.stream().map(share -> at(measured, share)).toList();
        trimming = new Sizing(true, false, correctsViscosity);
        whole = new Sizing(false, false, correctsViscosity);
        slowing = new Sizing(false, true, correctsViscosity);
    }

    /** Without the year, which is not rated here. */
    private static RequiredDuty at(RequiredDuty need, double share) {
        return new RequiredDuty(need.arrangement(), 0, share * need.flow(), false, need.design(), need.others(),
                List.of(), need.motor());
    }

    public Outcome fit(CataloguePump pump) {
        List<SizingOutcome> outcomes = new ArrayList<>();
        trimmedFor.forEach(each -> outcomes.add(trimming.verdict(pump, each, false)));
        SizingOutcome untrimmed = whole.verdict(pump, need, false);
        outcomes.add(untrimmed instanceof Rating ? untrimmed : slowing.verdict(pump, need, true));
        List<PumpSetup> setups = outcomes.stream().filter(Rating.class::isInstance)
                .map(outcome -> rounded(((Rating) outcome).setup())).distinct().toList();
        return new Outcome(setups, setups.isEmpty() ? Optional.of((Rejection) outcomes.get(0)) : Optional.empty());
    }

    /** An impeller is ordered in whole millimetres. */
    private PumpSetup rounded(PumpSetup setup) {
        double largest = setup.pump().model().curves().diameter().orElse(Double.NaN);
        double ratio = Math.ceil(setup.diameterRatio() * largest / MILLIMETRE) * MILLIMETRE / largest;
        return new PumpSetup(setup.pump(), need, setup.stages(), setup.withDrive(), ratio < 1 ? ratio : 1);
    }

    /** The setup's pump on the liquid of these conditions. */
    public Machine machine(PumpSetup setup, Conditions conditions) {
        return trimming.machine(setup.pump(), setup.stages(), setup.diameterRatio(), conditions);
    }

    /** The setup's pump in one of the need's states. */
    public Machine machine(PumpSetup setup, Corner corner) {
        SystemLine line = lines.get(corner);
        return MachineAtEdge.in(line, machine(setup, line.conditions()));
    }
}
