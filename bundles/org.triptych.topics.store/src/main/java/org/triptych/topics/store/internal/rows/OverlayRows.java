package org.triptych.topics.store.internal.rows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.triptych.core.Progress;

/**
 * Shows changes in memory on top of other rows, which stay as they are. It serves previews of a batch, unsaved edits,
 * and stores that exist only in memory. It is not thread-safe.
 */
public final class OverlayRows implements WideRows {
    private final WideRows below;
    private final CellChanges changes;

    /** @param below null for a store that exists only in memory */
    public OverlayRows(WideRows below, CellChanges changes) {
        this.below = below;
        this.changes = changes;
    }

    @Override
    public List<byte[]> get(List<CellKey> keys, Progress progress) {
        List<CellKey> unchanged = keys.stream().filter(key -> !changes.has(key)).toList();
        List<byte[]> found =
                below == null ? Collections.nCopies(unchanged.size(), null) : below.get(unchanged, progress);
        Iterator<byte[]> stored = found.iterator();
        List<byte[]> values = new ArrayList<>();
        keys.forEach(key -> values.add(changes.has(key) ? changes.get(key) : stored.next()));
        return values;
    }

    @Override
    public List<CellPage> slice(List<ColumnSlice> slices, int limit, Progress progress) {
        List<CellPage> stored = below == null
                ? Collections.nCopies(slices.size(), new CellPage(List.of(), null))
                : below.slice(slices, limit, progress);
        return IntStream.range(0, slices.size())
                .mapToObj(each -> merged(slices.get(each), stored.get(each), limit))
                .toList();
    }

    /**
     * Lays the changes over a stored page, as far as that page reaches. After {@code limit} changes the page is cut
     * short.
     */
    private CellPage merged(ColumnSlice slice, CellPage stored, int limit) {
        SortedMap<String, byte[]> changed = changes.in(
                stored.rest() == null
                        ? slice
                        : new ColumnSlice(
                                slice.row(), slice.from(), stored.rest().from()));
        SortedMap<String, byte[]> cells = new TreeMap<>(CellKey.ORDER);
        stored.cells().forEach(cell -> cells.put(cell.column(), cell.value()));
        ColumnSlice rest = stored.rest();
        int taken = 0;
        for (Map.Entry<String, byte[]> cell : changed.entrySet()) {
            if (taken++ == limit) {
                rest = new ColumnSlice(slice.row(), cell.getKey(), slice.to());
                cells.tailMap(cell.getKey()).clear();
                break;
            }
            cells.put(cell.getKey(), cell.getValue());
        }
        return new CellPage(
                cells.entrySet().stream()
                        .filter(cell -> cell.getValue() != null)
                        .map(cell -> new Cell(cell.getKey(), cell.getValue()))
                        .toList(),
                rest);
    }

    @Override
    public void write(CellChanges more, boolean durable) {
        changes.putAll(more);
    }

    @Override
    public WriteLock lockForWriting(Progress progress) {
        return () -> {};
    }

    @Override
    public void close() {}
}
