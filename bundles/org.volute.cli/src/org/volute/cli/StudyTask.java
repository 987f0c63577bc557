package org.volute.cli;

import java.util.List;

import org.volute.engine.Engines;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.Study;
import org.volute.engine.files.OpenedProject;
import org.volute.engine.inputs.StoredInputs;
import org.volute.engine.result.Result;
import org.volute.engine.study.EventStudy;
import org.volute.engine.study.PricedStudy;
import org.volute.engine.study.PumpStudy;
import org.volute.engine.translation.ProjectSnapshot;
import picocli.CommandLine.Mixin;

/** The command of a study. Inputs that are not given as options are those stored in the project. */
class StudyTask implements CommandTree.Extensible {

    @Mixin
    private final ProjectSource source;

    private final Engines engines;
    private final Study study;
    private final InputOptions inputs;

    StudyTask(Invocation invocation, Study study) {
        this.source = new ProjectSource(invocation);
        this.engines = invocation.engines();
        this.study = study;
        this.inputs = new InputOptions(study.inputs(), engines);
    }

    @Override
    public List<InputOptions> inputOptions() {
        return study instanceof PricedStudy ? List.of(inputs, source.priceOptions(), source.curveOptions())
                : List.of(inputs, source.curveOptions());
    }

    @Override
    public Result run() {
        return run(open());
    }

    Result run(OpenedProject opened) {
        Result result = new Job(new ProjectSnapshot(opened.project()), source.caseName(),
                inputs(opened), engines, Progress.UNWATCHED).run(study);
        return Result.builder(result.title()).include(result).findings(opened.findings())
                .findings(inputs.findings()).build();
    }

    /** The options, and for the rest what the project stores. */
    Inputs inputs(OpenedProject opened) {
        return inputs.complete(stored(opened));
    }

    private OpenedProject open() {
        if (study instanceof PumpStudy) {
            return source.openWithOrWithoutPipework();
        }
        return study.needsInstallation() ? source.open() : source.openOrEmpty();
    }

    private Inputs stored(OpenedProject opened) {
        Inputs stored = StoredInputs.read(opened.project(), study);
        if (study instanceof EventStudy events
                && events.event().stream().anyMatch(each -> inputs.text(each).isPresent())) {
            for (Input input : events.event()) {
                stored = stored.without(input);
            }
        }
        return stored;
    }
}
