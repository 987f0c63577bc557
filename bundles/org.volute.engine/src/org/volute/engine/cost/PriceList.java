package org.volute.engine.cost;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EAttribute;
import org.volute.engine.BadInputException;
import org.volute.engine.Engines;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.files.CsvCells;
import org.volute.engine.files.ReadingsFile;
import org.volute.engine.files.TableReader;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.translation.Pricing;
import org.volute.model.Economics;
import org.volute.model.PriceItem;
import org.volute.model.UnitPrice;
import org.volute.model.VoluteFactory;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.meta.Labels;
import org.volute.model.meta.Property;
import org.volute.units.Text;
import org.volute.units.Unit;
import org.volute.units.UnitSystem;

/** The price list as a table file. */
public final class PriceList {

    private static final Input.Words ITEM = new Input.Words("item", "Item", "What is priced.");
    private static final Input.Words PRODUCT = new Input.Words("product", "Product", "Left empty, any.");
    private static final List<EAttribute> FIGURES = List.of(Literals.UNIT_PRICE__DIAMETER, Literals.UNIT_PRICE__POWER,
            Literals.UNIT_PRICE__VOLUME, Literals.UNIT_PRICE__INERTIA, Literals.UNIT_PRICE__PRICE,
            Literals.UNIT_PRICE__RATE);
    private static final Input.Readings TABLE = new Input.Readings("prices", "Price list", "", Stream.of(
            Stream.of(ITEM, PRODUCT), FIGURES.stream().map(PriceList::column), Stream.of(ReadingsFile.CURRENCY))
            .<Input>flatMap(Function.identity()).toList(), false);
    private static final Map<Input, List<String>> OTHER_NAMES = Map.of(
            PRODUCT, List.of("Name", "Series", "Material"),
            column(Literals.UNIT_PRICE__DIAMETER), List.of("DN", "Nominal size", "Bore"),
            column(Literals.UNIT_PRICE__POWER), List.of("Motor power", "Rating"),
            column(Literals.UNIT_PRICE__PRICE), List.of("Unit price", "Each", "Cost"));
    private static final Map<String, String> SYMBOLS = Map.of("€", "EUR", "EURO", "EUR", "£", "GBP", "$", "USD");
    /** A spreadsheet would compute text that starts so, unless an apostrophe stands before it. */
    private static final MathContext DIGITS = new MathContext(12);

    private PriceList() {
    }

    private static Input.Amount column(EAttribute attribute) {
        Property property = Property.of(attribute);
        return Input.Amount.optional(attribute.getName(), property.label(), property.help(),
                property.quantity().orElseThrow(), property.range());
    }

    public static String label(PriceItem item) {
        return Labels.of(Literals.PRICE_ITEM.getEEnumLiteral(item.getName()));
    }

    /**
     * Replaces the project's list by that of a table. A project without any price takes the table's currency.
     *
     * @return what was left unread
     * @throws BadInputException with the line and the reason; the project is then as it was
     */
    public static List<Finding> read(byte[] content, Engines engines, Economics economics) {
        ReadingsFile file = TableReader.among(engines).readings(TABLE, OTHER_NAMES, content);
        boolean open = !economics.eIsSet(Literals.ECONOMICS__CURRENCY) && economics.getEnergyPrice() == null
                && economics.getCosts().isEmpty() && economics.getPeriods().isEmpty();
        String own = Pricing.of(economics).currency();
        String currency = file.rows().stream().flatMap(row -> row.words(ReadingsFile.CURRENCY).stream()).findFirst()
                .filter(first -> open).orElse(own);
        List<UnitPrice> rows = new ArrayList<>();
        Map<List<Object>, Integer> lines = new HashMap<>();
        for (int i = 0; i < file.rows().size(); i++) {
            int line = file.lines().get(i);
            UnitPrice row = row(file.rows().get(i), line, currency);
            Integer earlier = lines.put(identity(row), line);
            if (earlier != null) {
                throw refusal(line, Text.of("It prices the same item and size as line {}. Keep one.", earlier));
            }
            rows.add(row);
        }
        if (rows.stream().allMatch(row -> row.getPrice() == null && row.getRate() == null)) {
            throw new BadInputException(Text.of("It holds no price. {}", ReadingsFile.howToHead(TABLE)));
        }
        economics.getPriceList().clear();
        economics.getPriceList().addAll(rows);
        if (!code(currency).equals(code(own))) {
            economics.setCurrency(currency);
        }
        return file.findings();
    }

    /** Whether a text is a whole table with its headings, and not some cells of one. */
    public static boolean isHeaded(String text) {
        return text.strip().lines().count() > 1 && text.strip().lines().limit(1)
                .flatMap(line -> Stream.of(line.split("[\t;,]")))
                .anyMatch(cell -> letters(cell).equals(ITEM.name()));
    }

    /** Equal for two rows that price the same thing. */
    public static List<Object> identity(UnitPrice row) {
        return List.of(row.getItem(), PriceTable.product(row).toLowerCase(Locale.ROOT),
                Optional.ofNullable((Double) row.eGet(Sizes.of(row.getItem()).attribute())).map(Double::floatValue));
    }

    private static UnitPrice row(Inputs given, int line, String currency) {
        UnitPrice row = VoluteFactory.eINSTANCE.createUnitPrice();
        row.setItem(item(given.words(ITEM).orElseThrow(() -> refusal(line, Text.of("The item is missing."))), line));
        if (Property.of(Literals.UNIT_PRICE__PRODUCT).appliesTo(row)) {
            given.words(PRODUCT).map(CsvCells::unguarded).ifPresent(row::setProduct);
        }
        for (EAttribute figure : FIGURES) {
            given.optionalAmount(column(figure)).ifPresent(value -> {
                if (!Property.of(figure).appliesTo(row)) {
                    throw refusal(line, Text.of("The item '{}' takes no figure under '{}'. It has: {}.",
                            label(row.getItem()), Labels.of(figure), Wording.list(FIGURES.stream()
                                    .filter(other -> Property.of(other).appliesTo(row)).map(Labels::of).toList())));
                }
                Property.of(figure).objection(value).ifPresent(fault -> {
                    throw refusal(line, fault);
                });
                row.eSet(figure, value);
            });
        }
        given.words(ReadingsFile.CURRENCY).filter(other -> !code(other).equals(code(currency))).ifPresent(other -> {
            throw refusal(line, Text.of("The price is in {}, but the project's prices are in {}. Convert it, or change "
                    + "the project's currency.", other, currency));
        });
        return row;
    }

    private static String code(String currency) {
        String upper = currency.toUpperCase(Locale.ROOT);
        return SYMBOLS.getOrDefault(upper, upper);
    }

    private static PriceItem item(String written, int line) {
        return PriceItem.VALUES.stream().filter(item -> letters(label(item)).equals(letters(written))
                || item == PriceItem.PUMP_SET && letters(item.getName()).equals(letters(written))).findFirst()
                .orElseThrow(() -> refusal(line, Text.of("'{}' is no item of the price list. There are: {}.", written,
                        PriceItem.VALUES.stream().map(PriceList::label).collect(Collectors.joining(", ")))));
    }

    /** Without case, spaces and a plural's ending. */
    private static String letters(String words) {
        return words.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}]", "").replaceFirst("s$", "");
    }

    private static BadInputException refusal(int line, Text reason) {
        return new BadInputException(Text.of("Line {}: {}", line, reason));
    }

    /** The list as CSV in UTF-8, with the mark by which spreadsheets know that. */
    public static byte[] csv(Economics economics, UnitSystem units) {
        StringBuilder text = new StringBuilder("\uFEFF").append(TABLE.columns().stream()
                .map(column -> ReadingsFile.heading(column, units)).collect(Collectors.joining(","))).append("\r\n");
        String currency = CsvCells.quoted(Pricing.of(economics).currency());
        for (UnitPrice row : economics.getPriceList()) {
            text.append(label(row.getItem())).append(',')
                    .append(CsvCells.quoted(PriceTable.product(row))).append(',');
            for (EAttribute figure : FIGURES) {
                if (row.eGet(figure) instanceof Double value && Property.of(figure).appliesTo(row)) {
                    Unit unit = units.unit(column(figure).quantity());
                    text.append(new BigDecimal(unit.fromSi(value), DIGITS).stripTrailingZeros().toPlainString());
                }
                text.append(',');
            }
            text.append(currency).append("\r\n");
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
