package org.volute.tests.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.physics.generic.GenericPump;
import org.volute.tests.Product;
import org.volute.tests.Run;

class GenericPicksTest {

    @TempDir
    private Path folder;

    private static Run select(String options, Object... whole) {
        return Product.volute("select --format csv --candidates 2 " + options, whole);
    }

    private static String first(Run run) {
        return run.rows().stream().filter(row -> row.get(2).equals("rank")).findFirst().orElseThrow().get(1);
    }

    /** The first three are duties of pumps that were built: 11 stages at 2980 rpm, 585 rpm, and 990 rpm. */
    @ParameterizedTest
    @CsvSource({"234, 1510, high-pressure, 2980, 9, 14,", "7200, 6, axial, 585, 1, 1,",
        "4600, 65, double-suction, 990, 1, 1,", "10, 55, multistage, 2900, 4, 8,", "100, 30, end-suction, 2900, 1, 1,",
        "20, 120, 6-inch borehole, 2900, 10, 18, --casing 160mm", "20, 35, vortex, 2900, 1, 1, --free-passage 80mm"})
    void oneUsualPumpIsPickedWithoutADrive(double flow, double head, String kind, double rpm, int leastStages,
            int mostStages, String options) {
        Run run = select("--flow " + flow + "m3/h --head " + head + "m " + Objects.toString(options, ""));
        String name = first(run);

        assertThat(name).contains(kind);
        assertThat(60 * run.number("candidate", name, "speed_rps")).isCloseTo(rpm, withinPercentage(2));
        assertThat(run.number("candidate", name, "parallel") * run.number("candidate", name, "series")).isEqualTo(1);
        assertThat((int) run.number("candidate", name, "stages")).isBetween(leastStages, mostStages);
        assertThat(run.findings()).doesNotContain("warning.displacement-pump");
    }

    @Test
    void aViscousLiquidOrATinyFlowPointsToADisplacementPump() {
        String oil = "--flow 20m3/h --head 40m --density 900kg/m3 --viscosity ";

        assertThat(select(oil + "1000cSt").findings()).contains("warning.displacement-pump");
        assertThat(select(oil + "50cSt").findings()).doesNotContain("warning.displacement-pump");
        select(oil + "30000cSt").isRefused(3, "screw");
        select("--flow 50l/h --head 40m").isRefused(3, "dosing");
    }

    @Test
    void aCasingMustTakeABoreholePump() {
        select("--flow 5m3/h --head 80m --casing 80mm").isRefused(3, "casing of 80");
        select("--flow 5m3/h --head 80m --casing 100mm --kind axial").isRefused(2, "--casing");
    }

    @Test
    void theCheapPumpWinsForFewHoursAndTheEfficientOneForMany() throws IOException {
        Path shelf = folder.resolve("shelf");
        new Parabola(100, 30, 0.8).write(shelf, "efficient");
        new Parabola(100, 30, 0.7).write(shelf, "cheap");
        Path prices = Files.writeString(folder.resolve("prices.csv"),
                "Item,Product,Price each\nPump with motor,efficient,9000\nPump with motor,cheap,4000\n");
        String duty = "--flow 100m3/h --head 30m --catalogue {} --prices {} --price 0.2 --hours ";
        Run few = select(duty + "500h", shelf, prices);
        double worth = (1 - Math.pow(1.05, -15)) / 0.05;

        assertThat(first(few)).isEqualTo("cheap");
        assertThat(first(select(duty + "6000h", shelf, prices))).isEqualTo("efficient");
        assertThat(few.number("candidate", "cheap", "life_cycle_cost")).isCloseTo(
                4000 + worth * (80 + 0.2 * few.number("candidate", "cheap", "input_energy_kwh")), within(0.01));
    }

    /** The largest impellers with a specific speed below 11. The correction was chosen with these in view. */
    @Test
    void narrowImpellersAreOnAverageWithinFivePointsOfMakersCurves() throws IOException {
        List<String[]> rows = Files.readAllLines(Product.data("pumps/trim-families/tidy.csv")).stream()
                .map(line -> line.split(",")).toList();
        double excess = Stream.of("SCHNEIDER BC92-ST1A/150/3500", "SCHNEIDER BC22-R114/201/3500",
                "SCHNEIDER BC22-R1A/186/3500", "KSB MEGALINE/261/1750").map(id -> id.split("/")).mapToDouble(id -> {
                    Map<String, List<double[]>> curves = rows.stream()
                            .filter(row -> row[0].equals(id[0]) && row[2].equals(id[1]))
                            .collect(Collectors.groupingBy(row -> row[4], Collectors.mapping(row -> new double[] {
                                Double.parseDouble(row[5]), Double.parseDouble(row[6])}, Collectors.toList())));
                    double[] best = Collections.max(curves.get("eff"), Comparator.comparingDouble(point -> point[1]));
                    double head = Collections.min(curves.get("head"),
                            Comparator.comparingDouble(point -> Math.abs(point[0] - best[0])))[1];
                    return 100 * new GenericPump(best[0] / 3600, head, Double.parseDouble(id[2]) / 60, 1)
                            .bestEfficiency() - best[1];
                }).average().orElseThrow();

        assertThat(excess).isBetween(-5.0, 5.0);
    }
}
