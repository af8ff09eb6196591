package org.triptych.store.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;

/** Keeps other threads and processes out of a store. The system lets go of it if this process dies. */
final class FolderLock implements Closeable {
    private static final long WAIT_SECONDS = 120;
    private static final long RETRY_NANOS = 50_000_000;
    /** Closing any channel on a locked file would end the lock, so this process opens only one. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private FileChannel channel;

    FolderLock(Path folder, Progress progress) throws IOException {
        file = folder.toRealPath().resolve("lock");
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(WAIT_SECONDS);
        while (!tryLock()) {
            if (System.nanoTime() - deadline > 0) {
                throw new InputException(
                        FailureReason.BUSY,
                        folder.toString(),
                        "another Triptych has been using the store for " + WAIT_SECONDS
                                + " seconds; try again when it is done");
            }
            progress.begin("Waiting for another Triptych to finish with the store", 0);
            progress.checkCancelled();
            LockSupport.parkNanos(RETRY_NANOS);
        }
    }

    private boolean tryLock() throws IOException {
        if (!HELD.add(file)) {
            return false;
        }
        boolean locked = false;
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            locked = channel.tryLock() != null;
            return locked;
        } finally {
            if (!locked) {
                close();
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            HELD.remove(file);
        }
    }
}
