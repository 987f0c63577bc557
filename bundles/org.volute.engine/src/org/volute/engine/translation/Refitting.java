package org.volute.engine.translation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.eclipse.emf.ecore.EAttribute;
import org.volute.engine.BadInputException;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Names;
import org.volute.units.Text;

/** Gives a project's pumps another type. */
public final class Refitting {

    private final Project project;

    public Refitting(Project project) {
        this.project = project;
    }

    /** Every pump of the project. */
    public List<Pump> pumps() {
        return project.getInstallation().getEquipment().stream().filter(Pump.class::isInstance).map(Pump.class::cast)
                .toList();
    }

    /**
     * The pump of this name.
     *
     * @throws BadInputException if it is no longer there
     */
    public Pump pump(String name) {
        return pumps().stream().filter(pump -> name.equals(pump.getName())).findFirst().orElseThrow(
                () -> new BadInputException(Text.of("{} is no longer in the drawing. Run the study again.", name)));
    }

    /**
     * The names of the pumps that stand by for these: they stand, and have the type of one of them or none at all.
     * Where a pump of that type runs elsewhere, it is not known for which they stand by, and they are left out.
     */
    public List<String> standbyFor(List<String> duty) {
        List<Pump> others = pumps().stream().filter(pump -> !duty.contains(pump.getName())).toList();
        Set<PumpType> types = new HashSet<>();
        types.add(null);
        duty.forEach(name -> types.add(pump(name).getType()));
        others.stream().filter(Pump::isRunning).forEach(pump -> types.remove(pump.getType()));
        return others.stream().filter(pump -> types.contains(pump.getType())).map(Pump::getName).toList();
    }

    /** Adds the type to the project, and gives it to the pumps. Their old types stay in the project. */
    public void give(PumpType type, List<Pump> pumps) {
        String name = type.getName();
        for (int n = 2; Names.isTaken(project, type, type.getName()); n++) {
            type.setName(name + " (" + n + ")");
        }
        project.getPumpTypes().add(type);
        pumps.forEach(pump -> pump.setType(type));
    }

    /** As {@link #give}, where new pumps take the place of the old: they have no wear, in any case. */
    public void replace(PumpType type, List<Pump> pumps) {
        give(type, pumps);
        for (Pump pump : pumps) {
            for (EAttribute wear : List.of(VolutePackage.Literals.PUMP__HEAD_RATIO,
                    VolutePackage.Literals.PUMP__POWER_RATIO)) {
                pump.eUnset(wear);
                project.getCases().forEach(each -> Cases.find(each, pump, wear).ifPresent(each.getChanges()::remove));
            }
        }
    }
}
