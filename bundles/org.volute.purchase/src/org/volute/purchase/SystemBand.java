package org.volute.purchase;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.volute.engine.NoSolutionException;
import org.volute.engine.Refusal;
import org.volute.engine.duty.PressureTarget;
import org.volute.engine.envelope.Corner;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.internal.Consumers;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.engine.station.SystemCurve;
import org.volute.engine.translation.PumpPlaces;
import org.volute.units.Text;

/**
 * What the station asks of one pump in every operating state, against that pump's own flow: the curves that a supplier
 * lays over those of a single pump.
 */
final class SystemBand {

    private static final int CHART_STEPS = 16;
    /** m. */
    private static final double SAME_HEAD = 0.01;
    /** Consumers cannot be set to draw nothing, so this share of the flow stands in for none. */
    private static final double LEAST_DRAWN = 0.01;

    private final Need need;
    private final List<Line> lines = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Map<Double, List<Reading>> known = new HashMap<>();

    /** One state, in which so many rows of pumps run, and the air valves are sealed or not. */
    private record Line(Station station, PumpGroup pumps, int rows, boolean sealed) {
    }

    /** The head that each pump has to give, and the least NPSH that one has, m. */
    private record Reading(int rows, boolean sealed, double head, double npsh) {
    }

    /**
     * Measures all cases. One that cannot be measured is left out, with a finding.
     *
     * @throws Refusal if the job's own case cannot take the required flow
     */
    SystemBand(Need need) {
        this.need = need;
        String own = need.job().caseName();
        for (String name : need.standIn().caseNames()) {
            try {
                lines.addAll(lines(name));
            } catch (Refusal refusal) {
                if (name.equals(own)) {
                    throw refusal;
                }
                findings.add(Finding.warning("case-left-out", Subject.other(name),
                        Text.of("The system curves lack the case '{}'. {}", name, refusal.text())));
            }
        }
        if (!Double.isFinite(highest(need.places().rows(), need.flowOfOne()))) {
            throw new NoSolutionException(Text.of("The system sets the flow of {} itself, so it has no curve. Give "
                    + "the pressure to hold under Duty.", Wording.list(need.places().duty())));
        }
    }

    private List<Line> lines(String caseName) {
        Station drawn = need.standIn().station(caseName);
        // A case that cannot take the flow as it is drawn has to say why.
        line(drawn, false).ifPresent(line -> read(line, need.flowOfOne()));
        List<Line> found = new ArrayList<>();
        for (Corner corner : Envelope.cornersWithSiphons(need.standIn(), caseName).stream()
                .map(each -> each.with(Optional.empty())).distinct().toList()) {
            need.job().progress().report(0);
            try {
                line(corner.applyTo(drawn), corner.sealed()).ifPresent(found::add);
            } catch (Refusal cannotOccur) {
                // These pumps are valved off, or do not work together.
                continue;
            }
        }
        return found;
    }

    private Optional<Line> line(Station station, boolean sealed) {
        return need.running(station).map(pumps -> new Line(station, pumps, PumpPlaces.rows(pumps), sealed))
                .filter(line -> line.pumps().names().size() == line.rows() * need.places().series());
    }

    private Reading read(Line line, double flowOfOne) {
        Optional<PressureTarget> pressure = need.pressure(line.station(), line.pumps());
        double flow = Math.max(line.rows() * flowOfOne, pressure.isPresent() ? LEAST_DRAWN * need.flow() : 0);
        Station station = pressure.map(target -> new Consumers(line.station(), line.pumps(), target).drawing(flow))
                .orElse(line.station());
        SystemCurve system = new SystemCurve(station, line.pumps());
        State state = system.state(flow);
        return new Reading(line.rows(), line.sealed(), system.head(flow) / need.places().series(),
                line.pumps().names().stream().mapToDouble(
                        name -> state.npshAt(station.link(name).from(), station.pump(name).elevation())).min()
                        .orElseThrow());
    }

    private Stream<Reading> readings(double flowOfOne) {
        return known.computeIfAbsent(flowOfOne, flow -> lines.stream().flatMap(line -> {
            need.job().progress().report(0);
            try {
                return Stream.of(read(line, flow));
            } catch (NoSolutionException none) {
                return Stream.empty();
            }
        }).filter(reading -> Double.isFinite(reading.head())).toList()).stream();
    }

    /** How many rows may run at once, rising. Of many, the fewest, the duty's and the most. */
    List<Integer> counts() {
        List<Integer> all = readings(need.flowOfOne()).map(Reading::rows).distinct().sorted().toList();
        return Stream.of(all.get(0), need.places().rows(), all.get(all.size() - 1)).distinct().toList();
    }

    /** The most head that a pump needs at this flow of its own while so many rows run, m; NaN if there is none. */
    double highest(int rows, double flow) {
        return readings(flow).filter(each -> each.rows() == rows).mapToDouble(Reading::head).max().orElse(Double.NaN);
    }

    double lowest(int rows, double flow) {
        return readings(flow).filter(each -> each.rows() == rows).mapToDouble(Reading::head).min().orElse(Double.NaN);
    }

    /** As {@link #lowest}, while the air valves work. */
    double lowestVented(int rows, double flow) {
        return readings(flow).filter(each -> each.rows() == rows && !each.sealed()).mapToDouble(Reading::head).min()
                .orElse(Double.NaN);
    }

    /** Whether sealed air valves would make a siphon that lowers the head. */
    boolean hasSiphon() {
        return lowest(need.places().rows(), 0) < lowestVented(need.places().rows(), 0) - SAME_HEAD;
    }

    /** The most rows that run at once. */
    int mostRows() {
        return Collections.max(counts());
    }

    /** The least NPSH available in any state, m. */
    double npsh(double flow) {
        return readings(flow).mapToDouble(Reading::npsh).min().orElse(Double.NaN);
    }

    List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** "2 running", or nothing where the number is always the same. */
    String label(String what, int rows) {
        return counts().size() == 1 ? what : what + ", " + rows * need.places().series() + " running";
    }

    /** A band with its upper edge for each number of running pumps, up to this flow of one pump. */
    List<Chart.Plot> plots(double lastFlow, double ceiling) {
        List<Chart.Plot> plots = new ArrayList<>();
        for (int rows : counts()) {
            List<Double> flows = new ArrayList<>();
            for (int i = 0; i <= CHART_STEPS; i++) {
                double flow = lastFlow * i / CHART_STEPS;
                if (Double.isFinite(highest(rows, flow))) {
                    flows.add(flow);
                }
                if (highest(rows, flow) > ceiling) {
                    break;
                }
            }
            String label = label("System", rows);
            Chart.Series upper = new Chart.Series(label, Chart.Style.SOLID,
                    flows.stream().map(flow -> new Chart.Point(flow, highest(rows, flow))).toList())
                    .as(rows == need.places().rows() ? Chart.Role.SYSTEM : Chart.Role.OTHER);
            List<Chart.Point> lower = flows.stream().map(flow -> new Chart.Point(flow, lowest(rows, flow))).toList();
            plots.addAll(List.of(new Chart.Band(label, lower, upper.points()).around(upper), upper));
        }
        return plots;
    }
}
