package org.volute.tests.costs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;

import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.bill.BillOfQuantities;
import org.volute.engine.cost.Cost;
import org.volute.engine.cost.PriceList;
import org.volute.engine.translation.Pricing;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.engine.translation.Refitting;
import org.volute.model.FlowControl;
import org.volute.model.Pipe;
import org.volute.model.PriceItem;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.Stretch;
import org.volute.model.Tank;
import org.volute.model.VoluteFactory;
import org.volute.model.io.ProjectFile;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Mains;
import org.volute.tests.Product;
import org.volute.tests.Run;

/** The lift station has 6 m of 150 mm and 662 m of 200 mm, and two pumps that each have two valves. */
class BillTest {

    private static final Path STATION = Product.ROOT.resolve("examples/lift-station.volute");
    private static final String PRICES = """
            Item;Diameter [mm];Price each;Price by length [per m]
            Pipe;150;;100
            Pipe;200;;150
            Pump with motor;;7000;
            Valve;150;300;
            Check valve;150;800;
            Drive;;2500;
            Flywheel;;1100;
            """;
    private static final double TOTAL = 6 * 100 + 662 * 150 + 2 * (7000 + 300 + 800);

    @TempDir
    private Path folder;

    private static Project priced() throws IOException {
        Project project = ProjectFile.read(STATION);
        PriceList.read(PRICES.getBytes(StandardCharsets.UTF_8), Product.ENGINES, project.getEconomics());
        return project;
    }

    private static BillOfQuantities bill(Project project) {
        return BillOfQuantities.of(new Job(new ProjectSnapshot(project), Cases.BASE, Inputs.NONE, Product.ENGINES,
                Progress.UNWATCHED));
    }

    private String prices() throws IOException {
        return Files.writeString(folder.resolve("prices.csv"), PRICES).toString();
    }

    @Test
    void theTotalIsAnEstimateOnlyWhileItRestsOnPlaceholders() throws IOException {
        Run listed = Product.volute("bill {} --prices {} --format csv", STATION, prices());
        Run bare = Product.volute("bill {} --format csv", STATION);

        assertThat(listed.number("bill", "total", "cost")).isCloseTo(TOTAL, within(1e-6));
        assertThat(listed.find("bill", "total", "cost_estimated")).isEmpty();
        assertThat(bare.text("bill", "total", "cost_estimated")).isEqualTo("true");
        assertThat(bare.findings()).contains("info.assumed-prices");
    }

    @Test
    void aChangeOfSizeSplitsThePipeAndAFlywheelIsBought() throws IOException {
        Project project = priced();
        Pipe main = Mains.pipes(project.getInstallation()).max(Comparator.comparingDouble(Mains::length)).orElseThrow();
        Stretch narrow = VoluteFactory.eINSTANCE.createStretch();
        narrow.setChainage(Mains.end(main) - 10);
        narrow.setDiameter(0.15);
        main.getStretches().add(narrow);
        Pump pump = new Refitting(project).pumps().get(0);
        pump.setInertia(3.0);
        pump.setFlywheel(2.0);

        assertThat(bill(project).total().amount()).isCloseTo(TOTAL - 10 * 50 + 1100, within(1e-6));
    }

    @Test
    void aSewageStationsWellIsMeasuredFromItsFloorToTheGround() throws IOException {
        Project project = priced();
        Tank well = (Tank) project.getInstallation().getEquipment().stream()
                .filter(each -> each.getName().equals("Wet well")).findFirst().orElseThrow();
        well.setStorage(true);
        well.setDiameter(2.0);
        project.setSewage(VoluteFactory.eINSTANCE.createSewageStation());
        project.getSewage().setGroundLevel(well.getElevation() + 5);

        assertThat(bill(project).lines()).filteredOn(line -> line.each().item() == PriceItem.WET_WELL).singleElement()
                .satisfies(line -> assertThat(line.each().size()).isCloseTo(5 * Math.PI, within(1e-9)));
    }

    @Test
    void aSpeedControlBuysADriveForTheStandbyPumpToo() throws IOException {
        Project project = priced();
        FlowControl control = VoluteFactory.eINSTANCE.createFlowControl();
        control.setName("FC1");
        control.setMethod("speed");
        control.setFlow(0.04);
        project.getInstallation().getControls().add(control);
        BillOfQuantities bill = bill(project);

        assertThat(bill.total(PriceItem.DRIVE)).isEqualTo(new Cost(5000, false));
        assertThat(bill.lifeCycle(Pricing.of(VoluteFactory.eINSTANCE.createEconomics()), 1000).total()).isCloseTo(
                TOTAL + 5000 + (0.02 * 21_200 + 1000) * (1 - Math.pow(1.05, -15)) / 0.05, within(1e-6));
    }

    @Test
    void theComparisonTakesItsInvestmentsFromTheList() throws IOException {
        Run run = Product.volute("compare {} --shape process --peak-flow 40l/s --prices {} --format csv", STATION,
                prices());

        assertThat(run.number("method", "speed", "investment")).isEqualTo(2500);
        assertThat(run.find("method", "speed", "investment_estimated")).isEmpty();
    }

    @Test
    void theWrittenListAsksForWhatTheStationLacks() throws IOException {
        Path written = folder.resolve("out.csv");
        Path some = Files.writeString(folder.resolve("some.csv"), PRICES.replace("Valve;150;300;\n", ""));
        Product.volute("prices {} --prices {} -o {}", STATION, some, written);

        assertThat(Files.readAllLines(written)).hasSize(8).endsWith("Valve,,150,,,,,,EUR");
    }

    @Test
    void theWorkbookHasTheBillAsASheetOfNumbers() throws IOException {
        Path file = folder.resolve("report.xlsx");
        Product.volute("report {} --prices {} -o {}", STATION, prices(), file);

        try (InputStream in = Files.newInputStream(file); XSSFWorkbook book = new XSSFWorkbook(in)) {
            Sheet sheet = IntStream.range(0, book.getNumberOfSheets()).mapToObj(book::getSheetAt)
                    .filter(each -> each.getSheetName().endsWith("Bill of quantities")).findFirst().orElseThrow();
            Row total = IntStream.rangeClosed(0, sheet.getLastRowNum()).mapToObj(sheet::getRow).filter(Objects::nonNull)
                    .filter(row -> row.getCell(0).getStringCellValue().equals("Total")).findFirst().orElseThrow();

            assertThat(total.getCell(total.getLastCellNum() - 1).getCellType()).isEqualTo(CellType.NUMERIC);
            assertThat(total.getCell(total.getLastCellNum() - 1).getNumericCellValue()).isCloseTo(TOTAL, within(1e-6));
        }
    }
}
