package org.volute.engine.design;

import java.util.List;
import java.util.function.Consumer;

import org.volute.engine.Job;
import org.volute.engine.Refusal;
import org.volute.model.Project;
import org.volute.units.Text;

/** Protection against a power failure. */
public interface SurgeProtection extends Supply {

    /**
     * Each kind that brings the job's project through a power failure, sized. None if it needs none, or none works.
     * This takes many simulations.
     *
     * @throws Refusal if a power failure cannot be simulated
     */
    List<Option> options(Job job);

    /**
     * One way to protect a station.
     *
     * @param words to stand in a sentence: "an air vessel of 2 m³ on Main at 0 m"
     * @param change finds what it changes by name
     */
    record Option(Text words, Consumer<Project> change) {
    }
}
