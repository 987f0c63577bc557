package org.volute.engine.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.engine.BadInputException;
import org.volute.model.FanType;
import org.volute.model.Project;
import org.volute.model.PumpType;
import org.volute.model.SheetRecord;
import org.volute.model.io.ProjectFile;
import org.volute.model.meta.Projects;
import org.volute.units.Text;

/**
 * The user's own catalogue: a folder with a file for each pump that was kept. Such a file is a project that holds
 * nothing but the pump's curves, so that none of what is known about them is lost.
 */
public final class KeptPumps {

    public static final String EXTENSION = "pump";
    private static final int LONGEST_NAME = 80;

    private KeptPumps() {
    }

    /** In the user's folder, unless the system property {@code volute.catalogue} names another. It may not exist. */
    public static Path folder() {
        return Optional.ofNullable(System.getProperty("volute.catalogue")).map(Path::of)
                .orElseGet(() -> UserFolder.usual().resolve("catalogue"));
    }

    /**
     * Writes a copy of the pump. It replaces one of its name from the same page of the same sheet; any other pump of
     * that name stays, and the copy gets a number.
     *
     * @throws BadInputException if it has no maker's curves, or cannot be written
     */
    public static Path keep(PumpType type) {
        if (type.isEstimated() || type.getPoints().isEmpty() || type instanceof FanType) {
            throw new BadInputException(Text.plain("Only a maker's curves of a pump are kept in your catalogue."));
        }
        try {
            Files.createDirectories(folder());
        } catch (IOException e) {
            throw new BadInputException(Text.of("The folder of your catalogue, {}, could not be made.", folder()));
        }
        PumpType copy = EcoreUtil.copy(type);
        copy.setId("pump");
        String name = Objects.requireNonNullElse(type.getName(), "Pump");
        copy.setName(name);
        Path file = file(name, "");
        for (int number = 2; Files.exists(file) && !holdsSame(file, copy); number++) {
            copy.setName(name + " (" + number + ")");
            file = file(name, " (" + number + ")");
        }
        Project project = Projects.empty();
        project.getPumpTypes().add(copy);
        ProjectFiles.write(file, out -> {
            out.write(ProjectFile.content(project));
            return List.of();
        });
        return file;
    }

    /**
     * The pumps in a kept file's content.
     *
     * @throws BadInputException if it is damaged, or holds none
     */
    public static List<PumpType> read(byte[] content) {
        try {
            List<PumpType> types = List.copyOf(EcoreUtil.copyAll(ProjectFile.read(content).getPumpTypes()));
            types.forEach(type -> type.setId(null));
            if (types.isEmpty() || types.stream().anyMatch(type -> type.getName() == null)) {
                throw new BadInputException(Text.plain("It holds no pump with a name."));
            }
            return types;
        } catch (IOException e) {
            throw new BadInputException(Text.plain(e.getMessage()));
        }
    }

    private static Path file(String name, String suffix) {
        String plain = name.replaceAll("[^A-Za-z0-9 ,.+-]|^\\.", "_")
                // Windows keeps these names for its devices, whatever their ending.
                .replaceFirst("(?i)^(con|prn|aux|nul|(com|lpt)\\d) *(\\.|$)", "_$0");
        return folder().resolve(plain.substring(0, Math.min(plain.length(), LONGEST_NAME)) + suffix + "." + EXTENSION);
    }

    /** A file that cannot be read is left alone. */
    private static boolean holdsSame(Path file, PumpType type) {
        try {
            PumpType kept = ProjectFiles.read(file, CurveReader.LARGEST, KeptPumps::read).get(0);
            kept.setId(type.getId());
            SheetRecord one = kept.getSheet();
            SheetRecord other = type.getSheet();
            return EcoreUtil.equals(kept, type) || one != null && other != null && kept.getName().equals(type.getName())
                    && Objects.equals(one.getHash(), other.getHash()) && one.getPage() == other.getPage();
        } catch (BadInputException unreadable) {
            return false;
        }
    }
}
