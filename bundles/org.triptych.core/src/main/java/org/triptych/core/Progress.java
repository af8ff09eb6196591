package org.triptych.core;

import java.util.concurrent.CancellationException;

/** Receives reports on how long work advances, and can cancel it. Engines call it from several threads at once. */
public interface Progress {

    /** Ignores all reports and never cancels. */
    Progress NONE = new Progress() {};

    /** A step begins. It has so many units of work, or an unknown number if {@code units} is 0. */
    default void begin(String step, long units) {}

    /** So many more units of the current step are done. */
    default void advance(long units) {}

    default boolean isCancelled() {
        return false;
    }

    /** @throws CancellationException if the work should stop */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
