package org.volute.field.fit;

import java.util.Map;

import org.volute.field.plant.LoggedPump;
import org.volute.field.plant.Reading;

/**
 * One fit: the pipework, and each pump against its curves. A figure that the log cannot give is NaN.
 *
 * @param extraStaticHead over the drawn one, m
 * @param extraResistance of the common main over the drawn one, s²/m⁵
 * @param staticHead with {@code loss}, m, and {@code flow}, the root mean square of the station's, m³/s: the mean point
 *        of the system
 * @param pumps by their names
 */
public record Estimate(double extraStaticHead, double extraResistance, double staticHead, double loss, double flow,
        Map<String, Ratios> pumps) {

    public Estimate {
        pumps = Map.copyOf(pumps);
    }

    /** A pump's head and shaft power over those of its curves, at the same flow and speed. */
    public record Ratios(double head, double power) {

        public double efficiency() {
            return head / power;
        }

        /** With 1 for what was not measured. */
        public Ratios orCurves() {
            return new Ratios(Double.isNaN(head) ? 1 : head, Double.isNaN(power) ? 1 : power);
        }
    }

    public Ratios of(PumpRecord pump) {
        return pumps.get(pump.pump().name());
    }

    /** The loss over the square of the flow, s²/m⁵. */
    public double resistance() {
        return loss / (flow * flow);
    }

    /** The pump's head in a reading, m: by its gauges, or else what the fitted pipework needs. */
    public double head(LoggedPump pump, Reading reading) {
        return pump.gauged() ? reading.head() : reading.staticHead() + extraStaticHead + reading.loss()
                + extraResistance * reading.totalFlow() * reading.totalFlow();
    }
}
