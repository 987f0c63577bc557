package org.volute.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Paragraph;
import org.volute.model.Element;
import org.volute.model.Equipment;
import org.volute.model.LevelControl;
import org.volute.model.Named;
import org.volute.model.Observable;
import org.volute.model.Operation;
import org.volute.model.Premise;
import org.volute.model.Pump;
import org.volute.model.Relation;
import org.volute.model.Rule;
import org.volute.model.Schedule;
import org.volute.model.Trigger;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Clocks;
import org.volute.model.meta.Elevations;
import org.volute.model.meta.Labels;
import org.volute.model.meta.Premises;
import org.volute.units.Text;

/** What a run was told to do, in words, so that a checker need not open the project. */
final class ScheduleWords {

    private static final int MOST_TOLD = 30;

    private ScheduleWords() {
    }

    /** A paragraph for each control. Switches and rules are left out where there are too many to read. */
    static List<Paragraph> of(Schedule schedule) {
        List<Paragraph> told = new ArrayList<>();
        schedule.getLevelControls().stream().filter(LevelControl::isEnabled)
                .forEach(control -> told.add(titled(control, levelControl(control))));
        if (schedule.getSwitches().size() + schedule.getRules().size() <= MOST_TOLD) {
            schedule.getSwitches().stream().filter(Trigger::isEnabled).forEach(trigger -> told.add(titled(trigger,
                    Text.of("When {}: {}.", condition(trigger.getCondition()), action(trigger.getAction())))));
            schedule.getRules().stream().filter(Rule::isEnabled).forEach(rule -> told.add(titled(rule, rule(rule))));
        }
        return told;
    }

    private static Paragraph titled(EObject control, Text words) {
        return new Paragraph(Text.of("{}: {}", control instanceof Named named && named.getName() != null
                ? named.getName() : Labels.place(control), words));
    }

    private static Text levelControl(LevelControl control) {
        String pumps = control.getPumps().isEmpty() ? "all pumps"
                : Wording.list(control.getPumps().stream().map(Pump::getName).toList());
        String order = control.getPumps().size() == 1 ? "" : switch (control.getAlternation()) {
            case IN_TURN -> " in turn";
            case LEAST_RUN -> ", the least used first,";
            case NONE -> " in a fixed order";
        };
        return Text.of("Runs {}{} by the level in {}: {}.", pumps, order, control.getTank().getName(),
                joined("; one more ", control.getStages().stream().map(stage -> Text.of("on at {}, off at {}",
                        Elevations.words(control.getTank().getElevation(), stage.getStartLevel()),
                        Elevations.words(control.getTank().getElevation(), stage.getStopLevel())))));
    }

    private static Text rule(Rule rule) {
        List<Text> groups = new ArrayList<>();
        for (Premise premise : rule.getConditions()) {
            groups.add(premise.isAlternative() && !groups.isEmpty()
                    ? Text.of("{} or {}", groups.remove(groups.size() - 1), condition(premise)) : condition(premise));
        }
        return Text.of("If {}: {}.", joined(", and ", groups.stream()), actions(rule.getActions())).then(
                rule.getOtherwise().isEmpty() ? Text.EMPTY : Text.of("Otherwise: {}.", actions(rule.getOtherwise())));
    }

    private static Text condition(Premise premise) {
        Observable variable = premise.getVariable();
        boolean timed = variable == Observable.TIME || variable == Observable.CLOCK_TIME;
        boolean plain = premise.getRelation() == Relation.EQUAL || timed && premise.eContainer() instanceof Trigger;
        return Text.of("the {}{} is {}{}", Premises.words(variable),
                Premises.needsSubject(variable) ? " of " + premise.getSubject().getName() : "",
                plain ? "" : Premises.words(premise.getRelation()) + " ", timed ? Clocks.words(premise.getValue())
                        : threshold(premise));
    }

    private static Text actions(List<Operation> actions) {
        return actions.isEmpty() ? Text.plain("nothing") : joined(", ", actions.stream().map(ScheduleWords::action));
    }

    private static Text action(Operation action) {
        Element target = action.getTarget();
        return switch (action.getCommand()) {
            case SET -> Text.of("set {} to {}", target.getName(), Premises.setting(target).of(action.getSetting()));
            case REGULATING -> Text.of("let {} regulate", target.getName());
            default -> Text.of("{} {}", Premises.words(action.getCommand(), target), target.getName());
        };
    }

    private static Text joined(String separator, Stream<Text> parts) {
        return parts.reduce((one, next) -> Text.of("{}{}{}", one, separator, next)).orElse(Text.EMPTY);
    }

    private static Text threshold(Premise premise) {
        Optional<Equipment> tank = Elevations.floorOf(premise, VolutePackage.Literals.PREMISE__VALUE);
        if (tank.isPresent()) {
            return Elevations.words(tank.get().getElevation(), premise.getValue());
        }
        return premise.getVariable() == Observable.STATUS ? Text.plain(Premises.words(premise.getStatus()))
                : Text.of("{}", Premises.quantity(premise).of(premise.getValue()));
    }
}
