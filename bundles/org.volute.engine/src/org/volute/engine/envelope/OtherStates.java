package org.volute.engine.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.volute.engine.result.Block;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Verdict;
import org.volute.units.Text;

/** Keeps the result of one state from looking better than the station is. */
public final class OtherStates {

    private OtherStates() {
    }

    /**
     * The result with a warning for each check that fails in another state, and with the slow checks' verdicts.
     *
     * @param shown the state that the result is of
     */
    public static Result noted(Result result, Corner shown, CheckList checks) {
        List<Block> blocks = new ArrayList<>(result.blocks());
        List<Finding> findings = new ArrayList<>(result.findings());
        for (Grade grade : checks.grades()) {
            Verdict worst = grade.verdict();
            Optional<Verdict> own = result.verdicts().stream().filter(each -> each.id().equals(worst.id())).findFirst();
            Optional<Corner> elsewhere = grade.corner().filter(corner -> !corner.equals(shown));
            boolean failsElsewhere = worst.level() == Verdict.Level.FAILED && elsewhere.isPresent()
                    && own.filter(verdict -> verdict.level() == Verdict.Level.FAILED).isEmpty();
            if (failsElsewhere) {
                findings.add(Finding.warning("fails-in-another-state", grade.findings().stream().findFirst()
                        .map(Finding::subject).orElse(Subject.PROJECT), Text.of("The check '{}' fails in another "
                                + "state ({}).", worst.check(), elsewhere.get().label()).then(worst.reason())));
            }
            if (checks.isSlow(grade)) {
                put(blocks, own, elsewhere.isPresent() ? grade.withState() : worst);
                if (worst.level() == Verdict.Level.MET) {
                    findings.replaceAll(finding -> checks.isScreening(finding, grade)
                            ? Finding.info(finding.code(), finding.subject(), finding.message()) : finding);
                }
                findings.addAll(elsewhere.isPresent() ? List.of() : grade.findings());
            } else if (failsElsewhere && own.isPresent()) {
                put(blocks, own, own.get().withReason(own.get().reason()
                        .then(Text.of("That holds for this state only: the check fails in another."))));
            }
        }
        return new Result(result.title(), blocks, findings, result.notes());
    }

    private static void put(List<Block> blocks, Optional<Verdict> old, Verdict verdict) {
        old.ifPresentOrElse(held -> blocks.set(blocks.indexOf(held), verdict), () -> blocks.add(verdict));
    }
}
