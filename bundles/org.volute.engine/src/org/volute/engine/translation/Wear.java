package org.volute.engine.translation;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.model.Pump;
import org.volute.model.PumpCurvePoint;
import org.volute.model.PumpType;

/** A pump's head and shaft power over those of its curves, at the same flow and speed. */
record Wear(double head, double power) {

    static final Wear NONE = new Wear(1, 1);

    static Wear of(Pump pump) {
        return new Wear(pump.getHeadRatio(), pump.getPowerRatio());
    }

    /** The efficiency over that of the curves. */
    double efficiency() {
        return head / power;
    }

    /** The type itself, or a copy outside the project that has the worn pump's points. */
    PumpType appliedTo(PumpType type) {
        if (equals(NONE)) {
            return type;
        }
        PumpType worn = EcoreUtil.copy(type);
        worn.getPoints().forEach(this::change);
        worn.getVariants().forEach(variant -> variant.getPoints().forEach(this::change));
        return worn;
    }

    private void change(PumpCurvePoint point) {
        point.setHead(times(head, point.getHead()));
        point.setPressure(times(head, point.getPressure()));
        point.setShaftPower(times(power, point.getShaftPower()));
        point.setEfficiency(times(efficiency(), point.getEfficiency()));
    }

    private static Double times(double factor, Double value) {
        return value == null ? null : Double.valueOf(factor * value);
    }
}
