package org.volute.optimisation;

import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.volute.engine.ControlMethod;
import org.volute.engine.ControlTask;
import org.volute.engine.control.Obstructing;
import org.volute.engine.cost.PriceTable;
import org.volute.engine.cost.PricedMethod;
import org.volute.engine.cost.Purchase;
import org.volute.engine.design.SizedPump;
import org.volute.engine.energy.FittedMethod;
import org.volute.engine.energy.OnOff;
import org.volute.model.PriceItem;
import org.volute.model.Varied;

/**
 * A method of control, with what it buys. That tells how it can move a pump's operating point.
 *
 * @param items empty for a method that is not in the price list
 */
record Control(ControlMethod method, Action action, List<PriceItem> items) {

    /** How a method acts on the pumps. */
    enum Action {
        /** They run freely. */
        NONE,
        /** They stay on their curves. */
        VALVES,
        SPEED,
        /** Anything else, such as vanes or a plug-in's own way. */
        OTHER
    }

    private static final Set<PriceItem> BESIDE_THE_PUMP = Set.of(PriceItem.CONTROL_VALVE, PriceItem.RETURN_LINE,
            PriceItem.SWITCHING);

    /** The method in the installation of this task; empty if it does not apply there, whatever the pump. */
    static Optional<Control> of(ControlMethod method, ControlTask task, boolean sewage) {
        if (method instanceof OnOff) {
            return Optional.of(new Control(method, Action.NONE, List.of()));
        }
        List<PriceItem> items = method instanceof PricedMethod priced ? task.engines().ask(method,
                () -> priced.purchases(task)).orElse(List.of()).stream().map(Purchase::item).toList() : List.of();
        Action action = Action.OTHER;
        if (items.contains(PriceItem.DRIVE)) {
            action = Action.SPEED;
        } else if (!items.isEmpty() && BESIDE_THE_PUMP.containsAll(items)) {
            action = Action.VALVES;
        }
        boolean applies = action == Action.OTHER ? !(sewage && method instanceof Obstructing)
                : fitted(method, task, sewage).applies();
        return applies ? Optional.of(new Control(method, action, items)) : Optional.empty();
    }

    static FittedMethod fitted(ControlMethod method, ControlTask greatest, boolean sewage) {
        return sewage ? FittedMethod.inSewage(method, greatest, List.of())
                : FittedMethod.of(method, greatest, List.of());
    }

    /** Whether fewer than all duty pumps may run. */
    boolean stages() {
        return action == Action.NONE || action == Action.OTHER || items.contains(PriceItem.SWITCHING);
    }

    /** Whether the pumps carry just the wanted flow, and none goes back or aside. */
    boolean holdsPumpsToFlow() {
        return (action == Action.SPEED || action == Action.VALVES) && !items.contains(PriceItem.RETURN_LINE);
    }

    /** Whether the pumps' speed follows from their flow and the system: it is either fixed, or all that acts. */
    boolean hasKnownSpeed() {
        return holdsPumpsToFlow() && (action == Action.VALVES || !items.contains(PriceItem.CONTROL_VALVE));
    }

    /** Vanes and blades are proposed only with the maker's curves for their angles. */
    boolean suits(SizedPump pump) {
        if (items.contains(PriceItem.INLET_VANES)) {
            return pump.hasCurvesFor(Varied.VANE_ANGLE);
        } else if (items.contains(PriceItem.ADJUSTABLE_BLADES)) {
            return pump.hasCurvesFor(Varied.BLADE_ANGLE);
        }
        return !pump.needsDrive() || action == Action.SPEED || action == Action.OTHER;
    }

    /** Of the equipment for so many duty pumps of so many in all, each with a motor of this rated output, W. */
    double price(PriceTable prices, double rating, int duty, int all) {
        return items.stream().filter(item -> !Purchase.isPerPump(item))
                .mapToDouble(item -> prices.of(item, duty * rating).amount()).sum()
                + items.stream().filter(Purchase::isPerPump).distinct()
                        .mapToDouble(item -> all * prices.of(item, rating).amount()).sum();
    }
}
