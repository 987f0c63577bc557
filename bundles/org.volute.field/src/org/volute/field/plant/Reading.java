package org.volute.field.plant;

/**
 * One pump in one row of the log, or the mean of several such. SI units; NaN where a figure is not known.
 *
 * @param speed over that of the curves
 * @param head as the gauges give it
 * @param power as the log gives it, at the shaft or from the mains
 * @param totalFlow of all pumps
 * @param sump with {@code delivery}, the elevations of the surfaces
 * @param staticHead with {@code loss}, what the drawing needs at these levels and flows
 */
public record Reading(double flow, double speed, double head, double power, double totalFlow, double sump,
        double delivery, double staticHead, double loss) {

    /** Whether the head that the drawing needs is known. */
    public boolean hasSystem() {
        return !Double.isNaN(staticHead + loss);
    }
}
