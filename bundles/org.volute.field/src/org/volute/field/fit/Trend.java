package org.volute.field.fit;

import java.util.List;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.volute.engine.result.Chart;

/**
 * How one of a pump's ratios moves through the log.
 *
 * @param points the ratio in each stretch, against the log's time
 * @param change from the first stretch to the last, along the straight line through them; NaN with fewer than four
 * @param uncertainty of that, at 95 % confidence
 */
public record Trend(List<Chart.Point> points, double change, double uncertainty) {

    private static final int FEWEST = 4;
    /** A smaller change may as well come from the temperature, or from where on its curve the pump ran. */
    private static final double NOTICEABLE = 0.01;

    public Trend {
        points = List.copyOf(points);
    }

    static Trend through(List<Chart.Point> points) {
        if (points.size() < FEWEST) {
            return new Trend(points, Double.NaN, Double.NaN);
        }
        SimpleRegression line = new SimpleRegression();
        points.forEach(point -> line.addData(point.x(), point.y()));
        double span = points.get(points.size() - 1).x() - points.get(0).x();
        return new Trend(points, span * line.getSlope(), span * line.getSlopeConfidenceInterval());
    }

    /** Whether the ratio moves beyond doubt. */
    public boolean isClear() {
        return Math.abs(change) > Math.max(uncertainty, NOTICEABLE);
    }
}
