package org.volute.selection;

import java.util.Optional;

import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.physics.curve.Similarity;
import org.volute.selection.catalogue.CataloguePump;
import org.volute.selection.search.PumpSetup;
import org.volute.selection.search.RequiredDuty;
import org.volute.selection.search.Sizing;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** Where a duty is one for a displacement pump. */
final class OtherMachines {

    /** Viscosity that leaves less than this share of the efficiency on water is too much. */
    private static final double EFFICIENCY_LEFT = 0.5;
    /** m³/s; below it the generic range ends. */
    private static final double LEAST_FLOW = 0.5 / 3600;
    /** A stage of lower specific speed than this is not built, and nor are more stages than these. */
    private static final double LEAST_SPECIFIC_SPEED = 10;
    private static final int MOST_STAGES = 30;
    private static final double TWO_POLES = 50;

    private static final Text VISCOUS = Text.of("A liquid this viscous is a duty for a displacement pump, such as a "
            + "gear, screw or progressing-cavity pump.");

    private OtherMachines() {
    }

    /** What speaks against the best centrifugal pump; empty if nothing does. */
    static Optional<Finding> against(Finalist best, Sizing sizing) {
        PumpSetup setup = best.setup();
        double left = sizing.machine(setup.pump(), setup.stages(), setup.diameterRatio(),
                setup.need().design().conditions()).efficiencyLeft(setup.speedRatio());
        Optional<Text> advice = left < EFFICIENCY_LEFT ? Optional.of(Text.estimate("Viscosity leaves {} only {} of its "
                + "efficiency on water.", best.name(), Quantity.FRACTION.of(left)).then(VISCOUS))
                : forSmallFlow(setup.need());
        return advice.map(text -> Finding.warning("displacement-pump", Subject.PROJECT, text));
    }

    /** What to try where no pump suits; empty if there is no such advice. */
    static Text instead(RequiredDuty need, CataloguePump nearest, Sizing sizing) {
        return sizing.machine(nearest, nearest.stages(), 1, need.design().conditions()).efficiencyLeft(1)
                < EFFICIENCY_LEFT ? VISCOUS : forSmallFlow(need).orElse(Text.EMPTY);
    }

    private static Optional<Text> forSmallFlow(RequiredDuty need) {
        double head = need.design().head().applyAsDouble(need.flow());
        boolean small = need.flow() < LEAST_FLOW
                || Similarity.specificSpeed(TWO_POLES, need.flow(), head / MOST_STAGES) < LEAST_SPECIFIC_SPEED;
        return Optional.of(Text.of("So small a flow at this head is a duty for a displacement pump, such as a "
                + "diaphragm dosing pump or a plunger pump.")).filter(text -> small);
    }
}
