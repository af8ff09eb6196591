package org.triptych.linked.internal;

import com.google.common.io.FileBackedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.triptych.core.Limits;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;

/** What a server sends. A large one waits on disk, so that one without end is refused before it fills the memory. */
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
            throw new RefusedException("it is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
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

    synchronized byte[] start(int most) throws IOException {
        try (InputStream stream = bytes.asByteSource().openStream()) {
            return stream.readNBytes(most);
        }
    }

    /** Gzip is told by its content, and may unpack as far as a file may. */
    synchronized byte[] unpacked() throws IOException {
        if (!Arrays.equals(start(GZIP.length), GZIP)) {
            return start(MOST_BYTES);
        }
        int most = (int) Math.min(MOST_BYTES, Limits.EXPANSION_ALLOWANCE + Limits.UNPACK_RATIO * size);
        try (InputStream stream = new GZIPInputStream(bytes.asByteSource().openStream())) {
            byte[] unpacked = stream.readNBytes(most);
            if (stream.read() >= 0) {
                throw new IOException("it unpacks to more than the limit of " + (most >> 20) + " MB");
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
