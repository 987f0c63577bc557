package org.volute.optimisation;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.Engine;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.Study;
import org.volute.engine.design.Supply;
import org.volute.engine.result.Result;
import org.volute.engine.study.PricedStudy;
import org.volute.engine.study.SearchStudy;

/** Finds the pipe size, the pump, the number of pumps and the control that together cost least and pass the checks. */
@Component(service = Study.class)
public final class DesignStudy implements SearchStudy, PricedStudy {

    /** The share of the progress that the steady search takes; the slow checks take the rest. */
    private static final double STEADY = 0.5;

    private final List<Supply> supplies;

    public DesignStudy() {
        this(List.of());
    }

    private DesignStudy(List<Supply> supplies) {
        this.supplies = supplies;
    }

    @Override
    public Engine among(List<Engine> installed) {
        return new DesignStudy(installed.stream().filter(Supply.class::isInstance).map(Supply.class::cast).toList());
    }

    @Override
    public String id() {
        return "design";
    }

    @Override
    public String title() {
        return "Least-cost design";
    }

    @Override
    public String description() {
        return "Finds the pipe size, pumps and control of least life-cycle cost that pass every check.";
    }

    @Override
    public int order() {
        return 130;
    }

    /** The pumps need no curves yet. */
    @Override
    public boolean needsInstallation() {
        return false;
    }

    @Override
    public List<Input.Group> groups() {
        return DesignInputs.groups(supplies);
    }

    @Override
    public boolean applies(Input input, Inputs given) {
        return DesignInputs.applies(input, given) && supplies.stream()
                .filter(supply -> supply.inputs().contains(input)).allMatch(supply -> supply.applies(input, given));
    }

    @Override
    public Result run(Job job) {
        Brief brief = new Brief(job);
        AtomicReference<Double> shown = new AtomicReference<>(0.0);
        Progress rising = share -> job.progress().report(shown.accumulateAndGet(share, Math::max));
        Search search = new Search(brief, share -> rising.report(STEADY * share));
        Shortlist shortlist = new Shortlist(search, Acceptance.of(job.inputs()));
        List<Search.Tried> designs = shortlist.designs();
        List<Shortlist.Limit> limits = shortlist.limits();
        Ranking ranking = new Ranking(brief, shortlist, designs, share -> rising.report(STEADY + (1 - STEADY) * share));
        return new DesignResult(brief, search, ranking, limits).result(title());
    }
}
