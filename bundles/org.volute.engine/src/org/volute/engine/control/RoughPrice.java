package org.volute.engine.control;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.volute.engine.ControlTask;
import org.volute.engine.cost.Cost;
import org.volute.engine.cost.PriceTable;
import org.volute.engine.cost.Purchase;
import org.volute.model.PriceItem;

/** The equipment that control methods buy. The price list has it by the motors that it serves. */
public enum RoughPrice {

    /** A control valve with its actuator, for all the pumps together. */
    VALVE(PriceItem.CONTROL_VALVE),
    /** A branch of pipe that is to take a valve. */
    LINE(PriceItem.RETURN_LINE),
    /** A small line with a valve that opens by itself. */
    MINIMUM_FLOW_LINE(PriceItem.MINIMUM_FLOW_LINE),
    DRIVE(PriceItem.DRIVE),
    /** Starting and stopping a pump by demand. */
    SWITCHING(PriceItem.SWITCHING),
    TRIM(PriceItem.TRIM),
    INLET_VANES(PriceItem.INLET_VANES),
    ADJUSTABLE_BLADES(PriceItem.ADJUSTABLE_BLADES);

    private final PriceItem item;

    RoughPrice(PriceItem item) {
        this.item = item;
    }

    /** What is bought for the task's pumps. */
    public static List<Purchase> of(ControlTask task, RoughPrice... items) {
        double[] ratings = task.pumps().names().stream()
                .mapToDouble(name -> task.motorRating(name).orElse(Double.NaN)).toArray();
        return Stream.of(items).flatMap(each -> each.purchases(ratings)).toList();
    }

    /** The price for pumps with motors of these rated outputs, W. */
    public Cost price(PriceTable prices, double... ratings) {
        return prices.of(purchases(ratings).toList()).orElseThrow();
    }

    private Stream<Purchase> purchases(double... ratings) {
        return (Purchase.isPerPump(item) ? DoubleStream.of(ratings)
                : DoubleStream.of(DoubleStream.of(ratings).sum())).mapToObj(size -> new Purchase(item, size));
    }
}
