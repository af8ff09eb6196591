package org.triptych.topics.store.internal.cassandra;

import com.datastax.oss.driver.api.core.cql.Row;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.triptych.core.Progress;
import org.triptych.topics.store.internal.rows.CellChanges;
import org.triptych.topics.store.internal.rows.CellDecoder;
import org.triptych.topics.store.internal.rows.CellEncoder;

/**
 * A redo log that makes a change atomic when it is too large for a logged batch. The encoded change is stored in parts
 * 1 to n, and then part 0, the head, commits it. Only then are its cells written, and at last the journal is cleared.
 * Whoever takes the write lock and finds a head writes that change again, with its original timestamp. So a large
 * change is written twice, and a reader may see a part of it until it is complete.
 */
record Journal(Cluster cluster) {
    private static final int PART_BYTES = 1 << 18;
    private static final String PUT = "INSERT INTO $.journal (part, bytes) VALUES (?, ?)";
    private static final String GET = "SELECT bytes FROM $.journal WHERE part = ?";
    private static final String DROP = "DELETE FROM $.journal WHERE part = ?";

    /** @param timestamp in microseconds */
    record TimestampedChange(CellChanges changes, long timestamp) {}

    /** Stores the change in the journal, and returns the number of its parts. */
    int commit(TimestampedChange change) {
        byte[] bytes = new CellEncoder()
                .list(
                        change.changes.rows().entrySet(),
                        (row, out) -> out.text(row.getKey())
                                .list(
                                        row.getValue().entrySet(),
                                        (cell, same) -> out.text(cell.getKey()).bytes(cell.getValue())))
                .toBytes();
        int parts = (bytes.length + PART_BYTES - 1) / PART_BYTES;
        for (int part = 0; part < parts; part++) {
            cluster.execute(cluster.bind(
                    PUT,
                    part + 1,
                    ByteBuffer.wrap(bytes, part * PART_BYTES, Math.min(PART_BYTES, bytes.length - part * PART_BYTES))));
        }
        cluster.execute(cluster.bind(
                PUT,
                0,
                ByteBuffer.wrap(
                        new CellEncoder().number(parts).number(change.timestamp).toBytes())));
        return parts;
    }

    /** Whether the journal holds a committed change that may not have been applied in full. */
    boolean isOpen() {
        return !cluster.execute(cluster.bind(GET, 0)).isEmpty();
    }

    /** Applies and clears the committed change, if there is one. */
    void complete(Consumer<TimestampedChange> apply) {
        for (Row row : cluster.execute(cluster.bind(GET, 0))) {
            CellDecoder head = new CellDecoder(CassandraRows.bytes(row, 0));
            int parts = (int) head.number();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            for (int part = 1; part <= parts; part++) {
                bytes.writeBytes(CassandraRows.bytes(
                        cluster.execute(cluster.bind(GET, part)).get(0), 0));
            }
            CellChanges changes = new CellChanges();
            CellDecoder in = new CellDecoder(bytes.toByteArray());
            for (long rows = in.number(); rows > 0; rows--) {
                String name = in.text();
                for (long cells = in.number(); cells > 0; cells--) {
                    changes.put(name, in.text(), in.bytes());
                }
            }
            apply.accept(new TimestampedChange(changes, head.number()));
            clear(parts);
        }
    }

    void clear(int parts) {
        cluster.execute(cluster.bind(DROP, 0));
        cluster.executeAll(
                IntStream.rangeClosed(1, parts)
                        .mapToObj(part -> cluster.bind(DROP, part))
                        .toList(),
                Progress.NONE);
    }
}
