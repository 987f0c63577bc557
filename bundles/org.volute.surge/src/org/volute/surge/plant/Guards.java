package org.volute.surge.plant;

import org.volute.engine.BadInputException;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Node;
import org.volute.model.meta.Elevations;
import org.volute.physics.loss.Resistance;
import org.volute.surge.moc.AirCushion;
import org.volute.surge.moc.Branch;
import org.volute.surge.moc.FreeSurface;
import org.volute.surge.moc.Relief;
import org.volute.surge.moc.Store;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The branch that each kind of {@link Guard} is; air valves are left to {@link Vents}. */
final class Guards {
    private final Node node;
    private final double head;
    private final Conditions conditions;

    private Guards(Node node, double head, Conditions conditions) {
        this.node = node;
        this.head = head;
        this.conditions = conditions;
    }

    /**
     * The guard at a node with this steady head.
     *
     * @throws BadInputException if it would act in steady flow already
     */
    static Branch at(Node node, double head, Guard guard, Conditions conditions) {
        Guards guards = new Guards(node, head, conditions);
        if (guard instanceof Guard.Vessel vessel) {
            return new AirCushion(node.name(), head, node.elevation() - conditions.airPressure() / conditions.weight(),
                    new AirCushion.Charge(vessel.volume(), vessel.volume() * vessel.airShare(), vessel.exponent()),
                    guards.throttle(vessel.connection()));
        } else if (guard instanceof Guard.Shaft shaft) {
            return guards.shaft(shaft);
        }
        return guards.outlet((Guard.Outlet) guard);
    }

    private Store.Throttle throttle(Guard.Connection connection) {
        double area = Guard.circle(connection.diameter());
        return new Store.Throttle(Resistance.ofCoefficient(connection.inflowLoss(), area, conditions.gravity()),
                Resistance.ofCoefficient(connection.outflowLoss(), area, conditions.gravity()));
    }

    private Branch shaft(Guard.Shaft shaft) {
        double line = head - node.elevation();
        if (shaft.feedLevel().orElse(0) > line) {
            throw refusal("would run empty in steady flow: the head of the line there is {} above its elevation. "
                    + "Set it lower.", Quantity.LENGTH.of(line));
        }
        double depth = shaft.feedLevel().orElse(line);
        if (depth > shaft.height()) {
            throw refusal("would spill in steady flow, when it stands at {}. Make it higher.",
                    Elevations.words(node.elevation(), depth));
        }
        double area = Guard.circle(shaft.diameter());
        FreeSurface basin = new FreeSurface(node.name(), 0, depth, new FreeSurface.Shape(node.elevation(),
                shaft.height(), any -> area),
                throttle(shaft.connection()), true);
        return shaft.feedLevel().isPresent() ? basin.feedingOnly() : basin;
    }

    /** Its flow rises evenly from the set pressure to that of the wide-open seat. */
    private Branch outlet(Guard.Outlet outlet) {
        double set = outlet.setPressure() / conditions.weight();
        if (head - node.elevation() > set) {
            throw refusal("would be open in steady flow, at {}. Raise its set pressure.", pressure());
        }
        double resistance = Resistance.ofCoefficient(1, outlet.area(), conditions.gravity());
        double fullFlow = Math.sqrt(set * (1 + outlet.overpressure()) / resistance);
        return new Relief(node.name(), 0, new Relief.Setting(node.elevation() + set,
                set * outlet.overpressure() / fullFlow, 0, resistance), node.elevation());
    }

    private Measure pressure() {
        return Quantity.PRESSURE.of((head - node.elevation()) * conditions.weight());
    }

    private BadInputException refusal(String reason, Object figure) {
        return new BadInputException(node.subject(), Text.of("{} " + reason, node.name(), figure));
    }
}
