package org.volute.model.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {

    @TempDir
    private Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALinkAndAPrivateFilePrivate() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.write(link, new byte[] {'n'});
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file))).isEqualTo("rw-------");
    }

    @Test
    void onlyOldDraftsOfKilledSavesAreClearedAway() throws IOException {
        Path old = Files.createFile(folder.resolve(".volute-" + UUID.randomUUID() + ".tmp"));
        Path beingWritten = Files.createFile(folder.resolve(".volute-" + UUID.randomUUID() + ".tmp"));
        Path users = Files.createFile(folder.resolve(".volute-notes.tmp"));
        Files.setLastModifiedTime(old, FileTime.fromMillis(0));
        Files.setLastModifiedTime(users, FileTime.fromMillis(0));
        AtomicFile.write(folder.resolve("a"), new byte[1]);
        assertThat(folder.toFile().listFiles())
                .containsExactlyInAnyOrder(folder.resolve("a").toFile(), beingWritten.toFile(), users.toFile());
    }

    /** Refuses so many times, in the two ways in which Windows does. */
    private static AtomicFile.Renaming lockedFor(int attempts) {
        AtomicInteger tried = new AtomicInteger();
        return (from, to) -> {
            if (tried.incrementAndGet() <= attempts) {
                throw tried.get() % 2 == 0 ? new AccessDeniedException(to.toString())
                        : new FileSystemException(to.toString(), null, "It is being used by another process.\r\n");
            }
            Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
        };
    }

    @Test
    void aFileThatIsLockedForAMomentIsSaved() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        AtomicFile.write(file, new byte[] {'n'}, lockedFor(2), List.of(1L, 1L));
        assertThat(file).hasContent("n");
    }

    @Test
    void aFileThatStaysLockedStaysWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, new byte[] {'n'}, lockedFor(3), List.of(1L, 1L)))
                .hasMessageContaining("by another process. If another program has it open, close it");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().listFiles()).containsExactly(file.toFile());
    }
}
