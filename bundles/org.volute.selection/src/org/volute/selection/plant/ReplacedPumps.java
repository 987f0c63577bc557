package org.volute.selection.plant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.engine.Refusal;
import org.volute.engine.internal.Wording;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.translation.PumpPlaces;
import org.volute.engine.translation.Refitting;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.selection.search.Arrangement;
import org.volute.units.Text;

/**
 * The drawn pumps that a choice replaces.
 *
 * @param duty those that run in the base case
 * @param drawn how these work together
 */
record ReplacedPumps(List<String> duty, List<String> standby, Arrangement drawn) {

    /**
     * Those of {@link PumpPlaces#of}.
     *
     * @throws Refusal if the drawing is unfinished, or the pumps are not one group
     */
    static ReplacedPumps of(Project project, List<String> named, double flow) {
        if (new Refitting(project).pumps().stream().noneMatch(Pump::isRunning)) {
            throw new BadInputException(Text.of("No pump runs in the drawing. Draw one, which needs no curves yet, or "
                    + "give the head (--head) to choose for a duty point."));
        }
        PumpPlaces places = PumpPlaces.of(project, named, flow);
        return new ReplacedPumps(places.duty(), places.standby(), new Arrangement(places.rows(), places.series()));
    }

    static Arrangement arrangement(PumpGroup group) {
        int rows = PumpPlaces.rows(group);
        return new Arrangement(rows, group.names().size() / rows);
    }

    /** The drawn arrangement first. Pumps that are drawn in series stay as they are. */
    List<Arrangement> arrangements(List<Arrangement> wanted) {
        return Stream.concat(Stream.of(drawn), wanted.stream().filter(each -> drawn.series() == 1)
                .sorted(Comparator.comparingInt(this::distance))).distinct().toList();
    }

    /** How many pumps start or stop running in the other arrangement. */
    int distance(Arrangement other) {
        return Math.abs(other.parallel() - drawn.parallel()) + Math.abs(other.series() - drawn.series());
    }

    /** Redraws the project for the choice, and returns the pumps that now have it. */
    List<Pump> install(Project project, Choice choice) {
        Refitting refitting = new Refitting(project);
        List<Pump> pumps = new ArrayList<>(
                Stream.concat(duty.stream(), standby.stream()).map(refitting::pump).toList());
        Arrangement wanted = choice.arrangement();
        if (!wanted.equals(drawn)) {
            Redrawing redrawing = new Redrawing(project);
            pumps.subList(Math.min(wanted.parallel(), duty.size()), duty.size()).forEach(p -> p.setRunning(false));
            pumps.addAll(redrawing.beside(List.copyOf(pumps), Math.max(0, wanted.parallel() - duty.size())));
            for (Pump first : List.copyOf(pumps)) {
                pumps.addAll(redrawing.behind(first, wanted.series() - 1));
            }
        }
        choice.giveTo(project, pumps);
        return pumps;
    }

    /** The button; it says what is redrawn. The project is only looked at. */
    ProjectOffer offer(Project project, Choice choice) {
        List<String> old = Stream.concat(duty.stream(), standby.stream()).toList();
        List<String> added = install(EcoreUtil.copy(project), choice).stream().map(Pump::getName)
                .filter(name -> !old.contains(name)).toList();
        List<String> stopped = duty.stream().filter(name -> !choice.arrangement().equals(drawn))
                .skip(choice.arrangement().parallel()).toList();
        return new ProjectOffer(Text.of("Install {}{}{}", choice.title(),
                added.isEmpty() ? "" : ", adding " + Wording.list(added),
                stopped.isEmpty() ? "" : ", with " + Wording.list(stopped) + " standing by"),
                target -> install(target, choice));
    }
}
