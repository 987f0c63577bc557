package org.volute.field.fit;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

import org.volute.engine.BadInputException;
import org.volute.engine.Inputs;
import org.volute.engine.result.Chart;
import org.volute.field.plant.Readings;
import org.volute.field.plant.Rows;
import org.volute.units.Text;

/** The fit of a station to its log. It frees as much of the pipework as the log can tell, and holds the rest. */
public final class StationFit {

    /** The losses must vary by this share, as a standard deviation, before their growth with the flow is fitted. */
    private static final double LEAST_SPREAD = 0.1;
    /** At one speed and one static head, the flow of a fixed system varies by less than this share. */
    private static final double MOST_WANDER = 0.12;
    /** The heads of a fixed system lie within this share of one curve, as a standard deviation. */
    private static final double MOST_MISFIT = 0.06;
    /** A fitted static head is kept if it is known within this share of the pumps' head. */
    private static final double WELL_KNOWN = 0.05;

    private final Readings readings;
    private final List<PumpRecord> all;
    private final List<PumpRecord> pumps;
    private final List<Group> system;
    private final List<Group> gauged;
    private final Accuracy accuracy;
    private final Trials trials;
    private final boolean followsOneCurve;
    private final double duration;

    /**
     * Fits the readings.
     *
     * @param adjustable whether the drawing has a common main, to which a loss can be laid
     * @throws BadInputException if no pump has a reading that can be compared with its curves
     */
    public StationFit(Readings readings, boolean adjustable, Inputs inputs) {
        this.readings = readings;
        duration = readings.duration();
        all = readings.pumps().parallelStream().map(pump -> new PumpRecord(pump, readings)).toList();
        pumps = all.stream().filter(pump -> pump.used() > 0).toList();
        if (pumps.isEmpty()) {
            throw new BadInputException(all.stream().anyMatch(pump -> pump.outliers() > 0)
                    ? Text.of("Every logged flow lies far beyond the end of the pumps' curves. Check the units of the "
                            + "flow and the speed, and that these are the right curves.")
                    : Text.of("The log has no row in which {} runs steadily with a known flow.",
                            String.join(" or ", readings.plant().pumps())));
        }
        system = pumps.stream().flatMap(pump -> pump.groups().stream()).filter(group -> group.mean().hasSystem())
                .toList();
        gauged = system.stream().filter(group -> !Double.isNaN(group.mean().head())).toList();
        accuracy = new Accuracy(readings, pumps, inputs);
        followsOneCurve = !system.isEmpty() && !flowWanders() && !headsScatter();
        trials = candidates(adjustable).stream().map(freedom -> new Trials(pumps, accuracy, freedom))
                .filter(this::isTold).findFirst().orElseGet(() -> new Trials(pumps, accuracy, Freedom.NONE));
        if (pumps.stream().noneMatch(pump -> head(pump).isKnown() || power(pump).isKnown())) {
            throw new BadInputException(Text.of("The log gives neither a head nor a power to compare with the curves. "
                    + "It needs the head, the pressures before and behind the pump, or a drawing with the levels and "
                    + "the pipes."));
        }
    }

    public Readings readings() {
        return readings;
    }

    /** The time that the log stands for, s; zero if it has no times. */
    public double duration() {
        return duration;
    }

    /** The pumps that have readings. */
    public List<PumpRecord> pumps() {
        return pumps;
    }

    /** Those on which advice may rest: without the pumps that ran seldom, unless all did. */
    public List<PumpRecord> wellKnownPumps() {
        return pumps.stream().anyMatch(PumpRecord::ranOften) ? pumps.stream().filter(PumpRecord::ranOften).toList()
                : pumps;
    }

    /** The pumps of the project that are in the log, but have no reading. */
    public List<PumpRecord> idlePumps() {
        return all.stream().filter(pump -> pump.used() == 0).toList();
    }

    /** The groups of readings for which the drawing gives a head. */
    public List<Group> system() {
        return system;
    }

    /** Whether the pipework is known, and no valve or demand changes it from row to row. */
    public boolean followsOneCurve() {
        return followsOneCurve;
    }

    /** Whether gauges show the head of the pipework. */
    public boolean isGauged() {
        return !gauged.isEmpty();
    }

    public Accuracy accuracy() {
        return accuracy;
    }

    public Trials trials() {
        return trials;
    }

    public Estimate estimate() {
        return trials.estimate();
    }

    public Uncertain head(PumpRecord pump) {
        return trials.of(estimate -> estimate.of(pump).head(), pump);
    }

    public Uncertain power(PumpRecord pump) {
        return trials.of(estimate -> estimate.of(pump).power(), pump);
    }

    public Uncertain efficiency(PumpRecord pump) {
        return trials.of(estimate -> estimate.of(pump).efficiency(), pump);
    }

    /** The mean loss of the drawing at the logged flows, m. */
    public double drawnLoss() {
        return Group.mean(system, group -> group.mean().loss());
    }

    /** The trend of one of a pump's ratios, in the fitted pipework. */
    public Trend trend(PumpRecord pump, ToDoubleFunction<Estimate.Ratios> ratio) {
        return Trend.through(IntStream.range(0, readings.log().isTimed() ? Rows.STRETCHES : 0)
                .mapToObj(stretch -> pump.groups(other -> other == stretch)).filter(groups -> !groups.isEmpty())
                .map(groups -> new Chart.Point(Group.mean(groups, Group::time), ratio.applyAsDouble(
                        new LeastSquares(List.of(pump), only -> groups, Map.of())
                                .with(estimate().extraStaticHead(), estimate().extraResistance()).of(pump))))
                .filter(point -> !Double.isNaN(point.y())).toList());
    }

    /** From the most that might be fitted to the least. */
    private List<Freedom> candidates(boolean adjustable) {
        if (!followsOneCurve) {
            return List.of();
        } else if (gauged.isEmpty()) {
            return adjustable && lossShareSpread() > LEAST_SPREAD ? List.of(Freedom.LOSS) : List.of();
        } else if (!adjustable) {
            return List.of();
        }
        return spread(gauged, Group::totalFlowSquared) > LEAST_SPREAD
                ? List.of(Freedom.BOTH, Freedom.LOSS, Freedom.STATIC_HEAD) : List.of(Freedom.LOSS, Freedom.STATIC_HEAD);
    }

    /** Whether the log tells what was freed better than the drawing does, or shows the drawing to be wrong. */
    private boolean isTold(Trials tried) {
        Estimate found = tried.estimate();
        boolean ranOften = tried.stretches() >= Trials.FEWEST_STRETCHES;
        if (!(found.loss() >= 0)) {
            return false;
        } else if (tried.freedom() == Freedom.BOTH) {
            return ranOften && tried.staticHead().uncertainty()
                    < Math.max(WELL_KNOWN * (found.staticHead() + found.loss()), accuracy.of(ErrorSource.STATIC_HEAD));
        }
        return isGauged() || ranOften && tried.of(Estimate::resistance).uncertainty()
                < Math.max(accuracy.of(ErrorSource.PIPE_LOSS), Math.abs(found.extraResistance()));
    }

    /** How much the losses' share of the head varies within the readings of a pump. */
    private double lossShareSpread() {
        return pumps.stream().mapToDouble(pump -> spread(pump.groups(),
                group -> group.totalFlowSquared() / (group.mean().staticHead() + group.mean().loss())))
                .filter(Double::isFinite).max().orElse(0);
    }

    private boolean flowWanders() {
        return Math.sqrt(Math.max(0, Group.mean(system,
                group -> group.totalFlowSquared() / Math.pow(group.mean().totalFlow(), 2) - 1))) > MOST_WANDER;
    }

    /** Whether the gauges show heads that no rising system curve comes near, as when a valve is moved. */
    private boolean headsScatter() {
        if (gauged.isEmpty() || spread(gauged, Group::totalFlowSquared) <= LEAST_SPREAD) {
            return false;
        }
        Estimate free = new LeastSquares(pumps, PumpRecord::groups, Map.of()).estimate(Freedom.BOTH);
        double misfit = Math.sqrt(Group.mean(gauged, group -> Math.pow(group.mean().head() - group.mean().staticHead()
                - free.extraStaticHead() - group.mean().loss() - free.extraResistance() * group.totalFlowSquared(),
                2)));
        return Math.max(misfit, -free.loss()) > MOST_MISFIT * Group.mean(gauged, group -> group.mean().head());
    }

    /** The standard deviation over the mean. */
    private static double spread(List<Group> groups, ToDoubleFunction<Group> figure) {
        double mean = Group.mean(groups, figure);
        return Math.sqrt(Group.mean(groups, group -> Math.pow(figure.applyAsDouble(group) / mean - 1, 2)));
    }
}
