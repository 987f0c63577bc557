package org.volute.tests.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.engine.NoSolutionException;
import org.volute.engine.duty.DutyProfile;
import org.volute.engine.envelope.Corner;
import org.volute.engine.result.Result;
import org.volute.engine.result.Value;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.State;
import org.volute.model.Case;
import org.volute.model.CheckValve;
import org.volute.model.DutyPoint;
import org.volute.model.ProfileKind;
import org.volute.model.Pump;
import org.volute.model.Tank;
import org.volute.model.VoluteFactory;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Projects;
import org.volute.tests.Product;

class DrawnSelectionTest {

    private static final String SYSTEM = "--static-head 20m --loss 10m@100m3/h";
    private static final Corner DRAWN = Corner.drawn(Cases.BASE);
    private static final Corner MOST_HEAD = new Corner(Cases.BASE,
            Map.of("Wet well", Corner.Level.LOWEST, "Reservoir", Corner.Level.HIGHEST), Corner.Pipes.AGED,
            DRAWN.pumps());
    private static final Parabola RIGHT = new Parabola(100, 30, 0.8);

    @TempDir
    private Path folder;

    private Path shelf() {
        return folder.resolve("catalogue");
    }

    private Bench station(String options) throws IOException {
        return Bench.of(folder, new Parabola(40, 50, 0.5).write(folder, "old"), options);
    }

    /** Installs each candidate in turn, and solves the saved project. */
    private static void assertEachSolvesToItsFigures(Bench bench, Result result, Corner corner, double wanted) {
        List<String> names = Bench.candidates(result);
        assertThat(names).isNotEmpty();
        for (String name : names) {
            State state = corner.applyTo(Product.station(bench.taking(result, names.indexOf(name)).project())).solve();
            PumpGroup group = PumpGroup.of(state.station(), List.of());
            ToDoubleFunction<String> given = key -> Bench.figure(result, "candidate", name, key);
            assertThat(group.flow(state)).as(name).isCloseTo(given.applyAsDouble("flow_m3s"), withinPercentage(1e-4))
                    .isGreaterThan(0.9999 * wanted);
            assertThat(group.head(state)).isCloseTo(given.applyAsDouble("head_m"), withinPercentage(1e-4));
            assertThat(group.shaftPower(state)).isCloseTo(given.applyAsDouble("shaft_power_w"), withinPercentage(1e-4));
            assertThat(group.names()).hasSize((int) (given.applyAsDouble("parallel") * given.applyAsDouble("series")));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"any", "speed", "none"})
    void everyCandidateForTheExampleSolvesToItsFiguresOnceInstalled(String adjust) {
        Bench bench = Bench.of(Product.example("lift-station.volute"));

        Result result = bench.run("select", "flow=40l/s", "candidates=12", "adjust=" + adjust);

        assertEachSolvesToItsFigures(bench, result, MOST_HEAD, 0.04);
    }

    @ParameterizedTest
    @CsvSource({"100, 30, any", "700, 8, none", "3, 140, any", "40000, 5, any"})
    void withNothingDrawnAStationIsDrawnThatSolvesToTheFigures(int flow, int head, String adjust) {
        Bench bench = new Bench(Projects.empty());

        Result result = bench.run("select", "flow=" + flow + "m3/h", "head=" + head + "m", "adjust=" + adjust);

        assertEachSolvesToItsFigures(bench, result, DRAWN, flow / 3600.0);
    }

    @Test
    void pumpsWithoutCurvesGetThemAndSoDoesTheirStandby() {
        Bench bench = Bench.of(Product.example("lift-station.volute"));
        bench.pumps().forEach(pump -> pump.setType(null));

        Result result = bench.run("select", "flow=40l/s");

        assertEachSolvesToItsFigures(bench, result, MOST_HEAD, 0.04);
        assertThat(bench.taking(result, 0).pumps()).allMatch(pump -> pump.getType().getName().startsWith("Generic"));
    }

    @ParameterizedTest
    @CsvSource({"1, 50, 30, 2, 2", "1, 100, 15, 2, 2", "3, 100, 30, 3, 1", "2, 33.334, 30, 3, 3"})
    void pumpsAreAddedOrLeftStandingToSuitTheChoice(int drawn, double flow, double head, int pumps, int running)
            throws IOException {
        new Parabola(flow, head, 0.8).write(shelf(), "pump");
        Bench bench = station(SYSTEM + " --count " + drawn);

        Result result = bench.run("select", "flow=100m3/h", "adjust=none", "catalogue=" + shelf());

        assertEachSolvesToItsFigures(bench, result, DRAWN, 100 / 3600.0);
        assertThat(Bench.figure(result, "candidate", "pump", "efficiency")).isCloseTo(0.8, within(1e-4));
        assertThat(bench.taking(result, 0).pumps()).hasSize(pumps).filteredOn(Pump::isRunning).hasSize(running);
    }

    @Test
    void aFurtherPumpGetsACopyOfTheBranchAndTheStandbyStays() throws IOException {
        new Parabola(72, 25, 0.8).write(shelf(), "half");
        Bench bench = Bench.of(Product.example("lift-station.volute"));

        Result result = bench.run("select", "flow=40l/s", "catalogue=" + shelf());

        assertEachSolvesToItsFigures(bench, result, MOST_HEAD, 0.04);
        Bench changed = bench.taking(result, 0);
        assertThat(changed.pumps()).extracting(Pump::isRunning).containsExactly(true, false, true);
        assertThat(changed.project().getInstallation().getEquipment()).filteredOn(CheckValve.class::isInstance)
                .hasSize(3);
    }

    @Test
    void theCaseThatNeedsMostHeadSizesThePumpAndAnyCaseCanRejectIt() throws IOException {
        RIGHT.write(shelf(), "pump");
        new Parabola(100, 30, 0.9, 7).write(shelf(), "thirsty");
        Bench bench = station("--static-head 15m --loss 10m@100m3/h --suction-lift 1m");
        addCase(bench, "High", "Delivery", 17);
        addCase(bench, "Low sump", "Sump", -2.5);
        String[] inputs = {"flow=100m3/h", "catalogue=" + shelf(), "most-parallel=1", "most-series=1", "adjust=trim"};

        Result result = bench.run("select", inputs);

        assertThat(Bench.candidates(result)).containsExactly("pump");
        assertThat(Bench.figure(result, "candidate", "pump", "diameter_m"))
                .isCloseTo(RIGHT.diameterFor(100, 28), withinPercentage(0.002));
        assertThat(Bench.figure(result, "case", "Base", "flow_m3s"))
                .isCloseTo(100 / 3600.0 * Math.sqrt((35.5 - 15) / 17.5), withinPercentage(0.01));
        assertThat(((Value.Words) result.value("rejected", "thirsty", "reason").orElseThrow()).text().toString())
                .startsWith("Case Low sump:").contains("NPSH");
    }

    private static void addCase(Bench bench, String name, String tank, double elevation) {
        Case added = VoluteFactory.eINSTANCE.createCase();
        added.setName(name);
        added.getChanges().add(Cases.change(bench.project().getInstallation().getEquipment().stream()
                .filter(each -> each.getName().equals(tank)).findFirst().orElseThrow(),
                VolutePackage.Literals.EQUIPMENT__ELEVATION, elevation));
        bench.project().getCases().add(added);
    }

    @Test
    void aProfileOfSmallFlowsMakesTheDriveWin() throws IOException {
        new Parabola(100, 33, 0.8).write(shelf(), "pump");
        Bench bench = station("--static-head 0m --loss 30m@100m3/h");
        String[] inputs = {"flow=100m3/h", "catalogue=" + shelf(), "most-parallel=1"};
        assertThat(Bench.figure(bench.run("select", inputs), "candidate", "pump", "speed_ratio")).isEqualTo(1);
        DutyPoint point = VoluteFactory.eINSTANCE.createDutyPoint();
        point.setFlow(70 / 3600.0);
        point.setDuration(1000 * 3600);
        bench.project().getDuty().setProfile(ProfileKind.TABLE);
        bench.project().getDuty().getPoints().add(point);
        bench.pumps().get(0).setMotorEfficiency(1.0);
        bench.pumps().get(0).setDriveEfficiency(1.0);

        Result result = bench.run("select", inputs);

        // Without static head the cube law holds.
        double speed = new Parabola(100, 33, 0.8).ratioFor(100, 30);
        double power = 998.2 * 9.80665 * 30 / 36 / RIGHT.efficiencyAt(100 / speed);
        assertThat(Bench.figure(result, "candidate", "pump", "speed_ratio")).isCloseTo(speed, within(1e-5));
        assertThat(Bench.figure(result, "candidate", "pump", "input_energy_kwh"))
                .isCloseTo(power * 0.343 * 1000 * 3600, withinPercentage(0.02));
    }

    @ParameterizedTest
    @CsvSource({"trim, staging", "speed, staging-speed"})
    void theYearsEnergyIsWhatTheComparisonFindsOnceThePumpsAreInstalled(String adjust, String method)
            throws IOException {
        RIGHT.write(shelf(), "pump");
        Bench bench = station("--static-head 15m --loss 10m@190m3/h --count 2");
        bench.project().getDuty().setFlow(190 / 3600.0);
        bench.project().getDuty().setProfile(ProfileKind.WATER_SUPPLY);

        Result result = bench.run("select", "flow=190m3/h", "catalogue=" + shelf(), "most-parallel=2", "most-series=1",
                "adjust=" + adjust);

        assertThat(Bench.figure(result, "candidate", "pump", "input_energy_kwh")).isCloseTo(Bench.figure(
                bench.taking(result, 0).run("compare", "flow=190m3/h", "methods=" + method, "minimum-flow-line=true"),
                "method", method, "input_energy_kwh"), withinPercentage(0.01));
    }

    @Test
    void pumpsThatEmptyAWellAreRatedForItsYearlyVolumeAtTheirOwnFlow() throws IOException {
        RIGHT.write(shelf(), "pump");
        Bench bench = station(SYSTEM);
        Tank well = (Tank) bench.project().getInstallation().getEquipment().stream()
                .filter(each -> each.getName().equals("Sump")).findFirst().orElseThrow();
        well.setStorage(true);
        well.setDiameter(2.0);
        well.setElevation(-1);
        well.setLevel(1);
        well.setInflow(25 / 3600.0);
        bench.pumps().get(0).setMotorEfficiency(1.0);
        addCase(bench, "High", "Delivery", 22);
        Result result = bench.run("select", "flow=85m3/h", "catalogue=" + shelf(), "adjust=none", "most-parallel=1");

        // As drawn it gives 100 m³/h at 30 m and 80 %, and so runs for a quarter of the year.
        assertThat(Bench.figure(result, "candidate", "pump", "input_energy_kwh"))
                .isCloseTo(998.2 * 9.80665 * 30 / 36 / 0.8 * DutyProfile.YEAR / 4, withinPercentage(0.05));
    }

    @Test
    void aDroopingPumpThatCannotStartIsRejected() throws IOException {
        Files.createDirectories(shelf());
        Files.writeString(shelf().resolve("drooping.csv"), "Flow [m3/h],Head [m]\n0,28\n50,33\n100,30\n150,19\n");
        Bench bench = station("--static-head 29m --loss 1m@100m3/h");

        assertThatThrownBy(() -> bench.run("select", "flow=100m3/h", "catalogue=" + shelf(), "most-series=1"))
                .isInstanceOf(NoSolutionException.class).hasMessageContaining("cannot start");
    }

    @Test
    void aFlowThatRunsByItselfNeedsNoPump() throws IOException {
        Bench bench = station("--static-head -20m --loss 10m@100m3/h");

        assertThatThrownBy(() -> bench.run("select", "flow=100m3/h")).hasMessageContaining("needs no pump");
    }
}
