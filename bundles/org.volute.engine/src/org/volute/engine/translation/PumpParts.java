package org.volute.engine.translation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.engine.station.Motor;
import org.volute.engine.station.Part;
import org.volute.engine.station.PumpBuild;
import org.volute.engine.station.PumpModel;
import org.volute.model.CurveShape;
import org.volute.model.DisplacementPump;
import org.volute.model.Fan;
import org.volute.model.FanType;
import org.volute.model.Options;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.model.Varied;
import org.volute.model.meta.Projects;
import org.volute.physics.curve.Displacement;
import org.volute.physics.curve.PumpCurves;
import org.volute.physics.curve.ViscousCorrection;
import org.volute.physics.fluid.FluidProperties;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** Pumps, with the curves of each type built once and what is doubtful about them noted. */
final class PumpParts {

    /** A maker's power and efficiency may differ by this much before it is worth a warning. */
    private static final double TOLERATED_GAP = 0.03;

    private record Kind(PumpType type, Wear wear) {
    }

    private final Options options;
    private final Basis basis;
    private final Map<Kind, PumpModel> models = new HashMap<>();

    PumpParts(Options options, Basis basis) {
        this.options = options;
        this.basis = basis;
    }

    Part part(Pump pump) {
        requireItsMedium(pump);
        PumpType type = pump.getType();
        double ratio = pump.getSpeedRatio() > 0 ? pump.getSpeedRatio() : 1;
        if (pump instanceof DisplacementPump displacing) {
            return new Part.Pump(displacement(displacing), ratio, pump.getElevation(), motor(pump));
        }
        Wear wear = Wear.of(pump);
        if (!wear.equals(Wear.NONE)) {
            basis.note(Text.assumption("{} gives {} of the {head} of its curves and takes {} of their power, at every "
                    + "flow. Its NPSH required is that of the curves.", pump.getName(),
                    Quantity.FRACTION.of(wear.head()), Quantity.FRACTION.of(wear.power())));
        }
        if (type.getShape() == CurveShape.CONSTANT_POWER) {
            return new Part.PowerPump(wear.head() * type.getHydraulicPower() * Math.pow(ratio, 3),
                    PumpTypeCurves.efficiency(type, ratio, options, wear));
        }
        return new Part.Pump(models.computeIfAbsent(new Kind(type, wear), unseen -> model(pump)), ratio,
                pump.getElevation(), motor(pump));
    }

    /** A fault of the curves themselves is laid at the type, and one that the wear brings about at the pump. */
    private PumpCurves curves(Pump pump) {
        PumpCurves whenNew = PumpTypeCurves.of(pump.getType(), options);
        Wear wear = Wear.of(pump);
        try {
            return wear.equals(Wear.NONE) ? whenNew : PumpTypeCurves.of(pump.getType(), options, wear);
        } catch (BadInputException impossible) {
            throw Completeness.refusal(pump, Text.of("With {} of the {head} of its curves for {} of their power, it "
                    + "would be more than 100 % efficient.", Quantity.FRACTION.of(wear.head()),
                    Quantity.FRACTION.of(wear.power())));
        }
    }

    private Motor motor(Pump pump) {
        return new Motor(given(pump.getMotorPower()), given(pump.getMotorEfficiency()),
                given(pump.getDriveEfficiency()), Motor.Sizes.valueOf(options.getMotorSizes().name()));
    }

    private void requireItsMedium(Pump pump) {
        boolean gas = basis.conditions().isGas();
        if (gas && pump instanceof DisplacementPump) {
            throw Completeness.refusal(pump, Text.of("It is made for liquids, and the fluid is a gas."));
        } else if (!gas && pump instanceof Fan) {
            throw Completeness.refusal(pump, Text.of("It is made for air, and the fluid is a liquid. Choose air as "
                    + "the project's fluid."));
        } else if (!gas && pump.getType() instanceof FanType) {
            throw Completeness.refusal(pump, Text.of("{} are the curves of a fan, and the fluid is a liquid.",
                    pump.getType().getName()));
        } else if (pump instanceof Fan && !(pump.getType() instanceof FanType)) {
            throw Completeness.refusal(pump, Text.of("{} are the curves of a pump. Give it those of a fan.",
                    pump.getType().getName()));
        }
    }

    /** The slip at the rated point is (1 − η_v)·Q_th. It is laminar, so it goes with Δp/μ. */
    private PumpModel displacement(DisplacementPump pump) {
        double swept = pump.getDisplacement() * pump.getRatedSpeed();
        double thinning = pump.getTestViscosity() == null ? 1
                : pump.getTestViscosity() / basis.conditions().fluid().kinematicViscosity();
        Displacement law = new Displacement(swept,
                (1 - pump.getVolumetricEfficiency()) * swept / pump.getRatedPressure() * thinning,
                pump.getMechanicalEfficiency(), given(pump.getHighestPressure()).orElse(pump.getRatedPressure()),
                basis.conditions().weight(), given(pump.getNpshRequired()));
        basis.note(Text.estimate("A displacement pump's slip goes with its pressure, and its mechanical efficiency is "
                + "taken as constant, so its power is an estimate. Flows are means: pulsation is not counted."));
        basis.finding(Finding.info("npsh-steady-flow", Completeness.subject(pump), Text.assumption("The NPSH available "
                + "to {} is that of a steady flow, as from a gear or screw pump. If it has pistons or a diaphragm, "
                + "take off the acceleration head, which can be several metres.", pump.getName())));
        if (pump.isEstimated()) {
            basis.finding(Finding.info("estimated-curves", Completeness.subject(pump), Text.estimate(
                    "The figures of {} are typical ones. Get a maker's before buying.", pump.getName())));
        }
        String name = Stream.of(Quantity.DISPLACEMENT.of(pump.getDisplacement()),
                Quantity.ROTATIONAL_SPEED.of(pump.getRatedSpeed()), Quantity.PRESSURE.of(pump.getRatedPressure()))
                .map(Projects.units((Project) options.eContainer())::formatExact).collect(Collectors.joining(", "));
        return new PumpModel(name, PumpCurves.of(law, pump.getRatedSpeed()), pump.isEstimated(), PumpBuild.UNKNOWN,
                List.of());
    }

    private PumpModel model(Pump pump) {
        PumpType type = pump.getType();
        PumpCurves curves = curves(pump);
        String name = Objects.requireNonNullElse(type.getName(), pump.getName());
        Subject subject = Completeness.subject(pump);
        curves.efficiencyGap().filter(gap -> gap.y() > TOLERATED_GAP).ifPresent(gap -> basis.finding(
                Finding.warning("curves-disagree", subject, Text.of("At {} the efficiency given for {} is {} off the "
                        + "one that its {head} and shaft power give. The power is used. Check the columns' units, and "
                        + "whether the power is the motor's input.", Quantity.FLOW.of(gap.x()), name,
                        Quantity.FRACTION.of(gap.y())))));
        if (curves.headCurve().isSmoothed()) {
            basis.note(Text.assumption("The scattered {head} points of {} are smoothed; the curve is at most {} from "
                    + "them.",
                    name, Quantity.HEAD.of(curves.headCurve().deviation())));
        }
        if (type instanceof FanType) {
            basis.note(Text.of("The curves of {} are for {}. Its pressure and power are scaled by {} to the {} here.",
                    name, Quantity.DENSITY.of(type.getTestDensity()),
                    Quantity.NUMBER.of(basis.conditions().fluid().density() / type.getTestDensity()),
                    Quantity.DENSITY.of(basis.conditions().fluid().density())));
        }
        if (type.isEstimated()) {
            basis.finding(Finding.info("estimated-curves", subject,
                    Text.estimate("The curves of {} are generic or estimated. Get a maker's before buying.", name)));
        }
        if (curves.shaftPowerCurve().isEmpty() && curves.efficiencyCurve().isEmpty()) {
            basis.note(options.getDefaultPumpEfficiency() == null
                    ? Text.of("{} has neither a power nor an efficiency curve, so its power is not known.", name)
                    : Text.assumption("{Pumps} without a power or efficiency curve are assumed to be {} efficient.",
                            Quantity.FRACTION.of(options.getDefaultPumpEfficiency())));
        }
        return forTheFluid(new PumpModel(name, curves, type.isEstimated(), build(type),
                variants(type, Wear.of(pump))), subject);
    }

    private static PumpBuild build(PumpType type) {
        return new PumpBuild(PumpBuild.Impeller.valueOf(type.getImpeller().name()), type.getStages(),
                type.isDoubleSuction(), given(type.getMinimumFlow()), given(type.getSmallestDiameter()),
                given(type.getInletDiameter()), given(type.getHubDiameter()), given(type.getInletBladeAngle()),
                given(type.getOutletBladeAngle()), given(type instanceof FanType fan ? fan.getOutletArea() : null));
    }

    private List<PumpModel.Variant> variants(PumpType type, Wear wear) {
        return type.getVariants().stream().map(variant -> new PumpModel.Variant(
                PumpModel.Varied.valueOf(variant.getVaried().name()),
                variant.getVaried() == Varied.DIAMETER ? variant.getDiameter() : variant.getAngle(),
                PumpTypeCurves.of(type, variant, options, wear))).toList();
    }

    private static OptionalDouble given(Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private PumpModel forTheFluid(PumpModel onWater, Subject subject) {
        FluidProperties fluid = basis.conditions().fluid();
        if (!options.isViscosityCorrection() || basis.conditions().isGas()) {
            return onWater;
        }
        Measure viscosity = Quantity.KINEMATIC_VISCOSITY.of(fluid.kinematicViscosity());
        int stages = onWater.build().stages();
        try {
            return ViscousCorrection.of(onWater.curves(), fluid.kinematicViscosity(), stages).map(correction -> {
                PumpModel corrected = new PumpModel(onWater.name(), correction.appliedTo(onWater.curves()), true,
                        onWater.build(),
                        onWater.variants().stream().map(each -> corrected(each, fluid, stages)).toList());
                basis.finding(Finding.info("viscous-correction", subject, Text.estimate("The water curves of {} are "
                        + "corrected for {} by the Hydraulic Institute's method: B = {}, flow "
                        + "falls to {} and efficiency to {} of that on water. This is an estimate, and NPSHr is "
                        + "not raised.", onWater.name(), viscosity, Quantity.NUMBER.of(correction.b()),
                        Quantity.FRACTION.of(correction.flowFactor()),
                        Quantity.FRACTION.of(correction.efficiencyFactor()))));
                return corrected;
            }).orElse(onWater);
        } catch (IllegalArgumentException reason) {
            basis.finding(Finding.warning("viscosity-not-corrected", subject, Text.of("The figures of {} are those "
                    + "on water, and too good for a liquid of {}. {}", onWater.name(), viscosity,
                    reason.getMessage())));
            return onWater;
        }
    }

    private static PumpModel.Variant corrected(PumpModel.Variant variant, FluidProperties fluid, int stages) {
        return new PumpModel.Variant(variant.varied(), variant.setting(),
                ViscousCorrection.of(variant.curves(), fluid.kinematicViscosity(), stages)
                        .map(correction -> correction.appliedTo(variant.curves())).orElse(variant.curves()));
    }
}
