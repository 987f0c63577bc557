package org.volute.field.fit;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.station.Node;
import org.volute.field.plant.Pipework;
import org.volute.field.plant.Readings;
import org.volute.field.plant.Surface;
import org.volute.model.Logged;
import org.volute.units.Quantity;
import org.volute.units.Range;

/** How large each systematic error may be, at 95 % confidence: as the user says, or as is usual in a plant. */
public final class Accuracy {

    private static final Range SHARE = Range.between(0, 0.5);

    public static final Input.Amount FLOW = Input.Amount.optional("flow-accuracy", "Flow",
            "How far the flow may be off. Left empty, 2 % for a meter and 5 % for a drawdown test.",
            Quantity.FRACTION, SHARE);
    public static final Input.Amount HEAD = Input.Amount.optional("head-accuracy", "Head",
            "How far the head from the gauges may be off.", Quantity.FRACTION, SHARE).withPreset(0.01);
    public static final Input.Amount POWER = Input.Amount.optional("power-accuracy", "Shaft power",
            "How far the shaft power may be off. Left empty, 2 %, or 3 % where it follows from the electrical power.",
            Quantity.FRACTION, SHARE);
    public static final Input.Amount SPEED = Input.Amount.optional("speed-accuracy", "Speed",
            "How far the speed may be off. Left empty, 0.2 % where it is logged, and 0.5 % otherwise.",
            Quantity.FRACTION, SHARE);
    public static final Input.Amount STATIC_HEAD = Input.Amount.optional("static-head-accuracy", "Drawn static head",
            "How far the static head may be off. Left empty, 0.3 m, and half the range of each level that is not "
            + "logged.", Quantity.HEAD, Range.NOT_NEGATIVE);
    public static final Input.Amount LOSS = Input.Amount.optional("loss-accuracy", "Drawn pipe loss",
            "How far the drawn losses may be off. Left empty, 30 % of them, but at least 5 % of the pumps' head.",
            Quantity.FRACTION, Range.between(0, 10));

    private static final double METER = 0.02;
    private static final double DRAWDOWN = 0.05;
    private static final double THROUGH_MOTOR = 0.03;
    private static final double TACHOMETER = 0.002;
    /** The slip of a motor changes by about this much with its load. */
    private static final double SLIP = 0.005;
    private static final double SURVEY = 0.3;
    private static final double DRAWN_LOSS = 0.3;
    private static final double LEAST_LOSS = 0.05;
    private static final double SHAPE = 0.05;
    /** A smooth pipe loses as the flow to the power 1.8, and a rough one as its square. */
    private static final double EXPONENT = 0.15;

    private final Map<ErrorSource, Double> sizes = new EnumMap<>(ErrorSource.class);

    Accuracy(Readings readings, List<PumpRecord> pumps, Inputs inputs) {
        List<Group> groups = pumps.stream().flatMap(pump -> pump.groups().stream()).toList();
        double head = Group.mean(groups, Group::curveHead);
        double sump = swing(readings.sump(), readings.pipework().flatMap(Pipework::sump));
        double delivery = swing(readings.delivery(), readings.pipework().flatMap(Pipework::delivery));
        boolean fromDrawnSump = readings.log().shared(Logged.SUCTION_PRESSURE).isEmpty()
                && pumps.stream().anyMatch(pump -> pump.source().usesPressures()
                        && readings.log().of(pump.pump().name(), Logged.SUCTION_PRESSURE).isEmpty());
        sizes.put(ErrorSource.FLOW, inputs.optionalAmount(FLOW)
                .orElse(readings.log().flowIsFromDrawdown() ? DRAWDOWN : METER));
        sizes.put(ErrorSource.HEAD, Math.hypot(inputs.amount(HEAD), fromDrawnSump ? sump / head : 0));
        sizes.put(ErrorSource.POWER, inputs.optionalAmount(POWER)
                .orElse(pumps.stream().anyMatch(pump -> pump.pump().metersInput()) ? THROUGH_MOTOR : METER));
        sizes.put(ErrorSource.SPEED, inputs.optionalAmount(SPEED).orElse(pumps.stream()
                .allMatch(pump -> pump.source().speedColumn().equals(Optional.of(Logged.SPEED))) ? TACHOMETER : SLIP));
        sizes.put(ErrorSource.STATIC_HEAD, inputs.optionalAmount(STATIC_HEAD)
                .orElse(Math.hypot(SURVEY, Math.hypot(sump, delivery))));
        double loss = Group.mean(groups, group -> group.mean().loss());
        sizes.put(ErrorSource.PIPE_LOSS, (inputs.has(LOSS) ? inputs.amount(LOSS) * loss
                : Math.max(DRAWN_LOSS * loss, LEAST_LOSS * head)) / Group.mean(groups, Group::totalFlowSquared));
        sizes.put(ErrorSource.FRICTION_LAW, EXPONENT);
        sizes.put(ErrorSource.CURVE_SHAPE, SHAPE);
    }

    /** A share, unless the source says otherwise. */
    public double of(ErrorSource source) {
        return sizes.get(source);
    }

    /** Half the drawn range of a level that is not logged, m. */
    private static double swing(Surface surface, Optional<? extends Node> end) {
        return !surface.isLogged() && end.orElse(null) instanceof Node.Tank tank
                ? (tank.levels().highest() - tank.levels().lowest()) / 2 : 0;
    }
}
