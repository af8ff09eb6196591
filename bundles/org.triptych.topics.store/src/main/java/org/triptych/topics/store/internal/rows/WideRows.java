package org.triptych.topics.store.internal.rows;

import java.util.List;
import org.triptych.core.Progress;

/**
 * A back end of the store: rows that each hold any number of sorted columns. Implementations are thread-safe unless
 * they say otherwise, and throw failures as {@link java.io.UncheckedIOException}.
 */
public interface WideRows extends AutoCloseable {
    /** The right to change topics and associations, which one writer has at a time. Closing releases it. */
    interface WriteLock extends AutoCloseable {
        @Override
        void close();
    }

    /** Returns the value of each cell, or null for one that does not exist. */
    List<byte[]> get(List<CellKey> keys, Progress progress);

    /**
     * Returns the first page of each slice.
     *
     * @param limit roughly how many cells a page should have. It may have fewer, even none, although more follow.
     */
    List<CellPage> slice(List<ColumnSlice> slices, int limit, Progress progress);

    /**
     * Writes all cells or none. A caller that does not hold the write lock may write only a few.
     *
     * @param durable whether this write, and all before it, must survive a crash once this method returns
     */
    void write(CellChanges changes, boolean durable);

    WriteLock lockForWriting(Progress progress);

    /**
     * Whether even a small write must take the lock first, because an earlier write may be incomplete or the rows are
     * open only for reading.
     */
    default boolean needsWriteLock() {
        return false;
    }

    @Override
    void close();
}
