package org.volute.physics.acceptance;

import java.util.Map;
import java.util.stream.Stream;

import org.volute.physics.curve.CurveEdge;
import org.volute.physics.curve.PumpCurves;
import org.volute.physics.curve.PumpPoint;
import org.volute.physics.fluid.Atmosphere;
import org.volute.units.Text;
import org.volute.units.rounding.Rounding;

/**
 * What buyer and maker agree on: a grade, and any tolerances that differ from it.
 *
 * @param widerForSmallPumps whether pumps below {@link #SMALL_PUMP} get the standard's wider tolerances
 * @param agreed shares that hold whatever the grade and the size
 */
public record Acceptance(StandardGrade grade, boolean widerForSmallPumps, Map<Tolerance, Double> agreed) {

    /** Shaft power, W. */
    public static final double SMALL_PUMP = 10_000;
    /** Only to tell whether a pump of unknown power is a small one. */
    private static final double USUAL_EFFICIENCY = 0.7;
    private static final double WATER = 1000;

    public Acceptance {
        agreed = Map.copyOf(agreed);
    }

    /** The shaft power, W, by which a pump's size is judged: that at its best efficiency, on water. */
    public static double power(PumpCurves curves) {
        PumpPoint point = curves.at(curves.bestFlow().orElse(curves.headCurve().lastX() / 2), 1, WATER,
                Atmosphere.STANDARD_GRAVITY);
        return point.shaftPower().orElseGet(() -> usualPower(point.flow(), point.head()));
    }

    /** The same, where only a flow and a head are known. */
    public static double usualPower(double flow, double head) {
        return WATER * Atmosphere.STANDARD_GRAVITY * flow * head / USUAL_EFFICIENCY;
    }

    /** Whether a pump of this shaft power, W, has the wider tolerances in place of the grade's. */
    public boolean isWidened(double power) {
        return widerForSmallPumps && power < SMALL_PUMP;
    }

    /** For a pump of this shaft power, W. */
    public Allowance allowance(Tolerance tolerance, double power) {
        if (agreed.containsKey(tolerance)) {
            return new Allowance(agreed.get(tolerance), false);
        }
        return isWidened(power) ? ofSmallPump(tolerance, power) : grade.allowance(tolerance);
    }

    /** Flow ±10 %, head ±8 %, efficiency τ = 10·(1 − P/10 kW) + 7 %, and power √(7² + τ²) %. */
    private static Allowance ofSmallPump(Tolerance tolerance, double power) {
        double efficiency = 0.1 * (1 - power / SMALL_PUMP) + 0.07;
        return switch (tolerance) {
            case FLOW_BELOW, FLOW_ABOVE -> new Allowance(0.1, false);
            case HEAD_BELOW, HEAD_ABOVE -> new Allowance(0.08, false);
            case POWER_ABOVE -> new Allowance(Math.hypot(0.07, efficiency), true);
            case EFFICIENCY_BELOW -> new Allowance(efficiency, true);
        };
    }

    /** The weakest pump of this shaft power, W, that passes. */
    public CurveEdge lowEdge(double power) {
        return CurveEdge.low(allowance(Tolerance.FLOW_BELOW, power).share(),
                allowance(Tolerance.HEAD_BELOW, power).share());
    }

    /** The strongest. */
    public CurveEdge highEdge(double power) {
        return CurveEdge.high(allowance(Tolerance.FLOW_ABOVE, power).share(),
                allowance(Tolerance.HEAD_ABOVE, power).share(), allowance(Tolerance.POWER_ABOVE, power).share());
    }

    /** Whether any of these tolerances is from memory. */
    public boolean isEstimated(double power, Tolerance... tolerances) {
        return Stream.of(tolerances).anyMatch(tolerance -> allowance(tolerance, power).estimated());
    }

    /** "flow ±8 %, head ±5 %, shaft power an estimated +8 %". */
    public Text band(double power) {
        return Text.of("flow {}, head {}, shaft power {}", span(Tolerance.FLOW_BELOW, Tolerance.FLOW_ABOVE, power),
                span(Tolerance.HEAD_BELOW, Tolerance.HEAD_ABOVE, power), limit(Tolerance.POWER_ABOVE, power));
    }

    /** "±8 %" or "0 to +10 %". */
    public Text span(Tolerance below, Tolerance above, double power) {
        String down = percent(allowance(below, power));
        String up = percent(allowance(above, power));
        String words = down.equals(up) ? "±" + up : signed(below, down) + " to " + signed(above, up);
        return marked(words, isEstimated(power, below, above));
    }

    /** "+8 %" or "−5 %". */
    public Text limit(Tolerance tolerance, double power) {
        Allowance allowance = allowance(tolerance, power);
        return marked(signed(tolerance, percent(allowance)), allowance.estimated());
    }

    private static String percent(Allowance allowance) {
        return Rounding.text(100 * allowance.share(), 3);
    }

    private static String signed(Tolerance tolerance, String percent) {
        String sign = switch (tolerance) {
            case FLOW_ABOVE, HEAD_ABOVE, POWER_ABOVE -> "+";
            case FLOW_BELOW, HEAD_BELOW, EFFICIENCY_BELOW -> "−";
        };
        return percent.equals("0") ? percent : sign + percent;
    }

    private static Text marked(String percent, boolean estimated) {
        return estimated ? Text.estimate("an estimated {} %", percent) : Text.of("{} %", percent);
    }
}
