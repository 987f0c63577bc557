package org.volute.cli;

import java.nio.file.Path;
import java.util.Optional;

import org.volute.engine.Study;
import org.volute.engine.files.OpenedProject;
import org.volute.engine.inputs.StoredInputs;
import org.volute.engine.log.LogInputs;
import org.volute.engine.result.Result;
import org.volute.presentation.KeyParts;
import picocli.CommandLine.Option;

/** The command of a study of a plant log. */
final class LogTask extends SavingTask {

    @Option(names = {"-o", "--output"}, paramLabel = "OUT.volute",
            description = "Saves the project with the log's place and columns, the options, and what was measured.")
    private Optional<Path> output = Optional.empty();

    private final Study study;

    LogTask(Invocation invocation, Study study) {
        super(invocation, study);
        this.study = study;
    }

    @Override
    Optional<Path> output() {
        return output;
    }

    /** The sheet and the columns are kept with the log, and not among the options. */
    @Override
    void store(Result result, OpenedProject opened) {
        StoredInputs.write(opened.project(), study, inputs(opened).without(LogInputs.COLUMNS).without(LogInputs.SHEET));
        new KeyParts(result).offers().forEach(offer -> offer.change().accept(opened.project()));
    }
}
