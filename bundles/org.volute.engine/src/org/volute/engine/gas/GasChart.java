package org.volute.engine.gas;

import java.util.List;

import org.volute.engine.result.Chart;

/** Turns the heads of a chart into pressures, for a gas of this weight ρ·g. */
record GasChart(double weight) {

    Chart of(Chart chart) {
        double along = factor(chart.x());
        return new Chart(chart.title(), axis(chart.x()), chart.panels().stream()
                .map(panel -> new Chart.Panel(axis(panel.y()), panel.weight(), panel.plots().stream()
                        .map(plot -> plot(plot, new Stretch(along, factor(panel.y())))).toList())).toList(),
                chart.regions().stream().map(region -> new Chart.Region(region.label(),
                        along * region.from(), along * region.to())).toList());
    }

    private double factor(Chart.Axis axis) {
        return GasView.measure(axis.quantity().of(1), weight).si();
    }

    private Chart.Axis axis(Chart.Axis axis) {
        return new Chart.Axis(axis.label(), GasView.measure(axis.quantity().of(1), weight).quantity(),
                axis.fromZero(), axis.isLogarithmic());
    }

    private Chart.Plot plot(Chart.Plot plot, Stretch by) {
        String label = plot.label();
        if (plot instanceof Chart.Series series) {
            return new Chart.Series(label, series.style(), by.all(series.points()), series.role(), series.id());
        } else if (plot instanceof Chart.Band band) {
            return new Chart.Band(label, by.all(band.lower()), by.all(band.upper()), band.role(), band.id());
        } else if (plot instanceof Chart.Area area) {
            return new Chart.Area(label, by.all(area.points()));
        } else if (plot instanceof Chart.Marker marker) {
            return new Chart.Marker(label, by.one(marker.point()));
        } else if (plot instanceof Chart.Arrow arrow) {
            return new Chart.Arrow(label, arrow.style(), by.one(arrow.from()), by.one(arrow.to()));
        } else if (plot instanceof Chart.Contour contour) {
            return new Chart.Contour(label, GasView.measure(contour.level(), weight), contour.style(),
                    by.all(contour.points()));
        } else if (plot instanceof Chart.Scatter scatter) {
            return new Chart.Scatter(label, scatter.readings().stream().map(reading -> new Chart.Reading(
                    by.one(reading.point()), by.x() * reading.dx(), by.y() * reading.dy())).toList());
        } else if (plot instanceof Chart.Bars bars) {
            return new Chart.Bars(label, bars.bars().stream()
                    .map(bar -> new Chart.Bar(bar.category(), by.x() * bar.length())).toList());
        }
        if (!(plot instanceof Chart.Sankey sankey)) {
            return plot;
        }
        return new Chart.Sankey(label, sankey.losses().stream().map(loss -> branch(loss, by)).toList(),
                branch(sankey.rest(), by));
    }

    private Chart.Branch branch(Chart.Branch branch, Stretch by) {
        return new Chart.Branch(branch.label(), by.x() * branch.amount());
    }

    private record Stretch(double x, double y) {

        Chart.Point one(Chart.Point point) {
            return new Chart.Point(x * point.x(), y * point.y());
        }

        List<Chart.Point> all(List<Chart.Point> points) {
            return points.stream().map(this::one).toList();
        }
    }
}
