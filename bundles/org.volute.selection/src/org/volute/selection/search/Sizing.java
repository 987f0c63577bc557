package org.volute.selection.search;

import java.util.function.DoubleUnaryOperator;

import org.volute.engine.station.Conditions;
import org.volute.selection.catalogue.CataloguePump;

/** Fits a pump to a need: by the fewest stages that reach the head, and then by trim or by speed. */
public final class Sizing {

    /** A head this much short of the need counts as enough: it is the rounding of a curve file. */
    static final double SHORTFALL = 5e-4;

    /** So small a surplus of head is not worth a trim or a drive. */
    private static final double SLIGHT_SURPLUS = 0.005;
    /** A pump that has more head than this to spare at its smallest is too large. */
    private static final double MOST_SURPLUS = 0.25;
    /** That of water at 0 °C, m²/s; curves measured on water need no correction up to here. */
    private static final double THICKEST_WATER = 1.8e-6;

    private final boolean mayTrim;
    private final boolean maySlow;
    private final boolean correctsViscosity;

    public Sizing(boolean mayTrim, boolean maySlow, boolean correctsViscosity) {
        this.mayTrim = mayTrim;
        this.maySlow = maySlow;
        this.correctsViscosity = correctsViscosity;
    }

    /** The smallest diameter that may be chosen, over the largest. */
    public double lowestRatio(CataloguePump pump) {
        return mayTrim ? pump.lowestRatio() : 1;
    }

    /** The pump on the liquid of these conditions. */
    public SketchedMachine machine(CataloguePump pump, int stages, double ratio, Conditions conditions) {
        double viscosity = conditions.fluid().kinematicViscosity();
        return new SketchedMachine(pump, stages, ratio, conditions.fluid().density(),
                correctsViscosity && viscosity > THICKEST_WATER && !conditions.isGas() ? viscosity : 0);
    }

    /**
     * The better way to use the pump, or else the nearer miss.
     *
     * @param driveMayWin if not, a drive is tried only where nothing else works
     */
    SizingOutcome verdict(CataloguePump pump, RequiredDuty need, boolean driveMayWin) {
        double flow = need.pumpFlow();
        double head = need.pumpHead();
        SketchedMachine quoted = machine(pump, pump.stages(), 1, need.design().conditions());
        if (!(quoted.viscousB() < SketchedMachine.TOO_VISCOUS)) {
            return miss(pump, need, Double.isNaN(quoted.viscousB()) ? Rejection.Reason.NOT_CORRECTABLE
                    : Rejection.Reason.TOO_VISCOUS, quoted.viscousB(), SketchedMachine.TOO_VISCOUS);
        }
        Machine full = MachineAtEdge.in(need.design(), quoted);
        if (flow > full.lastFlow(1)) {
            return miss(pump, need, Rejection.Reason.TOO_LITTLE_FLOW, full.lastFlow(1), flow);
        }
        double most = full.head(flow, 1);
        if (!(most >= (1 - SHORTFALL) * head)) {
            return miss(pump, need, Rejection.Reason.TOO_LITTLE_HEAD, most, head);
        }
        int stages = pump.stagesFor((1 - SHORTFALL) * head / most);
        boolean fits = most * stages / pump.stages() <= (1 + SLIGHT_SURPLUS) * head;
        SizingOutcome fixed = atFixedSpeed(new PumpSetup(pump, need, stages, false, 1), fits);
        return !maySlow || fits && need.loads().isEmpty() || !driveMayWin && fixed instanceof Rating ? fixed
                : better(fixed, withDrive(new PumpSetup(pump, need, stages, true, 1)));
    }

    private SizingOutcome atFixedSpeed(PumpSetup full, boolean fits) {
        RequiredDuty need = full.need();
        double flow = need.pumpFlow();
        double head = need.pumpHead();
        DoubleUnaryOperator given = ratio -> inDesign(full.at(ratio)).head(flow, 1);
        double lowest = fits ? 1 : lowestRatio(full.pump());
        double least = given.applyAsDouble(lowest);
        if (least > (1 + MOST_SURPLUS) * head) {
            return miss(full.pump(), need, Rejection.Reason.TOO_MUCH_HEAD, least, head);
        }
        boolean exact = lowest < 1 && least < head;
        return vetted(full.at(exact ? SettingSearch.ofRising(ratio -> given.applyAsDouble(ratio) - head, lowest, 1)
                : lowest),
                exact);
    }

    private SizingOutcome withDrive(PumpSetup full) {
        RequiredDuty need = full.need();
        double flow = need.pumpFlow();
        double head = need.pumpHead();
        Machine machine = inDesign(full);
        double least = machine.head(flow, PumpSetup.LOWEST_SPEED);
        return least > head
                ? new Rejection(full.pump(), need, true, need.design().corner(), Rejection.Reason.TOO_MUCH_HEAD,
                        least, head)
                : vetted(full.at(SettingSearch.ofRising(speed -> machine.head(flow, speed) - head,
                        PumpSetup.LOWEST_SPEED, 1)),
                        true);
    }

    private SizingOutcome vetted(PumpSetup setup, boolean exact) {
        return new CandidateChecks(setup, conditions -> machine(setup, conditions)).verdict(exact);
    }

    private Machine inDesign(PumpSetup setup) {
        SystemLine design = setup.need().design();
        return MachineAtEdge.in(design, machine(setup, design.conditions()));
    }

    private SketchedMachine machine(PumpSetup setup, Conditions conditions) {
        return machine(setup.pump(), setup.stages(), setup.diameterRatio(), conditions);
    }

    private static SizingOutcome better(SizingOutcome one, SizingOutcome other) {
        if (one instanceof Rating first) {
            return other instanceof Rating second && Rating.ORDER.compare(second, first) < 0 ? second : first;
        }
        return other instanceof Rejection second && second.distance() >= ((Rejection) one).distance() ? one : other;
    }

    private static Rejection miss(CataloguePump pump, RequiredDuty need, Rejection.Reason reason, double has,
            double needs) {
        return new Rejection(pump, need, false, need.design().corner(), reason, has, needs);
    }
}
