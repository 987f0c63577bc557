package org.volute.engine.tank;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.volute.engine.Inputs;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Section;
import org.volute.engine.result.Section.Material;
import org.volute.model.SewageStation;
import org.volute.model.Tank;

/** The section of a wet well. Its levels and its width are to scale; the pumps and the inlet are sketched. */
public final class WellSection {

    /** What is sketched where no size is given, m. */
    private static final double WALL = 0.2;
    private static final double INLET_BORE = 0.3;
    private static final double FREEBOARD = 0.5;

    /** Depths of one stage's switches. */
    record Switches(double stop, double start) {
    }

    private final DrawnWell well;
    private final Optional<SewageStation> sewage;
    private final double floor;
    private final double radius;
    private final double wall;
    private Section section;

    private WellSection(String title, DrawnWell well, double floor, double width) {
        this.well = well;
        this.floor = floor;
        sewage = well.sewage();
        radius = width / 2;
        wall = sewage.map(SewageStation::getWallThickness).orElse(WALL);
        section = Section.of(title, floor);
    }

    /** Of the well as it is sized. */
    public static Chart of(WellSizing sizing) {
        return new WellSection("Section of the sized well", sizing.well(), sizing.floor(), sizing.width()).drawn(
                sizing.design(), sizing.design().bands().stream().map(band -> new Switches(band.stop(), band.start()))
                        .toList(), sizing.inputs(), sizing.diameter().isPresent());
    }

    /** Of the well with the switch levels that the project has. */
    public static Chart of(WellReview review) {
        Tank tank = review.well().tank();
        List<Switches> stages = review.stages();
        return new WellSection("Section of " + tank.getName(), review.well(), tank.getElevation(),
                Shape.of(tank).width(stages.get(stages.size() - 1).start())).drawn(review.design(), stages,
                        review.inputs(), false);
    }

    private Chart drawn(WellDesign design, List<Switches> stages, Inputs inputs, boolean madeRound) {
        double lastStart = floor + stages.get(stages.size() - 1).start();
        double alarm = lastStart + design.brief().alarmRise();
        OptionalDouble invert = well.invert(inputs);
        Optional<Double> ground = sewage.map(SewageStation::getGroundLevel);
        Tank tank = well.tank();
        Optional<Double> highest = Optional.ofNullable(tank.getHighestLevel()).map(depth -> tank.getElevation() + depth)
                .filter(level -> tank.isOverflows() || invert.isEmpty());
        double needed = Math.max(Math.max(alarm, highest.orElse(floor)), invert.orElse(floor) + INLET_BORE);
        double top = ground.filter(level -> level >= needed).orElse(needed + FREEBOARD);
        double outside = structure(top, ground, invert);
        section = section.with(Material.LIQUID, box(-radius, radius, floor, lastStart));
        pumps(design, PumpRoom.of(well, design.intake(), inputs.optionalAmount(WellInputs.PUMP_WIDTH)), top);
        ground.ifPresent(level -> level("Ground", Chart.Style.SOLID, level, -outside, outside));
        sewage.map(SewageStation::getGroundwaterLevel)
                .ifPresent(level -> level("Groundwater", Chart.Style.DOTTED, level, radius + wall, outside));
        sewage.map(SewageStation::getSpillLevel).ifPresent(level -> inside("Spill level", Chart.Style.DOTTED, level));
        highest.ifPresent(level -> inside(tank.isOverflows() ? "Overflow" : "Highest level", Chart.Style.DOTTED,
                level));
        invert.ifPresent(level -> level("Inlet invert", Chart.Style.SOLID, level, radius, outside));
        inside("High-level alarm", Chart.Style.DASHED, alarm);
        for (int i = stages.size() - 1; i >= 0; i--) {
            String number = stages.size() > 1 ? " " + (i + 1) : "";
            inside("Start" + number, Chart.Style.SOLID, floor + stages.get(i).start());
            inside("Stop" + number, Chart.Style.SOLID, floor + stages.get(i).stop());
        }
        inside("Least for the pumps", Chart.Style.DOTTED, floor + design.leastLevel());
        level(well.hasPumpsInside() ? "Pump inlets" : "Suction bells", Chart.Style.DOTTED,
                floor + design.inletHeight(), 0, radius);
        inside("Floor", Chart.Style.SOLID, floor);
        return section.withWidth(madeRound || well.tank().getVolumeCurve().isEmpty() ? "Diameter" : "Mean diameter",
                -radius, radius).chart();
    }

    /** Draws soil, walls, base and inlet, and gives how far they reach from the axis. */
    private double structure(double top, Optional<Double> ground, OptionalDouble invert) {
        double outer = radius + wall;
        double slab = outer + sewage.map(SewageStation::getBaseLedge).orElse(0.0);
        double bottom = floor - sewage.map(SewageStation::getBaseThickness).orElse(WALL);
        double outside = slab + radius / 2;
        ground.filter(level -> level > bottom).ifPresent(
                level -> section = section.with(Material.SOIL, box(-outside, outside, bottom, level)));
        section = section.with(Material.STRUCTURE, outline("", -slab, bottom, slab, bottom, slab, floor, outer, floor,
                outer, top, radius, top, radius, floor, -radius, floor, -radius, top, -outer, top, -outer, floor,
                -slab, floor)).with(Material.VOID, box(-radius, radius, floor, top));
        invert.ifPresent(level -> section = section
                .with(Material.STRUCTURE, box(outer, outside, level - INLET_BORE / 6, level + 7 * INLET_BORE / 6))
                .with(Material.VOID, box(radius, outside, level, level + INLET_BORE)));
        return outside;
    }

    /** A pump in the well has its casing and motor over the bell; one in a dry pit shows only its suction pipe. */
    private void pumps(WellDesign design, PumpRoom room, double top) {
        double mouth = floor + design.inletHeight();
        double bell = design.intake().diameter() / 2;
        double neck = mouth + bell;
        double pitch = room.width() + Math.max(room.gap(), (2 * radius - room.count() * room.width())
                / (room.count() + 1));
        for (int i = 0; i < room.count(); i++) {
            double x = (i - (room.count() - 1) / 2.0) * pitch;
            section = section.with(Material.MACHINE, outline("", x - bell, mouth, x + bell, mouth, x + 0.65 * bell,
                    neck, x - 0.65 * bell, neck));
            if (room.submersed()) {
                double half = room.width() / 2;
                double casing = neck + half;
                section = section.with(Material.MACHINE, box(x - half, x + half, neck, casing)).with(Material.MACHINE,
                        new Chart.Area(well.pumps().get(i).getName(), box(x - 0.65 * half, x + 0.65 * half, casing,
                                Math.min(top, casing + 3 * half)).points()));
            } else {
                section = section.with(Material.MACHINE, box(x - 0.65 * bell, x + 0.65 * bell, neck, neck + 2 * bell));
            }
        }
    }

    private void inside(String name, Chart.Style style, double elevation) {
        level(name, style, elevation, -radius, radius);
    }

    private void level(String name, Chart.Style style, double elevation, double from, double to) {
        section = section.withLevel(name, style, elevation, from, to);
    }

    /** An upright rectangle. */
    public static Chart.Area box(double left, double right, double bottom, double top) {
        return outline("", left, bottom, right, bottom, right, top, left, top);
    }

    /** A polygon from pairs of x and y. */
    public static Chart.Area outline(String label, double... xy) {
        return new Chart.Area(label, IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Chart.Point(xy[2 * i], xy[2 * i + 1])).toList());
    }
}
