package org.volute.engine.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.model.CurveShape;
import org.volute.model.CurveVariant;
import org.volute.model.ImpellerKind;
import org.volute.model.Options;
import org.volute.model.PumpCurvePoint;
import org.volute.model.PumpType;
import org.volute.model.Varied;
import org.volute.model.VoluteFactory;
import org.volute.physics.curve.Curve;
import org.volute.physics.curve.PumpCurves;
import org.volute.physics.family.Blend;
import org.volute.physics.trim.Trim;
import org.volute.physics.trim.Trimming;
import org.volute.units.Quantity;
import org.volute.units.UnitSystem;

/**
 * A pump type with another impeller diameter. The new type keeps the curves that it came from as variants, so a
 * later trim starts from those again and not from an estimate.
 */
public final class TrimmedTypes {

    private static final int STEPS = 24;
    /** Diameters within this share of each other are the same. */
    private static final double SAME = 1e-9;
    /** What {@link #name} adds. */
    private static final Pattern SIZE = Pattern.compile(", [0-9.]+ mm( \\(\\d+\\))?$");

    private final PumpType type;
    private final List<CurveVariant> given;
    private final List<PumpCurves> curves;

    /**
     * Reads the type's curves; it must not change while this is in use.
     *
     * @throws BadInputException if its points make no pump
     */
    public TrimmedTypes(PumpType type) {
        this.type = type;
        Options plain = VoluteFactory.eINSTANCE.createOptions();
        given = new ArrayList<>(type.getVariants().stream()
                .filter(variant -> type.getDiameter() != null && variant.getVaried() == Varied.DIAMETER).toList());
        curves = new ArrayList<>(given.stream().map(variant -> PumpTypeCurves.of(type, variant, plain)).toList());
        boolean derived = given.stream().anyMatch(variant -> isSame(variant.getDiameter(), type.getDiameter())
                || type.isEstimated() && variant.getDiameter() > type.getDiameter());
        if (!derived) {
            curves.add(PumpTypeCurves.of(type, plain));
        }
    }

    /**
     * The type at a diameter in m, by the preferred law.
     *
     * @throws BadInputException if it cannot have that diameter
     */
    public static PumpType trimmed(PumpType type, double diameter) {
        TrimmedTypes types = new TrimmedTypes(type);
        return Completeness.at(type, () -> types.with(types.trimming().toDiameter(diameter)));
    }

    /** The type's curves, on its test liquid, at any diameter. */
    public Trimming trimming() {
        return Completeness.at(type, () -> Trimming.of(curves,
                type.getInletDiameter() == null || type.getImpeller() == ImpellerKind.AXIAL ? OptionalDouble.empty()
                        : OptionalDouble.of(type.getInletDiameter())));
    }

    /** A new type for a trim from {@link #trimming}. Curves at other angles hold for one diameter, and are left out. */
    public PumpType with(Trim trim) {
        PumpType trimmed = EcoreUtil.copy(type);
        trimmed.setId(null);
        if (type.getDiameter() == null || isSame(trim.diameter().orElseThrow(), type.getDiameter())) {
            return trimmed;
        }
        double diameter = trim.diameter().orElseThrow();
        List<CurveVariant> kept = new ArrayList<>(EcoreUtil.copyAll(given));
        if (curves.size() > given.size()) {
            CurveVariant own = VoluteFactory.eINSTANCE.createCurveVariant();
            own.setDiameter(type.getDiameter());
            own.getPoints().addAll(trimmed.getPoints());
            kept.add(0, own);
        }
        Optional<CurveVariant> same = kept.stream().filter(each -> isSame(each.getDiameter(), diameter)).findFirst();
        trimmed.getPoints().clear();
        trimmed.getPoints().addAll(same.map(each -> withNpsh(each, trim.figures())).orElseGet(() -> points(trim)));
        trimmed.setEstimated(type.isEstimated() || trim.isEstimate());
        if (!trimmed.isEstimated()) {
            same.ifPresent(kept::remove);
        }
        trimmed.getVariants().clear();
        trimmed.getVariants().addAll(kept);
        trimmed.setDiameter(diameter);
        trimmed.setName(name(diameter));
        if (trim.isEstimate()) {
            trimmed.setOrigin(origin() + "trimmed by " + trim.law().title());
        }
        return trimmed;
    }

    /** A type's name without the impeller's diameter, which a trim puts at its end. */
    public static String withoutSize(String name) {
        return SIZE.matcher(name).replaceFirst("");
    }

    private String name(double diameter) {
        return withoutSize(Objects.requireNonNullElse(type.getName(), "Pump")) + ", "
                + UnitSystem.METRIC.format(Quantity.DIAMETER.of(diameter));
    }

    private String origin() {
        String earlier = Objects.requireNonNullElse(type.getOrigin(), "").replaceFirst("(; )?trimmed by .*", "");
        return earlier.isEmpty() ? "" : earlier + "; ";
    }

    private static boolean isSame(double one, double other) {
        return Math.abs(one - other) <= SAME * other;
    }

    /** The variant's own points, with the family's NPSHr if it has none. */
    private static List<PumpCurvePoint> withNpsh(CurveVariant variant, Blend figures) {
        List<PumpCurvePoint> points = new ArrayList<>(EcoreUtil.copyAll(variant.getPoints()));
        if (points.stream().allMatch(point -> point.getNpshRequired() == null)) {
            points.forEach(point -> figures.npshRequired(point.getFlow()).ifPresent(point::setNpshRequired));
        }
        return points;
    }

    /** Even steps of flow. Power and NPSHr stop within a step of where their own curves stop. */
    private List<PumpCurvePoint> points(Trim trim) {
        if (type.getShape() == CurveShape.POWER_LAW) {
            return powerLawPoints(trim);
        }
        PumpCurves pump = trim.curves();
        double first = pump.headCurve().firstX();
        double step = (pump.headCurve().lastX() - first) / STEPS;
        List<PumpCurvePoint> points = new ArrayList<>();
        for (int i = 0; i <= STEPS; i++) {
            double flow = first + i * step;
            Predicate<Curve> near = curve -> flow > curve.firstX() - step && flow < curve.lastX() + step;
            points.add(point(trim.figures(), flow, true, pump.shaftPowerCurve().filter(near).isPresent(),
                    pump.npshRequiredCurve().filter(near).isPresent()));
        }
        return points;
    }

    /** This shape takes just three heads, the first at no flow. */
    private List<PumpCurvePoint> powerLawPoints(Trim trim) {
        Blend figures = trim.figures();
        return IntStream.rangeClosed(0, STEPS).mapToObj(i -> point(figures, figures.lastFlow() * i / STEPS,
                i % (STEPS / 2) == 0, true, true)).filter(point -> point.getHead() != null
                        || point.getShaftPower() != null || point.getNpshRequired() != null).toList();
    }

    private PumpCurvePoint point(Blend figures, double flow, boolean head, boolean power, boolean npsh) {
        PumpCurvePoint point = VoluteFactory.eINSTANCE.createPumpCurvePoint();
        point.setFlow(flow);
        if (head) {
            point.setHead(Math.max(0, figures.head(flow)));
        }
        if (power) {
            figures.shaftPower(flow).ifPresent(w -> point.setShaftPower(w * type.getTestDensity() / Blend.DENSITY));
        }
        if (npsh) {
            figures.npshRequired(flow).ifPresent(point::setNpshRequired);
        }
        return point;
    }
}
