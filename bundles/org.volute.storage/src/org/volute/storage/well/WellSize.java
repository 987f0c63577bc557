package org.volute.storage.well;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.volute.engine.Refusal;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.result.Verdict;
import org.volute.engine.tank.DrawnWell;
import org.volute.engine.tank.WellBrief;
import org.volute.engine.tank.WellInputs;
import org.volute.engine.tank.WellReview;
import org.volute.engine.tank.WellSizing;
import org.volute.model.Project;
import org.volute.model.Tank;
import org.volute.model.meta.Elevations;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.rounding.Rounding;

/** Presents the diameter and the floor of a sized well, and holds the tank that is drawn against it. */
record WellSize(WellSizing sizing, Subject subject) {

    /** Switch levels are set to the millimetre, m. */
    private static final double SLACK = 1e-3;

    Text summary() {
        return Text.of("The well is {} across, with its floor at {}.", Quantity.LENGTH.of(sizing.width()),
                Quantity.ELEVATION.of(sizing.floor()));
    }

    /** Offers what is shown, and beside it the least standard well that serves if that is another. */
    void addOffersTo(Result.Builder result, Project project) {
        boolean onlyLevels = sizing.diameter().isEmpty() && !sizing.isFloorChosen();
        result.add(new ProjectOffer(onlyLevels ? Text.of("Set these switch levels")
                : Text.of("Set this well and its switch levels"), sizing::applyTo));
        standard(project).filter(other -> Math.abs(other.width() - sizing.width())
                + Math.abs(other.floor() - sizing.floor()) > SLACK).ifPresent(other -> result.add(new ProjectOffer(
                        Text.of("Set a well of {} with its floor at {}", Quantity.LENGTH.of(other.width()),
                                Quantity.ELEVATION.of(other.floor())), other::applyTo)));
    }

    /** On the floor that is shown, or else on a deeper one. */
    private Optional<WellSizing> standard(Project project) {
        WellBrief brief = new WellBrief(sizing.inputs()).choosingDiameter();
        try {
            WellSizing least = WellSizing.of(project, brief);
            return Optional.of(least.fits() || least.invert().isEmpty() ? least
                    : WellSizing.of(project, brief.choosingFloor())).filter(WellSizing::fits);
        } catch (Refusal noStandardSize) {
            return Optional.empty();
        }
    }

    /** @param inflow the mean, m³/s */
    void addTo(Result.Builder result, double inflow) {
        boolean estimated = sizing.well().isEstimated() || !sizing.inputs().has(WellInputs.BELL);
        result.add(Table.sheet("Size", "size", "Figure", List.of(new Table.Row("well", "Wet well", List.of(
                Value.of("diameter", "Diameter", Quantity.LENGTH.of(sizing.width())),
                Value.of("least_diameter", "Diameter that the pumps need",
                        Quantity.LENGTH.of(sizing.room().leastDiameter())).estimatedIf(true),
                Value.of("floor_elevation", "Floor", Quantity.ELEVATION.of(sizing.floor())),
                highestFloor(sizing, estimated))))));
        result.add(Table.of("Standard diameters", "diameter", "Size", sizing.neighbours().stream()
                .map(other -> row(other, inflow, estimated)).toList()));
        result.note(Text.estimate("The room for the pumps is estimated, and the standard diameters are the usual ones "
                + "of precast rings. Ask the suppliers."));
        addDepthTo(result);
        addRoomTo(result);
        addDrawnLevelsTo(result);
    }

    private static Value highestFloor(WellSizing well, boolean estimated) {
        return Value.of("highest_floor_elevation", "Highest floor that serves", Quantity.ELEVATION.of(
                well.ceiling().isPresent() ? well.highestFloor() : Double.NaN)).estimatedIf(estimated);
    }

    private Table.Row row(WellSizing other, double inflow, boolean estimated) {
        String side = other.width() < sizing.width() ? "Narrower" : "Wider";
        return new Table.Row(Rounding.text(other.width(), 4),
                Math.abs(other.width() - sizing.width()) < SLACK ? "As sized" : side, List.of(
                Value.of("diameter", "Diameter", Quantity.LENGTH.of(other.width())),
                Value.of("has_room", "Room for the pumps", other.hasRoom()),
                Value.of("drawdown", "Drawdown", Quantity.LENGTH.of(other.design().drawdown())).estimatedIf(estimated),
                highestFloor(other, estimated),
                Value.of("retention_time", "Retention", Quantity.SHORT_DURATION.of(
                        inflow > 0 ? other.design().meanContent() / inflow : Double.NaN)).estimatedIf(estimated)));
    }

    private void addDepthTo(Result.Builder result) {
        if (sizing.ceiling().isEmpty()) {
            return;
        }
        Text alarm = Elevations.words(sizing.floor(), sizing.design().alarmLevel());
        Measure ceiling = Quantity.ELEVATION.of(sizing.ceiling().getAsDouble());
        boolean isInlet = sizing.ceiling().equals(sizing.invert());
        Text cure = Text.of("Lower its floor to {}, make it wider, or choose pumps that may start more often.",
                Quantity.ELEVATION.of(Math.floor(100 * sizing.highestFloor()) / 100));
        Finding tooSmall = isInlet
                ? Finding.warning("alarm-above-inlet", subject, Text.of("The alarm of {} would lie at {}, above the "
                        + "inlet's invert at {}.", subject.name(), alarm, ceiling).then(cure))
                : Finding.error("well-too-small", subject, Text.of("The levels reach {}, but {} is full at {}.", alarm,
                        subject.name(), ceiling).then(cure));
        List<Finding> depth = sizing.fits() ? List.of() : List.of(tooSmall);
        result.findings(depth).add(Verdict.of("Wet well depth", depth, Text.of(isInlet
                ? "The alarm at {} is not above the inlet's invert, {}."
                : "The alarm at {} is not above the highest level, {}.", alarm, ceiling)).withId("wet-well-depth"));
    }

    private void addRoomTo(Result.Builder result) {
        if (!sizing.hasRoom()) {
            result.finding(Finding.warning("no-room-for-pumps", subject, Text.of("The pumps need a well of {}, and {} "
                    + "is {} across. Make it wider, or give the width of a pump.",
                    Text.figure(Quantity.LENGTH.of(sizing.room().leastDiameter()), true), subject.name(),
                    Quantity.LENGTH.of(sizing.width()))));
        }
        if (sizing.isDiameterChosen()) {
            IntakeBay.againstRoundWell(sizing.design().intake().flow(), subject).ifPresent(result::finding);
        }
    }

    private void addDrawnLevelsTo(Result.Builder result) {
        DrawnWell well = sizing.well();
        Tank tank = well.tank();
        double stop = sizing.floor() + sizing.design().bands().get(0).stop() - tank.getElevation();
        if (!tank.isStorage() && tank.getLowestLevel() != null && stop < tank.getLowestLevel() - SLACK) {
            result.finding(Finding.warning("stop-below-lowest", subject, Text.of("The pumps would stop at {}, below "
                    + "the lowest level drawn, {}. One pump gives {} there. Setting the switch levels moves the cases "
                    + "at that lowest level down to the stop.", Quantity.ELEVATION.of(tank.getElevation() + stop),
                    Quantity.ELEVATION.of(tank.getElevation() + tank.getLowestLevel()),
                    Quantity.FLOW.of(well.flow(1, stop)))));
        }
        if (sizing.diameter().isEmpty() && !well.stages().isEmpty()) {
            WellReview review = new WellReview(well, sizing.inputs(), sizing.design().brief().starts());
            List<Finding> drawn = Stream.concat(review.submergenceFindings().stream(),
                    review.startsFindings().stream()).toList();
            result.findings(drawn).add(Verdict.of("Drawn switch levels", drawn,
                    Text.of("They give the volume and the submergence that are needed.")).withId("switch-levels"));
        }
    }
}
