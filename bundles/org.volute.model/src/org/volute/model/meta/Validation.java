package org.volute.model.meta;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.model.Change;
import org.volute.model.Identified;
import org.volute.model.Project;
import org.volute.units.Text;

/**
 * Finds values that no project may hold. A drawing that is merely unfinished is valid: it can be saved and opened.
 */
public final class Validation {

    /** A value that is out of range, missing or meaningless. The message names its place. */
    public record Fault(EObject subject, Text message) {
    }

    /** What there is to look at in a class. A large network has a hundred thousand objects of a few classes. */
    private record Features(List<Property> numbers, List<EReference> required, List<EReference> contents) {

        static Features of(EClass type) {
            return new Features(type.getEAllAttributes().stream().filter(attribute -> Number.class.isAssignableFrom(
                    EcoreUtil.wrapperClassFor(attribute.getEType().getInstanceClass()))).map(Property::of).toList(),
                    type.getEAllReferences().stream().filter(EReference::isRequired).toList(),
                    List.copyOf(type.getEAllContainments()));
        }
    }

    private static final int MOST_FAULTS = 200;

    private final List<Fault> faults = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();
    private final Map<EClass, Features> known = new HashMap<>();

    private Validation() {
    }

    public static List<Fault> faults(Project project) {
        Validation validation = new Validation();
        validation.examine(project);
        return List.copyOf(validation.faults);
    }

    private void examine(EObject object) {
        Features features = known.computeIfAbsent(object.eClass(), Features::of);
        for (Property property : features.numbers()) {
            Object value = object.eGet(property.feature());
            if (property.feature().isMany()) {
                ((List<?>) value).forEach(each -> examine(object, property, each));
            } else {
                examine(object, property, value);
            }
        }
        for (EReference reference : features.required()) {
            if (!object.eIsSet(reference)) {
                add(object, Text.of("{} is missing.", Labels.of(reference)));
            }
        }
        if (object instanceof Identified identified && identified.getId() != null && !ids.add(identified.getId())) {
            add(object, Text.of("The id '{}' is used twice.", identified.getId()));
        }
        if (object instanceof Change change && change.getSubject() != null) {
            try {
                examine(change, Property.of(Cases.attribute(change)), Cases.value(change));
            } catch (IllegalArgumentException e) {
                add(change, Text.plain(e.getMessage()));
            }
        }
        for (EReference reference : features.contents()) {
            if (object.eIsSet(reference)) {
                Object held = object.eGet(reference);
                (reference.isMany() ? (List<?>) held : List.of(held)).forEach(each -> examine((EObject) each));
            }
        }
    }

    private void examine(EObject object, Property property, Object value) {
        if (value instanceof Number number) {
            Optional<Text> fault = property.objection(number.doubleValue());
            if (fault.isPresent()) {
                add(object, fault.get());
            }
        }
    }

    private void add(EObject object, Text fault) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(new Fault(object, Text.of("{}: {}", Labels.place(object), fault)));
        }
    }
}
