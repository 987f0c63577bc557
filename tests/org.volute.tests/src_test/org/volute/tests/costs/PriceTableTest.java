package org.volute.tests.costs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.engine.BadInputException;
import org.volute.engine.cost.Cost;
import org.volute.engine.cost.PriceList;
import org.volute.engine.cost.PriceTable;
import org.volute.engine.cost.PumpToBuy;
import org.volute.model.Economics;
import org.volute.model.PriceItem;
import org.volute.model.UnitPrice;
import org.volute.model.VoluteFactory;
import org.volute.physics.library.PipeSize;
import org.volute.tests.Product;
import org.volute.units.UnitSystem;

class PriceTableTest {

    private static final String HEAD = "Item;Product;Diameter [mm];Motor [kW];Price each;Price by length [per m]\n";
    private static final PumpToBuy PUMP = new PumpToBuy("A 80-200, 190.0 mm", OptionalDouble.of(24), 1, false);

    private static Economics read(String table) {
        Economics economics = VoluteFactory.eINSTANCE.createEconomics();
        PriceList.read(table.getBytes(StandardCharsets.UTF_8), Product.ENGINES, economics);
        return economics;
    }

    private static PriceTable table(String rows) {
        return PriceTable.of(read(HEAD + rows));
    }

    private static void assertCost(Cost cost, double amount, boolean estimated) {
        assertThat(cost.amount()).isCloseTo(amount, within(1e-6));
        assertThat(cost.estimated()).isEqualTo(estimated);
    }

    @Test
    void aPriceIsInterpolatedBetweenSizesAndAnEstimateBeyondThem() {
        PriceTable prices = table("Drive;;;10;1000;\nDrive;;;30;2000;\n");

        assertCost(prices.of(PriceItem.DRIVE, 10_100), 1000, false);
        assertCost(prices.of(PriceItem.DRIVE, 15_000), 1250, false);
        assertCost(prices.of(PriceItem.DRIVE, 60_000), 2000 * Math.pow(2, 0.7), true);
        assertThat(prices.of(PriceItem.MOTOR, 15_000).estimated()).isTrue();
    }

    @Test
    void aPipeGoesByItsSeriesThenByItsMaterialThenByAnyRow() {
        PriceTable prices = table("Pipe;pe100 sdr17;250;;;90\nPipe;Polyethylene;250;;;120\nPipe;;;;;300\n");

        assertCost(prices.pipe(PipeSize.titled("PE100 SDR 17, 250 mm").orElseThrow()), 90, false);
        assertCost(prices.pipe(PipeSize.titled("PE100 SDR 11, 250 mm").orElseThrow()), 120, false);
        assertCost(prices.pipe(PipeSize.titled("Steel STD, DN 250").orElseThrow()), 300, false);
    }

    @Test
    void aNamedPumpKeepsItsPriceWhenTrimmedAndASetIncludesTheMotor() {
        String others = "Motor;;;;500;\nPump with motor;;;;9000;\n";

        assertCost(table(others).pumpSet(PUMP, 15_000), 9000, false);
        assertCost(table(others + "Pump without motor;A 80-200;;;3000;\n").pumpSet(PUMP, 15_000), 3500, false);
        assertCost(table(others + "Pump with motor;A 80-200;;;4000;\n").pumpSet(PUMP, 15_000), 4000, false);
        assertCost(table(others + "Pump with motor;A 80-20;;;4000;\n").pumpSet(PUMP, 15_000), 9000, false);
    }

    @Test
    void onlyPlaceholdersAreConvertedFromEuros() {
        Economics economics = read(HEAD + "Motor;;;;500;\n");
        economics.setCurrency("HUF");
        economics.setEuro(400.0);

        assertCost(PriceTable.of(economics).of(PriceItem.MOTOR, 10_000), 500, false);
        assertCost(PriceTable.of(economics).of(PriceItem.DRIVE, 10_000), 4000 * 400, true);
    }

    @Test
    void unitsAndTheCurrencyAreTakenFromTheHeadings() {
        Economics economics = read("Item,DN [in],Unit price [USD],Rate [$/ft]\nPipes,8,,30.48\nValve,8,900,\n");

        assertThat(economics.getCurrency()).isIn("$", "USD");
        assertCost(PriceTable.of(economics).pipe(0.2), 100, false);
        assertCost(PriceTable.of(economics).of(PriceItem.VALVE, 0.2), 900, false);
    }

    @Test
    void whatIsWrittenIsReadAgainAndNoNameBecomesAFormula() {
        Economics economics = read(HEAD + "Pipe;Steel STD;125;;;1250\nPump with motor;x;;18,5;12345,67;\n");
        economics.getPriceList().get(1).setProduct("=1+1, \"Größe\" 2");
        for (UnitSystem units : List.of(UnitSystem.METRIC, UnitSystem.US)) {
            String written = new String(PriceList.csv(economics, units), StandardCharsets.UTF_8);
            List<UnitPrice> again = read(written).getPriceList();

            assertThat(written).contains("\"'=1+1");
            assertThat(again).extracting(PriceList::identity)
                    .isEqualTo(economics.getPriceList().stream().map(PriceList::identity).toList());
            assertThat(again.get(0).getRate()).isCloseTo(1250, within(1e-6));
            assertThat(again.get(1).getPrice()).isEqualTo(12_345.67);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', value = {
        "Pump;;;11;900;|'Pump' is no item", "Pipe;;100;;80;|takes no figure under 'Price each'",
        "Drive;;100;;80;|takes no figure under 'Diameter'", "Motor;;;11;700;|as line 2", ";;;11;700;|item is missing",
        "Drive;;;11;-5;|Price each", "Drive;;;11;500 GBP;|in GBP", "Drive;;;11;on request;|on request"})
    void aRowThatCouldBeMisreadIsRefusedByItsLineAndNothingChanges(String row, String reason) {
        Economics economics = read(HEAD + "Valve;;100;;400;\n");
        economics.setCurrency("EUR");
        Economics before = EcoreUtil.copy(economics);

        assertThatThrownBy(() -> PriceList.read((HEAD + "Motor;;;11;600;\n" + row).getBytes(StandardCharsets.UTF_8),
                Product.ENGINES, economics)).isInstanceOf(BadInputException.class).hasMessageContaining("ine 3")
                .hasMessageContaining(reason);
        assertThat(EcoreUtil.equals(economics, before)).isTrue();
    }
}
