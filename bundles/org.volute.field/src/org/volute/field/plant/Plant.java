package org.volute.field.plant;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.engine.Job;
import org.volute.engine.Snapshot;
import org.volute.engine.internal.Wording;
import org.volute.engine.log.StationLog;
import org.volute.engine.station.Station;
import org.volute.engine.translation.Refitting;
import org.volute.model.CurveShape;
import org.volute.model.MotorSizes;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.Tank;
import org.volute.model.UnitChoice;
import org.volute.model.meta.Assembly;
import org.volute.model.meta.Cases;
import org.volute.units.Text;

/** The station as it is drawn, with every logged pump running and on its maker's curves. */
public final class Plant {

    /** The name of the case that holds a fit. */
    public static final String MEASURED = "As measured";

    private final Snapshot snapshot;
    private final String caseName;
    private final Project project;
    private final boolean drawn;
    private final List<String> pumps;
    private final Station station;

    /**
     * The job's case for this log. An earlier fit is no starting point, so the base stands in for its case.
     *
     * @throws BadInputException if none of the log's pumps is in the project
     */
    public Plant(Job job, StationLog log) {
        snapshot = job.project();
        caseName = MEASURED.equals(job.caseName()) ? Cases.BASE : job.caseName();
        project = snapshot.model(caseName);
        Refitting refitting = new Refitting(project);
        drawn = refitting.pumps().isEmpty() || !project.getInstallation().getLines().isEmpty()
                || refitting.pumps().size() < project.getInstallation().getEquipment().size();
        if (!drawn) {
            connect(refitting.pumps(), log.pumps());
        }
        List<String> known = refitting.pumps().stream()
                .filter(pump -> pump.getType() == null || pump.getType().getShape() != CurveShape.CONSTANT_POWER)
                .map(Pump::getName).toList();
        pumps = known.stream().filter(log.pumps()::contains).toList();
        if (pumps.isEmpty()) {
            throw new BadInputException(known.isEmpty() ? Text.of("The project has no pump with curves.")
                    : Text.of("None of the log's pumps ({}) is among the project's ({}). Give them the same names.",
                            Wording.list(log.pumps()), Wording.list(known)));
        }
        pumps.stream().map(refitting::pump).forEach(pump -> {
            pump.setRunning(true);
            pump.setSpeedPattern(null);
            pump.setHeadRatio(1);
            pump.setPowerRatio(1);
        });
        project.getInstallation().getControls().forEach(control -> control.setEnabled(false));
        station = station(project);
    }

    /** The case from which the fit starts. */
    public String caseName() {
        return caseName;
    }

    /** Whether there is pipework. If not, the project has nothing but pumps. */
    public boolean isDrawn() {
        return drawn;
    }

    /** The pumps that both the log and the project have. */
    public List<String> pumps() {
        return pumps;
    }

    public Station station() {
        return station;
    }

    /** A copy of the project behind the {@link #station}. */
    public Project project() {
        return EcoreUtil.copy(project);
    }

    /** The station of a changed {@link #project}. */
    public Station station(Project changed) {
        return snapshot.withModel(changed).station(Cases.BASE);
    }

    /** Whether the project is likely to stand where the mains have 60 Hz. */
    boolean isAmerican() {
        return project.getUnits() == UnitChoice.US || project.getOptions().getMotorSizes() == MotorSizes.NEMA;
    }

    /** Gives each of the log's pumps the curves of the first, and all of them tanks, so that they can be translated. */
    private void connect(List<Pump> given, List<String> logged) {
        Assembly assembly = new Assembly(project);
        List<Pump> all = new ArrayList<>(given);
        for (String name : logged) {
            if (given.stream().noneMatch(pump -> name.equals(pump.getName()))) {
                Pump added = assembly.pump(name, 0, given.get(0).getType());
                added.setSpeedRatio(given.get(0).getSpeedRatio());
                all.add(added);
            }
        }
        Tank sump = assembly.tank("Sump", 0, 0);
        Tank delivery = assembly.tank("Delivery", 0, 0);
        all.forEach(pump -> assembly.join(sump, pump, delivery));
    }
}
