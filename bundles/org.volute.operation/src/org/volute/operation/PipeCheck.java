package org.volute.operation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.Check;
import org.volute.engine.envelope.ShutInHeads;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Verdict;
import org.volute.engine.station.Limits;
import org.volute.engine.station.Link;
import org.volute.engine.station.Part;
import org.volute.engine.station.State;
import org.volute.physics.friction.Duct;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The velocity in each pipe, and its pressure against its rating, also when a pump's way is shut. */
@Component(service = Check.class)
public final class PipeCheck implements Check {

    /** Of one kind of finding, only the worst are listed. */
    private static final int MOST_FINDINGS = 10;
    private static final String VELOCITY_ID = "velocity";
    private static final String VELOCITY = "Pipe velocity";
    private static final String RATING_ID = "pressure-rating";
    private static final String RATING = "Pipe pressure rating";

    /** A place in a pipe: its rating, and its gauge pressure in service and against a shut valve, Pa. */
    private record Loaded(Link pipe, double chainage, double rating, double running, double shut) {

        Text place() {
            return Wording.place(pipe, chainage);
        }

        double highest() {
            return Math.max(running, shut);
        }

        double share() {
            return highest() / rating;
        }
    }

    /** A finding, and by what factor its limit is broken. */
    private record Breach(double factor, Finding finding) {
    }

    @Override
    public String id() {
        return "pipes";
    }

    @Override
    public String title() {
        return "Pipe velocity and pressure";
    }

    @Override
    public int order() {
        return 400;
    }

    @Override
    public Result examine(State state) {
        List<Link> pipes = state.station().links().stream().filter(link -> link.part() instanceof Part.Pipe).toList();
        List<Link> rated = pipes.stream().filter(PipeCheck::isRated).toList();
        boolean gas = state.station().conditions().isGas();
        Result.Builder result = Result.builder(title());
        if (pipes.isEmpty() && !gas) {
            Text lumped = Text.of("The station has only lumped losses. Draw its pipes, with their bores and ratings.");
            return result.add(Verdict.of(VELOCITY_ID, VELOCITY, Verdict.Level.NOT_CHECKED, lumped))
                    .add(Verdict.of(RATING_ID, RATING, Verdict.Level.NOT_CHECKED, lumped)).build();
        }
        if (!gas) {
            velocities(state, pipes, result);
        }
        if (!rated.isEmpty()) {
            pressures(state, pipes.size(), rated, result);
        } else if (!gas) {
            result.add(Verdict.of(RATING_ID, RATING, Verdict.Level.NOT_CHECKED,
                    Text.of("No {pipe} has a pressure rating. Give each its rating, or choose it from a series.")));
        }
        return result.build();
    }

    /** The margin is the share of the nearer limit that is left. */
    private static void velocities(State state, List<Link> pipes, Result.Builder result) {
        Limits limits = state.station().conditions().limits();
        List<Breach> breaches = new ArrayList<>();
        Link fastest = pipes.get(0);
        double highest = 0;
        double slowest = Double.POSITIVE_INFINITY;
        for (Link pipe : pipes) {
            List<Duct> ducts = ducts(pipe);
            double flow = Math.abs(state.flow(pipe.name()));
            double most = ducts.get(0).velocity(flow);
            double least = ducts.get(ducts.size() - 1).velocity(flow);
            if (most > limits.highestVelocity() || least > 0 && least < limits.lowestVelocity()) {
                breaches.add(breach(pipe, flow, limits));
            }
            if ((float) most > (float) highest) {
                fastest = pipe;
                highest = most;
            }
            slowest = least > 0 ? Math.min(slowest, least) : slowest;
        }
        List<Finding> findings = worst(breaches);
        double load = Math.max(highest / limits.highestVelocity(), limits.lowestVelocity() / slowest);
        Text met = Text.of("At most {}, in {}; the limit is {}.", Quantity.VELOCITY.of(highest),
                fastest.name(), Quantity.VELOCITY.of(limits.highestVelocity()));
        if (limits.lowestVelocity() > 0 && Double.isFinite(slowest)) {
            met = met.then(Text.of("The least is {}, against {}.", Quantity.VELOCITY.of(slowest),
                    Quantity.VELOCITY.of(limits.lowestVelocity())));
        }
        result.findings(findings).add(Verdict.of(VELOCITY, findings, met).withId(VELOCITY_ID).withMargin(1 - load));
    }

    /** The margin is the share of its rating that the pipe with the least has left. */
    private static void pressures(State state, int pipes, List<Link> rated, Result.Builder result) {
        ShutInHeads shutIn = new ShutInHeads(state, Part.Pump::highestHead);
        List<Loaded> loads = rated.stream().map(pipe -> loaded(state, pipe, shutIn)).toList();
        List<Finding> findings = worst(loads.stream().flatMap(load -> breach(load).stream()).toList());
        Loaded tightest = loads.stream().max(Comparator.comparingDouble(load -> (float) load.share())).orElseThrow();
        Text figures = Text.of(tightest.shut() > tightest.running()
                ? "Against a shut {valve} {} would be under {}, within its rating of {}."
                : "In normal running {} is under {}, within its rating of {}.", tightest.place(),
                Quantity.PRESSURE.of(tightest.highest()), Quantity.PRESSURE.of(tightest.rating()));
        long whollyRated = rated.stream().filter(link -> ratings(link).allMatch(OptionalDouble::isPresent)).count();
        String check = state.station().conditions().terminology().label("{Pipe} pressure rating");
        Verdict verdict = Verdict.against(check, findings).orElseGet(() -> whollyRated == pipes
                ? new Verdict(check, Verdict.Level.MET, figures)
                : new Verdict(check, Verdict.Level.NOT_CHECKED, Text.of("Only {} of the {} {pipes} have a rating: "
                        + "give the others theirs.", whollyRated, pipes).then(figures)));
        double share = verdict.level() == Verdict.Level.FAILED
                ? loads.stream().mapToDouble(load -> load.running() / load.rating()).max().orElseThrow()
                : tightest.share();
        result.findings(findings).add(verdict.withId(RATING_ID).withMargin(1 - share));
    }

    /** The sections along a pipe, the narrowest first. */
    private static List<Duct> ducts(Link link) {
        Part.Pipe pipe = (Part.Pipe) link.part();
        return pipe.profile().isEmpty() ? List.of(pipe.duct())
                : pipe.stretches().stream().map(Part.Pipe::duct).sorted(Comparator.comparingDouble(Duct::area))
                        .toList();
    }

    private static boolean isRated(Link link) {
        Part.Pipe pipe = (Part.Pipe) link.part();
        return pipe.rating().isPresent()
                || pipe.profile().isPresent() && ratings(link).anyMatch(OptionalDouble::isPresent);
    }

    private static Stream<OptionalDouble> ratings(Link pipe) {
        return ((Part.Pipe) pipe.part()).stretches().stream().map(Part.Pipe::rating);
    }

    private static List<Finding> worst(List<Breach> breaches) {
        List<Finding> sorted = breaches.stream().sorted(Comparator.comparingDouble(Breach::factor).reversed())
                .map(Breach::finding).toList();
        if (sorted.size() <= MOST_FINDINGS) {
            return sorted;
        }
        Finding next = sorted.get(MOST_FINDINGS);
        return Stream.concat(sorted.stream().limit(MOST_FINDINGS), Stream.of(new Finding(next.severity(), next.code(),
                Subject.PROJECT, Text.plural(sorted.size() - MOST_FINDINGS, "One more {pipe} breaks the same limit, by "
                        + "less.",
                        "{#} more {pipes} break the same limit, by less.")))).toList();
    }

    private static Breach breach(Link link, double flow, Limits limits) {
        List<Duct> ducts = ducts(link);
        boolean fast = ducts.get(0).velocity(flow) > limits.highestVelocity();
        Duct duct = ducts.get(fast ? 0 : ducts.size() - 1);
        double velocity = duct.velocity(flow);
        double limit = fast ? limits.highestVelocity() : limits.lowestVelocity();
        double bore = duct.hydraulicDiameter() * Math.sqrt(velocity / limit);
        return new Breach(Math.max(velocity / limit, limit / velocity), Finding.warning("velocity",
                link.subject(), Text.of(fast ? "{} carries {}, above the limit of {}. At this flow its bore should be "
                        + "at least {}."
                        : "{} carries {}, below the limit of {}. At this flow its bore should be at most {}.",
                        link.name(), Quantity.VELOCITY.of(velocity), Quantity.VELOCITY.of(limit),
                                Quantity.DIAMETER.of(bore))));
    }

    /** The place that is farthest above its rating in service, or else the one that comes nearest to it. */
    private static Loaded loaded(State state, Link link, ShutInHeads shutIn) {
        double shutHead = shutIn.of(link).map(head -> head.head()).orElse(Double.NaN);
        double weight = state.station().conditions().weight();
        List<Loaded> places = state.along(link.name()).points().stream()
                .filter(point -> point.pipe().rating().isPresent()).map(point -> {
                    double running = Double.isFinite(point.pressure()) ? point.pressure() : 0;
                    return new Loaded(link, point.chainage(), point.pipe().rating().getAsDouble(), running,
                            Double.isFinite(shutHead) ? (shutHead - point.elevation()) * weight : running);
                }).toList();
        Loaded inService = Collections.max(places, Comparator.comparingDouble(load -> load.running() / load.rating()));
        return inService.running() > inService.rating() ? inService
                : Collections.max(places, Comparator.comparingDouble(Loaded::share));
    }

    private static Optional<Breach> breach(Loaded load) {
        Link link = load.pipe();
        Measure rating = Quantity.PRESSURE.of(load.rating());
        if (load.running() > load.rating()) {
            return Optional.of(new Breach(1 + load.running() / load.rating(), Finding.error("pressure-rating",
                    link.subject(), Text.of("{} is under {}, above its rating of {}. Choose a stronger {pipe}.",
                            load.place(), Quantity.PRESSURE.of(load.running()), rating))));
        }
        return load.shut() <= load.rating() ? Optional.empty() : Optional.of(new Breach(2 - load.rating() / load.shut(),
                Finding.warning("pressure-rating", link.subject(), Text.of("Against a shut {valve} the {pumps} would "
                        + "put {} on {}, above its rating of {}. Choose a stronger {pipe}, or add a relief valve.",
                        Quantity.PRESSURE.of(load.shut()), load.place(), rating))));
    }
}
