package org.volute.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.Job;
import org.volute.engine.Study;
import org.volute.engine.bill.BillOfQuantities;
import org.volute.engine.cost.Cost;
import org.volute.engine.cost.PriceTable;
import org.volute.engine.cost.Priced;
import org.volute.engine.duty.Prices;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.study.PricedStudy;
import org.volute.engine.study.WorkbookStudy;
import org.volute.model.FittingKind;
import org.volute.model.Pipe;
import org.volute.model.Project;
import org.volute.model.PumpType;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.meta.Labels;
import org.volute.model.meta.Mains;
import org.volute.physics.library.PipeMaterial;
import org.volute.physics.library.PipeSeries;
import org.volute.physics.library.PipeSize;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.rounding.Rounding;

/** What has to be bought for the drawn station, and what it costs. */
@Component(service = Study.class)
public final class BillStudy implements WorkbookStudy, PricedStudy {

    /** The others stand for losses, and are no things to buy. */
    private static final Set<FittingKind> BOUGHT = Set.of(FittingKind.BEND, FittingKind.MITRE, FittingKind.TEE_RUN,
            FittingKind.TEE_BRANCH, FittingKind.STRAINER, FittingKind.FOOT_VALVE);

    @Override
    public String id() {
        return "bill";
    }

    @Override
    public String title() {
        return "Bill of quantities";
    }

    @Override
    public String description() {
        return "Counts and prices the pipes, pumps and other equipment of the station.";
    }

    @Override
    public int order() {
        return 190;
    }

    @Override
    public Result run(Job job) {
        Project project = job.project().model(job.caseName());
        BillOfQuantities bill = BillOfQuantities.of(project, Envelope.of(job), job.engines());
        Prices prices = job.project().prices();
        Result.Builder result = Result.builder(title()).paragraph(answer(bill, prices)).add(bill.table());
        if (bill.total().estimated()) {
            result.add(new ProjectOffer(Text.of("Add a row to the price list for each missing price"),
                    target -> bill.addRowsTo(target.getEconomics())));
            result.finding(Finding.info("assumed-prices", Subject.PROJECT, Text.estimate("Placeholders come from no "
                    + "price list, and scaled prices lie beyond the sizes that yours has. Give your own before "
                    + "deciding.")));
            if (prices.assumed().contains(Prices.Item.EURO)) {
                result.finding(Finding.warning("currency", Subject.PROJECT, Text.assumption("Placeholders are in "
                        + "euros, and are taken at 1 {} each. Give the value of one euro.", prices.currency())));
            }
        }
        if (!bill.unpriced().isEmpty()) {
            result.finding(Finding.warning("not-priced", Subject.PROJECT, Text.of("The total lacks {}: the size is "
                    + "not known, or the price list has no such item.", BillOfQuantities.names(bill.unpriced()))));
        }
        unknownProducts(project).forEach(name -> result.finding(Finding.info("price-not-used", Subject.PROJECT,
                Text.of("The price list's rows for '{}' are not used: no pump of the project, and no series or "
                        + "material of pipe, has that name.", name))));
        return result.add(fittings(project)).note(Text.assumption("All that is drawn is taken to be new, standby "
                + "pumps included, and a motor that is not given has the size that the checks ask for. Buildings, "
                + "power supply, fees and tanks other than a wet well or a surge tank are not counted.")).build();
    }

    private static Text answer(BillOfQuantities bill, Prices prices) {
        Cost total = bill.total();
        double estimated = bill.lines().stream().map(BillOfQuantities.Line::cost).filter(Cost::estimated)
                .mapToDouble(Cost::amount).sum();
        if (bill.lines().stream().allMatch(line -> line.each().source() == Priced.Source.PLACEHOLDER)) {
            return Text.estimate("At placeholder prices the station costs about {} {}.",
                    Rounding.grouped(Rounding.text(total.amount(), 2)), prices.currency());
        }
        return estimated > 0
                ? Text.estimate("The station costs about {} {}. Of that, {} is not from your price list.",
                        Rounding.grouped(Rounding.text(total.amount(), 2)), prices.currency(),
                        Quantity.FRACTION.of(estimated / total.amount()))
                : Text.of("The station costs {} {} by your price list.",
                        Rounding.grouped(String.valueOf(Math.round(total.amount()))), prices.currency());
    }

    private static List<String> unknownProducts(Project project) {
        List<String> known = Stream.of(project.getPumpTypes().stream().map(PumpType::getName),
                Mains.pipes(project.getInstallation()).map(Pipe::getMaterial),
                Stream.of(PipeMaterial.values()).map(PipeMaterial::title),
                Stream.of(PipeSeries.values()).flatMap(series -> series.sizes().stream()).map(PipeSize::title))
                .flatMap(Function.identity()).filter(Objects::nonNull).distinct().toList();
        return project.getEconomics().getPriceList().stream().map(PriceTable::product).distinct()
                .filter(name -> !name.isEmpty() && known.stream().noneMatch(other -> PriceTable.names(name, other)))
                .toList();
    }

    private static Table fittings(Project project) {
        List<Table.Row> rows = new ArrayList<>();
        Mains.pipes(project.getInstallation()).forEach(pipe -> pipe.getFittings().stream()
                .filter(fitting -> BOUGHT.contains(fitting.getKind()))
                .forEach(fitting -> rows.add(new Table.Row(String.valueOf(rows.size() + 1),
                        Labels.of(Literals.FITTING_KIND.getEEnumLiteral(fitting.getKind().getName())), List.of(
                                Value.of("count", "Number", Quantity.COUNT.of(fitting.getCount())),
                                Value.of("bore", "Bore", Quantity.DIAMETER.of(pipe.getDiameter())),
                                Value.of("pipe", "In", Text.plain(pipe.getName())))))));
        return Table.of("Fittings, which are in the pipes' rates", "fitting", "Fitting", rows);
    }
}
