package org.volute.optimisation;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.translation.Refitting;
import org.volute.model.FlowControl;
import org.volute.model.LevelControl;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.Stage;
import org.volute.model.Tank;
import org.volute.model.TargetKind;
import org.volute.model.VoluteFactory;
import org.volute.model.meta.Names;

/** One design, not yet solved. */
record Candidate(Fit fit, Control control, long index, double floor, List<Fault> sureFaults) implements Branch {

    /** m. */
    private static final double ASSIST_RISE = 0.15;

    @Override
    public Layout layout() {
        return fit.layout();
    }

    /** Its catalogue's name for the pump. */
    String pumpName() {
        return fit.pump().model().name();
    }

    /** Redraws a project. The pumps get no motors yet. */
    void install(Project project) {
        Layout layout = layout();
        layout.layPipes(project);
        Set<String> staying = new Refitting(project).pumps().stream()
                .filter(pump -> pump.getType() != null && pumpName().equals(pump.getType().getName()))
                .map(Pump::getName).collect(Collectors.toSet());
        List<Pump> pumps = fit.pump().install(project);
        for (Pump pump : pumps) {
            pump.setMotorPower(null);
            if (staying.isEmpty()) {
                pump.setInertia(null);
                pump.setFlywheel(null);
            }
        }
        List<Pump> duty = pumps.stream().filter(Pump::isRunning).toList();
        project.getSchedule().getLevelControls().stream()
                .filter(levels -> !Collections.disjoint(levels.getPumps(), pumps))
                .forEach(levels -> extend(levels, pumps, duty.size()));
        if (control.action() != Control.Action.NONE) {
            FlowControl drawn = layout.controlsIn(project).findFirst().orElseGet(() -> added(project));
            drawn.setEnabled(true);
            drawn.setTarget(TargetKind.FLOW);
            drawn.setMethod(control.method().id());
            drawn.setFlow(layout.brief().year().flow());
            drawn.getPumps().clear();
            // A control that names no pumps acts on all that run, also in a case in which a standby runs too.
            drawn.getPumps().addAll(new Refitting(project).pumps().size() == pumps.size() ? List.of() : duty);
        }
    }

    /** Each further duty pump starts a little above the one before, as far as the tank has room. */
    private static void extend(LevelControl levels, List<Pump> pumps, int duty) {
        levels.getPumps().addAll(pumps.stream().filter(pump -> !levels.getPumps().contains(pump)).toList());
        List<Stage> stages = levels.getStages();
        while (!stages.isEmpty() && stages.size() < duty) {
            Stage next = EcoreUtil.copy(stages.get(stages.size() - 1));
            double room = Optional.ofNullable(levels.getTank()).map(Tank::getHighestLevel)
                    .map(top -> (top - next.getStartLevel()) / (duty - stages.size() + 1)).orElse(ASSIST_RISE);
            next.setStartLevel(next.getStartLevel() + Math.max(0, Math.min(ASSIST_RISE, room)));
            stages.add(next);
        }
    }

    private static FlowControl added(Project project) {
        FlowControl control = VoluteFactory.eINSTANCE.createFlowControl();
        control.setName(Names.next(project, control.eClass()));
        project.getInstallation().getControls().add(control);
        return control;
    }

    /** Gives the installed pumps motors of this rated output, W. */
    void giveMotors(Project project, double rating) {
        layout().placement().pumps().forEach(name -> new Refitting(project).pump(name).setMotorPower(rating));
    }
}
