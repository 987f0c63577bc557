package org.volute.engine.cost;

import org.volute.model.PriceItem;
import org.volute.physics.library.PipeSize;

/** Prices in euros that stand in for the user's. They come from no price list; only their trends are meant. */
final class Placeholders {

    private static final double REFERENCE_POWER = 10_000;
    private static final double REFERENCE_DIAMETER = 0.1;
    private static final double FOUR_POLES = 1450.0 / 60;
    private static final double DOUBLE_SUCTION = 1.4;

    private Placeholders() {
    }

    /** Of one, or of a metre of pipe; pumps and motors have four poles and one stage. The size is in SI units. */
    static double of(PriceItem item, double size) {
        return switch (item) {
            case PIPE -> 80 + 800 * size;
            case PUMP_SET -> of(PriceItem.PUMP, size) + of(PriceItem.MOTOR, size);
            case PUMP -> 3000 * Math.pow(size / REFERENCE_POWER, 0.65);
            case MOTOR -> 1000 * Math.pow(size / REFERENCE_POWER, 0.85);
            case DRIVE -> byPower(4000, size);
            case SWITCHING -> byPower(500, size);
            case CONTROL_VALVE -> byPower(2000, size);
            case RETURN_LINE, MINIMUM_FLOW_LINE -> byPower(1000, size);
            case TRIM -> byPower(400, size);
            case INLET_VANES -> byPower(3000, size);
            case ADJUSTABLE_BLADES -> byPower(6000, size);
            case VALVE -> byDiameter(400, size);
            case CHECK_VALVE -> byDiameter(500, size);
            case REGULATING_VALVE, FLOW_METER -> byDiameter(2500, size);
            case AIR_VALVE, WASHOUT -> 2000 + byDiameter(1000, size);
            case AIR_VESSEL -> 3000 + 9000 * Math.pow(size, 0.7);
            case TANK, WET_WELL -> 15_000 + 3000 * Math.pow(size, 0.8);
            case FLYWHEEL -> 2000 + 1500 * Math.pow(size, 0.6);
        };
    }

    private static double byPower(double euros, double power) {
        return euros * Math.pow(power / REFERENCE_POWER, 0.7);
    }

    private static double byDiameter(double euros, double diameter) {
        return euros * Math.pow(diameter / REFERENCE_DIAMETER, 1.4);
    }

    /** A metre: the trench, which goes with the outer diameter, and the wall by its volume. */
    static double pipe(PipeSize size) {
        double wallPrice = switch (size.series().material()) {
            case POLYETHYLENE, PVC -> 4000;
            case DUCTILE_IRON -> 14_000;
            case STAINLESS_STEEL -> 55_000;
            default -> 20_000;
        };
        return 80 + 500 * size.outerDiameter()
                + wallPrice * Math.PI * (size.outerDiameter() - size.wall()) * size.wall();
    }

    /** For the same power a slower pump is larger, and each stage has its impeller and casing. */
    static double pump(PumpToBuy pump, double rating) {
        return of(PriceItem.PUMP, rating) * slowness(pump) * Math.pow(pump.stages(), 0.25)
                * (pump.doubleSuction() ? DOUBLE_SUCTION : 1);
    }

    /** Motors of two and four poles cost the same, and slower ones more. */
    static double motor(PumpToBuy pump, double rating) {
        return of(PriceItem.MOTOR, rating) * Math.max(1, slowness(pump));
    }

    private static double slowness(PumpToBuy pump) {
        return Math.pow(FOUR_POLES / pump.speed().orElse(FOUR_POLES), 0.8);
    }
}
