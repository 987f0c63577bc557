package org.volute.io.tables.log;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.volute.engine.files.ColumnRole;
import org.volute.io.tables.heading.Caption;
import org.volute.io.tables.heading.UnitNames;
import org.volute.model.Logged;
import org.volute.units.Quantity;
import org.volute.units.Unit;

/** The units in which a log may give its readings. */
final class LogUnits {

    private static final Pattern GAUGE = Pattern.compile("(?i)(bar|psi|[kM]?Pa)\\h*\\(?[gü]\\)?");
    private static final List<Quantity> USUAL = List.of(Quantity.FLOW, Quantity.LENGTH, Quantity.HEAD,
            Quantity.PRESSURE, Quantity.POWER, Quantity.ROTATIONAL_SPEED, Quantity.FREQUENCY, Quantity.FRACTION,
            Quantity.TIME, Quantity.VOLUME, Quantity.ENERGY, Quantity.TEMPERATURE);

    private LogUnits() {
    }

    static boolean is(Quantity quantity, String written) {
        return find(quantity, written).isPresent();
    }

    /** Whether it is the unit of anything that a station logs. */
    static boolean isAny(String written) {
        return USUAL.stream().anyMatch(quantity -> is(quantity, written));
    }

    /** Whether such readings can be in this unit. */
    static boolean suits(Logged content, String written) {
        return toSi(content, written, 1).isPresent();
    }

    /** What the numbers are multiplied by. A head may be logged as a pressure, and a pressure as a head. */
    static Optional<Double> toSi(Logged content, String written, double weight) {
        Optional<Quantity> quantity = ColumnRole.quantity(content);
        if (quantity.isEmpty()) {
            return Optional.of(1.0);
        }
        return find(quantity.get(), written).map(Unit::factor).or(() -> switch (quantity.get()) {
            case HEAD -> find(Quantity.PRESSURE, written).map(unit -> unit.factor() / weight);
            case PRESSURE -> find(Quantity.HEAD, written).map(unit -> unit.factor() * weight);
            default -> Optional.empty();
        });
    }

    private static Optional<Unit> find(Quantity quantity, String written) {
        Matcher gauge = GAUGE.matcher(written);
        return written.isBlank() ? Optional.empty()
                : UnitNames.find(quantity, gauge.matches() ? gauge.group(1) : Caption.withoutDatum(written));
    }
}
