package org.volute.engine.log;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.model.Logged;

/** Sorts one pump's rows into those in which it ran steadily, stood, started or stopped, or was badly read. */
final class Screening {

    static final List<Logged> SPEEDS = List.of(Logged.SPEED, Logged.FREQUENCY, Logged.RELATIVE_SPEED);
    private static final List<Logged> POWERS = List.of(Logged.INPUT_POWER, Logged.SHAFT_POWER);
    private static final List<Logged> HEADS = List.of(Logged.HEAD, Logged.DELIVERY_PRESSURE, Logged.SUCTION_PRESSURE,
            Logged.SUCTION_LEVEL, Logged.DELIVERY_LEVEL);
    /** Below this share of its greatest reading an instrument shows only its zero error. */
    private static final double ZERO = 0.03;
    /** The same, of the greatest at any pump: it tells the noise at a pump that never runs. */
    private static final double ZERO_OF_ANY = 0.01;
    /** A standing pump whose meter shows more than this share of its greatest flow is not standing. */
    private static final double LEAK = 0.15;
    /** A reading is held for so many rows before it counts as the greatest; a spike is so many times that. */
    private static final int HELD = 3;
    private static final double SPIKE = 2;
    /** A dip of the speed by this share, and by so many usual changes, hides a stop and a start. */
    private static final double DIP = 0.05;
    private static final double USUAL_CHANGES = 10;
    private static final int MOST_SAMPLED = 20_000;
    /** A reading is frozen if it is the same for so many rows, while the speed changes by this share. */
    private static final int FROZEN_ROWS = 20;
    private static final double FROZEN_DESPITE = 0.05;

    /** An instrument with the reading below which it shows nothing, and that above which it spikes. */
    private record Gauge(Channel channel, double zero, double greatest, double most) {

        boolean showsNothing(int row) {
            return channel.at(row) <= zero;
        }

        boolean isOutOfRange(int row) {
            return channel.at(row) > most || channel.at(row) < -Math.max(LEAK * greatest, zero);
        }
    }

    private final Instruments instruments;
    private final Clock clock;
    private final String pump;
    private final int size;
    private final Optional<Channel> running;
    private final Optional<Gauge> flow;
    private final Optional<Gauge> speed;
    private final Optional<Gauge> power;
    /** Those that tell whether it runs, the best first. */
    private final List<Gauge> signs;
    private final List<Channel> needed;
    private final BitSet frozen = new BitSet();
    private final double dip;

    Screening(Instruments instruments, Clock clock, String pump, int size) {
        this.instruments = instruments;
        this.clock = clock;
        this.pump = pump;
        this.size = size;
        running = instruments.of(pump, Logged.RUNNING);
        flow = gauge(List.of(Logged.FLOW));
        speed = gauge(SPEEDS);
        power = gauge(POWERS);
        signs = Stream.of(power, speed, flow).flatMap(Optional::stream).toList();
        boolean hasHead = instruments.nearest(pump, Logged.HEAD).isPresent();
        needed = Stream.concat(Stream.of(instruments.nearest(pump, Logged.FLOW), speed.map(Gauge::channel)),
                HEADS.stream().filter(content -> !hasHead || content == Logged.HEAD)
                        .map(content -> instruments.nearest(pump, content))).flatMap(Optional::stream).toList();
        dip = speed.map(this::leastDip).orElse(0.0);
        flow.ifPresent(gauge -> frozen.or(frozenRows(gauge)));
    }

    /** The first of these that the pump has. */
    private Optional<Logged> logged(List<Logged> contents) {
        return contents.stream().filter(content -> instruments.of(pump, content).isPresent()).findFirst();
    }

    private Optional<Gauge> gauge(List<Logged> contents) {
        int held = clock.isContinuous() ? HELD : 1;
        return logged(contents).map(content -> {
            Channel channel = instruments.of(pump, content).orElseThrow();
            double own = instruments.greatest(channel, held);
            double any = instruments.pumps().stream().flatMap(each -> instruments.of(each, content).stream())
                    .mapToDouble(each -> instruments.greatest(each, held)).max().orElse(own);
            double zero = clock.isContinuous() ? Math.max(ZERO * own, ZERO_OF_ANY * any) : 0;
            return new Gauge(channel, zero, own, own > zero ? SPIKE * own : Double.POSITIVE_INFINITY);
        });
    }

    /** What each row is. A power that is frozen or out of range is taken out of the instruments. */
    RowKind[] kinds() {
        RowKind[] states = new RowKind[size];
        Arrays.setAll(states, this::runs);
        RowKind[] kinds = new RowKind[size];
        Arrays.setAll(kinds, row -> kind(row, states));
        power.ifPresent(gauge -> {
            BitSet bad = frozenRows(gauge);
            IntStream.range(0, size).filter(gauge::isOutOfRange).forEach(bad::set);
            instruments.put(pump, logged(POWERS).orElseThrow(), gauge.channel().without(bad));
        });
        return kinds;
    }

    /** Used, standing or changing, by the best sign that the row has; else why it has none. */
    private RowKind runs(int row) {
        if (running.isPresent() && !running.get().lacks(row)) {
            double share = running.get().at(row);
            if (share < 0 || share > 1) {
                return RowKind.OUT_OF_RANGE;
            } else if (share > 0 && share < 1) {
                return RowKind.START_OR_STOP;
            }
            return share > 0 ? RowKind.USED : RowKind.STANDING;
        }
        for (Gauge sign : signs) {
            if (!sign.channel().lacks(row) && !sign.isOutOfRange(row)) {
                return sign.showsNothing(row) || idles(sign, row) ? RowKind.STANDING : RowKind.USED;
            }
        }
        if (running.isEmpty() && signs.isEmpty()) {
            return RowKind.USED;
        }
        return signs.stream().anyMatch(sign -> sign.isOutOfRange(row)) ? RowKind.OUT_OF_RANGE
                : whyLacking(Stream.concat(running.stream(), signs.stream().map(Gauge::channel)).toList(), row);
    }

    /** A drive draws a little power while its pump stands. */
    private boolean idles(Gauge best, int row) {
        if (signs.size() < 2 || best.channel().at(row) > LEAK * best.greatest()) {
            return false;
        }
        return signs.stream().allMatch(sign -> sign.equals(best) || sign.showsNothing(row));
    }

    private static RowKind whyLacking(List<Channel> channels, int row) {
        return channels.stream().anyMatch(each -> each.isMarkedBad(row)) ? RowKind.MARKED_BAD : RowKind.MISSING;
    }

    private RowKind kind(int row, RowKind[] states) {
        if (states[row] == RowKind.STANDING) {
            boolean flows = flow.isPresent()
                    && flow.get().channel().at(row) > Math.max(LEAK * flow.get().greatest(), flow.get().zero());
            if (!flows) {
                return RowKind.STANDING;
            }
            return isNear(row, states, RowKind.USED, clock.settlingRows()) ? RowKind.START_OR_STOP
                    : RowKind.CONTRADICTORY;
        } else if (states[row] != RowKind.USED) {
            return states[row];
        }
        return isNear(row, states, RowKind.STANDING, clock.settlingRows()) || dips(row, states)
                ? RowKind.START_OR_STOP : whileRunning(row);
    }

    private boolean isNear(int row, RowKind[] states, RowKind other, int rows) {
        for (int near = row - 1; near >= row - rows && clock.joins(near); near--) {
            if (states[near] == other) {
                return true;
            }
        }
        for (int near = row + 1; near <= row + rows && clock.joins(near - 1); near++) {
            if (states[near] == other) {
                return true;
            }
        }
        return false;
    }

    private RowKind whileRunning(int row) {
        for (Channel channel : needed) {
            if (channel.lacks(row)) {
                return whyLacking(needed, row);
            }
        }
        if (flow.isPresent() && flow.get().isOutOfRange(row) || speed.isPresent() && speed.get().isOutOfRange(row)) {
            return RowKind.OUT_OF_RANGE;
        } else if (speed.isPresent() && speed.get().showsNothing(row)
                || power.isPresent() && power.get().showsNothing(row)) {
            return RowKind.CONTRADICTORY;
        } else if (clock.isContinuous() && flow.isPresent() && flow.get().showsNothing(row)) {
            // Among spot readings this is the test against a shut valve.
            return RowKind.NO_FLOW;
        }
        return frozen.get(row) ? RowKind.FROZEN : RowKind.USED;
    }

    private double leastDip(Gauge gauge) {
        Channel speeds = gauge.channel();
        double[] changes = IntStream.iterate(0, row -> row < size - 1, row -> row + 1 + size / MOST_SAMPLED)
                .filter(row -> speeds.at(row) > gauge.zero())
                .mapToDouble(row -> Math.abs(speeds.at(row + 1) - speeds.at(row))).filter(Double::isFinite).sorted()
                .toArray();
        return Math.max(DIP * gauge.greatest(), changes.length == 0 ? 0 : USUAL_CHANGES * changes[changes.length / 2]);
    }

    /** A stop and a start may fall into two rows, and so may a slow start or stop. */
    private boolean dips(int row, RowKind[] states) {
        if (speed.isEmpty() || speed.get().showsNothing(row)) {
            return false;
        }
        boolean before = isFasterNearby(row, -1);
        boolean after = isFasterNearby(row, 1);
        return before && after || (before || after) && isNear(row, states, RowKind.STANDING, clock.settlingRows() + 1);
    }

    private boolean isFasterNearby(int row, int way) {
        Channel speeds = speed.orElseThrow().channel();
        for (int near = row + way; Math.abs(near - row) <= 2 && clock.joins(Math.min(near, near - way)); near += way) {
            if (speeds.at(near) - speeds.at(row) > dip) {
                return true;
            }
        }
        return false;
    }

    private BitSet frozenRows(Gauge gauge) {
        BitSet rows = new BitSet();
        Channel values = gauge.channel();
        int start = 0;
        for (int end = 1; end <= size && speed.isPresent() && clock.isContinuous(); end++) {
            if (end == size || Double.compare(values.at(end), values.at(start)) != 0) {
                if (end - start >= FROZEN_ROWS && values.at(start) > gauge.zero() && speedChanges(start, end)) {
                    rows.set(start, end);
                }
                start = end;
            }
        }
        return rows;
    }

    private boolean speedChanges(int start, int end) {
        DoubleSummaryStatistics speeds = IntStream.range(start, end).mapToDouble(speed.orElseThrow().channel()::at)
                .filter(Double::isFinite).summaryStatistics();
        return speeds.getMin() < (1 - FROZEN_DESPITE) * speeds.getMax();
    }
}
