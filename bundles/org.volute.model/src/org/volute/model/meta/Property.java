package org.volute.model.meta;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.model.Project;
import org.volute.model.VoluteFactory;
import org.volute.model.VolutePackage;
import org.volute.units.Quantity;
import org.volute.units.Range;
import org.volute.units.Text;

/**
 * What the Ecore model's annotations say about a feature. Forms and validation both follow from it.
 *
 * <p>The annotation's keys are {@code label}, {@code quantity}, {@code min}, {@code above}, {@code max}, {@code empty},
 * {@code hidden}, {@code medium} (gas or liquid) and {@code when}; {@code without} on a class lists the inherited
 * features that it has no use for. A condition reads {@code shape=ROUND,GENERAL}, {@code kind!=CUSTOM} or just
 * {@code emitterFlow} for "is given" and {@code !profile} for "is not"; {@code options.} before the name looks at the
 * project's options. {@code within} names the class that must contain the object. {@code help} takes the place of
 * the documentation where the user does not see the value as it is stored.
 *
 * @param quantity present for a number that the user gives
 * @param hidden whether forms leave it out
 */
public record Property(EStructuralFeature feature, String label, String help, Optional<Quantity> quantity,
        Range range, boolean hidden) {

    private static final Map<EStructuralFeature, Property> KNOWN = new ConcurrentHashMap<>();
    private static final double LARGEST = 1e30;
    private static final Pattern CONDITION = Pattern.compile("(options\\.)?(\\w+)(?:(!?=)(.*))?");

    public static Property of(EStructuralFeature feature) {
        return KNOWN.computeIfAbsent(feature, Property::read);
    }

    private static Property read(EStructuralFeature feature) {
        Optional<Double> above = limit(feature, "above");
        Range range = new Range(above.or(() -> limit(feature, "min")).orElse(Double.NEGATIVE_INFINITY),
                above.isEmpty(), limit(feature, "max").orElse(Double.POSITIVE_INFINITY));
        return new Property(feature, Labels.of(feature), Labels.help(feature),
                Labels.detail(feature, "quantity").map(Quantity::valueOf), range,
                Labels.detail(feature, "hidden").isPresent());
    }

    private static Optional<Double> limit(EStructuralFeature feature, String key) {
        return Labels.detail(feature, key).map(Double::valueOf);
    }

    /** Whether the value may be left empty. */
    public boolean isOptional() {
        return feature.getDefaultValue() == null && !feature.isRequired();
    }

    /** A word for what holds while the value is left empty, such as "typical"; empty if there is none. */
    public String whenEmpty() {
        return Labels.detail(feature, "empty").orElse("");
    }

    /** Whether the feature has any effect, given the object's other values: a width does not in a round pipe. */
    public boolean appliesTo(EObject object) {
        return appliesTo(object, EObject::eGet);
    }

    /** As {@link #appliesTo(EObject)}, with the values as the caller sees them, such as in one case. */
    public boolean appliesTo(EObject object, BiFunction<EObject, EAttribute, Object> values) {
        return belongsTo(object.eClass(), Media.isGas(object, values)) && meetsCondition(object, values)
                && appliesWithin(object.eContainer() == null ? VolutePackage.Literals.INSTALLATION
                        : object.eContainer().eClass());
    }

    /** Whether objects in such a container have the feature: an air valve along a pipe has no elevation of its own. */
    public boolean appliesWithin(EClass container) {
        return Labels.detail(feature, "within").map(container.getName()::equals).orElse(true);
    }

    /** Whether objects of this class have the feature at all, with a gas or with a liquid. */
    public boolean belongsTo(EClass type, boolean gas) {
        return Labels.detail(feature, "medium").map(medium -> medium.equals("gas") == gas).orElse(true)
                && !Labels.detail(type, "without").map(names -> List.of(names.split(",")).contains(feature.getName()))
                        .orElse(false);
    }

    private boolean meetsCondition(EObject object, BiFunction<EObject, EAttribute, Object> values) {
        Optional<String> when = Labels.detail(feature, "when");
        if (when.isPresent() && when.get().startsWith("!")) {
            return !object.eIsSet(object.eClass().getEStructuralFeature(when.get().substring(1)));
        }
        Optional<Matcher> condition = when.map(CONDITION::matcher).filter(Matcher::matches);
        if (condition.isEmpty()) {
            return true;
        }
        Matcher parts = condition.get();
        EObject holder = object;
        if (parts.group(1) != null) {
            holder = Projects.holding(object).map(Project::getOptions)
                    .orElseGet(VoluteFactory.eINSTANCE::createOptions);
        }
        Object value = values.apply(holder, (EAttribute) holder.eClass().getEStructuralFeature(parts.group(2)));
        if (parts.group(3) == null) {
            return value != null;
        }
        return List.of(parts.group(4).split(",")).contains(String.valueOf(value)) == parts.group(3).equals("=");
    }

    /** What is wrong with an SI value for this feature, as a sentence. */
    public Optional<Text> objection(double value) {
        Optional<Text> fault = range.objection(quantity.orElse(Quantity.NUMBER).of(value));
        if (fault.isEmpty()) {
            fault = absurdity(value);
        }
        return fault.isEmpty() ? fault : Optional.of(Text.of("{} {}.", label, fault.get()));
    }

    /** The powers in a formula would overflow. A length may be a rounded zero; what has to be above zero may not. */
    private Optional<Text> absurdity(double value) {
        if (Math.abs(value) > LARGEST) {
            return Optional.of(Text.of("is far too large"));
        }
        boolean vanishes = !range.lowestIncluded() && value > 0 && value < 1 / LARGEST;
        return vanishes ? Optional.of(Text.of("is too near to zero")) : Optional.empty();
    }
}
