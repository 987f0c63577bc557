package org.volute.engine.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.units.Text;

/**
 * Conditions that pick operating states, written as {@code case=Night;running=P1+P2;lowest=Sump;pipes=aged}. A state
 * is picked if it meets them all. Projects keep what the user has ruled out in this form.
 */
public final class StateFilter {

    private static final List<String> KINDS = List.of("case", "running", "lowest", "highest", "pipes", "air-valves",
            "tolerance");
    private static final String EDGE = "tolerance=";

    private final List<String> conditions;

    private StateFilter(List<String> conditions) {
        this.conditions = List.copyOf(conditions);
    }

    /** All that is true of the corner. */
    public static StateFilter of(Corner corner) {
        List<String> conditions = new ArrayList<>(List.of("case=" + escaped(corner.caseName())));
        conditions.addAll(running(corner.pumps()).conditions);
        corner.levels().forEach((tank, level) -> conditions.add(word(level) + "=" + escaped(tank)));
        if (corner.pipes() != Corner.Pipes.AS_DRAWN) {
            conditions.add("pipes=" + word(corner.pipes()));
        }
        if (corner.sealed()) {
            conditions.add("air-valves=sealed");
        }
        corner.edge().ifPresent(edge -> conditions.add(EDGE + word(edge.side())));
        return new StateFilter(conditions);
    }

    /** Every state in which just these pumps run. */
    public static StateFilter running(PumpSet pumps) {
        return new StateFilter(List.of("running="
                + pumps.running().stream().map(StateFilter::escaped).sorted().collect(Collectors.joining("+"))));
    }

    /**
     * Reads the written form.
     *
     * @throws BadInputException if a condition is of no known kind
     */
    public static StateFilter parse(String written) {
        List<String> conditions = new ArrayList<>();
        for (String condition : written.split(";", -1)) {
            String[] sides = condition.split("=", 2);
            String kind = sides[0].strip();
            if (sides.length < 2 || !KINDS.contains(kind)) {
                throw new BadInputException(Text.of("'{}' does not describe an operating state. Write conditions "
                        + "such as case=Night;running=P1+P2;lowest=Sump;highest=Tower;{pipes}=aged.", written));
            }
            conditions.add(kind + "=" + Stream.of(sides[1].split("\\+")).map(String::strip).sorted()
                    .collect(Collectors.joining("+")));
        }
        return new StateFilter(conditions);
    }

    public boolean picks(Corner corner) {
        return of(corner).conditions.containsAll(conditions);
    }

    /**
     * Whether it picks the corner at either edge of the pumps' tolerance. How a station is run does not depend on the
     * pumps that it happens to get, and one edge alone would make it look better than it is.
     */
    public boolean rulesOut(Corner corner) {
        List<String> others = conditions.stream().filter(condition -> !condition.startsWith(EDGE)).toList();
        return !others.isEmpty() && of(corner).conditions.containsAll(others);
    }

    /** Whether it leaves out nothing that is true of the corner, but perhaps its case. */
    boolean isAllOf(Corner corner) {
        List<String> all = of(corner).conditions;
        return conditions.containsAll(all.subList(1, all.size()));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static String escaped(String name) {
        return name.strip().replace("%", "%25").replace(";", "%3B").replace("+", "%2B");
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof StateFilter filter && conditions.equals(filter.conditions);
    }

    @Override
    public int hashCode() {
        return conditions.hashCode();
    }

    /** The written form. */
    @Override
    public String toString() {
        return String.join(";", conditions);
    }
}
