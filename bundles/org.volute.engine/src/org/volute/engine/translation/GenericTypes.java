package org.volute.engine.translation;

import java.util.stream.DoubleStream;

import org.volute.model.ImpellerKind;
import org.volute.model.PumpCurvePoint;
import org.volute.model.PumpType;
import org.volute.model.VoluteFactory;
import org.volute.physics.generic.GenericImpeller;
import org.volute.physics.generic.GenericPump;

/** Generic pumps as a project stores them. */
public final class GenericTypes {

    /** What few, wide channels leave of a clean-water pump's efficiency. An assumption. */
    private static final double NON_CLOG_EFFICIENCY = 0.88;
    /** The usual free passages, m. */
    private static final double[] PASSAGES = {0.025, 0.04, 0.05, 0.065, 0.08, 0.1, 0.125, 0.15};
    private static final double PASSAGE_OF_EYE = 0.8;
    private static final double PASSAGE_OF_DIAMETER = 0.45;
    /** The same assumptions for a vortex impeller. */
    private static final double VORTEX_EFFICIENCY = 0.68;
    private static final double VORTEX_PASSAGE_OF_DIAMETER = 0.55;
    private static final double LARGEST_VORTEX_PASSAGE = 0.1;

    private GenericTypes() {
    }

    /** The pump's curves and geometry, marked as estimated. Its name is "Generic", a space, and the given words. */
    public static PumpType of(GenericPump pump, String words) {
        PumpType type = VoluteFactory.eINSTANCE.createPumpType();
        type.setName("Generic " + words);
        type.setOrigin("From formulas for specific speed " + Math.round(pump.specificSpeed()) + ", not from a maker");
        type.setEstimated(true);
        type.setSpeed(pump.speed());
        type.setStages(pump.stages());
        type.setImpeller(ImpellerKind.valueOf(pump.kind().name()));
        type.setMinimumFlow(pump.minimumFlow());
        GenericImpeller impeller = pump.impeller();
        type.setDiameter(impeller.diameter());
        type.setSmallestDiameter(impeller.smallestDiameter());
        type.setInletDiameter(impeller.inletDiameter());
        type.setHubDiameter(impeller.hubDiameter());
        type.setInletBladeAngle(impeller.inletBladeAngle());
        type.setOutletBladeAngle(impeller.outletBladeAngle());
        for (double flow : pump.flows()) {
            PumpCurvePoint point = VoluteFactory.eINSTANCE.createPumpCurvePoint();
            point.setFlow(flow);
            point.setHead(pump.headAt(flow));
            point.setShaftPower(pump.shaftPowerAt(flow, type.getTestDensity()));
            point.setNpshRequired(pump.npshRequiredAt(flow));
            type.getPoints().add(point);
        }
        return type;
    }

    /** As {@link #of}, with two of this pump's impellers back to back: twice the flow at the same NPSHr. */
    public static PumpType doubleSuction(GenericPump side, String words) {
        PumpType type = of(side, words);
        type.setDoubleSuction(true);
        type.setMinimumFlow(2 * type.getMinimumFlow());
        type.getPoints().forEach(point -> {
            point.setFlow(2 * point.getFlow());
            point.setShaftPower(2 * point.getShaftPower());
        });
        return type;
    }

    /** As {@link #of}, for sewage: with a lower efficiency, and the free passage that its impeller has room for. */
    public static PumpType nonClog(GenericPump pump, String words) {
        PumpType type = of(pump, words);
        return forSewage(type, NON_CLOG_EFFICIENCY,
                Math.min(PASSAGE_OF_EYE * type.getInletDiameter(), PASSAGE_OF_DIAMETER * type.getDiameter()));
    }

    /** As {@link #nonClog}, with a recessed impeller: solids pass in front of it, at a cost in efficiency. */
    public static PumpType vortex(GenericPump pump, String words) {
        PumpType type = of(pump, words);
        return forSewage(type, VORTEX_EFFICIENCY,
                Math.min(LARGEST_VORTEX_PASSAGE, VORTEX_PASSAGE_OF_DIAMETER * type.getDiameter()));
    }

    private static PumpType forSewage(PumpType type, double efficiencyLeft, double room) {
        type.getPoints().forEach(point -> point.setShaftPower(point.getShaftPower() / efficiencyLeft));
        type.setFreePassage(DoubleStream.of(PASSAGES).filter(passage -> passage <= room).max().orElse(room));
        return type;
    }
}
