package org.volute.field.plant;

import java.util.Optional;

import org.volute.engine.Inputs;
import org.volute.engine.log.Channel;
import org.volute.engine.station.Node;

/**
 * The elevation of the liquid at one end of the station, row by row: as logged, or else as drawn.
 *
 * @param datum what is added to a logged level to make it an elevation, m
 */
public record Surface(Optional<Channel> level, double datum, double drawn) {

    /** The end of the station is empty where the drawing has none; a level then counts from the pumps' datum. */
    static Surface of(Optional<Channel> level, Optional<? extends Node> end, Rows rows, Inputs inputs) {
        double drawn = end.map(node -> node instanceof Node.Tank tank ? tank.surface() : node.elevation())
                .orElse(Double.NaN);
        if (level.isEmpty() || end.isEmpty()) {
            return new Surface(level, 0, drawn);
        }
        double floor = end.get().elevation();
        double mean = rows.all().mapToDouble(level.get()::at).filter(Double::isFinite).average().orElse(drawn);
        boolean depths = switch (inputs.choice(PlantInputs.LEVELS)) {
            case PlantInputs.DEPTHS -> true;
            case PlantInputs.ELEVATIONS -> false;
            default -> Math.abs(floor + mean - drawn) < Math.abs(mean - drawn);
        };
        return new Surface(level, depths ? floor : 0, drawn);
    }

    public boolean isLogged() {
        return level.isPresent();
    }

    /** NaN where the reading is bad, or there is neither a column nor a drawing. */
    public double at(int row) {
        return level.isPresent() ? datum + level.get().at(row) : drawn;
    }
}
