package org.volute.cli;

import java.util.List;
import java.util.Optional;

import org.volute.engine.Engines;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.envelope.CheckList;
import org.volute.engine.envelope.Envelope;
import org.volute.engine.envelope.OperatingState;
import org.volute.engine.envelope.OtherStates;
import org.volute.engine.envelope.Solved;
import org.volute.engine.envelope.StateFilter;
import org.volute.engine.files.OpenedProject;
import org.volute.engine.result.Result;
import org.volute.engine.translation.ProjectSnapshot;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code volute solve}. */
final class SolveTask implements CommandTree.Extensible {

    @Mixin
    private final ProjectSource source;

    @Option(names = "--state", paramLabel = "STATE", description = "Another operating state than the drawn one, such "
            + "as 'running=P1;lowest=Sump;pipes=aged'. 'check --format csv' gives each check's as state_key.")
    private Optional<String> state = Optional.empty();

    private final Engines engines;

    SolveTask(Invocation invocation) {
        this.source = new ProjectSource(invocation);
        this.engines = invocation.engines();
    }

    @Override
    public List<InputOptions> inputOptions() {
        return List.of(source.curveOptions());
    }

    @Override
    public Result run() {
        OpenedProject opened = source.open();
        Job job = new Job(ProjectSnapshot.sharing(opened.project()), source.caseName(), Inputs.NONE, engines,
                Progress.UNWATCHED);
        OperatingState shown = state.map(written -> Envelope.of(job).find(StateFilter.parse(written), job.caseName()))
                .orElseGet(() -> OperatingState.drawn(job));
        CheckList checks = CheckList.steady(Envelope.of(job), job).completedIn(shown, job);
        Result result = OtherStates.noted(Solved.of(shown, engines).result(), shown.corner(), checks);
        return Result.builder(result.title()).include(result).findings(opened.findings()).build();
    }
}
