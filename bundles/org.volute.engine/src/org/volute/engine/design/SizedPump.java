package org.volute.engine.design;

import java.util.List;

import org.volute.engine.BadInputException;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.PumpModel;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpType;

/** A catalogue's pump with its stages and its impeller chosen. */
public interface SizedPump {

    /** As the catalogue has it: with all its stages and its largest impeller. */
    PumpModel model();

    int stages();

    /** The impeller's diameter over the largest. */
    double diameterRatio();

    /** Whether it is too strong for the system unless it is slowed. */
    boolean needsDrive();

    /** Its curves on the liquid of these conditions, made in no time. */
    Sketch sketch(Conditions conditions);

    /** A new type with its curves. */
    PumpType type();

    /**
     * Redraws the project for the placement that it was sized in, and gives it to the duty and standby pumps.
     *
     * @return those pumps
     * @throws BadInputException if a drawn pump is no longer there
     */
    List<Pump> install(Project project);

    /** One pump at any flow and share of its speed. SI units. */
    interface Sketch {

        double head(double flow, double speed);

        double shaftPower(double flow, double speed);

        double bestFlow(double speed);

        double firstFlow(double speed);

        double lastFlow(double speed);
    }
}
