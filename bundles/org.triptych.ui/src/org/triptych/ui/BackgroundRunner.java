package org.triptych.ui;

import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.triptych.core.Progress;
import org.triptych.core.tools.FailureReport;

/**
 * Runs a control's slow work as jobs, and hands the outcome to the UI thread. Only the latest request counts: a new one
 * cancels the last, and so does disposing of the control.
 */
public final class BackgroundRunner {

    static {
        // All work of the engines starts here.
        Setting.applyToEngines();
    }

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
        startReporting(delayMillis, work, done, report -> failed.accept(UserFailures.text(report)));
    }

    /**
     * Like {@link #start}, for a caller that tells kinds of failure apart. Whatever the work or {@code done} throws arrives as
     * a report, errors too, so that no pane waits for ever.
     */
    public <T> void startReporting(long delayMillis, Work<T> work, Consumer<T> done, Consumer<FailureReport> failed) {
        abandon();
        Display display = owner.getDisplay();
        latest = new Request<>(display, work, done, failed);
        latest.setSystem(!shown);
        latest.schedule(delayMillis);
    }

    /**
     * Runs work that the user must wait for, such as a save, while the workbench keeps painting.
     *
     * @throws IOException if it fails in any way; {@link UserFailures} has the words for it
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
        } catch (InterruptedException | InvocationTargetException e) {
            FailureReport report = UserFailures.report(name, e);
            if (report.kind() == FailureReport.Kind.CANCELLED) {
                throw new CancellationException();
            }
            Throwable cause = UserFailures.unwrapped(e);
            throw cause instanceof IOException failure ? failure : new UserFailures.Reported(report, cause);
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
                    return Status.warning(FailureReport.of(e).message(), e);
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

    /** Cancels the work. Neither its result nor its failure is delivered. */
    public void abandon() {
        if (latest != null) {
            latest.cancel();
            latest = null;
        }
    }

    private final class Request<T> extends Job {
        private final Work<T> work;
        private final Consumer<T> done;
        private final Consumer<FailureReport> failed;
        private final Display display;
        private final AtomicBoolean hasOutcome = new AtomicBoolean();

        Request(Display display, Work<T> work, Consumer<T> done, Consumer<FailureReport> failed) {
            super(name);
            this.display = display;
            this.work = work;
            this.done = done;
            this.failed = failed;
            // A job that is cancelled while it waits for its turn never runs.
            addJobChangeListener(new JobChangeAdapter() {
                @Override
                public void done(IJobChangeEvent event) {
                    deliver(() -> failed.accept(UserFailures.CANCELLED));
                }
            });
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            try {
                T result = work.run(new MonitorProgress(name, monitor));
                deliver(() -> show(result));
            } catch (IOException | CoreException | RuntimeException | Error e) {
                FailureReport report = UserFailures.report(name, e);
                deliver(() -> failed.accept(report));
            }
            return Status.OK_STATUS;
        }

        private void show(T result) {
            try {
                done.accept(result);
            } catch (RuntimeException | Error e) {
                FailureReport report = UserFailures.report(name, e);
                if (!owner.isDisposed()) {
                    failed.accept(report);
                }
            }
        }

        /** Only the first outcome counts, and only while no later request has been made. */
        private void deliver(Runnable outcome) {
            if (!hasOutcome.getAndSet(true) && !display.isDisposed()) {
                display.asyncExec(() -> {
                    if (latest == this) {
                        outcome.run();
                    }
                });
            }
        }

        @Override
        public boolean belongsTo(Object family) {
            return family == FAMILY;
        }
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
