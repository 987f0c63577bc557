package org.volute.operation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

import org.volute.engine.NoSolutionException;
import org.volute.engine.result.Chart;
import org.volute.engine.station.Link;
import org.volute.engine.station.Part;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;

/** A group of pumps with fewer or more of them running, up to all that are installed beside it. */
final class PumpCounts {

    /** With more pumps than this a chart has no room for a curve for each number. */
    private static final int MOST_PUMPS = 8;

    /** So many pumps together, and where they then run. */
    record Count(PumpGroup pumps, State state) {

        int size() {
            return pumps.names().size();
        }

        Chart.Point point() {
            return new Chart.Point(pumps.flow(state), pumps.head(state));
        }
    }

    private PumpCounts() {
    }

    /** One set for each number but the group's own, of as many of its pumps as can be. Every pump of it delivers. */
    static List<Count> otherThan(PumpGroup group, Station station) {
        List<Link> pumps = station.links().stream().filter(link -> link.part() instanceof Part.Pump).toList();
        if (pumps.size() > MOST_PUMPS) {
            return List.of();
        }
        Station all = station.withLinks(pumps.stream().filter(pump -> !pump.open())
                .map(pump -> started(pump, group, station)).toList());
        Map<Integer, Count> counts = new TreeMap<>();
        for (PumpGroup whole : PumpGroup.all(all)) {
            if (!whole.names().containsAll(group.names())) {
                continue;
            }
            Station others = station.withLinks(whole.names().stream().map(all::link).toList());
            whole.choices().stream().filter(choice -> choice.names().size() != group.names().size())
                    .sorted(Comparator.comparingLong(choice ->
                            -choice.names().stream().filter(group.names()::contains).count()))
                    .forEachOrdered(choice -> counts.computeIfAbsent(choice.names().size(),
                            size -> solved(choice, whole.withOnly(others, choice.names())).orElse(null)));
        }
        return List.copyOf(counts.values());
    }

    /** A standby runs at the speed of the group's pumps of its model. */
    private static Link started(Link standby, PumpGroup group, Station station) {
        Part.Pump pump = station.pump(standby.name());
        return standby.withOpen(true).with(group.names().stream().map(station::pump)
                .filter(running -> running.model().equals(pump.model())).findFirst()
                .map(running -> pump.withSpeedRatio(running.speedRatio())).orElse(pump));
    }

    private static Optional<Count> solved(PumpGroup pumps, Station station) {
        try {
            return Optional.of(station.solve()).filter(state -> pumps.names().stream()
                    .allMatch(name -> state.flow(name) > 0)).map(state -> new Count(pumps, state));
        } catch (NoSolutionException none) {
            return Optional.empty();
        }
    }
}
