package org.triptych.history.ui.internal;

import java.util.concurrent.atomic.AtomicLong;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;

/** Passes progress on, and keeps the count so that a pane can show it too. */
final class CountedProgress implements Progress {

    private final AtomicLong done = new AtomicLong();
    private volatile Progress target = Progress.NONE;
    private volatile String step = "";
    private volatile long total;

    Progress reportingTo(Progress other) {
        target = other;
        return this;
    }

    @Override
    public void begin(String name, long units) {
        step = name;
        total = units;
        done.set(0);
        target.begin(name, units);
    }

    @Override
    public void advance(long units) {
        done.addAndGet(units);
        target.advance(units);
    }

    @Override
    public boolean isCancelled() {
        return target.isCancelled();
    }

    /** Such as "Reading the versions: 20 of 669". Empty before the first step. */
    String text() {
        return total == 0 ? step : step + ": " + Counts.of(done.get()) + " of " + Counts.of(total);
    }
}
