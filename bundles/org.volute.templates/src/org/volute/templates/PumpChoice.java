package org.volute.templates;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.Engines;
import org.volute.engine.Progress;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.OperatingState;
import org.volute.engine.envelope.PumpSet;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.Station;
import org.volute.engine.station.SystemCurve;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.CurveShape;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpCurvePoint;
import org.volute.model.PumpType;
import org.volute.model.VoluteFactory;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Projects;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.UnitSystem;

/** Chooses the generic pump that delivers a drawn station's duty in the state that needs most head. */
final class PumpChoice {

    /** NPSHr at the best point stays this far below what is available, for the higher flows of other states. */
    private static final double NPSH_FACTOR = 1.4;
    private static final double NPSH_ALLOWANCE = 0.6;
    /** Above any head that a generic pump is made for, m. */
    private static final double AMPLE_HEAD = 1e4;

    private final Project project;
    private final List<Pump> pumps;
    private final int parallel;
    private final int inSeries;
    private final double flow;

    PumpChoice(Project project, List<Pump> pumps, int parallel, int inSeries) {
        this.project = project;
        this.pumps = pumps;
        this.parallel = parallel;
        this.inSeries = inSeries;
        this.flow = project.getDuty().getFlow();
    }

    /** Installs it, and says what it is. */
    Text make() {
        // The system curve does not depend on the pump, but is drawn for pumps that deliver.
        install(throughPoint(AMPLE_HEAD));
        OperatingState worst = dutyStates().max(Comparator.comparingDouble(this::headNeeded)).orElseThrow();
        double needed = headNeeded(worst);
        double head = needed / inSeries;
        DutyPump.HEAD.range().objection(Quantity.HEAD.of(head)).ifPresent(fault -> {
            throw new BadInputException(needed <= 0 ? Text.of("The flow needs no pump: it runs by itself, with {} to "
                    + "spare.", Quantity.HEAD.of(-needed)) : Text.of("The head of each pump {}.", fault));
        });
        install(throughPoint(head));
        double available = worst.corner().applyTo(new ProjectSnapshot(project).station(Cases.BASE)).solve()
                .npshAvailable(pumps.get(0).getName());
        UnitSystem units = Projects.units(project);
        double speed = DutyPump.speed(flow / parallel, head, (available - NPSH_ALLOWANCE) / NPSH_FACTOR, units);
        PumpType type = DutyPump.of(flow / parallel, head, speed, units);
        install(type);
        return Text.plural(type.getStages(), "The pump is generic.", "The pump is generic, with {#} stages.")
                .then(Text.of("It gives {} at {}, the most that the station needs. Replace it with a maker's curves.",
                        Quantity.FLOW.of(flow), Quantity.HEAD.of(needed)));
    }

    private Stream<OperatingState> dutyStates() {
        return Envelope.of(new ProjectSnapshot(project), new Engines(List.of()), Progress.UNWATCHED).states().stream()
                .filter(state -> state.corner().pumps().kind() == PumpSet.Kind.DRAWN);
    }

    private double headNeeded(OperatingState state) {
        Station station = state.state().station();
        return new SystemCurve(station, PumpGroup.of(station, List.of())).head(flow);
    }

    private PumpType throughPoint(double head) {
        PumpType type = VoluteFactory.eINSTANCE.createPumpType();
        PumpCurvePoint point = VoluteFactory.eINSTANCE.createPumpCurvePoint();
        point.setFlow(flow / parallel);
        point.setHead(head);
        type.setName("Trial");
        type.setShape(CurveShape.POWER_LAW);
        type.getPoints().add(point);
        return type;
    }

    private void install(PumpType type) {
        project.getPumpTypes().clear();
        project.getPumpTypes().add(type);
        pumps.forEach(pump -> pump.setType(type));
    }
}
