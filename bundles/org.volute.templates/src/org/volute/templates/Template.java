package org.volute.templates;

import java.util.List;

import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Refusal;

/** A kind of station. What it writes into a project stays true when the design changes. */
public interface Template {

    /** In the order in which they are offered. */
    List<Template> ALL = List.of(new LiftStation(), new SewageLiftStation(), new DutyAndStandby(), new SeriesBooster(),
            new CirculatingLoop(), new BoilerFeed());

    String title();

    /** One sentence on what is drawn. */
    String description();

    /** What it asks for, once these answers are given. */
    List<Input.Group> groups(Inputs given);

    default List<Input> inputs(Inputs given) {
        return groups(given).stream().flatMap(group -> group.inputs().stream()).toList();
    }

    /**
     * Draws and sizes the station. That may take seconds.
     *
     * @throws Refusal if the figures make no station
     */
    DrawnStation build(Request request);
}
