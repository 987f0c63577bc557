package org.volute.engine.inputs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.model.Duty;
import org.volute.model.Economics;
import org.volute.model.Junction;
import org.volute.model.Project;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Labels;
import org.volute.model.meta.Property;
import org.volute.units.Quantity;

/** Inputs that stand for values of the project's duty and economics, so that a form and the project cannot differ. */
public final class DutyInputs {

    private static final Map<Input, EStructuralFeature> FEATURES = new LinkedHashMap<>(
            Map.of(Input.WANTED_FLOW, VolutePackage.Literals.DUTY__FLOW));

    /** Not stored: it is read, and then offered for storing. */
    public static final Input.Location PROFILE_FILE = new Input.Location("profile", "Profile or log file",
            "A table of flows and their hours a year, or a log of times and flows.", false);
    public static final Input.Choice SHAPE = choice("shape", VolutePackage.Literals.DUTY__PROFILE);
    public static final Input.Elements NODE = bound(new Input.Elements("node", "Pressure held at",
            Labels.help(VolutePackage.Literals.DUTY__NODE), Input.ElementKind.JUNCTION, false, false),
            VolutePackage.Literals.DUTY__NODE);
    public static final Input HOURS = amount("hours", VolutePackage.Literals.DUTY__OPERATING_TIME);
    public static final Input.Amount PEAK_FLOW = amount("peak-flow", VolutePackage.Literals.DUTY__PEAK_FLOW);
    public static final List<Input> PRESSURE = List.of(
            amount("pressure", VolutePackage.Literals.DUTY__PRESSURE), NODE,
            amount("zero-flow-pressure", VolutePackage.Literals.DUTY__ZERO_FLOW_PRESSURE),
            amount("full-flow", VolutePackage.Literals.DUTY__FULL_FLOW),
            choice("rise", VolutePackage.Literals.DUTY__RISE));
    public static final Input.Words BASELINE = bound(new Input.Words("baseline", "Payback against",
            Labels.help(VolutePackage.Literals.ECONOMICS__BASELINE)), VolutePackage.Literals.ECONOMICS__BASELINE);
    public static final Input ENERGY_PRICE = amount("price", VolutePackage.Literals.ECONOMICS__ENERGY_PRICE);
    public static final List<Input> PRICES = List.of(ENERGY_PRICE,
            bound(new Input.Words("currency", "Currency", Labels.help(VolutePackage.Literals.ECONOMICS__CURRENCY)),
                    VolutePackage.Literals.ECONOMICS__CURRENCY),
            BASELINE,
            amount("euro", VolutePackage.Literals.ECONOMICS__EURO),
            amount("years", VolutePackage.Literals.ECONOMICS__YEARS),
            amount("discount-rate", VolutePackage.Literals.ECONOMICS__DISCOUNT_RATE),
            amount("price-growth", VolutePackage.Literals.ECONOMICS__PRICE_GROWTH),
            amount("co2", VolutePackage.Literals.ECONOMICS__EMISSION_FACTOR));

    private DutyInputs() {
    }

    /** Writes the inputs that are given into copies of a duty and its economics. The node stays a name. */
    public static void override(Duty duty, Economics economics, Inputs inputs) {
        FEATURES.forEach((input, feature) -> {
            if (inputs.has(input) && !input.equals(NODE)) {
                owner(feature, duty, economics).eSet(feature, value(inputs, input));
            }
        });
    }

    static boolean holds(Input input) {
        return FEATURES.containsKey(input);
    }

    static Inputs read(Project project, Input input, Inputs inputs) {
        EStructuralFeature feature = FEATURES.get(input);
        EObject owner = owner(feature, project.getDuty(), project.getEconomics());
        Object value = owner.eIsSet(feature) ? owner.eGet(feature) : null;
        if (value instanceof Number number) {
            return inputs.with((Input.Amount) input, number.doubleValue());
        } else if (value instanceof Enumerator literal) {
            return inputs.with((Input.Choice) input, id(literal));
        } else if (value instanceof Junction junction && junction.getName() != null) {
            return inputs.with(NODE, List.of(junction.getName()));
        }
        return value instanceof String words ? inputs.with((Input.Words) input, words) : inputs;
    }

    static void write(Project project, Input input, Inputs inputs) {
        EStructuralFeature feature = FEATURES.get(input);
        EObject owner = owner(feature, project.getDuty(), project.getEconomics());
        Object value = feature.getDefaultValue();
        if (inputs.has(input)) {
            value = input.equals(NODE) ? junction(project, inputs.element(NODE)) : value(inputs, input);
        }
        if (!Objects.equals(value, owner.eGet(feature))) {
            owner.eSet(feature, value);
        }
    }

    private static Object value(Inputs inputs, Input input) {
        if (input instanceof Input.Amount amount) {
            double number = inputs.amount(amount);
            return amount.quantity() == Quantity.COUNT ? (Object) (int) number : (Object) number;
        } else if (input instanceof Input.Choice choice) {
            return literals(FEATURES.get(input)).map(EEnumLiteral::getInstance)
                    .filter(literal -> id(literal).equals(inputs.choice(choice))).findFirst().orElseThrow();
        }
        return inputs.words((Input.Words) input).orElseThrow();
    }

    private static EObject owner(EStructuralFeature feature, Duty duty, Economics economics) {
        return feature.getEContainingClass() == duty.eClass() ? duty : economics;
    }

    private static Input.Amount amount(String name, EAttribute attribute) {
        Property property = Property.of(attribute);
        return bound(Input.Amount.optional(name, property.label(), property.help(), property.quantity().orElseThrow(),
                property.range()), attribute);
    }

    private static Input.Choice choice(String name, EAttribute attribute) {
        return bound(new Input.Choice(name, Labels.of(attribute), Labels.help(attribute), literals(attribute)
                .map(literal -> new Input.Option(id(literal), Labels.of(literal))).toList()), attribute);
    }

    private static Stream<EEnumLiteral> literals(EStructuralFeature feature) {
        return ((EEnum) feature.getEType()).getELiterals().stream();
    }

    private static String id(Enumerator literal) {
        return literal.getName().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <T extends Input> T bound(T input, EStructuralFeature feature) {
        FEATURES.put(input, feature);
        return input;
    }

    /** Null if there is none of this name. */
    private static Object junction(Project project, String name) {
        return project.getInstallation().getEquipment().stream()
                .filter(each -> each instanceof Junction && name.equals(each.getName())).findFirst().orElse(null);
    }
}
