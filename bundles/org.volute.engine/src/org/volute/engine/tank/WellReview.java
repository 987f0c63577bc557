package org.volute.engine.tank;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.volute.engine.Inputs;
import org.volute.engine.Refusal;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Verdict;
import org.volute.engine.tank.WellSection.Switches;
import org.volute.model.Project;
import org.volute.model.Tank;
import org.volute.model.meta.Elevations;
import org.volute.units.Measure;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.rounding.Rounding;

/** The switch levels that a project has, held against the submergence and the starts of its pumps. SI units. */
public final class WellReview {

    /** Switch levels are set to the millimetre, m. */
    private static final double SLACK = 1e-3;
    private static final int INFLOW_STEPS = 200;
    private static final double HOUR = 3600;

    private final DrawnWell well;
    private final Inputs inputs;
    private final List<Switches> stages;
    private final WellDesign design;
    private final Subject subject;

    /**
     * Reviews a well that has a shape and switch levels.
     *
     * @param starts an hour, allowed for each pump
     * @throws Refusal if its pumps do not deliver
     */
    public WellReview(DrawnWell well, Inputs inputs, double starts) {
        this.well = well;
        this.inputs = inputs;
        Tank tank = well.tank();
        subject = Subject.node(tank.getName());
        stages = well.stages().stream().map(stage -> new Switches(stage.getStopLevel(), stage.getStartLevel()))
                .sorted(Comparator.comparingDouble(Switches::start)).limit(well.pumps().size()).toList();
        design = new WellDesign(new WellDesign.Brief(
                well.flows(stages.stream().map(stage -> tank.getElevation() + stage.start()).toList()), starts,
                inputs.isOn(WellInputs.ALTERNATING) && well.takesTurns() ? well.pumps().size() : 1, Shape.of(tank), 0,
                well.station().conditions().gravity(), well.alarmRise(inputs), 0), inputs);
    }

    /** With what the project has stored for its well. The starts that a study tries count only for want of a limit. */
    public static WellReview of(Project project, String tankName) {
        Inputs stored = WellBrief.of(project).inputs();
        Inputs inputs = stored.elements(WellInputs.TANK).stream().allMatch(tankName::equals)
                ? stored.without(WellInputs.INVERT) : Inputs.NONE;
        DrawnWell well = new DrawnWell(project, Optional.of(tankName));
        return new WellReview(well, inputs,
                well.allowedStarts(inputs.optionalAmount(WellInputs.STARTS).orElse(DrawnWell.ASSUMED_STARTS)));
    }

    DrawnWell well() {
        return well;
    }

    Inputs inputs() {
        return inputs;
    }

    List<Switches> stages() {
        return stages;
    }

    /** What the pumps need at the flows of these levels. */
    WellDesign design() {
        return design;
    }

    public Verdict submergence() {
        return Verdict.of("Submergence", submergenceFindings(), Text.of("The pumps of {} stop at {}, and need a depth "
                + "of {}.", subject.name(), level(lowestStop()), leastDepth())).withId("submergence")
                .withMargin(lowestStop() - design.leastLevel());
    }

    public List<Finding> submergenceFindings() {
        return lowestStop() >= design.leastLevel() - SLACK ? List.of() : List.of(Finding.warning("low-submergence",
                subject, Text.of("The pumps of {} stop at {}, but need a depth of {}. Raise the stop "
                        + "level, or lower the floor.", subject.name(), level(lowestStop()), leastDepth())));
    }

    /** Of one pump in an hour, at the worst steady inflow, with the millimetre to which levels are set allowed. */
    public double mostStarts() {
        return ofOnePump(SLACK);
    }

    private double ofOnePump(double slack) {
        return IntStream.range(0, stages.size()).mapToDouble(i -> mostStarts(i, slack)).max().orElseThrow()
                / design.brief().sharing();
    }

    /** Whether the flows rest on generic or extrapolated curves. */
    public boolean isEstimated() {
        return well.isEstimated();
    }

    public Verdict starts() {
        double most = ofOnePump(0);
        Text met = Text.of("At the worst inflow a pump of {} starts {} times an hour, of {} allowed.", subject.name(),
                count(most), Rounding.text(design.brief().starts(), 3));
        if (design.brief().sharing() > 1) {
            met = met.then(Text.of("That counts on all pumps taking turns."));
        }
        if (well.pumps().stream().anyMatch(pump -> pump.getAllowedStarts() == null)) {
            met = met.then(Text.of("The limit is assumed."));
        }
        return Verdict.of("Starts an hour", startsFindings(), met).withId("starts-an-hour")
                .withMargin(design.brief().starts() - most);
    }

    /** It is an error where a maker's limit is passed even with all pumps taking turns. */
    public List<Finding> startsFindings() {
        List<Finding> findings = new ArrayList<>();
        int turns = well.takesTurns() ? well.pumps().size() : 1;
        for (int i = 0; i < stages.size(); i++) {
            double least = mostStarts(i, SLACK);
            if (least / design.brief().sharing() <= design.brief().starts()) {
                continue;
            }
            Text text = Text.of("Stage {} of {} starts up to {} times an hour, and a pump is allowed {}.", i + 1,
                    subject.name(), count(mostStarts(i, 0)), Rounding.text(design.brief().starts(), 3))
                    .then(least / turns <= design.brief().starts()
                            ? Text.of("Only while all pumps take turns does each keep to that.") : Text.EMPTY)
                    .then(Text.of("Move its levels apart, or make the well wider."));
            findings.add(least / turns > well.allowedStarts(Double.POSITIVE_INFINITY)
                    ? Finding.error("too-many-starts", subject, text)
                    : Finding.warning("small-switch-volume", subject, text));
        }
        return findings;
    }

    /** Of one stage in an hour, at the steady inflow that makes its cycle shortest. */
    private double mostStarts(int stage, double slack) {
        double high = design.brief().flows().get(stage);
        double low = high - design.bands().get(stage).added();
        return HOUR / IntStream.range(1, INFLOW_STEPS)
                .mapToDouble(step -> cycle(stage, low + (high - low) * step / INFLOW_STEPS, slack)).min().orElseThrow();
    }

    /** Earlier stages that stop at or above this one's stop stand too, and the well fills faster until they start. */
    private double cycle(int stage, double inflow, double slack) {
        double stop = stages.get(stage).stop();
        double start = stages.get(stage).start() + slack;
        int running = (int) stages.stream().limit(stage).filter(earlier -> earlier.stop() < stop - SLACK).count();
        double time = design.between(stop, start) / (design.brief().flows().get(stage) - inflow);
        double level = stop;
        for (; running <= stage; running++) {
            double next = running == stage ? start : Math.max(level, stages.get(running).start());
            time += design.between(level, next)
                    / (inflow - (running == 0 ? 0 : design.brief().flows().get(running - 1)));
            level = next;
        }
        return time;
    }

    private Text count(double starts) {
        return Text.of(well.isEstimated() ? "about {}" : "{}", Rounding.fixed(starts, 1));
    }

    private double lowestStop() {
        return stages.stream().mapToDouble(Switches::stop).min().orElseThrow();
    }

    private Text leastDepth() {
        Measure depth = Quantity.LENGTH.of(design.leastLevel());
        return inputs.has(WellInputs.BELL) ? Text.of(well.isEstimated() ? "about {}" : "{}", depth)
                : Text.of("about {} with a bell of the usual size", depth);
    }

    private Text level(double depth) {
        return Elevations.words(well.tank().getElevation(), depth);
    }
}
