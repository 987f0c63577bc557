package org.volute.selection.plant;

import java.util.List;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.translation.Refitting;
import org.volute.model.CurveShape;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpCurvePoint;
import org.volute.model.PumpType;
import org.volute.model.VoluteFactory;
import org.volute.selection.search.Arrangement;
import org.volute.units.Quantity;
import org.volute.units.Text;

/**
 * What to install.
 *
 * @param type is copied for each project that gets it
 * @param surplus the head, m, that the pumps have to spare at the wanted flow
 */
public record Choice(PumpType type, Arrangement arrangement, double speedRatio, double surplus) {

    /** Above what most systems need, so that the stand-in delivers, m. */
    private static final double AMPLE_HEAD = 300;

    /** A pump to measure a system with: the system's curve does not depend on it. */
    static Choice standIn(double flow, Arrangement arrangement) {
        PumpType type = VoluteFactory.eINSTANCE.createPumpType();
        PumpCurvePoint point = VoluteFactory.eINSTANCE.createPumpCurvePoint();
        point.setFlow(flow / arrangement.parallel());
        point.setHead(AMPLE_HEAD);
        type.setName("the pump to be chosen");
        type.setShape(CurveShape.POWER_LAW);
        type.getPoints().add(point);
        return new Choice(type, arrangement, 1, 0);
    }

    /** The type's name, with the speed if it is slowed. */
    Text title() {
        return speedRatio == 1 ? Text.plain(type.getName())
                : Text.of("{} at {} speed", type.getName(), Quantity.FRACTION.of(speedRatio));
    }

    void giveTo(Project project, List<Pump> pumps) {
        new Refitting(project).replace(EcoreUtil.copy(type), pumps);
        pumps.forEach(pump -> pump.setSpeedRatio(speedRatio));
    }
}
