package org.volute.engine.envelope;

import java.util.IdentityHashMap;
import java.util.Map;

import org.volute.engine.station.Link;
import org.volute.engine.station.Part;
import org.volute.engine.station.PumpModel;
import org.volute.engine.station.Station;
import org.volute.physics.acceptance.Acceptance;
import org.volute.physics.acceptance.Tolerance;
import org.volute.physics.curve.CurveEdge;

/** The pumps at the low or the high edge of what their maker may deliver. */
public record ToleranceEdge(Side side, Acceptance acceptance) {

    /** The weakest pump that passes its test, or the strongest. */
    public enum Side {
        LOW, HIGH
    }

    /** For a pump of this shaft power, W. */
    public CurveEdge ofPump(double power) {
        return side == Side.LOW ? acceptance.lowEdge(power) : acceptance.highEdge(power);
    }

    /** The station with all its impeller pumps at this edge. */
    public Station applyTo(Station station) {
        Map<PumpModel, PumpModel> models = new IdentityHashMap<>();
        return station.withLinks(station.links().stream().filter(ToleranceEdge::isGraded).map(link -> {
            Part.Pump pump = (Part.Pump) link.part();
            return link.with(pump.with(models.computeIfAbsent(pump.model(), this::applyTo)));
        }).toList());
    }

    /** Whether the link is a pump to which acceptance grades apply. */
    static boolean isGraded(Link link) {
        return link.part() instanceof Part.Pump pump && !pump.isDisplacement();
    }

    private PumpModel applyTo(PumpModel quoted) {
        double power = Acceptance.power(quoted.curves());
        CurveEdge edge = ofPump(power);
        boolean estimated = side == Side.LOW ? acceptance.isEstimated(power, Tolerance.FLOW_BELOW, Tolerance.HEAD_BELOW)
                : acceptance.isEstimated(power, Tolerance.FLOW_ABOVE, Tolerance.HEAD_ABOVE, Tolerance.POWER_ABOVE);
        return new PumpModel(quoted.name(), edge.appliedTo(quoted.curves()), quoted.estimated() || estimated,
                quoted.build(), quoted.variants().stream().map(variant -> new PumpModel.Variant(variant.varied(),
                        variant.setting(), edge.appliedTo(variant.curves()))).toList());
    }

    String label() {
        return side == Side.LOW ? "pumps at the low edge of their tolerance"
                : "pumps at the high edge of their tolerance";
    }
}
