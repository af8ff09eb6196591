package org.triptych.topics.store.internal;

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
import java.util.stream.IntStream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Hashes;
import org.triptych.topics.Association;
import org.triptych.topics.Draft;
import org.triptych.topics.Identifier;
import org.triptych.topics.Identity;
import org.triptych.topics.Occurrence;
import org.triptych.topics.TopicId;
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

/** An open store: its back end, and the ways to read and to change it. Any thread may call. */
public final class StoreEngine implements Closeable {
    public final WideRows rows;
    private final AtomicBoolean isClosed = new AtomicBoolean();

    private StoreEngine(WideRows rows) {
        this.rows = rows;
    }

    /** Null if there is none, and none is to be made. */
    public static StoreEngine find(String address, PasswordAuthentication login, boolean create) throws IOException {
        if (!ClusterAddress.isOne(address) && address.matches("(?s)[A-Za-z][A-Za-z0-9+]+://.*|jdbc:.*")) {
            throw new RefusedException(
                    "a topic store is a folder, or has an address such as cassandra://host:9042/keyspace");
        }
        try {
            WideRows rows = ClusterAddress.isOne(address)
                    ? CassandraRows.open(ClusterAddress.of(address), login, create)
                    : FolderRows.open(Path.of(address), create);
            return rows == null ? null : checked(rows, address, create);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    public static StoreEngine open(String address, PasswordAuthentication login, boolean create) throws IOException {
        return Optional.ofNullable(find(address, login, create))
                .orElseThrow(() -> new InputException(address, "there is no topic store here yet"));
    }

    private static StoreEngine checked(WideRows rows, String address, boolean create) {
        try {
            byte[] format = new CachingRowReader(rows, Progress.NONE).get(CellLayout.VERSION);
            // If another program has just made the store and has it open, that one writes the format.
            if (format == null && create && !rows.isInDoubt()) {
                CellChanges first = new CellChanges();
                first.put(
                        CellLayout.VERSION.row(),
                        CellLayout.VERSION.column(),
                        new CellEncoder().number(CellLayout.FORMAT).done());
                rows.write(first, true);
            } else if (format != null && new CellDecoder(format).number() > CellLayout.FORMAT) {
                throw new UncheckedIOException(new InputException(
                        address,
                        "this topic store has format " + new CellDecoder(format).number() + ", from a newer Triptych"));
            }
            return new StoreEngine(rows);
        } catch (RuntimeException e) {
            rows.close();
            throw e;
        }
    }

    public static StoreEngine inMemory(TopicMap map, Progress progress) throws IOException {
        StoreEngine engine = new StoreEngine(new OverlayRows(null, new CellChanges()));
        engine.add(map, progress);
        return engine;
    }

    /** Lets a back end's failure come as what it is. */
    public static <T> T io(Supplier<T> work) throws IOException {
        try {
            return work.get();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    public <T> T read(Function<StoreReader, T> reading, Progress progress) throws IOException {
        return io(() -> reading.apply(new StoreReader(rows, progress)));
    }

    public long count(StoreStatistics.Kind kind) throws IOException {
        return read(reader -> reader.census().count(kind, ""), Progress.NONE);
    }

    /** @param folder where a file's relative address starts */
    public Map<String, String> resolve(String address, Path folder, Databases databases, Progress progress)
            throws IOException {
        try {
            return OccurrenceAddresses.resolve(address, new StoreReader(rows, progress)::namedRow, folder, databases);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void inTurn(Runnable work, Progress progress) throws IOException {
        io(() -> {
            WideRows.Turn turn = rows.awaitTurn(progress);
            try (turn) {
                work.run();
            }
            return turn;
        });
    }

    public void add(Consumer<Additions> adding, boolean durable, Progress progress) throws IOException {
        inTurn(
                () -> {
                    WriteBatchBuilder batch = new WriteBatchBuilder(rows, progress);
                    adding.accept(new Additions(batch));
                    // What it found may be from a write that was not durable, so something must be written.
                    if (durable) {
                        batch.put(
                                CellLayout.VERSION,
                                new CellEncoder().number(CellLayout.FORMAT).done());
                    }
                    batch.commit(durable);
                },
                progress);
    }

    /**
     * On an association that is there, it needs no turn. A merge or deletion may come between the read and the write, so
     * this looks again afterwards, as does {@link #save}; one of the two sees the other.
     */
    public void record(Link link, Transaction transaction, Progress progress) throws IOException {
        AssociationKey written = io(() -> {
            WriteBatchBuilder batch = new WriteBatchBuilder(rows, progress);
            AssociationKey key = rows.isInDoubt() ? null : new Additions(batch).existing(link);
            if (key != null) {
                batch.transaction(key, transaction, 1);
                batch.commit(true);
            }
            return key;
        });
        if (written == null) {
            add(additions -> additions.record(link, transaction), true, progress);
        } else if (read(reader -> reader.reader.get(CellLayout.association(written)) == null, progress)) {
            inTurn(
                    () -> {
                        WriteBatchBuilder batch = new WriteBatchBuilder(rows, progress);
                        if (batch.get(CellLayout.transaction(written, transaction.time(), transaction.id())) != null) {
                            batch.transaction(written, transaction, -1);
                            new Additions(batch).record(link, transaction);
                            batch.commit(true);
                        }
                    },
                    progress);
        }
    }

    /** @param planning reads what it needs into the excerpt, and gives the edit */
    public void edit(BiFunction<StoreReader, PartialTopicMap, Consumer<Draft>> planning, Progress progress)
            throws IOException {
        inTurn(
                () -> {
                    StoreReader reader = new StoreReader(rows, progress);
                    PartialTopicMap partial = new PartialTopicMap(reader);
                    Consumer<Draft> edit = planning.apply(reader, partial);
                    write(List.of(partial.edit(map -> map.edit(edit)).change()), progress);
                },
                progress);
    }

    public void add(TopicMap map, Progress progress) throws IOException {
        progress.begin("Storing " + Counts.of(map.topics().size(), "topic", "topics"), 0);
        edit((reader, partial) -> draft -> StoredFormConverter.copy(map, draft), progress);
    }

    /** Removes the associations that say so, with their transactions, or makes them say the other. */
    public void replace(Link link, Link other, Progress progress) throws IOException {
        inTurn(
                () -> {
                    WriteBatchBuilder batch = new WriteBatchBuilder(rows, progress);
                    StoredStatement ends = other == null ? null : new Additions(batch).spelled(other);
                    StoreChange change = new StoreChange();
                    for (StoredStatement old : batch.stored.associations(link)) {
                        change.associations.put(AssociationKey.of(old), new StoreChange.Swap<>(old, null));
                        StoredStatement next = ends == null
                                ? null
                                : new StoredStatement(
                                        old.kind(),
                                        ends.type(),
                                        null,
                                        null,
                                        old.scope(),
                                        old.items(),
                                        old.reifier(),
                                        ends.parts());
                        if (next != null && batch.stored.association(AssociationKey.of(next)) != null) {
                            throw new RefusedException("the association " + other + " is there already");
                        }
                        if (next != null) {
                            change.associations.put(AssociationKey.of(next), new StoreChange.Swap<>(null, next));
                        }
                        change.heirs.put(AssociationKey.of(old), next == null ? null : AssociationKey.of(next));
                    }
                    write(batch, List.of(change), progress);
                },
                progress);
    }

    /** All of them, or none. */
    public void save(List<StoreChange> changes, Progress progress) throws IOException {
        inTurn(() -> write(changes, progress), progress);
    }

    private void write(List<StoreChange> changes, Progress progress) {
        write(new WriteBatchBuilder(rows, progress), changes, progress);
    }

    private void write(WriteBatchBuilder batch, List<StoreChange> changes, Progress progress) {
        changes.forEach(change -> change.applyTo(batch));
        batch.commit(true);
        if (changes.stream().anyMatch(change -> !change.heirs.isEmpty())) {
            WriteBatchBuilder latecomers = new WriteBatchBuilder(rows, Progress.NONE);
            for (StoreChange change : changes) {
                StoreChange again = new StoreChange();
                change.heirs.forEach((key, heir) -> {
                    if (latecomers.get(CellLayout.association(key)) == null) {
                        again.heirs.put(key, heir);
                    }
                });
                again.passOnTransactions(latecomers);
            }
            latecomers.commit(true);
        }
    }

    /** The cells that a change would write over these rows. */
    public static CellChanges cellsOf(StoreChange change, WideRows rows, Progress progress) {
        WriteBatchBuilder batch = new WriteBatchBuilder(rows, progress);
        change.applyTo(batch);
        return batch.changes();
    }

    /** A transaction becomes an occurrence of its association's reifier, which is made where there is none. */
    public TopicMap whole(Progress progress) throws IOException {
        return read(
                reader -> {
                    progress.begin("Reading the store", 0);
                    PartialTopicMap partial = new PartialTopicMap(reader);
                    partial.readTopics(reader.topics());
                    partial.take(reader.associations());
                    return reader.census().all(StoreStatistics.Kind.TRANSACTED).isEmpty()
                            ? partial.map()
                            : partial.map().edit(draft -> withTransactions(reader, partial, draft));
                },
                progress);
    }

    private static void withTransactions(StoreReader reader, PartialTopicMap partial, Draft draft) {
        List<Association> all = draft.associations();
        List<Integer> places = IntStream.range(0, all.size())
                .filter(place -> reader.census()
                                .count(
                                        StoreStatistics.Kind.TRANSACTED,
                                        partial.ref(all.get(place).type()))
                        > 0)
                .boxed()
                .toList();
        for (int place : CachingRowReader.ahead(
                places,
                group -> reader.reader.expectSlices(group.stream()
                        .map(each -> CellLayout.transactions(partial.tie(all.get(each))))
                        .toList()))) {
            AssociationKey key = partial.tie(all.get(place));
            for (Transaction transaction : reader.transactions(key)) {
                Identity identity = all.get(place).identity();
                if (identity.reifier() == null) {
                    identity = identity.reifiedBy(draft.topic(
                            draft.freeId("association-" + Long.toHexString(Hashes.combine(0, key.text())))));
                    all.set(place, all.get(place).with(identity));
                }
                TopicId type = draft.topic(Identifier.Kind.SUBJECT.of(StoredFormConverter.TRANSACTION));
                draft.parts(identity.reifier())
                        .occurrences()
                        .add(new Occurrence(
                                type,
                                StoredFormConverter.occurrence(transaction, "").value(),
                                StoredFormConverter.TRANSACTION,
                                List.of(),
                                Identity.NONE));
            }
        }
    }

    @Override
    public void close() throws IOException {
        io(() -> {
            if (!isClosed.getAndSet(true)) {
                rows.close();
            }
            return rows;
        });
    }
}
