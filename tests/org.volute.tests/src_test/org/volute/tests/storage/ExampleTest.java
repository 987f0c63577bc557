package org.volute.tests.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.Study;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Result;
import org.volute.engine.result.Value;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.io.ProjectFile;
import org.volute.model.meta.Cases;
import org.volute.tests.Product;

/** The sewage lift station takes in 15 l/s on average, and its well has a diameter of 2.4 m. */
class ExampleTest {

    private static final Path FILE = Product.example("sewage-lift-station.volute");

    private static double area(Chart chart, String label) {
        List<Chart.Point> points = chart.panels().stream().flatMap(panel -> panel.plots().stream())
                .filter(plot -> plot instanceof Chart.Series series && series.label().equals(label))
                .map(plot -> ((Chart.Series) plot).points()).findFirst().orElseThrow();
        return IntStream.range(1, points.size()).mapToDouble(i -> (points.get(i).x() - points.get(i - 1).x())
                * (points.get(i).y() + points.get(i - 1).y()) / 2).sum();
    }

    private static double figure(Result result, String kind, String id, String key) {
        return ((Value.Figure) result.value(kind, id, key).orElseThrow()).measure().si();
    }

    @Test
    void whatRunsInIsPumpedOrStoredAndTheChartAgreesWithTheTables() throws IOException {
        Result result = new Job(new ProjectSnapshot(ProjectFile.read(FILE)), Cases.BASE, Inputs.NONE, Product.ENGINES,
                Progress.UNWATCHED).run(Product.ENGINES.find(Study.class, "simulate").orElseThrow());

        double pumped = 0.015 * 86_400 - Math.PI * 1.44 * (figure(result, "tank", "Wet well", "end_level_m") - 1.25);
        Chart day = result.charts().get(0);
        assertThat(figure(result, "run", "total", "volume_m3")).isCloseTo(pumped, within(1e-3));
        assertThat(area(day, "All pumps")).isCloseTo(pumped, within(1e-3));
        assertThat(area(day, "Power from the mains"))
                .isCloseTo(figure(result, "run", "total", "input_energy_kwh"), withinPercentage(1e-6));
        assertThat(area(day, "P1") / 3600).isCloseTo(figure(result, "pump", "P1", "starts"), within(1e-9));
    }

    @Test
    void theReportHasTheRunAndTheWetWell(@TempDir Path folder) {
        Path report = folder.resolve("report.html");

        assertThat(Product.volute("report {} --detail full -o {}", FILE, report).status()).isZero();

        assertThat(report).content().contains("Levels over time", "The hour with the most starts",
                "Section of Wet well");
    }
}
