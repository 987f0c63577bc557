package org.volute.engine.envelope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

import org.volute.engine.result.Finding;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.Station;
import org.volute.model.meta.Cases;
import org.volute.units.Text;

/**
 * One combination of case, tank levels, pipe age, running pumps and their tolerance. It only describes them, so it can
 * be applied to a changed station too, such as one with a trimmed impeller.
 *
 * @param levels the tanks that are at one of their limits; the others are as drawn
 * @param sealed whether the air valves let no air in, so that the crests work as siphons
 * @param edge empty where the pumps are as quoted
 */
public record Corner(String caseName, Map<String, Level> levels, Pipes pipes, PumpSet pumps, boolean sealed,
        Optional<ToleranceEdge> edge) {

    /** A limit of a tank's level in service. */
    public enum Level {
        LOWEST, HIGHEST
    }

    /** The condition of the pipes' walls. */
    public enum Pipes {
        AS_DRAWN, NEW, AGED
    }

    public Corner {
        levels = Collections.unmodifiableMap(new TreeMap<>(levels));
    }

    /** With air valves that work, and pumps as quoted. */
    public Corner(String caseName, Map<String, Level> levels, Pipes pipes, PumpSet pumps) {
        this(caseName, levels, pipes, pumps, false, Optional.empty());
    }

    /** The same with the air valves sealed. */
    Corner asSiphon() {
        return new Corner(caseName, levels, pipes, pumps, true, edge);
    }

    /** The same with the pumps at an edge of their tolerance, or as quoted. */
    public Corner with(Optional<ToleranceEdge> other) {
        return new Corner(caseName, levels, pipes, pumps, sealed, other);
    }

    public boolean isAt(ToleranceEdge.Side side) {
        return edge.isPresent() && edge.get().side() == side;
    }

    /** The station just as it is drawn in the case. */
    public static Corner drawn(String caseName, Station station) {
        return new Corner(caseName, Map.of(), Pipes.AS_DRAWN,
                new PumpSet(station.runningPumps().stream().map(Link::name).toList(), PumpSet.Kind.DRAWN));
    }

    /** A case as it is drawn, where its station is not at hand. */
    public static Corner drawn(String caseName) {
        return new Corner(caseName, Map.of(), Pipes.AS_DRAWN, new PumpSet(List.of(), PumpSet.Kind.DRAWN));
    }

    public boolean isDrawn() {
        return levels.isEmpty() && pipes == Pipes.AS_DRAWN && pumps.kind() == PumpSet.Kind.DRAWN && !sealed
                && edge.isEmpty();
    }

    /** Whether no fewer pumps run than in the drawing, so that the wanted flow is asked of them. */
    public boolean hasFullDuty() {
        return pumps.kind() != PumpSet.Kind.FEWER;
    }

    /** The station of this corner's case, or a changed copy of it, brought to this corner. */
    public Station applyTo(Station station) {
        List<Node.Tank> tanks = new ArrayList<>();
        levels.forEach((name, level) -> {
            Node.Tank tank = (Node.Tank) station.node(name);
            Node.Levels range = tank.levels();
            tanks.add(tank.heldAt(level == Level.LOWEST ? Math.min(range.lowest(), range.now())
                    : Math.max(range.highest(), range.now())));
        });
        Station changed = tanks.isEmpty() ? station : station.withNodes(tanks);
        if (pipes != Pipes.AS_DRAWN) {
            changed = changed.withAgedPipes(pipes == Pipes.AGED);
        }
        if (sealed) {
            changed = changed.sealed();
        }
        if (edge.isPresent()) {
            changed = edge.get().applyTo(changed);
        }
        return pumps.kind() == PumpSet.Kind.DRAWN ? changed : withPumps(changed);
    }

    private Station withPumps(Station station) {
        Station switched = station.withLinks(station.links().stream().filter(link -> link.part() instanceof Part.Pump)
                .map(link -> link.withOpen(pumps.running().contains(link.name()))).toList());
        return station.control().filter(control -> !control.pumps().isEmpty())
                .map(control -> new Station(switched.conditions(), switched.nodes(), switched.links(),
                        following(control, station), switched.basis()))
                .orElse(switched);
    }

    /** A standby that takes the place of a controlled pump is controlled like it. */
    private Optional<Station.Control> following(Station.Control control, Station drawn) {
        boolean takesOver = !pumps.running().containsAll(control.pumps())
                || control.pumps().size() == drawn.runningPumps().size();
        List<String> controlled = pumps.running().stream()
                .filter(name -> control.pumps().contains(name) || takesOver && !drawn.link(name).open()).toList();
        return controlled.isEmpty() ? Optional.empty() : Optional.of(new Station.Control(control.name(),
                control.method(), control.flow(), control.pressure(), controlled, control.inputs()));
    }

    /** For people: "P2 alone, Sump at its lowest level, new pipes". */
    public String label() {
        List<String> parts = new ArrayList<>();
        if (!isInBaseCase()) {
            parts.add("Case " + caseName);
        }
        if (isDrawn()) {
            return parts.isEmpty() ? "As drawn" : parts.get(0);
        }
        if (pumps.kind() != PumpSet.Kind.DRAWN) {
            parts.add(pumps.label() + (pumps.running().size() == 1 ? " alone" : " in service"));
        }
        levels.forEach((tank, level) -> parts.add(
                tank + (level == Level.LOWEST ? " at its lowest level" : " at its highest level")));
        if (pipes != Pipes.AS_DRAWN) {
            parts.add(pipes == Pipes.NEW ? "new pipes" : "aged pipes");
        }
        if (sealed) {
            parts.add("sealed air valves");
        }
        edge.ifPresent(each -> parts.add(each.label()));
        String label = String.join(", ", parts);
        return parts.size() == 1 && (pipes != Pipes.AS_DRAWN || sealed || edge.isPresent()) ? "With " + label : label;
    }

    /** The finding with this corner's label before it, unless that is the base as it is drawn. */
    public Finding naming(Finding finding) {
        return isBase() ? finding : finding.prefixed(Text.of("{}:", label()));
    }

    /** The sentence that names this corner as the one that governs a check. */
    public Text governs() {
        return Text.of("Governing state: {}.", label());
    }

    /** Whether it is the base case as it is drawn. */
    public boolean isBase() {
        return isDrawn() && isInBaseCase();
    }

    public boolean isInBaseCase() {
        return caseName.equals(Cases.BASE);
    }
}
