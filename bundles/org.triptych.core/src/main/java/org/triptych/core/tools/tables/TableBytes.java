package org.triptych.core.tools.tables;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Compression;
import org.triptych.core.tools.Failures;

/** A table's bytes, which can be read many times. What comes through a pipe is kept in a temporary file for that. */
final class TableBytes implements AutoCloseable {
    private static final int CHUNK = 1 << 16;

    final String name;
    /** Null unless it is a regular file. */
    final Path path;

    private final FileChannel channel;
    private final byte[] held;
    private final long size;

    TableBytes(byte[] held, String name) {
        this.name = name;
        this.held = held;
        path = null;
        channel = null;
        size = held.length;
    }

    private TableBytes(FileChannel channel, Path path, String name) throws IOException {
        this.name = name;
        this.channel = channel;
        this.path = path;
        held = null;
        size = channel.size();
    }

    static TableBytes open(Path path, String name, Progress progress) throws InputException {
        if (Files.isDirectory(path)) {
            throw new InputException(FailureReason.INVALID_REQUEST, name, "this is a folder, not a file");
        }
        try {
            if (Files.isRegularFile(path)) {
                return new TableBytes(FileChannel.open(path), path, name);
            }
            try (ReadableByteChannel pipe = Files.newByteChannel(path)) {
                return new TableBytes(spooled(pipe, progress), null, name);
            }
        } catch (IOException e) {
            throw Failures.unreadable(name, e);
        }
    }

    /** Copies a pipe to a temporary file, which the system removes even if the program is killed. */
    private static FileChannel spooled(ReadableByteChannel pipe, Progress progress) throws IOException {
        FileChannel copy = FileChannel.open(
                Files.createTempFile("triptych-", ".table"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        try {
            for (ByteBuffer buffer = ByteBuffer.allocate(CHUNK); pipe.read(buffer) >= 0; buffer.clear()) {
                progress.checkCancelled();
                for (buffer.flip(); buffer.hasRemaining(); ) {
                    copy.write(buffer);
                }
            }
            return copy;
        } catch (IOException | RuntimeException e) {
            copy.close();
            throw e;
        }
    }

    long size() {
        return size;
    }

    /** The first bytes as they are saved. */
    byte[] signature() throws InputException {
        try {
            return saved(Progress.NONE).readNBytes(64);
        } catch (IOException e) {
            throw explain(e);
        }
    }

    /** The bytes, unpacked if they are gzipped. The progress advances by {@link #size} in all. */
    InputStream unpacked(Progress progress) throws InputException {
        if (!Compression.isGzip(signature())) {
            return saved(progress);
        }
        try {
            return limited(new GZIPInputStream(saved(progress), CHUNK), Progress.NONE);
        } catch (IOException e) {
            throw explain(e);
        }
    }

    /** Refuses a stream that unpacks to far more than this file's size. Only reads into an array are counted. */
    InputStream limited(InputStream unpacking, Progress progress) {
        return new FilterInputStream(unpacking) {
            private long left = Compression.unpackedLimit(size);

            @Override
            public int read(byte[] into, int from, int length) throws IOException {
                int count = in.read(into, from, length);
                left -= Math.max(0, count);
                progress.advance(Math.max(0, count));
                if (left < 0) {
                    throw Compression.bomb(name);
                }
                return count;
            }
        };
    }

    InputStream saved(Progress progress) {
        if (held != null) {
            return new ByteArrayInputStream(held);
        }
        return new InputStream() {
            private long position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] into, int from, int length) throws IOException {
                int count = channel.read(ByteBuffer.wrap(into, from, length), position);
                position += Math.max(0, count);
                progress.advance(Math.max(0, count));
                return count;
            }

            /** Gzip asks this to learn whether another member follows. */
            @Override
            public int available() {
                return (int) Math.max(0, Math.min(CHUNK, size - position));
            }
        };
    }

    InputException explain(IOException failure) {
        if (failure instanceof InputException explained) {
            return explained;
        }
        return failure instanceof ZipException || failure instanceof EOFException
                ? Compression.damaged(name, failure)
                : Failures.unreadable(name, failure);
    }

    @Override
    public void close() throws InputException {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw explain(e);
        }
    }
}
