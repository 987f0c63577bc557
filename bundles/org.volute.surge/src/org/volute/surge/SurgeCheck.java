package org.volute.surge;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.WeakHashMap;
import java.util.stream.Stream;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.Check;
import org.volute.engine.Job;
import org.volute.engine.Refusal;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.EnvelopeCheck;
import org.volute.engine.envelope.Grade;
import org.volute.engine.envelope.OperatingState;
import org.volute.engine.envelope.SurgeEnvelope;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Verdict;
import org.volute.engine.station.Conditions;
import org.volute.engine.station.Link;
import org.volute.engine.station.Part;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.surge.plant.Hardware;
import org.volute.surge.plant.Scenario;
import org.volute.surge.plant.WaveSpeed;
import org.volute.surge.run.AllowedPressures;
import org.volute.surge.sheet.Extremes;
import org.volute.surge.sheet.TrialFindings;
import org.volute.units.Text;

/**
 * A power failure, simulated in the states that can govern. In a single state there is only time for Joukowsky's rise
 * against each pipe's rating, which can warn but never passes a pipe.
 */
@Component(service = Check.class)
public final class SurgeCheck implements EnvelopeCheck, SurgeEnvelope.Source {

    /** The study lists them all. */
    private static final int MOST_PIPES = 10;
    /** A line with a shorter period, s, stops as one body while any pump runs down. */
    private static final double SHORT_LINE = 0.05;
    /** The most steps of one point that the rough runs of a check may take together. */
    private static final double MOST_WORK = 6e7;
    /** Each pump adds its valves to the work, and its states to the runs. */
    private static final double STATION_WORK = 4e8;
    private static final Review NOTHING = new Review(List.of(), Optional.empty());

    /** The list of checks and the long section both ask for the same runs. */
    private final Map<Envelope, Review> known = Collections.synchronizedMap(new WeakHashMap<>());

    private record Review(List<Grade> grades, Optional<SurgeEnvelope> heads) {
    }

    @Override
    public String id() {
        return "joukowsky";
    }

    @Override
    public String verdictId() {
        return TrialFindings.ID;
    }

    @Override
    public String title() {
        return PowerFailure.TITLE;
    }

    @Override
    public int order() {
        return 450;
    }

    @Override
    public boolean isSlow() {
        return true;
    }

    @Override
    public Result examine(State state) {
        return state.station().conditions().isGas() ? Result.builder(title()).build()
                : suddenStop(state).result(MOST_PIPES);
    }

    private static SuddenStop suddenStop(State whole) {
        return new SuddenStop(whole, WaveSpeed.ofAll(whole.inPieces().station(), OptionalDouble.empty()),
                new AllowedPressures(OptionalDouble.empty(), 0));
    }

    @Override
    public List<Grade> review(Envelope envelope, Job job) {
        return reviewed(envelope, job).grades();
    }

    @Override
    public Optional<SurgeEnvelope> surgeEnvelope(Envelope envelope, Job job) {
        return reviewed(envelope, job).heads();
    }

    /** Whoever asks while the runs are under way waits for them. */
    private Review reviewed(Envelope envelope, Job job) {
        synchronized (envelope) {
            Review review = known.get(envelope);
            if (review == null) {
                try {
                    review = simulate(envelope, job);
                } catch (Refusal refusal) {
                    review = unchecked(Text.of("A power failure could not be simulated.").then(refusal.text()));
                }
                known.put(envelope, review);
            }
            return review;
        }
    }

    private static Review simulate(Envelope envelope, Job job) {
        List<OperatingState> exposed = envelope.states().stream().filter(each -> isExposed(each.state())).toList();
        if (exposed.isEmpty()) {
            Station station = envelope.states().get(0).state().station();
            boolean lumped = !station.conditions().isGas() && !station.runningPumps().isEmpty()
                    && station.links().stream().noneMatch(link -> link.part() instanceof Part.Pipe);
            return lumped ? unchecked(Text.of("The station has only lumped losses. Give the main's length and bore."))
                    : NOTHING;
        }
        Optional<String> other = exposed.stream().flatMap(each -> withoutRotor(each.state())).findFirst();
        if (other.isPresent()) {
            return unchecked(Text.of("{} has no curves of a rotodynamic pump, so its run-down after a power failure "
                    + "cannot be simulated.", other.get()));
        }
        PowerFailure failure = new PowerFailure(new Job(job.project(), job.caseName(),
                SurgeInputs.forCheck(job.project().storedInputs(new SurgeStudy())), job.engines(), job.progress()),
                envelope);
        if (failure.scenarios().isEmpty()) {
            return new Review(exposed.stream().flatMap(SurgeCheck::warning).limit(1).toList(), Optional.empty());
        } else if (failure.scenarios().stream().allMatch(SurgeCheck::isAllAssumed)) {
            return unchecked(Text.of("Neither the pumps' speed nor any pipe's material or rating is known, so a power "
                    + "failure is not simulated. Give them, or choose a power failure in the surge study, "
                    + "which assumes them."));
        } else if (failure.leastWork() > (failure.scenarios().get(0).isOneStation() ? STATION_WORK : MOST_WORK)) {
            return unchecked(Text.of("The network is too large to simulate a power failure with every check. Choose "
                    + "a power failure in the surge study."));
        }
        List<PowerFailure.Run> runs = failure.run(job.progress());
        return new Review(List.of(failure.grade(runs)),
                Optional.of(Extremes.of(runs.stream().map(PowerFailure.Run::trial).toList())));
    }

    /** One long pipe settles it, which spares a large network the search for its lines. */
    private static boolean isExposed(State whole) {
        State state = whole.inPieces();
        Conditions conditions = state.station().conditions();
        return !conditions.isGas() && (state.station().links().stream().anyMatch(link ->
                link.part() instanceof Part.Pipe pipe && state.flow(link.name()) != 0
                        && 2 * pipe.length() / WaveSpeed.of(pipe, conditions).value() >= SHORT_LINE)
                || suddenStop(whole).matters(SHORT_LINE));
    }

    /** As in a network from EPANET, which has none of the figures that decide a surge. */
    private static boolean isAllAssumed(Scenario scenario) {
        Hardware hardware = scenario.hardware();
        return scenario.event().tripped().stream().allMatch(pump -> hardware.pumps().get(pump).speedAssumed())
                && hardware.waveSpeeds().values().stream().allMatch(speed -> speed.source() == WaveSpeed.Source.STEEL)
                && scenario.station().links().stream()
                        .noneMatch(link -> link.part() instanceof Part.Pipe pipe && pipe.rating().isPresent());
    }

    private static Stream<String> withoutRotor(State state) {
        return state.station().links().stream().filter(link -> link.part() instanceof Part.PowerPump
                || link.part() instanceof Part.Pump pump && pump.isDisplacement()).map(Link::name)
                .filter(name -> state.flow(name) > 0);
    }

    /** Where no pump runs, nothing trips, and only a valve that shuts quickly makes a surge. */
    private static Stream<Grade> warning(OperatingState each) {
        List<Finding> findings = suddenStop(each.state()).result(0).findings();
        return Verdict.against(PowerFailure.TITLE, findings).stream()
                .map(verdict -> Grade.in(each.corner(), verdict.withId(TrialFindings.ID), findings));
    }

    private static Review unchecked(Text reason) {
        return new Review(List.of(Grade.of(Verdict.of(TrialFindings.ID, PowerFailure.TITLE, Verdict.Level.NOT_CHECKED,
                reason))), Optional.empty());
    }
}
