package org.volute.tests.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.engine.Calculator;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.inputs.StoredInputs;
import org.volute.model.Project;
import org.volute.model.io.ProjectFile;
import org.volute.tests.Product;
import org.volute.tests.Run;

/** Each format is written by the command and read back by a library. */
class FormatsTest {

    private static final String LETTERS = "<b>&${1} őŰäßηζ³";

    private final Project project = Page.liftStation();

    @TempDir
    private Path folder;
    private Path logo;

    @BeforeEach
    void nameAndLogo() throws IOException {
        project.getInstallation().getEquipment().get(1).setName("=1+1");
        logo = folder.resolve("logo.png");
        ImageIO.write(new BufferedImage(3000, 600, BufferedImage.TYPE_INT_RGB), "png", logo.toFile());
    }

    private Run report(String file, String options, Object... whole) throws IOException {
        Path input = folder.resolve("station.volute");
        ProjectFile.write(project, input);
        List<Object> all = new ArrayList<>(List.of(input, folder.resolve(file)));
        all.addAll(List.of(whole));
        return Product.volute(Page.with(), "report {} -o {} " + options, all.toArray());
    }

    private Path written(String file, String options, Object... whole) throws IOException {
        Run run = report(file, options, whole);
        assertThat(run.status()).as(run.err()).isZero();
        return folder.resolve(file);
    }

    private Page html(String options) throws IOException {
        return new Page(Files.readString(written("r.html", options)), List.of());
    }

    @Test
    void thePdfHasItsLettersItsFontsAndNoPictureOfPixelsButTheLogo() throws IOException {
        Path file = written("r.pdf", "--client {} --date 2031-04-05 --paper letter --logo {}", LETTERS, logo);
        try (PdfReader pdf = new PdfReader(Files.readAllBytes(file))) {
            assertThat(new PdfTextExtractor(pdf).getTextFromPage(1).replace(" ", ""))
                    .contains(LETTERS.replace(" ", ""), "2031-04-05", "=1+1", "50.16", "isanestimate");
            assertThat(pdf.getPageSize(1).getWidth()).isEqualTo(612);
            List<PdfDictionary> objects = IntStream.range(0, pdf.getXrefSize()).mapToObj(pdf::getPdfObject)
                    .filter(PdfDictionary.class::isInstance).map(PdfDictionary.class::cast).toList();
            assertThat(objects).filteredOn(each -> PdfName.FONTDESCRIPTOR.equals(each.get(PdfName.TYPE))).hasSize(2)
                    .allMatch(font -> font.contains(PdfName.FONTFILE2));
            assertThat(objects).noneMatch(each -> PdfName.TYPE1.equals(each.get(PdfName.SUBTYPE)));
            assertThat(objects).filteredOn(each -> PdfName.IMAGE.equals(each.get(PdfName.SUBTYPE))).isNotEmpty()
                    .allMatch(image -> image.getAsNumber(PdfName.WIDTH).intValue() == 825
                            && image.getAsNumber(PdfName.HEIGHT).intValue() == 165);
        }
    }

    @Test
    void thePdfSaysWhichLettersItLacks() throws IOException {
        assertThat(report("r.pdf", "--format csv --client {}", "水泵").findings()).contains("warning.letters-missing");
        assertThat(report("r.pdf", "--format csv --client {}", "Насос H₂O m⁶").findings())
                .doesNotContain("warning.letters-missing");
    }

    @Test
    void theWordFileHasTextTablesAndHeadingsThatCanBeEdited() throws IOException {
        Path file = written("r.docx", "--client {} --logo {} --revision {}", LETTERS + "\u0007", logo, "A-1 at -2");
        try (InputStream in = Files.newInputStream(file); XWPFDocument word = new XWPFDocument(in)) {
            assertThat(word.getTables().get(1).getRow(0).getCell(0).getText()).contains(LETTERS);
            assertThat(word.getTables().get(2).getRow(0).isRepeatHeader()).isTrue();
            assertThat(word.getTables().get(2).getRow(1).getTableCells()).extracting(XWPFTableCell::getText)
                    .containsSubsequence("=1+1", "50.16", "23.97");
            assertThat(word.getParagraphs()).filteredOn(each -> "Heading1".equals(each.getStyle()))
                    .extracting(XWPFParagraph::getText).startsWith("1\tWhat is wanted", "2\tWhat is proposed");
            assertThat(word.getTables().get(1).getRow(1).getCell(1).getText()).endsWith("A-1 at −2");
            assertThat(word.getDocument().validate()).as("valid by ECMA-376's schema").isTrue();
            assertThat(word.getParagraphs()).extracting(XWPFParagraph::getStyle).filteredOn(Objects::nonNull)
                    .allMatch(word.getStyles()::styleExist);
            // The logo, the drawing, and the curves on the first page and in their section.
            assertThat(word.getAllPictures()).hasSize(4);
            assertThat(word.getFooterList().get(0).getText()).containsPattern("SHA-256 of the input: \\p{XDigit}{64}");
        }
    }

    @Test
    void theWorkbookHasUnroundedNumbersAndNoFormula() throws IOException {
        try (InputStream in = Files.newInputStream(written("r.xlsx", "--units us --client {}", "=2+2"));
                Workbook book = new XSSFWorkbook(in)) {
            List<Cell> cells = new ArrayList<>();
            book.forEach(sheet -> sheet.forEach(row -> row.forEach(cells::add)));
            assertThat(cells).extracting(Cell::getCellType).containsOnly(CellType.STRING, CellType.NUMERIC);
            List<Cell> words = cells.stream().filter(cell -> cell.getCellType() == CellType.STRING).toList();
            assertThat(words).filteredOn(cell -> List.of("=1+1", "=2+2").contains(cell.getStringCellValue()))
                    .hasSizeGreaterThan(2).allMatch(cell -> cell.getCellStyle().getQuotePrefixed());
            assertThat(words).filteredOn(cell -> cell.getColumnIndex() > 0)
                    .noneMatch(cell -> cell.getStringCellValue().matches("≈?-?\\d+\\.\\d+"));
            Cell heading = words.stream().filter(cell -> cell.getStringCellValue().equals("Length [ft]")).findFirst()
                    .orElseThrow();
            Row first = heading.getSheet().getRow(heading.getRowIndex() + 1);
            assertThat(first.getCell(heading.getColumnIndex()).getNumericCellValue())
                    .isCloseTo(6 / 0.3048, within(1e-12));
            assertThat(cells).anyMatch(cell -> cell.getCellStyle().getDataFormatString().startsWith("\"≈\""));
        }
    }

    @Test
    void sectionsCanBeLeftOutAndTheReportSaysSo() throws IOException {
        Page page = html("--detail full --without drawing,cases");
        assertThat(Page.all("<h2><b>\\w+</b>(.*?)</h2>", page.html())).contains("Design basis")
                .doesNotContain("What is proposed", "Cases");
        assertThat(page.text()).contains("Left out of this report: Installation; Cases.", "Case Both pumps");
        assertThat(Page.all("<h2><b>\\w+</b>(.*?)</h2>", html("--only pipes").html()))
                .containsExactly("Pipes and fittings");
    }

    @Test
    void theTitleBlocksOptionsLeaveTheHashAlone() throws IOException {
        String pattern = "of the input: (\\p{XDigit}{64})";
        assertThat(Page.all(pattern, html("--revision B --only pipes").html())).isNotEmpty()
                .isEqualTo(Page.all(pattern, html("--only pipes").html()));
    }

    @Test
    void aCalculatorWhoseInputsTheProjectKeepsHasASection() throws IOException {
        Calculator fluid = Product.ENGINES.find(Calculator.class, "fluid").orElseThrow();
        assertThat(html("").text()).doesNotContain(fluid.title());
        StoredInputs.write(project, fluid, Inputs.NONE.with((Input.Amount) fluid.inputs().stream()
                .filter(input -> input.name().equals("temperature")).findFirst().orElseThrow(), "80 °C"));
        // Water at 80 °C has 971.8 kg/m³ (IAPWS-95).
        assertThat(html("").text()).contains(fluid.title(), "971.8");
    }

    @Test
    void defaultsAreListedUntilAValueIsGiven() throws IOException {
        assertThat(html("--detail full").section("Defaults and estimates").text()).contains("Roughness: 0.05 mm",
                "Altitude: 0 m", "Level: 0 m (Wet well)", "typical one from the handbooks", "generic or estimated");
        project.getSite().setAltitude(300);
        Page page = html("--detail full");
        assertThat(page.section("Defaults and estimates").text()).doesNotContain("Altitude");
        assertThat(page.table("Site")).contains(List.of("Altitude [m]", "300.0"));
    }

    @Test
    void aDamagedLogoIsLeftOutWithAWarning() throws IOException {
        project.getReportDetails().setLogo("bm90IGEgcGljdHVyZQ==");
        assertThat(report("r.html", "--format csv").findings()).contains("warning.logo");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"--paper a3|a4 or letter", "--without pictures|There are: basis, drawing",
        "--logo nowhere.png|no such file", "--logo {}|not a PNG"})
    void aBadOptionIsNamedAndLeavesTheOldReport(String option, String words) throws IOException {
        Path old = Files.writeString(folder.resolve("r.pdf"), "The old report");
        report("r.pdf", option, old).isRefused(2, option.split(" ")[0], words);
        assertThat(old).hasContent("The old report");
    }
}
