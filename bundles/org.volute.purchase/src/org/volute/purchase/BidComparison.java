package org.volute.purchase;

import java.util.ArrayList;
import java.util.List;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Job;
import org.volute.engine.NoSolutionException;
import org.volute.engine.Refusal;
import org.volute.engine.Study;
import org.volute.engine.inputs.DutyInputs;
import org.volute.engine.offer.OfferedPumps;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.study.BidStudy;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.units.Text;

/** The project's offers side by side, each installed in the station. */
@Component(service = Study.class)
public final class BidComparison implements BidStudy {

    @Override
    public String id() {
        return "bids";
    }

    @Override
    public String title() {
        return "Offers";
    }

    @Override
    public String description() {
        return "Sets suppliers' offers side by side on the station: checks, energy and life-cycle cost.";
    }

    @Override
    public int order() {
        return 194;
    }

    @Override
    public boolean isSetUpIn(Project project) {
        return !project.getBids().isEmpty();
    }

    @Override
    public boolean isOpenTo(Project project) {
        return isSetUpIn(project);
    }

    @Override
    public List<Input.Group> groups() {
        return List.of(Input.Group.of("Duty", Input.WANTED_FLOW, DutyInputs.HOURS, DutyInputs.SHAPE, Need.PUMPS),
                new Input.Group("Prices", true, DutyInputs.PRICES.stream()
                        .filter(input -> !input.equals(DutyInputs.BASELINE) && !input.name().equals("co2")).toList()));
    }

    @Override
    public Result run(Job job) {
        List<String> names = OfferedPumps.names(job.project().view(Cases.BASE));
        if (names.isEmpty()) {
            throw new BadInputException(Text.of("The project has no offers yet. Add each from its data sheet or curve "
                    + "table: here in the window, or with 'volute offer'."));
        }
        Need need = new Need(job);
        List<BidTrial> trials = new ArrayList<>();
        List<Finding> leftOut = new ArrayList<>();
        for (String name : names) {
            try {
                trials.add(new BidTrial(need, name,
                        share -> job.progress().report((names.indexOf(name) + share) / names.size())));
            } catch (Refusal refusal) {
                leftOut.add(Finding.warning("offer-left-out", Subject.other(name),
                        Text.of("The offer {} is left out. {}", name, refusal.text())));
            }
        }
        if (trials.isEmpty()) {
            throw new NoSolutionException(leftOut.stream().map(Finding::message).reduce(Text.EMPTY, Text::then));
        }
        trials.sort(BidTrial.BEST_FIRST);
        return new BidResult(need, trials, leftOut).result(title());
    }
}
