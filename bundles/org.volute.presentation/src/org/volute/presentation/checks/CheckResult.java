package org.volute.presentation.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.volute.engine.envelope.CheckList;
import org.volute.engine.envelope.Corner;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.Grade;
import org.volute.engine.envelope.StateFilter;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Data;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Severity;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.result.Verdict;
import org.volute.engine.station.Link;
import org.volute.engine.station.Node;
import org.volute.engine.station.Part;
import org.volute.engine.station.Station;
import org.volute.engine.translation.AgreedTolerances;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** A list of checks as a result: the verdicts, the states behind them, and what was left out. */
public final class CheckResult {

    private static final int MOST_LEFT_OUT = 20;

    private CheckResult() {
    }

    public static Result of(CheckList checks) {
        Result.Builder result = Result.builder("Checks in every operating state").paragraph(summary(checks))
                .paragraph(extent(checks.envelope()));
        checks.grades().forEach(grade -> result.add(grade.withState()));
        List<Table.Row> rows = new ArrayList<>(List.of(row("overall", checks.overall(),
                checks.grades().stream().findFirst().flatMap(Grade::corner), summary(checks))));
        for (Grade grade : checks.grades()) {
            Verdict verdict = grade.verdict();
            rows.add(row(verdict.id(), verdict.level(), grade.corner(), verdict.reason()));
            result.findings(grade.findings());
            if (verdict.level() == Verdict.Level.FAILED
                    && grade.findings().stream().noneMatch(finding -> finding.severity() == Severity.ERROR)) {
                result.finding(Finding.error("check-failed", Subject.other(verdict.id()), grade.withState().reason()));
            }
        }
        result.add(new Data(Table.of("Checks", "check", "Check", rows))).add(leftOut(checks.envelope()));
        Optional<Finding> neverAged = neverAged(checks.envelope());
        neverAged.ifPresent(result::finding);
        notes(checks.envelope()).stream().filter(note -> !neverAged.map(Finding::message).equals(Optional.of(note)))
                .forEach(result::note);
        return result.build();
    }

    /** "Checks: 1 failed, 2 marginal, 6 met." */
    public static Text summary(CheckList checks) {
        return Text.of("Checks: {}.", tally(checks));
    }

    /** "1 failed, 2 marginal, 6 met". */
    public static String tally(CheckList checks) {
        String counts = Stream.of(Verdict.Level.values()).sorted(Comparator.reverseOrder())
                .filter(level -> checks.count(level) > 0)
                .map(level -> checks.count(level) + " " + level.label().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        return counts.isEmpty() ? "none applies" : counts;
    }

    /** How many states were solved, and how many were not. */
    public static Text extent(Envelope envelope) {
        Text solved = Text.plural(envelope.states().size(), "The station has one operating state.",
                "Each check is at its worst over {#} operating states.");
        return envelope.leftOut().isEmpty() ? solved : solved.then(Text.plural(envelope.leftOut().size(),
                "One more is left out.", "{#} more are left out."));
    }

    /** The states that cannot occur or are ruled out: a row for those of each set of pumps. */
    public static Table leftOut(Envelope envelope) {
        Map<List<Object>, List<Envelope.Missing>> alike = envelope.leftOut().stream().collect(Collectors.groupingBy(
                each -> List.of(each.corner().pumps().running(), each.reason().code()), LinkedHashMap::new,
                Collectors.toList()));
        return Table.of(alike.size() > MOST_LEFT_OUT ? "The first of the states left out" : "States left out",
                "left-out", "Running", alike.values().stream().limit(MOST_LEFT_OUT).map(states -> {
                    Envelope.Missing first = states.get(0);
                    Text example = states.size() == 1 ? Text.of("{}.", first.corner().label())
                            : Text.of("Such as: {}.", first.corner().label());
                    return new Table.Row(StateFilter.of(first.corner()).toString(), first.corner().pumps().label(),
                            List.of(Value.of("states", "States", Quantity.COUNT.of(states.size())),
                                    Value.of("reason", "Reason", example.then(first.reason().message()))));
                }).toList());
    }

    /** What the envelope holds, and what it lacks for want of data. */
    public static List<Text> notes(Envelope envelope) {
        List<Text> notes = new ArrayList<>(List.of(Text.of("The operating states are every case, with each tank at its "
                + "lowest and highest level, new and aged pipes, and every set of pumps that can run.")
                .orForFans(Text.of("The operating states are every case, with every set of fans that can run."))));
        List<Station> stations = envelope.states().stream().map(each -> each.state().station()).toList();
        Optional<Station> liquid = stations.stream().findFirst().filter(station -> !station.conditions().isGas());
        if (liquid.isPresent() && liquid.get().nodes().stream()
                .noneMatch(node -> node instanceof Node.Tank tank && tank.hasRange())) {
            notes.add(Text.assumption("No tank has a lowest or highest level, so only the drawn levels were tried."));
        }
        neverAged(envelope).map(Finding::message).ifPresent(notes::add);
        envelope.service().acceptance().ifPresent(acceptance -> liquid.ifPresent(
                station -> notes.addAll(AgreedTolerances.notes(acceptance, station.links()))));
        envelope.service().ruledOut().stream()
                .filter(filter -> envelope.leftOut().stream().noneMatch(each -> filter.rulesOut(each.corner())))
                .forEach(filter -> notes.add(Text.of("No state is ruled out by '{}': check its names.", filter)));
        return stations.isEmpty() ? notes
                : notes.stream().map(note -> note.wordedFor(stations.get(0).conditions().terminology())).toList();
    }

    private static Optional<Finding> neverAged(Envelope envelope) {
        List<String> pipes = envelope.states().stream().limit(1).map(each -> each.state().station())
                .filter(station -> !station.conditions().isGas()).flatMap(station -> station.links().stream())
                .filter(link -> link.part() instanceof Part.Pipe pipe && !pipe.ages()).map(Link::name).toList();
        return pipes.stream().findFirst().map(first -> Finding.info("no-aged-roughness", Subject.link(first),
                Text.assumption("No rougher wall with age is known for {}, so none was tried. Give the aged roughness, "
                        + "or choose a material.", Wording.list(pipes))));
    }

    private static Table.Row row(String id, Verdict.Level level, Optional<Corner> corner, Text reason) {
        List<Value> values = new ArrayList<>(List.of(Value.of("level", "Level", Text.plain(level.key())),
                Value.of("state", "Governing state", Text.plain(corner.map(Corner::label).orElse("Every state")))));
        corner.ifPresent(governing -> values.add(
                Value.of("state_key", "State for --state", Text.plain(StateFilter.of(governing).toString()))));
        values.add(Value.of("reason", "Reason", reason));
        return Table.Row.of(id, values);
    }
}
