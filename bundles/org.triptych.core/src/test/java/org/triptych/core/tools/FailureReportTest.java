package org.triptych.core.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.RefusedException;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.FailureReport.Kind;

class FailureReportTest {
    /** Its static initialiser loads a native library that does not exist. */
    private static final class MissingLibrary {
        static {
            System.loadLibrary("triptych-has-no-such-library");
        }

        static void use() {}
    }

    private static final class BadInitialiser {
        static final int PORT = Integer.parseInt("eighty");
    }

    private static void assertReport(Throwable thrown, Kind kind, String message) {
        assertThat(FailureReport.of(thrown)).isEqualTo(new FailureReport(kind, message));
    }

    @Test
    void aFailureIsShownAsItIsHoweverItIsCarried() {
        InputException failure = new InputException(new Problem("a.ttl", 3, 7, "expected a dot"));

        assertReport(failure, Kind.EXPECTED, "a.ttl:3:7: expected a dot");
        assertReport(
                new CompletionException(new UncheckedIOException(failure)), Kind.EXPECTED, "a.ttl:3:7: expected a dot");
        assertReport(new ExceptionInInitializerError(new RefusedException("bad proxy")), Kind.EXPECTED, "bad proxy");
        assertReport(new ExecutionException(new CancellationException()), Kind.CANCELLED, "cancelled");
        assertThat(FailureReport.of(failure).isWorthLogging()).isFalse();
    }

    @Test
    void anythingElseIsCalledABug() {
        for (Throwable bug : List.of(
                new IllegalArgumentException("index -1"),
                new IllegalStateException("cannot happen", new RefusedException("but did")),
                new CompletionException("without a cause", null),
                new AssertionError("unreachable"),
                new StackOverflowError())) {
            assertReport(bug, Kind.BUG, "internal error, which is a bug in Triptych: " + bug);
            assertThat(FailureReport.of(bug).isWorthLogging()).isTrue();
        }
    }

    @Test
    void theFileSystemsExceptionsNameTheFileAndTheCause(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        Path missing = folder.resolve("missing");

        assertReport(catchThrowable(() -> Files.size(missing)), Kind.EXPECTED, missing + ": no such file or folder");
        assertReport(
                catchThrowable(() -> Files.createDirectory(file)),
                Kind.EXPECTED,
                file + ": a file or folder of this name exists already");
        assertReport(
                catchThrowable(() -> Files.list(file).close()), Kind.EXPECTED, file + ": this is a file, not a folder");
        assertReport(catchThrowable(() -> Files.delete(folder)), Kind.EXPECTED, folder + ": the folder is not empty");
        assertReport(
                new UncheckedIOException(new AccessDeniedException("a", "b", null)),
                Kind.EXPECTED,
                "a -> b: permission denied");
        assertReport(
                new FileSystemException("a", null, "Read-only file system"), Kind.EXPECTED, "a: Read-only file system");
    }

    @Test
    void aLibraryThatDoesNotLoadIsNamedHoweverItIsWrapped() {
        Throwable error = catchThrowable(MissingLibrary::use);
        String message = "a library could not be loaded: " + error;

        assertThat(message).contains("triptych-has-no-such-library");
        assertReport(error, Kind.INSTALLATION, message);
        assertReport(
                new IllegalStateException("no connection", new Exception("no driver", error)),
                Kind.INSTALLATION,
                message);
        assertReport(
                new TriptychException(FailureReason.ENVIRONMENT, "db: cannot open", error),
                Kind.INSTALLATION,
                "db: cannot open (" + error + ")");
        assertReport(
                new TriptychException(FailureReason.ENVIRONMENT, "db: " + error.getMessage(), error),
                Kind.INSTALLATION,
                "db: " + error.getMessage());
    }

    @Test
    void aFailedStaticInitialiserShowsItsRootCause() {
        Throwable error = catchThrowable(() -> String.valueOf(BadInitialiser.PORT));

        assertReport(error, Kind.INSTALLATION, "a library could not be loaded: " + error.getCause());
        assertThat(FailureReport.of(error).message()).contains("eighty");
    }

    @Test
    void aWrappedLackOfMemoryNamesItsCure() {
        assertThat(FailureReport.of(new IllegalStateException(new OutOfMemoryError()))
                        .message())
                .contains("-Xmx");
    }

    @Test
    void aCycleOfCausesEnds() {
        Exception first = new IllegalStateException("first");
        first.initCause(new IllegalStateException("second", first));

        assertThat(FailureReport.of(first).kind()).isEqualTo(Kind.BUG);
    }
}
