package org.volute.optimisation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

import org.volute.engine.ControlMethod;
import org.volute.engine.NoSolutionException;
import org.volute.engine.Progress;
import org.volute.engine.control.OtherMethod;
import org.volute.engine.cost.LifeCycleCost;
import org.volute.engine.energy.OnOff;
import org.volute.engine.energy.SteadyYear;
import org.volute.engine.translation.Refitting;
import org.volute.model.FlowControl;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.units.Text;

/** The shortlist under the slow checks, each design with the protection that it needs, ranked again. */
final class Ranking {

    /** So many further pipe sizes are simulated, where protection has made the first dearer than they may be. */
    private static final int MOST_FURTHER = 2;
    private static final int MOST_SHOWN = 6;

    private final Shortlist shortlist;
    private final Acceptance acceptance;
    private final List<Design> designs = new ArrayList<>();
    private final Optional<Trial> drawn;
    private final double doubt;

    /**
     * Simulates them.
     *
     * @throws NoSolutionException if all fail
     */
    Ranking(Brief brief, Shortlist shortlist, List<Search.Tried> steady, Progress watched) {
        this.shortlist = shortlist;
        acceptance = shortlist.acceptance();
        AtomicInteger done = new AtomicInteger();
        Progress progress = share -> {
            synchronized (steady) {
                watched.report(Math.min(1, done.get() / (steady.size() + 1.0)));
            }
        };
        // The others try first what protects the first, which tries what is drawn.
        Design example = Design.of(steady.get(0), drawing -> { }, acceptance, progress);
        designs.add(example);
        done.incrementAndGet();
        designs.addAll(steady.subList(1, steady.size()).parallelStream().map(tried -> {
            Design design = Design.of(tried, example.change(), acceptance, progress);
            done.incrementAndGet();
            return design;
        }).toList());
        for (int round = 0; round < MOST_FURTHER; round++) {
            shortlist.cheapest(cheaper().in(layout -> designs.stream()
                    .noneMatch(design -> design.candidate().layout().size().equals(layout.size()))))
                    .ifPresent(tried -> designs.add(Design.of(tried, example.change(), acceptance, progress)));
        }
        if (standing() == Design.Standing.FAILS) {
            throw new NoSolutionException(Text.of("No design passes every check. The {} cheapest kinds pass the "
                    + "steady ones, but no protection that was tried brings them through the rest.", designs.size())
                    .then(failure(designs.get(0))));
        }
        double first = ranked().get(0).cost();
        doubt = first - shortlist.leastCost(cheaper().of(candidate -> designs.stream()
                .noneMatch(design -> design.candidate().equals(candidate)))).orElse(first);
        drawn = drawn(brief, progress);
    }

    /** What could still come first, if it needed no protection. */
    private Search.Scope cheaper() {
        return standing() == Design.Standing.FAILS ? Search.Scope.ALL
                : Search.Scope.ALL.below((1 - LifeCycleCost.SAME) * ranked().get(0).cost());
    }

    private Design.Standing standing() {
        return designs.stream().map(design -> design.standing(acceptance)).min(Comparator.naturalOrder()).orElseThrow();
    }

    /** With its own control. Without one it is throttled to a flow that varies, unless a well evens that out. */
    private static Optional<Trial> drawn(Brief brief, Progress progress) {
        Project project = brief.job().project().model(Cases.BASE);
        if (new Refitting(project).pumps().stream().anyMatch(pump -> pump.getType() == null)) {
            return Optional.empty();
        }
        Optional<String> id = project.getInstallation().getControls().stream().filter(FlowControl::isEnabled)
                .map(FlowControl::getMethod).findFirst().or(() -> Optional.of(OtherMethod.THROTTLING)
                        .filter(valve -> brief.year().varies() && SteadyYear.wells(project).findAny().isEmpty()));
        ControlMethod method = id.flatMap(known -> brief.job().engines().find(ControlMethod.class, known))
                .orElseGet(OnOff::new);
        return Optional.of(new Assessor(brief, project, method, brief.stock().drawnDuty()).complete(progress));
    }

    /** Those that do best in the checks, the cheapest first. There is at least one. */
    List<Design> ranked() {
        return designs.stream().filter(design -> design.standing(acceptance) == standing())
                .sorted(Comparator.comparingDouble(Design::cost)).limit(MOST_SHOWN).toList();
    }

    /** Why each of the others is left out. */
    List<Text> dropped() {
        return designs.stream().filter(design -> design.standing(acceptance) != standing()).map(this::failure).toList();
    }

    private Text failure(Design design) {
        Fault fault = acceptance.objections(design.trial().faults()).get(0);
        return Text.of("The design with {} does not meet the check {}.", Description.inBrief(design.candidate()),
                fault.name()).then(fault.reason());
    }

    /** Empty if its pumps have no curves. */
    Optional<Trial> drawn() {
        return drawn;
    }

    /** How much less than the first a design could cost that was not simulated; zero if none could. */
    double doubt() {
        return doubt;
    }

    Shortlist shortlist() {
        return shortlist;
    }
}
