package org.volute.physics.drive;

import java.util.Arrays;

import org.volute.units.Quantity;
import org.volute.units.Text;

/** The standard outputs of motors. Beyond the largest a motor is made to order, and any output is taken to exist. */
public enum MotorSeries {

    IEC(1000, 0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75,
            90, 110, 132, 160, 200, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000, 1250, 1400, 1600,
            2000, 2500, 3150, 4000),
    NEMA(InductionMotor.HORSEPOWER, 0.25, 1 / 3.0, 0.5, 0.75, 1, 1.5, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 75,
            100, 125, 150, 200, 250, 300, 350, 400, 450, 500);

    /** Shaft powers at which the reserve steps down, W. */
    private static final double SMALL = 7500;
    private static final double MEDIUM = 40_000;

    private final double[] outputs;

    MotorSeries(double unit, double... sizes) {
        outputs = Arrays.stream(sizes).map(size -> size * unit).toArray();
    }

    /** The reserve over a shaft power: 20 % up to 7.5 kW, 15 % up to 40 kW and 10 % above. */
    public static double reserve(double shaftPower) {
        if (shaftPower <= SMALL) {
            return 0.2;
        }
        return shaftPower <= MEDIUM ? 0.15 : 0.1;
    }

    /** That rule in words. */
    public static Text reserveRule() {
        return Text.of("a reserve of 20 % up to {}, 15 % up to {} and 10 % above", Quantity.IEC_RATING.of(SMALL),
                Quantity.IEC_RATING.of(MEDIUM));
    }

    /** The smallest motor that has the reserve over this shaft power: 15 kW for 12 kW. */
    public double sizeFor(double shaftPower) {
        return atLeast(shaftPower * (1 + reserve(shaftPower)));
    }

    /** The smallest motor with this output or more. */
    public double atLeast(double power) {
        return Arrays.stream(outputs).filter(output -> output >= power).findFirst().orElse(power);
    }
}
