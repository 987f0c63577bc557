package org.volute.comparison;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.volute.engine.Job;
import org.volute.engine.Refusal;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.MotorSizing;
import org.volute.engine.station.Motor;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.Station;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The motors with which all methods are compared. */
final class Motors {

    private Motors() {
    }

    /** Each pump's rated output, W, by the motor rule; none for a pump whose power is not known. */
    static Map<String, Double> ratings(Job job) {
        MotorSizing sizing;
        try {
            sizing = MotorSizing.of(Envelope.of(job));
        } catch (Refusal noOperatingPoint) {
            return Map.of();
        }
        Map<String, Double> ratings = new HashMap<>();
        sizing.pumps().forEach(name -> sizing.rating(name).ifPresent(rating -> ratings.put(name, rating)));
        return ratings;
    }

    static Text note(Station station, PumpGroup pumps, Map<String, Double> ratings) {
        Map<Text, List<String>> alike = new LinkedHashMap<>();
        pumps.names().stream().filter(ratings::containsKey).forEach(name -> alike.computeIfAbsent(
                words(station.pump(name).motor(), ratings.get(name)), words -> new ArrayList<>()).add(name));
        return alike.entrySet().stream().map(each -> Text.of("{}: {}", String.join(", ", each.getValue()),
                each.getKey())).reduce(Text.estimate("Power from the mains includes typical part-load losses of the "
                        + "motor, and of the drive where a method has one. An assumed motor is the size that the "
                        + "motor check names."), Text::then);
    }

    private static Text words(Motor motor, double rating) {
        Text size = motor.power().isPresent() ? Text.of("a motor of {}", motor.size(rating))
                : Text.assumption("an assumed motor of {}", motor.size(rating));
        return motor.efficiency().isPresent()
                ? Text.of("{}, {} efficient.", size, Quantity.FRACTION.of(motor.efficiency().getAsDouble()))
                : Text.assumption("{}, taken as IE3.", size);
    }
}
