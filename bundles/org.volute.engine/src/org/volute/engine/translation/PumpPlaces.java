package org.volute.engine.translation;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.engine.Refusal;
import org.volute.engine.internal.Wording;
import org.volute.engine.station.PumpGroup;
import org.volute.model.CurveShape;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpCurvePoint;
import org.volute.model.PumpType;
import org.volute.model.VoluteFactory;
import org.volute.model.meta.Cases;
import org.volute.units.Text;

/**
 * The drawn pumps for which one model is to be chosen. They need have no curves yet.
 *
 * @param duty those that run in the base case
 * @param rows how many of these work side by side; each row has as many in series
 */
public record PumpPlaces(List<String> duty, List<String> standby, int rows) {

    /** Above what most systems need, so that the stand-in delivers, m. */
    private static final double AMPLE_HEAD = 300;

    public PumpPlaces {
        duty = List.copyOf(duty);
        standby = List.copyOf(standby);
    }

    /**
     * The named pumps; without names, the running pumps that have no curves, or if all have, all running pumps.
     *
     * @param flow about what they are to deliver, m³/s
     * @throws Refusal if the drawing is unfinished, or the pumps are not one group
     */
    public static PumpPlaces of(Project project, List<String> named, double flow) {
        Refitting refitting = new Refitting(project);
        List<String> names = !named.isEmpty() ? named : refitting.pumps().stream()
                .filter(pump -> pump.isRunning() && pump.getType() == null).map(Pump::getName).toList();
        Project probe = EcoreUtil.copy(project);
        Refitting probing = new Refitting(probe);
        List<Pump> replaced = probing.pumps().stream().filter(
                pump -> names.isEmpty() || names.contains(pump.getName()) || pump.getType() == null).toList();
        probing.replace(standIn(flow), replaced);
        replaced.forEach(pump -> pump.setSpeedRatio(1));
        PumpGroup group = PumpGroup.of(new ProjectSnapshot(probe).station(Cases.BASE), names);
        return new PumpPlaces(group.names(), refitting.standbyFor(group.names()), rows(group));
    }

    /**
     * How many pumps of the group work side by side.
     *
     * @throws BadInputException unless each has as many in series
     */
    public static int rows(PumpGroup group) {
        int rows = group.lastStage().size();
        if (group.names().size() % rows != 0) {
            throw new BadInputException(Text.of("{} do not form equal rows, so one pump cannot be chosen for them "
                    + "all. Name those to choose for (--pumps).", Wording.list(group.names())));
        }
        return rows;
    }

    /** A pump for this flow, m³/s, to measure a system with: the system's curve does not depend on it. */
    public static PumpType standIn(double flow) {
        PumpType type = VoluteFactory.eINSTANCE.createPumpType();
        PumpCurvePoint point = VoluteFactory.eINSTANCE.createPumpCurvePoint();
        point.setFlow(flow);
        point.setHead(AMPLE_HEAD);
        type.setName("the pump to be chosen");
        type.setShape(CurveShape.POWER_LAW);
        type.getPoints().add(point);
        return type;
    }

    /** The pumps in each row. */
    public int series() {
        return duty.size() / rows;
    }

    /** The duty pumps, and then those that stand by. */
    public List<String> all() {
        return Stream.concat(duty.stream(), standby.stream()).toList();
    }

    /** Puts new pumps of this type into all these places, at the speed of its curves, and returns them. */
    public List<Pump> install(Project project, PumpType type) {
        Refitting refitting = new Refitting(project);
        List<Pump> pumps = all().stream().map(refitting::pump).toList();
        refitting.replace(type, pumps);
        pumps.forEach(pump -> pump.setSpeedRatio(1));
        return pumps;
    }
}
