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
import java.util.function.Function;
import org.triptych.core.Progress;

/**
 * Reads the cells for one operation, on one thread. A round trip to a cluster costs far more than a cell, so callers
 * prefetch many cells at once and then get them one by one from the cache. The cache is emptied when it holds 100,000
 * cells. Reads are counted, for query plans.
 */
public final class CachingRowReader {
    private static final int FIRST_PAGE_CELLS = 256;
    private static final int LATER_PAGE_CELLS = 4_096;
    private static final int PREFETCH_GROUP = 256;
    private static final int MAX_CACHED_CELLS = 100_000;

    private final WideRows rows;
    private final Progress progress;
    private final Map<CellKey, byte[]> values = new HashMap<>();
    private final Map<ColumnSlice, CellPage> pages = new HashMap<>();
    private int cachedCells;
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

    /** Returns those that are not cached, and counts them as read. A full cache is emptied first. */
    private <T> List<T> missing(Collection<T> wanted, Map<T, ?> known) {
        if (cachedCells > MAX_CACHED_CELLS) {
            values.clear();
            pages.clear();
            cachedCells = 0;
        }
        progress.checkCancelled();
        List<T> missing = wanted.stream()
                .filter(each -> !known.containsKey(each))
                .distinct()
                .toList();
        reads += missing.size();
        cachedCells += missing.size();
        return missing;
    }

    public void prefetch(Collection<CellKey> keys) {
        List<CellKey> missing = missing(keys, values);
        if (!missing.isEmpty()) {
            Iterator<byte[]> found = rows.get(missing, progress).iterator();
            missing.forEach(key -> values.put(key, found.next()));
        }
    }

    public void prefetchSlices(Collection<ColumnSlice> slices) {
        List<ColumnSlice> missing = missing(slices, pages);
        if (!missing.isEmpty()) {
            Iterator<CellPage> found =
                    rows.slice(missing, FIRST_PAGE_CELLS, progress).iterator();
            for (ColumnSlice slice : missing) {
                CellPage page = found.next();
                pages.put(slice, page);
                cachedCells += page.cells().size();
            }
        }
    }

    /** Returns null if there is no such cell. */
    public byte[] get(CellKey key) {
        if (!values.containsKey(key)) {
            prefetch(List.of(key));
        }
        return values.get(key);
    }

    public CellPage firstPage(ColumnSlice slice) {
        if (!pages.containsKey(slice)) {
            prefetchSlices(List.of(slice));
        }
        return pages.get(slice);
    }

    /** Returns the cells of a slice. Each page is read when the iteration reaches it. */
    public FluentIterable<Cell> cells(ColumnSlice slice) {
        Iterable<List<Cell>> all = () -> new AbstractIterator<>() {
            private CellPage page;

            @Override
            protected List<Cell> computeNext() {
                if (page != null && page.rest() == null) {
                    return endOfData();
                }
                progress.checkCancelled();
                if (page == null) {
                    page = firstPage(slice);
                } else {
                    reads++;
                    page = rows.slice(List.of(page.rest()), LATER_PAGE_CELLS, progress)
                            .get(0);
                }
                return page.cells();
            }
        };
        return FluentIterable.concat(all);
    }

    /** Returns the same items, and prefetches a cell for each as they are iterated. */
    public <T> FluentIterable<T> prefetching(Iterable<T> items, Function<T, CellKey> cellOf) {
        return inGroups(items, group -> prefetch(group.stream().map(cellOf).toList()));
    }

    /** Returns the same items, and prefetches the first page of a slice for each as they are iterated. */
    public <T> FluentIterable<T> prefetchingSlices(Iterable<T> items, Function<T, ColumnSlice> sliceOf) {
        return inGroups(
                items, group -> prefetchSlices(group.stream().map(sliceOf).toList()));
    }

    /**
     * Returns the same items, and passes each group of them to {@code prefetch} just before the iteration reaches it.
     */
    public static <T> FluentIterable<T> inGroups(Iterable<T> items, Consumer<List<T>> prefetch) {
        return FluentIterable.from(Iterables.partition(items, PREFETCH_GROUP)).transformAndConcat(group -> {
            prefetch.accept(group);
            return group;
        });
    }
}
