package org.volute.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.volute.engine.BadInputException;
import org.volute.engine.Study;
import org.volute.engine.files.OpenedProject;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.result.Result;
import org.volute.model.meta.Cases;
import org.volute.units.Text;

/** The command of a study that can save the project with its answer in it. */
abstract class SavingTask extends StudyTask {

    private final Invocation invocation;

    SavingTask(Invocation invocation, Study study) {
        super(invocation, study);
        this.invocation = invocation;
    }

    /** Where to save, if at all. */
    abstract Optional<Path> output();

    /** Puts the answer into the project. */
    abstract void store(Result result, OpenedProject opened);

    @Override
    Result run(OpenedProject opened) {
        if (output().filter(file -> !ProjectFiles.isProject(file)).isPresent()) {
            throw new BadInputException(Text.of("-o: the name must end in .volute, but is {}.", output().get()));
        }
        Result result = super.run(opened);
        return output().map(file -> {
            store(result, opened);
            return Result.builder(result.title()).include(result).include(WrittenFile.project(invocation.files(),
                    new OpenedProject(opened.project(), List.of()), Cases.BASE, file)).build();
        }).orElse(result);
    }
}
