package org.triptych.ui;

import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.triptych.core.Progress;

/**
 * Runs a control's slow work as jobs, and hands the outcome to the UI thread. Only the latest request counts: a new one
 * cancels the last, and so does disposing of the control.
 */
public final class BackgroundRunner {

    /** All of these jobs belong to it, so that tests can wait for them. */
    public static final Object FAMILY = BackgroundRunner.class;

    /** Work off the UI thread. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Progress progress) throws IOException, CoreException;
    }

    private final Control owner;
    private final String name;
    private final boolean shown;
    private Job latest;

    /** @param shown whether the job appears in the progress view, where it can be cancelled */
    public BackgroundRunner(Control owner, String name, boolean shown) {
        this.owner = owner;
        this.name = name;
        this.shown = shown;
        owner.addDisposeListener(event -> abandon());
    }

    /** @param failed hears a message for the user; also if the work was cancelled and nothing took its place */
    public <T> void start(long delayMillis, Work<T> work, Consumer<T> done, Consumer<String> failed) {
        abandon();
        Display display = owner.getDisplay();
        latest = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                Runnable outcome = attempt(work, monitor, done, failed);
                if (!display.isDisposed()) {
                    display.asyncExec(() -> {
                        if (latest == this) {
                            outcome.run();
                        }
                    });
                }
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == FAMILY;
            }
        };
        latest.setSystem(!shown);
        latest.schedule(delayMillis);
    }

    /**
     * Runs work that the user must wait for, such as a save, while the workbench keeps painting.
     *
     * @throws CancellationException if the user cancels it
     */
    public static <T> T await(String name, Work<T> work) throws IOException {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try {
                    result.set(work.run(new MonitorProgress(name, monitor)));
                } catch (IOException | CoreException e) {
                    throw new InvocationTargetException(e);
                }
            });
            return result.get();
        } catch (InterruptedException e) {
            throw new CancellationException();
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof CancellationException cancelled) {
                throw cancelled;
            }
            throw e.getCause() instanceof IOException failure
                    ? failure
                    : new IOException(
                            e.getCause() instanceof IllegalArgumentException refusal
                                    ? refusal.getMessage()
                                    : e.getCause().toString(),
                            e.getCause());
        }
    }

    /** Closes something off the UI thread, since that may wait for its last use. */
    public static void close(Closeable resource) {
        Job closing = new Job("Closing a source") {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    resource.close();
                    return Status.OK_STATUS;
                } catch (IOException e) {
                    return Status.warning(e.getMessage(), e);
                }
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == FAMILY;
            }
        };
        closing.setSystem(true);
        closing.schedule();
    }

    /** Stops the work, and lets nothing of it arrive. */
    public void abandon() {
        if (latest != null) {
            latest.cancel();
            latest = null;
        }
    }

    private <T> Runnable attempt(Work<T> work, IProgressMonitor monitor, Consumer<T> done, Consumer<String> failed) {
        String message;
        try {
            T result = work.run(new MonitorProgress(name, monitor));
            return () -> done.accept(result);
        } catch (CancellationException | OperationCanceledException e) {
            message = "Cancelled.";
        } catch (IOException | CoreException | IllegalArgumentException e) {
            message = e.getMessage();
        } catch (OutOfMemoryError e) {
            message = "Out of memory. Start Triptych with more, for example TRIPTYCH_JAVA_OPTIONS=-Xmx8g.";
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            ILog.of(BackgroundRunner.class).error(name + " failed", e);
            message = "Internal error: " + e + ". The error log has the details.";
        }
        String reason = message;
        return () -> failed.accept(reason);
    }

    /** Steps are not known in advance, so each takes two thirds of what is left of the bar. */
    private static final class MonitorProgress implements Progress {

        private final IProgressMonitor monitor;
        private int left = 3_000;
        private double ticksPerUnit;
        private double owed;

        MonitorProgress(String name, IProgressMonitor monitor) {
            this.monitor = monitor;
            monitor.beginTask(name, left);
        }

        @Override
        public synchronized void begin(String step, long units) {
            monitor.subTask(step);
            ticksPerUnit = units == 0 ? 0 : left * 2.0 / 3 / units;
        }

        @Override
        public synchronized void advance(long units) {
            owed += units * ticksPerUnit;
            int ticks = Math.min(left, (int) owed);
            monitor.worked(ticks);
            owed -= ticks;
            left -= ticks;
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCanceled();
        }
    }
}
