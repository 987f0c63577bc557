package org.volute.engine.control;

import java.util.List;
import java.util.Set;

import org.volute.engine.ControlTask;
import org.volute.engine.cost.PricedMethod;
import org.volute.engine.cost.Purchase;

/**
 * A method that needs only equipment which other methods use too. What is installed for one of them, or has been given
 * a price, then counts for all.
 */
public interface StandardEquipment extends PricedMethod {
    /** What the method needs for the duty that this task is the greatest of. */
    Set<RoughPrice> equipment(ControlTask greatest);

    @Override
    default List<Purchase> purchases(ControlTask greatest) {
        return RoughPrice.of(greatest, equipment(greatest).stream().sorted().toArray(RoughPrice[]::new));
    }
}
