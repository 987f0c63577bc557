package org.volute.field.fit;

import java.util.List;
import java.util.function.ToDoubleFunction;

import org.volute.field.plant.Reading;
import org.volute.field.plant.Readings;

/**
 * Readings of one pump that were taken at about the same speed and levels, with as many pumps running. The fit works on
 * their means. That makes it quick, and keeps the scatter of the flow meter from flattening the system curve.
 */
public final class Group {

    private int count;
    private double weight;
    private double flow;
    private double speed;
    private double head;
    private double power;
    private double totalFlow;
    private double totalFlowSquared;
    private double sump;
    private double delivery;
    private double staticHead;
    private double loss;
    private double curveHead;
    private double curvePower;
    private double price;
    private double time;

    void add(Comparison point, Readings readings, int row) {
        Reading reading = point.reading();
        double share = readings.weight(row);
        count++;
        weight += share;
        flow += share * reading.flow();
        speed += share * reading.speed();
        head += share * reading.head();
        power += share * reading.power();
        totalFlow += share * reading.totalFlow();
        totalFlowSquared += share * reading.totalFlow() * reading.totalFlow();
        sump += share * reading.sump();
        delivery += share * reading.delivery();
        staticHead += share * reading.staticHead();
        loss += share * reading.loss();
        curveHead += share * point.curveHead();
        curvePower += share * point.curvePower();
        price += share * readings.price(row);
        time += share * (readings.log().isTimed() ? readings.log().time(row) : row);
    }

    void add(Group other) {
        count += other.count;
        weight += other.weight;
        flow += other.flow;
        speed += other.speed;
        head += other.head;
        power += other.power;
        totalFlow += other.totalFlow;
        totalFlowSquared += other.totalFlowSquared;
        sump += other.sump;
        delivery += other.delivery;
        staticHead += other.staticHead;
        loss += other.loss;
        curveHead += other.curveHead;
        curvePower += other.curvePower;
        price += other.price;
        time += other.time;
    }

    /** The weighted mean of a figure over those groups in which it is known; NaN if there is none. */
    public static double mean(List<Group> groups, ToDoubleFunction<Group> figure) {
        double sum = 0;
        double weights = 0;
        for (Group group : groups) {
            double value = figure.applyAsDouble(group);
            if (!Double.isNaN(value)) {
                sum += group.weight * value;
                weights += group.weight;
            }
        }
        return sum / weights;
    }

    /** The weighted sum of one figure over that of another, in those groups in which both are known. */
    public static double ratio(List<Group> groups, ToDoubleFunction<Group> above, ToDoubleFunction<Group> below) {
        double upper = 0;
        double lower = 0;
        for (Group group : groups) {
            double one = above.applyAsDouble(group);
            double other = below.applyAsDouble(group);
            if (!Double.isNaN(one + other)) {
                upper += group.weight * one;
                lower += group.weight * other;
            }
        }
        return upper / lower;
    }

    public int count() {
        return count;
    }

    /** Seconds, or in a log without times the number of readings. */
    public double weight() {
        return weight;
    }

    /** The mean of its readings. */
    public Reading mean() {
        return new Reading(flow / weight, speed / weight, head / weight, power / weight, totalFlow / weight,
                sump / weight, delivery / weight, staticHead / weight, loss / weight);
    }

    public double totalFlowSquared() {
        return totalFlowSquared / weight;
    }

    /** The mean of the curve's head at each reading's flow and speed, m. */
    public double curveHead() {
        return curveHead / weight;
    }

    /** The mean of the curve's shaft power at each reading's flow and speed, W. */
    public double curvePower() {
        return curvePower / weight;
    }

    /** Of a kilowatt-hour. */
    public double price() {
        return price / weight;
    }

    /** As the log counts it, s. */
    public double time() {
        return time / weight;
    }
}
