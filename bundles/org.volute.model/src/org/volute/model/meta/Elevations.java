package org.volute.model.meta;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.model.Case;
import org.volute.model.Change;
import org.volute.model.Equipment;
import org.volute.model.LevelControl;
import org.volute.model.Observable;
import org.volute.model.Premise;
import org.volute.model.SurgeTank;
import org.volute.model.Tank;
import org.volute.model.VolutePackage.Literals;
import org.volute.units.Quantity;
import org.volute.units.Text;

/**
 * A project stores a level as a depth above its tank's floor, and people type and read it as an elevation above the
 * datum. This is where one becomes the other. SI units.
 */
public final class Elevations {

    private static final List<EStructuralFeature> OF_A_TANK = List.of(Literals.TANK__LEVEL,
            Literals.TANK__LOWEST_LEVEL, Literals.TANK__HIGHEST_LEVEL);
    private static final List<EStructuralFeature> OF_A_SHAFT = List.of(Literals.SURGE_TANK__HEIGHT,
            Literals.SURGE_TANK__FEED_LEVEL);
    private static final List<EStructuralFeature> OF_A_STAGE = List.of(Literals.STAGE__START_LEVEL,
            Literals.STAGE__STOP_LEVEL);
    private static final double MICROMETRES = 1e6;

    /** A depth that the project stores, in the base or in a case. */
    private record Depth(double value, Consumer<Double> setter) {
    }

    private Elevations() {
    }

    /** What the feature's value counts from, if it is a depth that is shown as an elevation. */
    public static Optional<Equipment> floorOf(EObject object, EStructuralFeature feature) {
        if (OF_A_TANK.contains(feature) || OF_A_SHAFT.contains(feature)) {
            return Optional.of((Equipment) object);
        } else if (OF_A_STAGE.contains(feature) && object.eContainer() instanceof LevelControl control) {
            return Optional.ofNullable(control.getTank());
        } else if (feature == Literals.PREMISE__VALUE && object instanceof Premise premise
                && premise.getVariable() == Observable.LEVEL && premise.getSubject() instanceof Equipment place) {
            return Optional.of(place);
        }
        return Optional.empty();
    }

    /** The sum of two heights, without the noise of binary fractions: 93.9 less 92 is 1.9. */
    public static double sum(double one, double other) {
        return Math.rint((one + other) * MICROMETRES) / MICROMETRES;
    }

    /** A level as people read it: "93.90 m (1.90 m deep)". */
    public static Text words(double floor, double depth) {
        return Text.of("{} ({} deep)", Quantity.ELEVATION.of(floor + depth), Quantity.ELEVATION.of(depth));
    }

    /** Whether the feature is the elevation of something that holds liquid, and so that of its floor. */
    public static boolean isFloor(EObject object, EStructuralFeature feature) {
        return feature == Literals.EQUIPMENT__ELEVATION && (object instanceof Tank || object instanceof SurgeTank)
                && !Media.isGas(object);
    }

    /** Why the floor cannot be {@link #setFloor set} there: it would rise above some levels, and not above others. */
    public static Optional<Text> objection(Equipment tank, double floor) {
        double rise = sum(floor, -tank.getElevation());
        return stored(tank).stream().map(Depth::value).min(Comparator.naturalOrder())
                .filter(depth -> depth < rise && rise > 0 && !isAboveAllLevels(tank, floor))
                .map(depth -> Text.of("A floor at {} would lie above the lowest of the levels in {}, at {}. Raise that "
                        + "level first.", Quantity.ELEVATION.of(floor), tank.getName(),
                        Quantity.ELEVATION.of(tank.getElevation() + depth)));
    }

    /** As {@link #moveFloor}, but a floor that rises above all levels takes them along, as when a tank is placed. */
    public static void setFloor(Equipment tank, double floor) {
        if (isAboveAllLevels(tank, floor)) {
            tank.setElevation(floor);
        } else {
            moveFloor(tank, floor);
        }
    }

    private static boolean isAboveAllLevels(Equipment tank, double floor) {
        return stored(tank).stream().allMatch(depth -> depth.value() <= sum(floor, -tank.getElevation()));
    }

    /** Moves the floor, and leaves every level at its elevation. One that the floor rises above ends on the floor. */
    public static void moveFloor(Equipment tank, double elevation) {
        double drop = tank.getElevation() - elevation;
        stored(tank).forEach(depth -> depth.setter().accept(Math.max(0, sum(depth.value(), drop))));
        tank.setElevation(elevation);
    }

    /** Its own levels, those of its switches and rules, and those of the cases. */
    private static List<Depth> stored(Equipment tank) {
        List<Depth> depths = new ArrayList<>();
        EcoreUtil.getRootContainer(tank).eAllContents().forEachRemaining(object -> {
            if (object instanceof Change change) {
                ofCase(change, tank).ifPresent(depths::add);
            }
            object.eClass().getEAllAttributes().stream()
                    .filter(attribute -> floorOf(object, attribute).equals(Optional.of(tank))
                            && object.eGet(attribute) != null)
                    .forEach(attribute -> depths.add(new Depth((Double) object.eGet(attribute),
                            depth -> object.eSet(attribute, depth))));
        });
        return depths;
    }

    /** A case with a floor of its own counts its levels from that. */
    private static Optional<Depth> ofCase(Change change, Equipment tank) {
        if (change.getSubject() == tank && Cases.find((Case) change.eContainer(), tank, Literals.EQUIPMENT__ELEVATION)
                .isEmpty() && floorOf(tank, Cases.attribute(change)).isPresent()
                && Cases.value(change) instanceof Double depth) {
            return Optional.of(new Depth(depth,
                    moved -> change.setValue(Cases.change(tank, Cases.attribute(change), moved).getValue())));
        }
        return Optional.empty();
    }
}
