package org.volute.engine.cost;

import java.util.Objects;
import java.util.OptionalDouble;

import org.volute.engine.station.PumpModel;
import org.volute.model.PumpType;

/**
 * What a pump's price depends on, besides its motor.
 *
 * @param speed rated, 1/s
 */
public record PumpToBuy(String name, OptionalDouble speed, int stages, boolean doubleSuction) {

    public static PumpToBuy of(PumpType type) {
        return new PumpToBuy(Objects.requireNonNullElse(type.getName(), ""),
                type.getSpeed() == null ? OptionalDouble.empty() : OptionalDouble.of(type.getSpeed()),
                type.getStages(), type.isDoubleSuction());
    }

    public static PumpToBuy of(PumpModel model) {
        return new PumpToBuy(model.name(), model.curves().ratedSpeed(), model.build().stages(),
                model.build().doubleSuction());
    }

    public PumpToBuy withStages(int other) {
        return new PumpToBuy(name, speed, other, doubleSuction);
    }
}
