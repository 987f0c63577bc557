package org.volute.templates;

import java.util.function.Consumer;

import org.volute.engine.Engines;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.envelope.CheckList;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.Project;
import org.volute.model.meta.Cases;

/**
 * What a template is given.
 *
 * @param empty a project with the units to use; the station is drawn into a copy
 * @param soFar is shown the station before the slow part of the work, which then goes on to change it
 */
public record Request(Project empty, Inputs inputs, Engines engines, Progress progress, Consumer<DrawnStation> soFar) {

    /** A request that nobody watches. */
    public Request(Project empty, Inputs inputs, Engines engines) {
        this(empty, inputs, engines, Progress.UNWATCHED, station -> { });
    }

    /** A job on the base case of a project. */
    Job job(Project project) {
        return new Job(new ProjectSnapshot(project), Cases.BASE, Inputs.NONE, engines, share -> progress.report(0));
    }

    /** The checks of a project that take no time. */
    CheckList steadyChecks(Project project) {
        Job job = job(project);
        return CheckList.steady(Envelope.of(job), job);
    }
}
