package org.triptych.topics.store.internal.rows;

import java.util.List;
import org.triptych.core.Progress;

/** Rows of sorted columns: all that the store asks of a back end. Any thread may call. Failures come as {@link UncheckedIOException}. */
public interface WideRows extends AutoCloseable {
    /** The right to change the network, which one writer has at a time. */
    interface Turn extends AutoCloseable {
        @Override
        void close();
    }

    /** Null for a cell that is not there. */
    List<byte[]> get(List<CellKey> keys, Progress progress);

    /** @param about so many cells of each. A page may have fewer, even none, and still a rest. */
    List<CellPage> slice(List<ColumnSlice> slices, int about, Progress progress);

    /**
     * All or nothing. Without the turn, only a few cells may be written.
     *
     * @param durable whether it, and all before it, must outlive a crash once this returns
     */
    void write(CellChanges changes, boolean durable);

    Turn awaitTurn(Progress progress);

    /** Whether a write must first take the turn: an earlier one may be partly there, or the rows are open only to read. */
    default boolean isInDoubt() {
        return false;
    }

    @Override
    void close();
}
