package org.volute.optimisation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.volute.engine.Progress;
import org.volute.engine.envelope.Envelope;
import org.volute.physics.library.PipeSize;

/**
 * Branch and bound: the branches are taken by rising floor, until the next floor is above the cheapest design that
 * has passed. What is solved is kept for the next question. One thread asks; the work is shared among all.
 */
final class Search {

    /** So many layouts or designs are worked on at once, however many threads there are, so that all find the same. */
    private static final int BATCH = 4;
    /** One pump's floors are too little work to share, so those of the pumps that come next are found with them. */
    private static final int FITS_AT_ONCE = 8;
    /** After so many pieces of work the progress shown is at a half. How many there will be is not known. */
    private static final double HALF_WAY = 60;

    private final List<Layout> layouts;
    private final int mostTrials;
    private final Progress progress;
    private final Map<Candidate, Trial> trials = new LinkedHashMap<>();
    private int work;

    /** A candidate with what came of it. */
    record Tried(Candidate candidate, Trial trial) {

        static final Comparator<Tried> BY_COST = Comparator.comparingDouble(Tried::cost)
                .thenComparing(Tried::candidate, Branch.ORDER);

        double cost() {
            return trial.cost();
        }
    }

    /** The designs that are asked about; only those below the ceiling count. */
    record Scope(Predicate<Layout> layouts, Predicate<Candidate> candidates, double ceiling) {

        static final Scope ALL = new Scope(any -> true, any -> true, Double.POSITIVE_INFINITY);

        Scope in(Predicate<Layout> which) {
            return new Scope(layouts.and(which), candidates, ceiling);
        }

        Scope of(Predicate<Candidate> which) {
            return new Scope(layouts, candidates.and(which), ceiling);
        }

        Scope below(double cost) {
            return new Scope(layouts, candidates, cost);
        }
    }

    /**
     * What a question found.
     *
     * @param foreseen the faults for which designs below the answer were passed over unsolved
     * @param rejected the designs that were solved, and do not pass
     * @param untried the lowest floor of what was given up; empty if anything was found, or all was tried
     */
    record Answer(Optional<Tried> cheapest, Set<Fault> foreseen, List<Tried> rejected, OptionalDouble untried) {
    }

    Search(Brief brief, Progress progress) {
        this.progress = progress;
        mostTrials = (int) brief.job().inputs().amount(DesignInputs.MOST_TRIALS);
        List<Integer> counts = brief.counts();
        List<Optional<PipeSize>> sizes = brief.sizes();
        List<Envelope> first = new ArrayList<>();
        List<Layout> all = new ArrayList<>(List.of(new Layout(brief, 0, sizes.get(0), counts.get(0), standIn -> {
            first.add(Envelope.of(standIn, standIn.station()));
            return first.get(0);
        })));
        for (int start = 1; start < sizes.size() * counts.size(); start += 2 * BATCH) {
            progress.report(0);
            all.addAll(IntStream.range(start, Math.min(start + 2 * BATCH, sizes.size() * counts.size())).parallel()
                    .mapToObj(i -> new Layout(brief, i, sizes.get(i / counts.size()), counts.get(i % counts.size()),
                            standIn -> first.get(0))).toList());
        }
        layouts = List.copyOf(all);
    }

    List<Layout> layouts() {
        return layouts;
    }

    /** How many designs have been solved. */
    int solved() {
        return trials.size();
    }

    /** The cheapest design in the scope that has only such faults. */
    Answer cheapest(Scope scope, Acceptance acceptance) {
        return new Question(scope, acceptance).answer();
    }

    /** The state of one question. */
    private final class Question {

        private final Scope scope;
        private final Acceptance acceptance;
        private final Queue<Branch> waiting = new PriorityQueue<>(Branch.ORDER);
        /** What has been given up while nothing passes. It is taken up again once something does. */
        private final List<Branch> setAside = new ArrayList<>();
        private final Map<Optional<PipeSize>, Integer> failures = new HashMap<>();
        private final Set<Fault> foreseen = new LinkedHashSet<>();
        private final List<Tried> rejected = new ArrayList<>();
        private final int solvedBefore = trials.size();
        private Optional<Tried> best = Optional.empty();

        Question(Scope scope, Acceptance acceptance) {
            this.scope = scope;
            this.acceptance = acceptance;
            layouts.stream().filter(scope.layouts()).forEach(waiting::add);
        }

        Answer answer() {
            for (List<Branch> batch = next(); !batch.isEmpty(); batch = next()) {
                progress.report(work / (work + HALF_WAY));
                work += batch.size();
                List<Optional<Trial>> done = batch.parallelStream().map(Search::workOn).toList();
                for (int i = 0; i < batch.size(); i++) {
                    if (batch.get(i) instanceof Candidate candidate) {
                        trials.put(candidate, done.get(i).orElseThrow());
                    }
                    take(batch.get(i));
                }
            }
            return new Answer(best, foreseen, rejected, setAside.stream().mapToDouble(Branch::floor).min());
        }

        /** Takes all that needs no work, and gives the next branches that do. */
        private List<Branch> next() {
            List<Branch> batch = new ArrayList<>();
            while (batch.size() < BATCH && !waiting.isEmpty()
                    && waiting.element().floor() <= best.map(Tried::cost).orElse(scope.ceiling())) {
                Branch branch = waiting.remove();
                if (!acceptance.acceptsAll(branch.sureFaults())) {
                    foreseen.addAll(acceptance.objections(branch.sureFaults()));
                } else if (best.isEmpty() && isGivenUp(branch.layout())) {
                    setAside.add(branch);
                } else if (branch instanceof Layout layout && !layout.isOpen()
                        || branch instanceof Candidate candidate && !trials.containsKey(candidate)) {
                    batch.add(branch);
                } else {
                    take(branch);
                }
            }
            return batch;
        }

        /** A question with a ceiling is a side question, and gets as many trials in all as the main one for a size. */
        private boolean isGivenUp(Layout layout) {
            return (Double.isFinite(scope.ceiling()) ? trials.size() - solvedBefore
                    : failures.getOrDefault(layout.size(), 0)) >= mostTrials;
        }

        private void take(Branch branch) {
            if (branch instanceof Layout layout) {
                waiting.addAll(layout.open());
            } else if (branch instanceof Fit fit) {
                if (!fit.isOpen()) {
                    fit.layout().open().stream().filter(next -> !next.isOpen()).limit(FITS_AT_ONCE).toList()
                            .parallelStream().forEach(Fit::open);
                }
                fit.open().stream().filter(scope.candidates()).forEach(waiting::add);
            } else {
                judge(new Tried((Candidate) branch, trials.get(branch)));
            }
        }

        private void judge(Tried tried) {
            if (!acceptance.acceptsAll(tried.trial().faults())) {
                rejected.add(tried);
                failures.merge(tried.candidate().layout().size(), 1, Integer::sum);
            } else if (best.map(held -> Tried.BY_COST.compare(tried, held) < 0)
                    .orElse(tried.cost() < scope.ceiling())) {
                best = Optional.of(tried);
                waiting.addAll(setAside);
                setAside.clear();
            }
        }
    }

    private static Optional<Trial> workOn(Branch branch) {
        if (branch instanceof Candidate candidate) {
            return Optional.of(Assessor.of(candidate));
        }
        branch.layout().open();
        return Optional.empty();
    }
}
