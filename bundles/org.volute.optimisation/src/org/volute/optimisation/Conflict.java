package org.volute.optimisation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.internal.Wording;
import org.volute.physics.library.PipeSize;
import org.volute.units.Text;

/** Why no design passes: what stands in the way in each range of pipe sizes. */
final class Conflict {

    private final List<Layout> layouts;
    private final Search.Answer answer;
    private final Acceptance acceptance;

    /**
     * What stops the design of one size that comes nearest.
     *
     * @param faults empty if no pump suits the size
     */
    private record Obstacle(Layout layout, List<Fault> faults, Text detail) {

        Set<String> ids() {
            return faults.stream().map(Fault::id).collect(Collectors.toSet());
        }
    }

    Conflict(List<Layout> layouts, Search.Answer answer, Acceptance acceptance) {
        this.layouts = layouts;
        this.answer = answer;
        this.acceptance = acceptance;
    }

    Text inWords() {
        List<List<Obstacle>> ranges = new ArrayList<>();
        for (List<Layout> ofSize : layouts.stream()
                .collect(Collectors.groupingBy(Layout::outerDiameter, TreeMap::new, Collectors.toList())).values()) {
            Obstacle obstacle = obstacle(ofSize);
            if (ranges.isEmpty() || !ranges.get(ranges.size() - 1).get(0).ids().equals(obstacle.ids())) {
                ranges.add(new ArrayList<>());
            }
            ranges.get(ranges.size() - 1).add(obstacle);
        }
        Text words = IntStream.range(0, ranges.size()).mapToObj(i -> inWords(ranges.get(i), i == 0
                && ranges.size() > 1)).reduce(Text.EMPTY, Text::then);
        return answer.untried().isEmpty() ? words
                : words.then(Text.of("Of some sizes only the cheapest designs were tried (--most-trials)."));
    }

    private Obstacle obstacle(List<Layout> ofSize) {
        Layout first = ofSize.get(0);
        Comparator<List<Fault>> nearest = Comparator
                .comparing((List<Fault> faults) -> faults.stream().anyMatch(Fault::missesDuty))
                .thenComparingLong(faults -> faults.stream().filter(Fault::isFailure).count())
                .thenComparingInt(List::size);
        Stream<List<Fault>> solved = answer.rejected().stream()
                .filter(tried -> ofSize.contains(tried.candidate().layout())).map(tried -> tried.trial().faults());
        Stream<List<Fault>> foreseen = ofSize.stream().flatMap(layout -> !layout.isOpen() ? Stream.of(layout)
                : layout.open().stream().<Branch>flatMap(fit -> fit.open().stream())).map(Branch::sureFaults);
        return solved.map(acceptance::objections).min(nearest)
                .or(() -> foreseen.map(acceptance::objections).filter(faults -> !faults.isEmpty()).min(nearest))
                .map(faults -> new Obstacle(first, faults, faults.get(0).reason()))
                .orElseGet(() -> new Obstacle(first, List.of(), first.noFit()));
    }

    /** The figures are those of the size at the end that faces the other ranges. */
    private static Text inWords(List<Obstacle> range, boolean narrowest) {
        Obstacle shown = range.get(narrowest ? range.size() - 1 : 0);
        Text sizes = range.size() == 1 ? size(shown)
                : Text.of("{} to {}", size(range.get(0)), size(range.get(range.size() - 1)));
        Text cause = shown.faults().isEmpty() ? Text.of("With {}, no pump suits.", sizes)
                : Text.plural(shown.faults().size(), "With {}, the check {} is not met.",
                        "With {}, the checks {} are not met.", sizes,
                        Wording.list(shown.faults().stream().map(Fault::name).toList()));
        return range.size() == 1 || shown.detail().isEmpty() ? cause.then(shown.detail())
                : cause.then(Text.of("At {}:", size(shown))).then(shown.detail());
    }

    private static Text size(Obstacle obstacle) {
        return Text.plain(obstacle.layout().size().map(PipeSize::name).orElse("the drawn pipes"));
    }
}
