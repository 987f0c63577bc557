package org.volute.sewage;

import java.util.Optional;

import org.volute.engine.envelope.Corner;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Severity;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Verdict;
import org.volute.model.meta.Cases;
import org.volute.units.Text;

/** One criterion in one case: the station's figure against the limit. */
record Assessment(Criterion criterion, Reading reading, Optional<Limit> limit, String caseName) {

    /** A figure that misses its limit by less than this share of it differs only by rounding. */
    private static final double ROUNDING = 1e-9;

    Verdict.Level level() {
        if (!reading.isKnown() || limit.isEmpty()) {
            return Verdict.Level.NOT_CHECKED;
        } else if (spare() >= -ROUNDING * Math.abs(limit.get().value())) {
            return Verdict.Level.MET;
        }
        // A case may be meant to overload the pumps, such as one with a storm.
        boolean meant = criterion == Criterion.FIRM_CAPACITY && !caseName.equals(Cases.BASE);
        return criterion.isAdvice() || meant ? Verdict.Level.MARGINAL : Verdict.Level.FAILED;
    }

    /** What is left before the limit, or before zero if there is none. */
    private double spare() {
        double over = reading.value() - limit.map(Limit::value).orElse(0.0);
        return criterion.bound() == Criterion.Bound.AT_LEAST ? over : -over;
    }

    boolean isMissed() {
        return level().compareTo(Verdict.Level.MARGINAL) >= 0;
    }

    Corner corner() {
        return reading.corner().orElseGet(() -> Corner.drawn(caseName));
    }

    Verdict verdict() {
        return criterion.topic().verdict(level(), reason()).withMargin(spare());
    }

    Text figure() {
        return Text.figure(criterion.quantity().of(reading.value()), reading.estimated());
    }

    Optional<Text> bound() {
        return limit.map(known -> Text.of(criterion.bound() == Criterion.Bound.AT_LEAST ? "at least {}" : "at most {}",
                criterion.quantity().of(known.value())));
    }

    Text reason() {
        if (!reading.isKnown()) {
            return Text.of("{} is not known.", criterion.label()).then(reading.remark())
                    .then(limit.isEmpty() ? criterion.askForLimitToo() : Text.EMPTY);
        } else if (limit.isEmpty()) {
            return Text.of("{} is {}, and has no limit.", criterion.label(), figure()).then(reading.remark())
                    .then(criterion.askForLimit());
        }
        return isMissed() ? Text.of("{} is {}, but should be {}.", criterion.label(), figure(), bound().orElseThrow())
                .then(reading.remark()).then(criterion.cure())
                : Text.of("{} is {}; it has to be {}.", criterion.label(), figure(), bound().orElseThrow())
                        .then(reading.remark());
    }

    Optional<Finding> finding() {
        Severity severity = level() == Verdict.Level.FAILED ? Severity.ERROR : Severity.WARNING;
        return isMissed() ? Optional.of(corner().naming(new Finding(severity, criterion.id(), Subject.PROJECT,
                reason()))) : Optional.empty();
    }
}
