package org.volute.ui.field;

import java.util.Optional;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.volute.engine.BadInputException;
import org.volute.model.Equipment;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Elevations;
import org.volute.model.meta.Property;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.UnitSystem;

/** A level of one object in one case: stored as a depth, but shown and typed as an elevation. */
record LevelField(EObject object, EAttribute attribute, Equipment tank, double floor) {

    /** Empty for any other attribute. */
    static Optional<LevelField> of(EObject object, EAttribute attribute, AttributeFields in) {
        return Elevations.floorOf(object, attribute).map(tank -> new LevelField(object, attribute, tank,
                (Double) in.value(tank, VolutePackage.Literals.EQUIPMENT__ELEVATION)));
    }

    double elevation(double depth) {
        return Elevations.sum(floor, depth);
    }

    /** @throws BadInputException if the elevation is below the floor, or otherwise out of range */
    double depth(double elevation) {
        double depth = Elevations.sum(elevation, -floor);
        if (depth < 0) {
            throw new BadInputException(Text.of("{} is below the floor of {}, at {}. Levels are elevations above the "
                    + "datum, not depths. To go lower, lower the floor first.", Quantity.ELEVATION.of(elevation),
                    tank.getName(), Quantity.ELEVATION.of(floor)));
        }
        Property.of(attribute).range().objection(Quantity.LENGTH.of(depth)).ifPresent(fault -> {
            throw new BadInputException(Text.of("The height above the floor of {} {}.", tank.getName(), fault));
        });
        return depth;
    }

    /** What stands beside the elevation: "1.90 deep". */
    String aside(double depth, UnitSystem units) {
        return units.number(Quantity.ELEVATION.of(depth))
                + (attribute == VolutePackage.Literals.SURGE_TANK__HEIGHT ? " high" : " deep");
    }
}
