package org.triptych.topics.store.internal.cassandra;

import com.datastax.oss.driver.api.core.cql.Row;
import java.io.UncheckedIOException;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.triptych.core.Progress;

/** The turn among the processes that write to one keyspace, by lightweight transactions. It runs out if its holder dies. */
final class Lease implements AutoCloseable {
    private static final int SECONDS = 20;
    private static final long PATIENCE = TimeUnit.MINUTES.toNanos(2);

    private final Cluster cluster;
    private final UUID me = UUID.randomUUID();
    private final ScheduledExecutorService renewing = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "Renewing the turn to write");
        thread.setDaemon(true);
        return thread;
    });
    private Future<?> renewals;
    private volatile long renewed;

    Lease(Cluster cluster) {
        this.cluster = cluster;
    }

    void take(Progress progress) {
        long start = System.nanoTime();
        while (true) {
            long asked = System.nanoTime();
            Row answer = cluster.one(cluster.bind(
                            "INSERT INTO $.turn (store, holder) VALUES (0, ?) IF NOT EXISTS USING TTL " + SECONDS, me))
                    .get(0);
            // It may still be ours from a request whose answer was lost.
            if (answer.getBoolean(0) || me.equals(answer.getUuid("holder")) && renew()) {
                renewed = asked;
                renewals =
                        renewing.scheduleWithFixedDelay(this::tryToRenew, SECONDS / 4, SECONDS / 4, TimeUnit.SECONDS);
                return;
            } else if (asked - start > PATIENCE) {
                throw cluster.failure(
                        "another program has been changing the store for two minutes; try again when it is done");
            }
            progress.checkCancelled();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(
                    java.util.concurrent.ThreadLocalRandom.current().nextInt(10, 100)));
        }
    }

    private boolean renew() {
        long asked = System.nanoTime();
        boolean isMine = cluster.one(cluster.bind(
                        "UPDATE $.turn USING TTL " + SECONDS + " SET holder = ? WHERE store = 0 IF holder = ?", me, me))
                .get(0)
                .getBoolean(0);
        renewed = isMine ? asked : renewed;
        return isMine;
    }

    private void tryToRenew() {
        try {
            renew();
        } catch (UncheckedIOException e) {
            // The next write finds out whether it was too late.
        }
    }

    void check() {
        if (System.nanoTime() - renewed > TimeUnit.SECONDS.toNanos(SECONDS / 2) && !renew()) {
            throw cluster.failure("the turn to write was lost while the cluster could not be reached; try again");
        }
    }

    void release() {
        renewals.cancel(false);
        try {
            cluster.one(cluster.bind("DELETE FROM $.turn WHERE store = 0 IF holder = ?", me));
        } catch (UncheckedIOException e) {
            // It runs out by itself.
        }
    }

    @Override
    public void close() {
        renewing.shutdownNow();
    }
}
