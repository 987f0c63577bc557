package org.volute.io.tables.log;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.io.tables.heading.Words;
import org.volute.io.tables.profile.ProfileColumn;
import org.volute.io.tables.profile.Quality;
import org.volute.model.Logged;
import org.volute.units.Quantity;
import org.volute.units.Text;

/**
 * Tells from a heading what a column holds. It is certain only where every word is understood and the unit agrees:
 * "P1 flow" is a pump's flow, and "P1 flow setpoint" or "P1 seal water flow" is not.
 */
final class Meaning {

    private static final Set<String> FILLER = Words.setOf("pump pumps pumpe pompe pompa bomba szivattyú pumppu of in "
            + "at to the de del du der im actual measured mean average avg value pv reading ist istwert");
    private static final String FLOWS = "flow flowrate q durchfluss förderstrom fördermenge volumenstrom caudal vazão "
            + "débit portata térfogatáram vízhozam virtaama";
    private static final String SUCTION = "suction inlet intake saug saugseite aspiration aspiración szívó";
    private static final String DELIVERY = "delivery discharge outlet druckseite refoulement impulsión nyomó";
    private static final String LEVELS = "level füllstand pegel wasserstand niveau nivel livello szint vízszint";
    private static final String PRESSURES = "pressure press druck pression presión pressão pressione nyomás";
    private static final String SPEEDS = "speed n drehzahl vitesse velocidad velocità fordulatszám";
    private static final String DRIVES = "motor drive vfd vsd inverter output shaft rotational feedback";
    private static final String POWERS = "power leistung puissance potencia potência potenza teljesítmény teho";
    private static final Set<String> STATION = Words.setOf("total sum station combined gesamt summe header common");

    /** A heading has one word of each of the needed kinds, and may have the others. */
    private record Rule(Logged content, List<Set<String>> needed, Set<String> others) {

        static Rule of(Logged content, String others, String... needed) {
            return new Rule(content, Stream.of(needed).map(Words::setOf).toList(), Words.setOf(others));
        }

        boolean fits(List<String> words) {
            return needed.stream().allMatch(kind -> words.stream().anyMatch(kind::contains))
                    && words.stream().allMatch(word -> FILLER.contains(word) || others.contains(word)
                            || needed.stream().anyMatch(kind -> kind.contains(word)));
        }
    }

    private static final List<Rule> RULES = List.of(
            Rule.of(Logged.FLOW, DELIVERY + " rate meter pumped total sum station combined gesamt summe header main "
                    + "wwtp works", FLOWS + " discharge outflow"),
            Rule.of(Logged.HEAD, "total dynamic differential", "head h tdh förderhöhe hmt altura prevalenza "
                    + "szállítómagasság"),
            Rule.of(Logged.HEAD, "", PRESSURES, "differential rise difference"),
            Rule.of(Logged.HEAD, PRESSURES, "dp differenzdruck"),
            Rule.of(Logged.SUCTION_LEVEL, SUCTION + " water sump wet well wetwell tunnel pit pumpensumpf", LEVELS),
            Rule.of(Logged.DELIVERY_LEVEL, "water tank reservoir", LEVELS, DELIVERY + " outfall"),
            Rule.of(Logged.SUCTION_PRESSURE, "gauge side header common", PRESSURES + " gauge", SUCTION),
            Rule.of(Logged.SUCTION_PRESSURE, "", "saugdruck vordruck"),
            Rule.of(Logged.DELIVERY_PRESSURE, "gauge side common station", PRESSURES + " gauge", DELIVERY + " header"),
            Rule.of(Logged.DELIVERY_PRESSURE, "", "enddruck förderdruck"),
            Rule.of(Logged.SPEED, DRIVES, SPEEDS),
            Rule.of(Logged.FREQUENCY, DRIVES, SPEEDS + " frequency freq f frequenz fréquence frecuencia frekvencia"),
            Rule.of(Logged.RELATIVE_SPEED, DRIVES + " relative", SPEEDS),
            Rule.of(Logged.SHAFT_POWER, POWERS, "shaft brake mechanical wellenleistung tengelyteljesítmény"),
            Rule.of(Logged.INPUT_POWER, POWERS + " motor drive vfd vsd total sum station",
                    "input electric electrical elec el active drawn consumption wirkleistung leistungsaufnahme "
                            + "elektrische électrique eléctrica"),
            Rule.of(Logged.DRAWDOWN, "level", "drawdown drop fall"),
            Rule.of(Logged.PUMPING_TIME, "", "time", "pumping drawdown fall emptying"),
            Rule.of(Logged.FILLING_TIME, "", "time", "filling fill refill rise"));
    private static final Rule RUNNING = Rule.of(Logged.RUNNING, "off signal feedback",
            "running run runs on status state betrieb läuft marche marcha");
    private static final Rule ELAPSED = Rule.of(Logged.TIME, "elapsed", "time t zeit");
    private static final Set<String> PUMP = Words.setOf("pump pumpe pompe pompa bomba szivattyú");
    private static final Rule PUMP_NAME = Rule.of(Logged.PUMP, "name no nr number id");
    private static final String LEVEL_OR_HEAD = "h";
    private static final Set<String> INFLOW = Words.setOf("inflow influent zulauf");

    private Meaning() {
    }

    /** By the heading and the first cells. */
    static Logged of(LogHeading heading, ProfileColumn column) {
        List<String> words = heading.words();
        if (heading.pump().isEmpty() && heading.unit().isEmpty() && PUMP_NAME.fits(words)
                && words.stream().anyMatch(PUMP::contains) && !words.contains("of")) {
            return Logged.PUMP;
        } else if (RUNNING.fits(words) && !column.texts().isEmpty()
                && column.texts().stream().allMatch(ColumnValues::isState)) {
            return Logged.RUNNING;
        } else if (!column.first().isEmpty() && Quality.isMarks(column)) {
            return Logged.QUALITY;
        } else if (ELAPSED.fits(words) && LogUnits.is(Quantity.TIME, heading.unit()) && rises(column.numbers())) {
            return Logged.TIME;
        } else if (heading.name().equals(LEVEL_OR_HEAD)) {
            return Logged.UNUSED;
        }
        return RULES.stream().filter(rule -> rule.fits(words) && LogUnits.suits(rule.content(), heading.unit()))
                .map(Rule::content).findFirst().orElse(Logged.UNUSED);
    }

    /** Whether the heading says that it is of all pumps together. */
    static boolean isOfStation(LogHeading heading, Logged content) {
        return content != Logged.HEAD && heading.words().stream().anyMatch(STATION::contains);
    }

    /** Why a column that is not understood may yet be wanted. */
    static Optional<Text> doubt(LogHeading heading) {
        String unit = heading.unit();
        if (!heading.name().equals(LEVEL_OR_HEAD) && RULES.stream().anyMatch(rule -> rule.fits(heading.words()))) {
            return Optional.of(unit.isEmpty() ? Text.of("The unit is not given.")
                    : Text.of("Such readings cannot be in '{}'.", unit));
        } else if (LogUnits.is(Quantity.POWER, unit)) {
            return Optional.of(Text.of("The unit is that of a power, but the heading does not say whether it is the "
                    + "shaft's or the electrical one."));
        } else if (heading.words().stream().noneMatch(INFLOW::contains) && Stream.of(Quantity.FLOW, Quantity.HEAD,
                Quantity.PRESSURE, Quantity.ROTATIONAL_SPEED, Quantity.FREQUENCY)
                .anyMatch(quantity -> LogUnits.is(quantity, unit))) {
            return Optional.of(Text.of("The heading does not make clear what was measured, or where."));
        }
        return Optional.empty();
    }

    private static boolean rises(double[] numbers) {
        return IntStream.range(1, numbers.length).noneMatch(i -> numbers[i] < numbers[i - 1]);
    }
}
