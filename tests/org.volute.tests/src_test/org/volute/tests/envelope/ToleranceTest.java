package org.volute.tests.envelope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.volute.tests.Product.volute;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.model.AcceptanceGrade;
import org.volute.model.Project;
import org.volute.model.io.ProjectFile;
import org.volute.physics.acceptance.Acceptance;
import org.volute.physics.acceptance.StandardGrade;
import org.volute.physics.acceptance.Tolerance;
import org.volute.tests.Run;

/**
 * A pump with H = 38 − 0.0008·Q², P = 8 + 0.04·Q and NPSHr = 2 + 0.0002·Q² (m³/h, m, kW). On a system s + k·Q² each
 * bar of the cross has its flow in closed form.
 */
class ToleranceTest {

    private static final String FLAT = " --static-head 20m --loss 10m@100m3/h --format csv";
    private static final String STEEP = " --static-head 0m --loss 10m@130m3/h --format csv";
    private static final String LIQUID = " --density 998.2kg/m3 --viscosity 1cSt";

    @TempDir
    private Path folder;
    private Path pump;

    private Run run(String line) throws IOException {
        StringBuilder text = new StringBuilder("Speed,1450 rpm\nDiameter,320 mm\nFlow [m3/h],Head [m],Shaft power [kW],"
                + "NPSHr [m]\n");
        for (int flow = 0; flow <= 200; flow += 20) {
            text.append(flow + "," + (38 - 0.0008 * flow * flow) + "," + (8 + 0.04 * flow) + ","
                    + (2 + 0.0002 * flow * flow) + "\n");
        }
        pump = Files.writeString(Files.createDirectories(folder.resolve("pumps")).resolve("pump.csv"), text);
        return volute(line + LIQUID + " --pump {}", pump);
    }

    private static double flow(Run run) {
        return 3600 * run.number("pump", "P1", "flow_m3s");
    }

    private static double byHead(double factor, double lift, double k) {
        return Math.sqrt((38 * factor - lift) / (0.0008 * factor + k));
    }

    private static double byFlow(double factor, double lift, double k) {
        return Math.sqrt((38 - lift) / (0.0008 / factor / factor + k));
    }

    @Test
    void eachEdgeIsTheFartherBarOfTheCross() throws IOException {
        Run high = run("solve --acceptance 2B --state tolerance=high" + FLAT);
        assertThat(flow(high)).isCloseTo(byHead(1.05, 20, 0.001), withinPercentage(1e-3));
        assertThat(high.number("pump", "P1", "shaft_power_w"))
                .isCloseTo(1.08 * (8000 + 40 * byHead(1.05, 20, 0.001)), withinPercentage(1e-3));
        assertThat(flow(run("solve --acceptance 2B --state tolerance=low" + FLAT)))
                .isCloseTo(byHead(0.95, 20, 0.001), withinPercentage(1e-3));
        assertThat(flow(run("solve --acceptance 2B --state tolerance=low" + STEEP)))
                .isCloseTo(byFlow(0.92, 0, 10.0 / 130 / 130), withinPercentage(1e-3));
        assertThat(flow(run("solve --acceptance 2U --state tolerance=high" + STEEP)))
                .isCloseTo(byFlow(1.16, 0, 10.0 / 130 / 130), withinPercentage(1e-3));
        assertThat(flow(run("solve --acceptance 2U --state tolerance=low" + FLAT)))
                .isCloseTo(100, withinPercentage(1e-3));
        assertThat(flow(run("solve --acceptance 3B" + FLAT))).as("as drawn").isCloseTo(100, withinPercentage(1e-3));
    }

    @Test
    void theLowEdgeGovernsTheFlowAndTheHighEdgeTheNpsh() throws IOException {
        // As quoted it needs 4 m and 0.6 m of margin, and has 4.7 m. At 104 m³/h it needs 4.16 m.
        String check = "check --flow 99m3/h --suction-lift 5.41m" + FLAT;
        Run quoted = run(check);
        assertThat(quoted.text("check", "wanted-flow", "level")).isEqualTo("met");
        assertThat(quoted.text("check", "npsh", "level")).isEqualTo("met");
        Run graded = run(check + " --acceptance 2B");
        assertThat(graded.text("check", "wanted-flow", "level")).isEqualTo("failed");
        assertThat(graded.text("check", "wanted-flow", "state")).contains("low edge");
        assertThat(graded.text("check", "npsh", "level")).isNotEqualTo("met");
        assertThat(graded.text("check", "npsh", "state_key")).endsWith("tolerance=high");
        assertThat(run(check + " --acceptance 2B --rule-out tolerance=low").text("check", "wanted-flow", "level"))
                .as("an edge cannot be ruled out").isEqualTo("failed");
    }

    @Test
    void theMotorIsSizedAtTheHighEdge() throws IOException {
        assertThat(run("motors --acceptance 2B" + FLAT).number("motor", "P1", "max_shaft_power_w"))
                .isCloseTo(1.08 * (8000 + 40 * byHead(1.05, 20, 0.001)), withinPercentage(1e-3));
    }

    @Test
    void aTrimAndASelectionLeaveTheWantedFlowAtTheLowEdge() throws IOException {
        double quoted = run("trim --flow 85m3/h" + FLAT).number("trim", "P1", "diameter_m");
        double graded = run("trim --flow 85m3/h --acceptance 2B" + FLAT).number("trim", "P1", "diameter_m");
        // Here the head's bar is the farther, so the quoted curve has to give 1/0.95 of the system's head.
        String higher = " --static-head " + 20 / 0.95 + "m --loss " + 10 / 0.95 + "m@100m3/h --format csv";
        assertThat(graded).isGreaterThan(quoted)
                .isCloseTo(run("trim --flow 85m3/h" + higher).number("trim", "P1", "diameter_m"), within(2e-4));
        String select = "select --flow 85m3/h --catalogue {}" + LIQUID;
        assertThat(volute(select + FLAT + " --acceptance 2B", pump.getParent()).number("candidate", "pump",
                "diameter_m")).isCloseTo(volute(select + higher, pump.getParent())
                        .number("candidate", "pump", "diameter_m"), within(2e-4));
    }

    @Test
    void aTypedToleranceReplacesTheGradesAndIsNoEstimate() throws IOException {
        Path file = folder.resolve("station.volute");
        run("new " + file + " --acceptance 1E --static-head 20m --loss 10m@100m3/h");
        assertThat(volute("check {}", file).out()).contains("an estimated ±5 %");
        Project project = ProjectFile.read(file);
        assertThat(project.getDuty().getAcceptanceGrade()).isEqualTo(AcceptanceGrade.GRADE_1E);
        project.getDuty().setFlowBelow(0.0);
        project.getDuty().setFlowAbove(0.02);
        project.getDuty().setHeadBelow(0.1);
        Files.write(file, ProjectFile.content(project));
        assertThat(volute("check {}", file).out().replaceAll("\\s+", " ")).contains("flow 0 to +2 %");
        assertThat(flow(volute("solve {} --state tolerance=low --format csv", file)))
                .isCloseTo(byHead(0.9, 20, 0.001), withinPercentage(1e-3));
    }

    @Test
    void aPumpBelowTenKilowattsHasTheWiderTolerances() {
        Acceptance acceptance = new Acceptance(StandardGrade.GRADE_1B, true, Map.of());
        assertThat(acceptance.allowance(Tolerance.HEAD_BELOW, 5000).share()).isEqualTo(0.08);
        assertThat(acceptance.allowance(Tolerance.EFFICIENCY_BELOW, 5000).share()).isCloseTo(0.12, within(1e-12));
        assertThat(acceptance.allowance(Tolerance.POWER_ABOVE, 5000).share()).isCloseTo(0.13892, within(1e-5));
        assertThat(acceptance.allowance(Tolerance.HEAD_BELOW, 10_000).share()).isEqualTo(0.03);
    }
}
