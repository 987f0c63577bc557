package org.volute.selection.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntFunction;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.engine.Progress;
import org.volute.engine.envelope.Corner;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Motor;
import org.volute.engine.translation.GenericTypes;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Projects;
import org.volute.physics.curve.PumpCurves;
import org.volute.physics.curve.ViscousCorrection;
import org.volute.physics.generic.GenericPump;
import org.volute.selection.catalogue.CataloguePump;
import org.volute.selection.catalogue.GenericCatalogue;

class SearchTest {

    private static final Conditions WATER = new ProjectSnapshot(Projects.empty()).conditions(Cases.BASE);

    private static Search search(GenericCatalogue mains, double flow, double head) {
        return Search.of(mains.catalogue().pumps(), List.of(need(Arrangement.SINGLE, flow, head, List.of())),
                new Sizing(true, false, true), 1000, Progress.UNWATCHED);
    }

    private static RequiredDuty need(Arrangement arrangement, double flow, double head, List<RequiredDuty.Load> loads) {
        OptionalDouble none = OptionalDouble.empty();
        return new RequiredDuty(arrangement, arrangement.pumps() - 1, flow / 3600, true,
                new SystemLine(Corner.drawn(Cases.BASE),
                arrangement, WATER, any -> head, any -> Double.NaN), List.of(), loads,
                new Motor(none, none, none, Motor.Sizes.IEC),
                Valuation.of(Projects.empty().getEconomics(), 2000 * flow, Optional.empty()));
    }

    @Test
    void passingOverHopelessSetupsChangesNoLeader() {
        Random random = new Random(7);
        for (int i = 0; i < 100; i++) {
            double flow = 5 * Math.pow(1000, random.nextDouble());
            double head = 5 * Math.pow(20, random.nextDouble());
            int loads = i % 2;
            List<RequiredDuty> needs = Arrangement.upTo(4, 3).stream().map(each -> need(each, flow, head,
                    Collections.nCopies(loads, new RequiredDuty.Load(0.6 * flow / 3600, 1,
                            Collections.nCopies(each.parallel(), 0.7 * head / each.series()))))).toList();
            IntFunction<List<Rating>> search = leaders -> Search.of(GenericCatalogue.FIFTY_HERTZ.catalogue().pumps(),
                    needs, new Sizing(true, true, true), leaders, Progress.UNWATCHED).suitable();

            List<Rating> all = search.apply(Integer.MAX_VALUE);

            assertThat(search.apply(3)).startsWith(all.get(0), all.get(1), all.get(2));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 10, 5, 60", "10, 250, 6, 250", "250, 2500, 8, 100", "2500, 20000, 8, 40"})
    void oneGenericPumpWithoutADriveSuitsAnyOrdinaryDuty(double leastFlow, double mostFlow, double leastHead,
            double mostHead) {
        Random random = new Random(5);
        for (int i = 0; i < 200; i++) {
            double flow = leastFlow * Math.pow(mostFlow / leastFlow, random.nextDouble());
            double head = leastHead * Math.pow(mostHead / leastHead, random.nextDouble());

            assertThat(search(GenericCatalogue.values()[i % 2], flow, head).suitable())
                    .as("%s m³/h, %s m", flow, head).anyMatch(rating -> Math.abs(rating.bestShare() - 1) < 0.45);
        }
    }

    @Test
    void aMultistagePumpGetsTheFewestStagesThatReachTheHead() {
        PumpSetup setup = search(GenericCatalogue.FIFTY_HERTZ, 16, 100).suitable().stream().map(Rating::setup)
                .filter(each -> each.pump().name().equals("Generic multistage 16-18/2900")).findFirst().orElseThrow();

        assertThat(setup.stages()).isEqualTo(6);
        assertThat(setup.setting()).isStrictlyBetween(0.9, 1.0);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0, 0.7", "120e-6, 1", "120e-6, 0.7"})
    void theSketchAgreesWithTheCurvesThatAreSolved(double viscosity, double speed) {
        CataloguePump pump = new CataloguePump(GenericTypes.of(new GenericPump(0.03, 40, 48, 1), "x"), "", List.of());
        PumpCurves water = pump.trim(0.9).curves();
        Machine solved = Machine.of(ViscousCorrection.of(water, viscosity, 1).map(each -> each.appliedTo(water))
                .orElse(water), WATER);

        Machine sketch = new SketchedMachine(pump, 1, 0.9, WATER.fluid().density(), viscosity);

        assertThat(sketch.head(0.02, speed)).isCloseTo(solved.head(0.02, speed), withinPercentage(0.01));
        assertThat(sketch.shaftPower(0.02, speed)).isCloseTo(solved.shaftPower(0.02, speed), withinPercentage(0.01));
        assertThat(sketch.npshRequired(0.02, speed))
                .isCloseTo(solved.npshRequired(0.02, speed), withinPercentage(0.01));
    }
}
