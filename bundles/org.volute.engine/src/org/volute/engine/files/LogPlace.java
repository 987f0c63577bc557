package org.volute.engine.files;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.model.PlantLog;
import org.volute.model.Project;
import org.volute.units.Text;

/**
 * Where a project's plant log is. An open project has the whole path. A file has it from its own folder if the log
 * lies there or below, so that the two can be moved together. Neither step touches the log.
 */
final class LogPlace {

    private LogPlace() {
    }

    static OpenedProject opened(Project project, Path file) {
        Optional<Path> log = place(project).map(place -> folder(file).resolve(place).normalize());
        log.ifPresent(place -> project.getPlantLog().setPlace(place.toString()));
        // Windows signs in to a server as soon as a file on it is asked for.
        boolean elsewhere = log.filter(place -> place.toString().startsWith("\\\\")
                && !Objects.equals(place.getRoot(), folder(file).getRoot())).isPresent();
        return new OpenedProject(project, !elsewhere ? List.of() : List.of(Finding.info("log-on-server",
                Subject.PROJECT, Text.of("The study of the running station, and a report with it, will read the log "
                        + "{} from another computer.", log.get()))));
    }

    /** The project, or a copy of it. */
    static Project toSave(Project project, Path file) {
        return place(project).filter(place -> place.startsWith(folder(file))).map(place -> {
            Project copy = EcoreUtil.copy(project);
            copy.getPlantLog().setPlace(folder(file).relativize(place).toString().replace(File.separatorChar, '/'));
            return copy;
        }).orElse(project);
    }

    /** Empty also for a path of another system, which stays as it is. */
    private static Optional<Path> place(Project project) {
        try {
            return Optional.ofNullable(project.getPlantLog()).map(PlantLog::getPlace)
                    .filter(place -> !place.isBlank() && (File.separatorChar == '/' ? !place.matches(".:.*|\\\\.*")
                            : !place.startsWith("/"))).map(Path::of);
        } catch (InvalidPathException foreign) {
            return Optional.empty();
        }
    }

    private static Path folder(Path file) {
        return file.toAbsolutePath().resolveSibling("").normalize();
    }
}
