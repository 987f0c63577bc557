package org.volute.operation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.volute.engine.envelope.ShutInHeads;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.PressureLine;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.units.Quantity;
import org.volute.units.Text;

/**
 * Whether the pumps can fill an empty line over its highest point. A siphon helps only once it is full, so until then
 * the shut-off head has to reach the crest. A crest that is under pressure in service is reached anyway.
 */
final class LineFilling {

    /** A crest under vacuum, and the elevation up to which the pump fills the line, m. */
    record Crest(Text place, double elevation, String pump, double reach) {

        double margin() {
            return reach - elevation;
        }
    }

    private record Summit(Link link, Text place, double elevation) {
    }

    /** Pa. An open air valve is at zero but for this. */
    private static final double ROUNDING = 1;

    private final State state;

    LineFilling(State state) {
        this.state = state;
    }

    /** The crest that is hardest to reach; empty if the line is no siphon. */
    Optional<Crest> tightest() {
        Station station = state.station();
        if (station.conditions().isGas()) {
            return Optional.empty();
        }
        List<Summit> siphons = station.links().stream().filter(link -> state.flow(link.name()) != 0)
                .filter(link -> state.pressure(end(link)) < 0
                        || link.part() instanceof Part.Pipe pipe && pipe.profile().isPresent())
                .flatMap(this::summits).toList();
        if (siphons.isEmpty()) {
            return Optional.empty();
        }
        ShutInHeads heads = new ShutInHeads(state, this::shutOffHead);
        return siphons.stream().flatMap(summit -> heads.of(summit.link()).stream()
                .map(head -> new Crest(summit.place(), summit.elevation(), head.pump(), head.head())))
                .min(Comparator.comparingDouble(Crest::margin));
    }

    /** The node to which the link leads, and the highest point along its profile, where these are under vacuum. */
    private Stream<Summit> summits(Link link) {
        Node end = state.station().node(end(link));
        Stream<Summit> atEnd = Stream.of(new Summit(link, Text.plain(end.name()), end.elevation()))
                .filter(summit -> end instanceof Node.Junction && state.pressure(end.name()) < 0);
        if (!(link.part() instanceof Part.Pipe pipe && pipe.profile().isPresent())) {
            return atEnd;
        }
        return Stream.concat(atEnd, state.along(link.name()).points().stream()
                .filter(point -> point.pressure() < -ROUNDING)
                .max(Comparator.comparingDouble(PressureLine.Point::elevation))
                .map(point -> new Summit(link, Wording.place(link, point.chainage()), point.elevation())).stream());
    }

    Optional<Finding> finding(Crest crest) {
        double shutOff = shutOffHead(state.station().pump(crest.pump()));
        return crest.margin() > 0 ? Optional.empty() : Optional.of(Finding.error("cannot-start",
                Subject.link(crest.pump()), Text.of("{} cannot fill the line: its shut-off {head} is {}, and the crest "
                        + "at {} needs {} until the siphon is full. Prime the line with a vacuum {pump}, lower the "
                        + "crest by more than {}, or choose a {pump} with a higher shut-off {head}.", crest.pump(),
                        Quantity.HEAD.of(shutOff), crest.place(), Quantity.HEAD.of(shutOff - crest.margin()),
                        Quantity.HEAD.of(-crest.margin()))));
    }

    private String end(Link link) {
        return state.flow(link.name()) > 0 ? link.to() : link.from();
    }

    /** A control that has slowed the pump can run it up to full speed for the start. */
    private double shutOffHead(Part.Pump pump) {
        boolean controlled = state.station().control().isPresent();
        return pump.curves().head(0, controlled ? Math.max(1, pump.speedRatio()) : pump.speedRatio());
    }
}
