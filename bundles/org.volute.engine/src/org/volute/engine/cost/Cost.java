package org.volute.engine.cost;

import org.volute.engine.result.Value;
import org.volute.units.Quantity;

/**
 * A sum in the project's currency.
 *
 * @param estimated whether any of it is a placeholder, or was scaled beyond the sizes of the price list
 */
public record Cost(double amount, boolean estimated) {

    public static final Cost NONE = new Cost(0, false);

    private static final double WHOLE_FROM = 1000;
    private static final double ESTIMATE_WHOLE_FROM = 10;

    public Cost plus(Cost other) {
        return new Cost(amount + other.amount, estimated || other.estimated);
    }

    public Cost times(double factor) {
        return new Cost(factor * amount, estimated);
    }

    /**
     * The sum for a table, marked if it is an estimate. Only an estimate is shown in fewer digits than it has, and
     * without cents unless it is small.
     */
    public Value.Figure figure(String name, String label) {
        boolean whole = estimated ? amount >= ESTIMATE_WHOLE_FROM && amount < WHOLE_FROM : amount >= WHOLE_FROM;
        Quantity shown = whole ? Quantity.COUNT : Quantity.NUMBER;
        return Value.of(name, label, shown.of(amount)).estimatedIf(estimated);
    }
}
