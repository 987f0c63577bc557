package org.volute.cli;

import java.util.ArrayList;
import java.util.List;

import org.volute.engine.Engines;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.files.OpenedProject;
import org.volute.engine.result.Result;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.presentation.checks.CheckResult;
import org.volute.presentation.checks.ProjectChecks;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code volute check}. */
final class CheckTask implements CommandTree.Extensible {

    @Mixin
    private final ProjectSource source;

    @Option(names = "--rule-out", paramLabel = "STATE", description = "States that will not occur, such as "
            + "'running=P1' or 'running=P1+P2;lowest=Sump'. It may be given more than once.")
    private List<String> ruledOut = new ArrayList<>();

    private final WantedFlowOption flow = new WantedFlowOption();
    private final Engines engines;

    CheckTask(Invocation invocation) {
        this.source = new ProjectSource(invocation);
        this.engines = invocation.engines();
    }

    @Override
    public List<InputOptions> inputOptions() {
        return List.of(flow.options(), source.curveOptions());
    }

    @Override
    public Result run() {
        OpenedProject opened = source.open();
        flow.applyTo(opened.project());
        opened.project().getOptions().getRuledOutStates().addAll(ruledOut);
        Job job = new Job(ProjectSnapshot.sharing(opened.project()), source.caseName(), Inputs.NONE, engines,
                Progress.UNWATCHED);
        Result result = CheckResult.of(ProjectChecks.completed(ProjectChecks.steady(job, opened.findings()), job));
        return Result.builder(result.title()).include(result).findings(job.station().basis().findings())
                .findings(opened.findings()).build();
    }
}
