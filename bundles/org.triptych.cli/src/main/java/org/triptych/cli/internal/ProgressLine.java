package org.triptych.cli.internal;

import org.triptych.core.Progress;

/** Shows the current step on one line of the terminal. Work that ends within 0.7 seconds shows nothing. */
final class ProgressLine implements Progress, AutoCloseable {

    private static final long DELAY_NANOS = 700_000_000;
    private static final long INTERVAL_NANOS = 100_000_000;

    private final Terminal terminal;
    private long nextDrawing = System.nanoTime() + DELAY_NANOS;
    private String step = "";
    private long total;
    private long done;
    private boolean drawn;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void begin(String name, long units) {
        step = name;
        total = units;
        done = 0;
        advance(0);
    }

    @Override
    public synchronized void advance(long units) {
        done += units;
        if (terminal.interactiveErr() && System.nanoTime() - nextDrawing > 0) {
            nextDrawing = System.nanoTime() + INTERVAL_NANOS;
            drawn = true;
            terminal.err()
                    .print("\r\033[K" + step + (total == 0 ? "…" : " " + Math.min(100, 100 * done / total) + "%"));
            terminal.err().flush();
        }
    }

    @Override
    public synchronized void close() {
        if (drawn) {
            terminal.err().print("\r\033[K");
            terminal.err().flush();
        }
    }
}
