package org.volute.engine.translation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.model.CurveShape;
import org.volute.model.CurveVariant;
import org.volute.model.FanType;
import org.volute.model.Options;
import org.volute.model.Project;
import org.volute.model.PumpCurvePoint;
import org.volute.model.PumpType;
import org.volute.model.Varied;
import org.volute.physics.curve.Curve;
import org.volute.physics.curve.PumpCurves;
import org.volute.physics.curve.Similarity;
import org.volute.physics.fluid.Atmosphere;
import org.volute.units.Text;

/** The curves through a pump type's points. What is plotted and what is solved both come from here. */
public final class PumpTypeCurves {

    private PumpTypeCurves() {
    }

    /**
     * The curves of a type that has a head curve, on its test liquid.
     *
     * @throws BadInputException if its points make no pump
     */
    public static PumpCurves of(PumpType type, Options options) {
        return of(type, options, Wear.NONE);
    }

    /** As {@link #of(PumpType, Options)}, for a pump of that type with this wear. */
    static PumpCurves of(PumpType whenNew, Options options, Wear wear) {
        PumpType type = wear.appliedTo(whenNew);
        double gravity = options.eContainer() instanceof Project project ? project.getSite().getGravity()
                : Atmosphere.STANDARD_GRAVITY;
        Optional<FanCurves> fan = Optional.ofNullable(type instanceof FanType each ? new FanCurves(each, gravity)
                : null);
        List<Curve.Point> head = fan.map(FanCurves::heads).orElseGet(() -> points(type, PumpCurvePoint::getHead));
        if (head.size() < (type.getShape() == CurveShape.POWER_LAW ? 1 : 2)) {
            throw Completeness.refusal(type, Text.of(fan.isPresent() ? "Give the pressure at two flows at least."
                    : "Give the head at two flows at least."));
        }
        // An assumed efficiency is too rough a figure to be corrected for speed.
        boolean measured = type.getPoints().stream()
                .anyMatch(point -> point.getEfficiency() != null || point.getShaftPower() != null);
        return Completeness.at(type, () -> {
            PumpCurves.Builder curves = PumpCurves.builder(type.getShape() == CurveShape.POWER_LAW
                    ? Curve.powerFunction(head) : join(type, head))
                    .sarbuBorza(measured && options.isSpeedLowersEfficiency());
            curve(type, PumpCurvePoint::getShaftPower).ifPresent(c -> curves.shaftPower(c, type.getTestDensity()));
            Optional.of(fan.map(each -> each.efficiencies(given -> join(type, given)))
                    .orElseGet(() -> points(type, PumpCurvePoint::getEfficiency))).filter(given -> !given.isEmpty())
                    .ifPresent(given -> curves.efficiency(join(type, given)));
            curve(type, PumpCurvePoint::getNpshRequired).ifPresent(curves::npshRequired);
            defaultEfficiency(options, wear).ifPresent(curves::fixedEfficiency);
            Optional.ofNullable(type.getSpeed()).ifPresent(curves::ratedSpeed);
            Optional.ofNullable(type.getDiameter()).ifPresent(curves::diameter);
            return curves.build();
        });
    }

    /** As {@link #of(PumpType, Options)}, for one of the type's variants. */
    public static PumpCurves of(PumpType type, CurveVariant variant, Options options) {
        return of(type, variant, options, Wear.NONE);
    }

    static PumpCurves of(PumpType type, CurveVariant variant, Options options, Wear wear) {
        PumpType varied = (PumpType) EcoreUtil.create(type.eClass());
        if (type instanceof FanType fan && varied instanceof FanType other) {
            other.setPressureKind(fan.getPressureKind());
            other.setOutletArea(fan.getOutletArea());
        }
        varied.setName(type.getName() + ", variant " + (type.getVariants().indexOf(variant) + 1));
        varied.setShape(type.getShape());
        varied.setSpeed(type.getSpeed());
        varied.setTestDensity(type.getTestDensity());
        varied.setDiameter(variant.getVaried() == Varied.DIAMETER ? Double.valueOf(variant.getDiameter())
                : type.getDiameter());
        varied.getPoints().addAll(EcoreUtil.copyAll(variant.getPoints()));
        return of(varied, options, wear);
    }

    private static Optional<Double> defaultEfficiency(Options options, Wear wear) {
        return Optional.ofNullable(options.getDefaultPumpEfficiency())
                .map(usual -> Math.min(1, usual * wear.efficiency()));
    }

    /** The efficiency of a constant-power pump against flow at a speed: its own, or else the project's default. */
    static Optional<Curve> efficiency(PumpType type, double speedRatio, Options options, Wear wear) {
        return curve(wear.appliedTo(type), PumpCurvePoint::getEfficiency)
                .map(rated -> Similarity.efficiencyAt(rated, speedRatio, options.isSpeedLowersEfficiency()))
                .or(() -> defaultEfficiency(options, wear)
                        .map(level -> Curve.linear(List.of(new Curve.Point(0, level), new Curve.Point(1, level)))));
    }

    private static Optional<Curve> curve(PumpType type, Function<PumpCurvePoint, Double> column) {
        List<Curve.Point> points = points(type, column);
        return points.isEmpty() ? Optional.empty() : Optional.of(join(type, points));
    }

    private static Curve join(PumpType type, List<Curve.Point> points) {
        return type.getShape() == CurveShape.SMOOTH ? Curve.smooth(points) : Curve.linear(points);
    }

    static List<Curve.Point> points(PumpType type, Function<PumpCurvePoint, Double> column) {
        return type.getPoints().stream().filter(point -> column.apply(point) != null)
                .map(point -> new Curve.Point(point.getFlow(), column.apply(point))).toList();
    }
}
