package org.volute.cli;

import java.nio.file.Path;
import java.util.List;

import org.volute.engine.files.OpenedProject;
import org.volute.engine.result.Result;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.meta.Cases;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code volute new}. */
final class NewTask implements CommandTree.Extensible {

    @Parameters(paramLabel = "OUT.volute", description = "The project to write.")
    private Path output;

    @Mixin
    private final StationOptions station;
    @Mixin
    private final AcceptanceOption acceptance = new AcceptanceOption();

    private final Invocation invocation;
    private final WantedFlowOption flow = new WantedFlowOption();

    NewTask(Invocation invocation) {
        this.station = new StationOptions(invocation);
        this.invocation = invocation;
    }

    @Override
    public List<InputOptions> inputOptions() {
        return List.of(flow.options(), station.curveOptions());
    }

    @Override
    public Result run() {
        OpenedProject opened = station.build();
        acceptance.applyTo(opened.project());
        flow.applyTo(opened.project());
        invocation.showUnitsOf(opened.project());
        // What could not be solved for its values is not saved. One that has no operating point is.
        new ProjectSnapshot(opened.project()).station(Cases.BASE);
        return WrittenFile.project(invocation.files(), opened, Cases.BASE, output);
    }
}
