package org.volute.ui.field;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.engine.ControlMethod;
import org.volute.engine.Engine;
import org.volute.engine.Engines;
import org.volute.model.Fitting;
import org.volute.model.FlowControl;
import org.volute.model.Installation;
import org.volute.model.Named;
import org.volute.model.Operation;
import org.volute.model.Pipe;
import org.volute.model.Premise;
import org.volute.model.Project;
import org.volute.model.Pump;
import org.volute.model.PumpType;
import org.volute.model.TimePattern;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Property;
import org.volute.ui.document.Document;
import org.volute.units.Quantity;

/** The fields of model objects of one class: one for each feature that applies to all of them. */
public final class ObjectFields {

    /** The windows in which longer things are edited. */
    public interface Windows {

        /** The objects that the owner contains under this reference, as a table. */
        void list(EObject owner, EReference reference);

        void curves(PumpType type);

        void importCurves(List<Pump> pumps);

        void genericCurves(List<Pump> pumps);

        void importProfile();

        void readCriteria();

        void saveCriteria();
    }

    /** The attributes that hold the id of a control method. */
    private static final Set<EAttribute> METHODS = Set.of(VolutePackage.Literals.FLOW_CONTROL__METHOD,
            VolutePackage.Literals.METHOD_COST__METHOD, VolutePackage.Literals.ECONOMICS__BASELINE);

    private final Document document;
    private final AttributeFields attributes;
    private final Engines engines;
    private final Windows windows;

    public ObjectFields(Document document, Engines engines, Windows windows) {
        this.document = document;
        this.attributes = new AttributeFields(document);
        this.engines = engines;
        this.windows = windows;
    }

    /** The features that forms show, in the order of the model. */
    public static List<EStructuralFeature> features(EClass type) {
        return type.getEAllStructuralFeatures().stream().filter(feature -> !Property.of(feature).hidden()).toList();
    }

    /** The fields for those features of the objects that pass the test. */
    public List<Field> of(List<? extends EObject> objects, Predicate<EStructuralFeature> wanted) {
        return features(objects.get(0).eClass()).stream().filter(wanted)
                .flatMap(feature -> of(objects, feature).stream()).toList();
    }

    /** No field where the feature does not apply, and for a pipe's diameter the library's fields as well. */
    public List<Field> of(List<? extends EObject> objects, EStructuralFeature feature) {
        if (!objects.stream().allMatch(object -> attributes.applies(object, feature))
                || feature == VolutePackage.Literals.PIPE__SIZE) {
            return List.of();
        } else if (objects.get(0) instanceof Premise premise) {
            return new PremiseFields(attributes).of(premise, feature).stream().toList();
        } else if (objects.get(0) instanceof Operation action) {
            return new PremiseFields(attributes).of(action, feature).stream().toList();
        } else if (feature instanceof EReference reference) {
            return reference(objects, reference).stream().toList();
        }
        EAttribute attribute = (EAttribute) feature;
        if (attribute == VolutePackage.Literals.NAMED__NAME) {
            return objects.size() == 1 ? List.of(attributes.name((Named) objects.get(0))) : List.of();
        } else if (METHODS.contains(attribute)) {
            return List.of(method(objects, attribute));
        } else if (attribute == VolutePackage.Literals.PIPE__MATERIAL) {
            return List.of(library(objects).material());
        } else if (attribute == VolutePackage.Literals.PIPE__DIAMETER) {
            PipeLibrary library = library(objects);
            return Stream.of(Stream.of(library.series()), library.size().stream(),
                    Stream.of(attributes.of(objects, attribute))).flatMap(fields -> fields).toList();
        } else if (attribute.isMany()) {
            return objects.size() == 1 ? List.of(numbers(objects.get(0), attribute)) : List.of();
        }
        return List.of(attributes.of(objects, attribute));
    }

    private PipeLibrary library(List<? extends EObject> objects) {
        return new PipeLibrary(attributes, objects.stream().map(Pipe.class::cast).toList());
    }

    private Field method(List<? extends EObject> objects, EAttribute attribute) {
        Field stored = attributes.of(objects, attribute);
        List<ControlMethod> methods = engines.all(ControlMethod.class).stream()
                .filter(method -> method.holdsTarget() || !(objects.get(0) instanceof FlowControl)).toList();
        return Field.choice(stored.label(), "One of the installed ways to control the flow.", methods, Engine::title,
                engines.find(ControlMethod.class, stored.text()).map(Engine::title).orElse(stored.text()),
                method -> stored.accept(method.id())).differing(stored.difference());
    }

    private Field numbers(EObject object, EAttribute attribute) {
        Property property = Property.of(attribute);
        Quantity quantity = property.quantity().orElse(Quantity.NUMBER);
        String text = ((List<?>) object.eGet(attribute)).stream()
                .map(each -> Field.number(quantity.of(((Number) each).doubleValue()), document.units()))
                .collect(Collectors.joining(" "));
        return Field.of(property.label(), (property.help() + " Separate the numbers with spaces.").strip(),
                new Editor.Words("", object instanceof TimePattern), text, typed -> attributes.edit(property.label(),
                        () -> object.eSet(attribute, Arrays.stream(typed.split(",?[\\s;]+"))
                                .filter(each -> !each.isEmpty()).map(each -> attributes.number(attribute, each))
                                .toList())));
    }

    private Optional<Field> reference(List<? extends EObject> objects, EReference reference) {
        Property property = Property.of(reference);
        EObject first = objects.get(0);
        if (reference.isContainment()) {
            return Optional.of(first).filter(owner -> objects.size() == 1 && reference.isMany())
                    .map(owner -> Field.opening(property.label(), property.help(), summary(owner, reference),
                            () -> windows.list(owner, reference)));
        }
        List<Named> candidates = candidates(reference.getEReferenceType());
        String help = (property.help() + " It is the same in all cases.").strip();
        if (reference.isMany()) {
            List<String> chosen = ((List<?>) first.eGet(reference)).stream().map(ObjectFields::name).toList();
            Consumer<List<String>> choose = names -> attributes.edit(property.label(), () -> first.eSet(reference,
                    candidates.stream().filter(candidate -> names.contains(candidate.getName())).toList()));
            return Optional.of(Field.of(property.label(), help,
                    new Editor.SomeOf(candidates.stream().map(Named::getName).toList(), chosen, choose),
                    chosen.isEmpty() ? "all" : String.join(", ", chosen),
                    typed -> choose.accept(List.of(typed.split("\\s*,\\s*"))))).filter(one -> objects.size() == 1);
        }
        List<Optional<Named>> options = Stream.concat(reference.isRequired() ? Stream.empty()
                : Stream.of(Optional.<Named>empty()), candidates.stream().map(Optional::of)).toList();
        return Optional.of(Field.choice(property.label(), help, options, option -> name(option.orElse(null)),
                AttributeFields.agreed(objects, object -> name(object.eGet(reference))).orElse(Field.VARIOUS),
                option -> attributes.edit(property.label(),
                        () -> objects.forEach(object -> object.eSet(reference, option.orElse(null))))))
                .filter(field -> !candidates.isEmpty());
    }

    private List<Named> candidates(EClass type) {
        Project project = document.project();
        Installation installation = project.getInstallation();
        return Stream.<List<? extends Named>>of(installation.getEquipment(), installation.getLines(),
                project.getPumpTypes(), project.getSchedule().getPatterns()).<Named>flatMap(List::stream)
                .filter(type::isInstance).filter(candidate -> candidate.getName() != null).toList();
    }

    /** How many things a list holds; fittings count as often as they occur. */
    private static String summary(EObject owner, EReference reference) {
        int count = ((List<?>) owner.eGet(reference)).stream()
                .mapToInt(each -> each instanceof Fitting fitting ? fitting.getCount() : 1).sum();
        return count == 0 ? Field.NONE : count + " in all";
    }

    private static String name(Object object) {
        return object instanceof Named named ? String.valueOf(named.getName()) : Field.NONE;
    }
}
