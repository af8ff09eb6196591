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
 * Makes a change atomic that is too large for a logged batch. Its bytes are stored first, then the head that commits them.
 * Whoever takes the turn and finds a head completes that change, under its first timestamp.
 */
record Journal(Cluster cluster) {
    private static final int PART_BYTES = 1 << 18;
    private static final String PUT = "INSERT INTO $.journal (part, bytes) VALUES (?, ?)";
    private static final String GET = "SELECT bytes FROM $.journal WHERE part = ?";
    private static final String DROP = "DELETE FROM $.journal WHERE part = ?";

    /** @param timestamp in microseconds */
    record Stamped(CellChanges changes, long timestamp) {}

    /** Gives the number of parts. */
    int commit(Stamped change) {
        byte[] bytes = new CellEncoder()
                .list(
                        change.changes.rows().entrySet(),
                        (row, out) -> out.text(row.getKey())
                                .list(
                                        row.getValue().entrySet(),
                                        (cell, same) -> out.text(cell.getKey()).bytes(cell.getValue())))
                .done();
        int parts = (bytes.length + PART_BYTES - 1) / PART_BYTES;
        for (int part = 0; part < parts; part++) {
            cluster.one(cluster.bind(
                    PUT,
                    part + 1,
                    ByteBuffer.wrap(bytes, part * PART_BYTES, Math.min(PART_BYTES, bytes.length - part * PART_BYTES))));
        }
        cluster.one(cluster.bind(
                PUT,
                0,
                ByteBuffer.wrap(
                        new CellEncoder().number(parts).number(change.timestamp).done())));
        return parts;
    }

    boolean isOpen() {
        return !cluster.one(cluster.bind(GET, 0)).isEmpty();
    }

    void complete(Consumer<Stamped> applying) {
        for (Row row : cluster.one(cluster.bind(GET, 0))) {
            CellDecoder head = new CellDecoder(CassandraRows.bytes(row, 0));
            int parts = (int) head.number();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            for (int part = 1; part <= parts; part++) {
                bytes.writeBytes(
                        CassandraRows.bytes(cluster.one(cluster.bind(GET, part)).get(0), 0));
            }
            CellChanges changes = new CellChanges();
            CellDecoder in = new CellDecoder(bytes.toByteArray());
            for (long rows = in.number(); rows > 0; rows--) {
                String name = in.text();
                for (long cells = in.number(); cells > 0; cells--) {
                    changes.put(name, in.text(), in.bytes());
                }
            }
            applying.accept(new Stamped(changes, head.number()));
            clear(parts);
        }
    }

    void clear(int parts) {
        cluster.one(cluster.bind(DROP, 0));
        cluster.all(
                IntStream.rangeClosed(1, parts)
                        .mapToObj(part -> cluster.bind(DROP, part))
                        .toList(),
                Progress.NONE);
    }
}
