package org.volute.engine.tank;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

import org.volute.engine.inputs.StoredInputs;
import org.volute.model.Case;
import org.volute.model.Equipment;
import org.volute.model.Joint;
import org.volute.model.LevelControl;
import org.volute.model.Line;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.Stage;
import org.volute.model.Tank;
import org.volute.model.VoluteFactory;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Elevations;
import org.volute.model.meta.Names;

/** Puts a sized well into a project. */
final class WellChange {

    private final WellSizing sizing;
    private final Project project;
    private final Tank tank;
    private final List<Pump> pumps;

    WellChange(WellSizing sizing, Project project) {
        this.sizing = sizing;
        this.project = project;
        tank = Drawn.named(project, Tank.class, sizing.well().tank().getName());
        pumps = sizing.well().pumps().stream().map(pump -> Drawn.named(project, Pump.class, pump.getName())).toList();
    }

    void apply() {
        if (sizing.isFloorChosen()) {
            double rise = sizing.floor() - tank.getElevation();
            withTheirValves().forEach(each -> each.setElevation(Elevations.sum(each.getElevation(), rise)));
            Elevations.moveFloor(tank, sizing.floor());
        }
        LevelControl control = DrawnWell.emptying(project, tank.getName()).orElseGet(this::addedControl);
        control.getStages().clear();
        for (WellDesign.Band band : sizing.design().bands()) {
            Stage stage = VoluteFactory.eINSTANCE.createStage();
            stage.setStopLevel(upToMillimetre(band.stop()));
            stage.setStartLevel(upToMillimetre(band.start() + stage.getStopLevel() - band.stop()));
            control.getStages().add(stage);
        }
        if (!tank.isStorage() || sizing.isNewWell()) {
            followLevels(control.getStages().get(0).getStopLevel(),
                    control.getStages().get(control.getStages().size() - 1).getStartLevel());
        }
        sizing.diameter().ifPresent(round -> {
            tank.setDiameter(round);
            tank.getVolumeCurve().clear();
        });
        if (sizing.invert().isPresent() && !tank.isOverflows() && tank.getHighestLevel() != null) {
            tank.setHighestLevel(Math.max(tank.getHighestLevel(), upToMillimetre(sizing.design().alarmLevel())));
        }
        if (sizing.well().sewage().isPresent() && project.getSewage() != null && sizing.invert().isPresent()) {
            // The station keeps the invert, so that a copy in the study cannot go stale.
            project.getSewage().setInletInvert(sizing.invert().getAsDouble());
            StoredInputs.write(project, new WellInputs(), WellBrief.of(project).inputs().without(WellInputs.INVERT));
        }
    }

    /** The pumps stand on the floor or in a pit beside it, and what is joined straight to them goes with them. */
    private Set<Equipment> withTheirValves() {
        Set<Equipment> moving = new LinkedHashSet<>(pumps);
        int known = 0;
        while (known < moving.size()) {
            known = moving.size();
            for (Line line : project.getInstallation().getLines()) {
                if (line instanceof Joint && (moving.contains(line.getSource()) || moving.contains(line.getTarget()))) {
                    Stream.of(line.getSource(), line.getTarget()).filter(end -> !(end instanceof Tank))
                            .filter(Objects::nonNull).forEach(moving::add);
                }
            }
        }
        return moving;
    }

    /** A case that stood at the old lowest level goes to the stop, and all others to within the tank's new range. */
    private void followLevels(double stop, double start) {
        Double oldLowest = tank.getLowestLevel();
        // Without storage the lowest level is the edge of the system band; with it the tank is empty there.
        tank.setLowestLevel(sizing.isNewWell()
                ? Math.max(0, Elevations.sum(stop, -sizing.inputs().amount(WellInputs.SPACING))) : null);
        tank.setStorage(true);
        if (!tank.isOverflows() && sizing.invert().isPresent()) {
            tank.setHighestLevel(Elevations.sum(sizing.invert().getAsDouble(), -sizing.floor()));
        }
        for (Case each : project.getCases()) {
            Cases.find(each, tank, VolutePackage.Literals.TANK__LEVEL)
                    .filter(change -> Cases.value(change).equals(oldLowest) || (Double) Cases.value(change) < stop)
                    .ifPresent(change -> change.setValue(
                            Cases.change(tank, VolutePackage.Literals.TANK__LEVEL, stop).getValue()));
        }
        tank.setLevel(Math.max(stop, Math.min(start, tank.getLevel())));
    }

    private LevelControl addedControl() {
        LevelControl control = VoluteFactory.eINSTANCE.createLevelControl();
        control.setName(Names.next(project, control.eClass()));
        control.setTank(tank);
        control.getPumps().addAll(pumps);
        project.getSchedule().getLevelControls().add(control);
        return control;
    }

    private static double upToMillimetre(double level) {
        return Math.ceil(1000 * level - 1e-6) / 1000;
    }
}
