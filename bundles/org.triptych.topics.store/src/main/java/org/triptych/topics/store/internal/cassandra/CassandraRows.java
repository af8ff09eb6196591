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

/**
 * The back end for a store on Cassandra. All cells lie in one table, and every read names its whole partition key.
 *
 * <p>Three helpers make up for what Cassandra lacks. {@link Partitions} spreads a very wide row over several
 * partitions. {@link Lease} is the write lock among processes. {@link Journal} makes a change atomic that is too large
 * for a logged batch. All cells of a change carry one timestamp, so applying it again after a failure cannot overwrite
 * a later change.
 */
public final class CassandraRows implements WideRows {
    private static final String FROM_PARTITION = " FROM $.cells WHERE row = ? AND path = ?";
    /** Well below the 50 KB at which Cassandra refuses a batch over several partitions. */
    private static final int MAX_LOGGED_BATCH_BYTES = 24_000;

    private static final int CELL_OVERHEAD = 60;
    private static final int PARTITION_BATCH_BYTES = 1 << 17;
    private static final int DEFAULT_PARTITION_CELLS = 50_000;
    /** About how often a partition is counted while it fills. */
    private static final int CHECKS_UNTIL_FULL = 8;

    private static final AtomicLong LAST_TIMESTAMP = new AtomicLong();

    /** A cell on its way to one partition. */
    private record CellWrite(String row, String path, String column, byte[] value) {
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
    /** Set while a write under the lock runs, and stays set if that fails. */
    private volatile boolean mayBeIncomplete;
    /** A small change whose write failed, and which is applied again before the next one. */
    private Journal.TimestampedChange unconfirmed;

    private CassandraRows(Cluster cluster) {
        this.cluster = cluster;
        lease = new Lease(cluster);
        journal = new Journal(cluster);
        partitionCells = Integer.parseInt(
                cluster.address.settings().getOrDefault("partition-cells", String.valueOf(DEFAULT_PARTITION_CELLS)));
        partitions = Partitions.read(cluster);
    }

    /** Returns null if the keyspace holds no store and {@code create} is false. */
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
                // Taking the lock completes the change that a crashed writer left in the journal.
                rows.lockForWriting(Progress.NONE).close();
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

    /**
     * Sends the requests for all items at once, and returns for each item the rows of each of its requests. It also
     * asks for the version of the partitions, and starts again if one has split meanwhile.
     */
    private <T> List<List<List<Row>>> read(
            List<T> items, BiFunction<T, Partitions, List<? extends Statement<?>>> requestsFor, Progress progress) {
        while (true) {
            Partitions known = partitions;
            List<List<? extends Statement<?>>> requests = items.stream()
                    .<List<? extends Statement<?>>>map(item -> requestsFor.apply(item, known))
                    .toList();
            List<Statement<?>> all = new ArrayList<>(List.of(Partitions.versionQuery(cluster)));
            requests.forEach(all::addAll);
            Iterator<List<Row>> answers = cluster.executeAll(all, progress).iterator();
            if (Objects.equals(known.version(), Partitions.versionOf(answers.next()))) {
                return requests.stream()
                        .map(requestsOfItem -> requestsOfItem.stream()
                                .map(request -> answers.next())
                                .toList())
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
                                        "SELECT value" + FROM_PARTITION + " AND col = ?",
                                        key.row(),
                                        path,
                                        key.column()))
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

    /** Columns spread evenly over a row's partitions, so twice the fair share and a little more is rarely too few. */
    private static int limitPerPartition(int limit, int partitions) {
        return partitions == 1 ? limit : 2 * limit / partitions + 16;
    }

    @Override
    public List<CellPage> slice(List<ColumnSlice> slices, int limit, Progress progress) {
        List<List<List<Row>>> answers = read(
                slices,
                (slice, known) -> {
                    List<String> paths = known.of(slice.row());
                    return paths.stream()
                            .map(path -> cluster.bind(
                                    "SELECT col, value" + FROM_PARTITION + " AND col >= ? AND col < ? LIMIT ?",
                                    slice.row(),
                                    path,
                                    slice.from(),
                                    slice.to(),
                                    limitPerPartition(limit, paths.size())))
                            .toList();
                },
                progress);
        return IntStream.range(0, slices.size())
                .mapToObj(each -> page(slices.get(each), answers.get(each), limit))
                .toList();
    }

    /**
     * Merges the answers of a row's partitions. The result is complete only up to the first column at which one of them
     * hit its limit.
     */
    private static CellPage page(ColumnSlice slice, List<List<Row>> parts, int limit) {
        NavigableMap<String, byte[]> cells = new TreeMap<>(CellKey.ORDER);
        parts.forEach(part -> part.forEach(row -> cells.put(row.getString(0), bytes(row, 1))));
        Optional<String> cut = parts.stream()
                .filter(part -> part.size() == limitPerPartition(limit, parts.size()))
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
        Journal.TimestampedChange change = new Journal.TimestampedChange(
                changes,
                LAST_TIMESTAMP.updateAndGet(
                        last -> Math.max(last + 1, ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now()))));
        if (!lock.isHeldByCurrentThread()) {
            apply(change);
            return;
        }
        lease.requireStillHeld();
        mayBeIncomplete = true;
        if (isSmall(changes)) {
            unconfirmed = change;
            apply(change);
            unconfirmed = null;
        } else {
            int parts = journal.commit(change);
            apply(change);
            journal.clear(parts);
        }
        mayBeIncomplete = false;
    }

    private static Stream<CellWrite> cells(CellChanges changes) {
        return changes.rows().entrySet().stream()
                .flatMap(row -> row.getValue().entrySet().stream()
                        .map(cell -> new CellWrite(row.getKey(), "", cell.getKey(), cell.getValue())));
    }

    private boolean isSmall(CellChanges changes) {
        return cells(changes).flatMap(this::routed).mapToLong(CellWrite::size).sum() < MAX_LOGGED_BATCH_BYTES;
    }

    /**
     * A value goes to the deepest partition on the cell's path. A deletion goes to all of them, since an older value
     * may lie in any.
     */
    private Stream<CellWrite> routed(CellWrite cell) {
        List<String> path = partitions.pathTo(cell.row, cell.column);
        return path.stream()
                .skip(cell.value == null ? 0 : path.size() - 1)
                .map(step -> new CellWrite(cell.row, step, cell.column, cell.value));
    }

    private void apply(Journal.TimestampedChange change) {
        boolean isLogged = isSmall(change.changes());
        // In rounds, so that a partition can split in the middle of a large change.
        for (List<CellWrite> round :
                Lists.partition(cells(change.changes()).toList(), isLogged ? Integer.MAX_VALUE : partitionCells / 2)) {
            List<CellWrite> writes = round.stream().flatMap(this::routed).toList();
            Collection<List<CellWrite>> groups = isLogged
                    ? List.of(writes)
                    : writes.stream().collect(Collectors.groupingBy(CellWrite::partition)).values().stream()
                            .flatMap(group -> inBoundedBatches(group).stream())
                            .toList();
            cluster.executeAll(
                    groups.stream()
                            .map(group -> batch(group, isLogged, change.timestamp()))
                            .toList(),
                    Progress.NONE);
            splitFullPartitions(writes);
        }
    }

    private static List<List<CellWrite>> inBoundedBatches(List<CellWrite> writes) {
        return Lists.partition(
                writes,
                Math.max(
                        1,
                        PARTITION_BATCH_BYTES
                                / writes.stream()
                                        .mapToInt(CellWrite::size)
                                        .max()
                                        .orElse(1)));
    }

    private Statement<?> batch(List<CellWrite> writes, boolean isLogged, long timestamp) {
        List<BatchableStatement<?>> statements =
                writes.stream().<BatchableStatement<?>>map(this::statementFor).toList();
        if (statements.size() == 1) {
            return statements.get(0).setQueryTimestamp(timestamp);
        }
        BatchType type = isLogged ? BatchType.LOGGED : BatchType.UNLOGGED;
        return BatchStatement.newInstance(type, statements).setQueryTimestamp(timestamp);
    }

    private BatchableStatement<?> statementFor(CellWrite cell) {
        if (cell.value == null) {
            return cluster.bind("DELETE" + FROM_PARTITION + " AND col = ?", cell.row, cell.path, cell.column);
        }
        return cluster.bind(
                "INSERT INTO $.cells (row, path, col, value) VALUES (?, ?, ?, ?)",
                cell.row,
                cell.path,
                cell.column,
                ByteBuffer.wrap(cell.value));
    }

    /**
     * Counts a partition's cells only after a few of its writes, which their hash picks. So most writes need no read.
     */
    private void splitFullPartitions(List<CellWrite> writes) {
        List<List<String>> sampled = writes.stream()
                .filter(cell -> cell.value != null && isSampled(cell))
                .map(CellWrite::partition)
                .distinct()
                .toList();
        List<List<Row>> counts = cluster.executeAll(
                sampled.stream()
                        .map(partition -> cluster.bind("SELECT count(*)" + FROM_PARTITION, partition.toArray()))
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

    private boolean isSampled(CellWrite cell) {
        long hash = Hashes.combine(Partitions.hash(cell.row), cell.column);
        return Math.floorMod(hash, partitionCells / CHECKS_UNTIL_FULL) == 0;
    }

    @Override
    public boolean needsWriteLock() {
        return mayBeIncomplete;
    }

    /**
     * Takes the lock in this process and then in the cluster, and completes any change that an earlier writer left
     * unfinished.
     */
    @Override
    public WriteLock lockForWriting(Progress progress) {
        WriteLock local = lock.acquire(progress);
        WriteLock held = local;
        try {
            lease.take(progress);
            held = () -> {
                lease.release();
                local.close();
            };
            if (unconfirmed != null) {
                apply(unconfirmed);
                unconfirmed = null;
            }
            journal.complete(change -> {
                partitions = Partitions.read(cluster);
                apply(change);
            });
            mayBeIncomplete = false;
            return held;
        } catch (RuntimeException e) {
            held.close();
            throw e;
        }
    }

    @Override
    public void close() {
        lease.close();
        cluster.close();
    }
}
