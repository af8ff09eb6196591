package org.triptych.core;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.triptych.core.tools.Failures;

/**
 * The next content of a file, written to a temporary file beside it. {@link #commit} puts it in the file's place.
 * Without a commit the temporary file is removed, also on Ctrl+C.
 */
final class FileReplacement implements AutoCloseable {
    private static final int MOST_LINKS = 40;
    private static final Set<PosixFilePermission> WRITING = EnumSet.of(
            PosixFilePermission.OWNER_WRITE, PosixFilePermission.GROUP_WRITE, PosixFilePermission.OTHERS_WRITE);

    /**
     * The temporary files to remove at exit. The shutdown hook takes this lock too, so the process cannot end in the
     * middle of a commit.
     */
    private static final Set<Path> UNFINISHED = new HashSet<>();

    private static boolean isHooked;
    private static boolean isEnding;

    private final Path file;
    private final Path temporary;
    private final FileChannel channel;

    /** @param name a regular file, one that is missing, or a link to either */
    FileReplacement(Path name) throws IOException {
        file = followLinks(name);
        if (Files.exists(file) && isReadOnly(file)) {
            throw new TriptychException(FailureReason.DENIED, "permission denied: the file is read-only");
        }
        temporary = file.resolveSibling(
                ".triptych-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        synchronized (UNFINISHED) {
            removeUnfinishedAtExit();
            channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            UNFINISHED.add(temporary);
        }
    }

    private static Path followLinks(Path name) throws IOException {
        Path file = name.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(file); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(name.toString(), null, "its links lead in a circle");
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        return file;
    }

    /** The superuser may write any file, but one that nobody else may write was protected on purpose. */
    private static boolean isReadOnly(Path file) throws IOException {
        return !Files.isWritable(file)
                || isPosix(file) && Collections.disjoint(Files.getPosixFilePermissions(file), WRITING);
    }

    private static boolean isPosix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private static void removeUnfinishedAtExit() throws IOException {
        if (isEnding) {
            throw new TriptychException(FailureReason.ENVIRONMENT, "the program is ending");
        }
        if (!isHooked) {
            isHooked = true;
            try {
                Runtime.getRuntime().addShutdownHook(new Thread(FileReplacement::removeUnfinished));
            } catch (IllegalStateException alreadyEnding) {
                // The caller is itself a hook, which the process waits for.
            }
        }
    }

    private static void removeUnfinished() {
        synchronized (UNFINISHED) {
            isEnding = true;
            UNFINISHED.forEach(path -> path.toFile().delete());
        }
    }

    /**
     * The temporary file gets the old file's permissions before anything is written, so a private file is never
     * exposed.
     */
    OutputStream stream() throws IOException {
        if (Files.exists(file) && isPosix(file)) {
            Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(file));
        }
        return Channels.newOutputStream(channel);
    }

    void commit() throws IOException {
        channel.force(false);
        channel.close();
        synchronized (UNFINISHED) {
            if (copyOwnerAndGroup()) {
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            } else {
                overwriteInPlace();
            }
        }
    }

    /**
     * Gives the temporary file the old file's owner and group. False if that is refused: only the superuser can give a
     * file away.
     */
    private boolean copyOwnerAndGroup() throws IOException {
        if (Files.notExists(file) || !isPosix(file)) {
            return true;
        }
        PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
        PosixFileAttributeView next = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        try {
            if (!next.readAttributes().group().equals(old.group())) {
                next.setGroup(old.group());
            }
            if (!next.getOwner().equals(old.owner())) {
                next.setOwner(old.owner());
            }
            return true;
        } catch (FileSystemException refused) {
            return false;
        }
    }

    /**
     * Overwrites the old file in place, which keeps its owner. This is not atomic, so the temporary file stays if it
     * fails.
     */
    private void overwriteInPlace() throws IOException {
        UNFINISHED.remove(temporary);
        try (FileChannel old = FileChannel.open(file, StandardOpenOption.WRITE)) {
            old.truncate(Files.copy(temporary, Channels.newOutputStream(old)));
            old.force(false);
        } catch (IOException e) {
            throw new TriptychException(
                    Failures.classify(e), Failures.reason(e) + "; the whole result is in " + temporary, e);
        }
        Files.delete(temporary);
    }

    @Override
    public void close() throws IOException {
        channel.close();
        synchronized (UNFINISHED) {
            if (UNFINISHED.remove(temporary)) {
                Files.deleteIfExists(temporary);
            }
        }
    }
}
