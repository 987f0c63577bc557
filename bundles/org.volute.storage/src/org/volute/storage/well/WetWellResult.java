package org.volute.storage.well;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.volute.engine.Inputs;
import org.volute.engine.result.Chart;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.result.Verdict;
import org.volute.engine.result.Working;
import org.volute.engine.tank.Intake;
import org.volute.engine.tank.WellDesign;
import org.volute.engine.tank.WellInputs;
import org.volute.model.meta.Elevations;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** Presents a wet well's design. */
final class WetWellResult {

    static final Text SUBMERGENCE = Text.of("The submergence follows Hecker's formula as quoted from HI 9.8. The "
            + "pump's maker may ask for more, for NPSH or to cool the motor.");
    private static final int CHART_STEPS = 40;

    /** m³/s; NaN where not known. */
    record Inflow(double least, double mean, double peak) {
    }

    private final WellDesign design;
    private final Inputs inputs;
    private final Inflow inflow;
    private final Subject subject;
    private final boolean bellAssumed;
    private final boolean flowEstimated;
    private final OptionalDouble floor;

    /**
     * Presents the design.
     *
     * @param flowEstimated whether the pumps' flows rest on generic or extrapolated curves
     * @param floor its elevation; without one the levels are only depths
     */
    WetWellResult(WellDesign design, Inputs inputs, Inflow inflow, Subject subject, boolean flowEstimated,
            OptionalDouble floor) {
        this.floor = floor;
        this.design = design;
        this.inputs = inputs;
        this.inflow = inflow;
        this.subject = subject;
        this.flowEstimated = flowEstimated;
        bellAssumed = !inputs.has(WellInputs.BELL);
    }

    Text summary() {
        WellDesign.Band first = design.bands().get(0);
        return Text.of("The first pump needs {}{} between its stop at {}{} and its start at {}. The high-level alarm "
                + "then lies at {}.", flowEstimated ? "about " : "", Quantity.VOLUME.of(first.volume()),
                bellAssumed ? "about " : "", words(first.stop()), words(first.start()), words(design.alarmLevel()));
    }

    private Text words(double depth) {
        return floor.isPresent() ? Elevations.words(floor.getAsDouble(), depth)
                : Text.of("{} above the floor", Quantity.LENGTH.of(depth));
    }

    /** Holds the design against the inflow. */
    void addChecksTo(Result.Builder result) {
        List<Finding> capacity = capacity().stream().toList();
        if (inflow.peak() > 0) {
            result.add(Verdict.of("Pump capacity", capacity, Text.of("The pumps give {} against a peak inflow of {}.",
                    Quantity.FLOW.of(allPumps()), Quantity.FLOW.of(inflow.peak()))).withId("pump-capacity"));
        }
        List<Finding> septic = septic().stream().toList();
        if (inflow.mean() > 0) {
            result.add(Verdict.of("Retention time", septic, Text.of("{} at the mean inflow, of {} allowed.",
                    Quantity.SHORT_DURATION.of(retention()),
                    Quantity.SHORT_DURATION.of(inputs.amount(WellInputs.RETENTION)))).withId("retention-time"));
        }
        result.findings(capacity).findings(septic);
    }

    /** Adds the tables, the chart and the notes. */
    void addTo(Result.Builder result) {
        result.add(stages()).add(well()).add(chart()).add(working());
        result.note(Text.of("Each stage has its own start and stop, and the volume t·q/4 for the flow q that it "
                + "adds."));
        result.note(design.brief().sharing() > 1 ? Text.of("The starts are shared among {} pumps that take turns.",
                design.brief().sharing()) : Text.assumption("Alternation is not counted on, so the limit holds with a "
                        + "standby pump out of service."));
        result.note(SUBMERGENCE);
        if (bellAssumed) {
            result.note(Text.assumption("The inlet bell is assumed to be made for {}.",
                    Quantity.VELOCITY.of(Intake.USUAL_VELOCITY)));
        }
    }

    private double allPumps() {
        return design.brief().flows().get(design.bands().size() - 1);
    }

    private double retention() {
        return inflow.mean() > 0 ? design.meanContent() / inflow.mean() : Double.NaN;
    }

    private Value level(String name, String label, double depth) {
        return Value.of(name, label, Quantity.LENGTH.of(depth)).estimatedIf(bellAssumed || flowEstimated);
    }

    private Value elevation(String name, String label, double depth) {
        return Value.of(name, label, Quantity.ELEVATION.of(floor.orElse(Double.NaN) + depth))
                .estimatedIf(bellAssumed || flowEstimated);
    }

    private Table stages() {
        return Table.of("Switch levels", "stage", "Stage", IntStream.range(0, design.bands().size()).mapToObj(i -> {
            WellDesign.Band band = design.bands().get(i);
            return Table.Row.of(String.valueOf(i + 1), List.of(
                    Value.of("flow", "Flow of all that run", Quantity.FLOW.of(design.brief().flows().get(i)))
                            .estimatedIf(flowEstimated),
                    Value.of("volume", "Volume needed", Quantity.VOLUME.of(band.volume())).estimatedIf(flowEstimated),
                    elevation("stop_elevation", "Stop", band.stop()), level("stop_level", "Depth at stop", band.stop()),
                    elevation("start_elevation", "Start", band.start()),
                    level("start_level", "Depth at start", band.start())));
        }).toList());
    }

    private Table well() {
        Intake intake = design.intake();
        boolean estimated = bellAssumed || flowEstimated;
        return Table.sheet("Wet well", "well", "Figure", List.of(new Table.Row("well", "Wet well", List.of(
                Value.of("cycle", "Shortest cycle", Quantity.SHORT_DURATION.of(design.cycle())),
                Value.of("bell_diameter", "Inlet bell diameter", Quantity.DIAMETER.of(intake.diameter()))
                        .estimatedIf(bellAssumed),
                Value.of("bell_velocity", "Velocity at the bell", Quantity.VELOCITY.of(intake.velocity()))
                        .estimatedIf(estimated),
                level("submergence", "Submergence needed", intake.submergence()),
                level("least_level", "Least depth for the pumps", design.leastLevel()),
                elevation("alarm_elevation", "High-level alarm", design.alarmLevel()),
                level("alarm_level", "Depth at the alarm", design.alarmLevel()),
                Value.of("active_volume", "Volume from first stop to last start", Quantity.VOLUME.of(design.between(
                        design.bands().get(0).stop(), design.bands().get(design.bands().size() - 1).start())))
                        .estimatedIf(flowEstimated),
                Value.of("retention_time", "Retention at the mean inflow", Quantity.SHORT_DURATION.of(retention()))
                        .estimatedIf(estimated),
                Value.of("longest_standstill", "Standstill at the least inflow", Quantity.SHORT_DURATION.of(
                        inflow.least() > 0 ? design.workingVolume() / inflow.least() : Double.NaN))
                        .estimatedIf(flowEstimated)))));
    }

    private Chart chart() {
        List<Chart.Point> starts = new ArrayList<>();
        double from = 0;
        for (WellDesign.Band band : design.bands()) {
            for (int i = 0; i <= CHART_STEPS; i++) {
                double flow = from + band.added() * i / CHART_STEPS;
                starts.add(new Chart.Point(flow, design.startsAt(flow)));
            }
            from += band.added();
        }
        double allowed = design.brief().starts();
        return new Chart("Starts against a steady inflow", new Chart.Axis("Inflow", Quantity.FLOW, true),
                List.of(new Chart.Panel(new Chart.Axis("Starts an hour of each pump", Quantity.NUMBER, true), 1,
                        List.of(new Chart.Series("Starts", Chart.Style.SOLID, starts), new Chart.Series("Allowed",
                                Chart.Style.DASHED, List.of(new Chart.Point(0, allowed),
                                        new Chart.Point(from, allowed)))))),
                inflow.peak() > inflow.least() ? List.of(new Chart.Region("Inflow", inflow.least(), inflow.peak()))
                        : List.of());
    }

    private Working working() {
        Intake intake = design.intake();
        Measure bell = Quantity.DIAMETER.of(intake.diameter());
        Measure froude = Quantity.NUMBER.of(intake.froude());
        Measure volume = Quantity.VOLUME.of(design.bands().get(0).volume());
        return Working.of("Worked by hand",
                Working.step("Volume of the first stage, for the shortest cycle t and the pump's flow q",
                        "V = {t} · {q} / 4", volume,
                        Quantity.TIME.of(design.cycle()), Quantity.FLOW.of(intake.flow())).estimatedIf(flowEstimated),
                Working.step("Froude number at the bell of diameter D", "Fr = {v} / √({g} · {D})", froude,
                        Quantity.VELOCITY.of(intake.velocity()), Quantity.ACCELERATION.of(intake.gravity()), bell)
                        .estimatedIf(bellAssumed),
                Working.step("Submergence", "S = {D} · (1 + 2.3 · {Fr})", Quantity.LENGTH.of(intake.submergence()),
                        bell, froude).estimatedIf(bellAssumed));
    }

    private Optional<Finding> capacity() {
        return Optional.of(Finding.error("inflow-above-capacity", subject, Text.of("The peak inflow of {} is more "
                + "than the {} that the pumps give, so the level rises for as long as it lasts. Add a stage, or "
                + "choose larger pumps.", Quantity.FLOW.of(inflow.peak()), Quantity.FLOW.of(allPumps()))))
                .filter(finding -> inflow.peak() > allPumps());
    }

    private Optional<Finding> septic() {
        double longest = inputs.amount(WellInputs.RETENTION);
        return Optional.of(Finding.warning("long-retention", subject, Text.of("At the mean inflow the liquid stays {} "
                + "in the well, longer than {}; sewage would turn septic. Make the well narrower, or slope its floor.",
                Quantity.SHORT_DURATION.of(retention()), Quantity.SHORT_DURATION.of(longest))))
                .filter(finding -> retention() > longest);
    }
}
