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

/** Changes in memory over other rows, which stay as they are. It is for one thread at a time. */
public final class OverlayRows implements WideRows {
    private final WideRows below;
    private final CellChanges changes;

    /** @param below null for none */
    public OverlayRows(WideRows below, CellChanges changes) {
        this.below = below;
        this.changes = changes;
    }

    @Override
    public List<byte[]> get(List<CellKey> keys, Progress progress) {
        Iterator<byte[]> stored = below == null
                ? null
                : below.get(keys.stream().filter(key -> !changes.has(key)).toList(), progress)
                        .iterator();
        List<byte[]> values = new ArrayList<>();
        keys.forEach(key -> values.add(changes.has(key) ? changes.get(key) : stored == null ? null : stored.next()));
        return values;
    }

    @Override
    public List<CellPage> slice(List<ColumnSlice> slices, int about, Progress progress) {
        List<CellPage> stored = below == null
                ? Collections.nCopies(slices.size(), new CellPage(List.of(), null))
                : below.slice(slices, about, progress);
        return IntStream.range(0, slices.size())
                .mapToObj(each -> merged(slices.get(each), stored.get(each), about))
                .toList();
    }

    private CellPage merged(ColumnSlice slice, CellPage stored, int about) {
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
            if (taken++ == about) {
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
    public Turn awaitTurn(Progress progress) {
        return () -> {};
    }

    @Override
    public void close() {}
}
