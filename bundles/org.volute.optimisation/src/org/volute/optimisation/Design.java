package org.volute.optimisation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.design.SurgeProtection;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.units.Text;

/**
 * A candidate with its motors and its protection, under all checks.
 *
 * @param protection empty if it needs none beyond what is drawn
 * @param protectionPrice what that adds to the investment
 * @param change installs it all in the drawn project
 */
record Design(Candidate candidate, Trial trial, Optional<Text> protection, double protectionPrice,
        Consumer<Project> change) {

    /**
     * Gives it protection if it needs any: the first with which it passes, or else that with which it does best.
     *
     * @param example changes the drawn project into one whose kind of protection is tried first
     */
    static Design of(Search.Tried steady, Consumer<Project> example, Acceptance acceptance, Progress progress) {
        Candidate candidate = steady.candidate();
        Trial.Figures figures = steady.trial().figures().orElseThrow();
        Consumer<Project> change = project -> {
            candidate.install(project);
            candidate.giveMotors(project, figures.motor());
        };
        Assessor bare = Assessor.of(candidate, change);
        Design unprotected = new Design(candidate, bare.complete(progress), Optional.empty(), 0, change);
        List<Design> tried = new ArrayList<>(List.of(unprotected));
        if (unprotected.standing(acceptance) != Standing.PASSES && unprotected.trial.figures().isPresent()) {
            Job job = bare.job(progress);
            Project like = candidate.layout().brief().job().project().model(Cases.BASE);
            example.accept(like);
            job.engines().all(SurgeProtection.class).stream().findFirst().ifPresent(supply -> job.engines().ask(supply,
                    () -> supply.first(job, like, option -> {
                        Design design = unprotected.with(option, progress);
                        tried.add(design);
                        return design.standing(acceptance) == Standing.PASSES;
                    })));
        }
        return Collections.min(tried, Comparator.comparing(design -> design.standing(acceptance)));
    }

    private Design with(SurgeProtection.Option option, Progress progress) {
        Consumer<Project> both = change.andThen(option.change());
        Trial checked = Assessor.of(candidate, both).complete(progress);
        return new Design(candidate, checked, Optional.of(option.words()), checked.figures()
                .map(with -> with.cost().investment() - figures().cost().investment()).orElse(Double.NaN), both);
    }

    /** From the best to the worst. */
    enum Standing {
        PASSES, MARGINAL, FAILS
    }

    Standing standing(Acceptance acceptance) {
        List<Fault> objections = acceptance.objections(trial.faults());
        if (objections.isEmpty()) {
            return Standing.PASSES;
        }
        return objections.stream().anyMatch(Fault::isFailure) ? Standing.FAILS : Standing.MARGINAL;
    }

    double cost() {
        return trial.cost();
    }

    Trial.Figures figures() {
        return trial.figures().orElseThrow();
    }
}
