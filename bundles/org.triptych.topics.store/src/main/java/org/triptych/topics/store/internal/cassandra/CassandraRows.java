package org.triptych.topics.store.internal.cassandra;

import com.datastax.oss.driver.api.core.cql.BatchStatement;
import com.datastax.oss.driver.api.core.cql.BatchType;
import com.datastax.oss.driver.api.core.cql.BatchableStatement;
import com.datastax.oss.driver.api.core.cql.Row;
import com.datastax.oss.driver.api.core.cql.Statement;
import com.google.common.collect.Lists;
import java.net.PasswordAuthentication;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.core.tools.Hashes;
import org.triptych.topics.store.internal.rows.CancellableLock;
import org.triptych.topics.store.internal.rows.Cell;
import org.triptych.topics.store.internal.rows.CellChanges;
import org.triptych.topics.store.internal.rows.CellKey;
import org.triptych.topics.store.internal.rows.CellPage;
import org.triptych.topics.store.internal.rows.ColumnSlice;
import org.triptych.topics.store.internal.rows.WideRows;

/** Wide rows in one table. Every read names its whole partition key. */
public final class CassandraRows implements WideRows {
    private static final String AT = " FROM $.cells WHERE row = ? AND path = ?";
    /** Well below the 50 KB at which Cassandra refuses a batch over several partitions. */
    private static final int LOGGED_BYTES = 24_000;

    private static final int CELL_OVERHEAD = 60;
    private static final int PARTITION_BATCH_BYTES = 1 << 17;
    private static final int PARTITION_CELLS = 50_000;
    private static final int CHECKS_UNTIL_FULL = 8;
    private static final AtomicLong CLOCK = new AtomicLong();

    /** A cell on its way to one partition. */
    private record Write(String row, String path, String column, byte[] value) {
        List<String> partition() {
            return List.of(row, path);
        }

        int size() {
            return CELL_OVERHEAD + 3 * (row.length() + column.length()) + (value == null ? 0 : value.length);
        }
    }

    private final Cluster cluster;
    private final CancellableLock lock = new CancellableLock();
    private final Lease lease;
    private final Journal journal;
    private final int partitionCells;
    private volatile Partitions partitions;
    private volatile boolean isInDoubt;
    private Journal.Stamped unconfirmed;

    private CassandraRows(Cluster cluster) {
        this.cluster = cluster;
        lease = new Lease(cluster);
        journal = new Journal(cluster);
        partitionCells = Integer.parseInt(
                cluster.address.settings().getOrDefault("partition-cells", String.valueOf(PARTITION_CELLS)));
        partitions = Partitions.read(cluster);
    }

    /** Null if there is none, and none is to be made. */
    public static WideRows open(ClusterAddress address, PasswordAuthentication login, boolean create) {
        Cluster cluster = new Cluster(address, login);
        try {
            if (!cluster.hasTable("cells")) {
                if (!create) {
                    cluster.close();
                    return null;
                }
                cluster.define(
                        "CREATE KEYSPACE IF NOT EXISTS $ WITH replication = {'class': 'NetworkTopologyStrategy', 'replication_factor': "
                                + address.settings().getOrDefault("replication", "1") + "}");
                Stream.of(
                                "splits (store int, row text, path text, version uuid STATIC, PRIMARY KEY (store, row, path))",
                                "turn (store int PRIMARY KEY, holder uuid)",
                                "journal (part int PRIMARY KEY, bytes blob)",
                                "cells (row text, path text, col text, value blob, PRIMARY KEY ((row, path), col))")
                        .forEach(table -> cluster.define("CREATE TABLE IF NOT EXISTS $." + table));
            }
            CassandraRows rows = new CassandraRows(cluster);
            if (rows.journal.isOpen()) {
                rows.awaitTurn(Progress.NONE).close();
            }
            return rows;
        } catch (RuntimeException e) {
            cluster.close();
            throw e;
        }
    }

    static byte[] bytes(Row row, int place) {
        ByteBuffer buffer = row.getByteBuffer(place);
        byte[] bytes = new byte[buffer == null ? 0 : buffer.remaining()];
        if (buffer != null) {
            buffer.duplicate().get(bytes);
        }
        return bytes;
    }

    /** Asks beside the reads whether a partition has split, and then reads again. Each item's answers are in the order of its requests. */
    private <T> List<List<List<Row>>> read(
            List<T> items, BiFunction<T, Partitions, List<? extends Statement<?>>> asking, Progress progress) {
        while (true) {
            Partitions known = partitions;
            List<List<? extends Statement<?>>> requests = items.stream()
                    .<List<? extends Statement<?>>>map(item -> asking.apply(item, known))
                    .toList();
            List<Statement<?>> all = new ArrayList<>(List.of(Partitions.versionIn(cluster)));
            requests.forEach(all::addAll);
            Iterator<List<Row>> answers = cluster.all(all, progress).iterator();
            if (Objects.equals(known.version(), Partitions.versionOf(answers.next()))) {
                return requests.stream()
                        .map(own -> own.stream().map(request -> answers.next()).toList())
                        .toList();
            }
            partitions = Partitions.read(cluster);
        }
    }

    @Override
    public List<byte[]> get(List<CellKey> keys, Progress progress) {
        return read(
                        keys,
                        (key, known) -> known.pathTo(key.row(), key.column()).stream()
                                .map(path -> cluster.bind(
                                        "SELECT value" + AT + " AND col = ?", key.row(), path, key.column()))
                                .toList(),
                        progress)
                .stream()
                .map(path -> path.stream()
                        .flatMap(List::stream)
                        .reduce((upper, deeper) -> deeper)
                        .map(row -> bytes(row, 0))
                        .orElse(null))
                .toList();
    }

    private static int share(int about, int partitions) {
        return partitions == 1 ? about : 2 * about / partitions + 16;
    }

    @Override
    public List<CellPage> slice(List<ColumnSlice> slices, int about, Progress progress) {
        List<List<List<Row>>> answers = read(
                slices,
                (slice, known) -> {
                    List<String> paths = known.of(slice.row());
                    return paths.stream()
                            .map(path -> cluster.bind(
                                    "SELECT col, value" + AT + " AND col >= ? AND col < ? LIMIT ?",
                                    slice.row(),
                                    path,
                                    slice.from(),
                                    slice.to(),
                                    share(about, paths.size())))
                            .toList();
                },
                progress);
        return IntStream.range(0, slices.size())
                .mapToObj(each -> page(slices.get(each), answers.get(each), about))
                .toList();
    }

    /** The merged cells are complete up to where the first partition was cut off. */
    private static CellPage page(ColumnSlice slice, List<List<Row>> parts, int about) {
        NavigableMap<String, byte[]> cells = new TreeMap<>(CellKey.ORDER);
        parts.forEach(part -> part.forEach(row -> cells.put(row.getString(0), bytes(row, 1))));
        Optional<String> cut = parts.stream()
                .filter(part -> part.size() == share(about, parts.size()))
                .map(part -> part.get(part.size() - 1).getString(0))
                .min(CellKey.ORDER);
        return new CellPage(
                cut.map(last -> cells.headMap(last, true)).orElse(cells).entrySet().stream()
                        .map(cell -> new Cell(cell.getKey(), cell.getValue()))
                        .toList(),
                cut.map(slice::after).orElse(null));
    }

    @Override
    public void write(CellChanges changes, boolean durable) {
        Journal.Stamped change = new Journal.Stamped(
                changes,
                CLOCK.updateAndGet(
                        last -> Math.max(last + 1, ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now()))));
        if (!lock.isMine()) {
            apply(change);
            return;
        }
        lease.check();
        isInDoubt = true;
        if (isSmall(changes)) {
            unconfirmed = change;
            apply(change);
            unconfirmed = null;
        } else {
            int parts = journal.commit(change);
            apply(change);
            journal.clear(parts);
        }
        isInDoubt = false;
    }

    private static Stream<Write> cells(CellChanges changes) {
        return changes.rows().entrySet().stream()
                .flatMap(row -> row.getValue().entrySet().stream()
                        .map(cell -> new Write(row.getKey(), "", cell.getKey(), cell.getValue())));
    }

    private boolean isSmall(CellChanges changes) {
        return cells(changes).flatMap(this::placed).mapToLong(Write::size).sum() < LOGGED_BYTES;
    }

    /** A deletion goes to each partition on the cell's path. */
    private Stream<Write> placed(Write cell) {
        List<String> path = partitions.pathTo(cell.row, cell.column);
        return path.stream()
                .skip(cell.value == null ? 0 : path.size() - 1)
                .map(step -> new Write(cell.row, step, cell.column, cell.value));
    }

    private void apply(Journal.Stamped change) {
        boolean isLogged = isSmall(change.changes());
        // In rounds, so that a partition can split in the middle of a large change.
        for (List<Write> round :
                Lists.partition(cells(change.changes()).toList(), isLogged ? Integer.MAX_VALUE : partitionCells / 2)) {
            List<Write> writes = round.stream().flatMap(this::placed).toList();
            Collection<List<Write>> groups = isLogged
                    ? List.of(writes)
                    : writes.stream().collect(Collectors.groupingBy(Write::partition)).values().stream()
                            .flatMap(group -> bounded(group).stream())
                            .toList();
            cluster.all(
                    groups.stream()
                            .map(group -> batch(group, isLogged, change.timestamp()))
                            .toList(),
                    Progress.NONE);
            splitFull(writes);
        }
    }

    private static List<List<Write>> bounded(List<Write> writes) {
        return Lists.partition(
                writes,
                Math.max(
                        1,
                        PARTITION_BATCH_BYTES
                                / writes.stream().mapToInt(Write::size).max().orElse(1)));
    }

    private Statement<?> batch(List<Write> writes, boolean isLogged, long timestamp) {
        List<BatchableStatement<?>> statements = writes.stream()
                .<BatchableStatement<?>>map(cell -> cell.value == null
                        ? cluster.bind("DELETE" + AT + " AND col = ?", cell.row, cell.path, cell.column)
                        : cluster.bind(
                                "INSERT INTO $.cells (row, path, col, value) VALUES (?, ?, ?, ?)",
                                cell.row,
                                cell.path,
                                cell.column,
                                ByteBuffer.wrap(cell.value)))
                .toList();
        return statements.size() == 1
                ? statements.get(0).setQueryTimestamp(timestamp)
                : BatchStatement.newInstance(isLogged ? BatchType.LOGGED : BatchType.UNLOGGED, statements)
                        .setQueryTimestamp(timestamp);
    }

    /** A partition is counted after a sample of its writes, so no write needs a read. */
    private void splitFull(List<Write> writes) {
        List<List<String>> sampled = writes.stream()
                .filter(cell -> cell.value != null
                        && Math.floorMod(
                                        Hashes.combine(Partitions.hash(cell.row), cell.column),
                                        partitionCells / CHECKS_UNTIL_FULL)
                                == 0)
                .map(Write::partition)
                .distinct()
                .toList();
        List<List<Row>> counts = cluster.all(
                sampled.stream()
                        .map(partition -> cluster.bind("SELECT count(*)" + AT, partition.toArray()))
                        .toList(),
                Progress.NONE);
        for (int each = 0; each < sampled.size(); each++) {
            if (counts.get(each).get(0).getLong(0) >= partitionCells) {
                Partitions.split(
                        cluster, sampled.get(each).get(0), sampled.get(each).get(1));
                partitions = Partitions.read(cluster);
            }
        }
    }

    @Override
    public boolean isInDoubt() {
        return isInDoubt;
    }

    @Override
    public Turn awaitTurn(Progress progress) {
        Turn own = lock.await(progress);
        Turn both = own;
        try {
            lease.take(progress);
            both = () -> {
                lease.release();
                own.close();
            };
            if (unconfirmed != null) {
                apply(unconfirmed);
                unconfirmed = null;
            }
            journal.complete(change -> {
                partitions = Partitions.read(cluster);
                apply(change);
            });
            isInDoubt = false;
            return both;
        } catch (RuntimeException e) {
            both.close();
            throw e;
        }
    }

    @Override
    public void close() {
        lease.close();
        cluster.close();
    }
}
