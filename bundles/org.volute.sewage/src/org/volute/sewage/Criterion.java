package org.volute.sewage;

import java.util.Locale;
import java.util.Optional;

import org.eclipse.emf.ecore.EAttribute;
import org.volute.model.Project;
import org.volute.model.SewageCriteria;
import org.volute.model.VolutePackage.Literals;
import org.volute.model.meta.Labels;
import org.volute.model.meta.Property;
import org.volute.model.meta.SewageLimits;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** What is asked of a sewage station, with the place in the project that holds its limit. */
enum Criterion {

    FIRM_CAPACITY(Topic.FIRM_CAPACITY, "Flow with the largest pump out", Bound.AT_LEAST,
            Literals.SEWAGE_STATION__PEAK_INFLOW, "Choose larger pumps or a wider main, or add a pump."),
    LEAST_VELOCITY(Topic.SCOUR, "Least velocity in the main", Bound.AT_LEAST,
            Literals.SEWAGE_CRITERIA__LEAST_VELOCITY, "Choose a narrower main or larger pumps."),
    FLUSHING_VELOCITY(Topic.SCOUR, "Velocity with all duty pumps", Bound.AT_LEAST,
            Literals.SEWAGE_CRITERIA__FLUSHING_VELOCITY, "Choose a narrower main, or let more pumps run at once."),
    LEAST_SHEAR(Topic.SCOUR, "Least wall shear in the main", Bound.AT_LEAST,
            Literals.SEWAGE_CRITERIA__LEAST_SHEAR, "Choose a narrower main or larger pumps."),
    GREATEST_VELOCITY(Topic.VELOCITY, "Greatest velocity in the main", Bound.AT_MOST,
            Literals.SEWAGE_CRITERIA__GREATEST_VELOCITY, "Choose a wider main."),
    LEAST_BORE(Topic.LEAST_BORE, "Least bore of the main", Bound.AT_LEAST,
            Literals.SEWAGE_CRITERIA__LEAST_BORE, "Choose a wider main."),
    FREE_PASSAGE(Topic.FREE_PASSAGE, "Free passage of the pumps", Bound.AT_LEAST,
            Literals.SEWAGE_CRITERIA__LEAST_PASSAGE, "Choose pumps with a wider passage."),
    STARTS(Topic.STARTS_AN_HOUR, "Most starts of a pump in an hour", Bound.AT_MOST,
            Literals.SEWAGE_CRITERIA__MOST_STARTS, "Size the well anew with the study Wet well size."),
    FILLING_TIME(Topic.RETENTION, "Filling time of the well", Bound.AT_MOST,
            Literals.SEWAGE_CRITERIA__LONGEST_FILLING, "Lower the start level, or make the well narrower."),
    RETENTION(Topic.RETENTION, "Retention in well and main", Bound.AT_MOST,
            Literals.SEWAGE_CRITERIA__LONGEST_RETENTION, "Make the main or the well narrower, or dose against odour."),
    SULFIDE(Topic.RETENTION, "Sulfide formed in the main", Bound.AT_MOST,
            Literals.SEWAGE_CRITERIA__GREATEST_SULFIDE, "Plan for dosing or aeration, and protect the outfall."),
    FLUSHING(Topic.FLUSHING, "Volume pumped in one run", Bound.AT_LEAST, Quantity.VOLUME,
            "Solids may settle back into the low point: move the switch levels apart, or plan to wash it out."),
    FREE_INLET(Topic.FREE_INLET, "Last start level", Bound.AT_MOST, Literals.SEWAGE_STATION__INLET_INVERT,
            "Sewage backs up into the sewer: make the well deeper or wider."),
    TIME_TO_SPILL(Topic.EMERGENCY_STORAGE, "Time to spill with all pumps off", Bound.AT_LEAST,
            Literals.SEWAGE_CRITERIA__LEAST_TIME_TO_SPILL, "Add storage between the alarm and the spill level."),
    FLOTATION(Topic.FLOTATION, "Safety against flotation", Bound.AT_LEAST,
            Literals.SEWAGE_CRITERIA__LEAST_FLOTATION_FACTOR, "Make the base thicker, or its ledge wider."),
    DOWNSTREAM_FLOW(Topic.DOWNSTREAM_CAPACITY, "Greatest flow handed downstream", Bound.AT_MOST,
            Literals.SEWAGE_STATION__DOWNSTREAM_CAPACITY, "Let fewer pumps run at once, or choose smaller ones."),
    STANDBY_LOAD(Topic.STANDBY_POWER, "Running load of the pumps", Bound.AT_MOST,
            Literals.SEWAGE_STATION__STANDBY_POWER, "Choose a larger generator.");

    /** The side of its limit on which a value has to lie. */
    enum Bound {
        AT_LEAST, AT_MOST
    }

    private final Topic topic;
    private final String label;
    private final Bound bound;
    private final Quantity quantity;
    private final EAttribute attribute;
    private final String cure;

    Criterion(Topic topic, String label, Bound bound, EAttribute attribute, String cure) {
        this(topic, label, bound, Property.of(attribute).quantity().orElseThrow(), attribute, cure);
    }

    Criterion(Topic topic, String label, Bound bound, Quantity quantity, String cure) {
        this(topic, label, bound, quantity, null, cure);
    }

    Criterion(Topic topic, String label, Bound bound, Quantity quantity, EAttribute attribute, String cure) {
        this.topic = topic;
        this.label = label;
        this.bound = bound;
        this.quantity = quantity;
        this.attribute = attribute;
        this.cure = cure;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Topic topic() {
        return topic;
    }

    String label() {
        return label;
    }

    Bound bound() {
        return bound;
    }

    Quantity quantity() {
        return quantity;
    }

    Text cure() {
        return Text.plain(cure);
    }

    /** Whether to miss it is only marginal: it rests on a rough formula, or does no harm at once. */
    boolean isAdvice() {
        return this == SULFIDE || this == FLUSHING || this == FREE_INLET;
    }

    /** The limit that the project states, if it does. */
    Optional<Limit> limitIn(Project project) {
        if (attribute == null) {
            return Optional.empty();
        } else if (!SewageLimits.all().contains(attribute)) {
            return Optional.ofNullable((Double) project.getSewage().eGet(attribute))
                    .map(value -> new Limit(value, Labels.of(attribute)));
        }
        SewageCriteria criteria = project.getSewageCriteria();
        return Optional.ofNullable(criteria).map(set -> (Double) set.eGet(attribute))
                .map(value -> new Limit(value, SewageLimits.source(criteria, attribute).orElse("The project's own")));
    }

    /** What to give so that it has a limit. */
    Text askForLimit() {
        return Text.of("Give '{}' under {} in the project's properties.", Labels.of(attribute),
                Labels.of(attribute.getEContainingClass()));
    }

    /** The same, after a sentence that asks for what its value needs. */
    Text askForLimitToo() {
        return Text.of("It also needs '{}' under {}.", Labels.of(attribute),
                Labels.of(attribute.getEContainingClass()));
    }
}
