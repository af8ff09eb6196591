package org.triptych.core.tools;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Limits;

/** Reads a whole file or stream into memory, with messages that name the file. */
public final class FileBytes {

    /** A channel copies through a native buffer as large as the request, so requests stay cache-sized. */
    public static final int CHUNK = 256 << 10;

    private FileBytes() {}

    public static byte[] read(Path path, String name) throws InputException {
        if (Files.isDirectory(path)) {
            throw new InputException(FailureReason.INVALID_REQUEST, name, "this is a folder, not a file");
        }
        OutputGuard.beforeReading(path);
        try (InputStream stream = Files.newInputStream(path)) {
            long size = Files.isRegularFile(path) ? Files.size(path) : 0;
            if (size > Limits.FILE_BYTES) {
                throw tooLarge(name);
            }
            return size == 0 ? read(stream, name) : readSized(stream, (int) size, name);
        } catch (IOException e) {
            throw Failures.unreadable(name, e);
        }
    }

    private static byte[] readSized(InputStream stream, int size, String name) throws IOException {
        byte[] bytes = new byte[size];
        int filled = 0;
        int count = 0;
        while (filled < size && count >= 0) {
            count = stream.read(bytes, filled, Math.min(CHUNK, size - filled));
            filled += Math.max(count, 0);
        }
        if (filled < size || stream.read() >= 0) {
            throw new InputException(FailureReason.CONFLICT, name, "the file changed while it was being read");
        }
        return bytes;
    }

    public static byte[] read(InputStream stream, String name) throws InputException {
        byte[] bytes;
        try {
            bytes = stream.readNBytes(Limits.FILE_BYTES + 1);
        } catch (IOException e) {
            throw Failures.unreadable(name, e);
        }
        if (bytes.length > Limits.FILE_BYTES) {
            throw tooLarge(name);
        }
        return bytes;
    }

    public static InputException tooLarge(String name) {
        return new InputException(FailureReason.TOO_LARGE, name, "the file is larger than the limit of 2 GB");
    }
}
