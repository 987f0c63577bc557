package org.volute.engine.cost;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

import org.volute.engine.station.PumpModel;
import org.volute.engine.translation.Pricing;
import org.volute.model.Economics;
import org.volute.model.PriceItem;
import org.volute.model.PumpType;
import org.volute.model.UnitPrice;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.meta.Property;
import org.volute.physics.library.PipeSize;

/**
 * The project's price list, with placeholders for what it lacks. It does not change, and any thread may use it.
 *
 * <p>Rows that name the product come before rows that name none. Between two sizes the price is interpolated. Beyond
 * them a row without a size holds; if there is none, the nearest row is scaled as the placeholder grows.
 */
public final class PriceTable {

    /** No price list, in euros. */
    public static final PriceTable PLACEHOLDERS = new PriceTable(1, List.of());

    /** Sizes within this share are the same, as 6 in is DN 150 and 20 hp is 15 kW. */
    private static final double SAME_SIZE = 0.02;

    private record Key(PriceItem item, String product) {
    }

    /** The prices of one product: by size, and for any size. */
    private record Rows(NavigableMap<Double, Double> bySize, List<Double> anySize) {
    }

    private final double euro;
    private final Map<Key, Rows> rows = new HashMap<>();

    private PriceTable(double euro, List<UnitPrice> list) {
        this.euro = euro;
        for (UnitPrice row : list) {
            Double price = row.getItem() == PriceItem.PIPE ? row.getRate() : row.getPrice();
            if (price != null) {
                Rows own = rows.computeIfAbsent(new Key(row.getItem(), plain(product(row))),
                        key -> new Rows(new TreeMap<>(), new ArrayList<>()));
                if (row.eGet(Sizes.of(row.getItem()).attribute()) instanceof Double size) {
                    own.bySize().put(size, price);
                } else {
                    own.anySize().add(0, price);
                }
            }
        }
    }

    /** Of two rows for the same product and size, the later holds. */
    public static PriceTable of(Economics economics) {
        return new PriceTable(Pricing.of(economics).euro(), economics.getPriceList());
    }

    /** The product that a row names; empty if it is for any. */
    public static String product(UnitPrice row) {
        return row.getProduct() != null && Property.of(Literals.UNIT_PRICE__PRODUCT).appliesTo(row)
                ? row.getProduct().strip() : "";
    }

    /** Whether a row's product is this one, in any case and spacing, or the part of its name before a comma. */
    public static boolean names(String listed, String product) {
        return !listed.isEmpty() && withGeneralNames(product).contains(plain(listed));
    }

    /** One item of a size, which is in the SI unit of its {@link Sizes}. */
    public Cost of(PriceItem item, double size) {
        return priced(item, size).cost();
    }

    /** The sum; empty if it depends on a size that is not known. */
    public Optional<Cost> of(List<Purchase> purchases) {
        return Optional.of(sum(purchases.stream().map(each -> priced(each.item(), each.size())).toList()))
                .filter(cost -> !Double.isNaN(cost.amount()));
    }

    /** A metre of standard pipe. */
    public Cost pipe(PipeSize size) {
        return priced(size).cost();
    }

    /** A metre of pipe of no standard size and no stated material. */
    public Cost pipe(double bore) {
        return of(PriceItem.PIPE, bore);
    }

    /** A pump with a motor of this rated output, W. */
    public Cost pumpSet(PumpType type, double rating) {
        return pumpSet(PumpToBuy.of(type), rating);
    }

    public Cost pumpSet(PumpModel model, double rating) {
        return pumpSet(PumpToBuy.of(model), rating);
    }

    public Cost pumpSet(PumpToBuy pump, double rating) {
        if (rows.isEmpty()) {
            // A search asks this for every setup of every pump.
            return new Cost(euro * (Placeholders.pump(pump, rating) + Placeholders.motor(pump, rating)), true);
        }
        return sum(priced(pump, rating));
    }

    private static Cost sum(List<Priced> parts) {
        return parts.stream().map(Priced::cost).reduce(Cost.NONE, Cost::plus);
    }

    public Priced priced(PriceItem item, double size) {
        return priced(item, "", List.of(), size, Placeholders.of(item, size));
    }

    public Priced priced(PipeSize size) {
        return priced(PriceItem.PIPE, size.title(), List.of(plain(size.title()), plain(size.series().title()),
                plain(size.series().material().title()), plain(size.series().material().title().split(",")[0])),
                size.nominal(), Placeholders.pipe(size));
    }

    public Priced pricedPipe(String material, double bore) {
        return priced(PriceItem.PIPE, material, withGeneralNames(material), bore,
                Placeholders.of(PriceItem.PIPE, bore));
    }

    /** The set as one item if the list has it so, and does not name this very pump without its motor. */
    public List<Priced> priced(PumpToBuy pump, double rating) {
        List<String> names = withGeneralNames(pump.name());
        if (named(PriceItem.PUMP_SET, names).isPresent()
                || rows.containsKey(new Key(PriceItem.PUMP_SET, "")) && named(PriceItem.PUMP, names).isEmpty()) {
            return List.of(priced(PriceItem.PUMP_SET, pump.name(), names, rating,
                    Placeholders.of(PriceItem.PUMP_SET, rating)));
        }
        return List.of(priced(PriceItem.PUMP, pump.name(), names, rating, Placeholders.pump(pump, rating)),
                priced(PriceItem.MOTOR, "", List.of(), rating, Placeholders.motor(pump, rating)));
    }

    private Optional<Rows> named(PriceItem item, List<String> names) {
        return names.stream().map(name -> rows.get(new Key(item, name))).filter(Objects::nonNull).findFirst();
    }

    /** From the rows of the first of the names that has any, else from those that name no product. */
    private Priced priced(PriceItem item, String product, List<String> names, double size, double placeholder) {
        Optional<Rows> own = rows.isEmpty() ? Optional.empty() : named(item, names).or(() -> named(item, List.of("")));
        if (own.isEmpty() || Double.isNaN(size) && own.get().anySize().isEmpty()) {
            return new Priced(item, product, size, euro * placeholder, Priced.Source.PLACEHOLDER);
        }
        Map.Entry<Double, Double> below = own.get().bySize().floorEntry(size);
        Map.Entry<Double, Double> above = own.get().bySize().higherEntry(size);
        Optional<Map.Entry<Double, Double>> nearest = Stream.of(below, above).filter(Objects::nonNull)
                .min(Comparator.comparingDouble(row -> Math.abs(row.getKey() - size)));
        if (nearest.filter(row -> Math.abs(row.getKey() - size) <= SAME_SIZE * size).isPresent()) {
            return new Priced(item, product, size, nearest.get().getValue(), Priced.Source.LISTED);
        } else if (below != null && above != null) {
            double share = (size - below.getKey()) / (above.getKey() - below.getKey());
            return new Priced(item, product, size, (1 - share) * below.getValue() + share * above.getValue(),
                    Priced.Source.INTERPOLATED);
        } else if (!own.get().anySize().isEmpty()) {
            return new Priced(item, product, size, own.get().anySize().get(0), Priced.Source.LISTED);
        }
        Map.Entry<Double, Double> end = nearest.orElseThrow();
        return new Priced(item, product, size,
                end.getValue() * Placeholders.of(item, size) / Placeholders.of(item, end.getKey()),
                Priced.Source.SCALED);
    }

    /** The name, and what is left of it as each part behind a comma is taken off. */
    private static List<String> withGeneralNames(String product) {
        List<String> names = new ArrayList<>();
        for (int end = product.length(); end > 0; end = product.lastIndexOf(", ", end - 1)) {
            names.add(plain(product.substring(0, end)));
        }
        return names;
    }

    private static String plain(String name) {
        return name.replace(" ", "").toLowerCase(Locale.ROOT);
    }
}
