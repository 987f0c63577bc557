package org.volute.optimisation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.ControlMethod;
import org.volute.engine.Engine;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.NoSolutionException;
import org.volute.engine.Progress;
import org.volute.engine.cost.PriceTable;
import org.volute.engine.design.PipeSupply;
import org.volute.engine.design.PumpSupply;
import org.volute.engine.energy.OnOff;
import org.volute.engine.energy.SteadyYear;
import org.volute.engine.internal.Wording;
import org.volute.model.Pipe;
import org.volute.model.Project;
import org.volute.model.TargetKind;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Mains;
import org.volute.physics.friction.Duct;
import org.volute.physics.library.PipeSize;
import org.volute.units.Quantity;
import org.volute.units.Text;

/** What the search is asked, and what it may choose from. Any thread may use it. */
final class Brief {

    /** Sizes are tried that carry the wanted flow between these velocities, m/s. */
    private static final double SLOWEST = 0.3;
    private static final double FASTEST = 6;

    private final Job job;
    private final Year year;
    private final PriceTable prices;
    private final PumpSupply.Stock stock;
    private final List<String> pipes;
    private final List<Optional<PipeSize>> sizes;
    private final List<ControlMethod> methods;
    private final boolean sewage;

    Brief(Job asked) {
        if (asked.project().isEmpty()) {
            throw new BadInputException(Text.of("Nothing is drawn. Give a project, or a main (--route), whose pumps "
                    + "need no curves yet."));
        }
        year = new Year(asked);
        Project project = asked.project().model(Cases.BASE);
        year.storeIn(project);
        requireFlowTarget(project);
        Inputs inputs = asked.inputs();
        job = new Job(asked.project().withModel(project), asked.caseName(),
                inputs.with(Input.WANTED_FLOW, year.flow()), asked.engines(), share -> asked.progress().report(0));
        prices = PriceTable.of(project.getEconomics());
        sewage = project.getSewage() != null;
        methods = methods(project);
        pipes = pipes(project);
        sizes = pipes.isEmpty() ? List.of(Optional.empty()) : sizes(project).stream().map(Optional::of).toList();
        PumpSupply.Stock all = job.engines().all(PumpSupply.class).stream().findFirst()
                .orElseThrow(() -> new BadInputException(Text.of("No engine with a catalogue of pumps is installed.")))
                .stock(job, inputs.isOn(DesignInputs.KEEP_PUMP));
        stock = inputs.words(DesignInputs.ONLY_PUMP).filter(name -> !inputs.isOn(DesignInputs.KEEP_PUMP))
                .map(all::only).orElse(all);
    }

    private static void requireFlowTarget(Project project) {
        if (project.getDuty().getPressure() != null || project.getInstallation().getControls().stream()
                .anyMatch(control -> control.isEnabled() && control.getTarget() != TargetKind.FLOW)) {
            throw new BadInputException(Text.of("The station holds a pressure, and designs are sought only for a "
                    + "flow. Use the pump selection and the control comparison."));
        }
    }

    private List<String> pipes(Project project) {
        if (job.inputs().isOn(DesignInputs.KEEP_PIPES)) {
            return List.of();
        }
        return job.inputs().has(DesignInputs.PIPES)
                ? job.inputs().elements(DesignInputs.PIPES).stream().distinct().toList()
                : Mains.pipes(project.getInstallation()).max(Comparator.comparingDouble(Mains::length))
                        .map(Pipe::getName).stream().toList();
    }

    private List<PipeSize> sizes(Project project) {
        Pipe longest = Mains.pipes(project.getInstallation()).filter(pipe -> pipes.contains(pipe.getName()))
                .max(Comparator.comparingDouble(Mains::length)).orElseThrow();
        List<PipeSize> all = pipeSupply().sizes(longest, job.inputs());
        List<String> locked = DesignInputs.listed(job.inputs(), DesignInputs.SIZES);
        for (String name : locked) {
            if (all.stream().noneMatch(size -> isCalled(size, name))) {
                throw new BadInputException(Text.of("{} has no size '{}'. It has: {}.", all.get(0).series().title(),
                        name, all.stream().map(PipeSize::name).distinct().collect(Collectors.joining(", "))));
            }
        }
        List<PipeSize> chosen = all.stream().filter(size -> locked.isEmpty() ? isPlausible(size)
                : locked.stream().anyMatch(name -> isCalled(size, name))).toList();
        if (chosen.isEmpty()) {
            throw new NoSolutionException(Text.of("No size of {} carries {} at between {} and {}. Choose another "
                    + "series, or name the sizes to try (--sizes).", all.get(0).series().title(),
                    Quantity.FLOW.of(year.flow()), Quantity.VELOCITY.of(SLOWEST), Quantity.VELOCITY.of(FASTEST)));
        }
        return chosen;
    }

    private static boolean isCalled(PipeSize size, String name) {
        String unit = "(?i)DN|mm|\\s";
        return size.name().replaceAll(unit, "").equals(name.replaceAll(unit, ""));
    }

    private boolean isPlausible(PipeSize size) {
        double velocity = Duct.round(size.bore()).velocity(year.flow());
        return velocity >= SLOWEST && velocity <= FASTEST;
    }

    /** A flow that varies can be met by starting and stopping only where a tank takes up the difference. */
    private List<ControlMethod> methods(Project project) {
        List<ControlMethod> all = Stream.concat(Stream.of(new OnOff()), job.engines().all(ControlMethod.class).stream()
                .filter(method -> job.engines().ask(method, method::holdsTarget).orElse(false))).toList();
        List<String> locked = DesignInputs.listed(job.inputs(), DesignInputs.METHODS);
        for (String id : locked) {
            if (all.stream().noneMatch(method -> method.id().equals(id))) {
                throw new BadInputException(Text.of("{}: a design cannot have the method '{}'. There are: {}.",
                        DesignInputs.METHODS.label(), id,
                        all.stream().map(Engine::id).collect(Collectors.joining(", "))));
            }
        }
        boolean mayStop = !year.varies() || SteadyYear.wells(project).findAny().isPresent();
        return all.stream().filter(method -> locked.isEmpty() ? mayStop || !(method instanceof OnOff)
                : locked.contains(method.id())).toList();
    }

    PipeSupply pipeSupply() {
        return job.engines().all(PipeSupply.class).stream().findFirst().orElseThrow(() -> new BadInputException(
                Text.of("No engine with standard pipes is installed. Keep the pipes as drawn (--keep-pipes).")));
    }

    /** On the drawn project, with the duty and the prices that were asked for. */
    Job job() {
        return job;
    }

    /** The same on a changed project. It reports no progress, so that any thread may run it. */
    Job on(Project changed) {
        return new Job(job.project().withModel(changed), job.caseName(), job.inputs(), job.engines(),
                Progress.UNWATCHED);
    }

    Year year() {
        return year;
    }

    PriceTable prices() {
        return prices;
    }

    PumpSupply.Stock stock() {
        return stock;
    }

    /** None if all stay as drawn. */
    List<String> pipes() {
        return pipes;
    }

    /** One empty size if the pipes stay as drawn. */
    List<Optional<PipeSize>> sizes() {
        return sizes;
    }

    List<ControlMethod> methods() {
        return methods;
    }

    boolean isSewage() {
        return sewage;
    }

    /** The numbers of duty pumps side by side. Pumps that are drawn in series stay as they are. */
    List<Integer> counts() {
        OptionalDouble locked = job.inputs().optionalAmount(DesignInputs.DUTY_PUMPS);
        if (stock.drawnDuty().size() > stock.drawnRows()) {
            if (locked.isPresent() && (int) locked.getAsDouble() != stock.drawnRows()) {
                throw new BadInputException(Text.of("{} are drawn in series, so their number cannot be changed.",
                        Wording.list(stock.drawnDuty())));
            }
            return List.of(stock.drawnRows());
        }
        return locked.isPresent() ? List.of((int) locked.getAsDouble())
                : IntStream.rangeClosed(1, (int) job.inputs().amount(DesignInputs.MOST_PUMPS)).boxed().toList();
    }
}
