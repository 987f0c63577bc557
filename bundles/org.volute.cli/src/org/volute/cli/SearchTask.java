package org.volute.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.volute.engine.BadInputException;
import org.volute.engine.files.OpenedProject;
import org.volute.engine.result.Result;
import org.volute.engine.study.SearchStudy;
import org.volute.model.meta.Cases;
import org.volute.presentation.KeyParts;
import org.volute.units.Text;
import picocli.CommandLine.Option;

/** The command of a search for a design, which can save its answer. */
final class SearchTask extends StudyTask {

    @Option(names = {"-o", "--output"}, paramLabel = "OUT.volute",
            description = "Saves the project with the first design installed.")
    private Optional<Path> output = Optional.empty();

    private final Invocation invocation;

    SearchTask(Invocation invocation, SearchStudy study) {
        super(invocation, study);
        this.invocation = invocation;
    }

    @Override
    Result run(OpenedProject opened) {
        if (output.filter(file -> !file.toString().toLowerCase(Locale.ROOT).endsWith(".volute")).isPresent()) {
            throw new BadInputException(Text.of("-o: the name must end in .volute, but is {}.", output.get()));
        }
        Result result = super.run(opened);
        return output.map(file -> {
            new KeyParts(result).offers().get(0).change().accept(opened.project());
            return Result.builder(result.title()).include(result).include(WrittenFile.project(invocation.files(),
                    new OpenedProject(opened.project(), List.of()), Cases.BASE, file)).build();
        }).orElse(result);
    }
}
