package org.volute.purchase;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;

import org.volute.engine.BadInputException;
import org.volute.engine.ControlMethod;
import org.volute.engine.ControlTask;
import org.volute.engine.Job;
import org.volute.engine.Refusal;
import org.volute.engine.control.OtherMethod;
import org.volute.engine.energy.AnnualResult;
import org.volute.engine.energy.FittedMethod;
import org.volute.engine.energy.FlowDurations;
import org.volute.engine.energy.OnOff;
import org.volute.engine.energy.SteadyYear;
import org.volute.engine.envelope.MotorSizing;
import org.volute.engine.internal.Circumstances;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.Station;
import org.volute.units.Text;

/**
 * What an offered pump draws in a year, at the volume that every offer has to deliver. Energies are in J, and NaN
 * where there is a gap.
 *
 * @param estimated whether the shaft energy is anything but read off the maker's curves
 * @param gap why the figures are missing
 */
record BidYear(double shaftEnergy, double inputEnergy, double energyCost, boolean estimated, Optional<Text> gap) {

    /** The job is that of the project with the offer installed. */
    static BidYear of(Need need, Job job, PumpGroup pumps, MotorSizing motors) {
        Station station = job.station();
        Map<String, Double> ratings = new HashMap<>();
        pumps.names().forEach(name -> motors.rating(name).ifPresent(rating -> ratings.put(name, rating)));
        try {
            ControlMethod method = method(need);
            Circumstances duty = new Circumstances(job.engines(), job.project().storedInputs(method), need.flow(),
                    need.pressure(station, pumps), ratings);
            DoubleFunction<ControlTask> tasks = flow -> duty.task(station, pumps, flow);
            AnnualResult year = new AnnualResult(FittedMethod.of(method, tasks.apply(need.flow()), List.of()), tasks,
                    FlowDurations.of(need.year(), job.project().prices().tariff()));
            if (!year.covers()) {
                return missing(Text.of("It does not deliver the year's flows.").then(year.reason()));
            }
            return Double.isNaN(year.inputEnergy()) ? missing(Text.of("Its curves give neither power nor efficiency."))
                    : new BidYear(year.shaftEnergy(), year.inputEnergy(), year.energyCost(), year.isEstimated(),
                            Optional.empty());
        } catch (Refusal refusal) {
            return missing(refusal.text());
        }
    }

    private static BidYear missing(Text reason) {
        return new BidYear(Double.NaN, Double.NaN, Double.NaN, false, Optional.of(reason));
    }

    /**
     * The drawn control. Without one the pumps start and stop, unless a pressure has to be held, or the flow varies
     * with no tank to take up the difference: then they are switched and throttled.
     *
     * @throws BadInputException if that method is not installed
     */
    static ControlMethod method(Need need) {
        Station station = need.station();
        Optional<String> drawn = need.control(station).map(Station.Control::method);
        boolean varies = need.year().periods().stream().anyMatch(each -> each.isPumped() && each.flow() < need.flow());
        boolean holds = need.running(station).flatMap(pumps -> need.pressure(station, pumps)).isPresent();
        boolean stores = SteadyYear.wells(need.standIn().view(need.job().caseName())).findAny().isPresent();
        if (drawn.isEmpty() && !holds && (!varies || stores)) {
            return new OnOff();
        }
        String id = drawn.orElse(need.places().rows() > 1 ? "staging" : OtherMethod.THROTTLING);
        return need.job().engines().find(ControlMethod.class, id).orElseThrow(
                () -> new BadInputException(Text.of("The method of control '{}' is not installed.", id)));
    }
}
