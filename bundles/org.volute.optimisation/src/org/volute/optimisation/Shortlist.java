package org.volute.optimisation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

import org.volute.engine.NoSolutionException;
import org.volute.units.Text;

/** The cheapest design under the steady checks, the cheapest of each other kind, and the checks that cost money. */
final class Shortlist {

    /** A design is worth showing up to this multiple of the least cost. */
    private static final double DEAREST = 1.3;
    private static final int MOST_LIMITS = 3;
    /** A check that costs less than this share is not worth a sentence. */
    private static final double NOTICEABLE = 0.001;

    private final Search search;
    private Acceptance acceptance;
    private final Text conflict;
    private final Search.Answer answer;
    private final Search.Tried best;

    /**
     * A check without which a cheaper design would do.
     *
     * @param saving before any protection against surge
     */
    record Limit(Fault fault, Candidate cheaper, double saving) {
    }

    /**
     * Finds the cheapest. Marginal grades are accepted one by one, and only as far as no design avoids them.
     *
     * @throws NoSolutionException with the limits that conflict, if every design fails a check
     */
    Shortlist(Search search, Acceptance asked) {
        this.search = search;
        acceptance = asked;
        Search.Answer strict = search.cheapest(Search.Scope.ALL, acceptance);
        Search.Answer latest = strict;
        while (latest.cheapest().isEmpty()) {
            List<Fault> more = toEase(latest);
            if (more.isEmpty()) {
                throw new NoSolutionException(Text.of("No design passes every check.")
                        .then(new Conflict(search.layouts(), latest, acceptance).inWords()));
            }
            acceptance = acceptance.with(more);
            latest = search.cheapest(Search.Scope.ALL, acceptance);
        }
        answer = latest;
        best = answer.cheapest().orElseThrow();
        conflict = strict.cheapest().isPresent() ? Text.EMPTY
                : new Conflict(search.layouts(), strict, asked).inWords();
    }

    /** The marginal grades of the design that has fewest and fails nothing; or else one that was foreseen. */
    private List<Fault> toEase(Search.Answer none) {
        return none.rejected().stream().sorted(Search.Tried.BY_COST)
                .map(tried -> acceptance.objections(tried.trial().faults()))
                .filter(faults -> faults.stream().noneMatch(Fault::isFailure)).min(Comparator.comparingInt(List::size))
                .orElseGet(() -> Stream.of(Fault.REGION, Fault.VELOCITY).filter(none.foreseen()::contains).limit(1)
                        .toList());
    }

    Search.Tried best() {
        return best;
    }

    /** With the marginal grades that could not be avoided. */
    Acceptance acceptance() {
        return acceptance;
    }

    /** Why no design meets every check; empty if one does. */
    Text conflict() {
        return conflict;
    }

    /** The best, and the best with a narrower pipe, a wider one, another number of pumps, control or pump. */
    List<Search.Tried> designs() {
        Candidate first = best.candidate();
        Layout own = first.layout();
        Search.Scope near = Search.Scope.ALL.below(DEAREST * best.cost());
        Stream<Search.Scope> others = Stream.of(
                near.in(layout -> layout.outerDiameter() < own.outerDiameter()),
                near.in(layout -> layout.outerDiameter() > own.outerDiameter()),
                near.in(layout -> layout.rows() != own.rows()),
                near.of(candidate -> hasDrives(candidate) != hasDrives(first)),
                near.of(candidate -> !candidate.pumpName().equals(first.pumpName())));
        return Stream.concat(Stream.of(best), others.flatMap(scope -> cheapest(scope).stream())).distinct().toList();
    }

    private static boolean hasDrives(Candidate candidate) {
        return candidate.control().action() == Control.Action.SPEED;
    }

    Optional<Search.Tried> cheapest(Search.Scope scope) {
        return search.cheapest(scope, acceptance).cheapest();
    }

    /** No design in the scope costs less than this; empty if it has none. */
    OptionalDouble leastCost(Search.Scope scope) {
        Search.Answer found = search.cheapest(scope, acceptance);
        return found.cheapest().map(tried -> OptionalDouble.of(tried.cost())).orElse(found.untried());
    }

    /** The dearest first. */
    List<Limit> limits() {
        Map<String, Fault> inTheWay = new LinkedHashMap<>();
        Stream.concat(answer.rejected().stream().filter(tried -> tried.cost() < best.cost())
                .sorted(Search.Tried.BY_COST).map(tried -> acceptance.objections(tried.trial().faults()))
                .filter(faults -> faults.size() == 1).map(faults -> faults.get(0)), answer.foreseen().stream())
                .filter(fault -> !fault.missesDuty()).forEach(fault -> inTheWay.putIfAbsent(fault.id(), fault));
        return inTheWay.values().stream().limit(MOST_LIMITS)
                .flatMap(fault -> search.cheapest(Search.Scope.ALL.below((1 - NOTICEABLE) * best.cost()),
                        acceptance.with(List.of(fault))).cheapest().stream())
                .flatMap(tried -> acceptance.objections(tried.trial().faults()).stream().limit(1)
                        .map(fault -> new Limit(fault, tried.candidate(), best.cost() - tried.cost())))
                .sorted(Comparator.comparingDouble(Limit::saving).reversed()).toList();
    }
}
