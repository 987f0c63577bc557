package org.volute.selection.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.volute.model.ImpellerKind;
import org.volute.model.PumpType;
import org.volute.physics.curve.PumpPoint;

class GenericCatalogueTest {

    @ParameterizedTest
    @EnumSource(GenericCatalogue.class)
    void everyPumpIsMarkedGenericAndHasItsNamesBestPointAndItsGeometry(GenericCatalogue mains) {
        assertThat(mains.catalogue().findings()).isEmpty();
        assertThat(mains.catalogue().pumps()).hasSizeGreaterThan(200).allSatisfy(pump -> {
            Matcher name = Pattern.compile("Generic [a-z-]+ ([0-9.]+)-([0-9.]+)/(\\d+)").matcher(pump.name());
            assertThat(name.matches()).as(pump.name()).isTrue();
            PumpPoint best = pump.model().curves().bestPoint(1, 1000, 9.80665).orElseThrow();
            assertThat(3600 * best.flow()).isCloseTo(Double.parseDouble(name.group(1)), withinPercentage(0.1));
            assertThat(best.head() / pump.stages()).isCloseTo(Double.parseDouble(name.group(2)), withinPercentage(0.1));
            assertThat(best.efficiency().orElseThrow()).isBetween(0.2, 0.92);
            assertThat(best.npshRequired().orElseThrow())
                    .isBetween(0.99, pump.name().contains("high-pressure") ? 25 : 8.5);
            PumpType type = pump.type(pump.stages(), pump.lowestRatio());
            assertThat(type.isEstimated()).isTrue();
            assertThat(type.getName()).startsWith("Generic ");
            assertThat(type.getOrigin()).contains("not from a maker");
            assertThat(new Double[] {type.getInletDiameter(), type.getHubDiameter(), type.getInletBladeAngle(),
                type.getOutletBladeAngle(), type.getMinimumFlow()}).doesNotContainNull();
            assertThat(pump.lowestRatio() < 1).isEqualTo(type.getImpeller() != ImpellerKind.AXIAL);
        });
    }

    @ParameterizedTest
    @EnumSource(GenericCatalogue.class)
    void allKindsButBoreholePumpsAreThere(GenericCatalogue mains) {
        String names = mains.catalogue().pumps().stream().map(CataloguePump::name).collect(Collectors.joining("\n"));

        assertThat(names).contains("multistage 1-", "end-suction 100-", "mixed-flow 4000-", "axial 28000-",
                "double-suction 4500-", "high-pressure 250-").doesNotContain("borehole");
    }
}
