package org.volute.surge;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.design.Supply;
import org.volute.engine.design.SurgeProtection;
import org.volute.engine.translation.Refitting;
import org.volute.model.Project;

/** The protection that the surge study finds, for the search for a whole design. */
@Component(service = Supply.class)
public final class ProtectionOptions implements SurgeProtection {

    /** Where so many kinds work and none passes, it is another check that fails. */
    private static final int MOST = 2;

    @Override
    public String id() {
        return "surge-protection";
    }

    @Override
    public String title() {
        return "Surge protection";
    }

    /** Sizing on the rough grid alone is several times as quick, and nearly always holds on the fine ones. */
    @Override
    public Optional<Option> first(Job job, Project example, Predicate<Option> passes) {
        Inputs inputs = SurgeInputs.forCheck(job.project().storedInputs(new SurgeStudy()));
        boolean flywheelFirst = new Refitting(example).pumps().stream().anyMatch(pump -> pump.getFlywheel() != null);
        Function<Inputs, Stream<List<Remedy>>> working = given -> new Protection(new Job(job.project(),
                job.caseName(), given, job.engines(), job.progress())).working(flywheelFirst);
        return working.apply(inputs.with(PowerFailure.ROUGH_ONLY, true)).findFirst()
                .flatMap(rough -> Optional.of(option(rough)).filter(passes).or(() -> working.apply(inputs).limit(MOST)
                        .filter(fine -> !fine.equals(rough)).map(ProtectionOptions::option).filter(passes)
                        .findFirst()));
    }

    private static Option option(List<Remedy> remedies) {
        return new Option(Remedy.inSeries(remedies.stream().map(Remedy::inWords).toList()),
                project -> remedies.forEach(remedy -> remedy.applyTo(project)));
    }
}
