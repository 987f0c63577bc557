package org.volute.physics.generic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class GenericPumpTest {

    private static final double G = 9.80665;

    private static GenericPump pump(double flow, double specificSpeed) {
        return new GenericPump(flow, Math.pow(1450 * Math.sqrt(flow) / specificSpeed, 4.0 / 3), 1450 / 60.0, 1);
    }

    private static double efficiency(GenericPump pump, double flow) {
        return 1000 * G * flow * pump.headAt(flow) / pump.shaftPowerAt(flow, 1000);
    }

    @Test
    void theBestPointIsTheDutyWithTheTextbooksEfficiency() {
        GenericPump pump = new GenericPump(0.05, 90, 1450 / 60.0, 3);

        assertThat(pump.headAt(0.05)).isCloseTo(90, within(1e-9));
        assertThat(efficiency(pump, 0.05)).isCloseTo(0.94 - 0.1252 - 0.0168, within(1e-4));
        assertThat(pump.npshRequiredAt(0.05)).isCloseTo(2.795, within(1e-3));
    }

    @Property(seed = "1", tries = 200)
    void headFallsAndEfficiencyPeaksAtTheBestPoint(@ForAll @DoubleRange(min = 0.01, max = 6) double flow,
            @ForAll @DoubleRange(min = 6, max = 299) double specificSpeed) {
        GenericPump pump = pump(flow, specificSpeed);
        double[] flows = pump.flows();

        for (int i = 1; i < flows.length; i++) {
            assertThat(pump.headAt(flows[i])).isStrictlyBetween(0.0, pump.headAt(flows[i - 1]));
            assertThat(efficiency(pump, flows[i])).isBetween(0.0, pump.bestEfficiency() + 1e-12);
        }
    }

    @Property(seed = "2", tries = 200)
    void theImpellerCouldBeBuilt(@ForAll @DoubleRange(min = 0.01, max = 6) double flow,
            @ForAll @DoubleRange(min = 6, max = 299) double specificSpeed) {
        GenericImpeller impeller = pump(flow, specificSpeed).impeller();

        assertThat(new double[] {impeller.hubDiameter(), impeller.inletDiameter(), impeller.smallestDiameter(),
            impeller.diameter()}).isSorted();
        assertThat(impeller.smallestDiameter() / impeller.diameter()).isBetween(0.78, 1.0);
        assertThat(Math.toDegrees(impeller.inletBladeAngle())).isBetween(10.0, 30.0);
        assertThat(Math.toDegrees(impeller.outletBladeAngle())).isBetween(12.0, 45.0);
    }

    @Test
    void radialPumpsTakeLeastPowerAtShutOffAndAxialPumpsMost() {
        assertThat(pump(1, 25).shaftPowerAt(0, 1000)).isLessThan(pump(1, 25).shaftPowerAt(1, 1000));
        assertThat(pump(1, 200).shaftPowerAt(0, 1000)).isGreaterThan(pump(1, 200).shaftPowerAt(1, 1000));
    }

    @Test
    void aNarrowImpellerIsTenPointsBelowTheFormulaAndAnAxialOneAboveIt() {
        // At 0.05 m³/s the formula is 0.8148 − 0.29·lg²(n_q/44).
        assertThat(pump(0.05, 8).bestEfficiency()).isCloseTo(0.8148 - 0.1590 - 0.1, within(2e-4));
        assertThat(pump(0.05, 12).bestEfficiency()).isCloseTo(0.8148 - 0.0923 - 0.05, within(2e-4));
        assertThat(pump(0.05, 220).bestEfficiency()).isCloseTo(0.8148 - 0.0118 - (0.1417 - 0.0118) / 4, within(2e-4));
    }

    @Test
    void aDutyThatNoPumpHasIsRefused() {
        assertThatThrownBy(() -> pump(1, 400)).hasMessageContaining("too large");
        assertThatThrownBy(() -> pump(0.0002, 8)).hasMessageContaining("too small");
    }
}
