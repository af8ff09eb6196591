package org.triptych.topics.store.internal.cassandra;

import com.datastax.oss.driver.api.core.cql.Row;
import java.io.UncheckedIOException;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;

/**
 * The write lock among all processes that use one keyspace. It is a row that a lightweight transaction inserts, with a
 * time to live of 20 seconds. The holder renews it every 5 seconds, so it expires soon after a holder dies.
 */
final class Lease implements AutoCloseable {
    private static final int TTL_SECONDS = 20;
    private static final long MAX_WAIT_NANOS = TimeUnit.MINUTES.toNanos(2);

    private final Cluster cluster;
    private final UUID holderId = UUID.randomUUID();
    private final ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "Renewing the write lock");
        thread.setDaemon(true);
        return thread;
    });
    private Future<?> renewals;
    private volatile long renewedAtNanos;

    Lease(Cluster cluster) {
        this.cluster = cluster;
    }

    void take(Progress progress) {
        long start = System.nanoTime();
        while (true) {
            long askedAtNanos = System.nanoTime();
            Row answer = cluster.execute(cluster.bind(
                            "INSERT INTO $.turn (store, holder) VALUES (0, ?) IF NOT EXISTS USING TTL " + TTL_SECONDS,
                            holderId))
                    .get(0);
            // It may still be ours from a request whose answer was lost.
            if (answer.getBoolean(0) || holderId.equals(answer.getUuid("holder")) && renew()) {
                renewedAtNanos = askedAtNanos;
                renewals = scheduler.scheduleWithFixedDelay(
                        this::tryToRenew, TTL_SECONDS / 4, TTL_SECONDS / 4, TimeUnit.SECONDS);
                return;
            } else if (askedAtNanos - start > MAX_WAIT_NANOS) {
                throw cluster.failure(
                        FailureReason.BUSY,
                        "another program has been changing the store for two minutes; try again when it is done");
            }
            progress.checkCancelled();
            LockSupport.parkNanos(
                    TimeUnit.MILLISECONDS.toNanos(ThreadLocalRandom.current().nextInt(10, 100)));
        }
    }

    private boolean renew() {
        long askedAtNanos = System.nanoTime();
        boolean isMine = cluster.execute(cluster.bind(
                        "UPDATE $.turn USING TTL " + TTL_SECONDS + " SET holder = ? WHERE store = 0 IF holder = ?",
                        holderId,
                        holderId))
                .get(0)
                .getBoolean(0);
        if (isMine) {
            renewedAtNanos = askedAtNanos;
        }
        return isMine;
    }

    private void tryToRenew() {
        try {
            renew();
        } catch (UncheckedIOException e) {
            // The next write finds out whether it was too late.
        }
    }

    /** Makes sure that at least half of the time to live is left for the write that follows. */
    void requireStillHeld() {
        if (System.nanoTime() - renewedAtNanos > TimeUnit.SECONDS.toNanos(TTL_SECONDS / 2) && !renew()) {
            throw cluster.failure(
                    FailureReason.UNREACHABLE,
                    "the turn to write was lost while the cluster could not be reached; try again");
        }
    }

    void release() {
        renewals.cancel(false);
        try {
            cluster.execute(cluster.bind("DELETE FROM $.turn WHERE store = 0 IF holder = ?", holderId));
        } catch (UncheckedIOException e) {
            // The lease expires by itself.
        }
    }

    @Override
    public void close() {
        scheduler.shutdownNow();
    }
}
