package org.volute.report.content;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.engine.ControlMethod;
import org.volute.engine.Engines;
import org.volute.engine.result.Block;
import org.volute.engine.result.Data;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.model.Equipment;
import org.volute.model.Named;
import org.volute.model.Pipe;
import org.volute.model.Project;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.meta.Elevations;
import org.volute.model.meta.Labels;
import org.volute.model.meta.Media;
import org.volute.model.meta.Property;
import org.volute.presentation.Grid;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.UnitSystem;
import org.volute.units.rounding.Rounding;

/**
 * The project as it was given: a table for each kind of thing. Columns follow from the model's annotations, as the
 * window's forms do.
 */
final class Schedules {

    private static final Set<EStructuralFeature> METHODS = Set.of(Literals.FLOW_CONTROL__METHOD,
            Literals.METHOD_COST__METHOD, Literals.ECONOMICS__BASELINE);
    /** The losses list the fittings; switches, rules, a data sheet's record and limits' sources are put into words. */
    private static final Set<EReference> ELSEWHERE = Set.of(Literals.PIPE__FITTINGS, Literals.SCHEDULE__SWITCHES,
            Literals.SCHEDULE__RULES, Literals.PUMP_TYPE__SHEET, Literals.SEWAGE_CRITERIA__SOURCES);
    private static final int MOST_OWN_TABLES = 8;
    /** A longer profile is listed only in the workbook. */
    private static final int MOST_PROFILE_POINTS = 100;
    private static final int MOST_IN_A_LINE = 48;
    private static final int DIGITS = 6;

    private final Project project;
    private final Engines engines;

    Schedules(Project project, Engines engines) {
        this.project = project;
        this.engines = engines;
    }

    /** The settings, the equipment and the controls. Of the fluid, only what the station's table lacks. */
    List<Block> basis() {
        List<Block> blocks = new ArrayList<>();
        for (EObject part : settings()) {
            blocks.add(given(part));
            blocks.addAll(contents(Labels.of(part.eClass()), List.of(part)));
        }
        blocks.addAll(byKind(project.getInstallation().getEquipment()));
        blocks.addAll(byKind(project.getInstallation().getControls()));
        return blocks;
    }

    /** What is given of the duty, with its flows and hours if they are few. */
    List<Block> duty() {
        List<EObject> points = List.copyOf(project.getDuty().getPoints());
        boolean listed = !points.isEmpty() && points.size() <= MOST_OWN_TABLES
                && Property.of(Literals.DUTY__POINTS).appliesTo(project.getDuty());
        return listed ? List.of(given(project.getDuty()), table(Labels.of(Literals.DUTY__POINTS), "No.", points, true))
                : List.of(given(project.getDuty()));
    }

    private Table given(EObject part) {
        String title = Labels.of(part.eClass());
        List<Value> given = part.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> part.eIsSet(feature) && isShown(feature) && Property.of(feature).appliesTo(part))
                .filter(feature -> feature != Literals.FLUID__TEMPERATURE && feature != Literals.FLUID__KIND)
                .flatMap(feature -> value(feature, part.eGet(feature)).stream()).toList();
        return Table.sheet(part == project.getFluid() ? "Fluid as given" : title, "input", "Input",
                given.isEmpty() ? List.of() : List.of(new Table.Row(title, "Value", given)));
    }

    List<Block> pipes() {
        return byKind(pipeList());
    }

    /** The curves and data that the equipment refers to. */
    List<Block> machines() {
        return byKind(types());
    }

    /** All whose defaults count. */
    List<EObject> objects() {
        return Stream.of(settings(), project.getInstallation().getEquipment(), project.getInstallation().getControls(),
                pipeList(), pipeList().stream().flatMap(pipe -> pipe.getFittings().stream()).toList(), types())
                .<EObject>flatMap(Collection::stream).toList();
    }

    /** Whether a value that has an effect is as it comes. Among equipment, "no" and "none" are no assumptions. */
    boolean isDefault(EObject object, EAttribute attribute) {
        return !object.eIsSet(attribute) && isShown(attribute) && Property.of(attribute).appliesTo(object)
                && attribute != Literals.FITTING__KIND && attribute != Literals.FITTING__COUNT
                && (isPreset(attribute) || !(object instanceof Named) && object.eContainer() == project);
    }

    /** A feature's value as it stands in a table; empty if there is none. */
    Optional<Value> value(EStructuralFeature feature, Object value) {
        Property property = Property.of(feature);
        if (value instanceof Number number) {
            return Optional.of(Value.of(feature.getName(), property.label(), property.quantity()
                    .orElse(value instanceof Integer ? Quantity.COUNT : Quantity.NUMBER).of(number.doubleValue())));
        } else if (value instanceof Boolean flag) {
            return Optional.of(Value.of(feature.getName(), property.label(), flag));
        }
        return Optional.ofNullable(value).map(given -> words(feature, given)).filter(words -> !words.isBlank())
                .map(words -> Value.of(feature.getName(), property.label(), Text.plain(words)));
    }

    /** As {@link #value(EStructuralFeature, Object)}, but a level is an elevation. */
    Optional<Value> value(EObject object, EStructuralFeature feature, Object value) {
        Optional<Equipment> tank = Elevations.floorOf(object, feature);
        if (tank.isPresent() && value instanceof Double depth) {
            return Optional.of(Value.of(feature.getName() + "_elevation", Labels.of(feature),
                    Quantity.ELEVATION.of(tank.get().getElevation() + depth)));
        }
        return Elevations.isFloor(object, feature) ? Optional.of(Value.of(feature.getName(), "Floor",
                Quantity.ELEVATION.of((Double) value))) : value(feature, value);
    }

    /** A level has its depth beside it. */
    private Stream<Value> values(EObject object, EStructuralFeature feature) {
        return Stream.concat(value(object, feature, object.eGet(feature)).stream(),
                Elevations.floorOf(object, feature).isPresent() && object.eGet(feature) instanceof Double depth
                        ? Stream.of(Value.of(feature.getName(), Labels.of(feature) + " above floor",
                                Quantity.LENGTH.of(depth))) : Stream.empty());
    }

    /** A value in a sentence. */
    static String words(Value value, UnitSystem units) {
        if (value instanceof Value.Figure figure) {
            return units.format(figure.measure()).replaceFirst("^(-?\\d+)(?:\\.0+|(\\.\\d*?)0+)(?!\\d)", "$1$2");
        }
        if (value instanceof Value.Words words) {
            return words.text().in(units);
        }
        return ((Value.Flag) value).isSet() ? "yes" : "no";
    }

    /** Its own name, or that of what it belongs to. */
    static String name(EObject object) {
        if (object instanceof Named named) {
            return Objects.requireNonNullElse(named.getName(), "");
        }
        return object.eContainer() == null ? "" : name(object.eContainer());
    }

    /** The economics count only with a duty profile, and the schedule only if it holds something. */
    private List<EObject> settings() {
        boolean costed = project.getDuty().eIsSet(Literals.DUTY__PROFILE) || !project.getDuty().eContents().isEmpty();
        return Stream.of(project.getFluid(), project.getSite(), project.getOptions(), project.getDuty(),
                project.getEconomics(), project.getSchedule(), project.getSewage(), project.getSewageCriteria())
                .filter(Objects::nonNull).<EObject>map(part -> part)
                .filter(part -> part != project.getEconomics() || costed || isTouched(part))
                .filter(part -> part != project.getSchedule() || isTouched(part)).toList();
    }

    private static boolean isTouched(EObject part) {
        return part.eClass().getEAllStructuralFeatures().stream().anyMatch(part::eIsSet);
    }

    private List<Pipe> pipeList() {
        return project.getInstallation().getLines().stream().filter(Pipe.class::isInstance).map(Pipe.class::cast)
                .toList();
    }

    private List<EObject> types() {
        return project.getInstallation().getEquipment().stream().flatMap(each -> each.eCrossReferences().stream())
                .filter(target -> target.eContainer() == project).distinct().toList();
    }

    private List<Block> byKind(List<? extends EObject> objects) {
        Map<EClass, List<EObject>> kinds = objects.stream().map(EObject.class::cast)
                .collect(Collectors.groupingBy(EObject::eClass, LinkedHashMap::new, Collectors.toList()));
        List<Block> blocks = new ArrayList<>();
        // Kinds with a single value, which is mostly their elevation, share a table.
        List<Table.Row> plain = new ArrayList<>();
        kinds.forEach((kind, elements) -> {
            Table table = table(kindName(kind) + " data", kindName(kind), elements, false);
            if (elements.get(0).eContainer() == project) {
                blocks.add(Table.sheet(kindName(kind), table.kind(), "Model", table.rows()));
            } else if (Grid.columns(table).size() == 1 && elements.get(0) instanceof Equipment) {
                table.rows().forEach(row -> plain.add(Table.Row.of(row.label(), Stream.concat(Stream.of(
                        Value.of("kind", "Kind", Text.plain(kindName(kind)))), row.values().stream()).toList())));
            } else {
                blocks.add(table);
            }
            blocks.addAll(contents(kindName(kind) + " data", elements));
        });
        blocks.add(Table.of("Other elements", "input", "Name", plain));
        return blocks;
    }

    /** What objects of one kind hold: lists of numbers, and further objects. A few owners have a table each. */
    private List<Block> contents(String title, List<EObject> owners) {
        List<Block> blocks = new ArrayList<>();
        owners.forEach(owner -> series(title, owner).ifPresent(blocks::add));
        for (EReference list : owners.get(0).eClass().getEAllContainments()) {
            List<EObject> holders = owners.stream().filter(owner -> owner.eIsSet(list) && !ELSEWHERE.contains(list))
                    .toList();
            String what = ": " + Labels.of(list).toLowerCase(Locale.ROOT);
            for (List<EObject> some : holders.size() > MOST_OWN_TABLES ? List.of(holders)
                    : holders.stream().map(List::of).toList()) {
                List<EObject> held = some.stream().flatMap(owner -> owner.eContents().stream())
                        .filter(child -> child.eContainmentFeature() == list).toList();
                String heading = (some.size() > 1 ? title : titleOf(some.get(0), title)) + what;
                boolean numbered = some.size() == 1 && !(held.get(0) instanceof Named);
                Table table = table(heading, numbered ? "No." : "Name", held, numbered);
                boolean longSurvey = list == Literals.PIPE__PROFILE && held.size() > MOST_PROFILE_POINTS;
                blocks.add(longSurvey ? new Data(table) : table);
                blocks.addAll(contents(heading, held));
            }
        }
        return blocks;
    }

    /** Lists of numbers, such as a pattern's factors or a log of flows, for the workbook. */
    private Optional<Block> series(String title, EObject owner) {
        List<EAttribute> lists = owner.eClass().getEAllAttributes().stream().filter(attribute -> attribute.isMany()
                && owner.eIsSet(attribute) && ((List<?>) owner.eGet(attribute)).get(0) instanceof Number).toList();
        int length = lists.stream().mapToInt(list -> ((List<?>) owner.eGet(list)).size()).min().orElse(0);
        return length == 0 ? Optional.empty() : Optional.of(new Data(Table.of((title + " " + name(owner)).strip(),
                "input", "No.", IntStream.range(0, length).mapToObj(i -> Table.Row.of(String.valueOf(i + 1), lists
                        .stream().flatMap(list -> value(list, ((List<?>) owner.eGet(list)).get(i)).stream()).toList()))
                        .toList())));
    }

    private static String position(EObject object) {
        return object.eContainer().eGet(object.eContainmentFeature()) instanceof List<?> fellows
                ? String.valueOf(fellows.indexOf(object) + 1) : "1";
    }

    private String words(EStructuralFeature feature, Object value) {
        if (value instanceof Enumerator literal) {
            return Labels.of(((EEnum) feature.getEType()).getEEnumLiteral(literal.getName()));
        } else if (value instanceof List<?> several) {
            return several.size() > MOST_IN_A_LINE ? several.size() + " values"
                    : several.stream().map(each -> words(feature, each)).collect(Collectors.joining(", "));
        } else if (value instanceof Double number && Double.isFinite(number)) {
            return Rounding.text(number, DIGITS);
        } else if (METHODS.contains(feature)) {
            return engines.find(ControlMethod.class, value.toString()).map(ControlMethod::title)
                    .orElse(value.toString());
        }
        return value instanceof EObject object ? name(object) : value.toString();
    }

    private Table table(String title, String heading, List<EObject> objects, boolean numbered) {
        List<EStructuralFeature> columns = objects.get(0).eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> isShown(feature)
                        && (isPreset(feature) || objects.stream().anyMatch(object -> object.eIsSet(feature))))
                .toList();
        List<Table.Row> rows = IntStream.range(0, objects.size()).mapToObj(i -> Table.Row.of(
                numbered ? String.valueOf(i + 1) : name(objects.get(i)), columns.stream()
                        .filter(feature -> Property.of(feature).appliesTo(objects.get(i)))
                        .flatMap(feature -> values(objects.get(i), feature)).toList())).toList();
        return Table.of(title, "input", heading,
                rows.stream().allMatch(row -> row.values().isEmpty()) ? List.of() : rows);
    }

    private static boolean isShown(EStructuralFeature feature) {
        return feature == Literals.LINE__SOURCE || feature == Literals.LINE__TARGET
                || !Property.of(feature).hidden() && feature != Literals.NAMED__NAME
                        && !(feature instanceof EReference reference && reference.isContainment());
    }

    /** Whether the value says something even if nobody has touched it; zero, yes and no do not. */
    private static boolean isPreset(EStructuralFeature feature) {
        Object preset = feature.getDefaultValue();
        return preset instanceof Number number && number.doubleValue() != 0 || preset instanceof Enumerator
                || METHODS.contains(feature) || feature == Literals.EQUIPMENT__ELEVATION;
    }

    /** "Pipe", or where a gas flows "Duct". */
    String kindName(EClass kind) {
        return Labels.of(kind, Media.isGas(project));
    }

    /** Its name, or else the title of its kind with its place among its fellows. */
    private String titleOf(EObject owner, String ofKind) {
        if (owner instanceof Named) {
            return name(owner);
        }
        return owner.eContainer() == project ? ofKind : ofKind + " " + position(owner);
    }
}
