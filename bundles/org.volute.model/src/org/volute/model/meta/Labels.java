package org.volute.model.meta;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.model.Named;

/** The words for the model's classes, features and literals: from their annotation, or else from their name. */
public final class Labels {

    static final String ANNOTATION = "urn:volute:property";
    private static final String GENMODEL = "http://www.eclipse.org/emf/2002/GenModel";

    private Labels() {
    }

    /** "Inner diameter", "Check valve", "Sea water". */
    public static String of(ENamedElement element) {
        return detail(element, "label").orElseGet(() -> {
            String words = element.getName().replaceAll("(?<=\\p{Lower})(?=\\p{Upper})|_", " ");
            return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1).toLowerCase(Locale.ROOT);
        });
    }

    /** As {@link #of}, but "Duct" for a pipe where a gas flows. */
    public static String of(ENamedElement element, boolean isGas) {
        return detail(element, "gasLabel").filter(label -> isGas).orElseGet(() -> of(element));
    }

    /** A sentence or two that explain it to the user; empty if there are none. */
    public static String help(EModelElement element) {
        return detail(element, "help")
                .orElse(Objects.requireNonNullElse(EcoreUtil.getAnnotation(element, GENMODEL, "documentation"), ""));
    }

    /** Where an object is, for a message: "Pipe L1", "Pipe L1, fitting 2", "Site". */
    public static String place(EObject object) {
        String kind = of(object.eClass(), Media.isGas(object));
        if (object instanceof Named named && named.getName() != null && !named.getName().isBlank()) {
            return named.getName().startsWith(kind + " ") ? named.getName() : kind + " " + named.getName();
        }
        EObject owner = object.eContainer();
        if (owner == null || !object.eContainmentFeature().isMany()) {
            return kind;
        }
        int number = ((List<?>) owner.eGet(object.eContainmentFeature())).indexOf(object) + 1;
        return owner instanceof Named ? place(owner) + ", " + kind.toLowerCase(Locale.ROOT) + " " + number
                : kind + " " + number;
    }

    static Optional<String> detail(EModelElement element, String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(element, ANNOTATION, key));
    }
}
