package org.volute.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

import org.volute.engine.BadInputException;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.cost.PriceList;
import org.volute.engine.files.OpenedProject;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.result.Finding;
import org.volute.model.MotorSizes;
import org.volute.model.Project;
import org.volute.model.UnitChoice;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Projects;
import org.volute.units.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The project that a command works on: a file, or the station options in its place. */
final class ProjectSource {

    private static final Input.Location PRICES = new Input.Location("prices", "Price list",
            "A table of prices, in place of the project's list.", false);

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A project, or a file to import such as .inp.")
    private Optional<Path> file = Optional.empty();

    @Option(names = "--case", paramLabel = "NAME", description = "One of the project's cases, in place of its base.")
    private String caseName = Cases.BASE;

    @Mixin
    private final StationOptions station;
    @Mixin
    private final AcceptanceOption acceptance = new AcceptanceOption();

    private final Invocation invocation;
    private final InputOptions prices;

    ProjectSource(Invocation invocation) {
        this.invocation = invocation;
        this.station = new StationOptions(invocation);
        this.prices = new InputOptions(List.of(PRICES), invocation.engines());
    }

    /** For the commands whose results depend on prices. */
    InputOptions priceOptions() {
        return prices;
    }

    InputOptions curveOptions() {
        return station.curveOptions();
    }

    String caseName() {
        return caseName;
    }

    /** As {@link #open}, but the pump may be left out; with no station at all, a project that has only its fluid. */
    OpenedProject openOrEmpty() {
        if (file.isPresent() || station.describesStation()) {
            return open(station::buildWithOrWithoutPump);
        }
        Project project = Projects.empty();
        station.describeFluid(project.getFluid());
        invocation.showUnitsOf(project);
        return priced(new OpenedProject(project, List.of()));
    }

    /** As {@link #open}, but the options may give the pumps alone. */
    OpenedProject openWithOrWithoutPipework() {
        return open(station::buildWithOrWithoutPipework);
    }

    OpenedProject open() {
        return open(station::build);
    }

    private OpenedProject open(Supplier<OpenedProject> fromOptions) {
        if (file.isPresent() == station.isUsed()) {
            throw new BadInputException(Text.of(file.isPresent()
                    ? "Give either a FILE or the station options, not both."
                    : "Give a FILE, or describe the station with --pump, --speed, --static-head and --loss, or "
                            + "with --route."));
        }
        OpenedProject opened = file.map(invocation.files()::open).orElseGet(fromOptions);
        acceptance.applyTo(opened.project());
        invocation.showUnitsOf(opened.project());
        if (file.isEmpty() && opened.project().getUnits() == UnitChoice.US) {
            opened.project().getOptions().setMotorSizes(MotorSizes.NEMA);
        }
        return priced(opened);
    }

    private OpenedProject priced(OpenedProject opened) {
        List<Finding> findings = new ArrayList<>(opened.findings());
        Optional<Path> table = prices.complete(Inputs.NONE).location(PRICES);
        table.ifPresent(list -> findings.addAll(ProjectFiles.read(list, ProjectFiles.LARGEST_READINGS,
                content -> PriceList.read(content, invocation.engines(), opened.project().getEconomics()))));
        return new OpenedProject(opened.project(), findings);
    }
}
