package org.triptych.rdb.internal;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Runs a check ten times a second while some work is blocked, so that the check can cancel that work. All watchers
 * share one timer, so a quick query starts no timer of its own.
 */
final class CancelWatcher {
    private static final Set<CancelWatcher> RUNNING = ConcurrentHashMap.newKeySet();
    private static final AtomicBoolean IS_SCHEDULED = new AtomicBoolean();
    private static final ScheduledExecutorService TIMER = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "Cancelling SQL");
        thread.setDaemon(true);
        return thread;
    });

    private final Runnable check;

    private CancelWatcher(Runnable check) {
        this.check = check;
    }

    static CancelWatcher start(Runnable check) {
        CancelWatcher watcher = new CancelWatcher(check);
        RUNNING.add(watcher);
        scheduleTick();
        return watcher;
    }

    void stop() {
        RUNNING.remove(this);
    }

    private static void scheduleTick() {
        if (!RUNNING.isEmpty() && IS_SCHEDULED.compareAndSet(false, true)) {
            TIMER.schedule(CancelWatcher::tick, 100, TimeUnit.MILLISECONDS);
        }
    }

    private static void tick() {
        IS_SCHEDULED.set(false);
        scheduleTick();
        // Each check is a task of its own, so that one that throws does not stop the others.
        RUNNING.forEach(watcher -> TIMER.execute(watcher.check));
    }
}
