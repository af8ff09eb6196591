package org.triptych.core.tools;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.Optional;

/** The causes of failures, and words for what the file system reports. */
public final class Failures {
    private Failures() {}

    /**
     * Libraries wrap this error in failures of their own, which would hide that more memory is the cure. So does Java,
     * where a block and the closing of its resource throw the same instance.
     */
    public static Optional<OutOfMemoryError> outOfMemoryIn(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError error) {
                return Optional.of(error);
            }
        }
        return Optional.empty();
    }

    public static void rethrowOutOfMemory(Throwable failure) {
        outOfMemoryIn(failure).ifPresent(error -> {
            throw error;
        });
    }

    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
