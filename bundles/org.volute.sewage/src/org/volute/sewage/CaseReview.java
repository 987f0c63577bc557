package org.volute.sewage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.engine.Refusal;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.OperatingState;
import org.volute.engine.internal.Wording;
import org.volute.engine.route.Route;
import org.volute.engine.station.Node;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.engine.tank.DrawnWell;
import org.volute.engine.tank.WellReview;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.model.SewageStation;
import org.volute.model.Tank;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** A sewage station in one case, held against every criterion. */
final class CaseReview {

    /** An alarm that comes less than this before a spill is none, s. */
    private static final double SHORTEST_WARNING = 60;

    private final Project project;
    private final SewageStation sewage;
    private final String caseName;
    private final State first;
    private final Well well;
    private final Node.Levels levels;
    private final Inflows inflows;
    private final RisingMain main;
    private final Pumping pumping;
    private final List<Assessment> assessments = new ArrayList<>();

    /**
     * Reviews the states of one case.
     *
     * @param project with the case's values in it
     * @param states with one in which the pumps deliver
     * @throws BadInputException unless the pumps lift from one well into a main
     */
    CaseReview(Project project, Station drawn, Envelope envelope, List<OperatingState> states) {
        this.project = project;
        sewage = project.getSewage();
        caseName = states.get(0).corner().caseName();
        first = states.stream().map(OperatingState::state).filter(CaseReview::delivers).findFirst().orElseThrow();
        well = new Well(project, tank(states));
        levels = ((Node.Tank) drawn.node(well.tank().getName())).levels();
        inflows = Inflows.of(sewage, well.tank());
        main = new RisingMain(states);
        if (main.isEmpty()) {
            throw new BadInputException(Text.of("No pipe lies behind the pumps. Draw the rising main."));
        }
        pumping = new Pumping(envelope, states, drawn, main, well.tank().getName());
        assessPumps();
        assessStarts();
        assessRetention();
        assessWell();
        assess(Criterion.DOWNSTREAM_FLOW, well.whenHigh(pumping.greatestFlow(), levels));
        assess(Criterion.STANDBY_LOAD, well.whenHigh(pumping.greatestLoad(), levels));
    }

    static boolean delivers(State state) {
        return state.station().runningPumps().stream().anyMatch(pump -> state.flow(pump.name()) > 0);
    }

    private Tank tank(List<OperatingState> states) {
        Set<String> sources = states.stream().map(OperatingState::state).flatMap(state -> state.station()
                .runningPumps().stream().filter(pump -> state.flow(pump.name()) > 0)
                .map(pump -> Route.stream(state, pump).start())).collect(Collectors.toSet());
        if (first.station().nodes().stream().anyMatch(node -> node instanceof Node.Junction at && at.demand() != 0)) {
            throw new BadInputException(Text.of("A junction has a demand. The sewage checks need all the inflow to "
                    + "be the wet well's own."));
        }
        return project.getInstallation().getEquipment().stream().filter(Tank.class::isInstance).map(Tank.class::cast)
                .filter(tank -> sources.equals(Set.of(tank.getName())))
                .filter(tank -> sewage.getWell() == null || sewage.getWell() == tank).findFirst()
                .orElseThrow(() -> new BadInputException(Text.of("The sewage checks need all pumps to draw from the "
                        + "wet well, but they draw from {}.", Wording.list(sources.stream().sorted().toList()))));
    }

    private void assessPumps() {
        assess(Criterion.FIRM_CAPACITY, well.whenLow(pumping.firmCapacity(), levels),
                Optional.of(inflows.peak()).filter(peak -> peak > 0).map(peak -> new Limit(peak, "Peak inflow")));
        assess(Criterion.LEAST_VELOCITY, well.whenLow(pumping.least(RisingMain.Reach::velocity), levels));
        if (Criterion.FLUSHING_VELOCITY.limitIn(project).isPresent()) {
            assess(Criterion.FLUSHING_VELOCITY, well.whenLow(pumping.flushingVelocity(), levels));
        }
        assess(Criterion.LEAST_SHEAR, well.whenLow(pumping.least(RisingMain.Reach::shear), levels));
        assess(Criterion.GREATEST_VELOCITY, well.whenHigh(pumping.greatestVelocity(), levels));
        assess(Criterion.LEAST_BORE, Reading.of(main.leastBore()));
        assess(Criterion.FREE_PASSAGE, passage());
    }

    private Reading passage() {
        List<PumpType> types = project.getInstallation().getEquipment().stream().filter(Pump.class::isInstance)
                .map(pump -> ((Pump) pump).getType()).toList();
        if (types.stream().anyMatch(type -> type == null || type.getFreePassage() == null)) {
            return Reading.lacking(Text.of("Give it with each pump's curves."));
        }
        PumpType least = Collections.min(types, Comparator.comparingDouble(PumpType::getFreePassage));
        return Reading.of(least.getFreePassage()).estimatedIf(least.isEstimated());
    }

    /** There is none without switch levels at which the pumps deliver, and the list of checks then says why. */
    Optional<WellReview> switchLevels() {
        try {
            return DrawnWell.withSwitchLevels(project).stream().filter(well.tank().getName()::equals).findFirst()
                    .map(name -> WellReview.of(EcoreUtil.copy(project), name));
        } catch (Refusal noFlow) {
            return Optional.empty();
        }
    }

    private void assessStarts() {
        if (Criterion.STARTS.limitIn(project).isPresent()) {
            assess(Criterion.STARTS, switchLevels().map(review -> Reading.of(review.mostStarts())
                    .estimatedIf(review.isEstimated())).orElseGet(() -> Reading.lacking(well.lack()
                            .orElse(Text.of("The pumps do not deliver at every switch level.")))));
        }
    }

    private void assessRetention() {
        assess(Criterion.FILLING_TIME, ofWell(well.workingVolume() / inflows.mean()));
        assess(Criterion.RETENTION, ofWell((well.meanContent() + main.volume()) / inflows.firstMean()));
        assess(Criterion.SULFIDE, sewage.getOxygenDemand() == null
                ? Reading.lacking(Text.of("Give the BOD under Sewage station."))
                : ofInflow(sulfide(inflows.firstMean())).estimatedIf(true));
        main.largestClimb(first).ifPresent(climb -> {
            // What runs in while the pump runs adds least at the least inflow and the greatest flow.
            double flow = pumping.greatestFlow().value();
            double volume = well.workingVolume() * (flow > inflows.least() ? flow / (flow - inflows.least()) : 1);
            Reading run = well.lack().map(Reading::lacking).orElseGet(() -> Reading.of(volume).remarking(
                    Text.of("The limit is what the climb holds from the low point in {}.", climb.lowPoint())));
            assess(Criterion.FLUSHING, run, Optional.of(new Limit(climb.volume(), "Largest climb from a low point")));
        });
    }

    private void assessWell() {
        assess(Criterion.FREE_INLET, well.lack().map(Reading::lacking).orElseGet(() -> Reading.of(well.lastStart())));
        if (well.emergencyVolume() <= 0) {
            assess(Criterion.TIME_TO_SPILL, Reading.of(0).remarking(Text.of("The alarm at {} is not below the spill "
                    + "level.", Quantity.ELEVATION.of(well.alarm()))), Criterion.TIME_TO_SPILL.limitIn(project)
                    .or(() -> Optional.of(new Limit(SHORTEST_WARNING, "Any warning at all"))));
        } else {
            assess(Criterion.TIME_TO_SPILL, sewage.getSpillLevel() == null
                    ? Reading.lacking(Text.of("Give the spill level under Sewage station."))
                    : ofWell(well.emergencyVolume() / inflows.mean()));
        }
        Reading safety = Flotation.lack(sewage, well.tank()).map(Reading::lacking)
                .orElseGet(() -> flotation().orElseThrow().safety());
        assess(Criterion.FLOTATION, safety, Criterion.FLOTATION.limitIn(project)
                .or(() -> Optional.of(new Limit(1, "The well floats below this")).filter(one -> safety.value() < 1)));
    }

    /** A figure that needs the well's volumes and the mean inflow. */
    private Reading ofWell(double value) {
        return well.lack().map(Reading::lacking).orElseGet(() -> ofInflow(value));
    }

    private Reading ofInflow(double value) {
        return Double.isNaN(value) ? Reading.lacking(Text.of("Give {} its mean inflow.", well.tank().getName()))
                : Reading.of(value);
    }

    private void assess(Criterion criterion, Reading reading) {
        assess(criterion, reading, criterion.limitIn(project));
    }

    private void assess(Criterion criterion, Reading reading, Optional<Limit> limit) {
        assessments.add(new Assessment(criterion, reading, limit, caseName));
    }

    /** What the main forms at this inflow, kg/m³; NaN without an oxygen demand. */
    double sulfide(double inflow) {
        return main.sulfide(inflow, Objects.requireNonNullElse(sewage.getOxygenDemand(), Double.NaN),
                project.getFluid().getTemperature());
    }

    Optional<Flotation> flotation() {
        return Flotation.lack(sewage, well.tank()).isPresent() ? Optional.empty()
                : Optional.of(Flotation.of(sewage, well.tank(), first.station().conditions().gravity()));
    }

    List<Assessment> assessments() {
        return List.copyOf(assessments);
    }

    String caseName() {
        return caseName;
    }

    Well well() {
        return well;
    }

    Inflows inflows() {
        return inflows;
    }

    RisingMain main() {
        return main;
    }
}
