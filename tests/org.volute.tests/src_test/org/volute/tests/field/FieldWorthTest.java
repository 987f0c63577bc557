package org.volute.tests.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.Study;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.log.LogInputs;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Result;
import org.volute.engine.result.Value;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.engine.translation.Refitting;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.TariffDays;
import org.volute.model.TariffPeriod;
import org.volute.model.VoluteFactory;
import org.volute.model.io.ProjectFile;
import org.volute.model.meta.Cases;
import org.volute.presentation.KeyParts;
import org.volute.tests.Product;
import org.volute.tests.Run;

/** What follows from a fit, for logs without noise. Motors and drives lose nothing, so closed forms hold. */
class FieldWorthTest {

    private static final double HOURS = 8760;

    @TempDir
    Path folder;

    @Test
    void onTheMainsARestoredPumpGivesMoreFlowForAShorterTime() throws IOException {
        MadeUpStation station = steady(1, 1);
        Result result = study(project(station, false), station);
        double worn = Math.sqrt((0.9 * 50 - 25) / (0.9 * 4000 + 800));
        double restored = Math.sqrt(25.0 / 4800);
        double extra = 1.06 * MadeUpStation.curvePower(worn, 1)
                - MadeUpStation.curvePower(restored, 1) * worn / restored;
        assertThat(figure(result, "field", "P1", "wear_cost")).isCloseTo(0.2 * HOURS * extra / 1e3,
                withinPercentage(0.2));
        assertThat(figure(result, "field", "P1", "input_specific_energy_j_m3"))
                .isCloseTo(1.06 * MadeUpStation.curvePower(worn, 1) / worn, withinPercentage(0.05));
        // The best efficiency lies at 52 l/s, and the pump gives 67.
        assertThat(figure(result, "field", "P1", "overload_s"))
                .isCloseTo(MadeUpStation.ROWS * 3600.0, within(3600.0));
    }

    /** Of the log's twenty days, from a Saturday, six are at a weekend. */
    @Test
    void eachRowIsPricedByItsDay() throws IOException {
        MadeUpStation station = steady(1, 1);
        Project project = project(station, false);
        TariffPeriod weekend = VoluteFactory.eINSTANCE.createTariffPeriod();
        weekend.setDays(TariffDays.WEEKEND);
        weekend.setFrom(0);
        weekend.setUntil(0);
        weekend.setPrice(0.5);
        project.getEconomics().getPeriods().add(weekend);
        Result result = study(project, station);
        assertThat(figure(result, "field", "P1", "wear_cost") / figure(result, "field", "P1", "wear_energy_kwh"))
                .isCloseTo((6 * 0.5 + 14 * 0.2) / 20 / 3.6e6, withinPercentage(0.1));
    }

    @Test
    void onADriveARestoredPumpTurnsSlowerAndTheBetterPumpShouldRun() throws IOException {
        MadeUpStation station = steady(0.95, 3);
        station.running = row -> row < MadeUpStation.ROWS / 2 ? 1 : 2;
        Result result = study(project(station, true), station);
        double flow = Math.sqrt((0.9 * 50 * 0.95 * 0.95 - 25) / (0.9 * 4000 + 800));
        double slower = Math.sqrt((25 + 4800 * flow * flow) / 50);
        double extra = 1.06 * MadeUpStation.curvePower(flow, 0.95) - MadeUpStation.curvePower(flow, slower);
        // One row in 240 is a start or a stop.
        assertThat(figure(result, "field", "P1", "wear_cost")).isCloseTo(0.2 * HOURS / 2 * extra / 1e3,
                withinPercentage(0.5));
        assertThat(figure(result, "field", "P2", "wear_cost")).isCloseTo(0, within(2.0));
        assertThat(figure(result, "operation", "logged", "energy_cost")
                - figure(result, "operation", "staging-speed", "energy_cost"))
                .isCloseTo(0.2 * HOURS / 2 * extra / 1e3, withinPercentage(1));
        // Here they are the very same money.
        assertThat(new KeyParts(result).answer()).anyMatch(each -> each.text().toString().contains("do not add"));
    }

    @Test
    void twoPumpsAtAFlowThatOneGivesBetterAreAWaste() throws IOException {
        MadeUpStation station = steady(0.75, 3);
        station.head = new double[] {1, 1};
        station.power = new double[] {1, 1};
        double flow = Math.sqrt((50 * 0.75 * 0.75 - 25) / (1000 + 800));
        double alone = Math.sqrt((25 + 4800 * flow * flow) / 50);
        assertThat(figure(study(project(station, true), station), "operation", "staging-speed", "saving")).isCloseTo(
                1 - MadeUpStation.curvePower(flow, alone) / (2 * MadeUpStation.curvePower(flow / 2, 0.75)),
                within(0.001));
    }

    @Test
    void theStoredCaseSolvesToTheLoggedStationAndIsStoredOnce() throws IOException {
        MadeUpStation station = new MadeUpStation(folder, 0);
        station.noise = 0;
        station.staticHead = 23.5;
        station.resistance = 1200;
        Project project = project(station, true);
        store(study(project, station), project);
        store(new Job(new ProjectSnapshot(project), "As measured", inputs(station.log()), Product.ENGINES,
                Progress.UNWATCHED).run(field()), project);
        assertThat(project.getCases()).hasSize(1);
        Station measured = new ProjectSnapshot(ProjectFile.read(ProjectFile.content(project))).station("As measured");
        State state = measured.with(measured.link("P2").withOpen(false)).solve();
        double flow = Math.sqrt((0.9 * 50 - 23.5) / (0.9 * 4000 + 1200));
        assertThat(state.flow("P1")).isCloseTo(flow, withinPercentage(0.05));
        assertThat(state.pump("P1").shaftPower().orElseThrow()).isCloseTo(1.06 * MadeUpStation.curvePower(flow, 1),
                withinPercentage(0.05));
    }

    /** The log was computed with 91 % and 104 % for P1, and a friction factor of 0.024 in the main. */
    @Test
    void theExampleGivesBackWhatItsLogWasMadeFrom() {
        Run run = Product.volute("field {} --format csv", Product.example("running-station.volute"));
        assertThat(run.number("field", "P1", "head_ratio")).isCloseTo(0.91, within(0.003));
        assertThat(run.number("field", "P1", "power_ratio")).isCloseTo(1.04, within(0.003));
        assertThat(run.number("field", "P2", "head_ratio")).isCloseTo(1, within(0.003));
        assertThat(run.number("case", "Main", "friction_factor")).isCloseTo(0.024, withinPercentage(3));
    }

    /** The example logs the electrical power. Its P2 is as new, and its curves have P = 13.805 + 338.8·Q kW. */
    @Test
    void theChartHasTheShaftPowerAtTheSpeedOfTheCurves() {
        Project project = new ProjectFiles(Product.ENGINES).open(Product.example("running-station.volute")).project();
        Chart chart = new Job(new ProjectSnapshot(project), Cases.BASE, Inputs.NONE, Product.ENGINES,
                Progress.UNWATCHED).run(field()).charts().get(0);
        Chart.Series readings = (Chart.Series) chart.panels().get(1).plots().stream()
                .filter(plot -> plot.label().equals("P2")).findFirst().orElseThrow();
        assertThat(readings.points().stream().mapToDouble(point -> point.y() / (13_805 + 338_800 * point.x()))
                .average().orElseThrow()).isCloseTo(1, within(0.005));
    }

    static Study field() {
        return Product.ENGINES.find(Study.class, "field").orElseThrow();
    }

    static Inputs inputs(Path log) {
        return Inputs.NONE.with(LogInputs.FILE, log);
    }

    /** Takes the first offer, which stores the case. */
    static void store(Result result, Project project) {
        new KeyParts(result).offers().get(0).change().accept(project);
    }

    static double figure(Result result, String kind, String id, String key) {
        return ((Value.Figure) result.value(kind, id, key).orElseThrow()).measure().si();
    }

    private MadeUpStation steady(double speed, int running) {
        MadeUpStation station = new MadeUpStation(folder, 0);
        station.noise = 0;
        station.speed = row -> speed;
        station.running = row -> running;
        return station;
    }

    private Project project(MadeUpStation station, boolean drives) throws IOException {
        Path file = folder.resolve("station.volute");
        Product.volute("new {} --pump {} " + MadeUpStation.DRAWN, file, station.curves());
        Project project = ProjectFile.read(file);
        project.getEconomics().setEnergyPrice(0.2);
        for (Pump pump : new Refitting(project).pumps()) {
            pump.setMotorEfficiency(1.0);
            pump.setDriveEfficiency(drives ? Double.valueOf(1) : null);
        }
        return project;
    }

    private static Result study(Project project, MadeUpStation station) throws IOException {
        return new Job(new ProjectSnapshot(project), Cases.BASE, inputs(station.log()), Product.ENGINES,
                Progress.UNWATCHED).run(field());
    }
}
