package org.volute.engine.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.NoSolutionException;
import org.volute.engine.internal.Solving;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.engine.station.Station;
import org.volute.model.Element;
import org.volute.model.Equipment;
import org.volute.model.Junction;
import org.volute.model.Observable;
import org.volute.model.Operation;
import org.volute.model.Premise;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.Schedule;
import org.volute.model.Tank;
import org.volute.model.TimePattern;
import org.volute.model.Trigger;
import org.volute.model.VolutePackage;
import org.volute.solver.Solution;
import org.volute.solver.Solver;
import org.volute.solver.SolverException;
import org.volute.units.Text;

/**
 * What a project's schedule makes of it at the start of a run, which is the state that a steady solve shows. Speed
 * patterns act first, then timers and level switches, then pressure switches. Rules have not been looked at yet.
 */
final class StartState {

    private static final double DAY = 86_400;
    /** A level or head this close to a switch's, m, trips it. */
    private static final double TOUCH = 1e-9;

    private final Project working;

    private StartState(Project working) {
        this.working = working;
    }

    /** Translates a project, and leaves it as it is. */
    static Station station(Project project) {
        boolean scheduled = !project.getSchedule().getSwitches().isEmpty() || project.getInstallation().getEquipment()
                .stream().anyMatch(each -> each instanceof Pump pump && pump.getSpeedPattern() != null);
        return scheduled ? new StartState(withoutLayout(project)).station() : new Translation(project).station();
    }

    /** A copy to be changed. The drawing's layout is most of a large project, and plays no part. */
    private static Project withoutLayout(Project project) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier() {
            private static final long serialVersionUID = 1;

            @Override
            protected void copyContainment(EReference reference, EObject original, EObject copy) {
                if (reference != VolutePackage.Literals.PROJECT__LAYOUT) {
                    super.copyContainment(reference, original, copy);
                }
            }
        };
        Project copy = (Project) copier.copy(project);
        copier.copyReferences();
        return copy;
    }

    /** The pattern's factor at the start; one where there is no pattern. */
    static double factor(TimePattern pattern) {
        if (pattern == null || pattern.getFactors().isEmpty()) {
            return 1;
        }
        Schedule schedule = (Schedule) pattern.eContainer();
        long period = (long) (schedule.getPatternStart() / schedule.getPatternStep());
        return pattern.getFactors().get((int) (period % pattern.getFactors().size()));
    }

    private Station station() {
        for (Equipment equipment : working.getInstallation().getEquipment()) {
            if (equipment instanceof Pump pump && pump.getSpeedPattern() != null) {
                pump.setSpeedRatio(factor(pump.getSpeedPattern()));
                pump.setRunning(pump.getSpeedRatio() > 0);
            }
        }
        List<Trigger> onPressure = new ArrayList<>();
        for (Trigger trigger : working.getSchedule().getSwitches()) {
            if (!trigger.isEnabled() || trigger.getAction().getTarget() == null) {
                continue;
            }
            if (trigger.getCondition().getSubject() instanceof Junction) {
                onPressure.add(trigger);
            } else if (holdsUnsolved(trigger.getCondition())) {
                perform(trigger.getAction());
            }
        }
        return afterPressureSwitches(onPressure);
    }

    private boolean holdsUnsolved(Premise premise) {
        return switch (premise.getVariable()) {
            case TIME -> premise.getValue() < 1;
            case CLOCK_TIME -> Math.abs(Math.IEEEremainder(
                    premise.getValue() - working.getSchedule().getStartClockTime(), DAY)) < 1;
            case LEVEL -> premise.getSubject() instanceof Tank tank && isMet(premise, tank.getLevel()
                    + (tank.isStorage() ? 0 : factor(tank.getHeadPattern()) - 1)
                    * (tank.getElevation() + tank.getLevel()) - premise.getValue());
            default -> false;
        };
    }

    private static boolean isMet(Premise premise, double headAbove) {
        return switch (premise.getRelation()) {
            case BELOW, AT_MOST -> headAbove <= TOUCH;
            case ABOVE, AT_LEAST -> headAbove >= -TOUCH;
            case EQUAL -> Math.abs(headAbove) <= TOUCH;
            case UNEQUAL -> Math.abs(headAbove) > TOUCH;
        };
    }

    /** Solves, lets the switches act and solves again, until they leave everything as it is. */
    private Station afterPressureSwitches(List<Trigger> triggers) {
        Station station = new Translation(working).station();
        if (triggers.isEmpty()) {
            return station;
        }
        List<List<Setting>> seen = new ArrayList<>(List.of(settings(triggers)));
        while (true) {
            IntToDoubleFunction head = heads(station);
            for (Trigger trigger : triggers) {
                Premise premise = trigger.getCondition();
                int node = station.nodeIndex(premise.getSubject().getName());
                double setHead = station.nodes().get(node).elevation()
                        + premise.getValue() / station.conditions().weight();
                if (premise.getVariable() == Observable.PRESSURE
                        && isMet(premise, head.applyAsDouble(node) - setHead)) {
                    perform(trigger.getAction());
                }
            }
            List<Setting> now = settings(triggers);
            if (now.equals(seen.get(seen.size() - 1))) {
                return station;
            }
            if (seen.contains(now)) {
                throw hunting(now, seen.get(seen.size() - 1));
            }
            seen.add(now);
            station = new Translation(working).station();
        }
    }

    /** A demand that is cut off pulls its pressure down without limit, which a switch may well cure. */
    private static IntToDoubleFunction heads(Station station) {
        try {
            Solution solution = new Solver().solve(Solving.network(station));
            return solution::head;
        } catch (SolverException failure) {
            List<Integer> starved = failure.reason() == SolverException.Reason.DEMAND_CUT_OFF ? failure.nodes()
                    : List.of();
            return node -> starved.contains(node) ? Math.copySign(Double.MAX_VALUE, -failure.amount()) : Double.NaN;
        }
    }

    private static NoSolutionException hunting(List<Setting> now, List<Setting> before) {
        List<String> names = now.stream().filter(setting -> !before.contains(setting))
                .map(setting -> setting.target().getName()).distinct().toList();
        return new NoSolutionException(Finding.error("switches-hunt", Subject.link(names.get(0)), Text.of(
                "There is no steady state: pressure switches keep switching {} to and fro, since each state trips "
                + "the other. Move their set pressures apart, or switch one off.", Wording.list(names))));
    }

    /** All of an element's values, by which to tell whether an operation changed it. */
    private record Setting(Element target, List<Object> values) {
    }

    private static List<Setting> settings(List<Trigger> triggers) {
        return triggers.stream().map(trigger -> trigger.getAction().getTarget()).map(target -> new Setting(target,
                target.eClass().getEAllAttributes().stream().map(target::eGet).toList())).toList();
    }

    private static void perform(Operation operation) {
        Operations.perform(operation.getTarget(), operation.getCommand(), operation.getSetting());
    }
}
