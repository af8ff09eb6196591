package org.triptych.store.internal;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.eclipse.rdf4j.common.concurrent.locks.Lock;
import org.eclipse.rdf4j.sail.helpers.DirectoryLockManager;
import org.triptych.core.Progress;
import org.triptych.rdf.Iri;

/**
 * A partition that is open, either to read or on a copy to change. Copying, opening and waiting for the disk together
 * take as long as working out a small delta does, so they run in the background meanwhile.
 */
final class OpenPartition implements Closeable {
    final StorePartition partition;
    final boolean isCopy;

    private final Progress progress;
    /** RDF4J's own lock on the current data, which keeps other programs from writing there while it is being replaced. */
    private Lock dataLock;

    private Set<String> untouched = Set.of();
    private BackgroundWork<NativeQuadStore> quads;
    private BackgroundWork<?> flushing;

    OpenPartition(StorePartition partition, boolean isCopy, Progress progress) {
        this.partition = partition;
        this.isCopy = isCopy;
        this.progress = progress;
        quads = new BackgroundWork<>(this::open);
    }

    private NativeQuadStore open() throws IOException {
        if (isCopy && partition.hasData()) {
            dataLock = new DirectoryLockManager(partition.data().toFile()).lockOrFail();
        }
        untouched = partition.untouchedVersions();
        if (!isCopy) {
            return new NativeQuadStore(partition.data(), progress);
        }
        partition.generations.copy(partition.data().resolve("lock"));
        return new NativeQuadStore(partition.nextData(), progress);
    }

    NativeQuadStore quads() throws IOException {
        return quads.get();
    }

    boolean isKnownUntouched(CatalogEntry entry) throws IOException {
        quads();
        return untouched.contains(entry.version());
    }

    void flushEarly() {
        BackgroundWork<NativeQuadStore> copying = quads;
        flushing = new BackgroundWork<>(() -> {
            copying.get();
            partition.generations.flushCopies();
            return copying;
        });
    }

    /**
     * Makes the changed copy the current generation.
     *
     * @param entry the partition's one document; null if it has none
     * @param isUntouched whether that document's graphs hold just what its version states
     */
    void commit(CatalogEntry entry, boolean isUntouched) throws IOException {
        quads().commit();
        Set<Iri> own = entry == null ? Set.of() : entry.graphs();
        boolean isUntouchedAndAlone = entry != null && isUntouched && own.containsAll(quads().graphs());
        if (flushing != null) {
            flushing.get();
        }
        closeQuads();
        List<CatalogEntry> catalog = entry == null ? List.of() : List.of(entry);
        partition.describeNext(catalog, isUntouchedAndAlone ? List.of(entry.version()) : List.of());
        progress.checkCancelled();
        releaseData();
        partition.advance();
    }

    private void closeQuads() throws IOException {
        BackgroundWork<NativeQuadStore> opening = quads;
        quads = null;
        opening.get().close();
    }

    private void releaseData() {
        if (dataLock != null) {
            dataLock.release();
            dataLock = null;
        }
    }

    @Override
    public void close() throws IOException {
        try {
            if (flushing != null) {
                flushing.await();
            }
            if (quads != null) {
                closeQuads();
            }
        } finally {
            releaseData();
        }
    }
}
