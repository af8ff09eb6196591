package org.triptych.linked.internal;

import com.google.common.io.FileBackedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.triptych.core.FailureReason;
import org.triptych.core.Limits;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.core.TriptychException;

/**
 * Collects what a server sends. A large body is kept on disk, so that an endless one is refused before it fills the
 * memory.
 */
final class ResponseBody implements Closeable {
    private static final int MOST_BYTES = 256 << 20;
    private static final int MOST_IN_MEMORY = 4 << 20;
    private static final byte[] GZIP = {0x1F, (byte) 0x8B};

    private final FileBackedOutputStream bytes = new FileBackedOutputStream(MOST_IN_MEMORY);
    private long size;
    private boolean isClosed;

    /** The client's thread may still call this after a request was given up. */
    synchronized void add(byte[] part) {
        size += part.length;
        if (size > MOST_BYTES) {
            throw new RefusedException(
                    FailureReason.TOO_LARGE, "it is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
        }
        try {
            if (!isClosed) {
                bytes.write(part);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("it cannot be kept in a temporary file: " + e.getMessage(), e);
        }
    }

    synchronized TextFile text(String name) throws IOException {
        try (InputStream stream = bytes.asByteSource().openStream()) {
            return TextFile.read(stream, name, null);
        }
    }

    synchronized byte[] firstBytes(int most) throws IOException {
        try (InputStream stream = bytes.asByteSource().openStream()) {
            return stream.readNBytes(most);
        }
    }

    /** The bytes, unpacked if they start as gzip does. The limits on unpacking are those for files. */
    synchronized byte[] unpacked() throws IOException {
        if (!Arrays.equals(firstBytes(GZIP.length), GZIP)) {
            return firstBytes(MOST_BYTES);
        }
        int most = (int) Math.min(MOST_BYTES, Limits.EXPANSION_ALLOWANCE + Limits.UNPACK_RATIO * size);
        try (InputStream stream = new GZIPInputStream(bytes.asByteSource().openStream())) {
            byte[] unpacked = stream.readNBytes(most);
            if (stream.read() >= 0) {
                throw new TriptychException(
                        FailureReason.TOO_LARGE, "it unpacks to more than the limit of " + (most >> 20) + " MB");
            }
            return unpacked;
        }
    }

    synchronized void clear() throws IOException {
        size = 0;
        bytes.reset();
    }

    @Override
    public synchronized void close() throws IOException {
        isClosed = true;
        clear();
    }
}
