package org.volute.sewage;

import java.util.Objects;
import java.util.Optional;

import org.volute.model.SewageStation;
import org.volute.model.Tank;
import org.volute.physics.friction.Duct;
import org.volute.units.Quantity;
import org.volute.units.Text;

/**
 * The forces on an empty round well in groundwater, N. Pumps and the friction on the wall are left out.
 *
 * @param soil on the ledge of the base, less its buoyancy
 */
record Flotation(double structure, double soil, double uplift) {

    /** kg/m³. */
    private static final double WATER = 1000;
    private static final double SOIL_GRAINS = 2650;
    private static final double MOST_SAFETY = 99;

    /** What has to be given before the forces are known. */
    static Optional<Text> lack(SewageStation sewage, Tank well) {
        if (sewage.getGroundLevel() == null) {
            return Optional.of(Text.of("Give the ground level and the thickness of wall and base under Sewage "
                    + "station."));
        } else if (sewage.getWallThickness() == null || sewage.getBaseThickness() == null) {
            return Optional.of(Text.of("Give the thickness of wall and base under Sewage station."));
        } else if (sewage.getGroundLevel() <= well.getElevation()) {
            return Optional.of(Text.of("The ground level of {} is not above the floor of {}, at {}. Both are "
                    + "elevations.", Quantity.ELEVATION.of(sewage.getGroundLevel()), well.getName(),
                    Quantity.ELEVATION.of(well.getElevation())));
        }
        return well.getDiameter() != null && well.getDiameter() > 0 ? Optional.empty()
                : Optional.of(Text.of("Give {} its diameter. Only a round well is worked out.", well.getName()));
    }

    static Flotation of(SewageStation sewage, Tank well, double gravity) {
        double height = sewage.getGroundLevel() - well.getElevation();
        double base = sewage.getBaseThickness();
        double outside = well.getDiameter() + 2 * sewage.getWallThickness();
        double barrelArea = Duct.round(outside).area();
        double baseArea = Duct.round(outside + 2 * sewage.getBaseLedge()).area();
        double water = Objects.requireNonNullElse(sewage.getGroundwaterLevel(), sewage.getGroundLevel())
                - well.getElevation();
        double wetWall = Math.max(0, Math.min(height, water));
        double wetBase = Math.max(0, Math.min(base, water + base));
        double concrete = (barrelArea - Duct.round(well.getDiameter()).area()) * height + baseArea * base;
        double submerged = sewage.getSoilDensity() - WATER;
        // Above the groundwater the soil is taken to be dry, which is on the safe side.
        double dry = submerged * SOIL_GRAINS / (SOIL_GRAINS - WATER);
        return new Flotation(gravity * (concrete * sewage.getWallDensity() + sewage.getBallast()),
                gravity * (baseArea - barrelArea) * (submerged * wetWall + dry * (height - wetWall)),
                gravity * WATER * (barrelArea * wetWall + baseArea * wetBase));
    }

    /** Weight over uplift, up to a ceiling that also stands for no uplift at all. */
    Reading safety() {
        return structure + soil < MOST_SAFETY * uplift ? Reading.of((structure + soil) / uplift)
                : Reading.of(MOST_SAFETY).remarking(Text.of("It is more, since there is little or no uplift."));
    }
}
