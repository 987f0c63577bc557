package org.volute.selection;

import java.util.List;

import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Refusal;
import org.volute.engine.duty.Prices;
import org.volute.engine.envelope.CheckList;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.MotorSizing;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Severity;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.station.Part;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.State;
import org.volute.physics.trim.Trim;
import org.volute.selection.plant.Plant;
import org.volute.selection.search.PumpSetup;
import org.volute.selection.search.Rating;
import org.volute.selection.search.RequiredDuty;
import org.volute.selection.search.Sizing;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** Puts a shortlist into a result, with the checks run on its first pump in every state. */
final class SelectionResult {

    private final Job job;
    private final Plant plant;
    private final Sizing sizing;
    private final Shortlist shortlist;
    private final Finalist best;
    private final RequiredDuty need;

    SelectionResult(Job job, Plant plant, Sizing sizing, Shortlist shortlist) {
        this.job = job;
        this.plant = plant;
        this.sizing = sizing;
        this.shortlist = shortlist;
        this.best = shortlist.best();
        this.need = best.setup().need();
    }

    Result result(String title, boolean usesGeneric) {
        Prices prices = job.project().prices();
        Result.Builder result = Result.builder(title).paragraph(verdict()).add(shortlist.candidates());
        shortlist.finalists().forEach(finalist -> result.add(plant.offer(finalist.choice())));
        result.add(new CandidateChart(shortlist.finalists()).chart()).add(shortlist.ranking(prices.currency()))
                .add(shortlist.arrangements());
        if (!need.flowIsHeld()) {
            cases(result);
        }
        result.add(shortlist.rejected()).add(new CoverageChart(shortlist, sizing).chart());
        result.note(Rating.rule()).note(Text.of("A pump is rejected if, in any state, it is off its curve, below its "
                + "minimum flow, on a rising part of its curve, unable to start, or short of the NPSH margin. Flow, "
                + "head and power are those of all running pumps together; a reason for rejection speaks of one."));
        result.note(pricesNote(prices));
        OtherMachines.against(best, sizing).ifPresent(result::finding);
        if (usesGeneric) {
            result.note(Text.estimate("Generic pumps come from formulas and not from a maker: they show what to ask "
                    + "for. A name ends in the best point, in m³/h and m for each stage, and the speed in rpm."));
        }
        shortlist.finalists().forEach(finalist -> remarks(finalist, result));
        Result basis = best.state().station().basis();
        basis.notes().forEach(result::note);
        return result.findings(basis.findings()).findings(shortlist.catalogue().findings()).include(plant.basis())
                .build();
    }

    private Text pricesNote(Prices prices) {
        Text energy = Text.of("Energy costs {} {} a kWh, over {} years at a discount rate of {}.",
                Text.figure(Quantity.NUMBER.of(prices.tariff().meanPrice()),
                        prices.assumed().contains(Prices.Item.ENERGY_PRICE)),
                prices.currency(), prices.years(), Quantity.FRACTION.of(prices.discountRate()));
        return shortlist.finalists().stream().anyMatch(each -> each.rating().investment().estimated())
                ? energy.then(Text.estimate("Prices that the project's price list lacks are placeholders.")) : energy;
    }

    private Text verdict() {
        double power = best.group().shaftPower(best.state());
        return Text.of("The best of {} is {} ({}). It gives {} at {}{}.",
                Text.plural(shortlist.catalogue().pumps().size(), "1 pump", "{#} pumps"),
                best.name(), best.words(), Quantity.FLOW.of(best.flow()),
                Quantity.HEAD.of(best.group().head(best.state())),
                Double.isNaN(power) ? "" : Text.of(" for {} at the shaft",
                        Text.figure(Quantity.POWER.of(power), best.isEstimated())))
                .then(need.others().isEmpty() ? Text.EMPTY
                        : Text.of("It is sized for the state: {}.", need.design().corner().label()));
    }

    private void remarks(Finalist finalist, Result.Builder result) {
        PumpSetup setup = finalist.setup();
        Subject subject = Subject.other(finalist.name());
        setup.pump().remarks().stream().filter(remark -> remark.severity() == Severity.INFO)
                .forEach(remark -> result.finding(remark.prefixed(Text.of("{}:", setup.pump().source()))));
        if (Double.isNaN(finalist.rating().energy())) {
            result.finding(Finding.info("efficiency-unknown", subject, Text.of("{} has neither a power nor an "
                    + "efficiency curve, so it is ranked behind those that have.", finalist.name())));
        }
        if (!finalist.rating().preferred() && (need.flowIsHeld() || finalist != best)) {
            result.finding(new Finding(finalist == best ? Severity.WARNING : Severity.INFO, "outside-preferred-region",
                    subject, Text.of("{} runs at {} of its best-efficiency flow, outside the preferred region.",
                            finalist.name(), Quantity.FRACTION.of(finalist.rating().bestShare()))));
        }
        Trim trim = setup.pump().trim(setup.diameterRatio());
        if (trim.isEstimate() && !setup.pump().model().estimated()) {
            result.finding(Finding.info("trim-estimated", subject, Text.estimate("The trimmed curves of {} are "
                    + "estimated by {}, which typically misses the head by {} % and at worst by {} %. Have the maker "
                    + "confirm the diameter.", finalist.name(), trim.law().title(),
                    Math.round(100 * trim.error().head().typical()), Math.round(100 * trim.error().head().worst()))));
        }
        if (setup.stages() != setup.pump().stages() && !setup.pump().model().estimated()) {
            result.finding(Finding.info("stages-estimated", subject, Text.of("The curves of {} are for {} stages. Ask "
                    + "the maker whether it is built with {}.", finalist.name(), setup.pump().stages(),
                    setup.stages())));
        }
    }

    /** Where the first candidate runs in each case, its motor, and what the checks say of it in any state. */
    private void cases(Result.Builder result) {
        Job installed = new Job(best.trial().project(), job.caseName(), Inputs.NONE, job.engines(),
                share -> job.progress().report(1));
        Text prefix = Text.of("With {}:", best.name());
        try {
            Envelope envelope = Envelope.of(installed);
            CheckList.steady(envelope, installed).findings()
                    .forEach(finding -> result.finding(finding.prefixed(prefix)));
            List<Table.Row> rows = envelope.drawnStates().stream().flatMap(each -> best.trial()
                    .group(each.state().station()).map(group -> row(each.corner().caseName(), each.state(), group))
                    .stream()).toList();
            result.add(Table.of(best.name() + " in each case", "case", "Case",
                    job.project().caseNames().size() > 1 ? rows : List.of()));
            MotorSizing motors = MotorSizing.of(envelope);
            String first = best.group().names().get(0);
            motors.sizingLoad(first).ifPresent(load -> result.paragraph(Text.of("{} takes up to {} in any state, and "
                    + "needs a motor of {}.", best.name(), Text.figure(Quantity.POWER.of(load.power()),
                            load.isEstimated()), load.pump().motor().size(motors.size(first).orElseThrow()))));
        } catch (Refusal refusal) {
            result.finding(refusal.findings().get(0).prefixed(prefix));
        }
    }

    private Table.Row row(String name, State state, PumpGroup group) {
        boolean estimated = best.isEstimated();
        String first = group.names().get(0);
        Part.Pump pump = state.station().pump(first);
        double bestFlow = pump.speedRatio() * pump.curves().bestFlow().orElse(Double.NaN);
        return Table.Row.of(name, List.of(Value.of("pumps", "Running", Quantity.COUNT.of(group.names().size())),
                Value.of("flow", "Flow", Quantity.FLOW.of(group.flow(state))).estimatedIf(estimated),
                Value.of("head", "Head", Quantity.HEAD.of(group.head(state))).estimatedIf(estimated),
                Value.of("shaft_power", "Shaft power", Quantity.POWER.of(group.shaftPower(state)))
                        .estimatedIf(estimated),
                Value.of("best_flow_share", "Of best flow", Quantity.FRACTION.of(state.flow(first) / bestFlow))));
    }
}
