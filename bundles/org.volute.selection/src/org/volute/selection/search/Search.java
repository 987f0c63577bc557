package org.volute.selection.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

import org.volute.engine.Progress;
import org.volute.selection.catalogue.CataloguePump;

/**
 * The pumps of a catalogue tried in their arrangements.
 *
 * @param suitable the pumps that were found to do the job, the best first; the leaders are in their best setups
 * @param misses each pump's nearest miss in an arrangement plainer than any that works, the nearest first
 */
public record Search(List<Rating> suitable, List<Rejection> misses) {

    private static final int PUMPS_PER_REPORT = 256;

    public Search {
        suitable = List.copyOf(suitable);
        misses = List.copyOf(misses);
    }

    private record Near(Rejection miss, double distance) {
    }

    /**
     * Tries the needs in their order, which should have the plainest first.
     *
     * @param leaders how many of the best are wanted. Every pump is tried for the first need, and for the others if
     *     it could be among these.
     */
    public static Search of(List<CataloguePump> pumps, List<RequiredDuty> needs, Sizing sizing, int leaders,
            Progress progress) {
        List<ScoreFloor> floors = needs.stream().map(ScoreFloor::of).toList();
        PriorityQueue<Double> leading = new PriorityQueue<>(Comparator.reverseOrder());
        List<Rating> suitable = new ArrayList<>();
        List<Near> misses = new ArrayList<>();
        for (int i = 0; i < pumps.size(); i++) {
            if (i % PUMPS_PER_REPORT == 0) {
                progress.report((double) i / pumps.size());
            }
            double toBeat = leading.size() < leaders ? Double.POSITIVE_INFINITY : leading.element();
            Optional<Rating> best = best(pumps.get(i), floors, sizing, toBeat, misses);
            best.ifPresent(suitable::add);
            best.filter(rating -> !Double.isNaN(rating.energy()) && rating.score() < toBeat)
                    .ifPresent(rating -> leading.add(rating.score()));
            if (leading.size() > leaders) {
                leading.remove();
            }
        }
        suitable.sort(Rating.ORDER);
        misses.sort(Comparator.comparingDouble(Near::distance));
        return new Search(suitable, misses.stream().map(Near::miss).toList());
    }

    /** The pump's best setup; its nearest miss, if it has one, is added to the list. */
    private static Optional<Rating> best(CataloguePump pump, List<ScoreFloor> floors, Sizing sizing, double toBeat,
            List<Near> misses) {
        Rating best = null;
        Near nearest = null;
        for (ScoreFloor floor : floors) {
            if (floor != floors.get(0) && floor.excludes(pump, false, toBeat)) {
                continue;
            }
            SizingOutcome verdict = sizing.verdict(pump, floor.need(), !floor.excludes(pump, true, toBeat));
            if (verdict instanceof Rating rating) {
                best = best == null || Rating.ORDER.compare(rating, best) < 0 ? rating : best;
            } else if (best == null && verdict instanceof Rejection miss) {
                double distance = miss.distance();
                nearest = nearest == null || distance < nearest.distance ? new Near(miss, distance) : nearest;
            }
        }
        Optional.ofNullable(nearest).ifPresent(misses::add);
        return Optional.ofNullable(best);
    }
}
