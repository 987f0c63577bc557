package org.volute.engine.log;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Finds the station's pump that a log means: 1, P1, P-01 and Pump 1 are the same. */
final class PumpNames {

    private static final Pattern PREFIX = Pattern.compile("(?i)^(pump[ea]?|p(?=[ _#-]*\\d))?[ _#-]*(0+(?=\\d))?");

    private final List<String> station;

    PumpNames(List<String> station) {
        this.station = List.copyOf(station);
    }

    /** The station's name for it, or the one given if the station has not just one such pump. */
    String of(String written) {
        if (written.isEmpty() || station.contains(written)) {
            return written;
        }
        List<String> same = station.stream().filter(name -> key(name).equals(key(written))).toList();
        if (same.size() == 1) {
            return same.get(0);
        }
        return key(written).matches("\\d+") ? "P" + key(written) : written;
    }

    /** The pump of a log that names none. */
    String first() {
        return station.isEmpty() ? "P1" : station.get(0);
    }

    boolean areSeveral() {
        return station.size() > 1;
    }

    private static String key(String name) {
        return PREFIX.matcher(name.strip()).replaceFirst("").toLowerCase(Locale.ROOT);
    }
}
