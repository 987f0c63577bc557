package org.volute.optimisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.volute.engine.result.Result;
import org.volute.engine.translation.Refitting;
import org.volute.model.PriceItem;
import org.volute.model.Project;
import org.volute.model.PumpCurvePoint;
import org.volute.model.PumpType;
import org.volute.model.UnitPrice;
import org.volute.model.VoluteFactory;

/**
 * 50 l/s for 4000 h a year through 2000 m with a roughness of 0.1 mm, at 70 % overall, 0.15 a kWh and 5 % over 30
 * years, in pipe that costs 100 + 800·D a metre. By hand, bores of 0.20, 0.25 and 0.30 m cost 671.0, 648.8 and 699.5
 * thousand for pipe and friction.
 */
class EconomicDiameterTest {

    private static final double FLOW = 0.05;
    private static final double LENGTH = 2000;
    private static final double LIFT = 20;

    /** With Colebrook's equation, for water of 998.2 kg/m³ and 1.0·10⁻⁶ m²/s. */
    private static double byHand(double nominal, double bore, double lift, double price) {
        double velocity = FLOW / (Math.PI / 4 * bore * bore);
        double root = 7;
        for (int step = 0; step < 30; step++) {
            root = -2 * Math.log10(1e-4 / (3.7 * bore) + 2.51 * root / (velocity * bore / 1e-6));
        }
        double head = lift + LENGTH / bore * velocity * velocity / (2 * 9.80665 * root * root);
        return LENGTH * (100 + 800 * nominal) + 15.372 * price * 4000 * 998.2 * 9.80665 * FLOW * head / 0.7 / 1000;
    }

    /** Pump and drive are free and lose nothing but the pump's 30 %, so that only pipe and energy count. */
    private static Project project() {
        Project project = Problem.station(LIFT, LENGTH, FLOW);
        PumpType type = VoluteFactory.eINSTANCE.createPumpType();
        type.setName("Even");
        for (double flow : List.of(0.01, 0.04, 0.07, 0.1, 0.13)) {
            PumpCurvePoint point = VoluteFactory.eINSTANCE.createPumpCurvePoint();
            point.setFlow(flow);
            point.setHead(60 - 3000 * flow * flow);
            point.setEfficiency(0.7);
            type.getPoints().add(point);
        }
        Refitting refitting = new Refitting(project);
        refitting.give(type, refitting.pumps());
        refitting.pump("P1").setMotorEfficiency(1.0);
        refitting.pump("P1").setDriveEfficiency(1.0);
        for (PriceItem free : List.of(PriceItem.PUMP_SET, PriceItem.DRIVE)) {
            row(project, free).setPrice(0.0);
        }
        for (double diameter : List.of(0.1, 0.5)) {
            UnitPrice row = row(project, PriceItem.PIPE);
            row.setDiameter(diameter);
            row.setRate(100 + 800 * diameter);
        }
        return project;
    }

    private static UnitPrice row(Project project, PriceItem item) {
        UnitPrice row = VoluteFactory.eINSTANCE.createUnitPrice();
        row.setItem(item);
        project.getEconomics().getPriceList().add(row);
        return row;
    }

    private static Result run(double price) {
        return Problem.run(project(), Problem.STEADY, "series=steel-40", "keep-pump=true", "duty-pumps=1",
                "methods=speed", "accept=marginal", "hours=4000h", "price=" + price, "years=30", "discount-rate=5%");
    }

    @Test
    void theSumByHandIsThatOfTheWorkedExample() {
        assertThat(byHand(0.2, 0.2, 0, 0.15)).isCloseTo(671_000, within(100.0));
        assertThat(byHand(0.25, 0.25, 0, 0.15)).isCloseTo(648_800, within(100.0));
        assertThat(byHand(0.3, 0.3, 0, 0.15)).isCloseTo(699_500, within(100.0));
    }

    /** The water's viscosity differs by 0.3 % from that by hand, which moves friction by less than 0.1 %. */
    @Test
    void theBestSizeIsTheEconomicOneAndItsNeighboursCostWhatTheyDoByHand() {
        Result result = run(0.15);
        List<Double> nominal = List.of(0.25, 0.2, 0.3);
        for (int rank = 1; rank <= nominal.size(); rank++) {
            assertThat(Problem.words(result, "design", rank, "size"))
                    .endsWith("DN " + Math.round(1000 * nominal.get(rank - 1)));
            assertThat(Problem.figure(result, "design", rank, "life_cycle_cost")).isCloseTo(byHand(
                    nominal.get(rank - 1), Problem.figure(result, "design", rank, "bore_m"), LIFT, 0.15),
                    withinPercentage(0.1));
        }
    }

    @Test
    void beyondThePricesThatItNamesTheOtherSizesWin() {
        Result result = run(0.15);
        assertThat(Problem.words(result, "flip", 2, "side")).isEqualTo("below");
        double low = Problem.figure(result, "flip", 2, "price");
        assertThat(Problem.words(run(0.99 * low), "design", 1, "size")).endsWith("DN 200");
        assertThat(Problem.words(run(1.01 * low), "design", 1, "size")).endsWith("DN 250");
        assertThat(Problem.words(run(1.01 * Problem.figure(result, "flip", 3, "price")), "design", 1, "size"))
                .endsWith("DN 300");
    }
}
