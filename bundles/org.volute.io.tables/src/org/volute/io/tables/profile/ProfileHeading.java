package org.volute.io.tables.profile;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.volute.engine.duty.Tariff;
import org.volute.io.tables.heading.Caption;
import org.volute.io.tables.heading.UnitNames;
import org.volute.io.tables.heading.Words;
import org.volute.units.Quantity;
import org.volute.units.Unit;

/** What stands above a column of a profile or log, and what that says the column holds. */
public final class ProfileHeading {

    private static final Set<String> FLOW = Words.setOf("flow flows flowrate inflow outflow q capacity discharge "
            + "demand förderstrom fördermenge volumenstrom durchfluss zulauf térfogatáram vízhozam hozam szállítás "
            + "vízszállítás caudal gasto vazão débit portata расход подача");
    private static final Set<String> LOAD = Words.setOf("load peak last auslastung terhelés carga charge carico");
    private static final Set<String> HOURS = Words.setOf("hours hour h hr hrs stunden stunde std betriebsstunden "
            + "jahresstunden óra órák üzemóra óraszám horas heures часы");
    private static final Set<String> DAYS = Words.setOf("days tage nap días jours giorni");
    private static final Set<String> TIME = Words.setOf("time timestamp date datetime t duration runtime share "
            + "fraction percent percentage zeit zeitstempel zeitpunkt datum dauer laufzeit betriebszeit anteil "
            + "zeitanteil idő időpont időtartam üzemidő arány fecha tiempo hora duración data tempo duração temps "
            + "heure durée horodatage durata время дата");
    private static final Set<String> SUMMED = Words.setOf("exceeded exceeding exceedance exceedence cumulative "
            + "cumulated cum accumulated above below least "
            + "überschritten überschreitung überschreitungsdauer "
            + "unterschreitungsdauer kumuliert dauerlinie jahresdauerlinie tartósság excedencia excedido acumuladas "
            + "acumulado permanência dépassement dépassé cumulées superamento cumulate");
    private static final Set<String> STORED = Words.setOf("tank tunnel reservoir stored storage well sump behälter");
    private static final Set<String> METER = Words.setOf("totaliser totalizer totalised totalized meter counter "
            + "cumulative accumulated zähler zählerstand óraállás contador totalizador compteur index contatore");
    private static final Set<String> QUALITY = Words.setOf("quality qual qc flag flags validity valid questionable "
            + "qualität güte gültig minőség calidad qualidade qualité qualità");
    private static final Set<String> PUMP = Words.setOf("pump pumps pumpe szivattyú bomba pompe pompa насос");
    private static final Set<String> TAG = Words.setOf("tag tagname name point signal sensor variable parameter "
            + "channel item meter device asset id messstelle variable señal");
    private static final Pattern PER_YEAR = Pattern.compile(
            "(?iu)[ _]*(/|per|pro|por|par|(?<!\\p{L})(a|al))[ _]*(a|y|yr|year|jahr|év|año|ano|an|anno)(?=[\\])\\h]*$)");
    private static final Pattern PER_SHORTER = Pattern.compile("(?iu)(/|[ _](per|pro|je|a|am|al|por|par))[ _]*"
            + "(d|day|tag|nap|d[ií]a|jour|giorno|week|woche|hét|semana|semaine|month|monat|hónap|mes|mois)(?!\\p{L})"
            + "|daily|weekly|monthly|täglich|napi|heti|havi");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final String text;
    private final String below;
    private final List<String> words;
    private final List<Caption.Split> splits;

    /** With what stands in a row of units below it, which may be nothing. */
    public ProfileHeading(String text, String below) {
        this.text = text;
        this.below = below;
        words = Words.of(DIGITS.matcher(text).replaceAll(" "));
        splits = Stream.of(below, text).map(each -> new Caption(PER_YEAR.matcher(each).replaceAll("")))
                .flatMap(caption -> caption.splits().stream()).toList();
    }

    String text() {
        return text;
    }

    /** The unit of a flow, wherever it stands; another unit only at the end, since a tag may hold any letter. */
    Optional<Unit> unit(Quantity quantity) {
        return splits.stream().filter(split -> split.endsInUnit() || quantity == Quantity.FLOW)
                .flatMap(split -> UnitNames.find(quantity, split.unit()).stream()).findFirst();
    }

    boolean namesFlow() {
        return has(FLOW) && !isPerCent() && !has(HOURS) && !namesQuality();
    }

    /** Whether its flows are in per cent of the peak. */
    boolean namesShareOfPeak() {
        return isPerCent() && (has(FLOW) || has(LOAD)) && !has(HOURS) && !words.contains("time") && !has(SUMMED);
    }

    /** Whether it holds volumes that were delivered, and not the content of a tank. */
    boolean namesVolume() {
        return unit(Quantity.VOLUME).isPresent() && !has(STORED);
    }

    boolean namesMeter() {
        return has(METER);
    }

    /** Whether it names a time or a duration. The h of m³/h does not count. */
    boolean namesTime() {
        return unit(Quantity.FLOW).isEmpty() && unit(Quantity.VOLUME).isEmpty() && !namesFlow() && !namesShareOfPeak()
                && !namesQuality() && (below.equals("%") && words.isEmpty() || text.equals("%") || has(HOURS)
                        || has(DAYS) || has(TIME) || has(SUMMED));
    }

    /** Whether each of its times includes those of the other flows above or below. */
    boolean isCumulative() {
        return has(SUMMED) || text.contains("≥") || text.contains(">");
    }

    boolean namesQuality() {
        return has(QUALITY);
    }

    boolean namesPump() {
        return has(PUMP);
    }

    public boolean namesTag() {
        return has(TAG);
    }

    /** The seconds in its unit of time, if it states one. */
    OptionalDouble seconds() {
        return unit(Quantity.DURATION).map(Unit::factor).or(() -> Optional.of(3600.0).filter(hour -> has(HOURS)))
                .or(() -> Optional.of(Tariff.DAY).filter(day -> has(DAYS))).stream()
                .mapToDouble(Double::doubleValue).findAny();
    }

    /** Whether its times are those of a day, a week or a month. */
    boolean isPerShorterTime() {
        return PER_SHORTER.matcher(text + " " + below).find();
    }

    boolean isPerCent() {
        return text.contains("%") || below.contains("%")
                || words.stream().anyMatch(word -> word.startsWith("percent") || word.equals("pct"));
    }

    private boolean has(Set<String> vocabulary) {
        return words.stream().anyMatch(vocabulary::contains);
    }
}
