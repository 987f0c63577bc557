package org.volute.engine.cost;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import org.volute.engine.ControlMethod;
import org.volute.engine.ControlTask;

/** A method whose equipment is in the price list. */
public interface PricedMethod extends ControlMethod {

    /** What has to be bought for the duty that this task is the greatest of. */
    List<Purchase> purchases(ControlTask greatest);

    /** Its price; empty if that depends on motors that are not known. */
    default Optional<Cost> investment(ControlTask greatest, PriceTable prices) {
        return prices.of(purchases(greatest));
    }

    @Override
    default OptionalDouble roughInvestment(ControlTask greatest) {
        return investment(greatest, PriceTable.PLACEHOLDERS).stream().mapToDouble(Cost::amount).findAny();
    }
}
