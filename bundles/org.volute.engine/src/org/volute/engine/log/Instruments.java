package org.volute.engine.log;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.volute.model.Logged;

/** The channels of a log, of each pump and of the station. */
final class Instruments {

    /** Stands for the pump of a channel that is the station's. */
    static final String STATION = "";

    private final Map<String, Map<Logged, Channel>> channels = new LinkedHashMap<>();
    private final Map<Channel, Double> greatest = new IdentityHashMap<>();

    void put(String pump, Logged content, Channel channel) {
        channels.computeIfAbsent(pump, any -> new EnumMap<>(Logged.class)).put(content, channel);
    }

    Optional<Channel> of(String pump, Logged content) {
        return Optional.ofNullable(channels.getOrDefault(pump, Map.of()).get(content));
    }

    /** The first of these that the pump has. */
    Optional<Channel> firstOf(String pump, List<Logged> contents) {
        return contents.stream().flatMap(content -> of(pump, content).stream()).findFirst();
    }

    /** The pump's own, or else the station's. */
    Optional<Channel> nearest(String pump, Logged content) {
        return of(pump, content).or(() -> of(STATION, content));
    }

    /** As {@link Channel#greatestOver}, found once, since each pump is compared with all others. */
    double greatest(Channel channel, int rows) {
        return greatest.computeIfAbsent(channel, each -> each.greatestOver(rows));
    }

    List<String> pumps() {
        return channels.keySet().stream().filter(pump -> !pump.equals(STATION)).toList();
    }

    /** Whether any pump has it, or the station. */
    boolean has(Logged content) {
        return channels.values().stream().anyMatch(each -> each.containsKey(content));
    }
}
