package org.triptych.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.BooleanSupplier;
import org.triptych.core.FailureReason;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.Failures;

/** Standard output, with typed failures: a reader that has left is told apart from a disk that is full. */
final class StandardOutput extends OutputStream {
    /** The program that reads the pipe has closed it, as {@code head} does once it has seen enough. */
    static final class ReaderGoneException extends TriptychException {
        private static final long serialVersionUID = 1L;

        ReaderGoneException(IOException cause) {
            super(FailureReason.UNREACHABLE, "standard output was closed by its reader", cause);
        }
    }

    private final OutputStream stream;
    private final BooleanSupplier isPipe;

    /** @param isPipe is asked only after a write has failed */
    StandardOutput(OutputStream stream, BooleanSupplier isPipe) {
        this.stream = stream;
        this.isPipe = isPipe;
    }

    static StandardOutput ofProcess() {
        FileOutputStream stream = new FileOutputStream(FileDescriptor.out);
        return new StandardOutput(stream, () -> !hasPosition(stream));
    }

    /**
     * Java gives a failed write no error code, only a message in the user's language. But a pipe has no position, where
     * a file or a device such as /dev/full has one.
     */
    private static boolean hasPosition(FileOutputStream stream) {
        try {
            stream.getChannel().position();
            return true;
        } catch (IOException illegalSeek) {
            return false;
        }
    }

    @Override
    public void write(int oneByte) throws TriptychException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws TriptychException {
        try {
            stream.write(bytes, from, length);
        } catch (IOException e) {
            if (isPipe.getAsBoolean()) {
                throw new ReaderGoneException(e);
            }
            throw new TriptychException(
                    FailureReason.ENVIRONMENT, "standard output: cannot write: " + Failures.reason(e), e);
        }
    }
}
