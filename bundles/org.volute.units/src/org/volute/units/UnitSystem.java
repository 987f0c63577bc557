package org.volute.units;

import java.util.EnumMap;
import java.util.Map;

import org.volute.units.rounding.Rounding;

/** The unit in which each quantity is shown. Numbers have a decimal point and no grouping, in every locale. */
public final class UnitSystem {

    public static final UnitSystem METRIC = usual(true);
    public static final UnitSystem US = usual(false);

    private static final int SHOWN_DIGITS = 4;
    private static final int EDITED_DIGITS = 10;

    private final Map<Quantity, Unit> units;

    private UnitSystem(Map<Quantity, Unit> units) {
        this.units = units;
    }

    private static UnitSystem usual(boolean metric) {
        Map<Quantity, Unit> units = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            units.put(quantity, quantity.usualUnit(metric));
        }
        return new UnitSystem(units);
    }

    /** This system with another unit for one quantity, such as l/s for flow. */
    public UnitSystem with(Quantity quantity, Unit unit) {
        if (!quantity.units().contains(unit)) {
            throw new IllegalArgumentException(unit.symbol() + " is not a unit of " + quantity.words() + ".");
        }
        Map<Quantity, Unit> changed = new EnumMap<>(units);
        changed.put(quantity, unit);
        if (quantity == Quantity.LENGTH) {
            changed.put(Quantity.ELEVATION, unit);
        }
        return new UnitSystem(changed);
    }

    public Unit unit(Quantity quantity) {
        return units.get(quantity);
    }

    /** The number alone, with as many digits as a result deserves. */
    public String number(Measure measure) {
        double number = unit(measure.quantity()).fromSi(measure.si());
        return Rounding.grouped(switch (measure.quantity()) {
            case COUNT -> Rounding.fixed(number, 0);
            case ELEVATION -> Rounding.fixed(number, 2);
            case FRACTION, TEMPERATURE, ANGLE, SOUND_LEVEL -> Rounding.fixed(number, 1);
            case IEC_RATING, NEMA_RATING -> trimmed(number, SHOWN_DIGITS);
            case HEAD, LENGTH, VELOCITY, TEMPERATURE_DIFFERENCE ->
                Rounding.padded(number, SHOWN_DIGITS, Math.abs(number) < 0.1 ? 3 : 2);
            case PRESSURE, SMALL_PRESSURE, VACUUM_PRESSURE, SMALL_VOLUME ->
                Math.abs(number) < 0.1 ? Rounding.padded(number, 2, 5) : Rounding.padded(number, SHOWN_DIGITS, 3);
            case FLOW, SMALL_FLOW, LARGE_FLOW, AIR_FLOW, POWER, SPECIFIC_WORK, FORCE, VOLUME ->
                Math.abs(number) < 0.1 ? Rounding.padded(number, 3, 5) : Rounding.padded(number, SHOWN_DIGITS, 3);
            case TIME, DURATION, SHORT_DURATION, SPECIFIC_ENERGY, INERTIA, SHEAR_STRESS, CONCENTRATION ->
                Rounding.padded(number, 3, 9);
            default -> Rounding.padded(number, SHOWN_DIGITS, 9);
        });
    }

    /** The number and its unit: "4.20 m". */
    public String format(Measure measure) {
        return withSymbol(number(measure), measure.quantity());
    }

    /** The number alone as somebody would have typed it: nothing rounded off, no zeros added. */
    public String exactNumber(Measure measure) {
        return trimmed(unit(measure.quantity()).fromSi(measure.si()), EDITED_DIGITS);
    }

    /** {@link #exactNumber} and its unit, for inputs and limits. */
    public String formatExact(Measure measure) {
        return withSymbol(exactNumber(measure), measure.quantity());
    }

    /** A heading with the unit behind it: "Flow [m³/h]". */
    public String heading(String label, Quantity quantity) {
        String symbol = unit(quantity).symbol();
        return symbol.isEmpty() ? label : label + " [" + symbol + "]";
    }

    private String withSymbol(String number, Quantity quantity) {
        String symbol = unit(quantity).symbol();
        return symbol.isEmpty() || quantity == Quantity.ANGLE ? number + symbol : number + " " + symbol;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof UnitSystem system && units.equals(system.units);
    }

    @Override
    public int hashCode() {
        return units.hashCode();
    }

    /** A unit with an offset leaves a trace of rounding where the number should be zero. */
    private static String trimmed(double number, int digits) {
        return Rounding.text(Math.abs(number) < 1e-12 ? 0 : number, digits);
    }
}
