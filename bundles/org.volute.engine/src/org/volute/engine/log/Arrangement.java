package org.volute.engine.log;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.duty.Tariff;
import org.volute.engine.files.ColumnRole;
import org.volute.engine.files.LogRows;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Severity;
import org.volute.model.Logged;
import org.volute.units.Quantity;
import org.volute.units.Text;

/**
 * Turns a file's rows into a log's: in the order of time, with one row for each moment, and with each pump's readings
 * in channels of its own.
 */
final class Arrangement {

    /** What a row says of the station, even where it names a pump. */
    private static final Set<Logged> OF_THE_STATION = EnumSet.of(Logged.SUCTION_LEVEL, Logged.DELIVERY_LEVEL);
    private static final DateTimeFormatter MINUTES = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

    private final LogRows rows;
    private final List<ColumnRole> roles;
    private final PumpNames names;
    /** The pump that each of the file's rows names; empty if they name none. */
    private final List<String> named;
    /** The log's row for each of the file's; -1 for one that repeats a time. */
    private final int[] places;
    private final double[] times;
    private final boolean continuous;
    private final int size;

    Arrangement(LogRows rows, List<ColumnRole> roles, PumpNames names) {
        this.rows = rows;
        this.roles = roles.stream().filter(ColumnRole::holdsReadings).toList();
        this.names = names;
        named = filledDown(rows.pumps(), names);
        double[] read = rows.times().orElse(new double[0]);
        int[] order = order(read, rows.size());
        continuous = Clock.stepOf(read.length == 0 ? read : IntStream.of(order).mapToDouble(row -> read[row])
                .toArray()) > 0;
        places = new int[order.length];
        double[] kept = new double[read.length];
        Set<String> seen = new HashSet<>();
        int count = 0;
        for (int row : order) {
            // Spot readings of several pumps belong together only if they share a time of day, and not just a date.
            boolean together = continuous || !named.isEmpty() && read.length > 0 && read[row] % Tariff.DAY > 0
                    && !seen.contains(named.get(row));
            boolean again = together && count > 0 && read[row] <= kept[count - 1];
            if (!again) {
                seen.clear();
                if (read.length > 0) {
                    kept[count] = read[row];
                }
                count++;
            }
            places[row] = seen.add(named.isEmpty() ? "" : named.get(row)) ? count - 1 : -1;
        }
        size = count;
        times = Arrays.copyOf(kept, Math.min(count, kept.length));
    }

    /** A name holds for the empty cells below it, as in a merged cell. */
    private static List<String> filledDown(List<String> written, PumpNames names) {
        Map<String, String> known = new HashMap<>();
        List<String> filled = new ArrayList<>(written.size());
        String pump = "";
        for (String name : written) {
            pump = name.isEmpty() ? pump : known.computeIfAbsent(name, names::of);
            filled.add(pump);
        }
        return filled;
    }

    private static int[] order(double[] times, int size) {
        IntStream rows = IntStream.range(0, size);
        return IntStream.range(1, times.length).allMatch(row -> times[row] >= times[row - 1]) ? rows.toArray()
                : rows.boxed().sorted(Comparator.comparingDouble(row -> times[row])).mapToInt(row -> row).toArray();
    }

    private List<String> pumps() {
        List<String> pumps = Stream.concat(named.stream().distinct(), roles.stream().map(ColumnRole::pump))
                .filter(name -> !name.isEmpty()).distinct().toList();
        return pumps.isEmpty() ? List.of(names.first()) : pumps;
    }

    private boolean namesNoPump() {
        return named.isEmpty() && roles.stream().allMatch(role -> role.pump().isEmpty());
    }

    StationLog.Builder builder() {
        List<String> pumps = pumps();
        StationLog.Builder log = StationLog.builder(pumps.toArray(String[]::new)).times(times);
        for (ColumnRole role : roles) {
            boolean pressure = role.content() == Logged.SUCTION_PRESSURE || role.content() == Logged.DELIVERY_PRESSURE;
            if (!role.pump().isEmpty() || OF_THE_STATION.contains(role.content())) {
                log.channel(role.pump(), role.content(), channel(role, row -> true, Double.NaN));
            } else if (named.isEmpty()) {
                log.channel(namesNoPump() && !pressure ? pumps.get(0) : Instruments.STATION, role.content(),
                        channel(role, row -> true, Double.NaN));
            } else {
                // A pump for which a moment has no row is taken to stand.
                pumps.forEach(pump -> log.channel(pump, role.content(),
                        channel(role, row -> named.get(row).equals(pump), 0)));
            }
        }
        if (!named.isEmpty() && roles.stream().noneMatch(role -> role.content() == Logged.RUNNING
                || role.content() == Logged.FLOW || ColumnRole.quantity(role.content()).equals(Optional.of(
                        Quantity.POWER)) || Screening.SPEEDS.contains(role.content()))) {
            pumps.forEach(pump -> log.channel(pump, Logged.RUNNING, presence(pump)));
        }
        return log;
    }

    private Channel channel(ColumnRole role, IntPredicate taken, double otherwise) {
        double[] read = rows.values(role);
        BitSet marked = rows.markedBad(role);
        double[] values = new double[size];
        Arrays.fill(values, otherwise);
        BitSet bad = new BitSet();
        for (int row = 0; row < read.length; row++) {
            int place = places[row];
            if (place >= 0 && taken.test(row) && !(Double.isNaN(read[row]) && Double.isNaN(otherwise)
                    && !Double.isNaN(values[place]))) {
                values[place] = read[row];
                if (marked.get(row)) {
                    bad.set(place);
                }
            }
        }
        return new Channel(values, bad);
    }

    private Channel presence(String pump) {
        double[] values = new double[size];
        IntStream.range(0, places.length).filter(row -> places[row] >= 0 && named.get(row).equals(pump))
                .forEach(row -> values[places[row]] = 1);
        return new Channel(values, new BitSet());
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.info("log-read", LogAccount.LOG, span()));
        List<Integer> others = rows.otherLines();
        if (!others.isEmpty()) {
            findings.add(Finding.info("log-lines-skipped", LogAccount.LOG, Text.plural(others.size(),
                    "Line {} is left out: it is a remark or a sum, has no time, or does not fit the headings.",
                    "{#} lines are left out, from line {} on: they are remarks or sums, have no time, or do not fit "
                            + "the headings.", String.valueOf(others.get(0)))));
        }
        long repeated = IntStream.of(places).filter(place -> place < 0).count();
        if (repeated > 0) {
            findings.add(new Finding(repeated > size / 10 ? Severity.WARNING : Severity.INFO, "log-times-repeated",
                    LogAccount.LOG, Text.plural(repeated, "1 row is left out, since an earlier one has the same time.",
                            "{#} rows are left out, since earlier ones have the same times.")));
        }
        if (namesNoPump() && names.areSeveral()) {
            findings.add(Finding.warning("log-names-no-pump", LogAccount.LOG, Text.of("The log names no pump, so its "
                    + "readings are taken as those of {} running alone.", names.first())));
        } else if (!named.isEmpty() && pumps().size() > 1) {
            findings.add(Finding.info("log-pumps-alone", LogAccount.LOG,
                    Text.of("A pump is taken to stand whenever it has no row with the same time of day.")));
        }
        return findings;
    }

    private Text span() {
        Text count = continuous ? Text.of("The log has {} rows, one every {}.", Quantity.COUNT.of(size),
                Quantity.SHORT_DURATION.of(Clock.stepOf(times)))
                : Text.plural(size, "The log has 1 spot reading.", "The log has {#} spot readings.");
        return !rows.isDated() ? count : count.then(Text.of("Its times run from {} to {}.", written(times[0]),
                written(times[size - 1])));
    }

    private static String written(double seconds) {
        return MINUTES.format(LocalDateTime.ofEpochSecond((long) seconds, 0, ZoneOffset.UTC));
    }
}
