package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.RefusedException;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.FailureReport;
import org.triptych.graph.ui.DiagramView;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.UserFailures;

/** Whatever background work throws reaches the user, and only our own faults reach the error log. */
class BackgroundRunnerTest extends WorkbenchCase {
    private final List<FailureReport> reports = new ArrayList<>();
    private Composite owner;
    private BackgroundRunner runner;

    @BeforeEach
    void createRunner() {
        owner = new Shell(Display.getCurrent());
        runner = new BackgroundRunner(owner, "Testing", false);
    }

    @AfterEach
    void disposeOwner() {
        owner.dispose();
    }

    private static BackgroundRunner.Work<String> throwing(Throwable thrown) {
        return progress -> {
            if (thrown instanceof IOException failure) {
                throw failure;
            } else if (thrown instanceof CoreException failure) {
                throw failure;
            } else if (thrown instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) thrown;
        };
    }

    private FailureReport onlyReport() {
        settle();
        assertEquals(1, reports.size(), reports::toString);
        return reports.remove(0);
    }

    private FailureReport reportOf(Throwable thrown) {
        runner.startReporting(0, throwing(thrown), result -> {}, reports::add);
        return onlyReport();
    }

    @Test
    void badInputIsShownInItsOwnWordsAndNotLogged() {
        for (Throwable thrown : List.of(
                new InputException("a.ttl", "no good"),
                new RefusedException("not so"),
                new CoreException(Status.error("closed")))) {
            assertEquals(new FailureReport(FailureReport.Kind.EXPECTED, thrown.getMessage()), reportOf(thrown));
        }
        assertContains(reportOf(new OutOfMemoryError("Java heap space")).message(), "TRIPTYCH_JAVA_OPTIONS");
    }

    @Test
    void bugsAndErrorsAreShownAndLogged() {
        Map<Throwable, FailureReport.Kind> kinds = Map.of(
                new IllegalArgumentException("index"), FailureReport.Kind.BUG,
                new AssertionError("never"), FailureReport.Kind.BUG,
                new StackOverflowError(), FailureReport.Kind.BUG,
                new UnsatisfiedLinkError("librocksdb"), FailureReport.Kind.INSTALLATION,
                new NoClassDefFoundError("Driver"), FailureReport.Kind.INSTALLATION);
        kinds.forEach((thrown, kind) -> {
            FailureReport report = reportOf(thrown);
            assertEquals(kind, report.kind());
            assertContains(UserFailures.text(report), "The error log has the details.");
            assertEquals(List.of(thrown), takeLogged());
        });
    }

    @Test
    void aBugInShowingTheResultIsAFailureToo() {
        Error bug = new NoClassDefFoundError("Figure");
        runner.startReporting(
                0,
                progress -> "result",
                result -> {
                    throw bug;
                },
                reports::add);
        assertEquals(FailureReport.Kind.INSTALLATION, onlyReport().kind());
        assertEquals(List.of(bug), takeLogged());
    }

    @Test
    void cancellingIsToldFromFailingAlsoBeforeTheJobHasStarted() {
        assertEquals(UserFailures.CANCELLED, reportOf(new CancellationException()));
        assertEquals(UserFailures.CANCELLED, reportOf(new OperationCanceledException()));
        runner.startReporting(3_600_000, progress -> "never", result -> {}, reports::add);
        Job.getJobManager().cancel(BackgroundRunner.FAMILY);
        assertEquals(UserFailures.CANCELLED, onlyReport());
    }

    @Test
    void aRequestThatWasOvertakenReportsNothing() {
        List<String> results = new ArrayList<>();
        runner.startReporting(3_600_000, progress -> "first", results::add, reports::add);
        runner.startReporting(0, progress -> "second", results::add, reports::add);
        settle();
        assertEquals(List.of("second"), results);
        assertEquals(List.of(), reports);
    }

    @Test
    void aWaitingCallerGetsTheReportAndABugIsLoggedOnce() {
        IOException busy = new TriptychException(FailureReason.BUSY, "in use");
        assertSame(busy, assertThrows(IOException.class, () -> BackgroundRunner.await("Testing", throwing(busy))));
        assertThrows(
                CancellationException.class,
                () -> BackgroundRunner.await("Testing", throwing(new CancellationException())));
        Error error = new UnsatisfiedLinkError("librocksdb");
        IOException thrown = assertThrows(IOException.class, () -> BackgroundRunner.await("Testing", throwing(error)));
        assertEquals(
                FailureReport.Kind.INSTALLATION,
                UserFailures.report("Testing", thrown).kind());
        assertEquals(List.of(error), takeLogged());
    }

    @Test
    void aPaneShowsAnErrorInPlaceOfItsProgress() {
        owner.setVisible(true);
        Error error = new UnsatisfiedLinkError("librocksdb");
        new DiagramView(owner, null, node -> {})
                .show(
                        "a graph",
                        progress -> {
                            throw error;
                        },
                        source -> List.of());
        settle();
        assertContains(texts(owner), "a graph could not be drawn");
        assertContains(texts(owner), "librocksdb");
        assertEquals(List.of(error), takeLogged());
    }
}
