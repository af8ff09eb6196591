package org.triptych.core.tools;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.triptych.core.Failure;
import org.triptych.core.InputException;

/**
 * What to tell the user of anything that was thrown. The command line and the workbench both translate through this.
 *
 * @param message one or two lines, without the program's name
 */
public record FailureReport(Kind kind, String message) {
    private static final List<Class<?>> WRAPPERS = List.of(
            UncheckedIOException.class,
            DirectoryIteratorException.class,
            CompletionException.class,
            ExecutionException.class,
            InvocationTargetException.class);

    /** Whose fault it is, which decides how a front end shows it. */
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
        Throwable failure = unwrapped(thrown);
        if (failure instanceof CancellationException || failure instanceof InterruptedException) {
            return new FailureReport(Kind.CANCELLED, "cancelled");
        }
        // A reader that ran out of memory may have better advice than the general one.
        if (!(failure instanceof InputException)
                && Failures.outOfMemoryIn(failure).isPresent()) {
            return expected("out of memory: allow more with, for example, TRIPTYCH_JAVA_OPTIONS=-Xmx8g");
        }
        if (Failures.findIn(failure, LinkageError.class).isPresent()) {
            return new FailureReport(Kind.INSTALLATION, explainLoading(failure));
        }
        if (failure instanceof FileSystemException system) {
            return expected(filesOf(system) + Failures.reason(system));
        }
        if (failure instanceof Failure || failure instanceof IOException) {
            return expected(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        }
        if (failure instanceof InvalidPathException path) {
            return expected(path.getInput() + ": this cannot be the name of a file");
        }
        return new FailureReport(Kind.BUG, "internal error, which is a bug in Triptych: " + failure);
    }

    /** Skips the exceptions that only carry another one across a lambda, a thread or a reflective call. */
    private static Throwable unwrapped(Throwable thrown) {
        return Failures.chainOf(thrown).stream()
                .filter(link -> !isWrapper(link))
                .findFirst()
                .orElse(thrown);
    }

    private static boolean isWrapper(Throwable thrown) {
        if (thrown instanceof Failure) {
            return false;
        }
        if (thrown instanceof ExceptionInInitializerError) {
            return thrown.getCause() instanceof Failure;
        }
        return WRAPPERS.stream().anyMatch(type -> type.isInstance(thrown));
    }

    /** The error of a class that failed to load seldom says why. Its root cause does. */
    private static String explainLoading(Throwable failure) {
        List<Throwable> chain = Failures.chainOf(failure);
        Throwable root = chain.get(chain.size() - 1);
        if (!(failure instanceof Failure)) {
            return "a library could not be loaded: " + root;
        }
        String message = failure.getMessage();
        boolean namesRoot = root.getMessage() != null && message.contains(root.getMessage());
        return namesRoot ? message : message + " (" + root + ")";
    }

    private static String filesOf(FileSystemException failure) {
        if (failure.getFile() == null) {
            return "";
        }
        String target = failure.getOtherFile() == null ? "" : " -> " + failure.getOtherFile();
        return failure.getFile() + target + ": ";
    }

    private static FailureReport expected(String message) {
        return new FailureReport(Kind.EXPECTED, message);
    }

    /** Whether the stack trace belongs in a log. */
    public boolean isWorthLogging() {
        return kind == Kind.BUG || kind == Kind.INSTALLATION;
    }
}
