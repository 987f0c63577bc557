package org.volute.engine.cost;

import org.volute.model.PriceItem;

/**
 * One piece of equipment.
 *
 * @param size in the SI unit of its {@link Sizes}; NaN if it is not known
 */
public record Purchase(PriceItem item, double size) {

    /** Whether each pump under a control has its own; of other items the pumps share one. */
    public static boolean isPerPump(PriceItem item) {
        return Sizes.of(item) == Sizes.POWER && item != PriceItem.CONTROL_VALVE && item != PriceItem.RETURN_LINE
                && item != PriceItem.MINIMUM_FLOW_LINE;
    }
}
