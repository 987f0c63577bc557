package org.volute.optimisation;

import java.util.List;

import org.volute.engine.envelope.CheckList;
import org.volute.engine.envelope.Grade;
import org.volute.engine.result.Verdict;
import org.volute.units.Text;

/**
 * A check that a design does not meet.
 *
 * @param reason empty where the fault is only foreseen
 */
record Fault(String id, String check, Verdict.Level level, Text reason) {

    static final Fault REGION = new Fault("operating-region", "Operating region", Verdict.Level.MARGINAL, Text.EMPTY);
    static final Fault VELOCITY = new Fault("velocity", "Pipe velocity", Verdict.Level.MARGINAL, Text.EMPTY);
    static final Fault RATING = new Fault("pressure-rating", "Pipe pressure rating", Verdict.Level.FAILED, Text.EMPTY);

    private static final String DUTY = "duty";

    /** Those with a grade of one of these levels, the worst first. */
    static List<Fault> in(CheckList checks, Verdict.Level... levels) {
        return checks.grades().stream().map(Grade::withState)
                .filter(verdict -> List.of(levels).contains(verdict.level()))
                .map(verdict -> new Fault(verdict.id(), verdict.check(), verdict.level(), verdict.reason())).toList();
    }

    /** The design does not deliver the year's flows, or not safely. */
    static Fault ofDuty(Text reason) {
        return new Fault(DUTY, "Duty", Verdict.Level.FAILED, reason);
    }

    /** Whether a design with it does not do the job at all. */
    boolean missesDuty() {
        return id.equals(DUTY) || isFailure() && id.equals("wanted-flow");
    }

    boolean isFailure() {
        return level == Verdict.Level.FAILED;
    }

    /** The title within a sentence. */
    String name() {
        return "'" + check + "'";
    }
}
