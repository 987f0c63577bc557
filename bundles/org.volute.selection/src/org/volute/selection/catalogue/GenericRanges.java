package org.volute.selection.catalogue;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.translation.GenericTypes;
import org.volute.model.PumpType;
import org.volute.physics.curve.Similarity;
import org.volute.physics.generic.GenericPump;
import org.volute.units.rounding.Rounding;

/**
 * The sizes in which each kind of generic pump comes. Flows are in m³/h, heads in m for a stage, and speeds in rpm. The
 * limits follow the usual ranges of the trade, and are assumptions.
 */
final class GenericRanges {

    private static final double[] FLOWS = {1, 1.6, 2.5, 4, 6.3, 10, 16, 25, 40, 63, 100, 160, 250, 400, 630, 1000, 1600,
        2500, 4000, 6300, 10_000, 14_000, 20_000};
    private static final double[] HEADS = {2.5, 4, 6.3, 10, 16, 25, 40, 63, 100, 160, 250};
    /** Axial impellers cannot be trimmed, so their sizes lie closer. */
    private static final double[] AXIAL_FLOWS = {710, 900, 1120, 1400, 1800, 2240, 2800, 3550, 4500, 5600, 7100, 9000,
        11_200, 14_000, 18_000, 22_400, 28_000};
    private static final double[] AXIAL_HEADS = {2, 2.24, 2.5, 2.8, 3.15, 3.55, 4, 4.5, 5, 5.6, 6.3, 7.1, 8};
    /** Large pumps are bought for their efficiency, so their sizes lie closer too. */
    private static final double[] DOUBLE_SUCTION_FLOWS = {280, 400, 560, 800, 1100, 1600, 2200, 3200, 4500, 6300, 9000,
        12_500, 18_000};
    private static final double[] DOUBLE_SUCTION_HEADS = {22, 30, 40, 55, 75, 100, 140, 190, 250};
    /** Flow, head at 50 Hz, and the nominal diameter in inches. */
    private static final double[][] BOREHOLE = {{1, 4.5, 4}, {1.6, 4.5, 4}, {2.5, 4.5, 4}, {4, 4.5, 4}, {6.3, 4.5, 4},
        {10, 4, 4}, {16, 8, 6}, {25, 8, 6}, {40, 8.5, 6}, {63, 8, 6}, {100, 13, 8}, {160, 20, 10}, {250, 26, 12},
        {400, 32, 14}};

    /** No size but a high-pressure one needs more NPSH than this at its best point, m. */
    private static final double MOST_NPSH = 8.5;
    /** The suction specific speed of large pumps, whose inlets are designed for it. */
    private static final double LARGE_PUMP_SUCTION = 180;
    /** An overhung impeller is no larger than this, m. */
    private static final double LARGEST_END_SUCTION = 0.63;
    private static final double INCH = 0.0254;

    private final int[] speeds;
    private final int[] largeSpeeds;

    /** The speeds of small motors, and of large ones, which slip less; the fastest first. */
    GenericRanges(int[] speeds, int[] largeSpeeds) {
        this.speeds = speeds.clone();
        this.largeSpeeds = largeSpeeds.clone();
    }

    /** One size, by its best point. */
    private record Size(double flow, double head, int rpm) {

        double specificSpeed() {
            return Similarity.specificSpeed(rpm / 60.0, flow / 3600, head);
        }

        boolean hasSpecificSpeed(double from, double to) {
            return specificSpeed() >= from && specificSpeed() <= to;
        }

        boolean draws(double suctionSpeed, double mostNpsh) {
            return Similarity.specificSpeed(rpm / 60.0, flow / 3600, mostNpsh) <= suctionSpeed;
        }

        /** One side of a double-suction impeller. */
        Size half() {
            return new Size(flow / 2, head, rpm);
        }

        GenericPump pump(int stages, double suctionSpeed) {
            return new GenericPump(flow / 3600, stages * head, rpm / 60.0, stages, suctionSpeed);
        }

        String named(String kind) {
            return kind + " " + plain(flow) + "-" + plain(head) + "/" + rpm;
        }

        private static String plain(double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
    }

    List<PumpType> of(PumpKind kind) {
        Stream<PumpType> types = switch (kind) {
            case END_SUCTION -> endSuction();
            case DOUBLE_SUCTION -> doubleSuction();
            case MULTISTAGE -> multistage();
            case HIGH_PRESSURE -> highPressure();
            case MIXED_FLOW -> mixedFlow();
            case AXIAL -> axial();
            case BOREHOLE -> borehole(Double.POSITIVE_INFINITY).stream();
        };
        return types.toList();
    }

    private Stream<PumpType> endSuction() {
        return grid(within(FLOWS, 2.5, 1600), within(HEADS, 0, 160), speeds, 2, size -> size.rpm() >= slowest(size)
                && size.draws(endSuctionInlet(size), MOST_NPSH) && size.hasSpecificSpeed(9, 69))
                .map(size -> type(size, PumpKind.END_SUCTION, 1, endSuctionInlet(size)))
                .filter(type -> type.getDiameter() <= LARGEST_END_SUCTION);
    }

    private static double endSuctionInlet(Size size) {
        return size.flow() < 250 ? GenericPump.USUAL_SUCTION : LARGE_PUMP_SUCTION;
    }

    /** Small end-suction pumps have two or four poles, and large ones up to eight. */
    private int slowest(Size size) {
        if (size.flow() < 160) {
            return speeds[1];
        }
        return size.flow() < 1000 ? speeds[2] : speeds[3];
    }

    private Stream<PumpType> doubleSuction() {
        return grid(DOUBLE_SUCTION_FLOWS, DOUBLE_SUCTION_HEADS, largeSpeeds, 2,
                size -> size.half().draws(LARGE_PUMP_SUCTION, MOST_NPSH) && size.half().hasSpecificSpeed(13, 60)
                        && (size.rpm() >= largeSpeeds[2] || size.flow() >= 2500)
                        && (size.head() > 30 || size.flow() < 9000))
                .map(size -> GenericTypes.doubleSuction(size.half().pump(1, LARGE_PUMP_SUCTION),
                        size.named(PumpKind.DOUBLE_SUCTION.id())));
    }

    private Stream<PumpType> mixedFlow() {
        return grid(within(FLOWS, 250, 20_000), within(HEADS, 0, 40), largeSpeeds, 2,
                size -> size.draws(LARGE_PUMP_SUCTION, MOST_NPSH) && size.hasSpecificSpeed(70, 149)
                        && size.rpm() <= largeSpeeds[1] && !hasFasterAxial(size))
                .map(size -> type(size, PumpKind.MIXED_FLOW, 1, LARGE_PUMP_SUCTION));
    }

    /** Nobody builds a mixed-flow pump where an axial one of nearly twice its speed does. */
    private static boolean hasFasterAxial(Size size) {
        Size faster = new Size(size.flow(), size.head(), (int) (1.7 * size.rpm()));
        return size.flow() >= AXIAL_FLOWS[0] && size.head() <= AXIAL_HEADS[AXIAL_HEADS.length - 1]
                && faster.draws(LARGE_PUMP_SUCTION, MOST_NPSH);
    }

    private Stream<PumpType> axial() {
        return grid(AXIAL_FLOWS, AXIAL_HEADS, largeSpeeds, 1, size -> size.draws(LARGE_PUMP_SUCTION, MOST_NPSH)
                && size.hasSpecificSpeed(150, 280)).map(size -> type(size, PumpKind.AXIAL, 1, LARGE_PUMP_SUCTION));
    }

    /** Up to 640 m. Small ones also come with more head to a stage, and large ones with four poles. */
    private Stream<PumpType> multistage() {
        return Stream.of(staged(1, 250, speeds[0], 22), staged(1, 6.3, speeds[0], 16),
                staged(100, 1600, speeds[1], 22)).flatMap(Function.identity())
                .filter(size -> size.draws(GenericPump.USUAL_SUCTION, MOST_NPSH))
                .map(size -> type(size, PumpKind.MULTISTAGE,
                        (int) Math.min(size.flow() <= 16 ? 36 : 14, 640 / size.head()), GenericPump.USUAL_SUCTION));
    }

    /** Up to 3,000 m. The larger ones need a booster pump or a high feed tank. */
    private Stream<PumpType> highPressure() {
        return Stream.concat(staged(160, 1000, largeSpeeds[0], 23), staged(16, 400, largeSpeeds[0], 19))
                .flatMap(size -> size.flow() > 100 ? Stream.of(size) : Stream.of(size,
                        new Size(size.flow(), Rounding.significant(1.6 * size.head(), 2), size.rpm())))
                .map(size -> type(size, PumpKind.HIGH_PRESSURE, (int) Math.min(20, 3000 / size.head()),
                        LARGE_PUMP_SUCTION));
    }

    /** Those that go into a casing of this inner diameter, m. They are fitted by their stages, and not trimmed. */
    List<PumpType> borehole(double casing) {
        double faster = Math.pow(speeds[0] / 2900.0, 2);
        return Stream.of(BOREHOLE).filter(row -> row[2] * INCH <= 1.02 * casing).map(row -> {
            Size size = new Size(row[0], Rounding.significant(faster * row[1], 2), speeds[0]);
            PumpType type = GenericTypes.of(size.pump((int) Math.min(80, 500 / size.head()), GenericPump.USUAL_SUCTION),
                    size.named(Math.round(row[2]) + "-inch " + PumpKind.BOREHOLE.id()));
            type.setSmallestDiameter(type.getDiameter());
            return type;
        }).toList();
    }

    /**
     * Submersible sewage pumps: of one stage, with a channel or a vortex impeller.
     * Only small ones run at the highest speed.
     */
    List<PumpType> nonClog() {
        Stream<PumpType> vortex = grid(within(FLOWS, 16, 63), within(HEADS, 0, 63), speeds, 2,
                size -> size.rpm() >= speeds[1] && size.hasSpecificSpeed(10, 45))
                .map(size -> GenericTypes.vortex(size.pump(1, GenericPump.USUAL_SUCTION),
                        size.named("non-clog vortex")));
        Stream<PumpType> channel = grid(within(FLOWS, 16, 4000), within(HEADS, 0, 63), speeds, 2,
                size -> (size.rpm() < speeds[0] || size.flow() <= 160)
                        && (size.rpm() >= speeds[2] || size.flow() >= 250)
                        && size.draws(GenericPump.USUAL_SUCTION, 8)
                        && size.hasSpecificSpeed(13, GenericPump.MIXED_FLOW_FROM))
                .map(size -> GenericTypes.nonClog(size.pump(1, GenericPump.USUAL_SUCTION), size.named("non-clog")));
        return Stream.concat(channel, vortex).toList();
    }

    /** Each flow and head at so many of the fastest speeds that suit it. */
    private static Stream<Size> grid(double[] flows, double[] heads, int[] rpms, int most, Predicate<Size> suits) {
        return DoubleStream.of(flows).boxed().flatMap(flow -> DoubleStream.of(heads).boxed().flatMap(
                head -> IntStream.of(rpms).mapToObj(rpm -> new Size(flow, head, rpm)).filter(suits).limit(most)));
    }

    /** Each flow with the head that gives a stage this specific speed. */
    private static Stream<Size> staged(double from, double to, int rpm, double specificSpeed) {
        return DoubleStream.of(within(FLOWS, from, to)).mapToObj(flow -> new Size(flow, Rounding.significant(
                Math.pow(new Size(flow, 1, rpm).specificSpeed() / specificSpeed, 4.0 / 3), 2), rpm));
    }

    private static PumpType type(Size size, PumpKind kind, int stages, double suctionSpeed) {
        return GenericTypes.of(size.pump(stages, suctionSpeed), size.named(kind.id()));
    }

    private static double[] within(double[] series, double from, double to) {
        return DoubleStream.of(series).filter(each -> each >= from && each <= to).toArray();
    }
}
