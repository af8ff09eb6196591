package org.triptych.topics.store.internal.rows;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterables;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.triptych.core.Progress;

/** The reads of one operation: counted, remembered for a while, and fetched ahead in groups. It is for one thread. */
public final class CachingRowReader {
    private static final int FIRST_PAGE = 256;
    private static final int LATER_PAGE = 4_096;
    private static final int GROUP = 256;
    private static final int MOST_KEPT = 100_000;

    private final WideRows rows;
    private final Progress progress;
    private final Map<CellKey, byte[]> values = new HashMap<>();
    private final Map<ColumnSlice, CellPage> pages = new HashMap<>();
    private int kept;
    private long reads;

    public CachingRowReader(WideRows rows, Progress progress) {
        this.rows = rows;
        this.progress = progress;
    }

    public long reads() {
        return reads;
    }

    public Progress progress() {
        return progress;
    }

    private <T> List<T> missing(Collection<T> wanted, Map<T, ?> known) {
        if (kept > MOST_KEPT) {
            values.clear();
            pages.clear();
            kept = 0;
        }
        progress.checkCancelled();
        List<T> missing = wanted.stream()
                .filter(each -> !known.containsKey(each))
                .distinct()
                .toList();
        reads += missing.size();
        kept += missing.size();
        return missing;
    }

    public void expect(Collection<CellKey> keys) {
        List<CellKey> missing = missing(keys, values);
        if (!missing.isEmpty()) {
            Iterator<byte[]> found = rows.get(missing, progress).iterator();
            missing.forEach(key -> values.put(key, found.next()));
        }
    }

    public void expectSlices(Collection<ColumnSlice> slices) {
        List<ColumnSlice> missing = missing(slices, pages);
        if (!missing.isEmpty()) {
            Iterator<CellPage> found = rows.slice(missing, FIRST_PAGE, progress).iterator();
            for (ColumnSlice slice : missing) {
                CellPage page = found.next();
                pages.put(slice, page);
                kept += page.cells().size();
            }
        }
    }

    /** Null if there is none. */
    public byte[] get(CellKey key) {
        if (!values.containsKey(key)) {
            expect(List.of(key));
        }
        return values.get(key);
    }

    public CellPage firstPage(ColumnSlice slice) {
        if (!pages.containsKey(slice)) {
            expectSlices(List.of(slice));
        }
        return pages.get(slice);
    }

    /** Pages are read as they are reached. */
    public FluentIterable<Cell> cells(ColumnSlice slice) {
        Iterable<List<Cell>> all = () -> new AbstractIterator<>() {
            private CellPage page;

            @Override
            protected List<Cell> computeNext() {
                if (page != null && page.rest() == null) {
                    return endOfData();
                }
                progress.checkCancelled();
                reads += page == null ? 0 : 1;
                page = page == null
                        ? firstPage(slice)
                        : rows.slice(List.of(page.rest()), LATER_PAGE, progress).get(0);
                return page.cells();
            }
        };
        return FluentIterable.concat(all);
    }

    /** The same items, of which each group is announced before it comes. */
    public static <T> FluentIterable<T> ahead(Iterable<T> items, Consumer<List<T>> expecting) {
        return FluentIterable.from(Iterables.partition(items, GROUP)).transformAndConcat(group -> {
            expecting.accept(group);
            return group;
        });
    }
}
