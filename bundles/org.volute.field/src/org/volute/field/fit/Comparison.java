package org.volute.field.fit;

import org.volute.field.plant.LoggedPump;
import org.volute.field.plant.Reading;

/** A reading, with the head, m, and the shaft power, W, that the pump's curves have at its flow and speed. */
record Comparison(Reading reading, double curveHead, double curvePower) {

    static Comparison of(Reading reading, LoggedPump pump) {
        return new Comparison(reading, pump.curveHead(reading.flow(), reading.speed()),
                pump.curvePower(reading.flow(), reading.speed()));
    }
}
