package org.triptych.rdb.internal;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Looks ten times a second whether blocked work is to be cancelled. All watches share one tick, so a quick read wakes no thread. */
final class CancelWatcher {
    private static final Set<CancelWatcher> RUNNING = ConcurrentHashMap.newKeySet();
    private static final AtomicBoolean IS_DUE = new AtomicBoolean();
    private static final ScheduledExecutorService CLOCK = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "Cancelling SQL");
        thread.setDaemon(true);
        return thread;
    });

    private final Runnable looking;

    private CancelWatcher(Runnable looking) {
        this.looking = looking;
    }

    static CancelWatcher start(Runnable looking) {
        CancelWatcher watch = new CancelWatcher(looking);
        RUNNING.add(watch);
        windUp();
        return watch;
    }

    void stop() {
        RUNNING.remove(this);
    }

    private static void windUp() {
        if (!RUNNING.isEmpty() && IS_DUE.compareAndSet(false, true)) {
            CLOCK.schedule(CancelWatcher::tick, 100, TimeUnit.MILLISECONDS);
        }
    }

    private static void tick() {
        IS_DUE.set(false);
        windUp();
        // Apart, so that one that fails does not keep the others from looking.
        RUNNING.forEach(watch -> CLOCK.execute(watch.looking));
    }
}
