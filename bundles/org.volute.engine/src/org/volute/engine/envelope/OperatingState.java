package org.volute.engine.envelope;

import java.util.Optional;

import org.volute.engine.ControlOutcome;
import org.volute.engine.Engines;
import org.volute.engine.Job;
import org.volute.engine.Refusal;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.units.Text;

/**
 * A corner, solved.
 *
 * @param control how the control in the drawing acts there
 * @param controlFailure why it cannot hold its target there; the pumps then run without it
 */
public record OperatingState(Corner corner, State state, Optional<ControlOutcome.Reached> control,
        Optional<Text> controlFailure) {

    /**
     * A case as it is drawn.
     *
     * @throws Refusal if it has no operating point, or its control cannot hold its target
     */
    public static OperatingState drawn(String caseName, Station station, Engines engines) {
        Engines.Operation operation = engines.operate(station);
        return new OperatingState(Corner.drawn(caseName, station), operation.state(), operation.control(),
                Optional.empty());
    }

    /**
     * The job's case as it is drawn, taken from the envelope, for a caller that needs that too.
     *
     * @throws Refusal if it has no operating point, or its control cannot hold its target
     */
    public static OperatingState drawn(Job job) {
        Station station = job.station();
        Optional<OperatingState> solved;
        try {
            solved = Envelope.of(job).operatingPoint(job.caseName());
        } catch (Refusal ofTheFirstCase) {
            solved = Optional.empty();
        }
        return solved.orElseGet(() -> drawn(job.caseName(), station, job.engines()));
    }
}
