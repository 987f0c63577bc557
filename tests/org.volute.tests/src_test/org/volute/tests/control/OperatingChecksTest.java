package org.volute.tests.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.volute.tests.control.ParabolicPump.DROOPING;
import static org.volute.tests.control.ParabolicPump.STEADY;
import static org.volute.tests.control.ParabolicPump.WEIGHT;
import static org.volute.tests.control.ParabolicPump.power;
import static org.volute.tests.control.Rig.assertClose;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.Study;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.Apparatus;
import org.volute.model.CurveShape;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.model.meta.Assembly;
import org.volute.model.meta.Cases;
import org.volute.presentation.KeyParts;
import org.volute.tests.Product;
import org.volute.tests.Run;

class OperatingChecksTest {

    @TempDir
    private Path folder;

    /** The steady pump at this flow; its best efficiency is at 45.5 l/s and its curve ends at 80 l/s. */
    private static Rig at(double flow) {
        return Rig.lifting(STEADY, 1, 10, (STEADY.head(flow) - 10) / (flow * flow));
    }

    private static Pump firstPump(Rig rig) {
        return rig.project().getInstallation().getEquipment().stream().filter(Pump.class::isInstance)
                .map(Pump.class::cast).findFirst().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"0.012, warning.minimum-flow", "0.031, warning.outside-preferred-region", "0.033, ''", "0.054, ''",
        "0.056, warning.outside-preferred-region", "0.078, warning.outside-preferred-region warning.run-out"})
    void theFlowIsSetAgainstThePreferredRegion(double flow, String findings) {
        assertThat(String.join(" ", at(flow).run(folder, "solve", "").findings())).isEqualTo(findings);
    }

    @Test
    void aMakersMinimumFlowIsAnError() {
        Rig rig = at(0.035);
        rig.project().getPumpTypes().get(0).setMinimumFlow(0.036);
        assertThat(rig.run(folder, "solve", "").findings()).containsExactly("error.minimum-flow");
    }

    @Test
    void bothPointsOfADroopingCurveAreListedWithTheirStability() {
        Run run = Rig.lifting(DROOPING, 1, 32.5, 2000).run(folder, "solve", "");
        assertThat(run.number("operating-point", "P1#1", "flow_m3s")).isCloseTo(0.025 / 3, within(1e-6));
        assertThat(run.text("operating-point", "P1#1", "stable")).isEqualTo("false");
        assertClose(run.number("operating-point", "P1#2", "flow_m3s"), 0.025);
        assertThat(run.text("operating-point", "P1#2", "stable")).isEqualTo("true");
        // The starting line passes 72 m³/h at 34 m, which is 3.334 bar.
        assertThat(run.text("finding", "P1", "error.cannot-start")).contains("starting line", "72.00 m³/h", "39.43 Kv");
    }

    @Test
    void aSaddleHasThreeOperatingPoints() {
        Rig rig = Rig.lifting(STEADY, 1, 24.5, 0);
        PumpType type = rig.project().getPumpTypes().get(0);
        type.setShape(CurveShape.LINEAR);
        double[] heads = {30, 27, 24, 25, 26, 24, 20, 15, 10};
        IntStream.range(0, heads.length).forEach(i -> type.getPoints().get(i).setHead(heads[i]));
        Run run = rig.run(folder, "solve", "");
        double[] flows = {0.01 + 0.025 / 3, 0.025, 0.0475};
        for (int i = 0; i < flows.length; i++) {
            assertClose(run.number("operating-point", "P1#" + (i + 1), "flow_m3s"), flows[i]);
            assertThat(run.text("operating-point", "P1#" + (i + 1), "stable")).isEqualTo(String.valueOf(i != 1));
        }
        assertThat(run.findings()).contains("warning.unstable").doesNotContain("error.cannot-start");
    }

    @Test
    void aSecondDroopingPumpCannotStartAgainstTheFirst() {
        // Alone, one pump holds the header at 30.9 m, above the other's shut-off head of 30 m.
        assertThat(Rig.lifting(DROOPING, 2, 29.5, 1000).run(folder, "solve", "").findings())
                .contains("error.cannot-start", "warning.unstable-parallel");
    }

    @Test
    void eachFurtherPumpAddsLess() {
        Rig rig = Rig.lifting(STEADY, 3, 20, 4000);
        rig.project().getInstallation().getEquipment().stream().filter(each -> each.getName().matches("P[23]"))
                .forEach(pump -> ((Pump) pump).setRunning(false));
        Run run = rig.run(folder, "motors", "");
        double two = 2 * STEADY.flowAgainst(20, 4 * 4000);
        assertClose(run.number("parallel", "P1 + P2", "added_flow_m3s"), two - 0.05);
        assertClose(run.number("parallel", "P1 + P2 + P3", "gain"), 3 * STEADY.flowAgainst(20, 9 * 4000) / two - 1);
        assertClose(run.number("motor", "P3", "max_shaft_power_w"), power(0.05));
    }

    @Test
    void theMotorsOfParallelPumpsBearOneRunningAlone() {
        Rig rig = Rig.lifting(STEADY, 2, 20, 4000);
        assertClose(rig.run(folder, "motors", "").number("motor", "P2", "max_shaft_power_w"), power(0.05));
        assertThat(Product.volute("motors {} --units us", folder.resolve("rig.volute")).out())
                .contains("The motor should have 22 kW for P1 and P2.");
    }

    @Test
    void theMotorsThatAreMissingOrTooSmallAreOffered() {
        Rig rig = Rig.lifting(STEADY, 3, 20, 4000);
        List<Pump> pumps = rig.project().getInstallation().getEquipment().stream().filter(Pump.class::isInstance)
                .map(Pump.class::cast).toList();
        pumps.get(1).setMotorPower(15_000.0);
        pumps.get(2).setMotorPower(30_000.0);
        Supplier<List<ProjectOffer>> offers = () -> new KeyParts(new Job(new ProjectSnapshot(rig.project()), Cases.BASE,
                Inputs.NONE, Product.ENGINES, Progress.UNWATCHED)
                .run(Product.ENGINES.find(Study.class, "motors").orElseThrow())).offers();
        offers.get().get(0).change().accept(rig.project());
        assertThat(pumps).extracting(Pump::getMotorPower).containsExactly(22_000.0, 22_000.0, 30_000.0);
        assertThat(offers.get()).isEmpty();
    }

    @Test
    void theMotorHasItsReserveAndTheLargerOneNeverOverloads() {
        Run run = at(0.05).run(folder, "motors", "");
        // 18 kW and 15 % make 20.7 kW; the curve ends at 23.4 kW.
        assertThat(run.number("motor", "P1", "motor_power_w")).isEqualTo(22_000);
        assertThat(run.number("motor", "P1", "non_overloading_motor_power_w")).isEqualTo(30_000);
        assertThat(run.text("motor", "P1", "start_against")).isEqualTo("shut");
    }

    @Test
    void aPumpWhosePowerFallsWithFlowStartsAgainstAnOpenValve() {
        Rig rig = at(0.05);
        rig.project().getPumpTypes().get(0).getPoints()
                .forEach(point -> point.setShaftPower(30_000 - 200_000 * point.getFlow()));
        Run run = rig.run(folder, "motors", "");
        assertThat(run.text("motor", "P1", "start_against")).isEqualTo("open");
        assertClose(run.number("motor", "P1", "curve_shaft_power_w"), 30_000);
    }

    @ParameterizedTest
    @CsvSource({"15000, error.motor-overload", "18500, warning.motor-reserve", "22000, info.motor-reserve",
        "30000, ''"})
    void aChosenMotorIsChecked(double rating, String finding) {
        Rig rig = at(0.05);
        firstPump(rig).setMotorPower(rating);
        assertThat(String.join("", rig.run(folder, "solve", "").findings())).isEqualTo(finding);
    }

    /** The pump gives 30 m when running and 40 m against a shut valve. */
    @ParameterizedTest
    @CsvSource({"0.2, 45, ''", "0.2, 35, warning.pressure-rating", "0.2, 25, error.pressure-rating",
        "0.125, 45, warning.velocity", "0.4, 45, warning.velocity"})
    void aPipeIsCheckedForVelocityAndPressure(double diameter, double ratedHead, String finding) {
        Rig rig = new Rig();
        rig.project().getOptions().setLowestVelocity(0.7);
        Pump pump = rig.pump("P1", STEADY);
        Apparatus main = rig.loss("Main", 4000);
        rig.join(rig.tank("Sump", 0), pump);
        new Assembly(rig.project()).pipe("Riser", pump, main, 0, diameter).setPressureRating(ratedHead * WEIGHT);
        rig.join(main, rig.tank("Top", 20));
        assertThat(String.join("", rig.run(folder, "solve", "").findings())).isEqualTo(finding);
    }
}
