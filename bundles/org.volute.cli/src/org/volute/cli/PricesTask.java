package org.volute.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

import org.volute.engine.BadInputException;
import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.bill.BillOfQuantities;
import org.volute.engine.cost.PriceList;
import org.volute.engine.files.OpenedProject;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.result.Result;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.Project;
import org.volute.units.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code volute prices}. */
final class PricesTask implements CommandTree.Extensible {

    @Mixin
    private final ProjectSource source;

    @Option(names = {"-o", "--output"}, required = true, paramLabel = "OUT", description = "A .csv file for the list, "
            + "with a row to fill in for each item that it lacks; or a .volute file for the project with its list.")
    private Path output;

    private final Invocation invocation;

    PricesTask(Invocation invocation) {
        this.invocation = invocation;
        this.source = new ProjectSource(invocation);
    }

    @Override
    public List<InputOptions> inputOptions() {
        return List.of(source.priceOptions(), source.curveOptions());
    }

    @Override
    public Result run() {
        OpenedProject opened = source.open();
        if (ProjectFiles.isProject(output)) {
            return WrittenFile.project(invocation.files(), opened, source.caseName(), output);
        } else if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new BadInputException(Text.of("{}: A price list is written as .csv, or into a .volute project.",
                    output));
        }
        Project project = opened.project();
        BillOfQuantities.of(new Job(new ProjectSnapshot(project), source.caseName(), Inputs.NONE, invocation.engines(),
                Progress.UNWATCHED)).addRowsTo(project.getEconomics());
        return WrittenFile.keepingOld(output, PriceList.csv(project.getEconomics(), invocation.units()),
                opened.findings());
    }
}
