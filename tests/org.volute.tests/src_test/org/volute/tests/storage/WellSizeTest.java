package org.volute.tests.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.volute.tests.Product.volute;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.engine.Inputs;
import org.volute.engine.inputs.StoredInputs;
import org.volute.engine.result.Verdict;
import org.volute.engine.tank.DrawnWell;
import org.volute.engine.tank.WellBrief;
import org.volute.engine.tank.WellInputs;
import org.volute.engine.tank.WellReview;
import org.volute.engine.tank.WellSizing;
import org.volute.model.AcceptanceGrade;
import org.volute.model.Alternation;
import org.volute.model.Pump;
import org.volute.model.Tank;
import org.volute.tests.Run;

/**
 * The diameter and floor of a wet well, its checks and its intake. A pump of 50 l/s with a bell for 1.7 m/s needs a
 * depth of 0.834 m at g = 10 m/s², and 7.5 m³ for six starts an hour.
 */
class WellSizeTest {

    private static final Offset<Double> ROUNDING = within(1e-6);

    private final Rig rig;
    private final Tank well;
    private final List<Pump> pumps;

    WellSizeTest(@TempDir Path folder) {
        rig = new Rig(folder);
        well = rig.well(1, 0.025);
        pumps = rig.emptying(well, 2);
        pumps.forEach(pump -> pump.setAllowedStarts(6.0));
    }

    /** 7.5 m³ within 1.5 m need 2.52 m; below an invert at 2 m, 3.07 m; two pumps of 1.2 m need 3.67 m. */
    @ParameterizedTest
    @CsvSource({"'', 2.7, 2.15", "--inlet-invert 2m, 3.6, 1.58", "--pump-width 1.2m, 4.0, 1.44",
        "--well-sizes feet, 3.048, 1.87", "--greatest-drawdown 3m, 1.8, 3.79"})
    void theLeastStandardDiameterThatServesIsChosen(String options, double diameter, double start) {
        Run run = rig.run("wet-well", "--choose-diameter", options.contains("width") ? "" : "--pump-width 0.4m",
                options);

        assertThat(run.number("size", "well", "diameter_m")).isCloseTo(diameter, ROUNDING);
        assertThat(run.number("stage", "1", "stop_level_m")).isCloseTo(0.84, ROUNDING);
        assertThat(run.number("stage", "1", "start_level_m")).isCloseTo(start, ROUNDING);
    }

    @Test
    void theFloorIsLaidSoThatTheAlarmStaysBelowTheInlet() {
        Run run = rig.run("wet-well", "--choose-diameter --choose-floor --inlet-invert 5.02m");

        assertThat(run.number("size", "well", "floor_elevation_m")).isCloseTo(2.7, ROUNDING);
        assertThat(run.number("stage", "1", "stop_elevation_m")).isCloseTo(3.54, ROUNDING);
        assertThat(run.number("well", "well", "alarm_elevation_m")).isCloseTo(5.0, ROUNDING);
    }

    @Test
    void whatCannotBeMetOrIsAskedTwiceIsSaid() {
        assertThat(rig.run("wet-well", "--choose-diameter --inlet-invert 1m").findings())
                .contains("warning.alarm-above-inlet");
        assertThat(rig.run("wet-well", "--well-diameter 1m").findings()).contains("warning.no-room-for-pumps");
        rig.run("wet-well", "--choose-floor").isRefused(2, "inlet invert");
        rig.run("wet-well", "--choose-diameter --well-diameter 2m").isRefused(2, "diameter");
    }

    @Test
    void theSizedWellPassesItsChecksAndItsRun() {
        rig.project.setSewage(Rig.MODEL.createSewageStation());
        rig.project.getSewage().setInletInvert(-1.0);

        WellSizing.of(rig.project, WellBrief.of(rig.project).choosingDiameter().choosingFloor()).applyTo(rig.project);

        assertThat(well.getElevation()).isEqualTo(-3.3);
        assertThat(well.getDiameter()).isEqualTo(2.7);
        assertThat(List.of(well.getLowestLevel(), well.getLevel(), well.getHighestLevel()))
                .containsExactly(0.69, 2.15, 2.3);
        assertThat(pumps).extracting(Pump::getElevation).containsOnly(-3.3);
        assertThat(review().starts().level()).isEqualTo(Verdict.Level.MET);
        assertThat(review().submergence().level()).isEqualTo(Verdict.Level.MET);
        assertThat(rig.simulate(2 * Rig.HOUR).number("pump", "P1", "shortest_cycle_s"))
                .isCloseTo(2 * 4 * Math.PI * 1.35 * 1.35 * 1.31 / Rig.FLOW, within(0.01));
    }

    @Test
    void anInvertThatIsTriedGoesToTheStationAndTheTankHoldsItsLevels() {
        rig.project.setSewage(Rig.MODEL.createSewageStation());
        well.setHighestLevel(1.0);
        StoredInputs.write(rig.project, new WellInputs(), Inputs.NONE.with(WellInputs.INVERT, 3.0));

        WellSizing.of(rig.project, WellBrief.of(rig.project)).applyTo(rig.project);

        assertThat(rig.project.getSewage().getInletInvert()).isEqualTo(3.0);
        assertThat(rig.project.getEngineSettings()).isEmpty();
        assertThat(well.getHighestLevel()).isCloseTo(0.834 + 0.75 + 0.15, within(0.002));
    }

    private WellReview review() {
        return WellReview.of(rig.project, "Well");
    }

    /** In 10 m², a band of 0.75 m gives 6 starts an hour, one of 0.5 m gives 9 and one of 0.3 m gives 15. */
    @ParameterizedTest
    @CsvSource({"0.84, 0.75, met, met", "0.82, 0.5, marginal, marginal", "0.84, 0.3, met, failed"})
    void submergenceAndStartsAreInTheListOfChecks(double stop, double band, String submergence, String starts) {
        rig.control(well, stop + band, stop);
        pumps.get(0).setRunning(true);

        Run run = rig.run("check");

        assertThat(run.text("check", "submergence", "level")).isEqualTo(submergence);
        assertThat(run.text("check", "starts-an-hour", "level")).isEqualTo(starts);
    }

    /** Against a fixed head, a curve whose flows are 9 % higher gives 9 % more. */
    @Test
    void theWellHoldsForTheStrongestPumpThatMayBeDelivered(@TempDir Path folder) {
        Rig free = new Rig(folder);
        free.pump("P1", free.well(1, 0.025), free.assembly.tank("Outfall", 10, 1));
        free.project.getDuty().setSmallPumpTolerances(false);
        double quoted = new DrawnWell(free.project, Optional.empty()).flow(1, 1);

        free.project.getDuty().setAcceptanceGrade(AcceptanceGrade.GRADE_3B);
        free.project.getDuty().setFlowAbove(0.09);
        free.project.getDuty().setHeadAbove(0.0);

        assertThat(new DrawnWell(free.project, Optional.empty()).flow(1, 1)).isCloseTo(1.09 * quoted, within(1e-4));
    }

    /** With a common stop, the 5 m³ below the first start fill with no pump running, and 1 m³ more with one. */
    @Test
    void aCommonStopShortensTheCycleOfTheSecondPump() {
        rig.control(well, 1.5, 1, 1.6, 1).setAlternation(Alternation.NONE);
        pumps.forEach(pump -> pump.setAllowedStarts(20.0));
        double shortest = IntStream.range(501, 1000).mapToDouble(i -> i / 1e4)
                .map(inflow -> 5 / inflow + 1 / (inflow - 0.05) + 6 / (0.1 - inflow)).min().orElseThrow();

        assertThat(20 - review().starts().margin()).isCloseTo(Rig.HOUR / shortest, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.2737, 1.038, 0.927, 1.064, 0.547, 0.205, 1.368, 0.172",
        "0.5, 0.6120, 0.694, 1.589, 1.895, 1.224, 0.459, 3.060, 0.216"})
    void theIntakeIsThatOfTheWorkedExample(double flow, double bell, double froude, double submergence, double depth,
            double width, double back, double length, double velocity) {
        Run run = volute("calc intake --format csv --pump-flow " + flow + "m3/s");

        assertThat(new double[] {run.number("bell", "bell", "diameter_m"), run.number("bell", "bell", "froude"),
            run.number("bell", "bell", "submergence_m"), run.number("bay", "bay", "least_depth_m"),
            run.number("bay", "bay", "width_m"), run.number("bay", "bay", "back_wall_m"),
            run.number("bay", "bay", "length_m"), run.number("bay", "bay", "velocity_m_s")}).containsExactly(
                    new double[] {bell, froude, submergence, depth, width, back, length, velocity}, within(0.0005));
        assertThat(run.findings()).isEmpty();
    }

    @Test
    void anIntakeOutsideItsRulesIsFound() {
        assertThat(volute("calc intake --format csv --pump-flow 3m3/s --bell-diameter 1m --inlet-height 0.2m")
                .findings()).contains("warning.bell-velocity", "warning.bell-clearance", "warning.model-test");
    }
}
