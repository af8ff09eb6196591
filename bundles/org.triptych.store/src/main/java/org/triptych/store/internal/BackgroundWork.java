package org.triptych.store.internal;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Work on a thread of its own, whose failure comes back as it was thrown. */
final class BackgroundWork<T> {
    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException;
    }

    private final CompletableFuture<T> outcome = new CompletableFuture<>();

    BackgroundWork(Work<T> work) {
        new Thread(
                        () -> {
                            try {
                                outcome.complete(work.run());
                            } catch (IOException | RuntimeException | Error e) {
                                outcome.completeExceptionally(e);
                            }
                        },
                        "Triptych store")
                .start();
    }

    /** Waits for the end, whatever it is. */
    void await() {
        outcome.exceptionally(failure -> null).join();
    }

    T get() throws IOException {
        try {
            return outcome.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        }
    }
}
