package org.volute.sewage;

import java.util.List;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.Check;
import org.volute.engine.Job;
import org.volute.engine.Snapshot;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.EnvelopeCheck;
import org.volute.engine.envelope.Grade;
import org.volute.engine.result.Result;
import org.volute.engine.station.State;
import org.volute.model.meta.Cases;

/** Holds a sewage station against its inflows and its criteria. It says nothing of any other project. */
@Component(service = Check.class)
public final class SewageCheck implements EnvelopeCheck {

    @Override
    public String id() {
        return "sewage-check";
    }

    @Override
    public String title() {
        return "Sewage station";
    }

    @Override
    public int order() {
        return 450;
    }

    /** The inflows and the criteria are in the project, which one state does not give. */
    @Override
    public Result examine(State state) {
        return Result.builder(title()).build();
    }

    @Override
    public List<Grade> review(Envelope envelope, Job job) {
        Snapshot project = job.project();
        return project.view(Cases.BASE).getSewage() == null ? List.of()
                : new SewageReview(envelope, project, project::view).grades();
    }
}
