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
public final class Overlay implements WideRows {
    private final WideRows below;
    private final Changes changes;

    /** @param below null for none */
    public Overlay(WideRows below, Changes changes) {
        this.below = below;
        this.changes = changes;
    }

    @Override
    public List<byte[]> get(List<Key> keys, Progress progress) {
        Iterator<byte[]> stored = below == null
                ? null
                : below.get(keys.stream().filter(key -> !changes.has(key)).toList(), progress)
                        .iterator();
        List<byte[]> values = new ArrayList<>();
        keys.forEach(key -> values.add(changes.has(key) ? changes.get(key) : stored == null ? null : stored.next()));
        return values;
    }

    @Override
    public List<Page> slice(List<Slice> slices, int about, Progress progress) {
        List<Page> stored = below == null
                ? Collections.nCopies(slices.size(), new Page(List.of(), null))
                : below.slice(slices, about, progress);
        return IntStream.range(0, slices.size())
                .mapToObj(each -> merged(slices.get(each), stored.get(each), about))
                .toList();
    }

    private Page merged(Slice slice, Page stored, int about) {
        SortedMap<String, byte[]> changed = changes.in(
                stored.rest() == null
                        ? slice
                        : new Slice(slice.row(), slice.from(), stored.rest().from()));
        SortedMap<String, byte[]> cells = new TreeMap<>(Key.ORDER);
        stored.cells().forEach(cell -> cells.put(cell.column(), cell.value()));
        Slice rest = stored.rest();
        int taken = 0;
        for (Map.Entry<String, byte[]> cell : changed.entrySet()) {
            if (taken++ == about) {
                rest = new Slice(slice.row(), cell.getKey(), slice.to());
                cells.tailMap(cell.getKey()).clear();
                break;
            }
            cells.put(cell.getKey(), cell.getValue());
        }
        return new Page(
                cells.entrySet().stream()
                        .filter(cell -> cell.getValue() != null)
                        .map(cell -> new Cell(cell.getKey(), cell.getValue()))
                        .toList(),
                rest);
    }

    @Override
    public void write(Changes more, boolean durable) {
        changes.putAll(more);
    }

    @Override
    public Turn awaitTurn(Progress progress) {
        return () -> {};
    }

    @Override
    public void close() {}
}
