package org.volute.tests.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.volute.tests.control.ParabolicPump.DROOPING;
import static org.volute.tests.control.ParabolicPump.STEADY;
import static org.volute.tests.control.ParabolicPump.WEIGHT;
import static org.volute.tests.control.ParabolicPump.npsh;
import static org.volute.tests.control.ParabolicPump.power;
import static org.volute.tests.control.Rig.assertClose;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.Study;
import org.volute.engine.result.Chart;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.Apparatus;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.Tank;
import org.volute.model.TankSurface;
import org.volute.model.meta.Cases;
import org.volute.tests.Product;
import org.volute.tests.Run;

class OperatingPointTest {

    private static final double AIR_ABOVE_VAPOUR = (101_325 - Rig.VAPOUR_PRESSURE) / WEIGHT;

    @TempDir
    private Path folder;
    private final Rig rig = new Rig();

    @Test
    void thePumpRunsWhereItsCurveMeetsTheSystems() {
        Run run = Rig.lifting(STEADY, 1, 20, 4000).run(folder, "solve", "--strict");
        assertThat(run.status()).isZero();
        assertClose(run.number("pump", "P1", "flow_m3s"), 0.05);
        assertClose(run.number("pump", "P1", "head_m"), 30);
        assertClose(run.number("pump", "P1", "shaft_power_w"), power(0.05));
        assertClose(run.number("pump", "P1", "efficiency"), WEIGHT * 0.05 * 30 / power(0.05));
        assertClose(run.number("link", "P1", "flow_m3s"), 0.05);
        assertClose(run.number("node", "Header", "head_m"), 30);
        assertThat(run.findings()).isEmpty();
    }

    @Test
    void equalPumpsInParallelShareTheFlow() {
        Run run = Rig.lifting(STEADY, 3, 20, 4000).run(folder, "solve", "");
        List.of("P1", "P2", "P3").forEach(pump -> assertClose(run.number("pump", pump, "flow_m3s"),
                STEADY.flowAgainst(20, 9 * 4000)));
    }

    @ParameterizedTest
    @CsvSource({"-4, ''", "3, ''", "5.8, warning.npsh-margin", "7, error.cavitation"})
    void liftTakesFromTheNpshAndFloodingAddsToIt(double lift, String finding) {
        rig.join(rig.tank("Sump", -lift), rig.loss("Suction", 400), rig.pump("P1", STEADY), rig.loss("Main", 3600),
                rig.tank("Top", 20 - lift));
        Run run = rig.run(folder, "solve", "--strict");
        assertClose(run.number("pump", "P1", "npsh_available_m"), AIR_ABOVE_VAPOUR - lift - 1);
        assertClose(run.number("pump", "P1", "npsh_required_m"), npsh(0.05));
        assertClose(run.number("pump", "P1", "max_suction_lift_m"), AIR_ABOVE_VAPOUR - 1 - npsh(0.05));
        assertClose(run.number("pump", "P1", "max_suction_lift_with_margin_m"), AIR_ABOVE_VAPOUR - 1.6 - npsh(0.05));
        assertThat(String.join("", run.findings())).isEqualTo(finding);
        assertThat(run.status()).isEqualTo(finding.startsWith("error") ? 1 : 0);
    }

    @Test
    void aBoilingTankGivesOnlyItsHeight() {
        Tank condenser = rig.tank("Condenser", 5);
        condenser.setSurface(TankSurface.BOILING);
        rig.join(condenser, rig.loss("Suction", 400), rig.pump("P1", STEADY), rig.loss("Main", 3600),
                rig.tank("Top", 25 - AIR_ABOVE_VAPOUR));
        Run run = rig.run(folder, "solve", "");
        assertClose(run.number("pump", "P1", "npsh_available_m"), 4);
        assertClose(run.number("pump", "P1", "max_suction_lift_m"), -1 - npsh(0.05));
    }

    @Test
    void withoutACurveTheNpshRequiredIsMarkedAsAnEstimate() {
        Rig plain = Rig.lifting(STEADY, 1, 20, 4000);
        plain.project().getPumpTypes().get(0).getPoints().forEach(point -> point.setNpshRequired(null));
        Run run = plain.run(folder, "solve", "");
        assertThat(run.text("pump", "P1", "npsh_required_estimated")).isEqualTo("true");
        assertThat(run.findings()).containsExactly("info.npsh-estimated");
    }

    @Test
    void pressureBelowVapourPressureIsNoGoodSolution() {
        rig.join(rig.tank("Sump", -11), rig.pump("P1", STEADY), rig.loss("Main", 4000), rig.tank("Top", 9));
        assertThat(rig.run(folder, "solve", "").findings()).contains("error.vapour-pressure", "error.cavitation");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStaticHeadAboveTheCurveHasNoOperatingPoint(boolean checkValve) {
        rig.join(rig.tank("Sump", 0), rig.pump("P1", STEADY), checkValve ? rig.checkValve("CV") : rig.loss("V", 1),
                rig.loss("Main", 4000), rig.tank("Top", 45));
        rig.run(folder, "solve", "").isRefused(3, "no operating point", "P1", "45.00 m", "40.00 m");
    }

    @Test
    void aPumpAgainstAShutValveHoldsItsShutOffHead() {
        Apparatus valve = rig.loss("Valve", 4000);
        valve.setOpen(false);
        rig.join(rig.tank("Sump", 0), rig.pump("P1", STEADY), valve, rig.tank("Top", 20));
        Run run = rig.run(folder, "solve", "");
        assertClose(run.number("node", "P1.outlet", "head_m"), 40);
        assertThat(run.findings()).containsExactly("error.shut-valve");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDroopingCurveAboveItsShutOffHeadHasTwoPointsAndCannotStart(boolean checkValve) {
        rig.join(rig.tank("Sump", 0), rig.pump("P1", DROOPING), checkValve ? rig.checkValve("CV") : rig.loss("V", 0),
                rig.loss("Main", 2000), rig.tank("Top", 32.5));
        Run run = rig.run(folder, "solve", "");
        // 12000·Q² − 400·Q + 2.5 = 0 at 25 l/s and 8.33 l/s.
        assertClose(run.number("pump", "P1", "flow_m3s"), 0.025);
        assertThat(run.findings()).containsExactly("error.cannot-start", "warning.unstable",
                "warning.outside-preferred-region");
        assertThat(run.text("finding", "P1", "warning.unstable")).contains("90.00 m³/h", "30.00 m³/h");
    }

    @Test
    void aDroopingCurveWellBelowItsShutOffHeadIsNoConcern() {
        assertThat(Rig.lifting(DROOPING, 1, 22, 4000).run(folder, "solve", "").findings()).isEmpty();
    }

    @Test
    void runningBeyondTheCurveIsAFindingAndMarksTheFigures() {
        Run run = Rig.lifting(STEADY, 1, 5, 800).run(folder, "solve", "");
        assertThat(run.findings()).contains("warning.beyond-curve");
        assertThat(run.text("pump", "P1", "shaft_power_estimated")).isEqualTo("true");
    }

    @Test
    void theChartsOperatingPointIsTheSolvedOneAndLiesOnBothCurves() {
        Project project = Rig.lifting(STEADY, 2, 20, 1000).project();
        Study sheet = Product.ENGINES.find(Study.class, "data-sheet").orElseThrow();
        List<Chart.Plot> plots = new Job(new ProjectSnapshot(project), Cases.BASE, Inputs.NONE, Product.ENGINES,
                Progress.UNWATCHED).run(sheet).charts().get(0).panels().get(0).plots();
        Map<String, Chart.Plot> byLabel = plots.stream().filter(plot -> !plot.label().isEmpty())
                .collect(Collectors.toMap(Chart.Plot::label, plot -> plot));
        Chart.Point point = ((Chart.Marker) byLabel.get("Operating point")).point();
        assertClose(point.x(), 0.1);
        assertClose(point.y(), 30);
        assertThat(((Chart.Series) byLabel.get("P1 + P2")).points()).isNotEmpty()
                .allSatisfy(on -> assertClose(on.y(), STEADY.head(on.x() / 2)));
        assertThat(((Chart.Series) byLabel.get("System")).points()).isNotEmpty()
                .allSatisfy(on -> assertClose(on.y(), 20 + 1000 * on.x() * on.x()));
    }

    @Test
    void theChartHasACurveAndAPointForEachNumberOfPumps() {
        Project project = Rig.lifting(STEADY, 4, 20, 1000).project();
        project.getInstallation().getEquipment().stream().filter(each -> List.of("P3", "P4").contains(each.getName()))
                .forEach(standby -> ((Pump) standby).setRunning(false));
        Study sheet = Product.ENGINES.find(Study.class, "data-sheet").orElseThrow();
        Map<String, Chart.Plot> byLabel = new Job(new ProjectSnapshot(project), Cases.BASE, Inputs.NONE,
                Product.ENGINES, Progress.UNWATCHED).run(sheet).charts().get(0).panels().get(0).plots().stream()
                .filter(plot -> !plot.label().isEmpty()).collect(Collectors.toMap(Chart.Plot::label, plot -> plot));
        Map.of(1, "P1 alone", 2, "Operating point", 3, "3 pumps", 4, "4 pumps").forEach((count, label) -> {
            Chart.Point point = ((Chart.Marker) byLabel.get(label)).point();
            assertClose(point.y(), STEADY.head(point.x() / count));
            assertClose(point.y(), 20 + 1000 * point.x() * point.x());
        });
        Map.of(1, "One of P1, P2", 2, "P1 + P2", 3, "P1 + P2 + P3", 4, "P1 + P2 + P3 + P4").forEach((count, label) ->
                assertThat(((Chart.Series) byLabel.get(label)).points()).isNotEmpty()
                        .allSatisfy(on -> assertClose(on.y(), STEADY.head(on.x() / count))));
    }
}
