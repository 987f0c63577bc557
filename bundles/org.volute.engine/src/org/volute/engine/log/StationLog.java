package org.volute.engine.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

import org.volute.engine.files.ColumnRole;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Offer;
import org.volute.engine.result.Table;
import org.volute.model.Logged;

/** The readings of a running station, in the order of time, and what each pump did in each row. SI units. */
public final class StationLog {

    private final int size;
    private final Clock clock;
    private final Instruments instruments;
    private final Map<String, RowKind[]> kinds = new LinkedHashMap<>();
    private final Map<String, int[]> counts = new HashMap<>();
    private final List<String> pumps;
    private final BitSet unsteady = new BitSet();
    private final boolean fromDrawdown;
    private final List<Finding> findings;
    private final List<ColumnRole> roles;
    private final Optional<Offer> keep;

    /** Gathers the columns, whose rows are in the order of time. */
    public static final class Builder {

        private final List<String> pumps;
        private final Instruments instruments = new Instruments();
        private final List<Finding> findings = new ArrayList<>();
        private double[] times = new double[0];
        private int size;
        private OptionalDouble area = OptionalDouble.empty();
        private List<ColumnRole> roles = List.of();
        private Optional<Offer> keep = Optional.empty();

        private Builder(List<String> pumps) {
            this.pumps = pumps;
        }

        public Builder times(double[] seconds) {
            times = seconds.clone();
            return this;
        }

        /** A pump's column, or with an empty name the station's. */
        public Builder column(String pump, Logged content, double[] values) {
            return channel(pump, content, new Channel(values.clone(), new BitSet()));
        }

        /** The well's area in plan, with which a drawdown gives the flow where none is logged. */
        public Builder wellArea(double plan) {
            area = OptionalDouble.of(plan);
            return this;
        }

        Builder channel(String pump, Logged content, Channel channel) {
            instruments.put(pump, content, channel);
            size = channel.size();
            return this;
        }

        Builder origin(List<ColumnRole> columns, List<Finding> found, Optional<Offer> toKeep) {
            roles = columns;
            findings.addAll(found);
            keep = toKeep;
            return this;
        }

        /** Screens the rows. A builder serves once. */
        public StationLog build() {
            return new StationLog(this);
        }
    }

    private StationLog(Builder built) {
        size = built.size;
        clock = new Clock(built.times);
        instruments = built.instruments;
        pumps = built.pumps;
        roles = built.roles;
        keep = built.keep;
        findings = new ArrayList<>(built.findings);
        boolean metered = instruments.has(Logged.FLOW);
        if (!metered) {
            built.area.ifPresent(area -> pumps.forEach(pump -> Drawdown.timed(instruments, pump, area)
                    .ifPresent(flow -> instruments.put(pump, Logged.FLOW, flow))));
        }
        pumps.forEach(pump -> kinds.put(pump, new Screening(instruments, clock, pump, size).kinds()));
        if (!instruments.has(Logged.FLOW) && built.area.isPresent() && clock.isContinuous()
                && shared(Logged.SUCTION_LEVEL).isPresent()) {
            Drawdown.logged(instruments, clock, kinds, built.area.getAsDouble());
        }
        fromDrawdown = !metered && instruments.has(Logged.FLOW);
        kinds.forEach(this::tally);
        findings.addAll(LogAccount.findings(this, clock, built.area));
    }

    private void tally(String pump, RowKind[] rows) {
        int[] count = new int[RowKind.values().length];
        for (int row = 0; row < size; row++) {
            count[rows[row].ordinal()]++;
            if (rows[row] != RowKind.USED && rows[row] != RowKind.STANDING) {
                unsteady.set(row);
            }
        }
        counts.put(pump, count);
    }

    public static Builder builder(String... pumps) {
        return new Builder(List.of(pumps));
    }

    public int size() {
        return size;
    }

    public boolean isTimed() {
        return clock.isGiven();
    }

    /** Whether it is a log with a row every so often, and not some spot readings. */
    public boolean isContinuous() {
        return clock.isContinuous();
    }

    /** From 1970 by the local clock, or in a log without dates from its start; NaN without times. */
    public double time(int row) {
        return clock.time(row);
    }

    /** The time that the row stands for, without the gaps of the log; 0 for spot readings. */
    public double duration(int row) {
        return clock.duration(row);
    }

    /** By the station's names where it has them, and else by the log's. */
    public List<String> pumps() {
        return List.copyOf(pumps);
    }

    /** The pump's own column. */
    public Optional<Channel> of(String pump, Logged content) {
        return instruments.of(pump, content);
    }

    /** The station's column: a level, a pressure in a header, or the flow or power of all pumps. */
    public Optional<Channel> shared(Logged content) {
        return instruments.of(Instruments.STATION, content);
    }

    public PumpState state(String pump, int row) {
        return kinds.get(pump)[row].state();
    }

    /** Whether each pump either runs steadily or stands. */
    public boolean isSteady(int row) {
        return !unsteady.get(row);
    }

    /** In how many rows the pump's readings are of this kind. */
    public int count(String pump, RowKind kind) {
        return counts.get(pump)[kind.ordinal()];
    }

    long count(String pump, RowKind kind, int first, int end) {
        return first == 0 && end == size ? count(pump, kind)
                : Arrays.stream(kinds.get(pump), first, end).filter(kind::equals).count();
    }

    /** Whether the pumps' flows come from the well's level. */
    public boolean flowIsFromDrawdown() {
        return fromDrawdown;
    }

    /** The rows that are used and those that are left out, by pump and reason. */
    public Table account() {
        return account(0, size);
    }

    /** The same for a part of the log: from the first row, up to but without the end. */
    public Table account(int first, int end) {
        return LogAccount.rows(this, first, end);
    }

    /** What each column that is used was read as. */
    public Table columns() {
        return LogAccount.columns(roles);
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** To store the log's place and columns, unless the project has them. */
    public Optional<Offer> keep() {
        return keep;
    }
}
