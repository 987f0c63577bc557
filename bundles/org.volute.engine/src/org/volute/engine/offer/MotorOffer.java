package org.volute.engine.offer;

import java.util.List;
import java.util.Map;

import org.volute.engine.BadInputException;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Offer;
import org.volute.model.Pump;
import org.volute.units.Text;

/** The offer to give pumps the motors that they should have. */
public final class MotorOffer {

    private MotorOffer() {
    }

    /** The ratings are by the pump's name, in W. */
    public static Offer of(Map<String, Double> ratings) {
        Map<String, Double> kept = Map.copyOf(ratings);
        return new ProjectOffer(Text.of(kept.size() == 1 ? "Install this motor in {}" : "Install these motors in {}",
                Wording.list(List.copyOf(ratings.keySet()))), project -> {
                    List<Pump> pumps = project.getInstallation().getEquipment().stream().filter(Pump.class::isInstance)
                            .map(Pump.class::cast).filter(pump -> pump.getName() != null
                                    && kept.containsKey(pump.getName())).toList();
                    if (pumps.size() < kept.size()) {
                        throw new BadInputException(Text.of("A pump has been renamed or deleted since its motor was "
                                + "sized. Run the study again."));
                    }
                    pumps.forEach(pump -> pump.setMotorPower(kept.get(pump.getName())));
                });
    }
}
