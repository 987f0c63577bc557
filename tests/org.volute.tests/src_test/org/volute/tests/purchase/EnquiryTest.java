package org.volute.tests.purchase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.volute.tests.Product.volute;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;

import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.engine.energy.SteadyYear;
import org.volute.engine.translation.Refitting;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.Tank;
import org.volute.model.io.ProjectFile;
import org.volute.model.meta.Mains;
import org.volute.tests.Product;
import org.volute.tests.Run;
import org.volute.units.Quantity;
import org.volute.units.UnitSystem;

/** The enquiry, mostly for a system of 20 m + 10 m·(Q / 100 m³/h)² that has no pump yet. */
class EnquiryTest {

    private static final String STATION = "enquiry --static-head 20m --loss 10m@100m3/h --suction-lift 3m "
            + "--suction-loss 1m@100m3/h --density 1000kg/m3 --viscosity 1cSt --vapour-pressure 2000Pa ";
    /** The NPSH at the sump's surface, m. */
    private static final double AT_SURFACE = (101_325 - 2000) / 9806.65;
    private static final double CLOSE = 1e-3;

    @TempDir
    private Path folder;

    @Test
    void itGivesTheSystemBeforeAnyPumpIsChosen() {
        Run run = volute(STATION + "--flow 120m3/h --format csv");
        assertThat(run.number("duty-point", "duty", "head_m")).isCloseTo(34.4, within(CLOSE));
        assertThat(run.number("duty-point", "duty", "npsh_available_m")).isCloseTo(AT_SURFACE - 4.44, within(CLOSE));
        assertThat(run.number("duty-point", "duty", "npsh_allowed_m")).isCloseTo(AT_SURFACE - 5.04, within(CLOSE));
        assertThat(run.number("system", "150", "highest_head_1_m")).isCloseTo(52.4, within(CLOSE));
        assertThat(run.findings()).containsExactly("info.no-acceptance-grade");
    }

    @Test
    void eachOfTwoPumpsHasItsShareAndMayRunAlone() {
        Run run = volute(STATION + "--flow 120m3/h --count 2 --format csv");
        assertThat(3600 * run.number("duty-point", "duty", "flow_m3s")).isCloseTo(60, within(CLOSE));
        assertThat(run.number("system", "100", "highest_head_2_m")).isCloseTo(34.4, within(CLOSE));
        assertThat(run.number("system", "100", "lowest_head_1_m")).isCloseTo(23.6, within(CLOSE));
    }

    @Test
    void aPumpThatIsQuotedAsAskedDeliversAtTheLowEdge() throws IOException {
        Run run = volute(STATION + "--flow 120m3/h --acceptance 2B --format csv");
        double head = run.number("duty-point", "duty-head", "head_m");
        double flow = 3600 * run.number("duty-point", "duty-flow", "flow_m3s");
        assertThat(head).isCloseTo(34.4 / 0.95, within(CLOSE));
        assertThat(flow).isCloseTo(120 / 0.92, within(CLOSE));
        Path pump = Files.writeString(folder.resolve("pump.csv"), "Speed,1450 rpm\nFlow [m3/h],Head [m]\n0,45\n120,"
                + head + "\n" + flow + ",34.4\n240,5\n");
        assertThat(3600 * volute("solve --pump {} --static-head 20m --loss 10m@100m3/h --acceptance 2B "
                + "--state tolerance=low --format csv", pump).number("pump", "P1", "flow_m3s"))
                .isCloseTo(120, within(0.01));
    }

    @Test
    void nothingInItComesFromTheDrawnPump() throws IOException {
        Path example = Product.example("sewage-lift-station.volute");
        Project project = ProjectFile.read(example);
        for (Pump pump : new Refitting(project).pumps()) {
            pump.setType(null);
            pump.setMotorPower(null);
        }
        Path bare = Files.write(folder.resolve("bare.volute"), ProjectFile.content(project));
        Run run = volute("enquiry {} --format csv", bare);
        assertThat(run.out()).isEqualTo(volute("enquiry {} --format csv", example).out());
        assertThat(run.text("requirement", "passage", "required")).contains(
                UnitSystem.METRIC.format(Quantity.DIAMETER.of(project.getSewageCriteria().getLeastPassage())));
        Tank well = SteadyYear.wells(project).findFirst().orElseThrow();
        assertThat(run.number("system", "0", "highest_head_1_m") - run.number("system", "0", "lowest_head_1_m"))
                .isGreaterThanOrEqualTo(well.getHighestLevel() - well.getLowestLevel() - CLOSE);
    }

    @Test
    void theSupplierIsToldOfAFlywheel() throws IOException {
        Project project = ProjectFile.read(Product.example("sewage-lift-station.volute"));
        for (Pump pump : new Refitting(project).pumps()) {
            pump.setInertia(3.0);
            pump.setFlywheel(2.0);
        }
        Path file = Files.write(folder.resolve("flywheel.volute"), ProjectFile.content(project));
        assertThat(volute("enquiry {} --format csv", file).text("requirement", "motor-data", "required"))
                .contains("flywheel", UnitSystem.METRIC.format(Quantity.INERTIA.of(3)));
    }

    @Test
    void aMainThatNeedsMoreFlowToScourRaisesTheDuty() throws IOException {
        Project project = ProjectFile.read(Product.example("sewage-lift-station.volute"));
        project.getSewageCriteria().setLeastVelocity(2.0);
        double bore = Mains.pipes(project.getInstallation()).max(Comparator.comparingDouble(Mains::length))
                .orElseThrow().getDiameter();
        Path file = Files.write(folder.resolve("scour.volute"), ProjectFile.content(project));
        assertThat(volute("enquiry {} --format csv", file).number("duty-point", "duty", "flow_m3s"))
                .isCloseTo(2 * Math.PI / 4 * bore * bore, within(1e-9));
    }

    @Test
    void thePdfIsOnePageAndTheWorkbookHasNumbersAndBlanks() throws IOException {
        String line = STATION + "--flow 120m3/h --count 3 --acceptance 2B --paper letter --client =1+1 -o {}";
        assertThat(volute(line, folder.resolve("enquiry.pdf")).status()).isZero();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("enquiry.pdf").toFile())) {
            assertThat(pdf.getNumberOfPages()).isOne();
            assertThat(new PDFTextStripper().getText(pdf)).contains("PUMP ENQUIRY", "34.40", "Supplier");
        }
        assertThat(volute(line, folder.resolve("enquiry.xlsx")).status()).isZero();
        try (Workbook book = WorkbookFactory.create(folder.resolve("enquiry.xlsx").toFile(), null, true)) {
            Row duty = row(book, "Duty");
            assertThat(duty.getCell(2).getNumericCellValue()).isCloseTo(34.4, within(CLOSE));
            assertThat(duty.getCell(5).getCellType()).isEqualTo(CellType.BLANK);
            assertThat(row(book, "Client").getCell(1).getStringCellValue()).isEqualTo("=1+1");
            assertThat(book.getAllPictures()).hasSize(1);
        }
        volute(line, folder.resolve("enquiry.docx")).isRefused(2, ".pdf", ".xlsx");
    }

    private static Row row(Workbook book, String name) {
        for (Row row : book.getSheetAt(0)) {
            Cell first = row.getCell(0);
            if (first != null && first.getStringCellValue().equals(name)) {
                return row;
            }
        }
        throw new AssertionError("No row " + name);
    }

    @Test
    void aSuctionSideThatLeavesNoNpshIsToldOf() {
        assertThat(volute(STATION + "--flow 300m3/h --format csv").findings()).contains("warning.no-npsh");
    }
}
