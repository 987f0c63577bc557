package org.volute.field.fit;

import org.volute.engine.station.Limits;
import org.volute.engine.station.PumpModel;
import org.volute.field.plant.LoggedPump;
import org.volute.field.plant.Reading;

/** The parts of a pump's curve, as the check of the operating region knows them. */
public enum CurvePart {
    BELOW_MINIMUM("below_minimum", "Below minimum flow"),
    PART_LOAD("part_load", "Left of preferred"),
    PREFERRED("preferred", "Preferred region"),
    OVERLOAD("overload", "Right of preferred"),
    BEYOND_CURVE("beyond_curve", "Beyond the curve"),
    /** The curves show no best efficiency. */
    UNKNOWN("on_curve", "On the curve");

    /** Flows at the speed of the curves, m³/s. */
    public record Bounds(double minimum, double preferredFrom, double preferredTo, double last) {

        public static Bounds of(LoggedPump pump) {
            Limits limits = pump.conditions().limits();
            PumpModel model = pump.part().model();
            return new Bounds(model.build().minimumFlow().orElse(0), limits.preferredFrom(model) * pump.bestFlow(),
                    limits.preferredTo() * pump.bestFlow(), model.curves().headCurve().lastX());
        }

        CurvePart partOf(Reading reading) {
            double flow = reading.flow() / reading.speed();
            if (flow < minimum) {
                return BELOW_MINIMUM;
            } else if (flow > last) {
                return BEYOND_CURVE;
            } else if (Double.isNaN(preferredFrom)) {
                return UNKNOWN;
            } else if (flow < preferredFrom) {
                return PART_LOAD;
            }
            return flow > preferredTo ? OVERLOAD : PREFERRED;
        }
    }

    private final String key;
    private final String label;

    CurvePart(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** Its name for scripts. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }
}
