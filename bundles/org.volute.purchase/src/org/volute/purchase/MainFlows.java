package org.volute.purchase;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.volute.engine.station.Conditions;
import org.volute.engine.station.Link;
import org.volute.engine.station.Part;
import org.volute.engine.station.Station;
import org.volute.model.Project;
import org.volute.model.SewageCriteria;
import org.volute.model.SewageStation;
import org.volute.model.VoluteFactory;
import org.volute.physics.numeric.Roots;

/** The flows between which a sewage station's criteria hold its pumps. The main is taken to be the longest pipe. */
final class MainFlows {

    /** No criterion asks for more, m/s. */
    private static final double FASTEST = 20;
    private static final double SLOWEST = 0.01;

    private final Optional<SewageStation> sewage;
    private final SewageCriteria criteria;
    private final Conditions conditions;
    private final List<Part.Pipe> stretches;

    MainFlows(Project project, Station station) {
        sewage = Optional.ofNullable(project.getSewage());
        criteria = sewage.map(any -> project.getSewageCriteria())
                .orElseGet(VoluteFactory.eINSTANCE::createSewageCriteria);
        conditions = station.conditions();
        stretches = station.links().stream().map(Link::part).filter(Part.Pipe.class::isInstance)
                .map(Part.Pipe.class::cast).max(Comparator.comparingDouble(Part.Pipe::length))
                .map(main -> main.aged(false).stretches()).orElse(List.of());
    }

    /** The flow that scours the main in every state, m³/s; zero if none is asked. */
    double scouring() {
        double byShear = criteria.getLeastShear() == null ? 0
                : stretches.stream().mapToDouble(pipe -> shearing(pipe, criteria.getLeastShear())).max().orElse(0);
        return Math.max(byShear, inWidest(criteria.getLeastVelocity()));
    }

    /** The flow that all duty pumps have to reach to flush it, m³/s; zero if none is asked. */
    double flushing() {
        return inWidest(criteria.getFlushingVelocity());
    }

    /** The most that the main and the sewer behind it may take, m³/s. */
    Optional<Double> greatest() {
        return Stream.concat(sewage.map(SewageStation::getDownstreamCapacity).stream(),
                Stream.ofNullable(criteria.getGreatestVelocity())
                        .flatMap(velocity -> stretches.stream().map(pipe -> velocity * pipe.duct().area())))
                .min(Comparator.naturalOrder());
    }

    private double inWidest(Double velocity) {
        return velocity == null ? 0
                : velocity * stretches.stream().mapToDouble(pipe -> pipe.duct().area()).max().orElse(0);
    }

    /** The flow at which λ·ρ·V²/8 is this wall shear, Pa. */
    private double shearing(Part.Pipe pipe, double shear) {
        double area = pipe.duct().area();
        return area * Roots.find(velocity -> pipe.friction().darcyFactor(pipe.duct(), velocity * area,
                conditions.fluid().kinematicViscosity(), conditions.gravity()) * conditions.fluid().density()
                * velocity * velocity / 8 - shear, SLOWEST, FASTEST, 1e-6, 0).orElse(0);
    }
}
