package org.volute.sewage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.volute.engine.result.Data;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.model.meta.Cases;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** The tables of the sewage study. */
final class SewageTables {

    private static final Text NONE = Text.plain("none");

    private SewageTables() {
    }

    static Table criteria(List<Assessment> assessments) {
        return Table.of("Criteria", "criterion", "Criterion", assessments.stream().map(each -> new Table.Row(
                each.criterion().id(), label(each), Stream.<Value>concat(Stream.of(
                        Value.of("limit", "Limit", each.bound().orElse(NONE)),
                        Value.of("value", "Value", value(each)),
                        Value.of("verdict", "Verdict", Text.plain(each.level().label()))),
                        each.limit().stream().map(limit -> Value.of("source", "Source of the limit",
                                Text.plain(limit.source())))).toList())).toList());
    }

    private static String label(Assessment assessment) {
        String label = assessment.criterion().label();
        return assessment.caseName().equals(Cases.BASE) ? label : label + " (" + assessment.caseName() + ")";
    }

    private static Text value(Assessment assessment) {
        Reading reading = assessment.reading();
        if (!reading.isKnown()) {
            return Text.plain("not known");
        }
        return Text.of(reading.estimated() ? "≈{}" : "{}", assessment.criterion().quantity().of(reading.value()));
    }

    /** The same figures as numbers, for programs. */
    static Data figures(List<Assessment> assessments) {
        return new Data(Table.of("Figures of the criteria", "figure", "Criterion", assessments.stream().map(each -> {
            Quantity quantity = each.criterion().quantity();
            return new Table.Row(each.criterion().id(), each.criterion().label(), List.of(
                    Value.of("value", "Value", quantity.of(each.reading().value()))
                            .estimatedIf(each.reading().estimated()),
                    Value.of("limit", "Limit", quantity.of(each.limit().map(Limit::value).orElse(Double.NaN)))));
        }).toList()));
    }

    static Table inflows(CaseReview review) {
        Inflows inflows = review.inflows();
        return Table.of("At each inflow", "inflow", "Inflow", Stream.of(
                inflow(review, "night", "Night, first years", inflows.night()),
                inflow(review, "first-mean", "Mean, first years", inflows.firstMean()),
                inflow(review, "first-peak", "Peak, first years", inflows.firstPeak()),
                inflow(review, "mean", "Mean, design year", inflows.mean()),
                inflow(review, "peak", "Peak, design year", inflows.peak()))
                .filter(row -> !row.values().isEmpty()).toList());
    }

    private static Table.Row inflow(CaseReview review, String id, String label, double flow) {
        Well well = review.well();
        return new Table.Row(id, label, List.of(Value.of("flow", "Flow", Quantity.FLOW.of(flow)),
                Value.of("well_retention", "In the well", Quantity.SHORT_DURATION.of(well.meanContent() / flow)),
                Value.of("main_retention", "In the main", Quantity.DURATION.of(review.main().volume() / flow)),
                Value.of("sulfide", "Sulfide formed", Quantity.CONCENTRATION.of(review.sulfide(flow)))
                        .estimatedIf(true),
                Value.of("time_to_spill", "Time to spill", Quantity.DURATION.of(well.emergencyVolume() / flow))));
    }

    /** What a checker needs to redo the figures. */
    static Table volumes(CaseReview review) {
        Well well = review.well();
        List<Value> values = new ArrayList<>(List.of(
                Value.of("working_volume", "From the stop to the first start",
                        Quantity.VOLUME.of(well.workingVolume())),
                Value.of("mean_content", "Mean content of the well", Quantity.VOLUME.of(well.meanContent())),
                Value.of("main_volume", "Content of the main", Quantity.VOLUME.of(review.main().volume())),
                Value.of("alarm_elevation", "Elevation of the alarm", Quantity.ELEVATION.of(well.alarm())),
                Value.of("spill_elevation", "Elevation at which it spills", Quantity.ELEVATION.of(well.spill())),
                Value.of("emergency_volume", "From the alarm to the spill level",
                        Quantity.VOLUME.of(well.emergencyVolume()))));
        review.flotation().ifPresent(forces -> values.addAll(List.of(
                Value.of("uplift", "Uplift on the empty well", Quantity.LARGE_FORCE.of(forces.uplift())),
                Value.of("structure_weight", "Weight of the structure", Quantity.LARGE_FORCE.of(forces.structure())),
                Value.of("soil_weight", "Weight of the soil on the ledge", Quantity.LARGE_FORCE.of(forces.soil())))));
        return Table.sheet("Volumes and weights", "station", "Figure",
                List.of(new Table.Row("station", "Station", values)));
    }
}
