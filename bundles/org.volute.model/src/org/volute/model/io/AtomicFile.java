package org.volute.model.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** Writes a file so that, whatever goes wrong, it is either the old one or the new one. */
public final class AtomicFile {

    private static final String DRAFTS = ".volute-????????-????-????-????-????????????.tmp";
    /** In milliseconds, 2.5 s in all. */
    private static final List<Long> PAUSES = List.of(20L, 40L, 80L, 160L, 320L, 640L, 1240L);

    private AtomicFile() {
    }

    /** Gives a file another's name, in one step. */
    interface Renaming {
        void rename(Path from, Path to) throws IOException;
    }

    /** Writes beside the file, flushes to the disk and renames. A symbolic link and the permissions stay. */
    public static void write(Path file, byte[] content) throws IOException {
        write(file, content, (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE), PAUSES);
    }

    static void write(Path file, byte[] content, Renaming renaming, List<Long> pauses) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isRegularFile(target)) {
            throw new FileSystemException(file.toString(), null, "It is not an ordinary file");
        }
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        Path draft = target.resolveSibling(".volute-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.WRITE)) {
                if (exists) {
                    copyAccess(target, draft);
                }
                ByteBuffer remaining = ByteBuffer.wrap(content);
                while (remaining.hasRemaining()) {
                    channel.write(remaining);
                }
                channel.force(true);
            }
            renamePatiently(draft, target, renaming, pauses.iterator());
        } finally {
            discard(draft);
        }
        settle(draft.resolveSibling("."));
    }

    /**
     * Windows renames no file that is open, nor onto one, and virus scanners, indexers and cloud folders open each new
     * file for a moment. Java reports that as denied access or as a fault of no particular kind.
     */
    private static void renamePatiently(Path draft, Path target, Renaming renaming, Iterator<Long> pauses)
            throws IOException {
        while (true) {
            try {
                renaming.rename(draft, target);
                return;
            } catch (NoSuchFileException | AtomicMoveNotSupportedException lasting) {
                throw lasting;
            } catch (FileSystemException locked) {
                if (!pauses.hasNext() || !pause(pauses.next())) {
                    String said = Objects.requireNonNullElse(locked.getReason(), "Permission is denied").strip();
                    throw new FileSystemException(target.toString(), null, said.replaceFirst("\\.$", "")
                            + ". If another program has it open, close it there and try again");
                }
            }
        }
    }

    private static boolean pause(long milliseconds) {
        try {
            Thread.sleep(milliseconds);
            return true;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** A draft that is still locked is left to a later save, so that the reason for the failure is not lost. */
    private static boolean discard(Path draft) {
        try {
            return Files.deleteIfExists(draft);
        } catch (IOException locked) {
            return false;
        }
    }

    /** Some disks know no permissions, and only root may give a file away. Neither keeps the file from being saved. */
    private static boolean copyAccess(Path from, Path to) {
        try {
            PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
            PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
            return true;
        } catch (IOException | UnsupportedOperationException refused) {
            return false;
        }
    }

    /** Removes the drafts of saves that were killed, and makes the new name outlast a power cut. */
    private static boolean settle(Path folder) {
        Instant longAgo = Instant.now().minus(Duration.ofDays(1));
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFTS)) {
            for (Path draft : drafts) {
                if (Files.getLastModifiedTime(draft).toInstant().isBefore(longAgo)) {
                    Files.delete(draft);
                }
            }
            try (FileChannel entries = FileChannel.open(folder)) {
                entries.force(true);
            }
            return true;
        } catch (IOException | DirectoryIteratorException notHere) {
            return false;
        }
    }
}
