package org.triptych.topics.store.internal.rows;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/** Cells to write together. A null value deletes its cell. */
public final class CellChanges {
    private final Map<String, NavigableMap<String, byte[]>> rows = new HashMap<>();

    public void put(String row, String column, byte[] value) {
        rows.computeIfAbsent(row, first -> new TreeMap<>(CellKey.ORDER)).put(column, value);
    }

    public void putAll(CellChanges later) {
        later.rows.forEach((row, cells) -> cells.forEach((column, value) -> put(row, column, value)));
    }

    public boolean has(CellKey key) {
        return rows.containsKey(key.row()) && rows.get(key.row()).containsKey(key.column());
    }

    /** Call this only for a key that it {@link #has}. */
    public byte[] get(CellKey key) {
        return rows.get(key.row()).get(key.column());
    }

    SortedMap<String, byte[]> in(ColumnSlice slice) {
        return !rows.containsKey(slice.row()) || CellKey.ORDER.compare(slice.from(), slice.to()) > 0
                ? Collections.emptySortedMap()
                : rows.get(slice.row()).subMap(slice.from(), slice.to());
    }

    public Map<String, NavigableMap<String, byte[]>> rows() {
        return rows;
    }
}
