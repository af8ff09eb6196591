package org.triptych.ui;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Shell;
import org.osgi.service.prefs.BackingStoreException;
import org.triptych.core.tools.FailureReport;
import org.triptych.core.tools.Texts;

/** Puts what was thrown into words for the user, by core's {@link FailureReport}, and logs what is our fault or the installation's. */
public final class UserFailures {
    /** The report of work that the user has stopped. */
    public static final FailureReport CANCELLED = FailureReport.of(new CancellationException());

    /** Carries a failure of any type to a caller that waits for the work. It has been logged already, if it was worth it. */
    static final class Reported extends IOException {
        private static final long serialVersionUID = 1L;

        private final transient FailureReport report;

        Reported(FailureReport report, Throwable cause) {
            super(text(report), cause);
            this.report = report;
        }
    }

    private UserFailures() {}

    /** @param task what was being done, for the error log */
    public static FailureReport report(String task, Throwable thrown) {
        Throwable cause = unwrapped(thrown);
        if (cause instanceof Reported reported) {
            return reported.report;
        }
        FailureReport report = translate(cause);
        if (report.isWorthLogging()) {
            ILog.of(UserFailures.class).error(task + " failed: " + report.message(), cause);
        }
        return report;
    }

    /** The platform wraps what jobs, handlers and the UI thread throw. */
    static Throwable unwrapped(Throwable thrown) {
        boolean isWrapper = thrown instanceof InvocationTargetException
                || thrown instanceof ExecutionException
                || thrown instanceof SWTException;
        return isWrapper && thrown.getCause() != null ? unwrapped(thrown.getCause()) : thrown;
    }

    private static FailureReport translate(Throwable thrown) {
        if (thrown instanceof OperationCanceledException || thrown instanceof InterruptedException) {
            return CANCELLED;
        }
        if (thrown instanceof CoreException || thrown instanceof BackingStoreException) {
            return new FailureReport(
                    FailureReport.Kind.EXPECTED, Objects.toString(thrown.getMessage(), thrown.toString()));
        }
        return FailureReport.of(thrown);
    }

    /** The report as a pane or a dialog shows it. */
    public static String text(FailureReport report) {
        return switch (report.kind()) {
            case CANCELLED -> "Cancelled.";
            case EXPECTED -> report.message();
            case INSTALLATION, BUG -> Texts.asSentence(report.message()) + " The error log has the details.";
        };
    }

    /** Reports what was thrown, and gives its {@link #text}. */
    public static String describe(String task, Throwable thrown) {
        return text(report(task, thrown));
    }

    /** Shows an error dialog, unless the user has cancelled the work. */
    public static void show(Shell shell, String title, Throwable thrown) {
        show(shell, title, report(title, thrown));
    }

    /** Shows an error dialog, unless the user has cancelled the work. */
    public static void show(Shell shell, String title, FailureReport report) {
        if (report.kind() != FailureReport.Kind.CANCELLED) {
            MessageDialog.openError(shell, title, LegacyActionTools.escapeMnemonics(text(report)));
        }
    }
}
