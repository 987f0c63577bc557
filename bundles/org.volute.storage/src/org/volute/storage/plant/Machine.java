package org.volute.storage.plant;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

import org.volute.engine.station.Conditions;
import org.volute.engine.station.Link;
import org.volute.engine.station.Motor;
import org.volute.engine.station.Part;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.engine.tank.DrawnWell;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.physics.curve.PumpPoint;

/** A pump in a run: whether it turns, and what it takes. */
public final class Machine {

    /**
     * What a running pump does. SI units; a power that is not known is NaN.
     *
     * @param reach its flow over that at the end of its curve
     * @param npshMargin the NPSH available less that required; only for comparing moments
     * @param estimated whether the shaft power is anything but read off a maker's curves
     * @param flowEstimated the same for the head, and so the flow
     */
    public record Duty(double flow, double shaftPower, double inputPower, double reach, double npshMargin,
            boolean estimated, boolean flowEstimated) {
    }

    private final Pump pump;
    private final int slot;
    private final int link;
    private final int inlet;
    private final int outlet;
    private final Conditions conditions;
    private final boolean motorLosses;
    private final double drawnSpeed;
    private final Motor motor;
    /** NaN where no size is known, and each moment takes the one that its own power needs. */
    private final double rating;

    Machine(Pump pump, int slot, Station station, Project project, MotorRatings ratings) {
        this.pump = pump;
        this.slot = slot;
        link = station.linkIndex(pump.getName());
        Link drawn = station.links().get(link);
        inlet = station.nodeIndex(drawn.from());
        outlet = station.nodeIndex(drawn.to());
        conditions = station.conditions();
        motorLosses = project.getSchedule().isMotorLosses();
        drawnSpeed = pump.getSpeedRatio() > 0 ? pump.getSpeedRatio() : 1;
        motor = new Motor(given(pump.getMotorPower()), given(pump.getMotorEfficiency()),
                given(pump.getDriveEfficiency()), Motor.Sizes.valueOf(project.getOptions().getMotorSizes().name()));
        rating = motor.power().orElseGet(() -> motorLosses ? ratings.of(pump.getName()).orElse(Double.NaN)
                : Double.NaN);
    }

    private static OptionalDouble given(Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    public Pump pump() {
        return pump;
    }

    public String name() {
        return pump.getName();
    }

    public int slot() {
        return slot;
    }

    /** The speed ratio in the drawing. */
    public double drawnSpeed() {
        return drawnSpeed;
    }

    /** The speed ratio at which a level control starts it in this period. */
    public double speed(long period) {
        return pump.getSpeedPattern() == null ? drawnSpeed : Timetable.factor(pump.getSpeedPattern(), period);
    }

    /** Starts an hour. */
    public double allowedStarts() {
        return Objects.requireNonNullElse(pump.getAllowedStarts(), DrawnWell.ASSUMED_STARTS);
    }

    /** Empty while it stands. One that is joined directly to a tank at its limit counts as cut out. */
    public Optional<Duty> duty(Sample sample) {
        Link now = sample.controlled().map(reached -> reached.state().station().link(name()))
                .orElse(sample.positions()[slot].link());
        State.Status status = sample.flows().status(link);
        if (!now.open() || status == State.Status.TANK_LIMIT || status == State.Status.DEAD_END) {
            return Optional.empty();
        }
        double flow = Math.max(0, sample.flows().flow(link));
        boolean driven = sample.controlled().filter(reached -> reached.drives().contains(name())).isPresent()
                || sample.positions()[slot].setting() != 1;
        if (now.part() instanceof Part.Pump part) {
            PumpPoint point = point(part, flow);
            double shaft = point.shaftPower().orElse(Double.NaN);
            return Optional.of(new Duty(flow, shaft, input(shaft, driven), flow / part.lastFlow(),
                    sample.flows().head(inlet) - part.elevation() - point.npshRequired().orElse(0),
                    part.isPowerEstimated(point), part.isHeadEstimated(point)));
        }
        double useful = flow == 0 ? 0
                : conditions.weight() * flow * Math.max(0, sample.flows().head(outlet) - sample.flows().head(inlet));
        double shaft = now.part() instanceof Part.PowerPump part
                ? useful / part.efficiency().map(curve -> curve.value(flow)).orElse(Double.NaN) : Double.NaN;
        shaft = Double.isFinite(shaft) && shaft >= 0 ? shaft : Double.NaN;
        return Optional.of(new Duty(flow, shaft, input(shaft, driven), Double.NaN, Double.NaN, true, false));
    }

    private PumpPoint point(Part.Pump part, double flow) {
        return part.curves().at(flow, part.speedRatio(), conditions.fluid().density(), conditions.gravity());
    }

    private double input(double shaft, boolean driven) {
        if (!motorLosses || Double.isNaN(shaft) || shaft == 0) {
            return shaft;
        }
        return motor.input(Double.isNaN(rating) ? motor.rating(shaft) : rating, shaft, driven);
    }
}
