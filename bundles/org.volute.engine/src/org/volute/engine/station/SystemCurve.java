package org.volute.engine.station;

import java.util.List;

import org.volute.engine.NoSolutionException;
import org.volute.engine.result.Chart;

/**
 * The head that a station needs from a group of pumps against their flow, flange to flange. Each point is a solve
 * of the whole network with that flow forced through the pumps, shared as they share it when running freely.
 */
public final class SystemCurve {

    /** Zero flow is stood in for by this share of the pumps' range, so that check valves open. */
    public static final double TRICKLE = 1e-6;

    private static final double HEADROOM = 1.05;
    private static final double SHORTER = 0.9;

    private final Station station;
    private final PumpGroup pumps;

    public SystemCurve(Station station, PumpGroup pumps) {
        this.station = station;
        this.pumps = pumps;
    }

    /**
     * The head needed, m.
     *
     * @throws NoSolutionException if the network cannot take this flow
     */
    public double head(double flow) {
        return headIn(state(flow));
    }

    /** The head needed, m, in a state that {@link #state} gave. */
    public double headIn(State state) {
        return pumps.lastStage().stream().filter(name -> pumps.share(name) > 0)
                .mapToDouble(name -> -pumps.share(name) * state.headDrop(name)).sum();
    }

    /** As {@link #head}, but NaN where the network cannot take the flow: for plotting. */
    public double headIfAny(double flow) {
        try {
            return head(flow);
        } catch (NoSolutionException none) {
            return Double.NaN;
        }
    }

    /** The curve as a line to plot, from zero up to the last flow or until it is well above the highest head. */
    public List<Chart.Point> line(double lastFlow, double highestHead) {
        double ceiling = HEADROOM * Math.max(highestHead, headIfAny(0));
        double end = lastFlow;
        while (end > TRICKLE * lastFlow && headIfAny(end * SHORTER) > ceiling && ceiling > 0) {
            end *= SHORTER;
        }
        return Chart.Series.coarse("", Chart.Style.SOLID, 0, end, this::headIfAny).points();
    }

    /** The network at this flow, with the last stage as imposed flows and earlier stages as open passages. */
    public State state(double flow) {
        double forced = Math.max(flow, TRICKLE * pumps.lastFlow(station));
        return station.withLinks(pumps.names().stream().map(name -> station.link(name)
                .with(pumps.lastStage().contains(name) ? new Part.ImposedFlow(forced * pumps.share(name))
                        : new Part.Restriction(0, 0)).withOpen(pumps.share(name) > 0)).toList()).solve();
    }

    /** Whether any tank has a range of levels or any pipe ages, so that the band has a width. */
    public boolean hasBand() {
        return station.hasAgeingPipes()
                || station.nodes().stream().anyMatch(node -> node instanceof Node.Tank tank && tank.hasRange());
    }

    /** The lower edge of the band: new pipes, and each tank at the level that eases the pumps' work. */
    public SystemCurve easiest() {
        return edge(false);
    }

    /** The upper edge of the band: aged pipes, and each tank at the level that hardens the pumps' work. */
    public SystemCurve hardest() {
        return edge(true);
    }

    private SystemCurve edge(boolean maximum) {
        Station changed = station.withAgedPipes(maximum);
        double flow = pumps.lastFlow(station) / 2;
        for (Node node : station.nodes()) {
            if (node instanceof Node.Tank tank && tank.hasRange()) {
                Node.Tank low = tank.heldAt(tank.levels().lowest());
                Node.Tank high = tank.heldAt(tank.levels().highest());
                boolean highNeedsMoreHead = new SystemCurve(station.with(high), pumps).headIfAny(flow)
                        > new SystemCurve(station.with(low), pumps).headIfAny(flow);
                changed = changed.with(highNeedsMoreHead == maximum ? high : low);
            }
        }
        return new SystemCurve(changed, pumps);
    }
}
