package org.volute.selection.plant;

import java.util.List;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.translation.PumpPlaces;
import org.volute.engine.translation.Refitting;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpType;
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

    /** A pump to measure a system with. */
    static Choice standIn(double flow, Arrangement arrangement) {
        return new Choice(PumpPlaces.standIn(flow / arrangement.parallel()), arrangement, 1, 0);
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
