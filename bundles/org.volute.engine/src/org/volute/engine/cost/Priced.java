package org.volute.engine.cost;

import org.volute.model.PriceItem;

/**
 * One piece of equipment, or a metre of pipe, with its price.
 *
 * @param product the pump's name, or the pipe's size or material; empty for other items
 * @param size in the SI unit of its {@link Sizes}
 */
public record Priced(PriceItem item, String product, double size, double price, Source source) {

    /** Where a price comes from. */
    public enum Source {
        LISTED("price list"), INTERPOLATED("price list, interpolated"), SCALED("price list, scaled"),
        PLACEHOLDER("placeholder");

        private final String label;

        Source(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public Cost cost() {
        return new Cost(price, source == Source.SCALED || source == Source.PLACEHOLDER);
    }
}
