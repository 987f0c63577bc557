package org.volute.surge.moc;

import java.util.List;

/**
 * The air that an air valve has let in. It keeps its temperature, and lies in the {@link AirLeg}s beside the valve. An
 * opening passes the mass C·A·p₁·√(2·x·(1 − x)/(R·T)), where x = p₂/p₁ but no less than ½, at which it chokes.
 */
public final class AirPocket extends Branch {

    /** R·T of air at 20 °C, J/kg. */
    private static final double GAS = 287.05 * 293.15;
    private static final double DISCHARGE = 0.6;
    private static final double HIGHEST_RATIO = 1e4;
    private static final double NEARLY_OUT = 0.02;
    /** Air that changes at less than this share of its fastest has come to rest. */
    private static final double AT_REST = 0.02;
    /** Air under less head than this, m, leaves too slowly to end in a slam. */
    private static final double PRESSED = 0.1;

    private final Openings openings;
    private final double elevation;
    private final double airPressure;
    private final double weight;
    private List<AirLeg> legs = List.of();
    private boolean staysOpen;
    private double step;
    private double volume;
    private double mass;
    private double largest;
    private double growth;
    /** m³/s; rounding alone changes it by less than this. */
    private double fastest = 1e-5;

    /** The areas through which air enters and leaves, m². */
    public record Openings(double inlet, double outlet) {
    }

    /** The air pressure is absolute, and the weight is the liquid's ρ·g. */
    public AirPocket(String name, Openings openings, double elevation, double airPressure, double weight) {
        super(name, 0);
        this.openings = openings;
        this.elevation = elevation;
        this.airPressure = airPressure;
        this.weight = weight;
    }

    /** Gives it its legs, with the air that they hold. With {@code drains}, one of them runs out once all is still. */
    public void spreadInto(List<AirLeg> sides, boolean drains) {
        legs = List.copyOf(sides);
        staysOpen = drains;
        volume = legs.stream().mapToDouble(AirLeg::air).sum();
        mass = airPressure * volume / GAS;
        largest = volume;
    }

    @Override
    void prepare(double time, double length) {
        step = length;
        most = volume > 0 ? volume / step : 0;
    }

    @Override
    double loss(double trialFlow) {
        return elevation + (pressure(Math.max(0, volume - trialFlow * step)) - airPressure) / weight;
    }

    /** The pressure at which the air that is there by the end of the step fills this room: a quadratic each way. */
    private double pressure(double room) {
        double held = room / GAS;
        double excess = mass - held * airPressure;
        if (step == 0 || excess == 0) {
            return airPressure;
        }
        double passed = step * DISCHARGE * (excess < 0 ? openings.inlet() : openings.outlet()) * Math.sqrt(2 / GAS);
        double spread = passed * passed * airPressure;
        if (excess < 0) {
            double choked = (mass + passed * airPressure / 2) / held;
            return choked < airPressure / 2 ? choked
                    : (2 * held * mass + spread + passed * Math.sqrt(spread * airPressure - 4 * mass * excess))
                            / (2 * (held * held + passed * passed));
        }
        double choked = mass / (held + passed / 2);
        double root = 2 * excess / (Math.sqrt(spread) + Math.sqrt(spread + 4 * held * excess));
        return choked > 2 * airPressure ? Math.min(choked, HIGHEST_RATIO * airPressure) : airPressure + root * root;
    }

    @Override
    void commit(double time) {
        double room = hold == Hold.MOST ? 0 : Math.max(0, volume - flow * step);
        mass = room == 0 ? 0 : pressure(room) * room / GAS;
        growth = (room - volume) / step;
        volume = room;
    }

    /**
     * Shares the air among the legs, once their pipes have finished the step. What runs over the crest from a full
     * leg fills the others. Air beyond what a leg holds leaves at its far end.
     */
    void moveSurfaces() {
        double wanted = 0;
        for (AirLeg leg : legs) {
            wanted += Math.max(0, leg.air() + step * leg.outflow());
        }
        double share = wanted > volume ? volume / wanted : 1;
        double kept = 0;
        for (AirLeg leg : legs) {
            double air = share * Math.max(0, leg.air() + step * leg.outflow());
            if (air > leg.capacity()) {
                leg.holdBack((air - leg.capacity()) / step);
            }
            leg.fillTo(Math.min(air, leg.capacity()));
            kept += leg.air();
        }
        if (kept < volume) {
            mass *= kept / volume;
            growth -= (volume - kept) / step;
            volume = kept;
        }
        largest = Math.max(largest, volume);
        fastest = Math.max(fastest, Math.abs(growth));
    }

    /** The air still to be let out may end in a slam; a leg that drains has to reach its lowest level. */
    @Override
    boolean isUnderWay(double time) {
        boolean moving = Math.abs(growth) > AT_REST * fastest;
        if (staysOpen) {
            return moving && (volume >= largest || volume < largest / 2);
        }
        return openings.outlet() > 0 && volume > NEARLY_OUT * largest && (moving || from.head > elevation + PRESSED);
    }

    /** Whether its valve stays open over a leg that runs empty. */
    boolean drains() {
        return staysOpen;
    }

    /** m³. */
    public double volume() {
        return volume;
    }

    public double largest() {
        return largest;
    }
}
