package org.volute.tests.rigs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.volute.tests.Product.volute;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.tests.Run;

/** Guaranteed: 100 m³/h, 30 m and 78 %. Measured: H = 38 − c·Q² and η = 0.76·(1 − (Q/105 − 1)²), with Q in m³/h. */
class GuaranteeTest {

    private static final String TEST = "calc pump-test --format csv --readings {} --rated-speed 1500rpm "
            + "--inlet-bore 100mm --outlet-bore 100mm --gauge-rise 0m --density 1000kg/m3 --gravity 10m/s2 "
            + "--degree 5 --duty-flow 100m3/h ";
    private static final String GUARANTEE = "--duty-head 30m --duty-efficiency 78% ";
    /** The worked figures have two decimals, of per cent or of m³/h. */
    private static final double PRINTED = 0.006;

    @TempDir
    private Path folder;

    private Run test(double c, String options) throws IOException {
        StringBuilder text = new StringBuilder("Flow [m3/h],Inlet pressure [Pa],Outlet pressure [Pa],Speed [rpm],"
                + "Shaft power [W]\n");
        for (int flow = 60; flow <= 130; flow += 10) {
            double pressure = 1e4 * (38 - c * flow * flow);
            text.append(flow + ",0," + pressure + ",1500,"
                    + pressure * flow / 3600 / (0.76 * (1 - Math.pow(flow / 105.0 - 1, 2))) + "\n");
        }
        return volute(TEST + options, Files.writeString(folder.resolve("readings.csv"), text));
    }

    private boolean passes(double c, String options) throws IOException {
        return Boolean.parseBoolean(test(c, options).text("acceptance", "promise", "kept"));
    }

    private static double percent(Run run, String quantity) {
        return 100 * run.number("acceptance", "promise", quantity);
    }

    @Test
    void theWorkedExampleFailsGradeOneAndPassesGradeTwo() throws IOException {
        Run run = test(0.00092, GUARANTEE + "--acceptance 2B");
        assertThat(percent(run, "head_deviation")).isCloseTo(-4, within(PRINTED));
        assertThat(percent(run, "flow_deviation")).isCloseTo(-6.75, within(PRINTED));
        assertThat(3600 * run.number("acceptance", "promise", "reading_flow_m3s")).isCloseTo(97.51, within(PRINTED));
        assertThat(percent(run, "efficiency")).isCloseTo(75.61, within(PRINTED));
        assertThat(percent(run, "efficiency_deviation")).isCloseTo(-3.06, within(PRINTED));
        assertThat(run.text("acceptance", "promise", "kept")).isEqualTo("true");
        assertThat(test(0.00092, GUARANTEE + "--acceptance 1B").findings()).contains("error.promise-missed");
    }

    @Test
    void aWeakerPumpPassesOnlyGradeThreeAndByItsHeadAlone() throws IOException {
        Run run = test(0.00098, GUARANTEE + "--acceptance 3B");
        assertThat(percent(run, "head_deviation")).isCloseTo(-6, within(PRINTED));
        assertThat(percent(run, "flow_deviation")).isCloseTo(-9.65, within(PRINTED));
        assertThat(3600 * run.number("acceptance", "promise", "reading_flow_m3s")).isCloseTo(96.35, within(PRINTED));
        assertThat(percent(run, "efficiency_deviation")).isCloseTo(-3.23, within(PRINTED));
        assertThat(run.text("acceptance", "promise", "kept")).isEqualTo("true");
        assertThat(passes(0.00098, GUARANTEE + "--acceptance 2B")).isFalse();
    }

    @Test
    void efficiencyAndPowerFailAPumpWhoseCurvePasses() throws IOException {
        assertThat(passes(0.00092, GUARANTEE + "--acceptance 2B --efficiency-tolerance 3%")).isFalse();
        // At 97.51 m³/h it takes 10 480 W, which is 8 % more than 9704 W.
        assertThat(passes(0.00092, "--duty-head 30m --duty-power 9.72kW --acceptance 2B --any-size")).isTrue();
        assertThat(passes(0.00092, "--duty-head 30m --duty-power 9.69kW --acceptance 2B --any-size")).isFalse();
        assertThat(passes(0.00092, "--duty-head 30m --duty-power 9.69kW --acceptance 2B")).as("below 10 kW").isTrue();
    }

    @Test
    void aUnilateralGradeAllowsNoShortfall() throws IOException {
        assertThat(passes(0.00092, "--duty-head 28.9m --acceptance 1U")).isFalse();
        assertThat(passes(0.00092, "--duty-head 27.3m --acceptance 1U")).isTrue();
    }
}
