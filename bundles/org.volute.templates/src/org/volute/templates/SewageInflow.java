package org.volute.templates;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.model.SewageStation;
import org.volute.model.Tank;
import org.volute.physics.sewage.DesignInflow;
import org.volute.units.Quantity;
import org.volute.units.Range;
import org.volute.units.Text;

/**
 * What runs into a sewage station, m³/s: as flows, or from the people or dwellings that it serves.
 *
 * @param mean with {@code peak}, of the design year
 */
record SewageInflow(double mean, double peak, OptionalDouble firstMean, OptionalDouble firstPeak) {

    private static final String FLOWS = "flows";
    private static final String BY_PEOPLE = "people";
    private static final Range FLOW = Range.between(1e-5, 10);
    private static final Range SERVED = Range.between(1, 1e7);
    private static final Input.Choice GIVEN_AS = new Input.Choice("inflow", "Given as",
            "The flows themselves, or whom the station serves in its design year.",
            List.of(new Input.Option(FLOWS, "Flows"), new Input.Option(BY_PEOPLE, "People"),
                    new Input.Option("dwellings", "Dwellings")));
    private static final Input.Amount PEAK = Input.Amount.required("peak-flow", "Peak inflow",
            "In the peak hour of the design year. The pumps deliver it without a standby.", Quantity.FLOW, FLOW);
    private static final Input.Amount MEAN = Input.Amount.required("mean-flow", "Mean inflow",
            "Over a day of the design year.", Quantity.FLOW, FLOW);
    private static final Input.Amount FIRST_PEAK = Input.Amount.optional("first-peak-flow", "Peak at first",
            "In the peak hour of the first years.", Quantity.FLOW, FLOW);
    private static final Input.Amount FIRST_MEAN = Input.Amount.optional("first-mean-flow", "Mean at first",
            "Over a day of the first years, when the sewage stays longest.", Quantity.FLOW, FLOW);
    private static final Input.Amount PEOPLE = Input.Amount.required("people", "People",
            "Served in the design year.", Quantity.COUNT, SERVED);
    private static final Input.Amount FIRST_PEOPLE = Input.Amount.optional("first-people", "People at first",
            "Served in the first years, when the sewage stays longest.", Quantity.COUNT, SERVED);
    private static final Input.Amount DWELLINGS = Input.Amount.required("dwellings", "Dwellings",
            "Connected in the design year.", Quantity.COUNT, SERVED);
    private static final Input.Amount FIRST_DWELLINGS = Input.Amount.optional("first-dwellings", "Dwellings at first",
            "Connected in the first years, when the sewage stays longest.", Quantity.COUNT, SERVED);
    private static final Input.Amount OCCUPANCY = Input.Amount.required("occupancy", "People in a dwelling",
            "On average.", Quantity.NUMBER, Range.between(0.1, 100));
    private static final Input.Amount PER_HEAD = Input.Amount.optional("per-head", "Sewage a head a day",
            "The preset is 100 US gallons, with normal infiltration. Take your authority's figure.",
            Quantity.SMALL_VOLUME, Range.between(0.001, 10)).withPreset(DesignInflow.DAILY_VOLUME_A_HEAD);
    private static final Input.Amount FACTOR = Input.Amount.optional("peak-factor", "Peak factor",
            "The peak hour over the mean. Left empty, Harmon's, which does not cover storm water.", Quantity.NUMBER,
            Range.between(1, 100));

    static Input.Group ofDesignYear(Inputs given) {
        return switch (given.choice(GIVEN_AS)) {
            case FLOWS -> Input.Group.of("Inflow", GIVEN_AS, PEAK, MEAN);
            case BY_PEOPLE -> Input.Group.of("Inflow", GIVEN_AS, PEOPLE, PER_HEAD, FACTOR);
            default -> Input.Group.of("Inflow", GIVEN_AS, DWELLINGS, OCCUPANCY, PER_HEAD, FACTOR);
        };
    }

    static Input.Group ofFirstYears(Inputs given) {
        return new Input.Group("First years", true, switch (given.choice(GIVEN_AS)) {
            case FLOWS -> List.of(FIRST_PEAK, FIRST_MEAN);
            case BY_PEOPLE -> List.of(FIRST_PEOPLE);
            default -> List.of(FIRST_DWELLINGS);
        });
    }

    static SewageInflow of(Inputs inputs) {
        return switch (inputs.choice(GIVEN_AS)) {
            case FLOWS -> ofFlows(inputs);
            case BY_PEOPLE -> ofServed(inputs, PEOPLE, FIRST_PEOPLE, 1);
            default -> ofServed(inputs, DWELLINGS, FIRST_DWELLINGS, inputs.amount(OCCUPANCY));
        };
    }

    private static SewageInflow ofFlows(Inputs inputs) {
        requireNotAbove(inputs, MEAN, PEAK);
        requireNotAbove(inputs, FIRST_MEAN, inputs.has(FIRST_PEAK) ? FIRST_PEAK : PEAK);
        return new SewageInflow(inputs.amount(MEAN), inputs.amount(PEAK), inputs.optionalAmount(FIRST_MEAN),
                inputs.optionalAmount(FIRST_PEAK));
    }

    private static void requireNotAbove(Inputs inputs, Input.Amount mean, Input.Amount peak) {
        if (inputs.optionalAmount(mean).orElse(0) > inputs.amount(peak)) {
            throw new BadInputException(Text.of("The mean inflow of {} is above its peak of {}.",
                    Quantity.FLOW.of(inputs.amount(mean)), Quantity.FLOW.of(inputs.amount(peak))));
        }
    }

    private static SewageInflow ofServed(Inputs inputs, Input.Amount served, Input.Amount atFirst, double peopleEach) {
        DoubleUnaryOperator mean = count -> DesignInflow.mean(count * peopleEach, inputs.amount(PER_HEAD));
        DoubleUnaryOperator peak = count -> mean.applyAsDouble(count)
                * inputs.optionalAmount(FACTOR).orElse(DesignInflow.peakFactor(count * peopleEach));
        OptionalDouble first = inputs.optionalAmount(atFirst);
        return new SewageInflow(mean.applyAsDouble(inputs.amount(served)), peak.applyAsDouble(inputs.amount(served)),
                first.stream().map(mean).findAny(), first.stream().map(peak).findAny());
    }

    /** The most of any year. */
    double greatest() {
        return Math.max(peak, firstPeak.orElse(0));
    }

    void giveTo(SewageStation station, Tank well) {
        well.setInflow(mean);
        station.setPeakInflow(peak);
        firstMean.ifPresent(station::setFirstMeanInflow);
        firstPeak.ifPresent(station::setFirstPeakInflow);
    }

    Text inWords() {
        return Text.of("Inflow: {} in the mean and {} at the peak.", Quantity.FLOW.of(mean), Quantity.FLOW.of(peak));
    }
}
