package org.triptych.linked.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.tools.Failures;

/**
 * An append-only file of pages. A page is its length, its checksum, and a list of numbers of seven bits to a byte.
 *
 * <p>Reading and appending fail with an {@link UncheckedIOException}, since the tree calls them from streams.
 */
final class PageFile implements Closeable {
    static final long NONE = -1;
    private static final int HEADER_BYTES = 8;

    private final Path file;
    private final FileChannel channel;
    private long end;

    /** @param end the length in use. Whatever lies beyond it was left by a writer that was killed. */
    PageFile(Path file, long end, boolean writes) throws IOException {
        this.file = file;
        this.end = end;
        channel = writes
                ? FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)
                        .truncate(end)
                : FileChannel.open(file);
    }

    long end() {
        return end;
    }

    private static int checksum(byte[] bytes, int from, int to) {
        CRC32 sum = new CRC32();
        sum.update(bytes, from, to - from);
        return (int) sum.getValue();
    }

    /** Writes a page of numbers, none of them negative, and returns its offset. */
    long append(long[] numbers) {
        ByteBuffer page =
                ByteBuffer.allocate(HEADER_BYTES + 10 * numbers.length).position(HEADER_BYTES);
        for (long number : numbers) {
            long rest = number;
            for (; rest > 0x7F; rest >>>= 7) {
                page.put((byte) (rest | 0x80));
            }
            page.put((byte) rest);
        }
        page.putInt(0, page.position() - HEADER_BYTES)
                .putInt(4, checksum(page.array(), HEADER_BYTES, page.position()))
                .flip();
        long start = end;
        try {
            while (page.hasRemaining()) {
                end += channel.write(page, end);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(new InputException(
                    FailureReason.ENVIRONMENT, file.toString(), "cannot write: " + Failures.reason(e)));
        }
        return start;
    }

    private ByteBuffer bytes(long at, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count < 0 || at + count > end ? 0 : count);
        while (bytes.position() < count) {
            if (!bytes.hasRemaining() || channel.read(bytes, at + bytes.position()) < 0) {
                throw IndexManifest.damaged(file);
            }
        }
        return bytes;
    }

    long[] read(long at) {
        try {
            ByteBuffer head = bytes(at, HEADER_BYTES);
            byte[] page = bytes(at + HEADER_BYTES, head.getInt(0)).array();
            if (checksum(page, 0, page.length) != head.getInt(4)) {
                throw IndexManifest.damaged(file);
            }
            int size = 0;
            for (byte part : page) {
                size += part < 0 ? 0 : 1;
            }
            long[] numbers = new long[size];
            int count = 0;
            int shift = 0;
            for (byte part : page) {
                numbers[count] |= (part & 0x7FL) << shift;
                shift = part < 0 ? shift + 7 : 0;
                count += part < 0 ? 0 : 1;
            }
            return numbers;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void force() throws IOException {
        channel.force(true);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
