package org.triptych.store.internal;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.rdf4j.common.exception.RDF4JException;
import org.eclipse.rdf4j.sail.SailLockedException;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.Failures;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.tools.SailStatements;
import org.triptych.query.tools.SparqlQuery;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;

/**
 * A store in a folder. A change works on a copy of its document's {@link StorePartition}. A folder of format 1 is read as it
 * is, and migrates at the first change that would have to copy another document.
 */
public final class FolderBackend implements StoreBackend {
    /** Finding and removing a statement costs several times what adding one does. From the store benchmark. */
    private static final double RELOADING_SHARE = 0.3;

    private final Path path;
    private final Progress progress;
    /** Null until there is a store. */
    private StoreFolder folder;
    /** The one partition that is open; may be null. */
    private OpenPartition open;

    private BackgroundWork<?> savingText;
    private boolean isChanging;

    public FolderBackend(Path path, Progress progress) throws IOException {
        this.path = path;
        this.progress = progress;
        this.folder = translatingFailures(() -> StoreFolder.open(path, progress));
    }

    private <T> T translatingFailures(BackgroundWork.Work<T> work) throws IOException {
        try {
            return work.run();
        } catch (SailLockedException e) {
            throw new InputException(FailureReason.BUSY, path.toString(), "another program has the store open");
        } catch (RDF4JException e) {
            Failures.rethrowOutOfMemory(e);
            throw new TriptychException(
                    FailureReason.ENVIRONMENT,
                    path + ": the store cannot be used: "
                            + (e.getCause() instanceof IOException cause ? Failures.reason(cause) : e.getMessage()),
                    e);
        } catch (FileSystemException e) {
            throw new TriptychException(
                    Failures.classify(e),
                    Objects.requireNonNullElse(e.getFile(), path.toString()) + ": " + Failures.reason(e),
                    e);
        }
    }

    public static boolean isStore(Path path) {
        return Files.exists(path.resolve(StoreFolder.MARKER));
    }

    public Report answer(SparqlQuery query, Results results) throws IOException {
        if (!exists()) {
            throw new InputException(FailureReason.NOT_FOUND, path.toString(), "there is no store here yet");
        }
        int graphs = catalog().stream().mapToInt(entry -> entry.graphs().size()).sum();
        boolean mayRepeat = graphs > 1 || folder.partitions().size() > 1;
        return translatingFailures(() -> {
            try (PartitionUnion union = new PartitionUnion()) {
                union.open(folder.partitions(), progress);
                try (SailStatements statements = new SailStatements(union.connection(), mayRepeat)) {
                    return query.run(statements, results, progress);
                }
            }
        });
    }

    @Override
    public boolean exists() {
        return folder != null;
    }

    @Override
    public List<CatalogEntry> catalog() throws IOException {
        return exists() ? folder.catalog() : List.of();
    }

    @Override
    public byte[] text(CatalogEntry entry) throws IOException {
        return folder.text(entry);
    }

    @Override
    public void expectChange(String document) throws IOException {
        isChanging = true;
        Optional<StorePartition> own = exists() ? ownPartition(document) : Optional.empty();
        if (own.isPresent()) {
            opened(own.get(), true);
        }
    }

    /** The partition that holds this document alone. Empty if the document is new, or shares its partition. */
    private Optional<StorePartition> ownPartition(String document) throws IOException {
        boolean isShared = folder.isFormatOne() && catalog().size() > 1;
        return isShared ? Optional.empty() : folder.partitionOf(document);
    }

    /** Opens a partition unless it is open already. A copy that is open serves for reading too. */
    private OpenPartition opened(StorePartition partition, boolean onCopy) throws IOException {
        if (open == null || open.partition != partition || onCopy && !open.isCopy) {
            closePartition();
            open = new OpenPartition(partition, onCopy, progress);
        }
        return open;
    }

    private OpenPartition opened(CatalogEntry entry) throws IOException {
        return opened(folder.partitionOf(entry.document().name()).orElseThrow(), false);
    }

    private void closePartition() throws IOException {
        OpenPartition closing = open;
        open = null;
        if (closing != null) {
            closing.close();
        }
    }

    @Override
    public void expectText(VersionText next) {
        if (open != null && open.isCopy) {
            open.flushEarly();
            saveText(next);
        }
    }

    private void saveText(VersionText next) {
        savingText = new BackgroundWork<>(() -> {
            folder.saveText(next);
            return next;
        });
    }

    @Override
    public boolean holdsAnything(Iri graph) throws IOException {
        return exists()
                && !translatingFailures(() -> partitionsHolding(Set.of(graph))).isEmpty();
    }

    /**
     * The partitions in which other programs have filled one of these graphs. One that is known to be untouched holds
     * only its own graphs, and is not opened.
     */
    private List<StorePartition> partitionsHolding(Set<Iri> graphs) throws IOException {
        List<StorePartition> holders = new ArrayList<>();
        for (StorePartition partition : folder.partitions()) {
            boolean isUntouchedAndAlone =
                    !folder.isFormatOne() && !partition.untouchedVersions().isEmpty();
            if (!isUntouchedAndAlone
                    && opened(partition, false).quads().graphs().stream().anyMatch(graphs::contains)) {
                holders.add(partition);
            }
        }
        return holders;
    }

    @Override
    public boolean isKnownUntouched(CatalogEntry entry) throws IOException {
        return translatingFailures(() -> opened(entry).isKnownUntouched(entry));
    }

    @Override
    public List<Statement> read(CatalogEntry entry) throws IOException {
        return translatingFailures(() -> opened(entry).quads().find(null, null, null, entry.graphs()));
    }

    @Override
    public List<Statement> readAll() throws IOException {
        return translatingFailures(() -> {
            List<Statement> all = new ArrayList<>();
            for (StorePartition partition : folder.partitions()) {
                all.addAll(opened(partition, false).quads().find(null, null, null, List.of()));
            }
            return all;
        });
    }

    @Override
    public double reloadingShare() {
        return RELOADING_SHARE;
    }

    @Override
    public PortableDelta.Fit fit(CatalogEntry former, PortableDelta delta) throws IOException {
        // A graph that holds just the old version lacks whatever the delta adds.
        PortableDelta inDoubt = isKnownUntouched(former) ? new PortableDelta(delta.outgoing(), List.of()) : delta;
        return inDoubt.fit(translatingFailures(() -> opened(former).quads().candidates(inDoubt)), progress);
    }

    @Override
    public void apply(
            CatalogEntry former, CatalogEntry entry, VersionText next, PortableDelta delta, PortableDelta.Fit fit)
            throws IOException {
        boolean isUntouched = isKnownUntouched(former);
        translatingFailures(() -> {
            StorePartition partition = partitionToChange(entry);
            progress.begin(
                    "Applying the delta", fit.found().size() + delta.incoming().size());
            change(partition, entry, next, isUntouched, data -> {
                data.remove(fit.found());
                data.add(delta.incoming(), next.version());
            });
            return partition;
        });
    }

    @Override
    public void replace(CatalogEntry former, CatalogEntry entry, VersionText next, Collection<Statement> statements)
            throws IOException {
        translatingFailures(() -> {
            StorePartition partition = partitionToChange(entry != null ? entry : former);
            progress.begin(entry == null ? "Removing" : "Loading", statements.size());
            if (entry == null) {
                remove(former, partition);
                return partition;
            }
            List<StorePartition> takenOver = former == null ? partitionsHolding(entry.graphs()) : List.of();
            change(partition, entry, next, true, data -> {
                data.clear((former != null ? former : entry).graphs());
                data.add(statements, next.version());
            });
            for (StorePartition other : takenOver) {
                CatalogEntry resident = other.catalog().stream().findFirst().orElse(null);
                change(other, resident, null, false, data -> data.clear(entry.graphs()));
            }
            return partition;
        });
    }

    /** Removes a document. What other programs have put into its partition stays. */
    private void remove(CatalogEntry entry, StorePartition partition) throws IOException {
        if (!folder.isFormatOne() && opened(partition, false).quads().holdsOnly(entry.graphs())) {
            closePartition();
            progress.checkCancelled();
            folder.drop(partition);
        } else {
            change(partition, null, null, false, data -> data.clear(entry.graphs()));
        }
    }

    /**
     * The partition to change for a document, which holds no other. It is created, or the folder migrated, if need be.
     */
    private StorePartition partitionToChange(CatalogEntry entry) throws IOException {
        String document = entry.document().name();
        folder = exists() ? folder : StoreFolder.create(path, progress);
        isChanging = true;
        if (folder.isFormatOne() && ownPartition(document).isEmpty()) {
            closePartition();
            folder.migrate(progress);
        }
        Optional<StorePartition> own = ownPartition(document);
        return own.isPresent() ? own.get() : folder.newPartition(document);
    }

    private void change(
            StorePartition partition,
            CatalogEntry entry,
            VersionText next,
            boolean isUntouched,
            Consumer<NativeQuadStore> change)
            throws IOException {
        OpenPartition copy = opened(partition, true);
        if (savingText == null && next != null) {
            expectText(next);
        }
        change.accept(copy.quads());
        if (savingText != null) {
            savingText.get();
        }
        copy.commit(entry, isUntouched);
        closePartition();
    }

    @Override
    public void close() throws IOException {
        try (StoreFolder locked = folder) {
            translatingFailures(() -> {
                try {
                    if (savingText != null) {
                        savingText.await();
                    }
                    closePartition();
                } finally {
                    if (locked != null && isChanging) {
                        locked.tidy();
                    }
                }
                return null;
            });
        }
    }
}
