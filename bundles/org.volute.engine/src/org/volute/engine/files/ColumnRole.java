package org.volute.engine.files;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;

import org.volute.model.Logged;
import org.volute.units.Quantity;

/**
 * What a column of a plant log holds.
 *
 * @param heading as it stands in the file, with its unit; no two columns of a log have the same
 * @param pump whose readings these are; empty for those of the station
 * @param unit as it is written; empty if it is not known
 */
public record ColumnRole(String heading, Logged content, String pump, String unit) {

    /** What such readings measure; empty for times, names and marks. */
    public static Optional<Quantity> quantity(Logged content) {
        return Optional.ofNullable(switch (content) {
            case FLOW -> Quantity.FLOW;
            case HEAD -> Quantity.HEAD;
            case SUCTION_LEVEL, DELIVERY_LEVEL, DRAWDOWN -> Quantity.LENGTH;
            case SUCTION_PRESSURE, DELIVERY_PRESSURE -> Quantity.PRESSURE;
            case SPEED -> Quantity.ROTATIONAL_SPEED;
            case FREQUENCY -> Quantity.FREQUENCY;
            case RELATIVE_SPEED -> Quantity.FRACTION;
            case SHAFT_POWER, INPUT_POWER -> Quantity.POWER;
            case PUMPING_TIME, FILLING_TIME -> Quantity.TIME;
            case UNUSED, TIME, PUMP, RUNNING, QUALITY -> null;
        });
    }

    /** Whether each pump can have such a column of its own. */
    public static boolean mayBeOfPump(Logged content) {
        return !EnumSet.of(Logged.TIME, Logged.PUMP, Logged.SUCTION_LEVEL, Logged.DELIVERY_LEVEL).contains(content);
    }

    /** "input-power", as the command line has it. */
    public static String id(Logged content) {
        return content.getName().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isUsed() {
        return content != Logged.UNUSED;
    }

    /** Whether it has a figure, or a pump's state, in each row. */
    public boolean holdsReadings() {
        return content == Logged.RUNNING || quantity(content).isPresent();
    }

    public ColumnRole holding(Logged other) {
        return new ColumnRole(heading, other, mayBeOfPump(other) ? pump : "", unit);
    }

    public ColumnRole of(String otherPump) {
        return new ColumnRole(heading, content, otherPump, unit);
    }

    public ColumnRole in(String otherUnit) {
        return new ColumnRole(heading, content, pump, otherUnit);
    }
}
