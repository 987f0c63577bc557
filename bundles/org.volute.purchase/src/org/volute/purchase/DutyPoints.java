package org.volute.purchase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.volute.engine.NoSolutionException;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.station.Limits;
import org.volute.physics.acceptance.Acceptance;
import org.volute.physics.acceptance.Tolerance;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The points that one pump has to reach, and the system's curves as the enquiry gives them. */
final class DutyPoints {

    /** Of the required flow. */
    private static final List<Double> SHARES = List.of(0.0, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 2.0);
    /** The chart leaves off where the head is so many times the required one. */
    private static final double HEADROOM = 1.8;

    private final Need need;
    private final SystemBand band;
    private final Optional<Acceptance> acceptance;
    private final List<Point> required = new ArrayList<>();

    /** A flow of one pump, m³/s, and the head that it needs there at most, m. */
    record Point(String id, String label, double flow, double head) {
    }

    DutyPoints(Need need, SystemBand band, MainFlows main, Optional<Acceptance> acceptance) {
        this.need = need;
        this.band = band;
        this.acceptance = acceptance;
        int rows = need.places().rows();
        double flow = Math.max(need.flow(), Math.max(main.flushing(), main.scouring())) / rows;
        required.add(point("duty", flow > need.flowOfOne() ? "Duty, to scour the main" : "Duty", rows, flow));
        int fewest = band.counts().get(0);
        if (fewest < rows && main.scouring() / fewest > flow) {
            required.add(point("scour", band.label("To scour the main", fewest), fewest, main.scouring() / fewest));
        }
        if (!(duty().head() > 0)) {
            throw new NoSolutionException(Text.of("{} needs no pump: it runs by itself.",
                    Quantity.FLOW.of(need.flow())));
        }
    }

    private Point point(String id, String label, int rows, double flow) {
        return new Point(id, label, flow, band.highest(rows, flow));
    }

    Point duty() {
        return required.get(0);
    }

    /** About what such a pump takes, W: enough to tell whether it has the tolerances of a small one. */
    double usualPower() {
        return Acceptance.usualPower(duty().flow(), duty().head());
    }

    /** The share of the quoted value that a pump at the low edge gives. */
    private double leastShare(Tolerance tolerance) {
        return 1 - acceptance.map(agreed -> agreed.allowance(tolerance, usualPower()).share()).orElse(0.0);
    }

    boolean allowsShortfall() {
        return leastShare(Tolerance.FLOW_BELOW) < 1 || leastShare(Tolerance.HEAD_BELOW) < 1;
    }

    boolean isEstimated(Tolerance tolerance) {
        return acceptance.filter(agreed -> agreed.isEstimated(usualPower(), tolerance)).isPresent();
    }

    /** The quoted head at no flow with which the weakest pump still starts, m. */
    double leastShutOffHead() {
        return band.counts().stream().mapToDouble(rows -> band.highest(rows, 0)).max().orElseThrow()
                / leastShare(Tolerance.HEAD_BELOW);
    }

    /** The point above which a pump would deliver more than its share of this flow, m³/s. */
    Point ceiling(double greatest) {
        double flow = greatest / band.mostRows();
        return new Point("greatest", "Greatest flow", flow, band.lowestVented(band.mostRows(), flow));
    }

    /** A quoted curve that reaches these still reaches the point at the low edge of its tolerance. */
    private Stream<Point> withTolerance(Point point) {
        return Stream.of(
                new Point(point.id() + "-head", "Quoted: with the head's tolerance", point.flow(),
                        point.head() / leastShare(Tolerance.HEAD_BELOW)),
                new Point(point.id() + "-flow", "Quoted: with the flow's tolerance",
                        point.flow() / leastShare(Tolerance.FLOW_BELOW), point.head()))
                .filter(raised -> raised.head() > point.head() || raised.flow() > point.flow());
    }

    Table table() {
        List<Table.Row> rows = new ArrayList<>();
        for (Point point : required) {
            rows.add(row(point, point));
            withTolerance(point).forEach(raised -> rows.add(row(raised, point)));
        }
        return Table.of("Duty points of one pump", "duty-point", "Point", rows);
    }

    private Table.Row row(Point point, Point unraised) {
        Limits limits = need.station().conditions().limits();
        double available = band.npsh(point.flow());
        return new Table.Row(point.id(), point.label(), List.of(
                Value.of("flow", "Flow", Quantity.FLOW.of(point.flow()))
                        .estimatedIf(point.flow() > unraised.flow() && isEstimated(Tolerance.FLOW_BELOW)),
                Value.of("head", "Head at least", Quantity.HEAD.of(point.head()))
                        .estimatedIf(point.head() > unraised.head() && isEstimated(Tolerance.HEAD_BELOW)),
                Value.of("npsh_available", "NPSH available", Quantity.HEAD.of(available)),
                Value.of("npsh_allowed", "NPSHr at most", Quantity.HEAD.of(allowedNpsh(limits, available))),
                Enquiry.blank("offered_head", "Your head"), Enquiry.blank("offered_efficiency", "Efficiency"),
                Enquiry.blank("offered_power", "Shaft power"), Enquiry.blank("offered_npsh", "NPSHr")));
    }

    /** The NPSH required that just keeps the margin. */
    private static double allowedNpsh(Limits limits, double available) {
        return Math.min(available / limits.npshMarginFactor(), available - limits.npshMargin());
    }

    Optional<Finding> suctionFinding() {
        double available = band.npsh(duty().flow());
        return Optional.of(Finding.warning("no-npsh", Subject.PROJECT, Text.of("Only {} of NPSH is available at the "
                + "duty point, which leaves a pump nothing after the margin. Lower the pumps, or widen the suction "
                + "side, before you send this.", Quantity.HEAD.of(available))))
                .filter(any -> !(allowedNpsh(need.station().conditions().limits(), available) > 0));
    }

    Table system() {
        return Table.sheet("System curves, against the flow of one pump", "system", "Of the duty flow",
                SHARES.stream().map(this::systemRow).toList());
    }

    private Table.Row systemRow(double share) {
        double flow = share * duty().flow();
        List<Value> values = new ArrayList<>(List.of(Value.of("flow", "Flow", Quantity.FLOW.of(flow))));
        for (int rows : band.counts()) {
            values.add(Value.of("highest_head_" + rows, band.label("Highest head", rows),
                    Quantity.HEAD.of(band.highest(rows, flow))));
            values.add(Value.of("lowest_head_" + rows, band.label("Lowest head", rows),
                    Quantity.HEAD.of(band.lowest(rows, flow))));
        }
        values.add(Value.of("npsh_available", "Least NPSH available", Quantity.HEAD.of(band.npsh(flow))));
        String percent = String.valueOf(Math.round(100 * share));
        return new Table.Row(percent, percent + "\u00a0%", values);
    }

    Chart chart() {
        List<Chart.Plot> plots = new ArrayList<>(band.plots(2 * duty().flow(), HEADROOM * duty().head()));
        required.forEach(point -> plots
                .add(new Chart.Marker(point.label(), new Chart.Point(point.flow(), point.head()))));
        if (allowsShortfall()) {
            plots.add(new Chart.Series("To be reached as quoted", Chart.Style.POINTS, required.stream()
                    .flatMap(this::withTolerance).map(point -> new Chart.Point(point.flow(), point.head())).toList()));
        }
        return Chart.of("System curves in all operating states",
                new Chart.Axis("Flow of one pump", Quantity.FLOW, true),
                new Chart.Axis("Head", Quantity.HEAD, true), plots);
    }
}
