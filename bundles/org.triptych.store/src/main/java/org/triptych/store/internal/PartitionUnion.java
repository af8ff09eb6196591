package org.triptych.store.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.iteration.CloseableIteratorIteration;
import org.eclipse.rdf4j.common.iteration.UnionIteration;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.helpers.SailConnectionWrapper;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.triptych.core.Progress;

/**
 * All partitions of a folder, open to read as one store. A lookup asks each of them. So where they are many, the small
 * ones are first read into one store in memory.
 */
final class PartitionUnion implements AutoCloseable {
    private static final int MANY = 8;
    private static final int SMALL_STATEMENTS = 5_000;

    private final List<NativeQuadStore> open = new ArrayList<>();

    /** Opens the partitions. The union must be closed even if this fails. */
    void open(List<StorePartition> partitions, Progress progress) throws IOException {
        NativeQuadStore memory = null;
        if (partitions.size() > MANY || partitions.isEmpty()) {
            memory = new NativeQuadStore(new MemoryStore(), progress);
            open.add(memory);
        }
        for (StorePartition partition : partitions) {
            progress.checkCancelled();
            if (memory != null && isSmall(partition)) {
                NativeQuadStore into = memory;
                try (NativeQuadStore small = new NativeQuadStore(partition.data(), progress)) {
                    small.copyTo(graph -> into);
                }
            } else {
                open.add(new NativeQuadStore(partition.data(), progress));
            }
        }
        if (memory != null) {
            memory.commit();
        }
    }

    private static boolean isSmall(StorePartition partition) throws IOException {
        List<CatalogEntry> entries = partition.catalog();
        return !entries.isEmpty() && entries.get(0).document().statements() <= SMALL_STATEMENTS;
    }

    /** A connection that serves lookups of statements and of graphs across all partitions, and nothing else. */
    SailConnection connection() {
        SailConnection first = open.get(0).connection();
        if (open.size() == 1) {
            return first;
        }
        return new SailConnectionWrapper(first) {
            @Override
            public CloseableIteration<? extends Statement> getStatements(
                    Resource subject, IRI predicate, Value object, boolean inferred, Resource... graphs) {
                return inEach(each -> each.getStatements(subject, predicate, object, inferred, graphs));
            }

            @Override
            public boolean hasStatement(
                    Resource subject, IRI predicate, Value object, boolean inferred, Resource... graphs) {
                return open.stream()
                        .anyMatch(each -> each.connection().hasStatement(subject, predicate, object, inferred, graphs));
            }

            @Override
            public CloseableIteration<? extends Resource> getContextIDs() {
                try (CloseableIteration<Resource> graphs = inEach(SailConnection::getContextIDs)) {
                    return new CloseableIteratorIteration<>(
                            graphs.stream().distinct().toList().iterator());
                }
            }
        };
    }

    /** Each lookup starts when the one before it has ended. */
    private <T> CloseableIteration<T> inEach(Function<SailConnection, CloseableIteration<? extends T>> lookup) {
        Iterable<CloseableIteration<? extends T>> lookups =
                () -> open.stream().map(NativeQuadStore::connection).map(lookup).iterator();
        return new UnionIteration<>(lookups);
    }

    @Override
    public void close() {
        NativeQuadStore.closeAll(open);
    }
}
