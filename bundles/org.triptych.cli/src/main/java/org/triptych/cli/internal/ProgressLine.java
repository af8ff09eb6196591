package org.triptych.cli.internal;

import org.triptych.core.Progress;

/** One line on a terminal that shows the current step, once work has taken long enough to wonder. */
final class ProgressLine implements Progress, AutoCloseable {

    private static final long PATIENCE = 700_000_000;
    private static final long INTERVAL = 100_000_000;

    private final Terminal terminal;
    private long nextDrawing = System.nanoTime() + PATIENCE;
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
            nextDrawing = System.nanoTime() + INTERVAL;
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
