package org.volute.field.plant;

import java.util.List;
import java.util.Optional;

import org.volute.engine.Inputs;
import org.volute.engine.log.Channel;
import org.volute.engine.log.PumpState;
import org.volute.engine.log.StationLog;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Part;
import org.volute.engine.station.Station;
import org.volute.model.Logged;

/** One pump's readings, worked out from the log's columns as they are asked for. */
public final class PumpReadings {

    /** A station's flow is shared equally among like pumps whose speeds differ by less than this share. */
    private static final double SAME_SPEED = 0.005;

    private final Readings all;
    private final StationLog log;
    private final LoggedPump pump;
    private final Speeds speeds;
    private final Gauges gauges;
    private final Optional<Channel> ownFlow;
    private final Optional<Channel> ownPower;
    private final Optional<Channel> sharedPower;
    private final double branchResistance;
    private final boolean neverAlone;

    PumpReadings(String name, Readings all, Inputs inputs) {
        this.all = all;
        log = all.log();
        Station station = all.plant().station();
        speeds = Speeds.of(name, log, all.plant(), inputs);
        gauges = new Gauges(name, log, all.plant(), all.pipework(), all.sump(), inputs);
        ownFlow = log.of(name, Logged.FLOW);
        List<Logged> powers = List.of(Logged.SHAFT_POWER, Logged.INPUT_POWER);
        Optional<Logged> metered = powers.stream().filter(kind -> log.of(name, kind).isPresent()).findFirst()
                .or(() -> powers.stream().filter(kind -> log.shared(kind).isPresent()).findFirst());
        ownPower = metered.flatMap(kind -> log.of(name, kind));
        sharedPower = metered.flatMap(log::shared);
        branchResistance = all.pipework().map(pipes -> pipes.suctionResistance(name) + pipes.deliveryResistance(name))
                .orElse(Double.NaN);
        Part.Pump part = station.pump(name);
        boolean driven = part.motor().driveEfficiency().isPresent()
                || speeds.showsDrive(all.rows().all().filter(row -> log.state(name, row) == PumpState.STEADY));
        pump = new LoggedPump(name, part, station.conditions(), rating(part, station.conditions()), driven,
                gauges.giveHead(), metered);
        neverAlone = all.rows().all()
                .noneMatch(row -> all.running(row) == 1 && log.state(name, row) == PumpState.STEADY);
    }

    public LoggedPump pump() {
        return pump;
    }

    /** Which column gives the speed; empty if it is taken as drawn. */
    public Optional<Logged> speedColumn() {
        return speeds.kind();
    }

    /** What that column shows at the speed of the curves. */
    public double fullSpeed() {
        return speeds.full();
    }

    public boolean usesPressures() {
        return gauges.usePressures();
    }

    /** Whether its flow is an equal part of the station's, since it has no meter and never runs alone. */
    public boolean sharesFlow() {
        return ownFlow.isEmpty() && neverAlone;
    }

    /** Empty unless the pump runs steadily in this row, and its flow and speed are known. */
    public Optional<Reading> at(int row) {
        if (log.state(pump.name(), row) != PumpState.STEADY) {
            return Optional.empty();
        }
        double total = all.totalFlow(row);
        double flow = ownFlow.isPresent() ? ownFlow.get().at(row) : share(row) * total;
        double speed = speeds.at(row);
        if (!(flow >= 0 && speed > 0)) {
            return Optional.empty();
        }
        // A reading against a shut valve tells of the pump, but not of the pipework.
        return Optional.of(new Reading(flow, speed, gauges.head(row, flow, total), power(row), total,
                all.sump().at(row), all.delivery().at(row), flow > 0 ? all.staticHead(row) : Double.NaN,
                branchResistance * flow * flow + all.commonLoss(total)));
    }

    private double power(int row) {
        if (ownPower.isPresent()) {
            return ownPower.get().at(row);
        }
        return sharedPower.isPresent() ? share(row) * sharedPower.get().at(row) : Double.NaN;
    }

    /** This pump's part of what is metered for the whole station; NaN if that cannot be told. */
    private double share(int row) {
        if (!log.isSteady(row)) {
            return Double.NaN;
        } else if (all.running(row) == 1) {
            return 1;
        }
        long alike = !neverAlone ? 0 : all.pumps().stream()
                .filter(other -> log.state(other.pump.name(), row) == PumpState.STEADY
                        && other.pump.part().model().equals(pump.part().model())
                        && Math.abs(other.speeds.at(row) - speeds.at(row)) < SAME_SPEED).count();
        return alike == all.running(row) ? 1.0 / alike : Double.NaN;
    }

    /** The motor as drawn, or else the standard one for the greatest power on the curves. */
    private static double rating(Part.Pump part, Conditions conditions) {
        double speed = Math.max(1, part.speedRatio());
        return part.curves().headCurve().points().stream().flatMapToDouble(point -> part.curves()
                .at(speed * point.x(), speed, conditions.fluid().density(), conditions.gravity()).shaftPower().stream())
                .max().stream().map(part.motor()::rating).findAny().orElse(Double.NaN);
    }
}
