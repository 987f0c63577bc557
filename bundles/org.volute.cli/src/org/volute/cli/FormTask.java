package org.volute.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.files.OpenedProject;
import org.volute.engine.files.ReportFormat;
import org.volute.engine.inputs.StoredInputs;
import org.volute.engine.result.Result;
import org.volute.engine.study.FormStudy;
import org.volute.engine.translation.ProjectSnapshot;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command of a study whose result is a form: it shows the form, or writes it to a file. */
final class FormTask implements CommandTree.Extensible {

    @Option(names = {"-o", "--output"}, paramLabel = "OUT",
            description = "The file to write; its ending, .pdf or .xlsx, chooses the format.")
    private Optional<Path> output = Optional.empty();

    @Mixin
    private final ProjectSource source;
    @Mixin
    private final TitleBlockOptions titleBlock = new TitleBlockOptions();

    private final Invocation invocation;
    private final FormStudy study;
    private final InputOptions inputs;

    FormTask(Invocation invocation, FormStudy study) {
        this.source = new ProjectSource(invocation);
        this.invocation = invocation;
        this.study = study;
        this.inputs = new InputOptions(study.inputs(), invocation.engines());
    }

    @Override
    public List<InputOptions> inputOptions() {
        return List.of(inputs, source.curveOptions());
    }

    @Override
    public Result run() {
        OpenedProject opened = study.needsInstallation() ? source.open() : source.openOrEmpty();
        ProjectSnapshot project = new ProjectSnapshot(opened.project());
        Result form = new Job(project, source.caseName(), inputs.complete(StoredInputs.read(opened.project(), study)),
                invocation.engines(), Progress.UNWATCHED).run(study);
        Result shown = output.map(file -> WrittenFile.result(file, Stream.concat(form.findings().stream(),
                invocation.files().form(new ReportFormat.Request(project, source.caseName(), invocation.units(),
                        List.of(), invocation.engines(), Progress.UNWATCHED, titleBlock.details(opened.project()),
                        (engine, stored) -> stored), study, form, file).stream()).toList())).orElse(form);
        return Result.builder(shown.title()).include(shown).findings(opened.findings()).findings(inputs.findings())
                .build();
    }
}
