package org.triptych.core.tools;

import java.io.IOException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.triptych.core.Failure;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;

/** Looks into the causes of an exception, and gives the JDK's exceptions of input and output a reason and words. */
public final class Failures {
    private Failures() {}

    /** The exception itself, then its cause, and so on down to the root cause. A cycle of causes is followed once. */
    public static List<Throwable> chainOf(Throwable thrown) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Throwable> chain = new ArrayList<>();
        for (Throwable link = thrown; link != null && seen.add(link); link = link.getCause()) {
            chain.add(link);
        }
        return chain;
    }

    /** The outermost exception of a type in the {@link #chainOf chain} of causes. */
    public static <T> Optional<T> findIn(Throwable thrown, Class<T> type) {
        return chainOf(thrown).stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /**
     * Finds a lack of memory among the causes. Libraries wrap this error in exceptions of their own, which would hide
     * that more memory is the cure. So does Java, where a block and the closing of its resource throw the same instance.
     */
    public static Optional<OutOfMemoryError> outOfMemoryIn(Throwable failure) {
        return findIn(failure, OutOfMemoryError.class);
    }

    public static void rethrowOutOfMemory(Throwable failure) {
        outOfMemoryIn(failure).ifPresent(error -> {
            throw error;
        });
    }

    /** The cause in words, to follow the name of a file and a colon. Most of the JDK's exceptions hold only the name. */
    public static String reason(IOException failure) {
        if (failure instanceof FileSystemException system) {
            return causeOf(system);
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    private static String causeOf(FileSystemException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure.getReason() != null) {
            return failure.getReason();
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file or folder of this name exists already";
        }
        if (failure instanceof NotDirectoryException) {
            return "this is a file, not a folder";
        }
        if (failure instanceof DirectoryNotEmptyException) {
            return "the folder is not empty";
        }
        if (failure instanceof FileSystemLoopException) {
            return "its links lead in a circle";
        }
        return "the file system refused (" + failure.getClass().getSimpleName() + ")";
    }

    /** The typed reason of any exception of input or output, Triptych's own or the JDK's. */
    public static FailureReason classify(IOException failure) {
        if (failure instanceof Failure own) {
            return own.failureReason();
        }
        if (failure instanceof NoSuchFileException) {
            return FailureReason.NOT_FOUND;
        }
        if (failure instanceof AccessDeniedException) {
            return FailureReason.DENIED;
        }
        if (failure instanceof FileAlreadyExistsException) {
            return FailureReason.ALREADY_EXISTS;
        }
        if (failure instanceof SocketTimeoutException) {
            return FailureReason.TIMED_OUT;
        }
        boolean isOfNetwork = failure instanceof SocketException || failure instanceof UnknownHostException;
        return isOfNetwork ? FailureReason.UNREACHABLE : FailureReason.ENVIRONMENT;
    }

    /** What to throw when an input could not be read. An exception that names an input already is returned as it is. */
    public static InputException unreadable(String name, IOException failure) {
        if (failure instanceof InputException explained) {
            return explained;
        }
        return new InputException(classify(failure), new Problem(name, 0, 0, reason(failure)), failure);
    }
}
