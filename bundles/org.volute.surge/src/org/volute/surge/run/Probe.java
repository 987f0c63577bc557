package org.volute.surge.run;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

import org.volute.engine.result.Chart;
import org.volute.engine.result.Value;
import org.volute.surge.moc.AirCushion;
import org.volute.surge.moc.AirPocket;
import org.volute.surge.moc.Branch;
import org.volute.surge.moc.FreeSurface;
import org.volute.surge.moc.Rotor;
import org.volute.surge.plant.Guard;
import org.volute.surge.plant.Place;
import org.volute.surge.plant.Plant;
import org.volute.surge.plant.Span;
import org.volute.units.Quantity;

/**
 * A figure to record in a run.
 *
 * @param id its name for scripts
 * @param asked whether the user named it, so that it also goes into CSV and JSON
 */
public record Probe(String id, String label, Kind kind, boolean asked, Function<Plant, DoubleSupplier> source) {

    /** What is recorded. */
    public enum Kind {
        PRESSURE("pressure", "Pressure", Quantity.PRESSURE),
        FLOW("flow", "Flow", Quantity.FLOW),
        SPEED("speed", "Speed", Quantity.ROTATIONAL_SPEED),
        AIR("air_volume", "Air", Quantity.VOLUME),
        LEVEL("level", "Depth", Quantity.LENGTH);

        private final String key;
        private final String label;
        private final Quantity quantity;

        Kind(String key, String label, Quantity quantity) {
            this.key = key;
            this.label = label;
            this.quantity = quantity;
        }

        public Chart.Axis axis() {
            return new Chart.Axis(label, quantity, this == SPEED || this == AIR);
        }

        public Value value(double si) {
            return Value.of(key, label, quantity.of(si));
        }
    }

    public static Probe atNode(String node, boolean asked) {
        return new Probe(node, node, Kind.PRESSURE, asked, plant -> {
            Place place = plant.places().get(node);
            return () -> plant.pressure(place.site().head(), place.elevation());
        });
    }

    /** The pressure or the flow at the point of a pipe that is nearest to a chainage. */
    public static Probe inPipe(String pipe, String label, double chainage, Kind kind, boolean asked) {
        return new Probe(pipe, label, kind, asked, plant -> {
            List<Span> pieces = plant.spans().values().stream().filter(piece -> piece.name().equals(pipe)).toList();
            Span span = pieces.stream().filter(piece -> piece.profile().end() >= chainage && piece.pipe().length() > 0)
                    .findFirst().orElse(pieces.get(pieces.size() - 1));
            int point = span.pointAt(chainage);
            double elevation = span.spot(point).elevation();
            return kind == Kind.FLOW ? () -> span.flow(point) : () -> plant.pressure(span.head(point), elevation);
        });
    }

    public static Probe flowIn(String link, boolean asked) {
        return new Probe(link, link, Kind.FLOW, asked, plant -> plant.branches().get(link)::flow);
    }

    public static Probe speedOf(String pump, boolean asked) {
        return new Probe(pump, pump, Kind.SPEED, asked, plant -> {
            Rotor rotor = (Rotor) plant.branches().get(pump);
            double running = plant.scenario().hardware().pumps().get(pump).speed();
            return () -> running * rotor.speed();
        });
    }

    /** The air in a vessel or at an air valve, or the level in a surge tank. */
    public static Probe content(String node, Guard guard, boolean asked) {
        return new Probe(node, node, guard instanceof Guard.Shaft ? Kind.LEVEL : Kind.AIR, asked, plant -> {
            Branch branch = plant.guards().get(node);
            if (branch instanceof AirCushion vessel) {
                return vessel::air;
            }
            return branch instanceof FreeSurface tank ? tank::depth : ((AirPocket) branch)::volume;
        });
    }
}
