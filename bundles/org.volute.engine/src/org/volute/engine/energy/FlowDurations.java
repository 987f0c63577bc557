package org.volute.engine.energy;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.volute.engine.duty.DutyProfile;
import org.volute.engine.duty.Tariff;

/** A year's different flows above zero, rising, with the time at each. */
public final class FlowDurations {

    private final double[] flows;
    private final double[] seconds;
    private final double[] pricedSeconds;

    private FlowDurations(DutyProfile profile, Tariff tariff) {
        flows = profile.periods().stream().filter(DutyProfile.Period::isPumped).mapToDouble(DutyProfile.Period::flow)
                .sorted().distinct().toArray();
        seconds = new double[flows.length];
        pricedSeconds = new double[flows.length];
        for (DutyProfile.Period period : profile.periods()) {
            if (period.isPumped()) {
                int index = Arrays.binarySearch(flows, period.flow());
                seconds[index] += period.duration();
                pricedSeconds[index] += period.duration() * tariff.price(period);
            }
        }
    }

    public static FlowDurations of(DutyProfile profile, Tariff tariff) {
        return new FlowDurations(profile, tariff);
    }

    public int count() {
        return flows.length;
    }

    /** m³/s. */
    public double flow(int index) {
        return flows[index];
    }

    /** A year at the flow with this index. */
    public double seconds(int index) {
        return seconds[index];
    }

    /** What is delivered in a year, m³. */
    public double volume() {
        return IntStream.range(0, count()).mapToDouble(i -> flows[i] * seconds[i]).sum();
    }

    /** The mean price per kWh over the time in which the pumps are needed. */
    public double meanPrice() {
        return Arrays.stream(pricedSeconds).sum() / Arrays.stream(seconds).sum();
    }

    /** The seconds at a flow, each times its price per kWh. */
    public double pricedSeconds(int index) {
        return pricedSeconds[index];
    }

    double[] flows() {
        return flows.clone();
    }
}
