package org.volute.tests.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.Study;
import org.volute.engine.envelope.Solved;
import org.volute.engine.files.ReportFormat;
import org.volute.engine.inputs.StoredInputs;
import org.volute.engine.result.Paragraph;
import org.volute.engine.result.Result;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.Case;
import org.volute.model.Project;
import org.volute.model.PumpCurvePoint;
import org.volute.model.PumpType;
import org.volute.model.ReportDetail;
import org.volute.model.Tank;
import org.volute.model.VoluteFactory;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Assembly;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Projects;
import org.volute.presentation.Grid;
import org.volute.tests.Product;
import org.volute.units.Quantity;
import org.volute.units.UnitSystem;

/** The report shows what the engines found. */
class ReportFiguresTest {

    private final Project project = Page.liftStation();

    private static void assertShows(Page page, Table table, UnitSystem units) {
        Grid grid = Grid.wrapping(table, units);
        List<List<String>> expected = new ArrayList<>(List.of(grid.headings()));
        grid.rows().forEach(row -> expected.add(row.stream().map(Grid.Cell::text).toList()));
        // In print a minus is a true one, and a dash stands for no value.
        assertThat(page.table(table.title()).stream().map(row -> row.stream()
                .map(cell -> cell.equals("–") ? "" : cell.replaceFirst("^(≈?) ?−", "$1-")).toList()).toList())
                .as(table.title()).containsSequence(expected);
        grid.remarks().forEach(remark -> assertThat(page.text()).contains(remark));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyTableParagraphChartAndNoteOfTheResultsIsThere(boolean metric) {
        UnitSystem units = metric ? UnitSystem.METRIC : UnitSystem.US;
        project.getReportDetails().setDetail(ReportDetail.FULL);
        ProjectSnapshot snapshot = new ProjectSnapshot(project);
        Page page = Page.of(new ReportFormat.Request(snapshot, "Both pumps", units, List.of(), Product.ENGINES,
                Progress.UNWATCHED));
        List<Result> results = new ArrayList<>();
        results.add(Solved.of(snapshot.station("Both pumps"), Product.ENGINES).result());
        for (String id : List.of("data-sheet", "compare")) {
            Study study = Product.ENGINES.find(Study.class, id).orElseThrow();
            results.add(new Job(snapshot, "Both pumps", StoredInputs.read(project, study), Product.ENGINES,
                    Progress.UNWATCHED).run(study));
        }
        for (Result result : results) {
            assertThat(result.blocks()).filteredOn(Table.class::isInstance).isNotEmpty()
                    .allSatisfy(table -> assertShows(page, (Table) table, units));
            result.charts().forEach(chart -> assertThat(page.section(result.title()).text()).contains(chart.title()));
            result.notes().forEach(note -> assertThat(page.text()).contains(note.in(units)));
            result.blocks().stream().filter(Paragraph.class::isInstance)
                    .forEach(block -> assertThat(page.text()).contains(((Paragraph) block).text().in(units)));
        }
    }

    @Test
    void aLongNumberKeepsItsDigitsOnlyIfSomebodyTypedIt() {
        Table sums = Table.of("Sums", "sum", "Sum", Stream.of(1_234_567.0, 1_234_567.8, -0.5).map(sum -> Table.Row.of(
                "S", List.of(Value.of("sum", "Sum", Quantity.NUMBER.of(sum))))).toList());
        assertThat(Page.of(project, Plugged.routine("Sums", job -> Result.builder("Sums").add(sums).build()))
                .section("Sums").table("Sums")).extracting(row -> row.get(1))
                .containsExactly("Sum", "1\u00a0234\u00a0567", "1\u00a0235\u00a0000", "−0.5000");
    }

    @Test
    void aFlowThatFollowsFromAnEstimatedCurveIsMarkedOrItsTableSaysSo() {
        Page page = Page.of(project);
        assertThat(page.section("Operating point").table("Pipes")).filteredOn(row -> row.get(0).equals("Rising main"))
                .singleElement().matches(row -> row.get(1).startsWith("≈"));
        assertThat(page.section("Summary").text())
                .contains("Every figure in this table is an estimate, except: Impeller; Speed.");
        project.getPumpTypes().get(0).setEstimated(false);
        Page makers = Page.of(project);
        assertThat(makers.section("Operating point").table("Pipes")).allMatch(row -> !row.get(1).startsWith("≈"));
        assertThat(makers.section("Summary").text()).doesNotContain("Every figure in this table");
    }

    @Test
    void aPumpWithAClosedFormStandsOnTheFirstPage() {
        // 40 − Q²/1000 = 20 + Q²/1000 at 100 m³/h and 30 m.
        PumpType type = VoluteFactory.eINSTANCE.createPumpType();
        type.setName("Parabola");
        for (int i = 0; i <= 6; i++) {
            PumpCurvePoint point = VoluteFactory.eINSTANCE.createPumpCurvePoint();
            point.setFlow(25.0 * i / 3600);
            point.setHead(40 - 0.625 * i * i);
            type.getPoints().add(point);
        }
        Assembly station = new Assembly(Projects.empty());
        station.join(station.tank("Sump", -1, 1), station.pump("P1", 0, type),
                station.apparatus("Losses", 0, 10, 100.0 / 3600), station.tank("Top", 19, 1));
        List<List<String>> pumps = Page.of(station.project()).section("Summary").table("Pumps");
        assertThat(pumps.get(1).get(pumps.get(0).indexOf("Flow [m³/h]"))).isEqualTo("100.0");
        assertThat(pumps.get(1).get(pumps.get(0).indexOf("Head [m]"))).isEqualTo("30.00");
    }

    @Test
    void eachCaseHasAColumnHoweverManyThereAre() {
        Tank well = (Tank) project.getInstallation().getEquipment().get(0);
        for (int i = 1; i <= 8; i++) {
            Case added = VoluteFactory.eINSTANCE.createCase();
            added.setName("Level " + i);
            added.getChanges().add(Cases.change(well, VolutePackage.Literals.TANK__LEVEL, 1 + 0.2 * i));
            project.getCases().add(added);
        }
        ProjectSnapshot snapshot = new ProjectSnapshot(project);
        Page cases = Page.of(project).section("Cases");
        Function<String, List<String>> line = name -> cases.table("Pumps").stream()
                .filter(row -> row.get(0).equals(name)).flatMap(row -> row.stream().skip(1)).toList();
        assertThat(line.apply("Case")).isEqualTo(snapshot.caseNames());
        assertThat(line.apply("P1: Flow [m³/h]")).extracting(cell -> cell.replace(Grid.ESTIMATE, ""))
                .isEqualTo(snapshot.caseNames().stream().map(name -> UnitSystem.METRIC.number(
                        Quantity.FLOW.of(snapshot.station(name).solve().flow("P1")))).toList());
        assertThat(cases.table("What the cases change"))
                .contains(List.of("Level 1", "Tank Wet well", "Level",
                "0.00 m (2.00 m deep)", "-0.80 m (1.20 m deep)"));
    }

    @Test
    void theScheduleListsWhatWasGivenAndEachLoss() {
        Page basis = Page.of(project).section("Pipes and fittings");
        assertThat(basis.table("Pipe data")).anySatisfy(row -> assertThat(row)
                .containsSubsequence("Rising main", "Header", "Reservoir", "650.0", "200.0"));
        assertThat(basis.table("Fittings")).anySatisfy(row -> assertThat(row).startsWith("Rising main", "Bend", "6"));
        // ζ = 1 at 50.16 l/s in 200 mm: v²/2g = 0.130 m.
        assertThat(basis.table("Fittings"))
                .contains(List.of("Rising main", "Exit into a tank", "1", "≈1.000", "≈0.13"));
    }

    @Test
    void aLongWideTableLosesNoFigureInItsAppendix() {
        Table table = Table.of("Grid", "cell", "Row", IntStream.range(0, 100).mapToObj(row -> Table.Row.of("R" + row,
                IntStream.range(0, 14).mapToObj(column -> Value.of("c" + column, "C" + column,
                        Quantity.COUNT.of(14 * row + column))).toList())).toList());
        Page page = Page.of(project, Plugged.routine("Wide", job -> Result.builder("Wide").add(table).build()));
        Page appendix = page.section("Wide");
        List<List<String>> lines = Stream.of("Grid", "Grid, continued")
                .flatMap(caption -> appendix.table(caption).stream().skip(1)).toList();
        assertThat(lines).allSatisfy(line -> assertThat(line).hasSize(8));
        assertThat(lines.stream().flatMap(line -> line.stream().skip(1)).map(Integer::valueOf).sorted())
                .containsExactlyElementsOf(IntStream.range(0, 1400).boxed().toList());
    }
}
