package org.volute.storage.well;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.Check;
import org.volute.engine.Job;
import org.volute.engine.Refusal;
import org.volute.engine.envelope.Corner;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.EnvelopeCheck;
import org.volute.engine.envelope.Grade;
import org.volute.engine.envelope.OperatingState;
import org.volute.engine.result.Result;
import org.volute.engine.result.Verdict;
import org.volute.engine.station.State;
import org.volute.engine.tank.DrawnWell;
import org.volute.engine.tank.WellReview;
import org.volute.model.Project;
import org.volute.model.meta.Cases;

/** Holds the switch levels of every wet well against the submergence and the starts of its pumps. */
@Component(service = Check.class)
public final class WetWellCheck implements EnvelopeCheck {

    @Override
    public String id() {
        return "wet-well-check";
    }

    @Override
    public String title() {
        return "Submergence and starts";
    }

    @Override
    public int order() {
        return 440;
    }

    /** The switch levels are in the project, which one state does not give. */
    @Override
    public Result examine(State state) {
        return Result.builder(title()).build();
    }

    @Override
    public List<Grade> review(Envelope envelope, Job job) {
        if (job.project().view(Cases.BASE).getSchedule().getLevelControls().isEmpty()) {
            return List.of();
        }
        List<Grade> grades = new ArrayList<>();
        for (OperatingState drawn : envelope.drawnStates()) {
            Project project = job.project().model(drawn.corner().caseName());
            for (String tank : DrawnWell.withSwitchLevels(project)) {
                grades.addAll(grades(project, tank, drawn.corner()));
            }
        }
        return grades.stream().sorted(Comparator.comparing(Grade::verdict, Verdict.WORST_FIRST)).toList();
    }

    private List<Grade> grades(Project project, String tank, Corner corner) {
        try {
            WellReview review = WellReview.of(project, tank);
            return List.of(Grade.in(corner, review.submergence(), review.submergenceFindings()),
                    Grade.in(corner, review.starts(), review.startsFindings()));
        } catch (Refusal refusal) {
            return List.of(Grade.in(corner, Verdict.of(id(), title(), Verdict.Level.NOT_CHECKED, refusal.text()),
                    List.of()));
        }
    }
}
