package org.volute.engine.design;

import java.util.List;

import org.volute.engine.BadInputException;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.PumpModel;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.model.Varied;

/** A catalogue's pump with its stages and its impeller chosen. */
public interface SizedPump {

    /** As the catalogue has it: with all its stages and its largest impeller. */
    PumpModel model();

    int stages();

    /** The impeller's diameter over the largest. */
    double diameterRatio();

    /** Whether it is too strong for the system unless it is slowed. */
    boolean needsDrive();

    /** No setting gives it a higher efficiency than this. */
    double bestEfficiency();

    /** Whether the maker gives curves at other angles of this kind, or other diameters. */
    boolean hasCurvesFor(Varied varied);

    /** Its curves as they are quoted, on the liquid of these conditions. They are made in no time. */
    Sketch sketch(Conditions conditions);

    /** The same in one of the states of its placement, which may have it at an edge of its tolerance. */
    Sketch sketch(PumpSupply.Demand state);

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
