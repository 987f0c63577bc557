package org.volute.ui.field;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.model.Case;
import org.volute.model.Change;
import org.volute.model.Equipment;
import org.volute.model.Named;
import org.volute.model.Operation;
import org.volute.model.Premise;
import org.volute.model.VolutePackage;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Clocks;
import org.volute.model.meta.Elevations;
import org.volute.model.meta.Labels;
import org.volute.model.meta.Premises;
import org.volute.model.meta.Property;
import org.volute.ui.document.Document;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.UnitSystem;

/** Fields for the model's attributes in one case, as their annotations describe them. */
public final class AttributeFields {

    private final Document document;
    private final Optional<Case> in;
    private final UnitSystem units;

    /** Fields for the case and the units that are shown now. */
    public AttributeFields(Document document) {
        this(document, document.shownCase());
    }

    public AttributeFields(Document document, Optional<Case> in) {
        this.document = document;
        this.in = in;
        this.units = document.units();
    }

    public Document document() {
        return document;
    }

    public Object value(EObject object, EAttribute attribute) {
        Optional<Change> change = change(object, attribute);
        return change.isPresent() ? Cases.value(change.get()) : object.eGet(attribute);
    }

    public void set(EObject object, EAttribute attribute, Object value) {
        document.set(in, object, attribute, value);
    }

    /** Whether the feature has any effect on the object in this case. */
    public boolean applies(EObject object, EStructuralFeature feature) {
        return Property.of(feature).appliesTo(object, this::value);
    }

    /** One field that sets the attribute of all the objects. */
    public Field of(List<? extends EObject> objects, EAttribute attribute) {
        Property property = Property.of(attribute);
        Quantity quantity = quantity(objects.get(0), attribute);
        Optional<String> agreed = agreed(objects, object -> words(attribute, quantity, shown(object, attribute)));
        Consumer<Object> set = value -> edit(property.label(),
                () -> objects.forEach(object -> store(object, attribute, value)));
        String help = in.isEmpty() || Document.variesByCase(objects.get(0), attribute) ? property.help()
                : (property.help() + " It is the same in all cases.").strip();
        Field field;
        if (attribute.getEType() instanceof EEnum type) {
            field = Field.choice(property.label(), help, type.getELiterals(), Labels::of,
                    agreed.orElse(Field.VARIOUS), literal -> set.accept(literal.getInstance()));
        } else if (attribute.getDefaultValue() instanceof Boolean) {
            field = Field.toggle(property.label(), help, agreed.orElse(Field.VARIOUS), set::accept);
        } else if (attribute.getEType().getInstanceClass() == String.class) {
            boolean lines = attribute == VolutePackage.Literals.NOTE__TEXT
                    || attribute == VolutePackage.Literals.PROJECT__DESCRIPTION;
            field = Field.of(property.label(), help,
                    new Editor.Words(agreed.isEmpty() ? Field.VARIOUS : "", lines), agreed.orElse(""),
                    typed -> set.accept(typed.isBlank() ? null : printable(typed)));
        } else if (objects.stream().allMatch(object -> Elevations.floorOf(object, attribute).isPresent())) {
            field = level(objects, attribute, help, agreed);
        } else if (objects.stream().allMatch(object -> Elevations.isFloor(object, attribute))) {
            field = Field.of("Floor", floorHelp(), new Editor.Figure(units.unit(quantity).symbol(),
                    agreed.isEmpty() ? Field.VARIOUS : ""), agreed.orElse(""),
                    typed -> set.accept(number(attribute, quantity, typed)));
        } else {
            String hint = agreed.isEmpty() ? Field.VARIOUS : property.whenEmpty();
            field = Field.of(property.label(), help, new Editor.Figure(units.unit(quantity).symbol(), hint),
                    agreed.orElse(""), typed -> set.accept(number(attribute, quantity, typed)));
        }
        return field.differing(difference(objects, attribute));
    }

    private String floorHelp() {
        return in.isPresent() ? "Its elevation above the datum. In a case the levels move with it."
                : "Its elevation above the datum, where the pipes join. The levels keep theirs, unless it rises above "
                        + "them all.";
    }

    /** The value as people read it: a depth is an elevation. */
    private Object shown(EObject object, EAttribute attribute) {
        Object value = value(object, attribute);
        return value instanceof Double depth
                ? LevelField.of(object, attribute, this).map(level -> level.elevation(depth)).orElse(depth) : value;
    }

    private Field level(List<? extends EObject> objects, EAttribute attribute, String help, Optional<String> agreed) {
        String label = Property.of(attribute).label();
        List<LevelField> levels = objects.stream().map(object -> LevelField.of(object, attribute, this).orElseThrow())
                .toList();
        String aside = agreed(levels, level -> value(level.object(), attribute) instanceof Double depth
                ? level.aside(depth, units) : "").orElse("");
        return Field.of(label, help, new Editor.Figure(units.unit(Quantity.ELEVATION).symbol(),
                agreed.isEmpty() ? Field.VARIOUS : "", aside), agreed.orElse(""), typed -> {
                    List<Object> depths = levels.stream().map(level -> typed.isBlank() ? number(attribute, typed)
                            : (Object) level.depth(parsed(Quantity.ELEVATION, typed))).toList();
                    edit(label, () -> IntStream.range(0, depths.size())
                            .forEach(i -> store(objects.get(i), attribute, depths.get(i))));
                });
    }

    /** The field for an object's name, which is the same in all cases. */
    public Field name(Named object) {
        return Field.of("Name", Labels.help(VolutePackage.Literals.NAMED__NAME), new Editor.Words("", false),
                Objects.requireNonNullElse(object.getName(), ""), typed -> document.rename(object, printable(typed)));
    }

    /** One step to undo, named for what it changes. */
    public void edit(String what, Runnable change) {
        document.edit("change of " + what.substring(0, 1).toLowerCase(Locale.ROOT) + what.substring(1), change);
    }

    /** How this case's value differs from the base. Going back also takes back what the library set with it. */
    public Optional<Field.Difference> difference(List<? extends EObject> objects, EAttribute attribute) {
        if (objects.stream().allMatch(object -> change(object, attribute).isEmpty())) {
            return Optional.empty();
        }
        String base = agreed(objects, object -> {
            String words = words(attribute, quantity(attribute),
                    new AttributeFields(document, Optional.empty()).shown(object, attribute));
            if (words.isEmpty()) {
                return "not given";
            }
            return object.eGet(attribute) instanceof Number
                    ? (words + " " + units.unit(quantity(attribute)).symbol()).strip() : words;
        }).orElse(Field.VARIOUS);
        return Optional.of(new Field.Difference(base, () -> document.edit("return to the base value",
                () -> objects.forEach(object -> PipeLibrary.companions(attribute)
                        .forEach(each -> change(object, each).ifPresent(EcoreUtil::remove))))));
    }

    /** The words that all the objects give, if they give the same. */
    static <T> Optional<String> agreed(List<T> objects, Function<T, String> words) {
        List<String> all = objects.stream().map(words).distinct().limit(2).toList();
        return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
    }

    private void store(EObject object, EAttribute attribute, Object value) {
        if (in.isEmpty() && Elevations.isFloor(object, attribute)) {
            Elevations.objection((Equipment) object, (Double) value).ifPresent(objection -> {
                throw new BadInputException(objection);
            });
            Elevations.setFloor((Equipment) object, (Double) value);
        } else if (!Objects.equals(value, value(object, attribute))) {
            set(object, attribute, value);
            PipeLibrary.contradicted(attribute).ifPresent(name -> set(object, name, null));
        }
    }

    private Optional<Change> change(EObject object, EAttribute attribute) {
        return in.flatMap(shown -> Cases.find(shown, object, attribute));
    }

    private String words(EAttribute attribute, Quantity quantity, Object value) {
        if (value instanceof Enumerator literal) {
            return Labels.of(((EEnum) attribute.getEType()).getEEnumLiteral(literal.getName()));
        } else if (value instanceof Boolean on) {
            return on ? Field.YES : Field.NO;
        } else if (value instanceof Number number) {
            return Field.number(quantity.of(number.doubleValue()), units);
        }
        return value == null ? "" : value.toString();
    }

    /** The SI value of what was typed, of the attribute's own type; null empties an optional attribute. */
    public Object number(EAttribute attribute, String typed) {
        return number(attribute, quantity(attribute), typed);
    }

    private Object number(EAttribute attribute, Quantity quantity, String typed) {
        Property property = Property.of(attribute);
        if (typed.isBlank()) {
            if (property.isOptional() && !attribute.isMany()) {
                return null;
            }
            throw new BadInputException(Text.of("{} needs a value.", property.label()));
        }
        double si = parsed(quantity, typed);
        property.objection(si).ifPresent(objection -> {
            throw new BadInputException(objection);
        });
        Class<?> type = attribute.getEType().getInstanceClass();
        if (type != int.class && type != Integer.class) {
            return si;
        }
        if (si != Math.rint(si) || Math.abs(si) > Integer.MAX_VALUE) {
            throw new BadInputException(Text.of("'{}' is too large, or not a whole number.", typed));
        }
        return (int) si;
    }

    private double parsed(Quantity quantity, String typed) {
        try {
            return (quantity == Quantity.DURATION ? Clocks.seconds(typed) : OptionalDouble.empty())
                    .orElseGet(() -> quantity.parse(typed, units.unit(quantity)));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(Text.plain(e.getMessage()));
        }
    }

    /** The value of a condition or an action is in the quantity of what it compares or sets. */
    private static Quantity quantity(EObject object, EAttribute attribute) {
        if (object instanceof Premise premise && attribute == VolutePackage.Literals.PREMISE__VALUE) {
            return Premises.quantity(premise);
        }
        return object instanceof Operation action && attribute == VolutePackage.Literals.OPERATION__SETTING
                ? Premises.setting(action.getTarget()) : quantity(attribute);
    }

    private static Quantity quantity(EAttribute attribute) {
        return Property.of(attribute).quantity().orElse(Quantity.NUMBER);
    }

    /** Pasted text may hold control characters, which no XML file can. */
    private static String printable(String typed) {
        return typed.replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}&&[^\n\t]]", "").strip();
    }
}
