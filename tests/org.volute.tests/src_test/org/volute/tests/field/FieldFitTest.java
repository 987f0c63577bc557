package org.volute.tests.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.tests.Product;
import org.volute.tests.Run;

/**
 * Known wear and pipework come back from noisy logs. A pump's 250 readings with 1 % of drifting noise count as about 30
 * independent ones, so a ratio scatters by 0.25 %, and 1 % is four times that.
 */
class FieldFitTest {

    private static final String EXACT = " --flow-accuracy 0% --head-accuracy 0% --power-accuracy 0% "
            + "--speed-accuracy 0%";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void gaugesGiveWearStaticHeadAndResistance(long seed) throws IOException {
        MadeUpStation station = new MadeUpStation(folder, seed);
        station.staticHead = 23.5;
        station.resistance = 1200;
        station.level = row -> 0.5 + 0.5 * Math.sin(row / 5.0);
        Run run = station.field(MadeUpStation.DRAWN);
        assertWear(run, 0.01);
        assertThat(run.number("system", "fitted", "static_head_m")).isCloseTo(23, within(0.4));
        assertThat(run.number("system", "fitted", "resistance_s2_m5")).isCloseTo(1200, withinPercentage(6));
        assertThat(run.findings()).contains("warning.worn", "warning.more-pipe-loss")
                .doesNotContain("warning.wear-or-pipe-loss", "warning.case-misses-fit", "warning.weak-at-low-level");
        assertThat(run.number("field", "P2", "rank")).isEqualTo(1);
    }

    @Test
    void withoutGaugesTheSecondPumpAndTheSpeedTellWearFromPipeLoss() throws IOException {
        MadeUpStation station = new MadeUpStation(folder, 4);
        station.gauged = false;
        station.resistance = 1200;
        Run run = station.field(MadeUpStation.DRAWN);
        assertWear(run, 0.015);
        assertThat(run.number("system", "fitted", "resistance_s2_m5")).isCloseTo(1200, withinPercentage(10));
        assertThat(run.findings()).contains("info.wear-or-pipe-loss");
    }

    @Test
    void atOneDutyWithoutGaugesItSaysThatPipeLossWouldLookTheSame() throws IOException {
        MadeUpStation station = new MadeUpStation(folder, 5);
        station.gauged = false;
        station.speed = row -> 1;
        station.running = row -> 2;
        station.resistance = 1000;
        Run run = station.field(MadeUpStation.DRAWN);
        // Q² = 25/5000, so the drawing needs 29 m where the pump, which is as new, gives 30 m.
        assertThat(run.number("field", "P2", "head_ratio")).isCloseTo(29.0 / 30, within(0.01));
        assertThat(run.number("field", "P2", "head_ratio_uncertainty")).isGreaterThan(1.0 / 30);
        assertThat(run.findings()).contains("warning.wear-or-pipe-loss", "info.no-steady-reading")
                .doesNotContain("warning.worn");
        assertThat(run.find("system", "fitted", "loss_m")).isEmpty();
    }

    @Test
    void atOneDutyWithGaugesTheStaticHeadStaysAsDrawn() throws IOException {
        MadeUpStation station = new MadeUpStation(folder, 6);
        station.speed = row -> 1;
        station.running = row -> 2;
        station.resistance = 1400;
        Run run = station.field(MadeUpStation.DRAWN);
        assertThat(run.number("system", "fitted", "static_head_m")).isCloseTo(25, within(1e-6));
        assertThat(run.number("system", "fitted", "resistance_s2_m5")).isCloseTo(1400, withinPercentage(5));
        assertThat(run.findings()).contains("info.static-head-or-loss");
    }

    @Test
    void lessLossThanDrawnIsDoubted() throws IOException {
        MadeUpStation station = new MadeUpStation(folder, 13);
        station.resistance = 400;
        assertThat(station.field(MadeUpStation.DRAWN).findings()).contains("warning.less-pipe-loss")
                .doesNotContain("warning.more-pipe-loss");
    }

    @Test
    void aPumpThatFailsAtLowLevelsIsNamed() throws IOException {
        MadeUpStation station = new MadeUpStation(folder, 14);
        station.level = row -> row % 7 < 2 ? -1 : 1;
        station.starved = 0.06;
        assertThat(station.field(MadeUpStation.DRAWN).findings()).contains("warning.weak-at-low-level");
    }

    @Test
    void aMeterThatReadsLowIsNamedAsAnotherExplanation() throws IOException {
        MadeUpStation station = new MadeUpStation(folder, 7);
        station.meterGain = 0.92;
        station.head = new double[] {1, 1};
        station.power = new double[] {1, 1};
        Run run = station.field("");
        assertThat(run.findings()).contains("warning.worn", "info.wear-or-meter");
        assertThat(station.field("--flow-accuracy 10%").findings()).doesNotContain("warning.worn");
    }

    @Test
    void aMetersErrorDoesNotShrinkWithTheLengthOfTheLog() throws IOException {
        MadeUpStation station = new MadeUpStation(folder, 8);
        station.noise = 0;
        station.speed = row -> 1;
        station.running = row -> 2;
        Run run = station.field("--speed-accuracy 0%");
        double flow = Math.sqrt(25.0 / 4800);
        double byMeter = MadeUpStation.curveHead(flow, 1) / MadeUpStation.curveHead(1.02 * flow, 1) - 1;
        assertThat(run.number("field", "P2", "head_ratio_uncertainty")).isCloseTo(Math.hypot(byMeter, 0.01),
                within(0.001));
    }

    /** Of 40 intervals at 95 %, more than 6 miss once in 300 trials. Taken as independent readings, half would. */
    @Test
    void theScatterCoversTheTruthAlthoughReadingsAreNotIndependent() throws IOException {
        int missed = 0;
        for (int seed = 100; seed < 120; seed++) {
            MadeUpStation station = new MadeUpStation(folder, seed);
            station.running = row -> 3;
            Run run = station.field(EXACT);
            for (int pump = 0; pump < 2; pump++) {
                double reach = run.number("field", "P" + (pump + 1), "power_ratio_uncertainty");
                assertThat(reach).isLessThan(0.007);
                missed += Math.abs(run.number("field", "P" + (pump + 1), "power_ratio") - station.power[pump]) > reach
                        ? 1 : 0;
            }
        }
        assertThat(missed).isLessThanOrEqualTo(6);
    }

    @Test
    void aPumpThatGetsWorseHasATrendAndDaysCanBeChosen() throws IOException {
        MadeUpStation station = new MadeUpStation(folder, 9);
        station.head = new double[] {1, 1};
        station.decline = 0.12;
        Run run = station.field("");
        assertThat(run.number("field", "P1", "head_trend")).isCloseTo(-0.12 * 11 / 12, within(0.025));
        assertThat(run.findings()).containsOnlyOnce("warning.getting-worse");
        Run late = station.field("--from 2025-03-11");
        assertThat(late.number("field", "P1", "head_ratio")).isCloseTo(0.91, within(0.012));
        Run early = station.field("--until 2025-03-10");
        assertThat(early.number("log_rows", "P1", "used") + late.number("log_rows", "P1", "used"))
                .isEqualTo(run.number("log_rows", "P1", "used"));
        station.field("--until 2025-02-01").isRefused(2, "2025-03-01", "2025-03-20");
        station.field("--from March").isRefused(2, "First day", "March");
    }

    @Test
    void gaugeReadingsAgainstAValveGiveThePumpButNotThePipework() throws IOException {
        StringBuilder table = new StringBuilder(
                "Flow [l/s],Speed [rpm],Suction pressure [bar],Delivery pressure [bar]\n");
        for (int flow = 0; flow <= 60; flow += 15) {
            table.append(flow + ",1500,-0.2," + (0.93 * MadeUpStation.curveHead(flow / 1e3, 1) - 0.5)
                    * MadeUpStation.WEIGHT / 1e5 + "\n");
        }
        Run run = Product.volute("field --pump {} --log {} --static-head 25m --loss 8m@100l/s --format csv "
                + "--delivery-gauge-height {}", new MadeUpStation(folder, 0).curves(),
                Files.writeString(folder.resolve("gauges.csv"), table), 0.5 - 2e4 / MadeUpStation.WEIGHT + "m");
        assertThat(run.number("field", "P1", "head_ratio")).isCloseTo(0.93, within(1e-4));
        assertThat(run.number("field", "P1", "readings")).isEqualTo(5);
        assertThat(run.find("field", "P1", "power_ratio")).isEmpty();
        assertThat(run.find("system", "fitted", "loss_m")).isEmpty();
    }

    @Test
    void aPumpThatRanOnceIsLessCertainAndIsNotRecommended() throws IOException {
        MadeUpStation station = new MadeUpStation(folder, 12);
        station.running = row -> row > 5 && row < 12 ? 2 : 1;
        Run run = station.field(MadeUpStation.DRAWN + EXACT);
        assertThat(run.number("field", "P2", "power_ratio_uncertainty"))
                .isCloseTo(Math.sqrt(12) * run.number("field", "P1", "power_ratio_uncertainty"), withinPercentage(10));
        assertThat(run.findings()).contains("info.seldom-run");
        assertThat(run.find("field", "P2", "rank")).isEmpty();
    }

    @Test
    void likePumpsThatNeverRunAloneShareTheStationsMeters() throws IOException {
        StringBuilder table = new StringBuilder("P1 speed [rpm],P2 speed [rpm],Total flow [l/s],Head [m]\n");
        for (int flow = 80; flow <= 120; flow += 20) {
            table.append("1500,1500," + flow + "," + 0.92 * MadeUpStation.curveHead(flow / 2e3, 1) + "\n");
        }
        Run run = Product.volute("field --pump {} --log {} --format csv", new MadeUpStation(folder, 0).curves(),
                Files.writeString(folder.resolve("station.csv"), table));
        assertThat(run.number("field", "P1", "head_ratio")).isCloseTo(0.92, within(1e-4));
        assertThat(run.number("field", "P2", "head_ratio")).isCloseTo(0.92, within(1e-4));
    }

    @Test
    void aFrequencyGivesTheSpeed() throws IOException {
        Path curves = new MadeUpStation(folder, 0).curves();
        Path log = Files.writeString(folder.resolve("drive.csv"), "Frequency [Hz],Flow [l/s],Head [m]\n45,40,"
                + 0.9 * MadeUpStation.curveHead(0.04, 0.9) + "\n");
        Run run = Product.volute("field --pump {} --log {} --format csv", curves, log);
        assertThat(run.number("field", "P1", "head_ratio")).isCloseTo(0.9, within(1e-4));
        assertThat(run.findings()).contains("warning.scatter-unknown");
        assertThat(Product.volute("field --pump {} --log {} --rated-frequency 45Hz --format csv", curves, log)
                .number("field", "P1", "head_ratio")).isCloseTo(0.9 * 34.1 / 43.6, within(1e-4));
    }

    @Test
    void aSpikeIsLeftOutAndCounted() throws IOException {
        MadeUpStation station = new MadeUpStation(folder, 10);
        List<String> lines = new ArrayList<>(Files.readAllLines(station.log()));
        String[] cells = lines.get(5).split(",");
        cells[5] = "55";
        lines.set(5, String.join(",", cells));
        Run run = Product.volute("field --pump {} --log {} --format csv", station.curves(),
                Files.write(folder.resolve("spike.csv"), lines));
        assertThat(run.number("field", "P1", "outliers")).isEqualTo(1);
        assertThat(run.number("field", "P2", "outliers")).isZero();
    }

    @Test
    void readingsThatNoPumpCouldGiveAreAnErrorAndNoCase() throws IOException {
        MadeUpStation station = new MadeUpStation(folder, 11);
        station.power = new double[] {0.5, 1};
        Run run = station.field(MadeUpStation.DRAWN);
        assertThat(run.findings()).contains("error.log-implausible");
        assertThat(run.find("case", "P1", "head_ratio")).isEmpty();
        assertThat(run.find("field", "P2", "wear_cost")).isEmpty();
    }

    @Test
    void aLogWithNothingToCompareIsRefused() throws IOException {
        Path curves = new MadeUpStation(folder, 0).curves();
        Path log = folder.resolve("few.csv");
        Product.volute("field --pump {} --log {}", curves, Files.writeString(log, "Flow [l/s]\n50\n55\n"))
                .isRefused(2, "neither a head nor a power");
        Product.volute("field --pump {} --log {}", curves, Files.writeString(log, "Head [m]\n30\n35\n"))
                .isRefused(2, "no flow");
        Product.volute("field --pump {} --log {}", curves, Files.writeString(log, "Flow [m3/s],Head [m]\n50,30\n"))
                .isRefused(2, "beyond the end", "units");
    }

    private static void assertWear(Run run, double tolerance) {
        assertThat(run.number("field", "P1", "head_ratio")).isCloseTo(0.9, within(tolerance));
        assertThat(run.number("field", "P2", "head_ratio")).isCloseTo(1, within(tolerance));
        assertThat(run.number("field", "P1", "power_ratio")).isCloseTo(1.06, within(0.01));
        assertThat(run.number("field", "P2", "power_ratio")).isCloseTo(1, within(0.01));
    }
}
