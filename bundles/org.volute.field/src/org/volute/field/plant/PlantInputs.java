package org.volute.field.plant;

import java.util.List;

import org.volute.engine.Input;
import org.volute.units.Quantity;
import org.volute.units.Range;

/** What the user can say about how the log relates to the drawing. */
public final class PlantInputs {

    public static final Input.Words FROM = new Input.Words("from", "First day",
            "The first day of the log that is used, such as 2025-03-01. Left empty, it is used from its start.");
    public static final Input.Words UNTIL = new Input.Words("until", "Last day",
            "The last day of the log that is used. Left empty, it is used to its end.");
    public static final Input.Amount FREQUENCY = Input.Amount.optional("rated-frequency", "Frequency of the curves",
            "At which the pumps turn at the speed of their curves. Left empty, 50 Hz, or 60 Hz where the log or "
            + "the project points to that.", Quantity.FREQUENCY, Range.POSITIVE);
    public static final Input.Amount SUCTION_GAUGE = Input.Amount.optional("suction-gauge-height",
            "Height of the suction gauge", "Above the pump or the header at which it reads.", Quantity.LENGTH,
            Range.between(-1000, 1000)).withPreset(0);
    public static final Input.Amount DELIVERY_GAUGE = Input.Amount.optional("delivery-gauge-height",
            "Height of the delivery gauge", "Above the pump or the header at which it reads.", Quantity.LENGTH,
            Range.between(-1000, 1000)).withPreset(0);

    static final String ELEVATIONS = "elevations";
    static final String DEPTHS = "depths";

    public static final Input.Choice LEVELS = new Input.Choice("levels", "Logged levels are",
            "Elevations on the drawing's datum, or depths above each tank's floor.", List.of(
                    new Input.Option("nearest", "Whichever fits the drawing"),
                    new Input.Option(ELEVATIONS, "Elevations"), new Input.Option(DEPTHS, "Depths")));

    private PlantInputs() {
    }
}
