package org.volute.tests.sewage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.volute.tests.Product.volute;

import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.engine.offer.StandardPipe;
import org.volute.engine.station.Part;
import org.volute.physics.friction.Friction;
import org.volute.physics.library.PipeMaterial;
import org.volute.tests.Product;
import org.volute.tests.Run;

class SewagePumpsTest {

    private final SewageRig rig = new SewageRig();

    @TempDir
    private Path folder;

    @Test
    void twoThousandPeopleGiveTheWorkedInflow() {
        for (String served : List.of("--population 2000", "--dwellings 800 --occupancy 2.5")) {
            Run run = volute("calc sewage-flow --format csv " + served);

            assertThat(run.number("inflow", "design", "mean_flow_m3s")).isCloseTo(8.762e-3, within(1e-6));
            assertThat(run.number("inflow", "design", "peak_factor")).isCloseTo(3.586, within(5e-4));
            assertThat(run.number("inflow", "design", "peak_flow_m3s")).isCloseTo(31.42e-3, within(5e-6));
        }
        volute("calc sewage-flow --dwellings 800").isRefused(2, "People in a dwelling");
    }

    @Test
    void aSmoothMainSlimesOnlyInASewageStation() {
        rig.main.setRoughness(1e-5);
        assertThat(agedMain()).isEqualTo(new Friction.Colebrook(3e-4));
        rig.main.setAgedRoughness(1.5e-4);
        assertThat(agedMain()).isEqualTo(new Friction.Colebrook(1.5e-4));
        rig.main.setAgedRoughness(null);
        rig.project.setSewage(null);
        assertThat(agedMain()).isEqualTo(new Friction.Colebrook(1e-5));
    }

    @Test
    void aMaterialsOwnAgeingDoesNotKeepTheSlimeAway() {
        StandardPipe.material(PipeMaterial.POLYETHYLENE, rig.main::eSet);
        StandardPipe.roughness(PipeMaterial.POLYETHYLENE, rig.main::eSet);

        assertThat(agedMain()).isEqualTo(new Friction.Colebrook(3e-4));
    }

    private Friction agedMain() {
        return ((Part.Pipe) Product.station(rig.project).link("Main").part()).frictionWhenAged();
    }

    @Test
    void selectionOffersOnlyNonClogPumpsThatPassTheSphere() {
        String duty = "select --flow 10l/s --head 20m --most-parallel 1 --most-series 1 --format csv --free-passage ";
        List<String> narrow = candidates(volute(duty + "40mm"));
        List<String> wide = candidates(volute(duty + "80mm"));

        assertThat(narrow).isNotEmpty().allMatch(name -> name.startsWith("Generic non-clog"));
        assertThat(wide).isNotEmpty().doesNotContain(narrow.get(0));
        volute(duty + "200mm").isRefused(3, "free passage of 200.0 mm");
        assertThat(candidates(rig.run(folder, "select --flow 20l/s"))).isNotEmpty()
                .allMatch(name -> name.startsWith("Generic non-clog"));
    }

    private static List<String> candidates(Run run) {
        return run.rows().stream().filter(row -> row.get(0).equals("candidate")).map(row -> row.get(1)).distinct()
                .toList();
    }

    @Test
    void theComparisonDoesNotThrottleSewage() {
        assertThat(powered(rig.run(folder, "compare --flow 15l/s"))).contains("speed")
                .doesNotContain("throttle", "trim", "bypass", "staging", "speed-throttle", "preswirl");
        rig.project.setSewage(null);
        assertThat(powered(rig.run(folder, "compare --flow 15l/s"))).contains("throttle", "bypass");
    }

    private static List<String> powered(Run run) {
        return run.rows().stream().filter(row -> row.get(0).equals("method") && row.get(2).equals("shaft_power_w"))
                .map(row -> row.get(1)).toList();
    }
}
