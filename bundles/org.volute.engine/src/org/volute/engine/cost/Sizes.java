package org.volute.engine.cost;

import org.eclipse.emf.ecore.EAttribute;
import org.volute.model.PriceItem;
import org.volute.model.VolutePackage.Literals;
import org.volute.units.Quantity;

/** The figure by which the price list sizes each kind of item. */
public enum Sizes {

    DIAMETER(Literals.UNIT_PRICE__DIAMETER, Quantity.DIAMETER),
    POWER(Literals.UNIT_PRICE__POWER, Quantity.POWER),
    VOLUME(Literals.UNIT_PRICE__VOLUME, Quantity.VOLUME),
    INERTIA(Literals.UNIT_PRICE__INERTIA, Quantity.INERTIA);

    private final int feature;
    private final Quantity quantity;

    Sizes(EAttribute attribute, Quantity quantity) {
        this.feature = attribute.getFeatureID();
        this.quantity = quantity;
    }

    public static Sizes of(PriceItem item) {
        return switch (item) {
            case PIPE, VALVE, CHECK_VALVE, REGULATING_VALVE, FLOW_METER, AIR_VALVE, WASHOUT -> DIAMETER;
            case PUMP_SET, PUMP, MOTOR, DRIVE, SWITCHING, CONTROL_VALVE, RETURN_LINE, MINIMUM_FLOW_LINE, TRIM,
                    INLET_VANES, ADJUSTABLE_BLADES -> POWER;
            case AIR_VESSEL, TANK, WET_WELL -> VOLUME;
            case FLYWHEEL -> INERTIA;
        };
    }

    /** Where a row of the list keeps it. */
    public EAttribute attribute() {
        return (EAttribute) Literals.UNIT_PRICE.getEStructuralFeature(feature);
    }

    public Quantity quantity() {
        return quantity;
    }
}
