package org.volute.tests.mains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.Study;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.Pipe;
import org.volute.model.Tank;
import org.volute.model.meta.Cases;
import org.volute.tests.Product;
import org.volute.tests.Run;

/** With λ = 0.02 in 1000 m of 200 mm and a lift of 10 to 30 m, the flow is √((40 m − lift)/(8000 + λ·L/(2g·D·A²))). */
class PipeSizeTest {

    private static final double RESISTANCE = 8000 + 0.02 * 1000 / 0.2 / (2 * Rig.GRAVITY * Rig.AREA * Rig.AREA);
    private static final String COMMAND = "pipe-size {} --pipes Main --series pe100-sdr17 ";

    private final Rig rig = new Rig();
    private final Tank top = rig.assembly.tank("Top", 0, 20);
    private final Pipe main = rig.pipe("Main", rig.pump, top, 1000);
    @TempDir
    private Path folder;

    PipeSizeTest() {
        main.setFrictionFactor(0.02);
        top.setLowestLevel(10.0);
        top.setHighestLevel(30.0);
    }

    private static double velocity(double lift, double bore) {
        return Math.sqrt((40 - lift) / RESISTANCE) / (Math.PI / 4 * bore * bore);
    }

    /** As drawn, 39.0 l/s would have 1.27 m/s in 225 mm; at the lowest level 47.7 l/s have 1.55 m/s. */
    @Test
    void theGreatestFlowOfAllStatesDecides() {
        Run run = rig.run(folder, COMMAND + "--max-velocity 1.5m/s");
        assertThat(run.text("pipe", "Main", "size")).isEqualTo("PE100 SDR 17, 250 mm");
        assertThat(run.number("pipe", "Main", "velocity_m_s")).isCloseTo(velocity(10, 0.2204), withinPercentage(0.1));
        assertThat(run.number("pipe", "Main", "least_velocity_m_s"))
                .isCloseTo(velocity(30, 0.2204), withinPercentage(0.1));
    }

    @Test
    void withNoPipeNamedTheLongestIsSized() {
        Run run = rig.run(folder, "pipe-size {} --series pe100-sdr17 --max-velocity 1.5m/s");
        assertThat(run.text("pipe", "Main", "size")).isEqualTo("PE100 SDR 17, 250 mm");
    }

    /** 27.6 l/s have 0.89 m/s in 225 mm, and 0.72 m/s in 250 mm. */
    @Test
    void theLeastVelocityHoldsAtTheLeastFlow() {
        assertThat(rig.run(folder, COMMAND + "--min-velocity 0.8m/s").text("pipe", "Main", "size")).endsWith("225 mm");
        rig.run(folder, COMMAND + "--min-velocity 0.8m/s --max-velocity 1.5m/s").isRefused(3, "250 mm", "least flow");
        rig.run(folder, COMMAND + "--min-velocity 2m/s --max-velocity 1m/s").isRefused(2, "above the greatest");
    }

    /** 180 mm has 1.39 m/s at the drawn pipe's least flow, but lets only 19.8 l/s through: 1.00 m/s. */
    @Test
    void aSizeThatChokesTheFlowBelowTheLeastVelocityIsFound() {
        assertThat(rig.run(folder, COMMAND + "--min-velocity 1.3m/s").findings()).contains("warning.size-too-slow");
    }

    /** 250 mm lets 52.1 l/s through, at 1.37 m/s, and 280 mm 55.7 l/s, at 1.17 m/s. */
    @Test
    void aSizeThatHoldsAtItsOwnFlowsIsNamedWhereTheChosenOneDoesNot() {
        Run run = Product.volute(Rig.STEADY, COMMAND + "--max-velocity 1.3m/s", rig.saved(folder));
        assertThat(run.out().replaceAll("\\s+", " ")).contains("250 mm is the smallest", "280 mm keeps the limits",
                "size-overrun");
    }

    @Test
    void theOfferLaysThePipeWithItsOwnWallThroughout() {
        main.setMaterial("Steel");
        main.setWallModulus(207e9);
        main.setWaveSpeed(1200.0);
        main.getStretches().add(Rig.MODEL.createStretch());
        main.getStretches().get(0).setChainage(500);
        main.getStretches().get(0).setPressureRating(40e5);
        Study study = Product.ENGINES.find(Study.class, "pipe-size").orElseThrow();
        Map<String, Input> named = study.inputs().stream().collect(Collectors.toMap(Input::name, input -> input));
        Inputs inputs = Inputs.NONE.with((Input.Elements) named.get("pipes"), List.of("Main"))
                .with((Input.Choice) named.get("series"), "pe100-sdr17")
                .with((Input.Amount) named.get("max-velocity"), 1.5);
        new Job(new ProjectSnapshot(rig.project), Cases.BASE, inputs, Product.ENGINES, Progress.UNWATCHED).run(study)
                .blocks().stream().filter(ProjectOffer.class::isInstance).map(ProjectOffer.class::cast)
                .forEach(offer -> offer.change().accept(rig.project));
        assertThat(main.getStretches()).isEmpty();
        assertThat(main.getPressureRating()).isEqualTo(10e5);
        assertThat(main.getMaterial()).isEqualTo("Polyethylene");
        assertIsPolyethyleneToSurge();
    }

    @Test
    void aSizeTellsTheMaterialWhereNoneIsNamed() {
        main.setSize("PE100 SDR 17, 250 mm");
        main.setDiameter(0.2204);
        main.setWallThickness(0.0148);
        assertIsPolyethyleneToSurge();
    }

    /** Korteweg's speed hardly depends on the liquid's modulus in so soft a wall. */
    private void assertIsPolyethyleneToSurge() {
        assertThat(rig.run(folder, "surge {} --trip P1 --duration 1s").number("wave", "Main", "wave_speed_m_s"))
                .isCloseTo(1 / Math.sqrt(998.2 * (1 / 2.2e9 + 220.4 / 14.8 / 1.2e9)), withinPercentage(1));
    }
}
