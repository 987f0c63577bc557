package org.volute.engine.translation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.engine.Configurable;
import org.volute.engine.Inputs;
import org.volute.engine.Snapshot;
import org.volute.engine.duty.DutyProfile;
import org.volute.engine.duty.Prices;
import org.volute.engine.inputs.StoredInputs;
import org.volute.engine.internal.Wording;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Machinery;
import org.volute.engine.station.Station;
import org.volute.model.Case;
import org.volute.model.DisplacementPump;
import org.volute.model.Duty;
import org.volute.model.Economics;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Media;
import org.volute.units.Text;

/** A {@link Snapshot} that keeps its own copy of a project and translates each case when first asked for it. */
public final class ProjectSnapshot implements Snapshot {

    private final Project project;
    private final List<String> caseNames;
    private final Map<String, Station> stations = new HashMap<>();
    private final Map<String, Project> views = new HashMap<>();
    private boolean validated;

    /** Copies the project, so call it on the thread that edits the project. */
    public ProjectSnapshot(Project project) {
        this(project, EcoreUtil::copy);
    }

    private ProjectSnapshot(Project project, UnaryOperator<Project> taking) {
        this.project = taking.apply(project);
        this.caseNames = Stream.concat(Stream.of(Cases.BASE), project.getCases().stream().map(Case::getName)
                .filter(Objects::nonNull)).distinct().toList();
    }

    /** Saves the copy, for a project that nobody changes while the snapshot is in use. */
    public static ProjectSnapshot sharing(Project project) {
        return new ProjectSnapshot(project, UnaryOperator.identity());
    }

    @Override
    public Snapshot withModel(Project changed) {
        return new ProjectSnapshot(changed);
    }

    @Override
    public synchronized boolean isEmpty() {
        return project.getInstallation().getEquipment().isEmpty();
    }

    @Override
    public Conditions conditions(String caseName) {
        return new Basis(view(caseName)).conditions();
    }

    @Override
    public List<String> caseNames() {
        return caseNames;
    }

    @Override
    public synchronized Station station(String caseName) {
        return stations.computeIfAbsent(caseName, name -> StartState.station(view(name)));
    }

    @Override
    public Optional<DutyProfile> profile(String caseName) {
        return Profiles.of(duty());
    }

    @Override
    public Prices prices() {
        return Pricing.of(economics());
    }

    private synchronized Duty duty() {
        requireSound(Cases.BASE);
        return EcoreUtil.copy(project.getDuty());
    }

    @Override
    public synchronized Inputs storedInputs(Configurable engine) {
        return StoredInputs.read(project, engine);
    }

    @Override
    public synchronized Machinery machinery(String caseName) {
        Optional<Case> shown = Cases.named(project, caseName);
        if (Media.isGas(project, (object, attribute) -> shown.flatMap(each -> Cases.find(each, object, attribute))
                .map(Cases::value).orElse(object.eGet(attribute)))) {
            return Machinery.FAN;
        }
        return project.getInstallation().getEquipment().stream().anyMatch(DisplacementPump.class::isInstance)
                ? Machinery.DISPLACEMENT : Machinery.ROTODYNAMIC;
    }

    private synchronized Economics economics() {
        requireSound(Cases.BASE);
        return EcoreUtil.copy(project.getEconomics());
    }

    /** A project from {@link #model} as it is drawn: speed patterns and switches have not acted. */
    public static Station asDrawn(Project working) {
        return new Translation(working).station();
    }

    @Override
    public synchronized Project model(String caseName) {
        requireSound(caseName);
        Project working = EcoreUtil.copy(project);
        Cases.named(working, caseName).ifPresent(Cases::apply);
        return working;
    }

    @Override
    public synchronized Project view(String caseName) {
        requireSound(caseName);
        return Cases.named(project, caseName).isEmpty() ? project : views.computeIfAbsent(caseName, this::model);
    }

    private void requireSound(String caseName) {
        if (!caseNames.contains(caseName)) {
            throw new BadInputException(Text.of("There is no case called '{}'. There are: {}.", caseName,
                    Wording.list(caseNames)));
        }
        if (!validated) {
            Completeness.requireValid(project);
            validated = true;
        }
    }
}
