package org.triptych.store.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A folder that changes all at once or not at all.
 *
 * <p>A change copies {@code current} to {@code next}, works on the copy and forces it to the disk. Then {@code current}
 * is renamed to {@code previous}, and {@code next} to {@code current}. After a kill at any point, {@link #recover}
 * finds one whole generation. The price is a copy of the folder for each change. RDF4J rewrites its indexes in place,
 * so its own recovery is not enough after a kill.
 */
final class AtomicFolder {
    private static final int LARGE_FILE = 1 << 20;

    final Path current;
    final Path next;

    private final Path root;
    private final Path previous;
    private final List<Path> largeCopies = new ArrayList<>();

    AtomicFolder(Path root) {
        this.root = root;
        current = root.resolve("current");
        next = root.resolve("next");
        previous = root.resolve("previous");
    }

    /** Undoes whatever an interrupted change left behind. */
    void recover() throws IOException {
        if (Files.notExists(current) && Files.exists(previous)) {
            Files.move(previous, current, StandardCopyOption.ATOMIC_MOVE);
        }
        delete(next);
        delete(previous);
    }

    /** @param passedOver a folder in the current generation that is not copied */
    void copy(Path passedOver) throws IOException {
        Files.createDirectory(next);
        if (Files.exists(current)) {
            for (Path path : all(current)) {
                if (!path.equals(current) && !path.startsWith(passedOver)) {
                    Path copy = Files.copy(path, next.resolve(current.relativize(path)));
                    if (Files.size(copy) > LARGE_FILE) {
                        largeCopies.add(copy);
                    }
                }
            }
        }
    }

    /** Sends the copied files to the disk early, so that only what changes in them is left to wait for. */
    void flushCopies() throws IOException {
        for (Path copy : largeCopies) {
            force(copy);
        }
    }

    /** Makes the next generation the current one. */
    void advance() throws IOException {
        for (Path path : all(next)) {
            force(path);
        }
        if (Files.exists(current)) {
            Files.move(current, previous, StandardCopyOption.ATOMIC_MOVE);
        }
        Files.move(next, current, StandardCopyOption.ATOMIC_MOVE);
        force(root);
    }

    static void force(Path path) throws IOException {
        boolean isFolder = Files.isDirectory(path);
        // Windows cannot open a folder, and journals its entries by itself.
        if (!isFolder || path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel channel =
                    FileChannel.open(path, isFolder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
                channel.force(true);
            }
        }
    }

    /** All paths below a folder, each folder before its content. */
    private static List<Path> all(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    static void delete(Path folder) throws IOException {
        List<Path> paths = Files.exists(folder) ? all(folder) : List.of();
        for (int i = paths.size() - 1; i >= 0; i--) {
            Files.delete(paths.get(i));
        }
    }
}
