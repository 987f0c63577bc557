package org.volute.templates;

import java.util.List;
import java.util.Objects;

import org.volute.engine.tank.WellSizing;
import org.volute.model.AirVessel;
import org.volute.model.CheckValve;
import org.volute.model.CheckValveKind;
import org.volute.model.Pipe;
import org.volute.model.Pump;
import org.volute.model.Stage;
import org.volute.model.SurgeDevice;
import org.volute.model.Tank;
import org.volute.model.meta.Mains;
import org.volute.units.Quantity;
import org.volute.units.Text;

/**
 * What a sewage station was given, in a few sentences.
 *
 * @param flow for which its pumps were chosen, m³/s
 */
record SewageChoices(SewageDraft drawn, SewageInflow inflow, double flow, WellSizing sizing) {

    List<Text> all() {
        return List.of(inflow.inWords().then(flow <= inflow.greatest() ? Text.EMPTY : Text.of("The pumps are chosen "
                + "for {}, since less misses a criterion or suits no pump.", Quantity.FLOW.of(flow))),
                main(), pumps(), well(), protection());
    }

    private Text main() {
        Pipe main = drawn.main();
        return Text.of("Main: {} of {}, with a bore of {}.", Quantity.LENGTH.of(Mains.length(main)),
                Objects.requireNonNullElse(main.getSize(), main.getMaterial()),
                Quantity.DIAMETER.of(main.getDiameter())).then(main.getPressureRating() == null
                        ? Text.of("This series has no rating of its own, so give the main one.")
                        : Text.of("Its rating is {}.", Quantity.PRESSURE.of(main.getPressureRating())));
    }

    private Text pumps() {
        List<Pump> pumps = drawn.draft().pumps();
        return Text.of("Pumps: {} × {}.", pumps.size(), pumps.get(0).getType().getName())
                .then(drawn.draft().motorsInWords());
    }

    private Text well() {
        Tank well = drawn.well();
        Stage duty = drawn.project().getSchedule().getLevelControls().get(0).getStages().get(0);
        return Text.of("Well: {} across, with its floor at {}. The duty pump starts at {} and stops at {}.",
                Quantity.LENGTH.of(well.getDiameter()), Quantity.ELEVATION.of(well.getElevation()),
                Quantity.ELEVATION.of(well.getElevation() + duty.getStartLevel()),
                Quantity.ELEVATION.of(well.getElevation() + duty.getStopLevel())).then(sizing.fits() ? Text.EMPTY
                        : Text.of("That floor is too high for the inlet: lower it to {}, or leave it empty.",
                                Quantity.ELEVATION.of(sizing.highestFloor())));
    }

    private Text protection() {
        Pipe main = drawn.main();
        Text words = main.getAirValves().isEmpty() ? Text.of("The main has no air valve.")
                : Text.plural(main.getAirValves().size(), "The main has one air valve.",
                        "The main has {#} air valves.");
        for (SurgeDevice device : Mains.devices(drawn.project().getInstallation())) {
            if (device instanceof AirVessel vessel) {
                words = words.then(Text.of("An air vessel of {} guards it against surge.",
                        Quantity.VOLUME.of(vessel.getVolume())));
            }
        }
        Double inertia = drawn.draft().pumps().get(0).getFlywheel();
        if (inertia != null) {
            words = words.then(Text.of("Each pump has a flywheel of {}.", Quantity.INERTIA.of(inertia)));
        }
        boolean quick = drawn.project().getInstallation().getEquipment().stream()
                .anyMatch(each -> each instanceof CheckValve valve && valve.getKind() == CheckValveKind.NOZZLE);
        return quick ? words.then(Text.of("The check valves have to shut as quickly as nozzle valves do: ask for a "
                + "type that does so and passes solids.")) : words;
    }
}
