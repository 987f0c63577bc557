package org.volute.surge.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.volute.engine.route.Route;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;

/** What lies in line with a pump or a valve. */
public final class Discharge {

    /** A flow of more than this multiple of a pump's has been joined by another's. */
    private static final double JOINED = 1.1;

    private Discharge() {
    }

    /** The links in series behind a link, up to the first tank, branching or guard against surge. */
    public static List<Link> behind(Station station, Link first) {
        List<Link> links = new ArrayList<>();
        for (Optional<Link> next = inSeries(station, first); next.isPresent() && !next.get().equals(first);
                next = inSeries(station, next.get())) {
            links.add(next.get());
        }
        return links;
    }

    private static Optional<Link> inSeries(Station station, Link link) {
        Node node = station.node(link.to());
        List<Link> others = station.links().stream()
                .filter(each -> !each.name().equals(link.name()))
                .filter(each -> each.from().equals(link.to()) || each.to().equals(link.to())).toList();
        boolean plain = !(node instanceof Node.Tank || node instanceof Node.Junction place && place.protects());
        return plain && others.size() == 1 && others.get(0).from().equals(link.to()) ? Optional.of(others.get(0))
                : Optional.empty();
    }

    /** The check valve that is drawn behind a pump, and that stands for the pump's own. */
    public static Optional<Link> checkValve(Station station, Link pump) {
        return behind(station, pump).stream().filter(link -> link.part() instanceof Part.CheckValve).findFirst();
    }

    /** The way of the flow through a link, from that link on. */
    public static List<Route.Step> steps(State state, Link link) {
        return Route.stream(state, link).steps().stream().dropWhile(step -> !step.link().name().equals(link.name()))
                .toList();
    }

    /** The first pipe with a length that the flow through a link enters. */
    public static Optional<Link> pipe(State state, Link link) {
        return steps(state, link).stream().filter(step -> step.length() > 0).map(Route.Step::link).findFirst();
    }

    /** The pipes behind a link, up to the first tank, vessel or meeting with another pump's flow. */
    public static List<Route.Step> column(Scenario scenario, Link link) {
        double flow = scenario.state().flow(link.name());
        return steps(scenario.state(), link).stream().skip(1).takeWhile(step -> {
            Guard guard = scenario.hardware().guards().get(step.from());
            return !(guard instanceof Guard.Vessel || guard instanceof Guard.Shaft)
                    && step.flow(scenario.state()) < JOINED * flow && !hasStoreBeside(scenario, step.from());
        }).filter(step -> step.length() > 0).toList();
    }

    /** Whether a vessel or surge tank stands one link from the node, on a branch without flow. */
    private static boolean hasStoreBeside(Scenario scenario, String node) {
        return scenario.station().links().stream()
                .filter(link -> link.from().equals(node) || link.to().equals(node))
                .filter(link -> scenario.state().flow(link.name()) == 0)
                .map(link -> scenario.hardware().guards().get(link.opposite(node)))
                .anyMatch(guard -> guard instanceof Guard.Vessel || guard instanceof Guard.Shaft);
    }

    /**
     * The pipes before a link, against its flow, that a wave passes within a time. So it does the branches without flow
     * that leave them, such as that to a standby pump.
     */
    public static List<Link> pipesJustBefore(Scenario scenario, Link link, double time) {
        List<Route.Step> before = Route.stream(scenario.state(), link).steps().stream()
                .takeWhile(step -> !step.link().name().equals(link.name())).filter(step -> step.length() > 0).toList();
        List<Link> pipes = new ArrayList<>();
        double passed = 0;
        for (int i = before.size() - 1; i >= 0 && passed <= time; i--) {
            Link pipe = before.get(i).link();
            passed += crossing(scenario, pipe);
            if (passed <= time) {
                pipes.add(pipe);
                String node = before.get(i).from();
                double left = time - passed;
                scenario.links().stream().filter(each -> each.from().equals(node) || each.to().equals(node))
                        .filter(each -> each.part() instanceof Part.Pipe && scenario.state().flow(each.name()) == 0)
                        .filter(each -> crossing(scenario, each) <= left).forEach(pipes::add);
            }
        }
        return pipes;
    }

    /** The time in which a wave passes a pipe, s. */
    private static double crossing(Scenario scenario, Link pipe) {
        return ((Part.Pipe) pipe.part()).length() / scenario.hardware().waveSpeeds().get(pipe.name()).value();
    }
}
