package org.volute.selection.search;

import org.volute.physics.curve.PumpCurves;
import org.volute.physics.curve.ViscousCorrection;
import org.volute.physics.family.Blend;
import org.volute.selection.catalogue.CataloguePump;

/**
 * A catalogue's pump with its stages and diameter, read straight from the catalogue's curves. It is made in a
 * fraction of a microsecond, where building the trimmed and corrected curves would take a hundred.
 */
public final class SketchedMachine implements Machine {

    /** B from which the correction for viscosity does not hold. */
    static final double TOO_VISCOUS = 40;

    private static final double NPSH_SPEED_EXPONENT = 1.5;

    private final PumpCurves full;
    private final Blend figures;
    private final double stageShare;
    private final double densityRatio;
    /** On water at rated speed. */
    private final double bestFlow;
    private final double lastFlow;
    private final double viscousB;

    /** The viscosity is that for which to correct, m²/s; zero for none. */
    public SketchedMachine(CataloguePump pump, int stages, double ratio, double density, double viscosity) {
        full = pump.model().curves();
        figures = pump.figures(ratio);
        stageShare = (double) stages / pump.stages();
        densityRatio = density / Blend.DENSITY;
        bestFlow = figures.bestFlow().orElse(Double.NaN);
        lastFlow = figures.lastFlow();
        viscousB = viscosity == 0 ? 0 : ViscousCorrection.of(viscosity, full.ratedSpeed().orElse(Double.NaN), bestFlow,
                figures.head(bestFlow) / pump.stages()).b();
    }

    /** The share of its efficiency on water that viscosity leaves at this share of its speed. */
    public double efficiencyLeft(double speed) {
        return viscousB > 1 ? correction(speed).efficiencyFactor() : 1;
    }

    /** B at rated speed; NaN if the pump lacks the speed or the best point that it takes. */
    double viscousB() {
        return viscousB;
    }

    @Override
    public double head(double flow, double speed) {
        double rated = flow / flowScale(speed);
        return stageShare * speed * speed * figures.head(rated) * headFactor(rated, speed);
    }

    @Override
    public double shaftPower(double flow, double speed) {
        double scale = flowScale(speed);
        double water = figures.shaftPower(flow / scale).orElse(Double.NaN);
        return stageShare * densityRatio * speed * speed * scale * water * headFactor(flow / scale, speed)
                / efficiencyLeft(speed);
    }

    @Override
    public double npshRequired(double flow, double speed) {
        double rated = flow / flowScale(speed);
        return Math.pow(speed, NPSH_SPEED_EXPONENT) * figures.npshRequired(rated)
                .orElseGet(() -> full.estimatedNpshRequired(rated, 1).orElse(Double.NaN));
    }

    @Override
    public double bestFlow(double speed) {
        return bestFlow * flowScale(speed);
    }

    @Override
    public double firstFlow(double speed) {
        return figures.firstFlow() * flowScale(speed);
    }

    @Override
    public double lastFlow(double speed) {
        return lastFlow * flowScale(speed);
    }

    /** A flow over the matching one on water at rated speed. */
    private double flowScale(double speed) {
        return viscousB > 1 ? speed * correction(speed).flowFactor() : speed;
    }

    private double headFactor(double ratedFlow, double speed) {
        return viscousB > 1 ? correction(speed).headFactor(Math.min(ratedFlow, lastFlow) / bestFlow) : 1;
    }

    private ViscousCorrection correction(double speed) {
        return new ViscousCorrection(Math.min(TOO_VISCOUS, viscousB / Math.sqrt(speed)));
    }
}
