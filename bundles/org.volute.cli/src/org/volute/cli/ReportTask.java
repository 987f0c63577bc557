package org.volute.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.volute.engine.BadInputException;
import org.volute.engine.Configurable;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Progress;
import org.volute.engine.Study;
import org.volute.engine.files.OpenedProject;
import org.volute.engine.files.ReportFormat;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.ReportDetails;
import org.volute.presentation.ReportSection;
import org.volute.units.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code volute report}. */
final class ReportTask implements CommandTree.Extensible {

    @Option(names = {"-o", "--output"}, paramLabel = "OUT", required = true,
            description = "The file to write; its ending, .pdf, .docx, .html or .xlsx, chooses the format.")
    private Path output;

    @Mixin
    private final ProjectSource source;

    @Mixin
    private final ReportOptions options = new ReportOptions();

    private final Invocation invocation;
    private final WantedFlowOption flow = new WantedFlowOption();
    private final InputOptions locations;

    ReportTask(Invocation invocation) {
        this.source = new ProjectSource(invocation);
        this.invocation = invocation;
        this.locations = new InputOptions(invocation.engines().all(Study.class).stream()
                .flatMap(study -> study.inputs().stream()).filter(Input.Location.class::isInstance).toList());
    }

    @Override
    public List<InputOptions> inputOptions() {
        return List.of(flow.options(), locations, source.priceOptions(), source.curveOptions());
    }

    @Override
    public Result run() {
        OpenedProject opened = source.open();
        flow.applyTo(opened.project());
        ReportDetails details = options.details(opened.project(), invocation.engines());
        // To name a study's catalogue or file is to ask for the study.
        ReportSection.offered(opened.project(), invocation.engines()).stream()
                .filter(section -> !options.excludes(section) && section.engine()
                        .filter(engine -> !withLocations(engine, Inputs.NONE).equals(Inputs.NONE)).isPresent())
                .forEach(section -> section.choose(details, true));
        List<Finding> findings = invocation.files().report(new ReportFormat.Request(
                new ProjectSnapshot(opened.project()), source.caseName(), invocation.units(), opened.findings(),
                invocation.engines(), Progress.UNWATCHED, details, this::withLocations), output);
        return WrittenFile.result(output, findings);
    }

    /** The inputs, with the files and folders that the options name for this engine. */
    private Inputs withLocations(Configurable engine, Inputs stored) {
        Inputs given = locations.over(Inputs.NONE);
        Inputs all = stored;
        for (Input input : engine.inputs()) {
            if (input instanceof Input.Location location && given.has(location)) {
                Path place = given.location(location).orElseThrow();
                if (!Files.exists(place)) {
                    throw new BadInputException(Text.of(
                            location.folder() ? "--{}: There is no folder {}." : "--{}: There is no file {}.",
                            input.name(), place));
                }
                all = all.with(location, place);
            }
        }
        return all;
    }
}
