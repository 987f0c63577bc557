package org.volute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;

import org.volute.cli.output.CsvWriter;
import org.volute.cli.output.JsonWriter;
import org.volute.cli.output.ResultWriter;
import org.volute.cli.output.TextWriter;
import org.volute.engine.Engines;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.result.Result;
import org.volute.model.Project;
import org.volute.model.UnitChoice;
import org.volute.model.meta.Projects;
import org.volute.units.UnitSystem;
import picocli.CommandLine.Option;

/** What every command shares: the engines, and the options that say how to print. */
final class Invocation {

    /** The ways to print a result. */
    enum Format {
        TEXT, JSON, CSV
    }

    /** The systems of units on the command line. */
    enum Units {
        METRIC, US
    }

    @Option(names = "--format", paramLabel = "text|json|csv", description = "JSON and CSV are in SI units.")
    private Format format = Format.TEXT;

    @Option(names = "--units", paramLabel = "metric|us", description = "For text and reports.")
    private Optional<Units> chosenUnits = Optional.empty();

    @Option(names = "--strict", description = "Exit with status 1 if there is an error finding.")
    private boolean strict;

    private final Engines engines;
    private UnitSystem projectUnits = UnitSystem.METRIC;

    Invocation(Engines engines) {
        this.engines = engines;
    }

    Engines engines() {
        return engines;
    }

    ProjectFiles files() {
        return new ProjectFiles(engines);
    }

    boolean printsText() {
        return format == Format.TEXT;
    }

    boolean isStrict() {
        return strict;
    }

    /** Gives the project the units asked for, or else prints in the project's. */
    void showUnitsOf(Project project) {
        chosenUnits.map(units -> UnitChoice.valueOf(units.name())).ifPresent(units -> {
            project.setUnits(units);
            boolean metricFlow = project.getFlowUnit() != null && project.getFlowUnit().matches("(l|m³)/.*");
            if (metricFlow == (units == UnitChoice.US)) {
                project.setFlowUnit(null);
            }
        });
        projectUnits = Projects.units(project);
        chosenUnits = Optional.empty();
    }

    UnitSystem units() {
        return chosenUnits.map(units -> units == Units.US ? UnitSystem.US : UnitSystem.METRIC).orElse(projectUnits);
    }

    void print(Result result, PrintWriter out) throws IOException {
        ResultWriter writer = switch (format) {
            case TEXT -> new TextWriter(units());
            case JSON -> new JsonWriter();
            case CSV -> new CsvWriter();
        };
        writer.write(result, out);
    }
}
