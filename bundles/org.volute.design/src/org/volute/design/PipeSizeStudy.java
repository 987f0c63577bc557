package org.volute.design;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.osgi.service.component.annotations.Component;
import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.NoSolutionException;
import org.volute.engine.Study;
import org.volute.engine.envelope.CheckList;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.offer.ProjectOffer;
import org.volute.engine.result.Result;
import org.volute.engine.result.Subject;
import org.volute.engine.result.Table;
import org.volute.engine.station.Link;
import org.volute.engine.station.Machinery;
import org.volute.engine.station.Part;
import org.volute.engine.station.State;
import org.volute.engine.station.Station;
import org.volute.model.meta.Mains;
import org.volute.physics.friction.Friction;
import org.volute.physics.library.PipeMaterial;
import org.volute.physics.library.PipeSize;
import org.volute.units.Quantity;
import org.volute.units.Range;
import org.volute.units.Text;

/** The standard pipe that keeps limits on velocity or loss. */
@Component(service = Study.class)
public final class PipeSizeStudy implements Study {

    private static final Input.Elements PIPES = new Input.Elements("pipes", "Pipes",
            "The pipes to size. Left empty, the longest pipe.", Input.ElementKind.PIPE, true, false);
    private static final Input.Amount FLOW = Input.Amount.optional("flow", "Design flow",
            "Left empty, each pipe is sized for the flows that it has in all operating states.",
            Quantity.FLOW, Range.POSITIVE);
    private static final Input.Amount VELOCITY = Input.Amount.optional("max-velocity", "Greatest velocity",
            "The limit on the mean velocity.", Quantity.VELOCITY, Range.POSITIVE);
    private static final Input.Amount LEAST_VELOCITY = Input.Amount.optional("min-velocity", "Least velocity",
            "The velocity that the least flow must reach, such as to scour a sewage main.", Quantity.VELOCITY,
            Range.POSITIVE);
    private static final Input.Amount LOSS = Input.Amount.optional("max-loss", "Greatest loss",
            "The limit on each pipe's loss, with its fittings.", Quantity.HEAD, Range.POSITIVE);
    private static final Input.Amount GRADIENT = Input.Amount.optional("max-gradient", "Greatest friction per length",
            "The limit on the head lost to friction per length: 1 % is 1 m in 100 m.", Quantity.FRACTION,
            Range.POSITIVE);
    private static final Input.Choice WALL = new Input.Choice("wall", "Roughness", "Whose roughness to use.",
            List.of(new Input.Option("drawn", "That of the drawn pipe"), new Input.Option("new", "The series', new"),
                    new Input.Option("aged", "The series', aged")));

    @Override
    public String id() {
        return "pipe-size";
    }

    @Override
    public String title() {
        return "Pipe size";
    }

    @Override
    public String description() {
        return "Finds the standard pipe that keeps limits on velocity and loss in every operating state.";
    }

    @Override
    public List<Input> inputs() {
        return List.of(PIPES, SeriesChoice.INPUT, VELOCITY, LEAST_VELOCITY, LOSS, GRADIENT, FLOW, WALL);
    }

    @Override
    public boolean suits(Machinery machinery) {
        return machinery != Machinery.FAN;
    }

    @Override
    public Result run(Job job) {
        Inputs inputs = job.inputs();
        PipeSizing.Limits limits = limits(inputs);
        List<PipeSizing> sizings = pipes(job).stream()
                .map(name -> new PipeSizing(name, duties(job, name), SeriesChoice.in(inputs), limits)).toList();
        PipeReplacement replacement = new PipeReplacement(sizings.stream()
                .collect(Collectors.toMap(PipeSizing::name, PipeSizing::size)), keepsRoughness(inputs), job.caseName());
        Result.Builder result = Result.builder(title());
        sizings.forEach(sizing -> result.paragraph(sizing.sentence()));
        if (sizings.stream().anyMatch(sizing -> sizing.size().pressureRating().isEmpty())) {
            result.paragraph(Text.of("This series has no pressure rating of its own, so give the new pipe one."));
        }
        result.add(new ProjectOffer(sizings.size() == 1 ? Text.of("Use {}", sizings.get(0).size().title())
                : Text.of("Use these sizes"), replacement::applyTo));
        Optional<State> installed = installed(job, replacement, sizings, result);
        result.add(Table.sheet("Chosen sizes", "pipe", "Pipe",
                sizings.stream().map(sizing -> sizing.row(installed)).toList()));
        if (sizings.size() == 1) {
            result.add(sizings.get(0).alternatives());
        }
        return result.note(Text.of("Each size is tried at {}, with the pipe's length and loss coefficients, and {}. "
                + "The findings are those of all checks once the chosen pipes are laid, with their own material, wall "
                + "and rating.", inputs.has(FLOW) ? Text.of("the design flow")
                        : Text.of("the flows that the drawn pipe has in all operating states"),
                keepsRoughness(inputs) ? Text.of("its roughness as drawn, new and aged")
                        : Text.estimate("the typical roughness of the series' material, {}", inputs.choice(WALL))))
                                .build();
    }

    private static List<String> pipes(Job job) {
        if (job.inputs().has(PIPES)) {
            return job.inputs().elements(PIPES).stream().distinct().toList();
        }
        return List.of(Mains.pipes(job.project().view(job.caseName()).getInstallation())
                .max(Comparator.comparingDouble(Mains::length))
                .orElseThrow(() -> new BadInputException(Text.of("The station has no pipe to size."))).getName());
    }

    private static PipeSizing.Limits limits(Inputs inputs) {
        if (Stream.of(VELOCITY, LEAST_VELOCITY, LOSS, GRADIENT).noneMatch(inputs::has)) {
            throw new BadInputException(
                    Text.plain("Give a limit: the greatest velocity, loss or friction per length, or the least "
                            + "velocity."));
        }
        PipeSizing.Limits limits = new PipeSizing.Limits(limit(inputs, VELOCITY),
                inputs.optionalAmount(LEAST_VELOCITY).orElse(0), limit(inputs, LOSS), limit(inputs, GRADIENT));
        if (limits.leastVelocity() > limits.velocity()) {
            throw new BadInputException(Text.of("The least velocity, {}, is above the greatest, {}.",
                    Quantity.VELOCITY.of(limits.leastVelocity()), Quantity.VELOCITY.of(limits.velocity())));
        }
        return limits;
    }

    private static double limit(Inputs inputs, Input.Amount input) {
        return inputs.optionalAmount(input).orElse(Double.POSITIVE_INFINITY);
    }

    private static boolean keepsRoughness(Inputs inputs) {
        return inputs.choice(WALL).equals("drawn");
    }

    /** Flows are held while sizes are tried: left free, the thinnest pipe would meet any velocity by choking them. */
    private static List<PipeDuty> duties(Job job, String name) {
        Inputs inputs = job.inputs();
        List<PipeDuty> duties = inputs.has(FLOW) ? PipeDuty.at(inputs.amount(FLOW), job.station(), name)
                : PipeDuty.over(Envelope.of(job), name);
        if (duties.isEmpty()) {
            throw new BadInputException(Subject.link(name),
                    Text.of("Nothing flows in {}. Give the design flow.", name));
        }
        return keepsRoughness(inputs) ? duties
                : duties.stream().map(duty -> duty.with(friction(duty.pipe(), inputs))).toList();
    }

    /** That of the series' material. */
    private static Friction friction(Part.Pipe pipe, Inputs inputs) {
        PipeMaterial material = SeriesChoice.in(inputs).material();
        boolean aged = inputs.choice(WALL).equals("aged");
        boolean byC = pipe.friction() instanceof Friction.HazenWilliams;
        OptionalDouble agedFigure = byC ? material.agedHazenWilliams() : material.agedRoughness();
        double newFigure = byC ? material.hazenWilliams() : material.roughness();
        double figure = !aged ? newFigure : agedFigure.orElseThrow(() -> new BadInputException(Text.of(
                "The library has no aged {} for {}. Give the pipe your own, and use the drawn roughness.",
                byC ? "Hazen-Williams C" : "roughness", material.title().toLowerCase(Locale.ROOT))));
        return byC ? new Friction.HazenWilliams(figure) : new Friction.Colebrook(figure);
    }

    private static void offerHoldingSize(Job job, PipeSizing sizing, Envelope installed, Result.Builder result) {
        Function<PipeSize, PipeReplacement> by = size -> new PipeReplacement(Map.of(sizing.name(), size),
                keepsRoughness(job.inputs()), job.caseName());
        sizing.holding(installed, size -> {
            try {
                return Optional.of(Envelope.of(by.apply(size).in(job)));
            } catch (NoSolutionException none) {
                return Optional.empty();
            }
        }).ifPresent(size -> result.paragraph(Text.of("Once it is installed, the flow changes and breaks a limit. {} "
                + "keeps the limits at its own flows.", size.title()))
                .add(new ProjectOffer(Text.of("Use {}", size.title()), by.apply(size)::applyTo)));
    }

    /** Checks the project with the chosen pipes, and gives its drawn state at the roughness that was asked for. */
    private static Optional<State> installed(Job job, PipeReplacement replacement, List<PipeSizing> sizings,
            Result.Builder result) {
        Job laid = replacement.in(job);
        Station station = laid.station();
        result.findings(station.basis().findings());
        try {
            Envelope envelope = Envelope.of(laid);
            sizings.forEach(sizing -> result.findings(sizing.breaches(envelope)));
            if (sizings.size() == 1) {
                offerHoldingSize(job, sizings.get(0), envelope, result);
            }
            result.findings(CheckList.steady(envelope, laid).completed(laid).findings());
            List<Link> tried = replacement.keepsRoughness() ? List.of() : sizings.stream().map(sizing -> {
                Part.Pipe pipe = (Part.Pipe) station.link(sizing.name()).part();
                return station.link(sizing.name()).with(pipe.with(friction(pipe, job.inputs())));
            }).toList();
            return Optional.of(job.engines().operate(station.withLinks(tried)).state());
        } catch (NoSolutionException none) {
            none.findings().forEach(finding -> result.finding(finding.prefixed(Text.plain("With these sizes:"))));
            return Optional.empty();
        }
    }
}
