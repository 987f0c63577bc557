package org.volute.report.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Severity;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.presentation.Grid;
import org.volute.units.Text;
import org.volute.units.UnitSystem;

/** All that the figures rest on and nobody has given: defaults, estimates and extrapolations. */
final class Assumptions {

    /** A default, and the kind of thing that has it. */
    private record Preset(String kind, Value value) {
    }

    private final UnitSystem units;
    private final Schedules schedules;
    private final Map<String, List<Value>> ofEngines = new LinkedHashMap<>();

    Assumptions(UnitSystem units, Schedules schedules) {
        this.units = units;
        this.schedules = schedules;
    }

    /** Whether it tells of an assumption or an estimate. */
    static boolean isDoubtful(Text text) {
        return text.kind() != Text.Kind.STATEMENT;
    }

    void addDefaults(String engine, List<Value> values) {
        ofEngines.put(engine, values);
    }

    /** To be called when the outline has all other sections. */
    List<Item> items(Outline outline, FindingLog log) {
        // A study's warnings are mostly about alternatives, and stand among the findings.
        Stream<Finding> findings = Stream.concat(log.ofInstallation().stream(),
                log.ofStudies().stream().filter(finding -> finding.severity() == Severity.INFO));
        List<Item.Entry> estimated = outline.sections().stream().flatMap(this::estimates).toList();
        // Each sentence once, with the first section that has it.
        Map<String, String> said = new LinkedHashMap<>();
        outline.sections().forEach(section -> section.items().stream().filter(Item.Notes.class::isInstance)
                .flatMap(notes -> ((Item.Notes) notes).doubtful().stream())
                .forEach(sentence -> said.putIfAbsent(sentence, " (" + section.reference() + ")")));
        findings.map(Finding::message).filter(Assumptions::isDoubtful)
                .forEach(message -> said.putIfAbsent(message.in(units), ""));
        List<String> reasons = said.keySet().stream().map(sentence -> sentence + said.get(sentence)).toList();
        List<Item> items = new ArrayList<>(List.of(new Item.Prose("A default holds where the project gives no other "
                + "value. In tables and formulas " + Grid.ESTIMATE + " marks what is estimated or extrapolated.")));
        items.add(new Item.Entries("Defaults", defaults()));
        items.add(reasons.isEmpty() ? new Item.Prose("No method says that it estimates or extrapolates.")
                : new Item.Notes("What is estimated, extrapolated or assumed", reasons, List.of()));
        if (!estimated.isEmpty()) {
            items.add(new Item.Entries("The figures that are marked as estimates", estimated));
        }
        return items;
    }

    private List<Item.Entry> defaults() {
        Map<Preset, Set<String>> holders = new LinkedHashMap<>();
        Map<String, Set<String>> all = new LinkedHashMap<>();
        for (EObject object : schedules.objects()) {
            String kind = schedules.kindName(object.eClass());
            String name = Schedules.name(object);
            all.computeIfAbsent(kind, unseen -> new LinkedHashSet<>()).add(name);
            for (EAttribute attribute : object.eClass().getEAllAttributes()) {
                if (schedules.isDefault(object, attribute)) {
                    schedules.value(object, attribute, object.eGet(attribute)).ifPresent(value -> holders
                            .computeIfAbsent(new Preset(kind, value), unseen -> new LinkedHashSet<>()).add(name));
                }
            }
        }
        Map<String, List<String>> byKind = new LinkedHashMap<>();
        holders.forEach((preset, names) -> byKind.computeIfAbsent(preset.kind(), unseen -> new ArrayList<>())
                .add(words(preset.value()) + (names.equals(all.get(preset.kind())) ? ""
                        : " (" + Wording.list(List.copyOf(names)) + ")")));
        ofEngines.forEach((engine, values) -> values.forEach(
                value -> byKind.computeIfAbsent(engine, unseen -> new ArrayList<>()).add(words(value))));
        return byKind.entrySet().stream().map(each -> new Item.Entry(Item.Tone.PLAIN, "", each.getKey(),
                String.join("\n", each.getValue()), "")).toList();
    }

    private String words(Value value) {
        return value.label() + ": " + Schedules.words(value, units);
    }

    private Stream<Item.Entry> estimates(Report.Section section) {
        String tables = section.items().stream().filter(Item.Tabular.class::isInstance)
                .map(item -> ((Item.Tabular) item).source()).distinct().flatMap(Assumptions::estimates)
                .collect(Collectors.joining("\n"));
        return tables.isEmpty() ? Stream.empty() : Stream.of(
                new Item.Entry(Item.Tone.PLAIN, "", section.title(), tables, section.reference()));
    }

    private static Stream<String> estimates(Table table) {
        List<Value.Figure> figures = table.rows().stream().flatMap(row -> row.values().stream())
                .filter(Value.Figure.class::isInstance).map(Value.Figure.class::cast).toList();
        List<String> labels = figures.stream().filter(Value.Figure::estimated).map(Value.Figure::label).distinct()
                .toList();
        return labels.isEmpty() ? Stream.empty() : Stream.of(table.title() + ": "
                + (figures.stream().allMatch(Value.Figure::estimated) ? "all" : Wording.list(labels)) + ".");
    }
}
