package org.triptych.diff.internal.disk;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.triptych.core.Progress;

/**
 * Records of bytes, spread over buckets by a hash, in one temporary file. Each bucket fills a block in memory and
 * appends it to the file. On Unix the file loses its name as soon as it is open, so not even a killed process leaves it
 * behind. Failures of the disk are {@link UncheckedIOException}s.
 */
final class SpillBuckets implements AutoCloseable {

    private record Block(long offset, int length) {}

    private final FileChannel file;
    private final int blockSize;
    private final Progress progress;
    private final ByteBuffer[] pending;
    private final List<List<Block>> blocks;
    private long size;

    /** @param progress is only asked whether to stop */
    SpillBuckets(int count, int blockSize, Progress progress) {
        this.blockSize = blockSize;
        this.progress = progress;
        pending = new ByteBuffer[count];
        blocks = Stream.<List<Block>>generate(ArrayList::new).limit(count).toList();
        try {
            file = FileChannel.open(Files.createTempFile("triptych-", ".buckets"), READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int count() {
        return pending.length;
    }

    /** The hash's high bits choose the bucket, which leaves the low ones to a hash table over its records. */
    void add(int hash, ByteBuffer record) {
        int bucket = (int) (Integer.toUnsignedLong(hash) * pending.length >>> Integer.SIZE);
        int needed = Integer.BYTES + record.remaining();
        if (pending[bucket] == null) {
            pending[bucket] = ByteBuffer.allocate(blockSize);
        }
        if (pending[bucket].remaining() < needed) {
            write(bucket, pending[bucket]);
        }
        ByteBuffer block = needed > blockSize ? ByteBuffer.allocate(needed) : pending[bucket];
        block.putInt(record.remaining()).put(record);
        if (needed > blockSize) {
            write(bucket, block);
        }
    }

    /** Writes what is pending. From now on any threads may read. */
    void finish() {
        for (int bucket = 0; bucket < pending.length; bucket++) {
            if (pending[bucket] != null) {
                write(bucket, pending[bucket]);
                pending[bucket] = null;
            }
        }
    }

    private void write(int bucket, ByteBuffer block) {
        progress.checkCancelled();
        blocks.get(bucket).add(new Block(size, block.position()));
        try {
            for (block.flip(); block.hasRemaining(); ) {
                size += file.write(block, size);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        block.clear();
    }

    /** Visits a bucket's records in the order in which they were added. A record may be kept; it holds on to its block. */
    void forEach(int bucket, Consumer<ByteBuffer> action) {
        for (Block block : blocks.get(bucket)) {
            progress.checkCancelled();
            ByteBuffer bytes = read(block);
            for (int at = 0; at < block.length; ) {
                int length = bytes.getInt(at);
                action.accept(bytes.slice(at + Integer.BYTES, length));
                at += Integer.BYTES + length;
            }
        }
    }

    private ByteBuffer read(Block block) {
        ByteBuffer bytes = ByteBuffer.allocate(block.length);
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, block.offset + bytes.position()) < 0) {
                    throw new EOFException("a temporary file was cut short");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes;
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
