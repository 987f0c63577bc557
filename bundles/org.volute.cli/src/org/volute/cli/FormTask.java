package org.volute.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.files.OpenedProject;
import org.volute.engine.files.ReportFormat;
import org.volute.engine.inputs.StoredInputs;
import org.volute.engine.result.Block;
import org.volute.engine.result.Data;
import org.volute.engine.result.Paragraph;
import org.volute.engine.result.Result;
import org.volute.engine.result.Table;
import org.volute.engine.result.Value;
import org.volute.engine.study.FormStudy;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.units.Text;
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
                        (engine, stored) -> stored), study, form, file).stream()).toList()))
                .orElseGet(() -> onScreen(form));
        return Result.builder(shown.title()).include(shown).findings(opened.findings()).findings(inputs.findings())
                .build();
    }

    /** Without the blanks. A table that is left with one sentence in each row reads better as lines. */
    private static Result onScreen(Result form) {
        List<Block> blocks = new ArrayList<>();
        for (Block block : form.blocks()) {
            if (!(block instanceof Table whole)) {
                blocks.add(block);
                continue;
            }
            Table table = new Table(whole.title(), whole.kind(), whole.heading(), whole.sideBySide(),
                    whole.rows().stream().map(FormTask::withoutBlanks).toList());
            if (table.rows().stream().allMatch(row -> row.values().size() == 1
                    && row.values().get(0) instanceof Value.Words)) {
                table.rows().forEach(row -> blocks.add(new Paragraph(Text.of("{}: {}", row.label(),
                        ((Value.Words) row.values().get(0)).text()))));
                blocks.add(new Data(table));
            } else {
                blocks.add(table);
            }
        }
        return new Result(form.title(), blocks, form.findings(), form.notes());
    }

    private static Table.Row withoutBlanks(Table.Row row) {
        return new Table.Row(row.id(), row.label(), row.values().stream()
                .filter(value -> !(value instanceof Value.Words words && words.text().isEmpty())).toList());
    }
}
