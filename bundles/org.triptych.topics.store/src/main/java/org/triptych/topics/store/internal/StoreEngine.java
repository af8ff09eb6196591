package org.triptych.topics.store.internal;

import static org.triptych.topics.store.internal.WriteBatchBuilder.ADD;
import static org.triptych.topics.store.internal.WriteBatchBuilder.REMOVE;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.PasswordAuthentication;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;
import org.triptych.topics.Draft;
import org.triptych.topics.TopicMap;
import org.triptych.topics.store.Databases;
import org.triptych.topics.store.Link;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.cassandra.CassandraRows;
import org.triptych.topics.store.internal.cassandra.ClusterAddress;
import org.triptych.topics.store.internal.rows.CachingRowReader;
import org.triptych.topics.store.internal.rows.CellChanges;
import org.triptych.topics.store.internal.rows.CellDecoder;
import org.triptych.topics.store.internal.rows.CellEncoder;
import org.triptych.topics.store.internal.rows.FolderRows;
import org.triptych.topics.store.internal.rows.OverlayRows;
import org.triptych.topics.store.internal.rows.WideRows;

/**
 * An open store: its back end, and the operations that read and change it. It is thread-safe. Every change but
 * {@link #record} holds the back end's write lock from its first read to its write.
 */
public final class StoreEngine implements Closeable {
    public final WideRows rows;
    private final AtomicBoolean isClosed = new AtomicBoolean();

    private StoreEngine(WideRows rows) {
        this.rows = rows;
    }

    /** Returns null if there is no store at the address and {@code create} is false. */
    public static StoreEngine find(String address, PasswordAuthentication login, boolean create) throws IOException {
        if (!ClusterAddress.isOne(address) && address.matches("(?s)[A-Za-z][A-Za-z0-9+]+://.*|jdbc:.*")) {
            throw new RefusedException(
                    "a topic store is a folder, or has an address such as cassandra://host:9042/keyspace");
        }
        try {
            WideRows rows = ClusterAddress.isOne(address)
                    ? CassandraRows.open(ClusterAddress.of(address), login, create)
                    : FolderRows.open(Path.of(address), create);
            return rows == null ? null : withCheckedFormat(rows, address, create);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    public static StoreEngine open(String address, PasswordAuthentication login, boolean create) throws IOException {
        return Optional.ofNullable(find(address, login, create))
                .orElseThrow(
                        () -> new InputException(FailureReason.NOT_FOUND, address, "there is no topic store here yet"));
    }

    private static StoreEngine withCheckedFormat(WideRows rows, String address, boolean create) {
        try {
            byte[] format = new CachingRowReader(rows, Progress.NONE).get(CellLayout.VERSION);
            // If another program has just made the store and has it open, that one writes the format.
            if (format == null && create && !rows.needsWriteLock()) {
                CellChanges first = new CellChanges();
                first.put(CellLayout.VERSION.row(), CellLayout.VERSION.column(), encodedFormat());
                rows.write(first, true);
            } else if (format != null && new CellDecoder(format).number() > CellLayout.FORMAT) {
                throw new UncheckedIOException(new InputException(
                        FailureReason.NEWER_FORMAT,
                        address,
                        "this topic store has format " + new CellDecoder(format).number() + ", from a newer Triptych"));
            }
            return new StoreEngine(rows);
        } catch (RuntimeException e) {
            rows.close();
            throw e;
        }
    }

    private static byte[] encodedFormat() {
        return new CellEncoder().number(CellLayout.FORMAT).toBytes();
    }

    /** Puts a map into a store in memory, so that it can be queried like any other. */
    public static StoreEngine inMemory(TopicMap map, Progress progress) throws IOException {
        StoreEngine engine = new StoreEngine(new OverlayRows(null, new CellChanges()));
        engine.add(map, progress);
        return engine;
    }

    /** Runs the work, and rethrows a back end's {@link UncheckedIOException} as the checked exception that it wraps. */
    public static <T> T unwrapping(Supplier<T> work) throws IOException {
        try {
            return work.get();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    public <T> T read(Function<StoreReader, T> reading, Progress progress) throws IOException {
        return unwrapping(() -> reading.apply(new StoreReader(rows, progress)));
    }

    public long count(StoreStatistics.Kind kind) throws IOException {
        return read(reader -> reader.statistics().count(kind), Progress.NONE);
    }

    /** @param folder what the relative address of a file is resolved against */
    public Map<String, String> resolve(String address, Path folder, Databases databases, Progress progress)
            throws IOException {
        try {
            return OccurrenceAddresses.resolve(address, new StoreReader(rows, progress)::namedRow, folder, databases);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void withWriteLock(Runnable work, Progress progress) throws IOException {
        unwrapping(() -> {
            WideRows.WriteLock lock = rows.lockForWriting(progress);
            try (lock) {
                work.run();
            }
            return lock;
        });
    }

    public void add(Consumer<Additions> additionsToMake, boolean durable, Progress progress) throws IOException {
        withWriteLock(
                () -> {
                    WriteBatchBuilder batch = new WriteBatchBuilder(rows, progress);
                    additionsToMake.accept(new Additions(batch));
                    // The additions may all have been there already, from a write that was not durable. Writing any
                    // cell makes that one durable too.
                    if (durable) {
                        batch.put(CellLayout.VERSION, encodedFormat());
                    }
                    batch.commit(durable);
                },
                progress);
    }

    /**
     * Records a transaction. If its association exists, this takes no write lock, so that many writers can record at
     * once.
     *
     * <p>Another writer may merge or delete the association between this one's read and its write. Therefore both look
     * again after writing: this method whether the association is still there, and {@link #save} whether transactions
     * have arrived on an association that it removed. At least one of the two sees the other.
     */
    public void record(Link link, Transaction transaction, Progress progress) throws IOException {
        AssociationKey written = unwrapping(() -> recordWithoutLock(link, transaction, progress));
        if (written == null) {
            add(additions -> additions.record(link, transaction), true, progress);
        } else if (read(reader -> reader.rows.get(CellLayout.association(written)) == null, progress)) {
            withWriteLock(() -> recordAgainIfStranded(written, link, transaction, progress), progress);
        }
    }

    /** Returns the key of the association, or null if nothing was written because the lock is needed. */
    private AssociationKey recordWithoutLock(Link link, Transaction transaction, Progress progress) {
        WriteBatchBuilder batch = new WriteBatchBuilder(rows, progress);
        AssociationKey key = rows.needsWriteLock() ? null : new Additions(batch).findExisting(link);
        if (key != null) {
            batch.transaction(key, transaction, ADD);
            batch.commit(true);
        }
        return key;
    }

    private void recordAgainIfStranded(AssociationKey removed, Link link, Transaction transaction, Progress progress) {
        WriteBatchBuilder batch = new WriteBatchBuilder(rows, progress);
        if (batch.get(CellLayout.transaction(removed, transaction.time(), transaction.id())) != null) {
            batch.transaction(removed, transaction, REMOVE);
            new Additions(batch).record(link, transaction);
            batch.commit(true);
        }
    }

    /**
     * Makes an edit by the rules of the data model, and saves it.
     *
     * @param planner reads the topics that the edit starts from into the partial map, and returns the edit
     */
    public void edit(BiFunction<StoreReader, PartialTopicMap, Consumer<Draft>> planner, Progress progress)
            throws IOException {
        withWriteLock(
                () -> {
                    StoreReader reader = new StoreReader(rows, progress);
                    PartialTopicMap partial = new PartialTopicMap(reader);
                    Consumer<Draft> edit = planner.apply(reader, partial);
                    write(List.of(partial.edit(map -> map.edit(edit)).change()), progress);
                },
                progress);
    }

    public void add(TopicMap map, Progress progress) throws IOException {
        progress.begin("Storing " + Counts.of(map.topics().size(), "topic", "topics"), 0);
        edit((reader, partial) -> draft -> StoredFormConverter.copy(map, draft), progress);
    }

    /**
     * Changes the associations that match a link, in any scope, so that they match another. They keep their
     * transactions.
     *
     * @param other null to remove them, with their transactions
     */
    public void replace(Link link, Link other, Progress progress) throws IOException {
        withWriteLock(
                () -> {
                    WriteBatchBuilder batch = new WriteBatchBuilder(rows, progress);
                    write(batch, List.of(replacing(link, other, batch)));
                },
                progress);
    }

    private static StoreChange replacing(Link link, Link other, WriteBatchBuilder batch) {
        StoredStatement target = other == null ? null : new Additions(batch).toAssociation(other);
        StoreChange change = new StoreChange();
        for (StoredStatement old : batch.stored.associations(link)) {
            AssociationKey oldKey = AssociationKey.of(old);
            change.associations.put(oldKey, new StoreChange.Replacement<>(old, null));
            if (target == null) {
                change.successors.put(oldKey, null);
                continue;
            }
            StoredStatement next = new StoredStatement(
                    old.kind(),
                    target.type(),
                    null,
                    null,
                    old.scope(),
                    old.itemIdentifiers(),
                    old.reifier(),
                    target.parts());
            AssociationKey nextKey = AssociationKey.of(next);
            if (batch.stored.association(nextKey) != null) {
                throw new RefusedException(
                        FailureReason.ALREADY_EXISTS, "the association " + other + " is there already");
            }
            change.associations.put(nextKey, new StoreChange.Replacement<>(null, next));
            change.successors.put(oldKey, nextKey);
        }
        return change;
    }

    /** Applies the changes in one atomic write. */
    public void save(List<StoreChange> changes, Progress progress) throws IOException {
        withWriteLock(() -> write(changes, progress), progress);
    }

    private void write(List<StoreChange> changes, Progress progress) {
        write(new WriteBatchBuilder(rows, progress), changes);
    }

    private void write(WriteBatchBuilder batch, List<StoreChange> changes) {
        changes.forEach(change -> change.applyTo(batch));
        batch.commit(true);
        if (changes.stream().anyMatch(change -> !change.successors.isEmpty())) {
            moveLateTransactions(changes);
        }
    }

    /** Moves the transactions that were recorded, without the lock, while their associations were being removed. */
    private void moveLateTransactions(List<StoreChange> changes) {
        WriteBatchBuilder batch = new WriteBatchBuilder(rows, Progress.NONE);
        for (StoreChange change : changes) {
            StoreChange stillRemoved = new StoreChange();
            change.successors.forEach((key, successor) -> {
                if (batch.get(CellLayout.association(key)) == null) {
                    stillRemoved.successors.put(key, successor);
                }
            });
            stillRemoved.moveTransactionsToSuccessors(batch);
        }
        batch.commit(true);
    }

    /** Returns the cells that a change would write over these rows, and writes nothing. */
    public static CellChanges cellsOf(StoreChange change, WideRows rows, Progress progress) {
        WriteBatchBuilder batch = new WriteBatchBuilder(rows, progress);
        change.applyTo(batch);
        return batch.changes();
    }

    /** Reads the whole store into memory. Its transactions become {@link TransactionOccurrences}. */
    public TopicMap readWholeMap(Progress progress) throws IOException {
        return read(
                reader -> {
                    progress.begin("Reading the store", 0);
                    PartialTopicMap partial = new PartialTopicMap(reader);
                    partial.readTopics(reader.topicRefs());
                    partial.addAssociations(reader.associations());
                    return reader.statistics()
                                    .keys(StoreStatistics.Kind.VERBS_WITH_TRANSACTIONS)
                                    .isEmpty()
                            ? partial.map()
                            : partial.map().edit(draft -> TransactionOccurrences.addAll(reader, partial, draft));
                },
                progress);
    }

    @Override
    public void close() throws IOException {
        unwrapping(() -> {
            if (!isClosed.getAndSet(true)) {
                rows.close();
            }
            return rows;
        });
    }
}
