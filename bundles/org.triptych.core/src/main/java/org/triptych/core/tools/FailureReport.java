package org.triptych.core.tools;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.triptych.core.Failure;
import org.triptych.core.InputException;

/**
 * What to tell the user of anything that was thrown. The command line and the workbench both translate through this.
 *
 * @param message one or two lines, without the program's name
 */
public record FailureReport(Kind kind, String message) {

    /** Whose doing it is. */
    public enum Kind {
        /** The user stopped the work. */
        CANCELLED,
        /** The input, the request or the machine is at fault, and the message says all that there is to say. */
        EXPECTED,
        /** The installation is at fault, as when a native library does not load. The stack trace helps to mend it. */
        INSTALLATION,
        /** Triptych is at fault. */
        BUG
    }

    public static FailureReport of(Throwable thrown) {
        if (thrown instanceof CancellationException) {
            return new FailureReport(Kind.CANCELLED, "cancelled");
        }
        if (thrown instanceof UncheckedIOException wrapper) {
            return of(wrapper.getCause());
        }
        // A reader that ran out of memory may have better advice than the general one.
        if (!(thrown instanceof InputException)
                && Failures.outOfMemoryIn(thrown).isPresent()) {
            return expected("out of memory: allow more with, for example, TRIPTYCH_JAVA_OPTIONS=-Xmx8g");
        }
        if (thrown instanceof Failure failure) {
            return expected(failure.getMessage());
        }
        if (thrown instanceof IOException failure) {
            return expected(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        }
        if (thrown instanceof InvalidPathException failure) {
            return expected(failure.getInput() + ": this cannot be the name of a file");
        }
        if (thrown instanceof LinkageError) {
            return new FailureReport(Kind.INSTALLATION, "a library could not be loaded: " + thrown);
        }
        return new FailureReport(Kind.BUG, "internal error: " + thrown);
    }

    private static FailureReport expected(String message) {
        return new FailureReport(Kind.EXPECTED, message);
    }

    /** Whether the stack trace belongs in a log. */
    public boolean isWorthLogging() {
        return kind == Kind.BUG || kind == Kind.INSTALLATION;
    }
}
