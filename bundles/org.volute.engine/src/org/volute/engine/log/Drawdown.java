package org.volute.engine.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.model.Logged;

/**
 * A pump's flow from the well's level: Q = A·(rate of fall with the pump on + rate of rise with it off), which holds
 * for upright walls and a steady inflow. A well 2.4 m across that falls 0.5 m in 95 s and refills in 310 s gives
 * 31.11 l/s. SI units.
 */
final class Drawdown {

    /** A rate needs so many readings. */
    private static final int FEWEST_ROWS = 3;
    /** The flow is taken as one figure only while the speed stays within this share. */
    private static final double SAME_SPEED = 0.02;
    /** The inflow is steady enough if that before and that after differ by less than this share of the flow. */
    private static final double STEADY_INFLOW = 0.2;
    private static final int NONE_RUNS = -1;
    private static final int UNCLEAR = -2;

    /** Rows from {@code start} up to {@code end} in which one pump runs alone, or none. */
    private record Spell(int pump, int start, int end) {
    }

    private Drawdown() {
    }

    /** From columns with the fall of the level and the times. Without a time to refill, nothing flows in. */
    static Optional<Channel> timed(Instruments instruments, String pump, double area) {
        Optional<Channel> filling = instruments.nearest(pump, Logged.FILLING_TIME);
        return instruments.nearest(pump, Logged.DRAWDOWN).flatMap(fall -> instruments.of(pump, Logged.PUMPING_TIME)
                .map(pumping -> new Channel(IntStream.range(0, fall.size()).mapToDouble(row -> area
                        * Math.abs(fall.at(row)) * (rate(pumping, row) + filling.map(times -> rate(times, row))
                                .orElse(0.0))).toArray(), new BitSet())));
    }

    private static double rate(Channel times, int row) {
        return times.at(row) > 0 ? 1 / times.at(row) : Double.NaN;
    }

    /**
     * From a logged level. Each spell in which a pump runs alone gets one flow, with the inflow of the pauses before
     * and after it. Its other rows that were to be used become {@link RowKind#NO_DRAWDOWN}. A pump without
     * any such spell stays as it is, since its heads and powers may yet be of use.
     */
    static void logged(Instruments instruments, Clock clock, Map<String, RowKind[]> kinds, double area) {
        Channel level = instruments.of(Instruments.STATION, Logged.SUCTION_LEVEL).orElseThrow();
        List<String> pumps = List.copyOf(kinds.keySet());
        List<RowKind[]> rows = List.copyOf(kinds.values());
        List<Spell> spells = spells(rows, clock, level.size());
        for (int pump = 0; pump < pumps.size(); pump++) {
            RowKind[] own = rows.get(pump);
            double[] flows = Stream.of(own).mapToDouble(kind -> kind == RowKind.STANDING ? 0 : Double.NaN).toArray();
            Optional<Channel> speed = instruments.firstOf(pumps.get(pump), Screening.SPEEDS);
            for (int i = 0; i < spells.size(); i++) {
                Spell spell = spells.get(i);
                if (spell.pump() == pump && speed.map(each -> isEven(each, spell)).orElse(true)) {
                    Arrays.fill(flows, spell.start(), spell.end(), area * pumpedRate(spells, i, level, clock));
                }
            }
            if (DoubleStream.of(flows).noneMatch(flow -> flow > 0)) {
                continue;
            }
            for (int row = 0; row < own.length; row++) {
                own[row] = own[row] == RowKind.USED && Double.isNaN(flows[row]) ? RowKind.NO_DRAWDOWN : own[row];
            }
            instruments.put(pumps.get(pump), Logged.FLOW, new Channel(flows, new BitSet()));
        }
    }

    private static List<Spell> spells(List<RowKind[]> kinds, Clock clock, int size) {
        List<Spell> spells = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= size; end++) {
            int pump = alone(kinds, start);
            if (!clock.joins(end - 1) || alone(kinds, end) != pump) {
                if (pump != UNCLEAR) {
                    spells.add(new Spell(pump, start, end));
                }
                start = end;
            }
        }
        return spells;
    }

    private static int alone(List<RowKind[]> kinds, int row) {
        int found = NONE_RUNS;
        for (int pump = 0; pump < kinds.size(); pump++) {
            if (kinds.get(pump)[row] != RowKind.STANDING) {
                found = found == NONE_RUNS && kinds.get(pump)[row] == RowKind.USED ? pump : UNCLEAR;
            }
        }
        return found;
    }

    private static boolean isEven(Channel speed, Spell spell) {
        DoubleSummaryStatistics speeds = IntStream.range(spell.start(), spell.end()).mapToDouble(speed::at)
                .summaryStatistics();
        return speeds.getMin() >= (1 - SAME_SPEED) * speeds.getMax();
    }

    /** The flow over the well's area; NaN without a pause on either side, or if the inflow changed. */
    private static double pumpedRate(List<Spell> spells, int index, Channel level, Clock clock) {
        Spell spell = spells.get(index);
        if (index == 0 || index == spells.size() - 1) {
            return Double.NaN;
        }
        Spell before = spells.get(index - 1);
        Spell after = spells.get(index + 1);
        int disturbed = 2 * clock.settlingRows() + 1;
        if (before.pump() != NONE_RUNS || after.pump() != NONE_RUNS || spell.start() - before.end() > disturbed
                || after.start() - spell.end() > disturbed
                || !IntStream.range(before.end() - 1, after.start()).allMatch(clock::joins)) {
            return Double.NaN;
        }
        int length = Math.max(FEWEST_ROWS, 2 * (spell.end() - spell.start()));
        double early = slope(level, clock, Math.max(before.start(), before.end() - length), before.end());
        double late = slope(level, clock, after.start(), Math.min(after.end(), after.start() + length));
        double rate = (early + late) / 2 - slope(level, clock, spell.start(), spell.end());
        return Math.abs(early - late) < STEADY_INFLOW * rate ? rate : Double.NaN;
    }

    /** By least squares. */
    private static double slope(Channel level, Clock clock, int start, int end) {
        int[] rows = IntStream.range(start, end).filter(row -> !level.lacks(row)).toArray();
        double middle = IntStream.of(rows).mapToDouble(row -> clock.time(row) - clock.time(start)).average().orElse(0);
        double moment = 0;
        double spread = 0;
        for (int row : rows) {
            double offset = clock.time(row) - clock.time(start) - middle;
            moment += offset * level.at(row);
            spread += offset * offset;
        }
        return rows.length < FEWEST_ROWS ? Double.NaN : moment / spread;
    }
}
