package org.volute.engine.tank;

import java.util.Comparator;
import java.util.List;

import org.volute.engine.BadInputException;
import org.volute.engine.result.Subject;
import org.volute.model.Tank;
import org.volute.model.VolumePoint;
import org.volute.model.meta.Labels;
import org.volute.physics.friction.Duct;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** A tank's volume against its depth: straight lines between points, continued beyond the ends. SI units. */
public final class Shape {

    private final double[] levels;
    private final double[] volumes;

    private Shape(double[] levels, double[] volumes) {
        this.levels = levels;
        this.volumes = volumes;
    }

    /** Upright walls around this area. */
    public static Shape prism(double area) {
        return new Shape(new double[] {0, 1}, new double[] {0, area});
    }

    /** Whether the tank has a diameter or a volume curve. */
    public static boolean isGiven(Tank tank) {
        return tank.getDiameter() != null && tank.getDiameter() > 0 || !tank.getVolumeCurve().isEmpty();
    }

    /**
     * From the volume curve, or else the diameter.
     *
     * @throws BadInputException if there is neither, or the curve does not rise
     */
    public static Shape of(Tank tank) {
        if (!isGiven(tank)) {
            throw refusal(tank, Text.of("It has no size. Give its diameter, or a volume curve."));
        }
        if (tank.getVolumeCurve().isEmpty()) {
            return prism(Duct.round(tank.getDiameter()).area());
        }
        List<VolumePoint> points = tank.getVolumeCurve().stream()
                .sorted(Comparator.comparingDouble(VolumePoint::getLevel)).toList();
        if (points.size() < 2) {
            throw refusal(tank, Text.of("Its volume curve needs at least two points."));
        }
        for (int i = 1; i < points.size(); i++) {
            VolumePoint below = points.get(i - 1);
            if (points.get(i).getLevel() <= below.getLevel() || points.get(i).getVolume() <= below.getVolume()) {
                throw refusal(tank, Text.of("Depth and volume must both rise along its volume curve, but do not "
                        + "after {}.", Quantity.LENGTH.of(below.getLevel())));
            }
        }
        return new Shape(points.stream().mapToDouble(VolumePoint::getLevel).toArray(),
                points.stream().mapToDouble(VolumePoint::getVolume).toArray());
    }

    /** A refusal that names the tank. */
    public static BadInputException refusal(Tank tank, Text reason) {
        return new BadInputException(Subject.node(tank.getName()), Text.of("{}: {}", Labels.place(tank), reason));
    }

    public double volume(double level) {
        return along(levels, volumes, level);
    }

    /** The diameter of a round tank that holds as much up to this depth. */
    public double width(double depth) {
        return Math.sqrt(4 * (volume(depth) - volume(0)) / (Math.PI * depth));
    }

    public double level(double volume) {
        return along(volumes, levels, volume);
    }

    private static double along(double[] xs, double[] ys, double x) {
        int i = 1;
        while (i < xs.length - 1 && x > xs[i]) {
            i++;
        }
        return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1]);
    }
}
