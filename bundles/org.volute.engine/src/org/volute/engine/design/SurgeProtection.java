package org.volute.engine.design;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

import org.volute.engine.Job;
import org.volute.engine.Refusal;
import org.volute.model.Project;
import org.volute.units.Text;

/** Protection against a power failure. */
public interface SurgeProtection extends Supply {

    /**
     * Sizes one kind after another for the job's project, the most usual first, until one passes. Empty if it needs
     * none, or none does. This takes many simulations.
     *
     * @param example a station whose kind of protection is tried first; it is only read
     * @param passes makes the checks with the protection installed
     * @throws Refusal if a power failure cannot be simulated
     */
    Optional<Option> first(Job job, Project example, Predicate<Option> passes);

    /**
     * One way to protect a station.
     *
     * @param words to stand in a sentence: "an air vessel of 2 m³ on Main at 0 m"
     * @param change finds what it changes by name
     */
    record Option(Text words, Consumer<Project> change) {
    }
}
