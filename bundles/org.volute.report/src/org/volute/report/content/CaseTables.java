package org.volute.report.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.eclipse.emf.ecore.EAttribute;
import org.volute.engine.Refusal;
import org.volute.engine.envelope.Solved;
import org.volute.engine.files.ReportFormat;
import org.volute.engine.result.Result;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.model.Case;
import org.volute.model.Change;
import org.volute.model.Equipment;
import org.volute.model.Identified;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Elevations;
import org.volute.model.meta.Labels;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** All cases side by side: what each changes, the data sheets of its solved result, and the flows. */
final class CaseTables {

    private static final int SIDE_BY_SIDE = 6;

    private final ReportFormat.Request request;
    private final Schedules schedules;
    private final Map<String, Result> results = new LinkedHashMap<>();
    private final List<Text> refusals = new ArrayList<>();

    /** Solves the cases other than the reported one, and passes on their findings. */
    CaseTables(ReportFormat.Request request, Result reported, FindingLog log) {
        this.request = request;
        schedules = new Schedules(request.project().model(Cases.BASE), request.engines());
        for (String name : request.project().caseNames()) {
            request.progress().report(0);
            if (name.equals(request.caseName())) {
                results.put(name, reported);
                continue;
            }
            try {
                results.put(name, Solved.of(request.project().station(name), request.engines()).result());
                log.addCase(name, results.get(name).findings());
            } catch (Refusal refusal) {
                refusals.add(Text.of("The case {} has no figures.", name).then(refusal.text()));
                log.addCase(name, refusal.findings());
            }
        }
    }

    List<Item> items(Outline outline) {
        List<Item> items = new ArrayList<>();
        items.addAll(outline.items(List.of(changes()), List.of()));
        refusals.forEach(refusal -> items.add(new Item.Aside(refusal.in(request.units()))));
        List<String> names = List.copyOf(results.keySet());
        List<Table> tables = new ArrayList<>();
        for (int i = 0; i < names.size(); i += SIDE_BY_SIDE) {
            List<String> some = names.subList(i, Math.min(names.size(), i + SIDE_BY_SIDE));
            tables.addAll(sheets(some));
            tables.add(flows(some));
        }
        List<Text> reportedNotes = results.get(request.caseName()).notes();
        List<Text> notes = new ArrayList<>();
        results.forEach((name, result) -> result.notes().stream().filter(note -> !reportedNotes.contains(note))
                .forEach(note -> notes.add(Text.of("In the case {}:", name).then(note))));
        items.addAll(outline.items(tables, notes));
        return items;
    }

    private Table changes() {
        List<Table.Row> rows = new ArrayList<>();
        for (Case each : request.project().model(Cases.BASE).getCases()) {
            String name = Objects.requireNonNullElse(each.getName(), "");
            each.getChanges().forEach(change -> rows.add(Table.Row.of(name, change(change))));
            if (each.getChanges().isEmpty()) {
                rows.add(Table.Row.of(name, List.of(Value.of("element", "Of", Text.plain("Nothing")))));
            }
        }
        return Table.of("What the cases change", "change", "Case", rows);
    }

    private List<Value> change(Change change) {
        EAttribute attribute = Cases.attribute(change);
        Identified subject = change.getSubject();
        return List.of(Value.of("element", "Of", Text.plain(Labels.place(change.getSubject()))),
                Value.of("value", "Value", Text.plain(Labels.of(attribute))),
                Value.of("base", "In the base", words(subject, attribute, subject.eGet(attribute), List.of())),
                Value.of("case", "In the case", words(subject, attribute, Cases.value(change),
                        ((Case) change.eContainer()).getChanges())));
    }

    /** A level counts from the floor that these changes give its tank. */
    private Text words(Identified subject, EAttribute attribute, Object value, List<Change> changes) {
        if (value instanceof Double depth && subject instanceof Equipment tank
                && Elevations.floorOf(tank, attribute).isPresent()) {
            return Elevations.words(changes.stream().filter(change -> change.getSubject() == tank
                    && Cases.attribute(change) == VolutePackage.Literals.EQUIPMENT__ELEVATION)
                    .map(change -> (Double) Cases.value(change)).findFirst().orElse(tank.getElevation()), depth);
        }
        return Text.plain(words(attribute, value));
    }

    private String words(EAttribute attribute, Object value) {
        return schedules.value(attribute, value).map(found -> found instanceof Value.Figure figure
                ? request.units().format(figure.measure()) : Schedules.words(found, request.units()))
                .orElse("not given");
    }

    /** For each data sheet of the solved result one that has a column for each case. */
    private List<Table> sheets(List<String> names) {
        List<Table> sharedBasis = request.project().station(request.caseName()).basis().tables().stream()
                .filter(table -> results.values().stream().allMatch(result -> result.tables().contains(table)))
                .toList();
        Map<String, List<Table.Row>> byTitle = new LinkedHashMap<>();
        for (String name : names) {
            for (Table table : results.get(name).tables()) {
                if (table.sideBySide() && !sharedBasis.contains(table)) {
                    byTitle.computeIfAbsent(table.title(), unseen -> new ArrayList<>()).add(Table.Row.of(name, table
                            .rows().stream().flatMap(row -> row.values().stream().map(value -> of(table, row, value)))
                            .toList()));
                }
            }
        }
        return byTitle.entrySet().stream().map(sheet -> Table.sheet(sheet.getKey(), "case", "Case", sheet.getValue()))
                .toList();
    }

    private static Value of(Table table, Table.Row row, Value value) {
        boolean named = table.rows().size() > 1 || row.id().equals(row.label());
        return renamed(value, row.id() + "/" + value.key(), named ? row.label() + ": " + value.label() : value.label());
    }

    private Table flows(List<String> names) {
        Map<String, List<Value>> byLink = new LinkedHashMap<>();
        for (String name : names) {
            results.get(name).tables().stream().filter(table -> table.kind().equals("link"))
                    .flatMap(table -> table.rows().stream()).forEach(row -> row.values().stream()
                            .filter(value -> value.key().equals("flow" + Quantity.FLOW.keySuffix())).forEach(flow ->
                                    byLink.computeIfAbsent(row.id(), unseen -> new ArrayList<>())
                                            .add(renamed(flow, name, name))));
        }
        return Table.of("Flows", "link", "Flow in",
                byLink.entrySet().stream().map(link -> Table.Row.of(link.getKey(), link.getValue())).toList());
    }

    private static Value renamed(Value value, String name, String label) {
        if (value instanceof Value.Figure figure) {
            return new Value.Figure(name, label, figure.measure(), figure.estimated());
        }
        return value instanceof Value.Words words ? Value.of(name, label, words.text())
                : Value.of(name, label, ((Value.Flag) value).isSet());
    }
}
