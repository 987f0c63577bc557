package org.volute.physics.library;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * One standard pipe. Lengths in m.
 *
 * @param name such as "DN 100" or "110 mm", unique within the series
 * @param wall the wall that bears the pressure, without a lining
 * @param bore inside the wall and any lining
 */
public record PipeSize(PipeSeries series, String name, double outerDiameter, double wall, double bore) {

    private static final Map<String, PipeSize> BY_TITLE = Arrays.stream(PipeSeries.values())
            .flatMap(series -> series.sizes().stream())
            .collect(Collectors.toUnmodifiableMap(PipeSize::title, size -> size));
    /** The hydrostatic design stress of PVC 1120, 2000 psi, in Pa. */
    private static final double PVC_STRESS = 13.79e6;

    /** The size with this {@link #title}; empty for null. */
    public static Optional<PipeSize> titled(String title) {
        return Optional.ofNullable(title).map(BY_TITLE::get);
    }

    /** Series and size, such as "Steel Sch 40, DN 100", which projects store. */
    public String title() {
        return series.title() + ", " + name;
    }

    /** The number in its name, m: the DN, or the outer diameter of a plastic pipe that goes by that. */
    public double nominal() {
        return Double.parseDouble(name.replaceAll("[^\\d.]", "")) / 1000;
    }

    /** The highest gauge pressure for water at 20 °C, Pa, where it is known. Scheduled PVC has 2·σ·t/(D − t). */
    public OptionalDouble pressureRating() {
        return series == PipeSeries.PVC_40 || series == PipeSeries.PVC_80
                ? OptionalDouble.of(2 * PVC_STRESS * wall / (outerDiameter - wall)) : series.pressureRating();
    }
}
