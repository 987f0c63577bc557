package org.volute.cli;

import java.nio.file.Path;
import java.util.Optional;

import org.volute.engine.files.OpenedProject;
import org.volute.engine.result.Result;
import org.volute.engine.study.SearchStudy;
import org.volute.presentation.KeyParts;
import picocli.CommandLine.Option;

/** The command of a search for a design, which can save its answer. */
final class SearchTask extends SavingTask {

    @Option(names = {"-o", "--output"}, paramLabel = "OUT.volute",
            description = "Saves the project with the first design installed.")
    private Optional<Path> output = Optional.empty();

    SearchTask(Invocation invocation, SearchStudy study) {
        super(invocation, study);
    }

    @Override
    Optional<Path> output() {
        return output;
    }

    @Override
    void store(Result result, OpenedProject opened) {
        new KeyParts(result).offers().get(0).change().accept(opened.project());
    }
}
