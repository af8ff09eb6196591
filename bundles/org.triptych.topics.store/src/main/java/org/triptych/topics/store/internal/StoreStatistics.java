package org.triptych.topics.store.internal;

import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.triptych.topics.store.internal.rows.CachingRowReader;
import org.triptych.topics.store.internal.rows.CellChanges;
import org.triptych.topics.store.internal.rows.ColumnSlice;

/**
 * Counts of what a store holds, for the query planner and for overviews. They all lie in one row, and change in the
 * same atomic write as the things that they count. Each count has a {@link Kind} and a key, such as a type's ref. The
 * key is empty for a count over the whole store.
 */
public final class StoreStatistics {
    /** What is counted. The letters are part of the stored format. */
    public enum Kind {
        TOPICS('T'),
        NAMES('N'),
        NAMED_ROWS('W'),
        /** Topics, by type. */
        INSTANCES('I'),
        /** Occurrences, and names that are not of the default type, by type. */
        STATEMENTS('O'),
        /** Occurrences whose value is an IRI, by type. */
        ADDRESSES('Q'),
        /** Associations, by verb. */
        ASSOCIATIONS('V'),
        /** Associations that are reified or not binary, by verb. */
        ASSOCIATION_NODES('Z'),
        /** Roles in associations that are not binary, by role type. */
        ROLES('P'),
        /**
         * Marks each verb that has ever had a transaction. Transactions are written without the lock, so they cannot be
         * counted.
         */
        VERBS_WITH_TRANSACTIONS('X'),
        /** Marks each name that a transaction's value has ever had. */
        TRANSACTION_FIELDS('F');

        private final char letter;

        Kind(char letter) {
            this.letter = letter;
        }
    }

    private static final KindCount NONE = new KindCount();

    private final NavigableMap<String, KindCount> entries = new TreeMap<>();
    private final Set<String> changed = new HashSet<>();

    StoreStatistics(CachingRowReader reader) {
        reader.cells(ColumnSlice.of(CellLayout.STATISTICS_ROW, ""))
                .forEach(cell -> entries.put(cell.column(), KindCount.decode(cell.value())));
    }

    public KindCount of(Kind kind, String key) {
        return entries.getOrDefault(kind.letter + key, NONE);
    }

    public KindCount ofVerb(String verb) {
        return of(Kind.ASSOCIATIONS, verb);
    }

    public boolean hasHadTransactions(String verb) {
        return count(Kind.VERBS_WITH_TRANSACTIONS, verb) > 0;
    }

    /** Returns a count over the whole store. */
    public long count(Kind kind) {
        return count(kind, "");
    }

    public long count(Kind kind, String key) {
        return of(kind, key).count;
    }

    /** Returns the keys whose count is at least one. */
    public List<String> keys(Kind kind) {
        return entries.subMap(String.valueOf(kind.letter), String.valueOf((char) (kind.letter + 1))).keySet().stream()
                .map(column -> column.substring(1))
                .toList();
    }

    public long total(Kind kind) {
        return keys(kind).stream().mapToLong(key -> count(kind, key)).sum();
    }

    KindCount add(Kind kind, String key, int delta) {
        String column = kind.letter + key;
        changed.add(column);
        KindCount entry = entries.computeIfAbsent(column, first -> new KindCount());
        entry.count += delta;
        if (entry.count <= 0) {
            entries.remove(column);
        }
        return entry;
    }

    void mark(Kind kind, String key) {
        if (count(kind, key) == 0) {
            add(kind, key, 1);
        }
    }

    void writeTo(CellChanges changes) {
        changed.forEach(column -> changes.put(
                CellLayout.STATISTICS_ROW,
                column,
                entries.containsKey(column) ? entries.get(column).encode() : null));
    }
}
