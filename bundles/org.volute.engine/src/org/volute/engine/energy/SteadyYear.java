package org.volute.engine.energy;

import java.util.List;
import java.util.stream.Stream;

import org.volute.engine.duty.DutyProfile;
import org.volute.model.Project;
import org.volute.model.Tank;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The year of a station that has no duty profile. It fixes the volume that any pump has to deliver. */
public final class SteadyYear {

    private SteadyYear() {
    }

    /** The flow, m³/s, for the hours that are given; else for as long as the wells' inflow takes; else all year. */
    public static DutyProfile of(Project project, double flow) {
        Double given = project.getDuty().getOperatingTime();
        double inflow = wells(project).mapToDouble(SteadyYear::meanInflow).sum();
        double time = DutyProfile.YEAR;
        Text origin = Text.assumption("the wanted flow all year round, since no hours are given");
        if (given != null) {
            time = given;
            origin = Text.of("the wanted flow for {}", Quantity.DURATION.of(time));
        } else if (inflow > 0 && inflow < flow) {
            time *= inflow / flow;
            origin = Text.of("the mean inflow of {}", Quantity.FLOW.of(inflow));
        }
        return new DutyProfile(origin, List.of(new DutyProfile.Period(flow, time)));
    }

    /** The tanks whose level moves with what is pumped. */
    public static Stream<Tank> wells(Project project) {
        return project.getInstallation().getEquipment().stream().filter(Tank.class::isInstance).map(Tank.class::cast)
                .filter(Tank::isStorage);
    }

    private static double meanInflow(Tank tank) {
        return tank.getInflow() * Stream.ofNullable(tank.getInflowPattern())
                .flatMap(pattern -> pattern.getFactors().stream()).mapToDouble(Double::doubleValue).average().orElse(1);
    }
}
