package org.volute.surge.moc;

import java.util.function.DoubleUnaryOperator;

/** A free surface that rises and falls: a storage tank or a surge tank. What would rise over its rim spills. */
public final class FreeSurface extends Store {
    /** A tank that starts empty may dip by this much, m, before it counts as drawing air. */
    private static final double DIP = 0.01;

    private final Shape shape;
    private final boolean swings;
    private double area;
    private double depth;
    private double lowest;
    private double highest;
    private double spilled;

    /**
     * The form of a basin.
     *
     * @param floor the head when it is empty
     * @param rim the depth at which it spills; may be infinite
     * @param area against depth
     */
    public record Shape(double floor, double rim, DoubleUnaryOperator area) {
    }

    /** With {@code swings} it is meant to swing, and a run should last until it has. */
    public FreeSurface(String name, double flow, double depth, Shape shape, Throttle throttle, boolean swings) {
        super(name, flow, throttle);
        this.shape = shape;
        this.swings = swings;
        this.depth = depth;
        area = shape.area().applyAsDouble(depth);
        lowest = depth;
        highest = depth;
    }

    /** Lets it feed the line and take nothing from it. */
    public FreeSurface feedingOnly() {
        most = 0;
        return this;
    }

    @Override
    double headAfter(double gain) {
        return shape.floor() + Math.min(shape.rim(), depth + gain / area);
    }

    @Override
    void gain(double volume, double time) {
        depth += volume / area;
        if (depth > shape.rim()) {
            spilled += (depth - shape.rim()) * area;
            depth = shape.rim();
        } else if (depth < -DIP) {
            throw new Halt(Halt.Cause.EMPTY, name(), time);
        }
        lowest = Math.min(lowest, depth);
        highest = Math.max(highest, depth);
        area = shape.area().applyAsDouble(depth);
    }

    @Override
    boolean isUnderWay(double time) {
        return swings && super.isUnderWay(time);
    }

    double drift() {
        return swings ? 0 : highest - lowest;
    }

    /** The head when it is empty: the elevation of an open tank's floor. */
    public double floor() {
        return shape.floor();
    }

    public double depth() {
        return depth;
    }

    public double lowest() {
        return lowest;
    }

    public double highest() {
        return highest;
    }

    /** m³. */
    public double spilled() {
        return spilled;
    }
}
