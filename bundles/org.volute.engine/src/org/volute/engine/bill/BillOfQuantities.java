package org.volute.engine.bill;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.volute.engine.Engines;
import org.volute.engine.Job;
import org.volute.engine.cost.Cost;
import org.volute.engine.cost.LifeCycleCost;
import org.volute.engine.cost.PriceList;
import org.volute.engine.cost.Priced;
import org.volute.engine.cost.Sizes;
import org.volute.engine.duty.Prices;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.model.Economics;
import org.volute.model.PriceItem;
import org.volute.model.Project;
import org.volute.model.UnitPrice;
import org.volute.model.VoluteFactory;
import org.volute.physics.library.PipeSize;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.rounding.Rounding;

/** What has to be bought for a station as it is drawn, standby pumps included, with the prices of its list. */
public final class BillOfQuantities {

    /**
     * All that is bought of one item and size.
     *
     * @param quantity how many, or for pipe the length in m
     * @param elements the names of those in the drawing
     */
    public record Line(Priced each, double quantity, List<String> elements) {

        public Line {
            elements = List.copyOf(elements);
        }

        public Cost cost() {
            return each.cost().times(quantity);
        }
    }

    /** The elements of a line are named up to this many. */
    private static final int MOST_NAMES = 6;
    private static final int SIZE_DIGITS = 4;

    private final List<Line> lines;
    private final List<String> unpriced;
    private final String currency;

    BillOfQuantities(List<Line> lines, List<String> unpriced, String currency) {
        this.lines = List.copyOf(lines);
        this.unpriced = List.copyOf(unpriced);
        this.currency = currency;
    }

    /** Of the job's case. */
    public static BillOfQuantities of(Job job) {
        return of(job.project().view(job.caseName()), Envelope.of(job), job.engines());
    }

    /** The envelope is the project's, and sizes the motors that are not given. */
    public static BillOfQuantities of(Project project, Envelope envelope, Engines engines) {
        return new TakeOff(project, envelope, engines).bill();
    }

    /** Pipes first, then pumps with what drives them, then valves and the rest. */
    public List<Line> lines() {
        return lines;
    }

    /** The elements that the total lacks, because their size is not known or the price list has no such item. */
    public List<String> unpriced() {
        return unpriced;
    }

    /** The sum of these items, or of all if none is named. */
    public Cost total(PriceItem... items) {
        return lines.stream().filter(line -> items.length == 0 || List.of(items).contains(line.each().item()))
                .map(Line::cost).reduce(Cost.NONE, Cost::plus);
    }

    /** With this energy cost in the first year, and the usual upkeep of all but pipes, tanks and wells. */
    public LifeCycleCost lifeCycle(Prices prices, double energyCost) {
        double investment = total().amount();
        return new LifeCycleCost(prices, investment, LifeCycleCost.USUAL_UPKEEP
                * (investment - total(PriceItem.PIPE, PriceItem.TANK, PriceItem.WET_WELL).amount()), energyCost);
    }

    /** Gives the list a row, with its price left to fill in, for each estimated line that has none. */
    public void addRowsTo(Economics economics) {
        Set<List<Object>> listed = economics.getPriceList().stream().map(PriceList::identity)
                .collect(Collectors.toCollection(HashSet::new));
        lines.stream().filter(line -> line.cost().estimated()).map(Line::each).forEach(each -> {
            UnitPrice row = VoluteFactory.eINSTANCE.createUnitPrice();
            row.setItem(each.item());
            String product = PipeSize.titled(each.product()).map(size -> size.series().title()).orElse(each.product());
            row.setProduct(product.isEmpty() ? null : product);
            row.eSet(Sizes.of(each.item()).attribute(), Rounding.significant(each.size(), SIZE_DIGITS));
            if (listed.add(PriceList.identity(row))) {
                economics.getPriceList().add(row);
            }
        });
    }

    /** The lines by their numbers, and the total. */
    public Table table() {
        List<Table.Row> rows = new ArrayList<>();
        lines.forEach(line -> rows.add(row(rows.size() + 1, line)));
        rows.add(new Table.Row("total", "Total", List.of(total().figure("cost", "Cost"))));
        return Table.of("Bill of quantities, in " + currency, "bill", "Item", rows);
    }

    private static Table.Row row(int number, Line line) {
        Priced each = line.each();
        boolean pipe = each.item() == PriceItem.PIPE;
        List<Value> values = new ArrayList<>(List.of(
                Value.of("description", "Size", description(each)),
                Value.of("count", "Number", Quantity.COUNT.of(pipe ? Double.NaN : line.quantity())),
                Value.of("length", "Length", Quantity.LENGTH.of(pipe ? line.quantity() : Double.NaN)),
                pipe ? Value.of("price", "Rate", Quantity.PER_LENGTH.of(each.price()))
                        .estimatedIf(each.cost().estimated()) : each.cost().figure("price", "Each"),
                line.cost().figure("cost", "Cost"),
                Value.of("source", "Price from", Text.plain(each.source().label())),
                Value.of("elements", "For", names(line.elements()))));
        if (!pipe && !each.product().isEmpty()) {
            values.add(Value.of("product", "Product", Text.plain(each.product())));
        }
        return new Table.Row(String.valueOf(number), number + ". " + PriceList.label(each.item()), values);
    }

    private static Text description(Priced each) {
        Measure size = Sizes.of(each.item()).quantity().of(each.size());
        if (each.item() != PriceItem.PIPE || each.product().isEmpty()) {
            return Double.isNaN(each.size()) ? Text.EMPTY : Text.of("{}", size);
        }
        return PipeSize.titled(each.product()).isPresent() ? Text.plain(each.product())
                : Text.of("{}, {}", each.product(), size);
    }

    /** The first few names, and how many more there are. */
    public static Text names(List<String> elements) {
        return elements.size() <= MOST_NAMES ? Text.plain(String.join(", ", elements)) : Text.of("{} and {} more",
                String.join(", ", elements.subList(0, MOST_NAMES - 1)), elements.size() - MOST_NAMES + 1);
    }
}
