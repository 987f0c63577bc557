package org.volute.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.NoSolutionException;
import org.volute.engine.Study;
import org.volute.engine.inputs.DutyInputs;
import org.volute.engine.result.Result;
import org.volute.engine.study.AlternativeStudy;
import org.volute.engine.study.PricedStudy;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.selection.catalogue.Catalogue;
import org.volute.selection.plant.DrawnSystem;
import org.volute.selection.plant.GivenDuty;
import org.volute.selection.plant.Plant;
import org.volute.selection.search.Rating;
import org.volute.selection.search.Rejection;
import org.volute.selection.search.RequiredDuty;
import org.volute.selection.search.Search;
import org.volute.selection.search.Sizing;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** Searches a catalogue quickly, solves the best few in the project, and offers to install each. */
@Component(service = Study.class)
public final class Selection implements AlternativeStudy, PricedStudy {

    /** So many more than are shown are solved, since solving may change their order. */
    private static final int RESERVE = 2;
    /** In a larger network the search takes too long to be made unasked. */
    private static final int MOST_LINES_UNASKED = 100;
    /** They weigh a pump's energy against its price. */
    private static final List<Input> YEAR = List.of(DutyInputs.HOURS, DutyInputs.ENERGY_PRICE);

    @Override
    public String id() {
        return "select";
    }

    @Override
    public String title() {
        return "Pump selection";
    }

    @Override
    public String description() {
        return "Chooses pumps from a catalogue, for a duty point or for the drawn system.";
    }

    @Override
    public int order() {
        return 140;
    }

    @Override
    public boolean needsInstallation() {
        return false;
    }

    @Override
    public List<Input> inputs() {
        return Stream.concat(SelectionInputs.ALL.stream(), YEAR.stream()).toList();
    }

    @Override
    public boolean applies(Input input, Inputs given) {
        return new SelectionInputs(given).applies(input);
    }

    @Override
    public boolean isOpenTo(Project project) {
        return project.getDuty().getFlow() != null && project.getInstallation().getLines().size() <= MOST_LINES_UNASKED;
    }

    @Override
    public Result run(Job job) {
        SelectionInputs inputs = new SelectionInputs(job.inputs());
        return run(job, inputs.catalogue(job.project().view(job.caseName()), job.engines(),
                share -> job.progress().report(share / 2)));
    }

    /** As {@link #run(Job)}, with a catalogue that is loaded already. */
    public Result run(Job asked, Catalogue catalogue) {
        Job job = withYear(asked);
        SelectionInputs inputs = new SelectionInputs(job.inputs());
        Plant plant = plant(job, inputs);
        Sizing sizing = inputs.sizing(job.project().view(job.caseName()));
        Search search = Search.of(catalogue.pumps(), plant.needs(), sizing, inputs.shown() + RESERVE,
                share -> job.progress().report(0.5 + share / 4));
        List<Finalist> finalists = new ArrayList<>();
        List<Rejection> misses = new ArrayList<>();
        Iterator<Rating> suitable = search.suitable().iterator();
        while (suitable.hasNext() && finalists.size() < inputs.shown() + RESERVE && misses.size() < inputs.shown()
                + RESERVE) {
            job.progress().report(0.75);
            Finalist finalist = Finalist.of(suitable.next(), plant, sizing);
            finalist.miss().ifPresentOrElse(misses::add, () -> finalists.add(FinalistYear.solved(finalist, job)));
        }
        misses.addAll(search.misses());
        if (finalists.isEmpty()) {
            throw nothingFits(catalogue, plant.needs().get(0), misses.get(0), sizing);
        }
        Shortlist shortlist = new Shortlist(finalists.stream().sorted(Comparator.comparing(Finalist::rating,
                Rating.ORDER)).limit(inputs.shown()).toList(), misses, catalogue);
        return new SelectionResult(job, plant, sizing, shortlist).result(title(), inputs.usesGeneric());
    }

    private static Job withYear(Job job) {
        if (YEAR.stream().noneMatch(job.inputs()::has)) {
            return job;
        }
        Project project = job.project().model(Cases.BASE);
        DutyInputs.override(project.getDuty(), project.getEconomics(), job.inputs().without(Input.WANTED_FLOW));
        return new Job(job.project().withModel(project), job.caseName(), job.inputs(), job.engines(), job.progress());
    }

    private static Plant plant(Job job, SelectionInputs inputs) {
        OptionalDouble head = job.inputs().optionalAmount(SelectionInputs.HEAD);
        OptionalDouble npsh = job.inputs().optionalAmount(SelectionInputs.NPSH);
        if (head.isPresent()) {
            return new GivenDuty(job, inputs.wishes(), head.getAsDouble(), npsh);
        }
        if (job.project().isEmpty()) {
            throw new BadInputException(Text.of("Give the head at the wanted flow (--head), or a drawn system to "
                    + "choose against."));
        }
        if (npsh.isPresent()) {
            throw new BadInputException(Text.of("The NPSH available (--npsh-available) goes with a given head. "
                    + "Against a drawn system it is worked out: leave it empty."));
        }
        return new DrawnSystem(job, inputs.wishes(), job.inputs().isOn(SelectionInputs.THIS_CASE));
    }

    private static NoSolutionException nothingFits(Catalogue catalogue, RequiredDuty need, Rejection nearest,
            Sizing sizing) {
        int faults = catalogue.findings().size();
        return new NoSolutionException(Text.of("No pump of the {} tried suits {} at {}. The nearest is {} ({}). {}",
                catalogue.pumps().size(), Quantity.FLOW.of(need.flow()),
                Quantity.HEAD.of(need.design().head().applyAsDouble(need.flow())), nearest.pump().name(),
                nearest.words(), nearest.text()).then(OtherMachines.instead(need, nearest.pump(), sizing))
                .then(faults == 0 ? Text.EMPTY : Text.plural(faults, "The catalogue has a fault: {}",
                        "The catalogue has {#} faults, the first: {}", catalogue.findings().get(0).message())));
    }
}
