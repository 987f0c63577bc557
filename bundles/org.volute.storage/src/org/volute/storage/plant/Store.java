package org.volute.storage.plant;

import java.util.Objects;

import org.volute.engine.result.Subject;
import org.volute.engine.tank.Shape;
import org.volute.model.Tank;
import org.volute.model.meta.Elevations;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Text;

/**
 * A tank that fills and empties.
 *
 * @param node its index in the station
 * @param lowest the depth at which it is empty, m
 * @param highest the depth at which it is full, m; infinite if it has no top
 */
public record Store(Tank tank, int node, Shape shape, double lowest, double highest) {

    /** A level this close to another, m, has reached it. */
    public static final double TOUCH = 1e-6;

    /** @param mayBeFlat whether both limits may be one level, at which the tank neither gives nor takes */
    static Store of(Tank tank, int node, boolean mayBeFlat) {
        double lowest = Objects.requireNonNullElse(tank.getLowestLevel(), 0.0);
        double highest = Objects.requireNonNullElse(tank.getHighestLevel(), Double.POSITIVE_INFINITY);
        if (highest < lowest || highest <= lowest && !mayBeFlat) {
            throw Shape.refusal(tank, Text.of("Its highest level must be above its lowest, or it stores nothing."));
        }
        if (tank.getLevel() < lowest || tank.getLevel() > highest) {
            throw Shape.refusal(tank, Text.of(tank.getLevel() < lowest
                    ? "Its level, {}, is below its lowest. A run cannot start there."
                    : "Its level, {}, is above its highest. A run cannot start there.",
                    Elevations.words(tank.getElevation(), tank.getLevel())));
        }
        return new Store(tank, node, Shape.of(tank), lowest, highest);
    }

    /** How long a net inflow or outflow, m³/s, takes to move the level from one limit to the other, s. */
    public double crossingTime(double rate) {
        return (shape.volume(highest) - shape.volume(lowest)) / Math.abs(rate);
    }

    public String name() {
        return tank.getName();
    }

    public Subject subject() {
        return Subject.node(name());
    }

    /** The elevation of a depth in it. */
    public Measure elevation(double depth) {
        return Quantity.ELEVATION.of(tank.getElevation() + depth);
    }

    /** That elevation with the depth beside it. */
    public Text words(double depth) {
        return Elevations.words(tank.getElevation(), depth);
    }
}
