package org.volute.tests.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.volute.engine.Progress;
import org.volute.engine.files.ReportFormat;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.DutyPoint;
import org.volute.model.ProfileKind;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.VoluteFactory;
import org.volute.model.meta.Cases;
import org.volute.report.content.Report;
import org.volute.report.pages.Mark;
import org.volute.report.pages.Pages;
import org.volute.tests.Product;
import org.volute.units.UnitSystem;

/** The report as it is written unless more is asked for. */
class BriefReportTest {

    private static Report brief(String example) {
        return brief(Examples.project(example));
    }

    private static Report brief(Project project) {
        return Report.of(new ReportFormat.Request(new ProjectSnapshot(project), Cases.BASE,
                UnitSystem.METRIC, List.of(), Product.ENGINES, Progress.UNWATCHED), LocalDate.EPOCH);
    }

    @ParameterizedTest
    @MethodSource(Examples.ALL)
    void itHasAtMostTenPagesAndAChartOnTheFirst(String example) {
        Pages pages = new Pages(brief(example));
        assertThat(pages.count()).isLessThanOrEqualTo(10);
        assertThat(pages.marks(0)).anyMatch(Mark.Picture.class::isInstance);
    }

    @Test
    void itTellsTheDesignInOrderAndLeavesOutWhatNobodyAskedFor() {
        Report report = brief("heating-circuit.volute");
        assertThat(report.sections()).extracting(Report.Section::title).containsSubsequence("What is wanted",
                "What is proposed", "Pump and system curves", "Control comparison", "What was assumed")
                .doesNotContain("Pump selection", "Impeller trim", "Control range", "Design basis");
        assertThat(report.omissions()).isEmpty();
    }

    @Test
    void itStatesTheHoursAndPricesOnWhichASavingRests() {
        Project project = Examples.project("oversized-pump.volute");
        project.getDuty().setProfile(ProfileKind.TABLE);
        DutyPoint point = VoluteFactory.eINSTANCE.createDutyPoint();
        point.setFlow(project.getDuty().getFlow());
        point.setDuration(4321 * 3600.0);
        project.getDuty().getPoints().add(point);
        List<Report.Section> sections = brief(project).sections();
        assertThat(sections.get(0)).asString().contains("What is wanted", "4321");
        assertThat(sections).filteredOn(each -> each.title().equals("Control comparison")).singleElement().asString()
                .contains("Price per kWh", "Discount rate");
    }

    @Test
    void itNamesAFlywheel() {
        Project project = Examples.project("oversized-pump.volute");
        Pump pump = (Pump) project.getInstallation().getEquipment().stream().filter(Pump.class::isInstance).findFirst()
                .orElseThrow();
        pump.setInertia(3.0);
        pump.setFlywheel(2.5);
        assertThat(brief(project).sections().get(1)).asString()
                .contains("P1: a flywheel of 2.50 kg·m², which brings the set to 3.00 kg·m².");
    }

    @Test
    void itListsWhatStandsAlongAMain() {
        assertThat(brief("rising-main.volute").sections()).filteredOn(each -> each.title().equals("What is proposed"))
                .singleElement().asString().contains("Air vessel AV1", "Air valve AIR2: 50", "Washout WO1");
    }

    @Test
    void theFullReportAddsAppendicesToTheSameChapters() {
        List<Report.Section> chapters = brief("heating-circuit.volute").sections();
        List<Report.Section> full = Examples.report("heating-circuit.volute").sections();
        assertThat(full.subList(0, chapters.size())).extracting(Report.Section::title)
                .isEqualTo(chapters.stream().map(Report.Section::title).toList());
        assertThat(full.get(chapters.size()).reference()).isEqualTo("Appendix A");
    }
}
