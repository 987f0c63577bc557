package org.volute.surge.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Severity;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.result.Verdict;
import org.volute.surge.moc.Halt;
import org.volute.surge.run.AllowedPressures;
import org.volute.surge.run.Halts;
import org.volute.surge.run.InertiaTrial;
import org.volute.surge.run.Load;
import org.volute.surge.run.Trial;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** What is wrong in any of the trials of one scenario. */
public final class TrialFindings {

    /** That of every verdict on surge, so that the list of checks has the worst of them. */
    public static final String ID = "surge";

    private final List<Trial> trials;
    private final AllowedPressures allowed;
    private final Function<InertiaTrial, Text> circumstance;
    private final Map<InertiaTrial, SurgeFindings> finished = new EnumMap<>(InertiaTrial.class);

    public TrialFindings(List<Trial> trials, AllowedPressures allowed) {
        this(trials, allowed, InertiaTrial::circumstance);
    }

    /** With other words before the findings of each trial. */
    public TrialFindings(List<Trial> trials, AllowedPressures allowed, Function<InertiaTrial, Text> circumstance) {
        this.circumstance = circumstance;
        this.trials = List.copyOf(trials);
        this.allowed = allowed;
        trials.forEach(trial -> trial.outcome()
                .ifPresent(outcome -> finished.put(trial.inertia(), new SurgeFindings(outcome, allowed))));
    }

    private List<Finding> findings(Trial trial) {
        return trial.halt().map(halt -> List.of(Halts.explain(halt, trial.scenario())))
                .orElseGet(() -> finished.get(trial.inertia()).findings());
    }

    /** Those of the scenario as it is given, and what the other trials add to them. */
    public List<Finding> findings() {
        List<Finding> all = new ArrayList<>();
        trials.stream().sorted(Comparator.comparing(trial -> trial.inertia() != InertiaTrial.AS_GIVEN))
                .forEach(trial -> all.addAll(findings(trial).stream()
                        .filter(finding -> all.stream().noneMatch(known -> covers(known, finding)))
                        .map(finding -> finding.prefixed(circumstance.apply(trial.inertia()))).toList()));
        return all;
    }

    private static boolean covers(Finding known, Finding other) {
        boolean sameFault = known.code().equals(other.code())
                || known.code().equals(SurgeFindings.SEPARATION) && other.code().equals(SurgeFindings.VACUUM);
        return sameFault && known.subject().equals(other.subject())
                && known.severity().compareTo(other.severity()) >= 0;
    }

    /** Of every trial that ran to its end. */
    public Stream<Load> loads() {
        return finished.values().stream().flatMap(each -> each.loads().stream());
    }

    /** The pipe with the highest pressure in any trial that ran to its end. */
    public Optional<Load> highest() {
        return loads().max(Comparator.comparingDouble(Load::highest));
    }

    public Optional<Load> lowest() {
        return loads().min(SurgeFindings.LOWEST_FIRST);
    }

    /** What the worst pipe has left before a limit, Pa: negative beyond one. */
    public double margin() {
        return loads().mapToDouble(load -> Math.min(
                load.isRated() ? load.rating() - load.highest() : Double.POSITIVE_INFINITY,
                load.rings() ? Double.POSITIVE_INFINITY : load.lowest() - allowed.lowest())).min()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** A run that could not go on for want of data has checked nothing; one in which a vessel ran empty has failed. */
    public Verdict verdict(String check) {
        return verdict(check, List.of());
    }

    /** As {@link #verdict(String)}; the range of pressure that it states also holds in these trials of other states. */
    public Verdict verdict(String check, List<Trial> others) {
        List<Trial> unknown = trials.stream()
                .filter(trial -> trial.halt().filter(halt -> halt.reason() != Halt.Cause.EMPTY).isPresent()).toList();
        List<Trial> known = trials.stream().filter(trial -> !unknown.contains(trial)).toList();
        if (!unknown.isEmpty()) {
            return Verdict.against(check, new TrialFindings(known, allowed, circumstance).findings())
                    .orElse(new Verdict(check, Verdict.Level.NOT_CHECKED, findings(unknown.get(0)).get(0).message()));
        }
        return Verdict.against(check, findings()).orElseGet(() -> passed(check, others)).withMargin(margin());
    }

    private Verdict passed(String check, List<Trial> others) {
        List<String> unrated = loads().filter(Load::lacksRating).map(Load::name).distinct().toList();
        Text event = trials.get(0).scenario().event().inWords();
        List<Load> all = Stream.concat(loads(), others.stream()
                .flatMap(trial -> new TrialFindings(List.of(trial), allowed).loads())).toList();
        Measure lowest = Quantity.PRESSURE.of(Collections.min(all, SurgeFindings.LOWEST_FIRST).lowest());
        double simulated = all.stream().mapToDouble(Load::highest).max().orElseThrow();
        Measure highest = Quantity.PRESSURE.of(simulated);
        double slam = Stream.concat(trials.stream(), others.stream()).flatMap(trial -> trial.outcome().stream())
                .flatMapToDouble(outcome -> new Slams(outcome.plant(), allowed).peak().stream()).max().orElse(0);
        Text atValve = slam > simulated ? Text.of("Just behind a check valve, its slam may reach {}.",
                Quantity.PRESSURE.of(slam)) : Text.EMPTY;
        return unrated.isEmpty()
                ? new Verdict(check, Verdict.Level.MET, Text.of("When {}, the pressure stays between {} and {}, and "
                        + "no pipe passes its rating.", event, lowest, highest).then(atValve))
                : new Verdict(check, Verdict.Level.NOT_CHECKED, Text.of("When {}, the pressure stays between {} and "
                        + "{}. Give a pressure rating for {}.", event, lowest, highest, Wording.list(unrated))
                        .then(atValve));
    }

    /** The range over all trials in a sentence; empty if there is only one. */
    Text spread() {
        return trials.size() == 1 ? Text.EMPTY : Text.estimate("The inertia is an estimate: from half to double of it, "
                + "the pressure lies between {} and {}.", Quantity.PRESSURE.of(lowest().orElseThrow().lowest()),
                Quantity.PRESSURE.of(highest().orElseThrow().highest()));
    }

    /** Without rows if there is only one trial. */
    Table table() {
        return Table.of("With other inertias", "inertia", "Inertia",
                trials.size() == 1 ? List.of() : trials.stream().map(this::row).toList());
    }

    private Table.Row row(Trial trial) {
        return new TrialFindings(List.of(trial), allowed).row(trial.inertia().label().toLowerCase(Locale.ROOT),
                trial.inertia().label());
    }

    /** The extremes and the verdict. */
    public Table.Row row(String id, String label) {
        boolean estimated = trials.stream().flatMap(trial -> trial.outcome().stream())
                .anyMatch(outcome -> new Assumptions(outcome).exist()) || loads().anyMatch(Load::parts);
        return new Table.Row(id, label, List.of(
                Value.of("max_pressure", "Highest", Quantity.PRESSURE.of(highest().map(Load::highest)
                        .orElse(Double.NaN))).estimatedIf(estimated),
                Value.of("min_pressure", "Lowest", Quantity.PRESSURE.of(lowest().map(Load::lowest)
                        .orElse(Double.NaN))).estimatedIf(estimated),
                Value.of("verdict", "Verdict", Text.plain(verdict("").level().label()))));
    }

    /** Whether a check valve slams too hard, or would if it were a swing valve. */
    public boolean slams() {
        return findings().stream()
                .anyMatch(finding -> finding.code().equals(Slams.CODE) && finding.severity() != Severity.INFO);
    }
}
