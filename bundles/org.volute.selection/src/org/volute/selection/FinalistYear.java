package org.volute.selection;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.volute.engine.ControlMethod;
import org.volute.engine.ControlTask;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.control.OtherMethod;
import org.volute.engine.energy.AnnualResult;
import org.volute.engine.energy.FittedMethod;
import org.volute.engine.energy.FlowDurations;
import org.volute.engine.envelope.Corner;
import org.volute.engine.internal.Circumstances;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.Station;
import org.volute.selection.search.Machine;
import org.volute.selection.search.PumpSetup;
import org.volute.selection.search.RequiredDuty;

/** A finalist's energy over the duty profile, worked out as the comparison of controls does it. */
final class FinalistYear {

    private FinalistYear() {
    }

    /**
     * The finalist with that energy in its rating. It keeps the search's estimate if there is no profile, or no
     * installed method covers the year.
     */
    static Finalist solved(Finalist finalist, Job job) {
        RequiredDuty need = finalist.setup().need();
        Optional<Corner> emptiedIn = need.valuation().emptiedIn();
        if (emptiedIn.isPresent()) {
            return emptying(finalist, finalist.trial().station(emptiedIn.get()));
        } else if (need.loads().isEmpty() || Double.isNaN(finalist.rating().energy())) {
            return finalist;
        }
        Station station = finalist.trial().station(Corner.drawn(job.caseName()));
        PumpGroup pumps = finalist.trial().group(station).orElseThrow();
        double rating = need.motor().rating(Math.max(finalist.rating().largestShaftPower(),
                finalist.state().pump(finalist.group().names().get(0)).shaftPower().orElseThrow()));
        double greatest = Math.min(need.flow(), pumps.flow(station.solve()));
        Circumstances duty = new Circumstances(job.engines(), Inputs.NONE.with(FittedMethod.MINIMUM_FLOW_LINE, true),
                greatest, Optional.empty(),
                pumps.names().stream().collect(Collectors.toMap(name -> name, name -> rating)));
        DoubleFunction<ControlTask> tasks = flow -> duty.task(station, pumps, Math.min(greatest, flow));
        FlowDurations hours = FlowDurations.of(job.project().profile(job.caseName()).orElseThrow(),
                job.project().prices().tariff());
        double volume = IntStream.range(0, hours.count())
                .mapToDouble(i -> Math.min(need.flow(), hours.flow(i)) * hours.seconds(i)).sum();
        return methods(finalist.setup()).stream().flatMap(id -> job.engines().find(ControlMethod.class, id).stream())
                .map(method -> FittedMethod.of(method, tasks.apply(greatest), List.of())).filter(FittedMethod::applies)
                .map(fitted -> new AnnualResult(fitted, tasks, hours))
                .filter(AnnualResult::covers).findFirst()
                .map(year -> finalist.rated(finalist.rating().withEnergy(year.inputEnergy() / volume)))
                .orElse(finalist);
    }

    /** The pumps run freely until the year's volume is gone, so a greater flow means fewer hours. */
    private static Finalist emptying(Finalist finalist, Station station) {
        PumpGroup pumps = finalist.trial().group(station).orElseThrow();
        return finalist.rated(finalist.rating().emptyingAt(
                Machine.of(station.pump(pumps.names().get(0)).curves(), station.conditions()),
                pumps.flow(station.solve()) / pumps.lastStage().size()));
    }

    /** The ids of the methods that suit the setup, the most frugal first. */
    private static List<String> methods(PumpSetup setup) {
        return setup.withDrive() ? List.of("staging-speed", "speed", "speed-throttle")
                : List.of("staging", OtherMethod.THROTTLING);
    }
}
