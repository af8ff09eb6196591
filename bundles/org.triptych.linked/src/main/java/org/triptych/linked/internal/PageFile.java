package org.triptych.linked.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32;
import org.triptych.core.InputException;
import org.triptych.core.tools.Failures;

/** A file that only grows, of pages that each hold a list of numbers after their length and checksum. Failures come as {@link UncheckedIOException}. */
final class PageFile implements Closeable {
    static final long NONE = -1;
    private static final int HEAD = 8;

    private final Path file;
    private final FileChannel channel;
    private long end;

    /** @param end what lies beyond it is left over from a writer that was killed */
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

    /** None may be negative. Gives where they lie. */
    long append(long[] numbers) {
        ByteBuffer page = ByteBuffer.allocate(HEAD + 10 * numbers.length).position(HEAD);
        for (long number : numbers) {
            long rest = number;
            for (; rest > 0x7F; rest >>>= 7) {
                page.put((byte) (rest | 0x80));
            }
            page.put((byte) rest);
        }
        page.putInt(0, page.position() - HEAD)
                .putInt(4, checksum(page.array(), HEAD, page.position()))
                .flip();
        long start = end;
        try {
            while (page.hasRemaining()) {
                end += channel.write(page, end);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(new InputException(file.toString(), "cannot write: " + Failures.reason(e)));
        }
        return start;
    }

    private ByteBuffer bytes(long at, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count < 0 || at + count > end ? 0 : count);
        while (bytes.position() < count) {
            if (!bytes.hasRemaining() || channel.read(bytes, at + bytes.position()) < 0) {
                throw damaged();
            }
        }
        return bytes;
    }

    private InputException damaged() {
        return new InputException(file.toString(), "the index is damaged; build it again");
    }

    long[] read(long at) {
        try {
            ByteBuffer head = bytes(at, HEAD);
            byte[] page = bytes(at + HEAD, head.getInt(0)).array();
            if (checksum(page, 0, page.length) != head.getInt(4)) {
                throw damaged();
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
