package org.volute.purchase;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Job;
import org.volute.engine.Snapshot;
import org.volute.engine.duty.DutyProfile;
import org.volute.engine.duty.PressureTarget;
import org.volute.engine.energy.SteadyYear;
import org.volute.engine.inputs.DutyInputs;
import org.volute.engine.internal.Consumers;
import org.volute.engine.station.Link;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.Station;
import org.volute.engine.translation.Profiles;
import org.volute.engine.translation.PumpPlaces;
import org.volute.engine.translation.Refitting;
import org.volute.model.Duty;
import org.volute.model.Junction;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.SewageStation;
import org.volute.model.meta.Cases;
import org.volute.units.Text;

/** What the pumps are bought for. Nothing in it depends on the pump that is drawn. */
final class Need {

    static final Input.Elements PUMPS = new Input.Elements("pumps", "Pumps",
            "The pumps to buy, where the installation has several groups.", Input.ElementKind.PUMP, true, false);

    private final Job job;
    private final Project project;
    private final double flow;
    private final Optional<DutyProfile> profile;
    private final PumpPlaces places;
    private final Snapshot standIn;

    /** The job's inputs take the place of what the project stores. */
    Need(Job job) {
        this.job = job;
        project = job.project().model(Cases.BASE);
        Duty duty = project.getDuty();
        DutyInputs.override(duty, project.getEconomics(), job.inputs());
        profile = Profiles.of(duty);
        flow = Stream.of(Optional.ofNullable(duty.getFlow()), profile.map(DutyProfile::peakFlow),
                Optional.ofNullable(project.getSewage()).map(SewageStation::getPeakInflow)).flatMap(Optional::stream)
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new BadInputException(Text.of("Give a wanted flow or a duty profile.")));
        if (new Refitting(project).pumps().stream().noneMatch(Pump::isRunning)) {
            throw new BadInputException(Text.of("No pump runs in the drawing. Draw one, which needs no curves yet."));
        }
        places = PumpPlaces.of(project, job.inputs().elements(PUMPS), flow);
        Project measured = project();
        places.install(measured, PumpPlaces.standIn(flowOfOne()));
        standIn = job.project().withModel(measured);
    }

    Job job() {
        return job;
    }

    /** A new copy of the base, with the duty and the prices that were asked for. */
    Project project() {
        return EcoreUtil.copy(project);
    }

    /** The project with a pump in the places that delivers whatever the system needs. */
    Snapshot standIn() {
        return standIn;
    }

    Station station() {
        return standIn.station(job.caseName());
    }

    PumpPlaces places() {
        return places;
    }

    /** The greatest of the wanted flow, the profile's peak and a sewage station's peak inflow, m³/s. */
    double flow() {
        return flow;
    }

    double flowOfOne() {
        return flow / places.rows();
    }

    Optional<DutyProfile> profile() {
        return profile;
    }

    /** The flows of a year, which are the same for every offer. */
    DutyProfile year() {
        return profile.orElseGet(() -> SteadyYear.of(standIn.view(job.caseName()), flow));
    }

    /** Those of the places that run in a station; empty if none does. */
    Optional<PumpGroup> running(Station station) {
        List<String> running = station.runningPumps().stream().map(Link::name).filter(places.all()::contains).toList();
        return running.isEmpty() ? Optional.empty() : Optional.of(PumpGroup.of(station, running));
    }

    /** The control that is drawn for these pumps. */
    Optional<Station.Control> control(Station station) {
        return station.control().filter(control -> control.pumps().isEmpty()
                || control.pumps().stream().anyMatch(places.all()::contains));
    }

    /** What the drawn control holds, or else what the duty asks. */
    Optional<PressureTarget> pressure(Station station, PumpGroup pumps) {
        Duty duty = project.getDuty();
        return control(station).flatMap(Station.Control::pressure)
                .or(() -> Profiles.pressure(duty, Optional.ofNullable(duty.getNode()).map(Junction::getName), flow))
                .map(target -> Consumers.placed(target, pumps));
    }
}
