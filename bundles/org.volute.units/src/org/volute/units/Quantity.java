package org.volute.units;

import static org.volute.units.Customary.BAR;
import static org.volute.units.Customary.BTU_PER_POUND;
import static org.volute.units.Customary.CUBIC_FOOT;
import static org.volute.units.Customary.DAY;
import static org.volute.units.Customary.FOOT;
import static org.volute.units.Customary.HORSEPOWER;
import static org.volute.units.Customary.HOUR;
import static org.volute.units.Customary.IMPERIAL_GALLON;
import static org.volute.units.Customary.INCH;
import static org.volute.units.Customary.KILOWATT_HOUR;
import static org.volute.units.Customary.MERCURY;
import static org.volute.units.Customary.METRIC_HORSEPOWER;
import static org.volute.units.Customary.MINUTE;
import static org.volute.units.Customary.POUND;
import static org.volute.units.Customary.POUND_FORCE;
import static org.volute.units.Customary.PSI;
import static org.volute.units.Customary.RANKINE;
import static org.volute.units.Customary.STANDARD_GRAVITY;
import static org.volute.units.Customary.US_GALLON;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A physical quantity, with the units in which it can be given. Values are SI doubles everywhere inside Volute:
 * kelvin, radians, revolutions per second, fractions. Later releases may add constants.
 */
public enum Quantity {

    /** A pure number. */
    NUMBER("", "", "", Unit.of("", 1)),
    /** A whole number. */
    COUNT("", "", "", Unit.of("", 1)),
    /** A share of one, shown in per cent. */
    FRACTION("", "%", "%", Unit.of("%", 0.01)),
    FLOW("_m3s", "m³/h", "gpm", Unit.of("m³/h", 1 / HOUR, "m3/hr", "m3h", "m3ph", "cmh"),
            Unit.of("l/s", 1e-3, "lps", "l/sec", "dm3/s"), Unit.of("m³/s", 1, "m3s", "m3/sec", "cms"),
            Unit.of("l/min", 1e-3 / MINUTE, "lpm", "dm3/min"), Unit.of("l/h", 1e-3 / HOUR, "lph", "l/hr"),
            Unit.of("m³/min", 1 / MINUTE), Unit.of("m³/d", 1 / DAY, "m3/day", "cmd"),
            Unit.of("gpm", US_GALLON / MINUTE, "usgpm", "gal/min", "usgal/min"),
            Unit.of("igpm", IMPERIAL_GALLON / MINUTE, "impgpm", "ukgpm"), Unit.of("mgd", 1e6 * US_GALLON / DAY),
            Unit.of("ft³/s", CUBIC_FOOT, "cfs"), Unit.of("cfm", CUBIC_FOOT / MINUTE, "ft3/min"),
            Unit.of("cm³/s", 1e-6), Unit.of("bbl/d", 42 * US_GALLON / DAY, "bpd", "bbl/day", "bopd")),
    /** The flow of a hydraulic drive or a test rig. */
    SMALL_FLOW("l/min", "gpm", FLOW),
    /** The flow of a water turbine. */
    LARGE_FLOW("m³/s", "ft³/s", FLOW),
    /** The volume flow of air or another gas. */
    AIR_FLOW("m³/s", "cfm", FLOW),
    /** What a compressor or a vacuum pump draws in. */
    INTAKE_FLOW("m³/h", "cfm", FLOW),
    MASS_FLOW("_kg_s", "kg/s", "lb/s", Unit.of("kg/s", 1), Unit.of("kg/min", 1 / MINUTE), Unit.of("kg/h", 1 / HOUR),
            Unit.of("t/h", 1e3 / HOUR), Unit.of("lb/s", POUND), Unit.of("lb/min", POUND / MINUTE),
            Unit.of("lb/h", POUND / HOUR, "lb/hr")),
    MASS("_kg", "kg", "lb", Unit.of("kg", 1), Unit.of("g", 1e-3), Unit.of("t", 1e3), Unit.of("lb", POUND)),
    /** Energy per weight, as a height of the pumped liquid. */
    HEAD("_m", "m", "ft", lengths()),
    LENGTH("_m", "m", "ft", lengths()),
    /** A length shown in millimetres or inches. */
    DIAMETER("_m", "mm", "in", lengths()),
    AREA("_m2", "m²", "ft²", Unit.of("m²", 1), Unit.of("cm²", 1e-4), Unit.of("mm²", 1e-6),
            Unit.of("ft²", FOOT * FOOT), Unit.of("in²", INCH * INCH)),
    /** The area of a piston or a gap. */
    SMALL_AREA("cm²", "in²", AREA),
    VOLUME("_m3", "m³", "gal", Unit.of("m³", 1), Unit.of("l", 1e-3, "dm3"), Unit.of("gal", US_GALLON),
            Unit.of("ft³", CUBIC_FOOT), Unit.of("cm³", 1e-6, "cc"), Unit.of("in³", INCH * INCH * INCH)),
    /** The volume of a cylinder or an air vessel. */
    SMALL_VOLUME("l", "gal", VOLUME),
    /** The volume swept in one revolution. */
    DISPLACEMENT("_m3", "cm³", "in³", Unit.of("cm³", 1e-6, "cc", "ml", "cm3/rev", "cc/rev", "ml/rev"),
            Unit.of("l", 1e-3, "dm3", "l/rev"), Unit.of("m³", 1, "m3/rev"),
            Unit.of("in³", INCH * INCH * INCH, "in3/rev"), Unit.of("gal", US_GALLON, "gal/rev")),
    VELOCITY("_m_s", "m/s", "ft/s", Unit.of("m/s", 1), Unit.of("ft/s", FOOT, "fps"),
            Unit.of("ft/min", FOOT / MINUTE, "fpm"), Unit.of("mm/s", 1e-3), Unit.of("km/h", 1e3 / HOUR),
            Unit.of("mph", 5280 * FOOT / HOUR)),
    ACCELERATION("_m_s2", "m/s²", "ft/s²", Unit.of("m/s²", 1), Unit.of("ft/s²", FOOT)),
    /** Gauge, absolute or a difference: the name of the value says which. */
    PRESSURE("_pa", "bar", "psi", Unit.of("bar", BAR), Unit.of("mbar", 100), Unit.of("Pa", 1), Unit.of("hPa", 100),
            Unit.of("kPa", 1e3), Unit.of("MPa", 1e6), Unit.of("GPa", 1e9), Unit.of("psi", PSI),
            Unit.of("mH2O", 1000 * STANDARD_GRAVITY), Unit.of("mmH2O", STANDARD_GRAVITY, "mmwg", "mmwc"),
            Unit.of("inH2O", 1000 * STANDARD_GRAVITY * INCH, "inwg", "in.wg", "in.w.g.", "inwc", "in.w.c."),
            Unit.of("mmHg", MERCURY / 1000, "Torr"), Unit.of("inHg", MERCURY * INCH)),
    /** A pressure in a fan or a duct. */
    SMALL_PRESSURE("Pa", "inH2O", PRESSURE),
    /** An absolute pressure below the atmosphere's. */
    VACUUM_PRESSURE("mbar", "inHg", PRESSURE),
    /** The elastic modulus of a pipe wall or a liquid. */
    MODULUS("_pa", "GPa", "ksi", Unit.of("GPa", 1e9), Unit.of("MPa", 1e6, "N/mm2"), Unit.of("kPa", 1e3),
            Unit.of("Pa", 1), Unit.of("bar", BAR), Unit.of("ksi", 1e3 * PSI), Unit.of("psi", PSI)),
    POWER("_w", "kW", "hp", Unit.of("kW", 1e3), Unit.of("W", 1), Unit.of("MW", 1e6),
            Unit.of("hp", HORSEPOWER, "bhp"), Unit.of("PS", METRIC_HORSEPOWER, "cv", "LE")),
    /** A motor's standard size, which keeps the unit of its series in either system. */
    IEC_RATING("kW", "kW", POWER),
    NEMA_RATING("hp", "hp", POWER),
    /** Work or enthalpy per mass. */
    SPECIFIC_WORK("_j_kg", "kJ/kg", "Btu/lb", Unit.of("kJ/kg", 1e3), Unit.of("J/kg", 1, "m2/s2"),
            Unit.of("Btu/lb", BTU_PER_POUND), Unit.of("ft·lbf/lb", FOOT * STANDARD_GRAVITY)),
    /** A specific heat, a gas constant or a specific entropy. */
    SPECIFIC_HEAT("_j_kg_k", "J/(kg·K)", "Btu/(lb·°R)", Unit.of("J/(kg·K)", 1, "J/kgK", "J/(kgK)", "J/kg/K", "J/kg.K"),
            Unit.of("kJ/(kg·K)", 1e3, "kJ/kgK", "kJ/(kgK)", "kJ/kg/K", "kJ/kg.K"),
            Unit.of("Btu/(lb·°R)", BTU_PER_POUND / RANKINE, "Btu/lbR", "Btu/lbF", "Btu/lb/R", "Btu/lb/F"),
            Unit.of("ft·lbf/(lb·°R)", FOOT * STANDARD_GRAVITY / RANKINE, "ftlbf/lbR")),
    /** Joules inside, but kilowatt-hours in CSV and JSON. */
    ENERGY("_kwh", "kWh", "kWh", Unit.of("kWh", KILOWATT_HOUR), Unit.of("MWh", 1e3 * KILOWATT_HOUR),
            Unit.of("J", 1), Unit.of("kJ", 1e3)),
    /** Energy per volume delivered. */
    SPECIFIC_ENERGY("_j_m3", "kWh/m³", "kWh/kgal", Unit.of("kWh/m³", KILOWATT_HOUR), Unit.of("J/m³", 1),
            Unit.of("kWh/kgal", KILOWATT_HOUR / (1000 * US_GALLON))),
    /** Revolutions per second. */
    ROTATIONAL_SPEED("_rps", "rpm", "rpm",
            Unit.of("rpm", 1 / MINUTE, "1/min", "/min", "min-1", "r/min", "u/min", "rev/min"),
            Unit.of("rps", 1, "1/s", "/s", "rev/s")),
    TEMPERATURE("_k", "°C", "°F", new Unit("°C", 1, 273.15, List.of("degC")),
            new Unit("°F", 5.0 / 9, 459.67 * 5 / 9, List.of("degF")), Unit.of("K", 1)),
    TEMPERATURE_DIFFERENCE("_k", "K", "°F", Unit.of("K", 1), Unit.of("°C", 1, "degC"), Unit.of("°F", RANKINE, "degF")),
    DENSITY("_kg_m3", "kg/m³", "lb/ft³", Unit.of("kg/m³", 1), Unit.of("kg/l", 1e3, "kg/dm3", "g/cm3"),
            Unit.of("lb/ft³", POUND / CUBIC_FOOT)),
    KINEMATIC_VISCOSITY("_m2_s", "cSt", "cSt", Unit.of("cSt", 1e-6), Unit.of("mm²/s", 1e-6), Unit.of("m²/s", 1),
            Unit.of("ft²/s", FOOT * FOOT)),
    FREQUENCY("_hz", "Hz", "Hz", Unit.of("Hz", 1), Unit.of("kHz", 1e3)),
    /** A level of sound power or sound pressure. It is in decibels inside, too. */
    SOUND_LEVEL("_db", "dB", "dB", Unit.of("dB", 1)),
    TIME("_s", "s", "s", Unit.of("s", 1, "sec"), Unit.of("ms", 1e-3), Unit.of("min", MINUTE),
            Unit.of("h", HOUR, "hr"), Unit.of("d", DAY)),
    /** A time shown in hours. */
    DURATION("h", "h", TIME),
    /** A time shown in minutes. */
    SHORT_DURATION("min", "min", TIME),
    ANGLE("_rad", "°", "°", Unit.of("°", Math.PI / 180, "deg"), Unit.of("rad", 1)),
    /** Head loss over the square of the flow. */
    RESISTANCE("_s2_m5", "s²/m⁵", "s²/ft⁵", Unit.of("s²/m⁵", 1), Unit.of("s²/ft⁵", Math.pow(FOOT, -5))),
    /** A valve's flow of water at a drop of one bar, in m³/s. Kv is that in m³/h; Cv is gpm at one psi. */
    FLOW_COEFFICIENT("_m3s", "Kv", "Cv", Unit.of("Kv", 1 / HOUR, "m3/h"),
            Unit.of("Cv", US_GALLON / MINUTE * Math.sqrt(BAR / PSI))),
    FORCE("_n", "N", "lbf", Unit.of("N", 1), Unit.of("kN", 1e3), Unit.of("lbf", POUND_FORCE)),
    TORQUE("_nm", "N·m", "lbf·ft", Unit.of("N·m", 1, "Nm"), Unit.of("lbf·ft", POUND_FORCE * FOOT, "lbfft")),
    /** A moment of inertia: mass times the square of the radius of gyration, WR², and not GD². */
    INERTIA("_kg_m2", "kg·m²", "lb·ft²", Unit.of("kg·m²", 1, "kgm2", "kg*m2"),
            Unit.of("lb·ft²", POUND * FOOT * FOOT, "lbft2", "lb*ft2", "lb-ft2")),
    /** A force on a structure. */
    LARGE_FORCE("kN", "lbf", FORCE),
    /** The drag of a flow on a pipe's wall. */
    SHEAR_STRESS("Pa", "Pa", PRESSURE),
    /** The mass of something in a volume of liquid. */
    CONCENTRATION("_kg_m3", "mg/l", "mg/l", Unit.of("mg/l", 1e-3), Unit.of("g/m³", 1e-3), Unit.of("kg/m³", 1)),
    /** A sum of money for each length, such as the price of pipe. */
    PER_LENGTH("_per_m", "per m", "per ft", Unit.of("per m", 1, "/m", "1/m"),
            Unit.of("per ft", 1 / FOOT, "/ft", "1/ft"), Unit.of("per km", 1e-3, "/km", "1/km")),
    /** A height above the datum. It has the unit of {@link #LENGTH}, and always shows its hundredths. */
    ELEVATION("m", "ft", LENGTH);

    private final String keySuffix;
    private final List<Unit> units;
    private final String metricSymbol;
    private final String usSymbol;

    Quantity(String keySuffix, String metricSymbol, String usSymbol, Unit... units) {
        this.keySuffix = keySuffix;
        this.units = List.of(units);
        this.metricSymbol = metricSymbol;
        this.usSymbol = usSymbol;
    }

    /** The same kind of thing as another quantity, shown in other units. */
    Quantity(String metricSymbol, String usSymbol, Quantity kind) {
        this(kind.keySuffix, metricSymbol, usSymbol, kind.units.toArray(Unit[]::new));
    }

    private static Unit[] lengths() {
        return new Unit[] {Unit.of("m", 1, "metre", "meter", "metres", "meters"), Unit.of("cm", 0.01),
            Unit.of("mm", 1e-3), Unit.of("µm", 1e-6), Unit.of("km", 1e3), Unit.of("ft", FOOT, "feet", "foot", "'"),
            Unit.of("in", INCH, "inch", "inches", "\"")};
    }

    /** The SI value as a measure of this quantity. */
    public Measure of(double si) {
        return new Measure(this, si);
    }

    public List<Unit> units() {
        return units;
    }

    /** The unit that the text names, if it is one of this quantity's. */
    public Optional<Unit> unit(String text) {
        return units.stream().filter(unit -> unit.isWritten(text)).findFirst();
    }

    /**
     * Reads a number with its unit, such as {@code 70m3/h} or {@code 2,5 bar}, and gives the SI value.
     *
     * @throws IllegalArgumentException with a message for the user, also where the unit is left out
     */
    public double parse(String text) {
        return Reading.of(text, this, Optional.empty()).si();
    }

    /** As {@link #parse(String)}, but a bare number is in the given unit, as in a field that shows its unit. */
    public double parse(String text, Unit implied) {
        return Reading.of(text, this, Optional.of(implied)).si();
    }

    /** The unit in which a text that {@link #parse(String)} accepts is written. */
    public Unit unitOf(String text) {
        return Reading.of(text, this, Optional.empty()).unit();
    }

    /** What follows a value's name in CSV and JSON to state its unit: {@code _m3s}, or nothing for a pure number. */
    public String keySuffix() {
        return keySuffix;
    }

    /** The number that stands under {@link #keySuffix()}. */
    public double exchanged(double si) {
        return this == ENERGY ? si / KILOWATT_HOUR : si;
    }

    /** The name in running text: "kinematic viscosity". */
    public String words() {
        return name().toLowerCase(Locale.ROOT).replaceFirst("small_|large_", "").replace('_', ' ');
    }

    Unit usualUnit(boolean metric) {
        String symbol = metric ? metricSymbol : usSymbol;
        return units.stream().filter(unit -> unit.symbol().equals(symbol)).findFirst().orElseThrow();
    }
}
