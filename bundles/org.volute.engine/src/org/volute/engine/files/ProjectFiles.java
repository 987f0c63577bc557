package org.volute.engine.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.Engines;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.internal.Wording;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Result;
import org.volute.engine.study.FormStudy;
import org.volute.engine.translation.ProjectSnapshot;
import org.volute.model.Project;
import org.volute.model.io.AtomicFile;
import org.volute.model.io.ProjectFile;
import org.volute.units.Text;

/** Opens and saves files through whichever engine knows their kind. Every failure is a {@link BadInputException}. */
public final class ProjectFiles {

    public static final int LARGEST_READINGS = 1_000_000;

    private final Engines engines;

    public ProjectFiles(Engines engines) {
        this.engines = engines;
    }

    /** What writes a file's content and says what the user should know about it. */
    @FunctionalInterface
    public interface Content {

        List<Finding> writeTo(OutputStream out) throws IOException;
    }

    /** Whether the name is that of a Volute project, and not of a file to import or export. */
    public static boolean isProject(Path file) {
        return extension(file).equals(ProjectFile.EXTENSION);
    }

    /** The file's name without its ending. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    public OpenedProject open(Path file) {
        return at(file, () -> {
            byte[] content = content(file, isProject(file) ? ProjectFile.LARGEST : Importer.LARGEST);
            return isProject(file) ? LogPlace.opened(ProjectFile.read(content), file)
                    : format(Importer.class, file, ProjectFile.EXTENSION).read(content);
        });
    }

    /** Saves the whole project, or exports the one case. */
    public List<Finding> save(Project project, String caseName, Path file) {
        return write(file, out -> export(project, caseName, file, out));
    }

    /** Writes to a stream what {@link #save} would write to the file. */
    public List<Finding> export(Project project, String caseName, Path file, OutputStream out) {
        return at(file, () -> {
            if (isProject(file)) {
                out.write(ProjectFile.content(LogPlace.toSave(project, file)));
                return List.of();
            }
            return format(Exporter.class, file, ProjectFile.EXTENSION).write(new ProjectSnapshot(project), caseName,
                    engines, out);
        });
    }

    public CurveReader.Curves curves(Path file, Inputs inputs) {
        return at(file, () -> {
            byte[] content = content(file, CurveReader.LARGEST);
            return format(CurveReader.class, file).read(stem(file), content, inputs);
        });
    }

    public ReadingsFile readings(Path file, Input.Readings table) {
        return readings(file, table, Map.of());
    }

    /** With the names that may head a column besides its label and its own name. */
    public ReadingsFile readings(Path file, Input.Readings table, Map<Input, List<String>> otherNames) {
        return at(file, () -> TableReader.among(engines).readings(table, otherNames, content(file, LARGEST_READINGS)));
    }

    /** What the reader makes of a file of at most so many bytes. Every refusal starts with the file's name. */
    public static <T> T read(Path file, int largest, Function<byte[], T> reader) {
        return at(file, () -> reader.apply(content(file, largest)));
    }

    public List<Finding> report(ReportFormat.Request request, Path file) {
        ReportFormat format = at(file, () -> format(ReportFormat.class, file));
        return write(file, out -> format.write(request, out));
    }

    /** Writes a study's result as a form to send out. */
    public List<Finding> form(ReportFormat.Request request, FormStudy study, Result result, Path file) {
        ReportFormat.Forms format = at(file, () -> among(formFormats(), file));
        return write(file, out -> format.write(request, study, result, out));
    }

    /** The installed formats that write forms. */
    public List<ReportFormat.Forms> formFormats() {
        return engines.all(ReportFormat.class).stream().filter(ReportFormat.Forms.class::isInstance)
                .map(ReportFormat.Forms.class::cast).toList();
    }

    /** Writes the file in one step once all its content is ready, so that a failure leaves an older one whole. */
    public static List<Finding> write(Path file, Content content) {
        try {
            ByteArrayOutputStream buffer = new ByteArrayOutputStream();
            List<Finding> findings = content.writeTo(buffer);
            AtomicFile.write(file, buffer.toByteArray());
            return findings;
        } catch (IOException e) {
            throw new BadInputException(Text.of("{} could not be written: {}", file,
                    e instanceof NoSuchFileException ? "Its folder does not exist." : reason(e)));
        }
    }

    private <T extends FileFormat> T format(Class<T> kind, Path file, String... alsoKnown) {
        return among(engines.all(kind), file, alsoKnown);
    }

    private static <T extends FileFormat> T among(List<T> formats, Path file, String... alsoKnown) {
        return formats.stream().filter(format -> format.extensions().contains(extension(file))).findFirst()
                .orElseThrow(() -> new BadInputException(Text.of("This kind of file is not known here. Known are: {}.",
                        Wording.list(Stream.concat(Stream.of(alsoKnown), formats.stream()
                                .flatMap(format -> format.extensions().stream())).map(end -> "." + end).toList()))));
    }

    private static byte[] content(Path file, int largest) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("It is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = Files.size(file) > largest ? null : in.readNBytes(largest);
            if (content == null || in.read() >= 0) {
                throw new IOException("It is larger than the limit of " + largest / 1_000_000 + " MB.");
            }
            return content;
        }
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "There is no such file.";
        } else if (failure instanceof AccessDeniedException) {
            return "Permission is denied.";
        }
        return failure instanceof FileSystemException system ? system.getReason() + "." : failure.getMessage();
    }

    /** What comes of an access to the file. Every refusal starts with the file's name. */
    public static <T> T at(Path file, Access<T> access) {
        try {
            return access.get();
        } catch (IOException e) {
            throw new BadInputException(Text.of("{}: {}", file, reason(e)));
        } catch (BadInputException e) {
            throw new BadInputException(e.findings().stream().map(f -> f.prefixed(Text.of("{}:", file))).toList());
        } catch (OutOfMemoryError e) {
            throw new BadInputException(Text.of("{}: It does not fit into the {} MB of memory that Volute has. If it "
                    + "is as large as it should be, give more, such as with VOLUTE_JAVA_OPTIONS=-Xmx4g.", file,
                    Runtime.getRuntime().maxMemory() >> 20));
        } catch (StackOverflowError e) {
            throw new BadInputException(Text.of("{}: Its parts are nested too deeply to be read.", file));
        }
    }

    /** What reads or writes a file. */
    public interface Access<T> {

        T get() throws IOException;
    }
}
