package org.volute.storage.switching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

import org.volute.engine.BadInputException;
import org.volute.engine.translation.Position;
import org.volute.model.Alternation;
import org.volute.model.LevelControl;
import org.volute.model.LinkCommand;
import org.volute.model.Stage;
import org.volute.model.meta.Labels;
import org.volute.storage.plant.Machine;
import org.volute.storage.plant.Plant;
import org.volute.storage.plant.Store;
import org.volute.units.Text;

/** A level control at work: each stage that is on calls for one more pump, and the alternation says which. */
final class PumpAlternation {

    private final LevelControl control;
    private final int store;
    private final List<Machine> pumps;
    private final boolean[] on;
    /** The pumps that it has started, the earliest first. */
    private final List<Machine> running = new ArrayList<>();
    /** The others, the one that has stood longest first. */
    private final List<Machine> waiting;

    /** @throws BadInputException if the control is incomplete or its levels cannot be reached */
    PumpAlternation(LevelControl control, Plant plant) {
        this.control = control;
        store = plant.store(control.getTank());
        pumps = control.getPumps().isEmpty() ? plant.machines()
                : control.getPumps().stream().map(pump -> plant.machines().get(plant.slot(pump))).toList();
        requireSound(plant);
        on = new boolean[control.getStages().size()];
        // Between its two levels a stage starts as the pumps are drawn.
        Position[] drawn = plant.drawn();
        pumps.stream().filter(pump -> drawn[pump.slot()].link().open()).limit(on.length).forEach(running::add);
        Arrays.fill(on, 0, running.size(), true);
        waiting = new ArrayList<>(pumps);
        waiting.removeAll(running);
    }

    private void requireSound(Plant plant) {
        if (store < 0) {
            throw refusal(control.getTank() == null ? Text.of("Choose the tank whose level it watches.")
                    : Text.of("The level in {} never moves. Switch on that tank's storage, and give it a size.",
                            control.getTank().getName()));
        }
        List<Stage> stages = control.getStages();
        if (stages.isEmpty() || stages.size() > pumps.size()) {
            throw refusal(stages.isEmpty() ? Text.of("Give it a stage, with a start and a stop level.")
                    : Text.of("It has more stages, {}, than pumps, {}.", stages.size(), pumps.size()));
        }
        Store tank = plant.stores().get(store);
        for (int i = 0; i < stages.size(); i++) {
            Stage stage = stages.get(i);
            if (Math.abs(stage.getStartLevel() - stage.getStopLevel()) < 1000 * Store.TOUCH) {
                throw refusal(Text.of("Stage {} starts and stops at the same level. Move them apart.", i + 1));
            } else if (empties(stage) != empties(stages.get(0))) {
                throw refusal(Text.of("Of stages 1 and {}, one empties the tank and one fills it. Swap the start and "
                        + "stop levels of one.", i + 1));
            }
            for (double level : List.of(stage.getStartLevel(), stage.getStopLevel())) {
                if (level < tank.lowest() - Store.TOUCH || level > tank.highest() + Store.TOUCH) {
                    throw refusal(Text.of(level < tank.lowest()
                            ? "Stage {} switches at {}, below the lowest level of {}, which is never reached."
                            : "Stage {} switches at {}, above the highest level of {}, which is never reached.",
                            i + 1, tank.words(level), tank.name()));
                }
            }
        }
    }

    BadInputException refusal(Text reason) {
        return new BadInputException(Text.of("{}: {}", Labels.place(control), reason));
    }

    private static boolean empties(Stage stage) {
        return stage.getStartLevel() > stage.getStopLevel();
    }

    List<Machine> pumps() {
        return pumps;
    }

    void mark(Bounds bounds) {
        for (int i = 0; i < on.length; i++) {
            Stage stage = control.getStages().get(i);
            bounds.mark(store, on[i] ? stage.getStopLevel() : stage.getStartLevel());
        }
    }

    /**
     * Trips the stages, and starts or stops pumps to match. Another takes the place of a pump that is not available.
     *
     * @param runTime how long each pump has run so far
     */
    void follow(double[] levels, Predicate<Machine> available, ToDoubleFunction<Machine> runTime) {
        int wanted = 0;
        for (int i = 0; i < on.length; i++) {
            Stage stage = control.getStages().get(i);
            double sign = empties(stage) ? 1 : -1;
            on[i] = on[i] ? sign * (levels[store] - stage.getStopLevel()) > Store.TOUCH
                    : sign * (levels[store] - stage.getStartLevel()) >= -Store.TOUCH;
            wanted += on[i] ? 1 : 0;
        }
        running.stream().filter(available.negate()).toList().forEach(this::stop);
        Comparator<Machine> preferred = switch (control.getAlternation()) {
            case IN_TURN -> Comparator.comparingInt(waiting::indexOf);
            case LEAST_RUN -> Comparator.comparingDouble(runTime);
            case NONE -> Comparator.comparingInt(pumps::indexOf);
        };
        while (running.size() > wanted) {
            stop(control.getAlternation() == Alternation.IN_TURN ? running.get(0)
                    : Collections.max(running, preferred));
        }
        List<Machine> started = waiting.stream().filter(available).sorted(preferred).limit(wanted - running.size())
                .toList();
        waiting.removeAll(started);
        running.addAll(started);
    }

    /**
     * An order from outside. A start pumps on to the first stop level, unless the control is pumping already; a stop
     * lasts until the next start level.
     */
    void order(Machine pump, boolean start) {
        if (start && running.isEmpty()) {
            on[0] = true;
            waiting.remove(pump);
            running.add(pump);
        } else if (!start && running.contains(pump)) {
            stop(pump);
            on[IntStream.range(0, on.length).filter(stage -> on[stage]).max().orElseThrow()] = false;
        }
    }

    private void stop(Machine pump) {
        running.remove(pump);
        waiting.add(pump);
    }

    /** Runs the pumps that it has started, and stops its others. */
    void impose(Position[] positions, long period) {
        for (Machine pump : pumps) {
            positions[pump.slot()] = positions[pump.slot()].after(LinkCommand.SET,
                    running.contains(pump) ? pump.speed(period) : 0);
        }
    }
}
