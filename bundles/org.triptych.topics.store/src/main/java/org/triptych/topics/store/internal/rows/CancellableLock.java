package org.triptych.topics.store.internal.rows;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.triptych.core.Progress;

/** A fair lock among the threads of one process. Waiting for it can be cancelled. */
public final class CancellableLock {
    private final ReentrantLock lock = new ReentrantLock(true);

    public WideRows.WriteLock acquire(Progress progress) {
        try {
            while (!lock.tryLock(50, TimeUnit.MILLISECONDS)) {
                progress.checkCancelled();
            }
            return lock::unlock;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    public boolean isHeldByCurrentThread() {
        return lock.isHeldByCurrentThread();
    }
}
