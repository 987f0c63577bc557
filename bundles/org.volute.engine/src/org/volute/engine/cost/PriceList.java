package org.volute.engine.cost;

import org.volute.model.PriceItem;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.meta.Labels;

/** The price list as people read it. */
public final class PriceList {

    private PriceList() {
    }

    public static String label(PriceItem item) {
        return Labels.of(Literals.PRICE_ITEM.getEEnumLiteral(item.getName()));
    }
}
