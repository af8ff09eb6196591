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
import org.triptych.topics.store.internal.cassandra.Address;
import org.triptych.topics.store.internal.cassandra.CassandraRows;
import org.triptych.topics.store.internal.rows.Changes;
import org.triptych.topics.store.internal.rows.FolderRows;
import org.triptych.topics.store.internal.rows.Overlay;
import org.triptych.topics.store.internal.rows.Packer;
import org.triptych.topics.store.internal.rows.Reader;
import org.triptych.topics.store.internal.rows.Unpacker;
import org.triptych.topics.store.internal.rows.WideRows;
import org.triptych.topics.store.tools.Addresses;

/** An open store: its back end, and the ways to read and to change it. Any thread may call. */
public final class Engine implements Closeable {
    public final WideRows rows;
    private final AtomicBoolean isClosed = new AtomicBoolean();

    private Engine(WideRows rows) {
        this.rows = rows;
    }

    /** Null if there is none, and none is to be made. */
    public static Engine find(String address, PasswordAuthentication login, boolean create) throws IOException {
        if (!Address.isOne(address) && address.matches("(?s)[A-Za-z][A-Za-z0-9+]+://.*|jdbc:.*")) {
            throw new IllegalArgumentException(
                    "a topic store is a folder, or has an address such as cassandra://host:9042/keyspace");
        }
        try {
            WideRows rows = Address.isOne(address)
                    ? CassandraRows.open(Address.of(address), login, create)
                    : FolderRows.open(Path.of(address), create);
            return rows == null ? null : checked(rows, address, create);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    public static Engine open(String address, PasswordAuthentication login, boolean create) throws IOException {
        return Optional.ofNullable(find(address, login, create))
                .orElseThrow(() -> new InputException(address, "there is no topic store here yet"));
    }

    private static Engine checked(WideRows rows, String address, boolean create) {
        try {
            byte[] format = new Reader(rows, Progress.NONE).get(Layout.VERSION);
            // If another program has just made the store and has it open, that one writes the format.
            if (format == null && create && !rows.isInDoubt()) {
                Changes first = new Changes();
                first.put(
                        Layout.VERSION.row(),
                        Layout.VERSION.column(),
                        new Packer().number(Layout.FORMAT).done());
                rows.write(first, true);
            } else if (format != null && new Unpacker(format).number() > Layout.FORMAT) {
                throw new UncheckedIOException(new InputException(
                        address,
                        "this topic store has format " + new Unpacker(format).number() + ", from a newer Triptych"));
            }
            return new Engine(rows);
        } catch (RuntimeException e) {
            rows.close();
            throw e;
        }
    }

    public static Engine inMemory(TopicMap map, Progress progress) throws IOException {
        Engine engine = new Engine(new Overlay(null, new Changes()));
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

    public <T> T read(Function<Shelf, T> reading, Progress progress) throws IOException {
        return io(() -> reading.apply(new Shelf(rows, progress)));
    }

    public long count(Census.Kind kind) throws IOException {
        return read(shelf -> shelf.census().count(kind, ""), Progress.NONE);
    }

    /** @param folder where a file's relative address starts */
    public Map<String, String> resolve(String address, Path folder, Databases databases, Progress progress)
            throws IOException {
        try {
            return Addresses.resolve(address, new Shelf(rows, progress)::namedRow, folder, databases);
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
                    Batch batch = new Batch(rows, progress);
                    adding.accept(new Additions(batch));
                    // What it found may be from a write that was not durable, so something must be written.
                    if (durable) {
                        batch.put(
                                Layout.VERSION,
                                new Packer().number(Layout.FORMAT).done());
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
        Tie written = io(() -> {
            Batch batch = new Batch(rows, progress);
            Tie tie = rows.isInDoubt() ? null : new Additions(batch).existing(link);
            if (tie != null) {
                batch.transaction(tie, transaction, 1);
                batch.commit(true);
            }
            return tie;
        });
        if (written == null) {
            add(additions -> additions.record(link, transaction), true, progress);
        } else if (read(shelf -> shelf.reader.get(Layout.association(written)) == null, progress)) {
            inTurn(
                    () -> {
                        Batch batch = new Batch(rows, progress);
                        if (batch.get(Layout.transaction(written, transaction.time(), transaction.id())) != null) {
                            batch.transaction(written, transaction, -1);
                            new Additions(batch).record(link, transaction);
                            batch.commit(true);
                        }
                    },
                    progress);
        }
    }

    /** @param planning reads what it needs into the excerpt, and gives the edit */
    public void edit(BiFunction<Shelf, Excerpt, Consumer<Draft>> planning, Progress progress) throws IOException {
        inTurn(
                () -> {
                    Shelf shelf = new Shelf(rows, progress);
                    Excerpt excerpt = new Excerpt(shelf);
                    Consumer<Draft> edit = planning.apply(shelf, excerpt);
                    write(List.of(excerpt.edit(map -> map.edit(edit)).change()), progress);
                },
                progress);
    }

    public void add(TopicMap map, Progress progress) throws IOException {
        progress.begin("Storing " + Counts.of(map.topics().size(), "topic", "topics"), 0);
        edit((shelf, excerpt) -> draft -> Conversion.copy(map, draft), progress);
    }

    /** Removes the associations that say so, with their transactions, or makes them say the other. */
    public void replace(Link link, Link other, Progress progress) throws IOException {
        inTurn(
                () -> {
                    Batch batch = new Batch(rows, progress);
                    Said ends = other == null ? null : new Additions(batch).spelled(other);
                    Change change = new Change();
                    for (Said old : batch.stored.associations(link)) {
                        change.associations.put(Tie.of(old), new Change.Swap<>(old, null));
                        Said next = ends == null
                                ? null
                                : new Said(
                                        old.kind(),
                                        ends.type(),
                                        null,
                                        null,
                                        old.scope(),
                                        old.items(),
                                        old.reifier(),
                                        ends.parts());
                        if (next != null && batch.stored.association(Tie.of(next)) != null) {
                            throw new IllegalArgumentException("the association " + other + " is there already");
                        }
                        if (next != null) {
                            change.associations.put(Tie.of(next), new Change.Swap<>(null, next));
                        }
                        change.heirs.put(Tie.of(old), next == null ? null : Tie.of(next));
                    }
                    write(batch, List.of(change), progress);
                },
                progress);
    }

    /** All of them, or none. */
    public void save(List<Change> changes, Progress progress) throws IOException {
        inTurn(() -> write(changes, progress), progress);
    }

    private void write(List<Change> changes, Progress progress) {
        write(new Batch(rows, progress), changes, progress);
    }

    private void write(Batch batch, List<Change> changes, Progress progress) {
        changes.forEach(change -> change.applyTo(batch));
        batch.commit(true);
        if (changes.stream().anyMatch(change -> !change.heirs.isEmpty())) {
            Batch latecomers = new Batch(rows, Progress.NONE);
            for (Change change : changes) {
                Change again = new Change();
                change.heirs.forEach((tie, heir) -> {
                    if (latecomers.get(Layout.association(tie)) == null) {
                        again.heirs.put(tie, heir);
                    }
                });
                again.passOnTransactions(latecomers);
            }
            latecomers.commit(true);
        }
    }

    /** The cells that a change would write over these rows. */
    public static Changes cellsOf(Change change, WideRows rows, Progress progress) {
        Batch batch = new Batch(rows, progress);
        change.applyTo(batch);
        return batch.changes();
    }

    /** A transaction becomes an occurrence of its association's reifier, which is made where there is none. */
    public TopicMap whole(Progress progress) throws IOException {
        return read(
                shelf -> {
                    progress.begin("Reading the store", 0);
                    Excerpt excerpt = new Excerpt(shelf);
                    excerpt.readTopics(shelf.topics());
                    excerpt.take(shelf.associations());
                    return shelf.census().all(Census.Kind.TRANSACTED).isEmpty()
                            ? excerpt.map()
                            : excerpt.map().edit(draft -> withTransactions(shelf, excerpt, draft));
                },
                progress);
    }

    private static void withTransactions(Shelf shelf, Excerpt excerpt, Draft draft) {
        List<Association> all = draft.associations();
        List<Integer> places = IntStream.range(0, all.size())
                .filter(place -> shelf.census()
                                .count(
                                        Census.Kind.TRANSACTED,
                                        excerpt.ref(all.get(place).type()))
                        > 0)
                .boxed()
                .toList();
        for (int place : Reader.ahead(
                places,
                group -> shelf.reader.expectSlices(group.stream()
                        .map(each -> Layout.transactions(excerpt.tie(all.get(each))))
                        .toList()))) {
            Tie tie = excerpt.tie(all.get(place));
            for (Transaction transaction : shelf.transactions(tie)) {
                Identity identity = all.get(place).identity();
                if (identity.reifier() == null) {
                    identity = identity.reifiedBy(draft.topic(
                            draft.freeId("association-" + Long.toHexString(Hashes.combine(0, tie.text())))));
                    all.set(place, all.get(place).with(identity));
                }
                TopicId type = draft.topic(Identifier.Kind.SUBJECT.of(Conversion.TRANSACTION));
                draft.parts(identity.reifier())
                        .occurrences()
                        .add(new Occurrence(
                                type,
                                Conversion.occurrence(transaction, "").value(),
                                Conversion.TRANSACTION,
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
