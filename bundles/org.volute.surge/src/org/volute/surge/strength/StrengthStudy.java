package org.volute.surge.strength;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Study;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.SurgeEnvelope;
import org.volute.engine.result.Result;
import org.volute.engine.result.Table;
import org.volute.engine.station.Machinery;
import org.volute.model.Pipe;
import org.volute.model.meta.Mains;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** Fatigue, collapse under vacuum, the test pressure and thrust, over all operating states. */
@Component(service = Study.class)
public final class StrengthStudy implements Study {

    @Override
    public String id() {
        return "strength";
    }

    @Override
    public String title() {
        return "Pipe strength";
    }

    @Override
    public String description() {
        return "Checks pipes for fatigue and vacuum, and gives their test pressure and the thrust at bends and ends.";
    }

    @Override
    public int order() {
        return 760;
    }

    @Override
    public List<Input.Group> groups() {
        return StrengthInputs.GROUPS;
    }

    @Override
    public boolean applies(Input input, Inputs given) {
        return !given.has(StrengthInputs.RANGE)
                || !input.equals(StrengthInputs.START_TIME) && !input.equals(StrengthInputs.STOP_TIME);
    }

    @Override
    public boolean suits(Machinery machinery) {
        return machinery != Machinery.FAN;
    }

    @Override
    public Result run(Job job) {
        Inputs inputs = job.inputs();
        Envelope envelope = Envelope.of(job);
        List<PipeLength> lengths = PipeLength.in(envelope);
        if (lengths.isEmpty()) {
            throw new BadInputException(Text.of("No pipe with a length is drawn, so there is no wall to check."));
        }
        Optional<SurgeEnvelope> powerFailure = SurgeEnvelope.of(envelope, job);
        Fatigue fatigue = new Fatigue(envelope, job);
        List<Judgement> tired = fatigue.judge();
        List<Judgement> sucked = new Collapse(inputs, () -> powerFailure).judge(lengths);
        List<String> named = inputs.elements(StrengthInputs.PIPES);
        List<HydrostaticTest> tests = HydrostaticTest.of(lengths.stream()
                .filter(length -> named.isEmpty() || named.contains(length.name())).toList(), powerFailure, inputs);

        Result.Builder result = Result.builder(title());
        tests.stream().max(Comparator.comparingDouble((HydrostaticTest test) -> (float) test.test())
                .thenComparingDouble(test -> test.lengths().get(0).pipe().length()))
                .ifPresent(test -> result.paragraph(Text.of("Test {} at {}, measured at its lowest point. Its design "
                        + "pressure is {}.", test.lengths().get(0).name(), Quantity.PRESSURE.of(test.test()),
                        Quantity.PRESSURE.of(test.design()))));
        if (tired.isEmpty()) {
            result.paragraph(Text.of("Fatigue does not apply: no pump works on a pipe whose material is polyethylene "
                    + "or PVC."));
        }
        if (sucked.isEmpty()) {
            result.paragraph(Text.of("No pipe is known to be thin enough to collapse under a vacuum."));
        }
        add(Fatigue.ID, Fatigue.TITLE, tired, result);
        add(HydrostaticTest.ID, HydrostaticTest.TITLE, tests.stream().flatMap(test -> test.judge(inputs)).toList(),
                result);
        add(Collapse.ID, Collapse.TITLE, sucked, result);
        result.add(thrusts(tests, job));
        fatigue.notes().forEach(result::note);
        notes(result);
        return result.findings(job.station().basis().findings()).build();
    }

    private static void add(String id, String title, List<Judgement> judgements, Result.Builder result) {
        Judgement.grade(id, title, judgements).ifPresent(grade -> result.add(grade.verdict())
                .findings(grade.findings()).add(Judgement.table(id, title, judgements)));
    }

    /** Each pipe in the case in which its pressure is highest. */
    private static Table thrusts(List<HydrostaticTest> tests, Job job) {
        Map<String, HydrostaticTest> highest = new LinkedHashMap<>();
        tests.forEach(test -> highest.merge(test.lengths().get(0).name(), test,
                (held, other) -> other.design() > held.design() ? other : held));
        Map<String, Map<String, Pipe>> drawn = new HashMap<>();
        return Table.of("Thrust", "thrust", "Place", highest.values().stream().flatMap(test -> {
            PipeLength first = test.lengths().get(0);
            Pipe pipe = drawn.computeIfAbsent(first.caseName(), name -> Mains.pipes(job.project().view(name)
                    .getInstallation()).collect(Collectors.toMap(Pipe::getName, each -> each))).get(first.name());
            return pipe == null ? Stream.empty()
                    : new Thrusts(test, pipe, job.inputs().optionalAmount(StrengthInputs.SOIL)).rows();
        }).toList());
    }

    private static void notes(Result.Builder result) {
        result.note(Text.estimate("The design pressure is that of the highest head in service, against a shut valve or "
                + "in a power failure. Unless it is given, the test pressure is 1 bar more; where no surge is "
                + "simulated, it is the lesser of 1.5 times as much and 5 bar more. This rule is unconfirmed, after "
                + "EN 805."))
                .note(Text.assumption("Collapse is that of a round pipe that the soil does not support."))
                .note(Text.assumption("Thrust acts on the outer diameter, at the greater of test and design pressure; "
                        + "fittings are taken to lie where it is highest. Welded or restrained pipe carries it itself. "
                        + "A block's face is a first size, and a crest bend needs weight instead."));
    }
}
