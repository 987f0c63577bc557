package org.volute.optimisation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.volute.engine.BadInputException;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.duty.DutyProfile;
import org.volute.engine.duty.Prices;
import org.volute.engine.energy.FlowDurations;
import org.volute.engine.energy.SteadyYear;
import org.volute.engine.files.ProfileFile;
import org.volute.engine.inputs.DutyInputs;
import org.volute.engine.result.Finding;
import org.volute.engine.translation.Pricing;
import org.volute.engine.translation.Profiles;
import org.volute.model.Duty;
import org.volute.model.Project;
import org.volute.units.Text;

/** The flow that a station has to give, and the volume that every design delivers in a year. */
final class Year {

    private final Optional<ProfileFile> file;
    private final Inputs inputs;
    private final double flow;
    private final DutyProfile profile;
    private final boolean varies;
    private final Prices prices;
    private final FlowDurations hours;

    /** The inputs take the place of what the project stores. */
    Year(Job job) {
        inputs = job.inputs();
        Project project = job.project().model(job.caseName());
        Duty duty = project.getDuty();
        DutyInputs.override(duty, project.getEconomics(), inputs);
        file = inputs.location(DutyInputs.PROFILE_FILE)
                .map(path -> ProfileFile.read(path, inputs, duty, job.engines()));
        file.ifPresent(read -> read.change().accept(duty));
        Optional<DutyProfile> stated = Profiles.of(duty);
        flow = Math.max(Objects.requireNonNullElse(duty.getFlow(), 0.0), stated.map(DutyProfile::peakFlow).orElse(0.0));
        if (flow == 0) {
            throw new BadInputException(Text.of("Give a wanted flow or a duty profile."));
        }
        profile = stated.orElseGet(() -> SteadyYear.of(project, flow));
        if (profile.volume() == 0) {
            throw new BadInputException(Text.of("The pumps run for no hours. Give the hours a year."));
        }
        prices = Pricing.of(project.getEconomics());
        hours = FlowDurations.of(profile, prices.tariff());
        varies = hours.count() > 1 || hours.flow(0) < flow;
    }

    /** Makes this duty and these prices the project's own. */
    void storeIn(Project project) {
        DutyInputs.override(project.getDuty(), project.getEconomics(), inputs);
        file.ifPresent(read -> read.change().accept(project.getDuty()));
        project.getDuty().setFlow(flow);
    }

    /** The wanted flow, or the profile's peak if that is more, m³/s. */
    double flow() {
        return flow;
    }

    /** Whether less than that is wanted at times. */
    boolean varies() {
        return varies;
    }

    DutyProfile profile() {
        return profile;
    }

    FlowDurations hours() {
        return hours;
    }

    Prices prices() {
        return prices;
    }

    List<Finding> findings() {
        return file.map(ProfileFile::findings).orElse(List.of());
    }
}
