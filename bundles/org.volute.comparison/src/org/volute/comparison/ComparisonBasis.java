package org.volute.comparison;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.ControlMethod;
import org.volute.engine.ControlTask;
import org.volute.engine.Engine;
import org.volute.engine.Engines;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.NoSolutionException;
import org.volute.engine.duty.DutyProfile;
import org.volute.engine.duty.PressureTarget;
import org.volute.engine.energy.FittedMethod;
import org.volute.engine.envelope.DutyState;
import org.volute.engine.files.ProfileFile;
import org.volute.engine.inputs.DutyInputs;
import org.volute.engine.internal.Circumstances;
import org.volute.engine.internal.Consumers;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.station.Node;
import org.volute.engine.station.PumpGroup;
import org.volute.engine.station.Station;
import org.volute.engine.station.SystemCurve;
import org.volute.engine.translation.Profiles;
import org.volute.model.Duty;
import org.volute.model.Economics;
import org.volute.model.Junction;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.units.Terminology;
import org.volute.units.Text;

/** What a comparison is asked: the pumps, their duty, the prices and the methods. */
final class ComparisonBasis {

    static final Input.Elements PUMPS = new Input.Elements("pumps", "Pumps",
            "The pumps to control, where the installation has several groups.", Input.ElementKind.PUMP, true, false);
    static final Input.Words METHODS = new Input.Words("methods", "Only these methods",
            "The ids of the methods to compare, with commas between them. Left empty, all.");

    private final Result.Builder basis = Result.builder("");
    private final Engines engines;
    private final Station station;
    private final PumpGroup pumps;
    private final Economics economics;
    private final OptionalDouble flow;
    private final Optional<DutyProfile> profile;
    private final Circumstances circumstances;
    private final Map<Double, ControlTask> tasks = new HashMap<>();
    private final GoverningStates states;
    private final List<FittedMethod> allFitted;

    /** The terms of the job's project, with the inputs in place of what it stores. */
    ComparisonBasis(Job job, Inputs inputs) {
        engines = job.engines();
        List<ControlMethod> methods = chosen(engines, inputs);
        station = job.station();
        pumps = PumpGroup.of(station, inputs.elements(PUMPS));
        Project model = job.project().model(Cases.BASE);
        Duty duty = model.getDuty();
        Double storedFlow = duty.getFlow();
        economics = model.getEconomics();
        DutyInputs.override(duty, economics, inputs);
        TypedPrices.addTo(economics, inputs, engines);
        inputs.words(DutyInputs.BASELINE).ifPresent(id -> requireInstalled(engines, id, DutyInputs.BASELINE.label()));
        Optional<Path> file = inputs.location(DutyInputs.PROFILE_FILE);
        file.ifPresent(path -> basis.include(ProfileFile.read(path, inputs, duty, engines).into(duty)));
        profile = Profiles.of(duty);
        // A profile from a file is a question of its own, which the project's wanted flow has no part in.
        boolean flowAsked = duty.getFlow() != null && (file.isEmpty() || !duty.getFlow().equals(storedFlow));
        flow = flowAsked ? OptionalDouble.of(duty.getFlow()) : OptionalDouble.empty();
        double greatest = Math.max(flow.orElse(0), profile.map(DutyProfile::peakFlow).orElse(0.0));
        if (greatest == 0) {
            throw new BadInputException(Text.of("Give a wanted flow or a duty profile."));
        }
        Optional<PressureTarget> pressure = pressure(duty, inputs, greatest).map(each -> Consumers.placed(each, pumps));
        circumstances = new Circumstances(engines, inputs, greatest, pressure, Motors.ratings(job));
        ControlTask hardest = hardest();
        states = new GoverningStates(DutyState.of(job, pumps), circumstances);
        allFitted = methods.stream().map(method -> model.getSewage() == null
                ? FittedMethod.of(method, hardest, states.tasks(greatest))
                : FittedMethod.inSewage(method, hardest, states.tasks(greatest))).toList();
        if (states.exist()) {
            basis.note(Text.of("Powers and costs are those of the state as it is drawn. Each method is also tried and "
                    + "checked in the states with the most and the least {head} before and behind the {pumps}."));
        }
        pressure.ifPresent(target -> basis.note(Text.of("The {pumps} hold {}. The consumers are set to draw each flow "
                + "at that pressure, by a {valve} behind the node or by scaling all demands alike.", target.words())));
        basis.note(Motors.note(station, pumps, circumstances.motors()));
    }

    Engines engines() {
        return engines;
    }

    Terminology terminology() {
        return station.conditions().terminology();
    }

    PumpGroup pumps() {
        return pumps;
    }

    /** The id of the method of the control that is drawn for these pumps. */
    Optional<String> drawnMethod() {
        return station.control().filter(control -> control.pumps().isEmpty()
                || control.pumps().stream().anyMatch(pumps.names()::contains)).map(Station.Control::method);
    }

    Economics economics() {
        return economics;
    }

    OptionalDouble flow() {
        return flow;
    }

    Optional<DutyProfile> profile() {
        return profile;
    }

    List<FittedMethod> allFitted() {
        return allFitted;
    }

    /** The task of the greatest flow. */
    ControlTask greatest() {
        return task(circumstances.greatestFlow());
    }

    /**
     * The task of a flow, which all methods share.
     *
     * @throws NoSolutionException if the network cannot take it
     */
    ControlTask task(double wanted) {
        return tasks.computeIfAbsent(wanted, unseen -> circumstances.task(station, pumps, unseen));
    }

    /** The head that the pumps have to give at a flow; NaN where the network cannot take it. */
    double headNeeded(double wanted) {
        if (circumstances.pressure().isEmpty()) {
            return new SystemCurve(station, pumps).headIfAny(wanted);
        }
        try {
            return task(Math.max(wanted, circumstances.greatestFlow() / 100)).systemHead();
        } catch (NoSolutionException none) {
            return Double.NaN;
        }
    }

    GoverningStates states() {
        return states;
    }

    /** What was assumed and what is doubtful, with an offer to store a profile that came from a file. */
    Result basis() {
        station.basis().notes().forEach(basis::note);
        return basis.findings(station.basis().findings()).build();
    }

    /** Whether a method of this id is installed; a {@link BadInputException} that starts with the label if not. */
    static void requireInstalled(Engines engines, String id, String label) {
        if (engines.find(ControlMethod.class, id).isEmpty()) {
            throw new BadInputException(Text.of("{}: there is no method '{}'. There are: {}.", label, id,
                    engines.all(ControlMethod.class).stream().map(Engine::id).collect(Collectors.joining(", "))));
        }
    }

    private static List<ControlMethod> chosen(Engines engines, Inputs inputs) {
        List<ControlMethod> all = engines.all(ControlMethod.class);
        if (all.isEmpty()) {
            throw new BadInputException(Text.of("No control method is installed."));
        }
        List<String> ids = inputs.words(METHODS).stream().flatMap(words -> Stream.of(words.split("[,;\\s]+")))
                .filter(id -> !id.isEmpty()).toList();
        ids.forEach(id -> requireInstalled(engines, id, METHODS.label()));
        return all.stream().filter(method -> ids.isEmpty() || ids.contains(method.id())).toList();
    }

    private ControlTask hardest() {
        try {
            return greatest();
        } catch (NoSolutionException none) {
            boolean demands = circumstances.pressure().isEmpty() && station.nodes().stream()
                    .anyMatch(node -> node instanceof Node.Junction junction && junction.demand() > 0);
            throw !demands ? none : new NoSolutionException(none.text().then(Text.of("Where demands do, give a "
                    + "pressure to hold.")));
        }
    }

    private Optional<PressureTarget> pressure(Duty duty, Inputs inputs, double greatest) {
        Optional<String> node = inputs.elements(DutyInputs.NODE).stream().findFirst()
                .or(() -> Optional.ofNullable(duty.getNode()).map(Junction::getName));
        if (duty.getPressure() == null && (node.isPresent() || duty.getZeroFlowPressure() != null)) {
            basis.finding(Finding.info("no-pressure", Subject.PROJECT, Text.of("No pressure to hold is given, "
                    + "so its node and its value at no flow are not used.")));
        }
        return Profiles.pressure(duty, node, greatest);
    }
}
