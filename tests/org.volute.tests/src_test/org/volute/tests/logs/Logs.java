package org.volute.tests.logs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.volute.engine.Inputs;
import org.volute.engine.Job;
import org.volute.engine.Progress;
import org.volute.engine.log.LogInputs;
import org.volute.engine.log.StationLog;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.Project;
import org.volute.model.meta.Cases;
import org.volute.model.meta.Projects;
import org.volute.tests.Product;

/** Writes logs and reads them as a study would. In the texts, ¶ ends a line. */
final class Logs {

    static final LocalDateTime START = LocalDateTime.of(2025, 3, 1, 0, 0);

    private Logs() {
    }

    /** The rows that the function gives for each minute, with @ for its time. */
    static String minutes(String heading, int count, IntFunction<String> rows) {
        return heading + "¶" + IntStream.range(0, count).mapToObj(minute -> rows.apply(minute)
                .replace("@", START.plusMinutes(minute).toString())).collect(Collectors.joining("¶"));
    }

    static Path file(Path folder, String text) {
        try {
            return Files.writeString(folder.resolve("log.csv"), text.replace('¶', '\n'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Inputs given(Path file, String columns) {
        Inputs inputs = Inputs.NONE.with(LogInputs.FILE, file);
        return columns.isEmpty() ? inputs : inputs.with(LogInputs.COLUMNS, columns);
    }

    static StationLog read(Project project, Inputs inputs) {
        return LogInputs.read(new Job(new ProjectSnapshot(project), Cases.BASE, inputs, Product.ENGINES,
                Progress.UNWATCHED));
    }

    static StationLog read(Path file, String columns) {
        return read(Projects.empty(), given(file, columns));
    }

    static String said(StationLog log) {
        return log.findings().stream().map(finding -> finding.message().toString()).collect(Collectors.joining(" "));
    }
}
