package org.volute.surge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.OperatingState;
import org.volute.engine.route.Route;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Part;
import org.volute.engine.station.State;
import org.volute.surge.plant.WaveSpeed;

/** The few states of an envelope in which a power failure can be worst. */
final class GoverningStates {

    private static final int MOST = 8;
    /** m. */
    private static final double SAME_LEVEL = 0.01;

    private GoverningStates() {
    }

    /** The states in which a pump with curves delivers. */
    static List<OperatingState> pumping(Envelope envelope) {
        return envelope.states().stream().filter(each -> !Scenarios.delivering(each.state()).isEmpty()).toList();
    }

    /**
     * Those of the greatest flow, and of the highest head behind the pumps before and after a sudden stop of the flow.
     * With the sumps at their lowest, since the head cannot fall far below them, those of the lowest such heads.
     * Then, for each pump and each case that these leave out, the state of the greatest flow.
     */
    static List<OperatingState> among(List<OperatingState> states) {
        List<OperatingState> chosen = new ArrayList<>();
        add(chosen, states, GoverningStates::flow);
        add(chosen, states, state -> afterStop(state, 1));
        add(chosen, states, state -> Scenarios.delivering(state).stream()
                .mapToDouble(pump -> state.head(state.station().link(pump).to())).max().orElseThrow());
        double lowest = states.stream().mapToDouble(each -> sump(each.state())).min().orElse(0);
        List<OperatingState> low = states.stream().filter(each -> sump(each.state()) < lowest + SAME_LEVEL).toList();
        add(chosen, low, state -> afterStop(state, -1));
        add(chosen, low, state -> Scenarios.delivering(state).stream()
                .mapToDouble(pump -> -state.head(state.station().link(pump).to())).max().orElseThrow());
        states.stream().flatMap(each -> Scenarios.delivering(each.state()).stream()).distinct().sorted()
                .forEach(pump -> cover(chosen, states, each -> Scenarios.delivering(each.state()).contains(pump)));
        states.stream().map(each -> each.corner().caseName()).distinct()
                .forEach(name -> cover(chosen, states, each -> each.corner().caseName().equals(name)));
        return chosen;
    }

    private static void cover(List<OperatingState> chosen, List<OperatingState> states,
            Predicate<OperatingState> kind) {
        if (chosen.size() < MOST && chosen.stream().noneMatch(kind)) {
            add(chosen, states.stream().filter(kind).toList(), GoverningStates::flow);
        }
    }

    private static void add(List<OperatingState> chosen, List<OperatingState> states, ToDoubleFunction<State> figure) {
        double[] figures = states.stream().map(OperatingState::state).mapToDouble(figure).toArray();
        // Equal pumps differ only by rounding, which must not decide.
        IntStream.range(0, figures.length).boxed().max(Comparator.comparing(i -> (float) figures[i])).map(states::get)
                .filter(state -> !chosen.contains(state)).ifPresent(chosen::add);
    }

    /** The lowest head from which a pump draws. */
    private static double sump(State state) {
        return Scenarios.delivering(state).stream()
                .mapToDouble(pump -> state.head(Route.stream(state, state.station().link(pump)).start())).min()
                .orElseThrow();
    }

    private static double flow(State state) {
        return Scenarios.delivering(state).stream().mapToDouble(state::flow).sum();
    }

    /** The most that Joukowsky's wave in its longest pipe takes the head behind a pump up (1) or down (−1) to. */
    private static double afterStop(State whole, int sign) {
        State state = whole.inPieces();
        Conditions conditions = state.station().conditions();
        return Scenarios.delivering(state).stream().map(state.station()::link).mapToDouble(pump -> sign
                * state.head(pump.to()) + Route.stream(state, pump).steps().stream().filter(step -> step.length() > 0)
                        .max(Comparator.comparingDouble(Route.Step::length)).map(step -> {
                            Part.Pipe pipe = (Part.Pipe) step.link().part();
                            return WaveSpeed.of(pipe, conditions).rise(conditions.fluid().density(),
                                    pipe.duct().velocity(step.flow(state))) / conditions.weight();
                        }).orElse(0.0)).max().orElseThrow();
    }
}
