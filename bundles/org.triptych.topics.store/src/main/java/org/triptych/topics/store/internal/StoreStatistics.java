package org.triptych.topics.store.internal;

import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.triptych.topics.store.internal.rows.CachingRowReader;
import org.triptych.topics.store.internal.rows.CellChanges;
import org.triptych.topics.store.internal.rows.ColumnSlice;

/** How much the store has of what. It changes in the same write as the things that it counts. */
public final class StoreStatistics {
    /** Its letter is part of the stored format. */
    public enum Kind {
        TOPICS('T'),
        NAMES('N'),
        ROWS('W'),
        /** By type. */
        INSTANCES('I'),
        STATEMENTS('O'),
        ADDRESSES('Q'),
        /** By verb. */
        ASSOCIATIONS('V'),
        NODES('Z'),
        /** By role type, in associations that are not binary. */
        ROLES('P'),
        /** Only marks, which are written without the turn: the verbs that have had transactions, and the names of their values. */
        TRANSACTED('X'),
        FIELDS('F');

        private final char letter;

        Kind(char letter) {
            this.letter = letter;
        }
    }

    private static final KindCount NONE = new KindCount();

    private final NavigableMap<String, KindCount> tallies = new TreeMap<>();
    private final Set<String> changed = new HashSet<>();

    StoreStatistics(CachingRowReader reader) {
        reader.cells(ColumnSlice.of(CellLayout.CENSUS, ""))
                .forEach(cell -> tallies.put(cell.column(), KindCount.unpack(cell.value())));
    }

    public KindCount of(Kind kind, String what) {
        return tallies.getOrDefault(kind.letter + what, NONE);
    }

    public long count(Kind kind, String what) {
        return of(kind, what).count;
    }

    /** Those of which there is at least one. */
    public List<String> all(Kind kind) {
        return tallies.subMap(String.valueOf(kind.letter), String.valueOf((char) (kind.letter + 1))).keySet().stream()
                .map(column -> column.substring(1))
                .toList();
    }

    public long total(Kind kind) {
        return all(kind).stream().mapToLong(what -> count(kind, what)).sum();
    }

    KindCount add(Kind kind, String what, int more) {
        String column = kind.letter + what;
        changed.add(column);
        KindCount tally = tallies.computeIfAbsent(column, first -> new KindCount());
        tally.count += more;
        if (tally.count <= 0) {
            tallies.remove(column);
        }
        return tally;
    }

    void mark(Kind kind, String what) {
        if (count(kind, what) == 0) {
            add(kind, what, 1);
        }
    }

    void writeTo(CellChanges changes) {
        changed.forEach(column -> changes.put(
                CellLayout.CENSUS,
                column,
                tallies.containsKey(column) ? tallies.get(column).packed() : null));
    }
}
