package org.volute.surge;

import java.util.List;
import java.util.Map;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.NoSolutionException;
import org.volute.engine.Study;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Result;
import org.volute.engine.route.Route;
import org.volute.engine.study.EventStudy;
import org.volute.surge.plant.Scenario;
import org.volute.surge.run.AllowedPressures;
import org.volute.surge.run.Halts;
import org.volute.surge.run.InertiaTrial;
import org.volute.surge.run.Runner;
import org.volute.surge.run.Trial;
import org.volute.surge.sheet.SurgeResult;
import org.volute.units.Text;

/** Water hammer after a valve closes or a pump trips or starts, and what it takes to keep it within limits. */
@Component(service = Study.class)
public final class SurgeStudy implements EventStudy {

    @Override
    public String id() {
        return "surge";
    }

    @Override
    public String title() {
        return "Surge";
    }

    @Override
    public String description() {
        return "Simulates water hammer when a pump trips or starts or a valve closes, and sizes the protection.";
    }

    @Override
    public int order() {
        return 750;
    }

    @Override
    public List<Input.Group> groups() {
        return SurgeInputs.GROUPS;
    }

    @Override
    public List<Input> event() {
        return List.of(SurgeInputs.POWER_FAILURE, SurgeInputs.TRIP, SurgeInputs.CLOSE, SurgeInputs.START);
    }

    @Override
    public boolean applies(Input input, Inputs given) {
        return SurgeInputs.applies(input, given);
    }

    @Override
    public Result run(Job job) {
        Inputs inputs = job.inputs();
        Scenarios scenarios = new Scenarios(job);
        Scenario scenario = scenarios.scenario();
        AllowedPressures allowance = SurgeInputs.allowed(inputs);
        Result.Builder result = Result.builder(title());
        String find = inputs.choice(SurgeInputs.FIND);
        if (find.equals(SurgeInputs.PROTECTION)) {
            if (scenario.event().closure().isPresent() || !scenario.event().started().isEmpty()) {
                throw new BadInputException(Text.of("Protection is sought against a power failure. For a closing "
                        + "valve or a start, search for the closing time or the air vessel."));
            }
            return new Protection(job).addTo(result).findings(job.station().basis().findings()).build();
        } else if (inputs.isOn(SurgeInputs.POWER_FAILURE)) {
            scenario = worstPowerFailure(job, scenario, result);
        }
        Route route = new Views(inputs).route(scenario);
        SurgeResult shown;
        if (find.equals(SurgeInputs.CLOSING_TIME)) {
            shown = new Sizing(job, scenario, allowance).closingTime(result);
        } else if (find.equals(SurgeInputs.AIR_VESSEL)) {
            shown = new Sizing(job, scenario, allowance).airVessel(result);
        } else if (scenario.event().links().isEmpty() && !inputs.has(SurgeInputs.DURATION)) {
            return estimate(job, scenario, allowance);
        } else {
            shown = new SurgeResult(simulate(job, scenario), allowance);
            result.paragraph(shown.summary());
        }
        List<String> pumps = scenario.hardware().pumps().entrySet().stream()
                .filter(pump -> pump.getValue().given().fourQuadrants().isPresent()).map(Map.Entry::getKey).sorted()
                .toList();
        scenarios.fromFile().filter(data -> !pumps.isEmpty()).ifPresent(data -> result.add(Offers.keep(data, pumps)));
        shown.addTo(result, route);
        return result.findings(job.station().basis().findings()).build();
    }

    private static Scenario worstPowerFailure(Job job, Scenario named, Result.Builder result) {
        if (!named.event().links().isEmpty()) {
            throw new BadInputException(Text.of("A power failure trips all running pumps, and is an event of its own. "
                    + "Leave out {}, or the power failure.", Wording.list(named.event().links())));
        }
        PowerFailure failure = new PowerFailure(job, Envelope.of(job)).requirePumps();
        List<PowerFailure.Run> runs = failure.run(share -> job.progress().report(0));
        result.paragraph(failure.corner(runs.get(0)).governs()).add(failure.table(runs));
        return failure.scenarios().get(runs.get(0).scenario());
    }

    private Result estimate(Job job, Scenario scenario, AllowedPressures allowance) {
        SuddenStop stop = new SuddenStop(job.engines().operate(job.station()).state(),
                scenario.hardware().waveSpeeds(), allowance);
        return Result.builder(title()).paragraph(Text.of("Nothing is simulated until a power failure, a pump that "
                + "trips or starts, or a valve that closes is named."))
                .include(stop.result(Integer.MAX_VALUE)).build();
    }

    private static List<Trial> simulate(Job job, Scenario scenario) {
        List<Trial> trials = Trial.shown(scenario, new Runner.Settings(
                job.inputs().optionalAmount(SurgeInputs.DURATION), job.inputs().optionalAmount(SurgeInputs.STEP),
                false, false), new Views(job.inputs())::probes, job.progress());
        trials.stream().filter(trial -> trial.inertia() == InertiaTrial.AS_GIVEN)
                .flatMap(trial -> trial.halt().stream()).findAny().ifPresent(halt -> {
                    throw new NoSolutionException(Halts.explain(halt, scenario));
                });
        return trials;
    }
}
