package org.volute.surge;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.volute.engine.Job;
import org.volute.engine.NoSolutionException;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.station.Part;
import org.volute.engine.station.Profile;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.surge.plant.Scenario;
import org.volute.surge.run.AllowedPressures;
import org.volute.surge.run.InertiaTrial;
import org.volute.surge.run.Load;
import org.volute.surge.run.Outcome;
import org.volute.surge.run.Search;
import org.volute.surge.run.Trial;
import org.volute.surge.sheet.SurgeFindings;
import org.volute.surge.sheet.TrialFindings;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** A project with some remedies in place, and how it comes through a power failure. */
final class Attempt {

    private final Job job;
    private final List<Remedy> remedies;
    private final AllowedPressures allowed;
    private final PowerFailure failure;
    private List<PowerFailure.Run> runs;

    /** The job is that of the project as it is drawn. */
    Attempt(Job job, List<Remedy> remedies) {
        this.job = job;
        this.remedies = List.copyOf(remedies);
        allowed = SurgeInputs.allowed(job.inputs());
        Project project = job.project().model(Cases.BASE);
        remedies.forEach(remedy -> remedy.applyTo(project));
        Job changed = remedies.isEmpty() ? job : new Job(job.project().withModel(project), job.caseName(),
                job.inputs(), job.engines(), job.progress());
        failure = new PowerFailure(changed, Envelope.of(changed)).requirePumps();
    }

    Attempt with(Remedy more) {
        return new Attempt(job, Stream.concat(remedies.stream(), Stream.of(more)).toList());
    }

    List<Remedy> remedies() {
        return remedies;
    }

    PowerFailure failure() {
        return failure;
    }

    List<Scenario> scenarios() {
        return failure.scenarios();
    }

    /** The gravest first. */
    List<PowerFailure.Run> runs() {
        if (runs == null) {
            runs = failure.run(job.progress());
        }
        return runs;
    }

    private List<Trial> trials() {
        return runs().stream().map(PowerFailure.Run::trial).toList();
    }

    /** Those of each run, since they are of several states. */
    private Stream<TrialFindings> findings() {
        return trials().stream().map(trial -> new TrialFindings(List.of(trial), allowed));
    }

    /** The pipes of every run, the gravest run first. */
    Stream<Load> loads() {
        return findings().flatMap(TrialFindings::loads);
    }

    boolean slams() {
        return findings().anyMatch(TrialFindings::slams);
    }

    /** The place and the limit at which it fails, as a clause; empty if it is safe. */
    Optional<Text> objection() {
        return trials().stream().flatMap(trial -> trial.objection(this::objection).stream()).findFirst()
                .or(() -> slams() ? Optional.of(Text.of("a check valve slams")) : Optional.empty());
    }

    private Optional<Text> objection(Outcome outcome) {
        return new SurgeFindings(outcome, allowed, pipe -> true).objection();
    }

    /**
     * The least value of the goal at which the rough runs of the check are safe; failing that, at which they would be
     * in pipes of a higher class.
     *
     * @throws NoSolutionException if there is none
     */
    double least(Search.Goal goal) {
        try {
            return least(goal, this::objection);
        } catch (NoSolutionException none) {
            return least(goal, outcome -> new SurgeFindings(outcome, allowed, pipe -> true).objectionInStrongPipes());
        }
    }

    private double least(Search.Goal goal, Function<Outcome, Optional<Text>> objection) {
        return new Search(goal, failure.settings().withoutDraining(), objection, job.progress()).roughly();
    }

    /** Where a further air valve is needed most, in the first rough run that falls too low. */
    Optional<Remedy.Spot> placeForAirValve() {
        Scenario scenario = scenarios().get(0);
        List<Remedy.Spot> taken = scenario.whole().links().stream().filter(link -> link.part() instanceof Part.Pipe)
                .flatMap(link -> scenario.whole().profile(link.name()).devices().stream()
                        .filter(device -> device.kind() == Profile.Kind.AIR_VALVE)
                        .map(device -> new Remedy.Spot(link.name(), device.chainage()))).toList();
        for (Scenario each : scenarios()) {
            for (InertiaTrial inertia : InertiaTrial.of(each)) {
                Optional<Remedy.Spot> spot = Trial.coarse(inertia, each, failure.settings(), job.progress()).outcome()
                        .stream().flatMap(outcome -> LowStretch.in(outcome.plant(), allowed))
                        .flatMap(LowStretch::placesForAirValve)
                        .filter(place -> taken.stream().noneMatch(place::isNear)).findFirst();
                if (spot.isPresent()) {
                    return spot;
                }
            }
        }
        return Optional.empty();
    }

    Table.Row row(String id, String label) {
        List<Load> all = loads().toList();
        return new Table.Row(id, label, List.of(Value.of("works", "Works", objection().isEmpty()),
                Value.of("max_pressure", "Highest", Quantity.PRESSURE.of(all.stream().mapToDouble(Load::highest).max()
                        .orElse(Double.NaN))).estimatedIf(true),
                Value.of("min_pressure", "Lowest", Quantity.PRESSURE.of(all.stream().filter(load -> !load.rings())
                        .mapToDouble(Load::lowest).min().orElse(Double.NaN))).estimatedIf(true)));
    }
}
