package org.volute.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.engine.station.Conditions;
import org.volute.field.fit.CurvePart;
import org.volute.field.fit.ErrorSource;
import org.volute.field.fit.Estimate;
import org.volute.field.fit.Group;
import org.volute.field.fit.PumpRecord;
import org.volute.field.fit.StationFit;
import org.volute.field.fit.Uncertain;
import org.volute.field.plant.LoggedPump;
import org.volute.physics.numeric.Roots;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** What is wrong with the pumps, what else could explain the readings, and which reading would settle it. */
final class FieldFindings {

    /** Outside these, a ratio speaks of a wrong unit, column or curve, and not of wear. */
    private static final double LEAST_RATIO = 0.4;
    private static final double GREATEST_HEAD_RATIO = 1.3;
    private static final double GREATEST_POWER_RATIO = 2;
    /** No pump is more efficient. */
    private static final double BEST_EFFICIENCY = 0.96;
    /** Shares of a pump's time or readings that are worth a finding. */
    private static final double OFTEN = 0.2;
    private static final double MANY_OUTLIERS = 0.05;
    /** By this share a pump must be weaker at low levels. */
    private static final double WEAKER = 0.03;
    /** A working meter is not out by more than this factor. */
    private static final double WORST_METER = 1.2;

    private final StationFit fit;

    FieldFindings(StationFit fit) {
        this.fit = fit;
    }

    /** Whether the ratios can be those of real pumps. If not, nothing is built on them. */
    boolean isCredible() {
        return fit.pumps().stream().allMatch(this::isCredible);
    }

    /** Why they cannot. */
    Text disbelief() {
        return disbelief(fit.pumps().stream().filter(pump -> !isCredible(pump)).findFirst().orElseThrow());
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (PumpRecord pump : fit.pumps()) {
            if (isCredible(pump)) {
                Stream.of(wear(pump), trend(pump), region(pump), lowLevel(pump), outliers(pump))
                        .flatMap(Optional::stream).forEach(findings::add);
            } else {
                findings.add(Finding.error("log-implausible", subject(pump), disbelief(pump)));
            }
        }
        if (isCredible()) {
            findings.addAll(doubts());
        }
        findings.addAll(gaps());
        return findings;
    }

    private boolean isCredible(PumpRecord pump) {
        Estimate.Ratios ratios = fit.estimate().of(pump).orCurves();
        Conditions conditions = pump.pump().conditions();
        double best = pump.pump().part().curves().bestPoint(1, conditions.fluid().density(), conditions.gravity())
                .map(point -> point.efficiency().orElse(0)).orElse(0.0);
        return ratios.head() > LEAST_RATIO && ratios.head() < GREATEST_HEAD_RATIO && ratios.power() > LEAST_RATIO
                && ratios.power() < GREATEST_POWER_RATIO && ratios.efficiency() * best <= Math.max(best,
                        BEST_EFFICIENCY);
    }

    private Text disbelief(PumpRecord pump) {
        return PumpSection.state(fit, pump).then(Text.of("Wear cannot explain that. Check the log's units and columns, "
                + "the levels' datum, and that these are the pump's curves."));
    }

    private Optional<Finding> wear(PumpRecord pump) {
        if (PumpSection.isWorn(fit, pump)) {
            return Optional.of(Finding.warning("worn", subject(pump), PumpSection.state(fit, pump)
                    .then(Text.of("Look for worn rings, and for a worn or fouled impeller."))));
        }
        return Optional.of(pump).filter(any -> fit.efficiency(pump).isAbove(1) || fit.head(pump).isAbove(1))
                .map(any -> Finding.warning("better-than-curves", subject(pump), Text.of("{} seems better than its "
                        + "curves. Its flow meter may read high, or its impeller may not be that of the curves.",
                        name(pump))));
    }

    private Optional<Finding> trend(PumpRecord pump) {
        return Optional.of(fit.trend(pump, ratios -> ratios.orCurves().efficiency()))
                .filter(trend -> trend.isClear() && trend.change() < 0)
                .map(trend -> Finding.warning("getting-worse", subject(pump), Text.of("{} gets worse through the log, "
                        + "by {} of the efficiency of its curves. The figures are means over that time.", name(pump),
                        Quantity.FRACTION.of(-trend.change()))));
    }

    private static Optional<Finding> region(PumpRecord pump) {
        double outside = 1 - pump.share(CurvePart.PREFERRED) - pump.share(CurvePart.UNKNOWN);
        return Optional.of(outside).filter(share -> share > OFTEN).map(share -> Finding.warning("logged-off-region",
                subject(pump), Text.of("{} runs outside its preferred region in {} of its readings.", name(pump),
                        Quantity.FRACTION.of(share))));
    }

    /** Compares the lowest fifth of the pump's time, by the sump's level, with the rest. */
    private Optional<Finding> lowLevel(PumpRecord pump) {
        List<Group> rising = pump.groups().stream()
                .filter(group -> !Double.isNaN(group.mean().sump() + fit.estimate().head(pump.pump(), group.mean())))
                .sorted(Comparator.comparingDouble(group -> group.mean().sump())).toList();
        double left = OFTEN * rising.stream().mapToDouble(Group::weight).sum();
        int low = 0;
        while (low < rising.size() && left > 0) {
            left -= rising.get(low++).weight();
        }
        if (!fit.readings().sump().isLogged() || low == rising.size()) {
            return Optional.empty();
        }
        ToDoubleFunction<List<Group>> ratio = groups -> Group.ratio(groups,
                group -> fit.estimate().head(pump.pump(), group.mean()), Group::curveHead);
        double weaker = ratio.applyAsDouble(rising.subList(low, rising.size()))
                - ratio.applyAsDouble(rising.subList(0, low));
        double level = rising.get(low - 1).mean().sump();
        return Optional.of(weaker).filter(share -> share > Math.max(WEAKER, fit.head(pump).scatter()))
                .map(share -> Finding.warning("weak-at-low-level", subject(pump), Text.of("With the sump below about "
                        + "{}, {} loses a further {} of the head of its curves. It may draw air or cavitate there, or "
                        + "air may disturb its flow meter.", Quantity.ELEVATION.of(level), name(pump),
                        Quantity.FRACTION.of(share))));
    }

    private static Optional<Finding> outliers(PumpRecord pump) {
        return Optional.of(pump.outliers()).filter(count -> count > 0 && count > MANY_OUTLIERS * pump.used())
                .map(count -> Finding.warning("many-outliers", subject(pump), Text.plural(count,
                        "One reading of {} lies far from its others and is left out. Look for a blockage or a faulty "
                        + "meter.", "{#} readings of {} lie far from its others and are left out. Look for blockages "
                        + "or a faulty meter.", name(pump))));
    }

    /** What could pass for the wear that is found, or hide some. */
    private List<Finding> doubts() {
        List<Finding> doubts = new ArrayList<>();
        List<PumpRecord> ungauged = where(pump -> !pump.pump().gauged() && fit.head(pump).isKnown());
        if (!ungauged.isEmpty()) {
            Text reading = Text.of("A gauge behind each pump, read once at a steady flow, would settle it.");
            doubts.add(fit.trials().freedom().fitsLoss() ? Finding.info("wear-or-pipe-loss", Subject.PROJECT,
                    Text.assumption("The head of {} is not measured, so a loss in a pump's own pipe counts as wear.",
                            Figures.names(ungauged)).then(reading))
                    : Finding.warning("wear-or-pipe-loss", Subject.PROJECT, Text.of("The head of {} is not measured. "
                            + "More pipe loss or static head than is drawn would look just like wear.",
                            Figures.names(ungauged)).then(reading)));
        }
        for (PumpRecord pump : where(pump -> PumpSection.isWorn(fit, pump))) {
            meterError(pump).ifPresent(error -> doubts.add(Finding.info("wear-or-meter", subject(pump), Text.assumption(
                    "A flow that is measured {} too low would also explain the readings of {}; it is taken to be "
                    + "right within {}. A second measurement, by another meter or a drawdown test, would tell.",
                    Quantity.FRACTION.of(error), name(pump),
                    Quantity.FRACTION.of(fit.accuracy().of(ErrorSource.FLOW))))));
        }
        return doubts;
    }

    /** The share by which the flow would have to read low for the head to be right, if the power then is too. */
    private Optional<Double> meterError(PumpRecord logged) {
        LoggedPump pump = logged.pump();
        double flow = logged.similarFlow();
        double head = fit.head(logged).value() * pump.curveHead(flow, 1);
        Uncertain power = fit.power(logged);
        return Roots.find(more -> pump.curveHead(more, 1) - head, flow, WORST_METER * flow, 1e-9, 0).stream()
                .filter(more -> !(Math.abs(power.value() * pump.curvePower(flow, 1) / pump.curvePower(more, 1) - 1)
                        > power.uncertainty())).mapToObj(more -> 1 - flow / more).findAny();
    }

    /** What the log does not cover. */
    private List<Finding> gaps() {
        List<Finding> gaps = new ArrayList<>();
        List<String> unknown = fit.readings().log().pumps().stream()
                .filter(name -> !fit.readings().plant().pumps().contains(name)).toList();
        if (!unknown.isEmpty()) {
            gaps.add(Finding.info("pump-without-curves", Subject.PROJECT, Text.of("The project has no curves for {}. "
                    + "Only the flow counts, in the common main.", Wording.list(unknown))));
        }
        if (!fit.idlePumps().isEmpty()) {
            gaps.add(Finding.info("no-steady-reading", Subject.PROJECT, Text.of("The log has no steady reading of {} "
                    + "with a known flow, so the fit leaves it as it is drawn.", Figures.names(fit.idlePumps()))));
        }
        List<PumpRecord> seldom = where(pump -> !fit.wellKnownPumps().contains(pump));
        if (!seldom.isEmpty()) {
            gaps.add(Finding.info("seldom-run", Subject.PROJECT, Text.assumption("The log shows {} too seldom for a "
                    + "place in the running order or the staging. The scatter is taken from the other pumps.",
                    Figures.names(seldom))));
        }
        List<PumpRecord> brief = where(pump -> pump.stretches() < 2 && !seldom.contains(pump));
        if (!brief.isEmpty()) {
            gaps.add(Finding.warning("scatter-unknown", Subject.PROJECT, Text.of("The readings of {} are from one "
                    + "occasion, so the uncertainty has the instruments' errors alone. Read again on another day.",
                    Figures.names(brief))));
        }
        return gaps;
    }

    private List<PumpRecord> where(Predicate<PumpRecord> test) {
        return fit.pumps().stream().filter(test).toList();
    }

    private static String name(PumpRecord pump) {
        return pump.pump().name();
    }

    private static Subject subject(PumpRecord pump) {
        return Subject.link(name(pump));
    }
}
