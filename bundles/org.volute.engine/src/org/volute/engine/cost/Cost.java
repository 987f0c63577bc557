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

    public Cost plus(Cost other) {
        return new Cost(amount + other.amount, estimated || other.estimated);
    }

    public Cost times(double factor) {
        return new Cost(factor * amount, estimated);
    }

    /** The sum for a table, marked if it is an estimate. Only an estimate is shown in fewer digits than it has. */
    public Value.Figure figure(String name, String label) {
        Quantity shown = estimated || amount < WHOLE_FROM ? Quantity.NUMBER : Quantity.COUNT;
        return Value.of(name, label, shown.of(amount)).estimatedIf(estimated);
    }
}
