package org.volute.engine.envelope;

import java.util.List;
import java.util.Optional;

import org.volute.engine.Snapshot;
import org.volute.engine.translation.AgreedTolerances;
import org.volute.model.Duty;
import org.volute.model.LevelControl;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.meta.Cases;
import org.volute.physics.acceptance.Acceptance;

/** What a project says of the station's service, beyond the network of each case. */
public final class Service {

    private final Optional<Double> wantedFlow;
    private final List<StateFilter> ruledOut;
    private final List<Staging> stagings;
    private final Optional<Acceptance> acceptance;

    private Service(Optional<Double> wantedFlow, List<StateFilter> ruledOut, List<Staging> stagings,
            Optional<Acceptance> acceptance) {
        this.wantedFlow = wantedFlow;
        this.ruledOut = ruledOut;
        this.stagings = stagings;
        this.acceptance = acceptance;
    }

    static Service of(Snapshot snapshot) {
        return of(snapshot.view(Cases.BASE));
    }

    private static Service of(Project project) {
        Duty duty = project.getDuty();
        return new Service(Optional.ofNullable(duty.getFlow()),
                project.getOptions().getRuledOutStates().stream().map(StateFilter::parse).toList(),
                project.getSchedule().getLevelControls().stream().filter(LevelControl::isEnabled)
                        .map(control -> new Staging(control.getPumps().stream().map(Pump::getName).toList(),
                                control.getStages().size())).toList(),
                AgreedTolerances.of(project));
    }

    /** m³/s. */
    public Optional<Double> wantedFlow() {
        return wantedFlow;
    }

    /** What the user has ruled out. */
    public List<StateFilter> ruledOut() {
        return ruledOut;
    }

    /** What the pumps are bought to, if a grade is chosen. */
    public Optional<Acceptance> acceptance() {
        return acceptance;
    }

    List<Staging> stagings() {
        return stagings;
    }

    /** A case as it is drawn always counts. */
    boolean rulesOut(Corner corner) {
        return !corner.isDrawn() && ruledOut.stream().anyMatch(filter -> filter.rulesOut(corner));
    }
}
