package org.volute.surge.strength;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Refusal;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.SurgeEnvelope;
import org.volute.engine.result.Value;
import org.volute.engine.result.Verdict;
import org.volute.engine.station.PressureLine;
import org.volute.model.Pump;
import org.volute.model.meta.Cases;
import org.volute.physics.library.PipeMaterial;
import org.volute.physics.strength.PlasticFatigue;
import org.volute.surge.OrdinaryCycle;
import org.volute.units.Quantity;
import org.volute.units.Text;
import org.volute.units.rounding.Rounding;

/** Whether plastic pipe bears the range of pressure of the ordinary starts and stops for its design life. */
final class Fatigue {

    static final String ID = "fatigue";
    static final String TITLE = "Fatigue of plastic pipe";

    /** A start and a stop are two cycles. */
    private static final double CYCLES_A_YEAR_FOR_A_START_AN_HOUR = 2 * 8760;
    /** PVC may use this share of its cycles to failure. */
    private static final double USABLE_CYCLES = 0.5;
    /** A smaller range, Pa, is that of a pipe that the pumps do not reach. */
    private static final double UNMOVED = 100;

    private final Envelope envelope;
    private final Job job;
    private final Inputs inputs;
    private final List<PipeLength> plastic;
    private final OptionalDouble starts;

    Fatigue(Envelope envelope, Job job) {
        this.envelope = envelope;
        this.job = job;
        inputs = job.inputs();
        plastic = PipeLength.in(envelope).stream().filter(PipeLength::isPlastic)
                .filter(length -> inputs.has(StrengthInputs.RANGE) || length.states().stream()
                        .anyMatch(state -> !state.station().runningPumps().isEmpty())).toList();
        starts = inputs.has(StrengthInputs.STARTS) || plastic.isEmpty() ? inputs.optionalAmount(StrengthInputs.STARTS)
                : allowedStarts();
    }

    /** The sum over the pumps that ever run, if each has a limit. */
    private OptionalDouble allowedStarts() {
        List<String> idle = envelope.idlePumps();
        List<Pump> pumps = job.project().view(Cases.BASE).getInstallation().getEquipment().stream()
                .filter(Pump.class::isInstance).map(Pump.class::cast).filter(pump -> !idle.contains(pump.getName()))
                .toList();
        return pumps.isEmpty() || pumps.stream().anyMatch(pump -> pump.getAllowedStarts() == null)
                ? OptionalDouble.empty() : OptionalDouble.of(pumps.stream().mapToDouble(Pump::getAllowedStarts).sum());
    }

    /** As {@link #judge}, but without a simulation that could not lead to a verdict. */
    List<Judgement> judgeQuickly() {
        return starts.isPresent() ? judge() : plastic.stream()
                .map(length -> Judgement.notChecked(length, askForStarts(length), List.of())).toList();
    }

    List<Judgement> judge() {
        if (plastic.isEmpty() || inputs.has(StrengthInputs.RANGE)) {
            return plastic.stream().map(length -> judge(length, Double.NaN, inputs.amount(StrengthInputs.RANGE)))
                    .toList();
        }
        Map<String, SurgeEnvelope> heads;
        try {
            heads = new OrdinaryCycle(inputs.amount(StrengthInputs.START_TIME), stopTime()).simulate(envelope, job);
        } catch (Refusal refusal) {
            Text reason = Text.of("An ordinary start and stop could not be simulated.").then(refusal.text())
                    .then(Text.of("Give their measured range of pressure in the study of pipe strength."));
            return plastic.stream().map(length -> Judgement.notChecked(length, reason, List.of())).toList();
        }
        return plastic.stream().filter(length -> heads.containsKey(length.caseName()))
                .flatMap(length -> widest(length, heads.get(length.caseName()))
                        .map(spot -> judge(length, spot.chainage(), spot.range())).stream()).toList();
    }

    private double stopTime() {
        return inputs.optionalAmount(StrengthInputs.STOP_TIME).orElse(0);
    }

    /** The steady states count too, since further pumps raise the pressure between a start and a stop. */
    private static Optional<PipeLength.Spot> widest(PipeLength length, SurgeEnvelope heads) {
        List<PressureLine> lines = length.states().stream().map(state -> state.along(length.name())).toList();
        return length.in(heads).stream().map(spot -> {
            DoubleSummaryStatistics steady = lines.stream().mapToDouble(line -> line.at(spot.chainage()).pressure())
                    .filter(Double::isFinite).summaryStatistics();
            return new PipeLength.Spot(spot.chainage(), Math.min(spot.lowest(), steady.getMin()),
                    Math.max(spot.highest(), steady.getMax()));
        }).max(Comparator.comparingDouble(PipeLength.Spot::range)).filter(spot -> spot.range() > UNMOVED);
    }

    /** The chainage is NaN for a range that is given. */
    private Judgement judge(PipeLength length, double chainage, double range) {
        boolean simulated = !Double.isNaN(chainage);
        List<Value> values = new ArrayList<>(List.of(Value.of("chainage", "Worst at", Quantity.LENGTH.of(chainage)),
                Value.of("range", "Range", Quantity.PRESSURE.of(range)).estimatedIf(simulated)));
        Optional<Text> lacking = lacking(length);
        if (lacking.isPresent()) {
            return Judgement.notChecked(length, lacking.get(), values);
        }
        double cyclesAYear = CYCLES_A_YEAR_FOR_A_START_AN_HOUR * starts.orElseThrow();
        double years = inputs.amount(StrengthInputs.LIFE);
        double allowed = allowedRange(length, cyclesAYear * years, values);
        boolean estimated = !countsCycles(length) && !inputs.has(StrengthInputs.FATIGUE_FACTOR);
        values.add(Value.of("allowed_range", "Allowed range", Quantity.PRESSURE.of(allowed)).estimatedIf(estimated));
        values.add(countsCycles(length)
                ? Value.of("life_years", "Life in years", Quantity.NUMBER.of(
                        USABLE_CYCLES * PlasticFatigue.cyclesOfPvc(range, dimensionRatio(length)) / cyclesAYear))
                : Value.of("needed_rating", "Rating needed", Quantity.PRESSURE.of(
                        range / allowed * length.pipe().rating().orElseThrow())).estimatedIf(estimated || simulated));
        Text reason = Text.of("Starts and stops swing the pressure in {} by {}. At {} starts an hour for {} years it "
                + "bears {}.", simulated ? length.place(chainage) : Text.plain(length.name()),
                Quantity.PRESSURE.of(range), Rounding.text(starts.getAsDouble(), 3), Rounding.text(years, 3),
                Text.figure(Quantity.PRESSURE.of(allowed), estimated));
        return graded(length, range / allowed, reason, values);
    }

    /** The allowed starts are only a bound, which the station may never reach, so they fail no pipe. */
    private Judgement graded(PipeLength length, double usage, Text figures, List<Value> values) {
        boolean given = inputs.has(StrengthInputs.STARTS);
        Text reason = given ? figures : figures.then(Text.of("These are the most starts that the pumps are allowed."));
        if (usage <= 1) {
            return new Judgement(length, Verdict.Level.MET, usage, reason, values);
        }
        return given ? new Judgement(length, Verdict.Level.FAILED, usage, reason.then(Text.of("Choose a higher class, "
                + "start less often, or start and stop softly.")), values)
                : new Judgement(length, Verdict.Level.MARGINAL, usage, reason.then(Text.of("Give the mean starts in "
                        + "the study of pipe strength, or choose a higher class.")), values);
    }

    private double allowedRange(PipeLength length, double cycles, List<Value> values) {
        values.add(Value.of("cycles", "Cycles in its life", Quantity.COUNT.of(Math.rint(cycles))));
        return countsCycles(length) ? PlasticFatigue.rangeOfPvc(cycles / USABLE_CYCLES, dimensionRatio(length))
                : length.pipe().rating().orElseThrow() * inputs.optionalAmount(StrengthInputs.FATIGUE_FACTOR)
                        .orElse(PlasticFatigue.derating(length.material().orElseThrow(), cycles));
    }

    private boolean countsCycles(PipeLength length) {
        return length.material().orElseThrow() == PipeMaterial.PVC && !inputs.has(StrengthInputs.FATIGUE_FACTOR)
                && !inputs.choice(StrengthInputs.PVC_METHOD).equals(StrengthInputs.DERATING);
    }

    private static double dimensionRatio(PipeLength length) {
        return length.bore() / length.pipe().wall().thickness().orElseThrow() + 2;
    }

    private Optional<Text> lacking(PipeLength length) {
        if (starts.isEmpty()) {
            return Optional.of(askForStarts(length));
        } else if (countsCycles(length) && length.pipe().wall().thickness().isEmpty()) {
            return Optional.of(Text.of("Give {} its wall thickness, or choose it from a series.", length.name()));
        } else if (!countsCycles(length) && length.pipe().rating().isEmpty()) {
            return Optional.of(Text.of("Give {} its pressure rating.", length.name()));
        }
        return Optional.empty();
    }

    private static Text askForStarts(PipeLength length) {
        return Text.of("{} is of plastic, which tires with each start and stop. Give the starts an hour in the study "
                + "of pipe strength, or give each pump its allowed starts.", length.name());
    }

    List<Text> notes() {
        List<Text> notes = new ArrayList<>();
        if (!plastic.isEmpty() && !inputs.has(StrengthInputs.RANGE)) {
            notes.add(Text.assumption("The range of pressure is simulated, for pumps that start in {} and {}. It spans "
                    + "all levels and sets of pumps. A start and a stop count as two cycles.",
                    Quantity.TIME.of(inputs.amount(StrengthInputs.START_TIME)), stopTime() > 0
                            ? Text.of("stop in {}", Quantity.TIME.of(stopTime())) : Text.of("run down freely")));
        }
        if (plastic.stream().anyMatch(this::countsCycles)) {
            notes.add(Text.of("PVC may use half of its cycles to failure by Folkman's curve."));
        }
        if (!inputs.has(StrengthInputs.FATIGUE_FACTOR) && !plastic.stream().allMatch(this::countsCycles)) {
            notes.add(Text.estimate("The rating is lowered for fatigue as in Australia (PIPA), by unconfirmed factors "
                    + "for 20 °C: ask the maker. British practice does not lower that of tough polyethylene."));
        }
        return notes;
    }
}
