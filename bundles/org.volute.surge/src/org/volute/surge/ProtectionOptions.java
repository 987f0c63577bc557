package org.volute.surge;

import java.util.List;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.Job;
import org.volute.engine.design.Supply;
import org.volute.engine.design.SurgeProtection;

/** The protection that the surge study finds, for the search for a whole design. */
@Component(service = Supply.class)
public final class ProtectionOptions implements SurgeProtection {

    @Override
    public String id() {
        return "surge-protection";
    }

    @Override
    public String title() {
        return "Surge protection";
    }

    @Override
    public List<Option> options(Job job) {
        return new Protection(new Job(job.project(), job.caseName(),
                SurgeInputs.forCheck(job.project().storedInputs(new SurgeStudy())), job.engines(), job.progress()))
                .working().stream().map(remedies -> new Option(
                        Remedy.inSeries(remedies.stream().map(Remedy::inWords).toList()),
                        project -> remedies.forEach(remedy -> remedy.applyTo(project)))).toList();
    }
}
