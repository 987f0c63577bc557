package org.volute.tests.sewage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.volute.tests.sewage.SewageRig.MAIN_AREA;
import static org.volute.tests.sewage.SewageRig.WELL_AREA;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.envelope.CheckList;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.Grade;
import org.volute.engine.files.CriteriaFile;
import org.volute.engine.result.Verdict;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.FlowControl;
import org.volute.model.SewageCriteria;
import org.volute.model.meta.Cases;
import org.volute.model.meta.CriteriaSet;
import org.volute.model.meta.Mains;
import org.volute.model.meta.SewageLimits;
import org.volute.tests.Product;
import org.volute.tests.Run;
import org.volute.units.UnitSystem;

class SewageChecksTest {

    private static final double GRAVITY = 9.80665;
    private static final double FRICTION = 0.02;
    /** Of the main with that friction factor, s²/m⁵. */
    private static final double RESISTANCE = FRICTION * 2000 / 0.15 / (2 * GRAVITY * MAIN_AREA * MAIN_AREA);

    private final SewageRig rig = new SewageRig();

    @TempDir
    private Path folder;

    private Run study() {
        return rig.run(folder, "sewage");
    }

    private Optional<Verdict> verdict(String id) {
        Job job = new Job(new ProjectSnapshot(rig.project), Cases.BASE, Inputs.NONE, Product.ENGINES,
                Progress.UNWATCHED);
        return CheckList.steady(Envelope.of(job), job).grade(id).map(Grade::verdict);
    }

    private String level(String id) {
        return verdict(id).orElseThrow().level().key();
    }

    /** Where pumps of this joint steepness meet the main, from a depth in the well. */
    private static double flow(double steepness, double depth) {
        return Math.sqrt((30 + depth) / (steepness + RESISTANCE));
    }

    @Test
    void anotherProjectHasNoneOfTheseChecks() {
        rig.project.setSewage(null);

        assertThat(verdict("firm-capacity")).isEmpty();
        assertThat(verdict("sewage-check")).isEmpty();
    }

    @Test
    void withoutDataNothingIsMetAndEachCheckSaysWhatToGive() {
        Map.of("firm-capacity", "Peak inflow", "scour", "Least velocity", "retention", "Longest retention",
                "emergency-storage", "spill level", "flotation", "ground level", "free-passage", "curves",
                "downstream-capacity", "Downstream capacity", "standby-power", "Standby power").forEach((id, words) -> {
                    Verdict verdict = verdict(id).orElseThrow();
                    assertThat(verdict.level()).as(id).isEqualTo(Verdict.Level.NOT_CHECKED);
                    assertThat(verdict.reason().toString()).as(id).contains("Give", words);
                });
        assertThat(verdict("emergency-storage").orElseThrow().reason().toString()).contains("Least time to spill");
        assertThat(verdict("flotation").orElseThrow().reason().toString()).contains("Least safety against flotation");
    }

    @Test
    void firmCapacityIsThatOfTheSmallerPumpAtTheLowestLevel() {
        rig.main.setFrictionFactor(FRICTION);
        rig.standby.setType(SewageRig.type("Small", 60_000));
        rig.project.getPumpTypes().add(rig.standby.getType());
        double firm = flow(60_000, 0.5);

        assertThat(study().number("figure", "firm-capacity", "value_m3s")).isCloseTo(firm, withinPercentage(0.2));
        rig.sewage.setPeakInflow(0.99 * firm);
        assertThat(level("firm-capacity")).isEqualTo("met");
        rig.sewage.setPeakInflow(1.01 * firm);
        assertThat(level("firm-capacity")).isEqualTo("failed");
    }

    @Test
    void ofThreePumpsTwoAreFirmAndTheyFlushAndLoadTheSewer() {
        rig.main.setFrictionFactor(FRICTION);
        rig.pump("P3", rig.type);
        rig.criteria.setFlushingVelocity(1.52);
        rig.sewage.setDownstreamCapacity(flow(5000, 1.5));
        Run run = study();

        assertThat(run.number("figure", "firm-capacity", "value_m3s"))
                .isCloseTo(flow(5000, 0.5), withinPercentage(0.2));
        assertThat(run.number("figure", "least-velocity", "value_m_s"))
                .isCloseTo(flow(20_000, 0.5) / MAIN_AREA, withinPercentage(0.2));
        assertThat(run.number("figure", "flushing-velocity", "value_m_s"))
                .isCloseTo(flow(5000, 0.5) / MAIN_AREA, withinPercentage(0.2));
        assertThat(run.number("figure", "downstream-flow", "value_m3s"))
                .isCloseTo(flow(5000, 2), withinPercentage(0.2));
        // Two shafts of 12 kW, behind motors of 88 to 95 %.
        assertThat(run.number("figure", "standby-load", "value_w")).isBetween(24_000 / 0.95, 24_000 / 0.88);
        assertThat(level("scour")).isEqualTo("failed");
        assertThat(level("downstream-capacity")).isEqualTo("failed");
    }

    @Test
    void aSinglePumpHasNoFirmCapacity() {
        rig.project.getInstallation().getLines()
                .removeIf(line -> line.getSource() == rig.standby || line.getTarget() == rig.standby);
        rig.project.getInstallation().getEquipment().remove(rig.standby);
        rig.sewage.setPeakInflow(0.005);

        assertThat(verdict("firm-capacity").orElseThrow().reason().toString()).contains("No pump stands in for P1");
        assertThat(level("firm-capacity")).isEqualTo("failed");
    }

    @Test
    void aStartAboveTheLevelsThatAreTriedLeavesTheGreatestFlowUnchecked() {
        rig.sewage.setDownstreamCapacity(1.0);
        assertThat(level("downstream-capacity")).isEqualTo("met");
        rig.well.setHighestLevel(null);
        rig.stage.setStartLevel(1.5);
        assertThat(level("downstream-capacity")).isEqualTo("not-checked");
    }

    /** In 150 mm with a roughness of 0.3 mm, 1 m/s gives 3.068 Pa. A control holds the flow. */
    @Test
    void wallShearIsThatOfTheSlimedMain() {
        rig.project.getFluid().setTemperature(293.15);
        FlowControl control = SewageRig.MODEL.createFlowControl();
        control.setName("FC1");
        control.setMethod("speed");
        control.setFlow(MAIN_AREA);
        rig.project.getInstallation().getControls().add(control);
        rig.main.setRoughness(3e-4);
        rig.sewage.setPeakInflow(1.1 * MAIN_AREA);

        assertThat(study().number("figure", "least-shear", "value_pa")).isCloseTo(3.068, withinPercentage(0.2));
        assertThat(level("firm-capacity")).as("at full speed").isEqualTo("met");
    }

    /** 2 l/s stay 4.909 h in 35.34 m³, and at 15 °C a BOD of 250 g/m³ gives 24.7 g/m³. */
    @Test
    void retentionAndSulfideAreThoseOfTheFirstYears() {
        rig.well.setInflow(0.006);
        rig.sewage.setFirstMeanInflow(0.002);
        rig.sewage.setOxygenDemand(0.25);
        Run run = study();

        assertThat(run.number("inflow", "first-mean", "main_retention_s") / 3600).isCloseTo(4.909, within(5e-4));
        assertThat(run.number("figure", "sulfide", "value_kg_m3")).isCloseTo(24.7e-3, within(0.05e-3));
        assertThat(run.number("figure", "retention", "value_s"))
                .isCloseTo((2000 * MAIN_AREA + 0.75 * WELL_AREA) / 0.002, within(0.01));
        assertThat(run.number("figure", "filling-time", "value_s")).isCloseTo(0.5 * WELL_AREA / 0.006, within(0.01));
        rig.criteria.setLongestRetention(6 * 3600.0);
        assertThat(level("retention")).isEqualTo("met");
        rig.criteria.setGreatestSulfide(2e-3);
        assertThat(level("retention")).isEqualTo("marginal");
        rig.criteria.setLongestRetention(5 * 3600.0);
        assertThat(level("retention")).isEqualTo("failed");
    }

    /** 18 l/s on 2.25 m³ move 2.53 m³ a run, which flushes a climb of 120 m with its 2.12 m³. */
    @Test
    void oneRunFlushesAShortClimb() {
        rig.main.setFrictionFactor(FRICTION);
        rig.outfall.setElevation(42 - (20_000 + RESISTANCE) * 0.018 * 0.018);
        rig.stage.setStartLevel(0.5 + 2.25 / WELL_AREA);
        valleyWithClimbOf(120);
        Run run = study();

        assertThat(run.number("figure", "flushing", "value_m3")).isCloseTo(2.53, within(5e-3));
        assertThat(run.number("figure", "flushing", "limit_m3")).isCloseTo(2.12, within(5e-3));
        assertThat(level("flushing")).isEqualTo("met");
        valleyWithClimbOf(150);
        assertThat(level("flushing")).isEqualTo("marginal");
    }

    private void valleyWithClimbOf(double length) {
        Mains.setProfile(rig.main, List.of(Mains.point(0, 0), Mains.point(500, -5), Mains.point(500 + length, 8),
                Mains.point(1950, 6), Mains.point(2000, rig.outfall.getElevation())));
    }

    @Test
    void theTimeToSpillRunsFromTheAlarmToTheLowestWayOut() {
        rig.sewage.setSpillLevel(4.15);
        rig.sewage.setExtraStorage(10);
        rig.criteria.setLeastTimeToSpill(3 * 3600.0);

        assertThat(study().number("figure", "time-to-spill", "value_s"))
                .isCloseTo((3 * WELL_AREA + 10) / 0.002, within(0.01));
        assertThat(level("emergency-storage")).isEqualTo("met");
        rig.well.setOverflows(true);
        assertThat(study().number("figure", "time-to-spill", "value_s"))
                .isCloseTo((0.85 * WELL_AREA + 10) / 0.002, within(0.01));
        rig.criteria.setLeastTimeToSpill(null);
        rig.sewage.setSpillLevel(1.1);
        assertThat(level("emergency-storage")).isEqualTo("failed");
    }

    /** A barrel of 2.4 and 2.9 m, 6 m high, on a base of 3.5 by 0.4 m: 0.90 without the soil and 1.29 with it. */
    @Test
    void theWorkedWellFloatsWithoutItsSoil() {
        rig.sewage.setGroundLevel(6.0);
        rig.sewage.setWallThickness(0.25);
        rig.sewage.setBaseThickness(0.4);
        rig.sewage.setBaseLedge(0.3);
        rig.sewage.setWallDensity(23_500 / GRAVITY);
        rig.sewage.setSoilDensity(19_000 / GRAVITY);
        Run run = study();

        assertThat(run.number("station", "station", "uplift_n")).isCloseTo(426.4e3, within(50.0));
        assertThat(run.number("station", "station", "structure_weight_n")).isCloseTo(383.9e3, within(50.0));
        assertThat(run.number("station", "station", "soil_weight_n")).isCloseTo(166.4e3, within(50.0));
        assertThat(run.number("figure", "flotation", "value")).isCloseTo(1.29, within(5e-3));
        assertThat(level("flotation")).isEqualTo("not-checked");
        rig.sewage.setSoilDensity(1000);
        assertThat(study().number("figure", "flotation", "value")).isCloseTo(0.90, within(5e-3));
        assertThat(level("flotation")).isEqualTo("failed");
        rig.sewage.setGroundwaterLevel(-1.0);
        rig.criteria.setLeastFlotationFactor(1.5);
        assertThat(level("flotation")).isEqualTo("met");
    }

    @Test
    void aLimitLosesItsSourceWhenItIsChanged() {
        rig.project.setSewageCriteria(CriteriaSet.ILLINOIS.create());
        assertThat(study().text("criterion", "least-bore", "source")).isEqualTo("35 Ill. Adm. Code 370.470(a)");
        assertThat(level("least-bore")).isEqualTo("met");
        rig.project.getSewageCriteria().setLeastBore(0.16);
        assertThat(study().text("criterion", "least-bore", "source")).isEqualTo("The project's own");
        assertThat(level("least-bore")).isEqualTo("failed");
    }

    @Test
    void criteriaComeFromATableOrAnotherProject() {
        rig.type.setFreePassage(0.075);
        Run run = rig.run(folder, "sewage --criteria {}", Product.example("tables/sewage-criteria.csv"));

        assertThat(run.number("figure", "least-velocity", "limit_m_s")).isCloseTo(0.9144, within(1e-9));
        assertThat(run.text("criterion", "free-passage", "source")).isEqualTo("410 IAC 6-10.1-67(c)");
        assertThat(run.text("criterion", "free-passage", "verdict")).isEqualTo("Failed");
        assertThat(rig.run(folder, "sewage --criteria {}", Product.example("sewage-lift-station.volute"))
                .number("figure", "least-bore", "limit_m")).isCloseTo(0.1524, within(1e-9));
    }

    @Test
    void aSavedSetIsReadBackWithEveryLimitAndSource() throws IOException {
        SewageCriteria all = CriteriaSet.NEW_JERSEY.create();
        SewageLimits.all().stream().filter(limit -> !all.eIsSet(limit))
                .forEach(limit -> SewageLimits.set(all, limit, 0.125, "=Müller, \"Rules\"; § 4"));
        all.setLeastBore(1.25);

        for (UnitSystem units : List.of(UnitSystem.METRIC, UnitSystem.US)) {
            Path file = Files.write(folder.resolve("ours.csv"), CriteriaFile.csv(all, units));
            SewageCriteria read = CriteriaFile.read(file, Product.ENGINES);

            assertThat(file).content(StandardCharsets.UTF_8).doesNotContain("\"=M");
            assertThat(SewageLimits.all()).allSatisfy(limit -> {
                assertThat((Double) read.eGet(limit) / (Double) all.eGet(limit)).isCloseTo(1, within(1e-9));
                assertThat(SewageLimits.source(read, limit)).isEqualTo(SewageLimits.source(all, limit));
            });
        }
    }

    @Test
    void aSetGoesToATableAndFromThereIntoAProject() throws IOException {
        Path project = Files.copy(Product.example("sewage-lift-station.volute"), folder.resolve("station.volute"));
        Path table = folder.resolve("rules.csv");

        assertThat(Product.volute("criteria silver-lake -o {}", table).status()).isZero();
        assertThat(Product.volute("criteria {} -o {}", table, project).status()).isZero();

        assertThat(Product.volute("sewage {} --format csv", project).text("criterion", "starts", "verdict"))
                .isEqualTo("Failed");
        assertThat(Product.volute("wet-well {} --format csv", project).number("well", "well", "cycle_s"))
                .isEqualTo(900);
        Product.volute("criteria ohio -o {}", table).isRefused(2, "illinois");
    }

    @Test
    void aWrongRowOfCriteriaIsRefusedWithItsLine() throws IOException {
        for (String row : List.of("Least bore,100,", "Least bore,1 m/s,", "Least bore,-1 mm,", "Colour,1 m,",
                "Least velocity,1 m/s,")) {
            Path file = Files.writeString(folder.resolve("rules.csv"),
                    "Criterion,Limit,Source\nLeast velocity,0.7 m/s,Ours\n" + row + "\n");
            rig.run(folder, "sewage --criteria {}", file).isRefused(2, "rules.csv, line 3");
        }
    }

    @Test
    void theExampleMeetsEveryCriterionAndSetsNoneForSulfide() {
        assertThat(Product.volute("sewage {} --format csv", Product.example("sewage-lift-station.volute")).rows())
                .filteredOn(row -> row.get(2).equals("verdict") && !row.get(1).equals("sulfide")).hasSize(14)
                .allMatch(row -> row.get(3).equals("Met"));
    }
}
