package org.triptych.query.tools;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.Counts;
import org.triptych.query.Language;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.Source;

/** Cancels work when its time is up, or when the user does. */
public record Deadline(Progress user, long seconds, long start) implements Progress {
    /** @param seconds 0 for no limit */
    public Deadline(Progress user, long seconds) {
        this(user, seconds, System.nanoTime());
    }

    public Report run(Source source, Language language, String text, Results results) throws IOException {
        try {
            return source.run(language, text, results, this);
        } catch (CancellationException e) {
            if (user.isCancelled()) {
                throw e;
            }
            throw new TriptychException(
                    FailureReason.TIMED_OUT,
                    "the query was stopped at its time limit of " + Counts.of(seconds, "second", "seconds"),
                    e);
        }
    }

    @Override
    public void begin(String step, long units) {
        user.begin(step, units);
    }

    @Override
    public void advance(long units) {
        user.advance(units);
    }

    @Override
    public boolean isCancelled() {
        return user.isCancelled() || seconds > 0 && System.nanoTime() - start > TimeUnit.SECONDS.toNanos(seconds);
    }
}
