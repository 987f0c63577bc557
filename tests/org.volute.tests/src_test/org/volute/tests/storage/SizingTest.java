package org.volute.tests.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.volute.tests.Product.volute;
import static org.volute.tests.storage.Rig.HOUR;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Study;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Result;
import org.volute.engine.result.Verdict;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.Alternation;
import org.volute.model.Case;
import org.volute.model.LinkCommand;
import org.volute.model.Pump;
import org.volute.model.Stage;
import org.volute.model.Tank;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Cases;
import org.volute.tests.Product;
import org.volute.tests.Run;

/** Wet wells and storage tanks, by hand and then in a run. */
class SizingTest {

    private static final Offset<Double> ROUNDING = within(1e-6);

    private final Rig rig;

    SizingTest(@TempDir Path folder) {
        rig = new Rig(folder);
    }

    private static Run well(String options) {
        return volute("calc wet-well-volume --format csv --starts 6 " + options);
    }

    @Test
    void fiftyLitresAndTenMinutesNeedSevenAndAHalfCubicMetres() {
        Run run = well("--pump-flow 50l/s --area 5m2 --inflow 2l/s --peak-inflow 60l/s --bell-diameter 200mm");

        double stop = 0.1 + 0.2 * (1 + 2.3 * 0.05 / (Math.PI * 0.01) / Math.sqrt(9.80665 * 0.2));
        assertThat(run.number("stage", "1", "volume_m3")).isCloseTo(7.5, ROUNDING);
        assertThat(run.number("stage", "1", "stop_level_m")).isCloseTo(stop, ROUNDING);
        assertThat(run.number("stage", "1", "start_level_m")).isCloseTo(stop + 1.5, ROUNDING);
        assertThat(run.number("well", "well", "retention_time_s")).isCloseTo((5 * stop + 3.75) / 0.002, within(1e-3));
        assertThat(run.findings()).containsExactly("error.inflow-above-capacity", "warning.long-retention");
    }

    @Test
    void aHundredLitresAtTheUsualVelocityNeedNinetyThreeCentimetres() {
        Run run = well("--pump-flow 100l/s --diameter 3m");

        assertThat(run.number("well", "well", "submergence_m")).isCloseTo(0.93, within(0.005));
        assertThat(run.text("well", "well", "submergence_estimated")).isEqualTo("true");
    }

    @Test
    void aWellWithoutASizeIsRefused() {
        well("--pump-flow 100l/s").isRefused(2, "diameter", "area");
    }

    /** Each stage is tried at its worst inflow, half way to its own flow from that of the stage before. */
    @ParameterizedTest
    @CsvSource({"1, 0.025, ''", "2, 0.075, ''", "1, 0.025, --count-on-alternation",
        "2, 0.075, --count-on-alternation"})
    void theSizedWellStartsItsPumpsJustAsOftenAsAllowed(int duty, double inflow, String alternation) {
        Tank well = rig.well(1, inflow);
        Rig.point(well, 0, 0);
        Rig.point(well, 0.8, 2);
        Rig.point(well, 10, 48);
        rig.emptying(well, 3);
        Run sized = rig.run("wet-well", "--starts 6 --duty-pumps " + duty, alternation);
        rig.control(well, IntStream.range(0, 2 * duty).mapToDouble(i -> sized.number("stage",
                String.valueOf(i / 2 + 1), i % 2 == 0 ? "start_level_m" : "stop_level_m")).toArray())
                .setAlternation(alternation.isEmpty() ? Alternation.NONE : Alternation.IN_TURN);

        Run run = rig.simulate(3 * HOUR);

        assertThat(run.number("pump", "P" + duty, "shortest_cycle_s")).isCloseTo(600, within(0.01));
    }

    @Test
    void drawnLevelsThatAreTooLowOrTooCloseAreFound() {
        Tank well = rig.well(1, 0.02);
        well.setHighestLevel(1.5);
        rig.emptying(well, 2);
        rig.control(well, 0.9, 0.4);

        assertThat(rig.run("wet-well", "--starts 6").findings()).contains("error.well-too-small",
                "warning.low-submergence", "warning.small-switch-volume");
    }

    private Result study(String id) {
        return new Job(new ProjectSnapshot(rig.project), Cases.BASE, Inputs.NONE, Product.ENGINES, share -> { })
                .run(Product.ENGINES.find(Study.class, id).orElseThrow());
    }

    @Test
    void settingTheLevelsTakesTheWorstCaseDownToTheStop() {
        Tank well = rig.assembly.tank("Well", 0, 4);
        well.setLowestLevel(3.5);
        rig.emptying(well, 2);
        Case worst = Rig.MODEL.createCase();
        worst.setName("Worst");
        worst.getChanges().add(Cases.change(well, VolutePackage.Literals.TANK__LEVEL, 3.5));
        rig.project.getCases().add(worst);
        assertThat(rig.run("wet-well", "--well-diameter 2m").findings()).contains("warning.stop-below-lowest");

        well.setDiameter(2.0);
        study("wet-well").blocks().stream().filter(ProjectOffer.class::isInstance)
                .forEach(offer -> ((ProjectOffer) offer).change().accept(rig.project));

        Stage stage = rig.schedule.getLevelControls().get(0).getStages().get(0);
        assertThat(Cases.value(worst.getChanges().get(0))).isEqualTo(stage.getStopLevel());
        assertThat(well.getLevel()).isEqualTo(stage.getStartLevel());
    }

    @ParameterizedTest
    @CsvSource({"0, NOT_CHECKED", "0.02, MET"})
    void aRunWithoutInflowDoesNotPassTheWell(double inflow, Verdict.Level level) {
        Tank well = rig.well(2, inflow);
        well.setHighestLevel(3.0);
        rig.emptying(well, 1);
        rig.control(well, 2, 1);

        assertThat(study("simulate").verdicts()).filteredOn(verdict -> verdict.check().equals("Tank levels"))
                .extracting(Verdict::level).containsExactly(level);
    }

    /** 50 m³/h for the first half of the day and 150 m³/h for the second. */
    @ParameterizedTest
    @CsvSource({"'', 600", "--pumping-time 12h --pumping-from 0h, 1800", "--pumping-time 12h, 600",
        "--pumping-time 8h --pumping-from 20h, 1600", "--fire-reserve 100m3 --outage 2h, 900"})
    void aTankHoldsTheSpanOfTheMassCurve(String options, double volume) {
        Run run = volute("calc storage-volume --format csv --demand 100m3/h --pattern 1;3 " + options);

        assertThat(run.number("storage", "tank", "volume_m3")).isCloseTo(volume, ROUNDING);
    }

    @Test
    void aSineOfDemandNeedsItsAmplitudeTimesTheDayOverPi() {
        String pattern = IntStream.range(0, 288).mapToObj(i -> String.format(Locale.ROOT, "%.6f",
                1 + 0.5 * Math.sin(2 * Math.PI * (i + 0.5) / 288))).collect(Collectors.joining(" "));

        assertThat(volute("calc storage-volume --format csv --demand 100m3/h --pattern {}", pattern)
                .number("storage", "tank", "volume_m3")).isCloseTo(50 * 24 / Math.PI, withinPercentage(0.01));
    }

    @Test
    void theSizedTankSwingsByJustItsVolumeInARun() {
        Tank tower = rig.store("Tower", 400, 5);
        tower.setHighestLevel(10.0);
        Pump pump = rig.metered("P1", rig.assembly.tank("Source", 0, 1), tower);
        rig.town(tower, Rig.FLOW / 2).setDemandPattern(rig.pattern(0.2, 1.7, 0.9, 1.2));
        rig.schedule.setPatternStep(6 * HOUR);
        rig.schedule.setStartClockTime(3 * HOUR);
        rig.timer(7 * HOUR, pump, LinkCommand.OPEN);
        rig.timer(19 * HOUR, pump, LinkCommand.CLOSED);

        Run sized = rig.run("tank-size", "--pumping-time 12h --pumping-from 7h");
        Run run = rig.simulate(24 * HOUR);

        // From 7:00 to 19:00 the pump gives 180 m³/h, and the town takes 2 h at 18, 6 h at 153 and 4 h at 81 m³/h.
        assertThat(sized.number("storage", "tank", "volume_m3")).isCloseTo(882, ROUNDING);
        assertThat(400 * (run.number("tank", "Tower", "max_level_m") - run.number("tank", "Tower", "min_level_m")))
                .isCloseTo(882, within(1e-3));
    }
}
