package org.triptych.core.tools;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.triptych.core.InputException;

/**
 * Work on another thread, whose result or failure comes back as if it had run on the caller's. These threads have stacks
 * that hold a recursive parser at the nesting limit.
 */
public final class Task<T> {

    /** Address space only: pages are taken as a recursion reaches them. */
    private static final long STACK_BYTES = 128L << 20;

    private static final Executor WORKERS =
            new ThreadPoolExecutor(0, Integer.MAX_VALUE, 5, TimeUnit.SECONDS, new SynchronousQueue<>(), Worker::new);

    /** Work that may meet bad input. */
    @FunctionalInterface
    public interface Work<T> {
        T run() throws InputException;
    }

    private static final class Worker extends Thread {
        Worker(Runnable work) {
            super(null, work, "Triptych worker", STACK_BYTES);
            setDaemon(true);
        }
    }

    private final CompletableFuture<T> outcome = new CompletableFuture<>();

    private Task(Work<T> work) {
        WORKERS.execute(() -> {
            try {
                outcome.complete(work.run());
            } catch (InputException | RuntimeException | Error e) {
                outcome.completeExceptionally(e);
            }
        });
    }

    public static <T> T onDeepStack(Work<T> work) throws InputException {
        return Thread.currentThread() instanceof Worker ? work.run() : new Task<>(work).join();
    }

    /** Does two things at once. If both fail, the first one's failure counts, so that messages are stable. */
    public static <T> List<T> both(Work<T> first, Work<T> second) throws InputException {
        Task<T> one = new Task<>(first);
        Task<T> other = new Task<>(second);
        try {
            return List.of(one.join(), other.join());
        } catch (OutOfMemoryError e) {
            // The caller may try again in another way, and then needs the memory that the other one holds.
            other.awaitEnd();
            throw e;
        }
    }

    /**
     * As {@link #both}, but neither work outlasts the call.
     *
     * @param stopSecond runs if the first has failed, and should make the second end soon
     */
    public static <T> List<T> bothToTheirEnd(Work<T> first, Work<T> second, Runnable stopSecond) throws InputException {
        Task<T> one = new Task<>(first);
        Task<T> other = new Task<>(second);
        one.awaitEnd();
        if (one.outcome.isCompletedExceptionally()) {
            stopSecond.run();
        }
        other.awaitEnd();
        return List.of(one.join(), other.join());
    }

    private void awaitEnd() {
        outcome.handle((result, failure) -> result).join();
    }

    private T join() throws InputException {
        try {
            return outcome.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof InputException input) {
                throw input;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        }
    }
}
