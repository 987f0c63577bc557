package org.volute.field.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import org.volute.engine.duty.DutyProfile;
import org.volute.engine.log.PumpState;
import org.volute.field.plant.LoggedPump;
import org.volute.field.plant.PumpReadings;
import org.volute.field.plant.Reading;
import org.volute.field.plant.Readings;
import org.volute.field.plant.Rows;

/** All that the log holds of one pump: its readings in groups, stretch by stretch, and its hours. */
public final class PumpRecord {

    /** Readings are grouped within this share of the rated speed, and of the pump's highest head in the levels. */
    private static final double WIDTH = 0.02;
    /** In a log of up to so many rows, each reading is a group of its own. */
    private static final int FEW_ROWS = 40;
    /** A chart shows at most twice so many readings. */
    private static final int CHARTED = 60;

    private record Key(int row, int running, long speed, long staticHead, boolean head, boolean power,
            boolean system) {
    }

    private final PumpReadings source;
    private final Map<Key, Group[]> groups = new LinkedHashMap<>();
    private final double[] parts = new double[CurvePart.values().length];
    private final List<Reading> charted = new ArrayList<>();
    private final BitSet outliers = new BitSet();
    private final BitSet stretches = new BitSet();
    private final List<Group> all;
    private int used;
    private int stride = 1;
    private double runningTime;
    private double unknownTime;

    PumpRecord(PumpReadings source, Readings readings) {
        this.source = source;
        Outliers far = new Outliers(source, readings);
        CurvePart.Bounds bounds = CurvePart.Bounds.of(pump());
        for (int row = readings.rows().first(); row < readings.rows().end(); row++) {
            count(readings.log().state(pump().name(), row), readings.log().duration(row));
            Optional<Comparison> point = source.at(row).map(reading -> Comparison.of(reading, pump()));
            if (point.isPresent() && far.includes(point.get())) {
                outliers.set(row);
            } else if (point.isPresent() && readings.weight(row) > 0) {
                add(point.get(), readings, row);
                parts[bounds.partOf(point.get().reading()).ordinal()] += readings.weight(row);
            }
        }
        all = groups(stretch -> true);
    }

    public LoggedPump pump() {
        return source.pump();
    }

    public PumpReadings source() {
        return source;
    }

    public List<Group> groups() {
        return all;
    }

    /** The groups, with the readings of these stretches of the log alone. */
    public List<Group> groups(IntPredicate stretches) {
        List<Group> merged = new ArrayList<>();
        for (Group[] byStretch : groups.values()) {
            Group sum = new Group();
            IntStream.range(0, byStretch.length).filter(stretch -> byStretch[stretch] != null).filter(stretches)
                    .forEach(stretch -> sum.add(byStretch[stretch]));
            if (sum.count() > 0) {
                merged.add(sum);
            }
        }
        return List.copyOf(merged);
    }

    /** In how many stretches of the log it has readings. */
    public int stretches() {
        return stretches.cardinality();
    }

    /** Whether it ran in enough stretches for them to show its scatter. */
    public boolean ranOften() {
        return stretches() >= Trials.FEWEST_STRETCHES;
    }

    /** How many readings are used. */
    public int used() {
        return used;
    }

    /** How many are left out because they lie far from the others. */
    public int outliers() {
        return outliers.cardinality();
    }

    public boolean isOutlier(int row) {
        return outliers.get(row);
    }

    /** Readings from evenly spaced rows. */
    public List<Reading> charted() {
        return List.copyOf(charted);
    }

    /** The share of its readings' time that it spends in a part of its curve. */
    public double share(CurvePart part) {
        return parts[part.ordinal()] / Arrays.stream(parts).sum();
    }

    /** In the log, s. A row in which it starts or stops counts half. */
    public double runningTime() {
        return runningTime;
    }

    /** For how long it runs in a year like the log, of this duration, s; NaN in a log without times. */
    public double yearlyTime(double duration) {
        return DutyProfile.YEAR * runningTime / (duration - unknownTime);
    }

    /** The mean of its flow, brought to the speed of its curves, m³/s. */
    public double similarFlow() {
        return Group.mean(all, group -> group.mean().flow() / group.mean().speed());
    }

    private void count(PumpState state, double duration) {
        if (state == PumpState.BAD) {
            unknownTime += duration;
        } else if (state != PumpState.STANDING) {
            runningTime += state == PumpState.STEADY ? duration : duration / 2;
        }
    }

    private void add(Comparison point, Readings readings, int row) {
        Reading reading = point.reading();
        Key key = new Key(readings.rows().count() <= FEW_ROWS ? row : 0, readings.running(row),
                Math.round(reading.speed() / WIDTH),
                Math.round(reading.staticHead() / (WIDTH * pump().part().curves().peak().y())),
                !Double.isNaN(reading.head()), !Double.isNaN(reading.power()), reading.hasSystem());
        Group[] byStretch = groups.computeIfAbsent(key, unseen -> new Group[Rows.STRETCHES]);
        int stretch = readings.rows().stretch(row);
        if (byStretch[stretch] == null) {
            byStretch[stretch] = new Group();
            stretches.set(stretch);
        }
        byStretch[stretch].add(point, readings, row);
        if (used++ % stride == 0) {
            charted.add(reading);
        }
        if (charted.size() == 2 * CHARTED) {
            List<Reading> everyOther = IntStream.range(0, CHARTED).mapToObj(i -> charted.get(2 * i)).toList();
            charted.clear();
            charted.addAll(everyOther);
            stride *= 2;
        }
    }
}
