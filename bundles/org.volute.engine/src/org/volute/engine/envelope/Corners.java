package org.volute.engine.envelope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.volute.engine.NoSolutionException;
import org.volute.engine.station.Node;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.units.Text;

/**
 * The corners of one case: the drawn state, then every set of pumps with every tank at each of its limits, with new
 * and with aged pipes, and at both edges of an acceptance grade. Where these are too many, the likeliest to govern are
 * kept.
 */
final class Corners {

    /** The work allowed for one case, in solves of one link. */
    private static final int WORK = 25_000;
    /** A control finds its setting by about so many solves. */
    private static final int SOLVES_OF_A_CONTROL = 5;
    private static final int FEWEST = 8;
    private static final int MOST = 1024;
    /** Up to so many tanks, the extreme combinations of their levels are all that there are. */
    private static final int FEW_TANKS = 2;

    private final Station station;
    private final Corner drawn;
    private final PumpSets pumpSets;
    private final List<String> tanks;
    private final List<Corner.Pipes> ages;
    private final List<Optional<ToleranceEdge>> edges;
    private final List<Corner> corners;
    private Optional<Text> notTried = Optional.empty();

    Corners(String caseName, Station station, Service service) {
        this.station = station;
        drawn = Corner.drawn(caseName, station);
        pumpSets = new PumpSets(station, drawn.pumps(), service.stagings());
        tanks = station.conditions().isGas() ? List.of() : station.nodes().stream()
                .filter(node -> node instanceof Node.Tank tank && tank.hasRange()).map(Node::name).sorted().toList();
        ages = station.hasAgeingPipes() ? List.of(Corner.Pipes.NEW, Corner.Pipes.AGED)
                : List.of(Corner.Pipes.AS_DRAWN);
        edges = service.acceptance().filter(any -> station.links().stream().anyMatch(ToleranceEdge::isGraded))
                .map(acceptance -> Stream.of(ToleranceEdge.Side.values())
                        .map(side -> Optional.of(new ToleranceEdge(side, acceptance))).toList())
                .orElse(List.of(Optional.empty()));
        int work = Math.max(1, station.links().size()) * (station.control().isPresent() ? SOLVES_OF_A_CONTROL : 1);
        int allowed = Math.max(FEWEST, Math.min(MOST, WORK / work));
        corners = pumpSets.count() * Math.pow(2, tanks.size()) * ages.size() <= allowed
                ? combined(pumpSets.all(), allLevels()) : bounded(allowed);
    }

    List<Corner> all() {
        return corners;
    }

    /** What the bound on the work has left untried. */
    Optional<Text> notTried() {
        return notTried;
    }

    boolean isInSeries(String pump) {
        return pumpSets.isInSeries(pump);
    }

    private List<Corner> combined(List<PumpSet> sets, List<Map<String, Corner.Level>> levels) {
        return Stream.concat(Stream.of(drawn), sets.stream().flatMap(set -> levels.stream().flatMap(each -> ages
                .stream().map(age -> new Corner(drawn.caseName(), each, age, set))))
                .flatMap(quoted -> edges.stream().map(quoted::with))).distinct().toList();
    }

    private List<Corner> bounded(int allowed) {
        List<Map<String, Corner.Level>> levels = tanks.size() <= FEW_TANKS ? allLevels() : extremeLevels();
        int affordable = Math.max(1, allowed / (levels.size() * ages.size()));
        boolean allSets = pumpSets.count() - 1 <= affordable;
        List<PumpSet> wanted = allSets ? pumpSets.all() : pumpSets.extremes();
        List<PumpSet> sets = wanted.subList(0, Math.min(wanted.size(), affordable));
        Text gaps = Text.EMPTY;
        if (tanks.size() > FEW_TANKS) {
            gaps = Text.of("The levels of the {} {tanks} were tried only all low, all high, and at the least and the "
                    + "greatest static {head}.", tanks.size());
        }
        if (sets.size() < wanted.size()) {
            gaps = gaps.then(Text.of("Of {} extreme sets of running {pumps} only the first {} were tried, and no sets "
                    + "in between.", wanted.size(), sets.size()));
        } else if (!allSets) {
            gaps = gaps.then(Text.of("{Pumps} were tried alone and with the most at once, one group at a time, but not "
                    + "in other sets."));
        }
        notTried = Optional.of(gaps).filter(text -> !text.isEmpty());
        return combined(sets, levels);
    }

    private List<Map<String, Corner.Level>> allLevels() {
        List<Map<String, Corner.Level>> all = List.of(Map.of());
        for (String tank : tanks) {
            List<Map<String, Corner.Level>> longer = new ArrayList<>();
            for (Map<String, Corner.Level> others : all) {
                for (Corner.Level level : Corner.Level.values()) {
                    Map<String, Corner.Level> levels = new HashMap<>(others);
                    levels.put(tank, level);
                    longer.add(levels);
                }
            }
            all = longer;
        }
        return all;
    }

    private List<Map<String, Corner.Level>> extremeLevels() {
        Predicate<String> filling = filling();
        return Stream.<Predicate<String>>of(tank -> false, tank -> true, filling, filling.negate())
                .map(high -> tanks.stream().collect(Collectors.toMap(tank -> tank,
                        tank -> high.test(tank) ? Corner.Level.HIGHEST : Corner.Level.LOWEST)))
                .distinct().toList();
    }

    private Predicate<String> filling() {
        try {
            State state = station.solve();
            return tank -> state.outflow(tank) > 0;
        } catch (NoSolutionException none) {
            return tank -> true;
        }
    }
}
