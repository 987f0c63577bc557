package org.volute.tests.purchase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.volute.tests.Product.volute;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.model.Project;
import org.volute.model.io.ProjectFile;
import org.volute.tests.Product;
import org.volute.tests.Run;

/**
 * Offers for 100 m³/h against 20 m + 10 m·(Q / 100 m³/h)², for 4000 h a year. Each has H = H₀ − 0.0008·Q² and one
 * efficiency at every flow.
 */
class BidsTest {

    private static final String BIDS = "bids {} --hours 4000h --price 0.2 --years 10 --discount-rate 5% --format csv";
    /** Σ 1.05^−t over ten years. */
    private static final double WORTH = 7.721735;

    @TempDir
    private Path folder;
    private Path station;

    @BeforeEach
    void drawStation() throws IOException {
        station = folder.resolve("station.volute");
        volute("new {} --pump {} --flow 100m3/h --static-head 20m --loss 10m@100m3/h --suction-lift 1m "
                + "--density 1000kg/m3 --viscosity 1cSt --format csv", station, pump("Drawn", 40, 50)).rows();
    }

    private Path pump(String name, double shutOff, double efficiency) throws IOException {
        StringBuilder text = new StringBuilder("Speed,1450 rpm\nFlow [m3/h],Head [m],Efficiency [%],NPSHr [m]\n");
        for (int flow = 20; flow <= 160; flow += 20) {
            text.append(flow + "," + (shutOff - 0.0008 * flow * flow) + "," + efficiency + ",2\n");
        }
        return Files.writeString(folder.resolve(name + ".csv"), text);
    }

    private void offer(String supplier, double shutOff, double efficiency, String options) throws IOException {
        volute("offer {} " + supplier + " --pump {} --format csv " + options, station,
                pump(supplier + "'s", shutOff, efficiency)).rows();
    }

    /** ρ·g·V·H/η in kWh, at the head where the pump runs freely. */
    private static double shaftEnergy(double shutOff, double efficiency) {
        return 9806.65 * 400_000 * (20 + 0.001 * (shutOff - 20) / 0.0018) / efficiency / 3.6e6;
    }

    private static List<String> order(Run run) {
        return run.rows().stream().filter(row -> row.get(0).equals("bid")).map(row -> row.get(1)).distinct().toList();
    }

    @Test
    void allDeliverTheSameVolumeAndTheCheapestThatPassesLeads() throws IOException {
        offer("Large", 48, 80, "--price 5000 --motor 22kW");
        offer("Weak", 40, 85, "--price 1000 --motor 7.5kW");
        offer("Right", 40, 80, "--price 8000 --motor 15kW --motor-efficiency 90%");
        Run run = volute(BIDS, station);
        assertThat(run.number("bid", "Large", "shaft_energy_kwh"))
                .isCloseTo(shaftEnergy(48, 0.8), withinPercentage(0.01));
        assertThat(run.number("bid", "Right", "shaft_energy_kwh"))
                .isCloseTo(shaftEnergy(40, 0.8), withinPercentage(0.01));
        double mains = run.number("bid", "Right", "input_energy_kwh");
        assertThat(mains).isCloseTo(shaftEnergy(40, 0.8) / 0.9, withinPercentage(1));
        assertThat(run.number("bid", "Right", "life_cycle_cost"))
                .isCloseTo(8000 + WORTH * (160 + 0.2 * mains), withinPercentage(1e-4));
        assertThat(run.text("bid-check", "Weak@motor", "level")).isEqualTo("failed");
        assertThat(run.number("bid", "Weak", "life_cycle_cost")).isLessThan(run.number("bid", "Right",
                "life_cycle_cost"));
        assertThat(order(run)).containsExactly("Right", "Large", "Weak");
    }

    @Test
    void anInstalledOfferHasTheVerdictsAndThePriceThatWereShown() throws IOException {
        offer("Tight", 39, 80, "--price 8000 --motor 15kW");
        Run shown = volute(BIDS + " --acceptance 2B", station);
        assertThat(shown.text("bid-check", "Tight@wanted-flow", "level")).isEqualTo("failed");
        volute("offer {} Tight --install --format csv", station).rows();
        Run check = volute("check {} --acceptance 2B --format csv", station);
        for (String id : List.of("wanted-flow", "npsh", "motor", "starting")) {
            assertThat(check.text("check", id, "level")).isEqualTo(shown.text("bid-check", "Tight@" + id, "level"));
        }
        assertThat(volute("bill {} --format csv", station).number("bill", "1", "cost")).isEqualTo(8000);
    }

    /** With 5 % less head it gives 100.6 m³/h, and with 7 % less 98.8. */
    @Test
    void anOfferIsJudgedAtTheGradeThatItGuarantees() throws IOException {
        Project project = ProjectFile.read(station);
        project.getDuty().setSmallPumpTolerances(false);
        Files.write(station, ProjectFile.content(project));
        offer("Asked", 39.8, 80, "--price 8000");
        offer("Looser", 39.8, 80, "--price 7000 --acceptance 3B");
        Run run = volute(BIDS + " --acceptance 2B", station);
        assertThat(run.text("bid-check", "Asked@wanted-flow", "level")).isEqualTo("met");
        assertThat(run.text("bid-check", "Looser@wanted-flow", "level")).isEqualTo("failed");
    }

    @Test
    void anOfferWithoutPriceOrEnoughFlowHasNoCost() throws IOException {
        offer("Short", 30, 80, "--price 100");
        offer("Silent", 40, 80, "--motor 15kW");
        Run run = volute(BIDS, station);
        assertThat(run.findings()).contains("warning.offer-energy-unknown", "warning.offer-unpriced");
        assertThat(run.find("bid", "Short", "life_cycle_cost")).isEmpty();
        assertThat(run.find("bid", "Silent", "life_cycle_cost")).isEmpty();
        assertThat(order(run)).containsExactly("Silent", "Short");
    }

    @Test
    void offersAreChangedAndRemovedByNameAndLeaveTheChecksAlone() throws IOException {
        byte[] before = Files.readAllBytes(station);
        String checks = volute("check {} --format csv", station).out();
        volute("bids {}", station).isRefused(2, "no offers");
        offer("Weak", 30, 80, "--price 100");
        assertThat(volute("check {} --format csv", station).out()).isEqualTo(checks);
        volute("offer {} Week --price 200", station).isRefused(2, "Week", "Weak");
        volute("offer {} Weak --price 200 --format csv", station).rows();
        Project project = ProjectFile.read(station);
        assertThat(project.getBids().get(0).getPrice()).isEqualTo(200);
        volute("offer {} Weak --remove --format csv", station).rows();
        assertThat(Files.readAllBytes(station)).isEqualTo(before);
    }

    @Test
    void theBriefReportHasTheOffers() throws IOException {
        offer("Right", 40, 80, "--price 8000 --motor 15kW");
        Path report = folder.resolve("report.html");
        assertThat(volute("report {} -o {}", station, report).status()).isZero();
        assertThat(Files.readString(report)).contains("Right fails no check", "Life-cycle cost");
    }

    /** The sheet prints its duty: 925 l/s at 31.5 m, and 84.8 %. It is read to about 1 % of flow. */
    @Test
    void aMakersDataSheetRunsAtItsPrintedDuty() throws IOException {
        Path sheet = Product.data("sheets/grundfos-s3.pdf");
        volute("new {} --pump {} --flow 900l/s --static-head 25m --loss 6.5m@925l/s --format csv", station,
                pump("Drawn", 40, 50)).rows();
        volute("offer {} Maker --pump {} --price 150000 --format csv", station, sheet).rows();
        Run run = volute(BIDS, station);
        assertThat(run.number("bid", "Maker", "flow_m3s")).isCloseTo(0.925, withinPercentage(1));
        assertThat(run.number("bid", "Maker", "efficiency")).isCloseTo(0.848, within(0.01));
    }
}
