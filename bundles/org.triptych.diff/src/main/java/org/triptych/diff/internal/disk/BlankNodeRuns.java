package org.triptych.diff.internal.disk;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.triptych.core.Progress;
import org.triptych.core.tools.Hashes;
import org.triptych.core.tools.UnionFind;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;

/**
 * Finds the blank-node structures of a document that does not fit in memory.
 *
 * <p>A run is a series of consecutive statements of which each shares a blank node with an earlier one. Most structures
 * are written as one run. Where {@code _:x} occurs in line 10 and again in line 90,000, its structure has two runs. To
 * find those, each run's labels go to buckets on disk, where equal labels meet and join their runs in a union-find.
 * Joined runs then meet in buckets of their own, and are packed as one structure.
 *
 * <p>Time and disk are linear in the statements. Only the union-find takes memory for the whole document: four bytes
 * for a run.
 */
final class BlankNodeRuns implements AutoCloseable {

    /** The runs are one bucket, which is read in order, so its blocks can be larger. */
    private static final int BLOCKS_IN_ONE = 16;

    private final TermCodec codec;
    private final DiskLimits limits;
    private final Progress progress;
    private final PacketWriter packetWriter;
    private final GrowingBytes use = new GrowingBytes();
    private final SpillBuckets runs;
    private final SpillBuckets labels;
    private int count;

    BlankNodeRuns(TermCodec codec, DiskLimits limits, Progress progress) {
        this.codec = codec;
        this.limits = limits;
        this.progress = progress;
        packetWriter = new PacketWriter(codec);
        runs = new SpillBuckets(1, BLOCKS_IN_ONE * limits.block(), progress);
        try {
            labels = new SpillBuckets(limits.buckets(), limits.block(), progress);
        } catch (RuntimeException e) {
            runs.close();
            throw e;
        }
    }

    /** Takes the document's next statement with a blank node. */
    void add(Statement statement) {
        boolean continues = packetWriter.holds(statement.subject()) || packetWriter.holds(statement.object());
        if (!continues || packetWriter.count() == limits.run()) {
            endRun();
        }
        packetWriter.add(statement);
    }

    private void endRun() {
        if (packetWriter.count() == 0) {
            return;
        }
        for (Blank node : packetWriter.nodes()) {
            use.clear();
            use.putInt(count);
            use.putText(node.label());
            labels.add((int) use.hashFrom(Integer.BYTES), use.view());
        }
        packetWriter.finish(count).addTo(runs, 0);
        count = Math.incrementExact(count);
    }

    /** Adds each structure as one packet, by its fingerprint. */
    void addStructuresTo(SpillBuckets target) {
        endRun();
        runs.finish();
        labels.finish();
        UnionFind structures = new UnionFind(count);
        BitSet connected = joinByLabels(structures);
        labels.close();
        try (SpillBuckets parts = new SpillBuckets(limits.buckets(), limits.block(), progress)) {
            runs.forEach(0, bytes -> {
                Packet run = new Packet(bytes);
                if (connected.get(run.position())) {
                    run.addTo(parts, (int) Hashes.combine(0, structures.groupOf(run.position())));
                } else {
                    run.addTo(target, run.fingerprint());
                }
            });
            runs.close();
            parts.finish();
            for (int bucket = 0; bucket < parts.count(); bucket++) {
                assemble(parts, bucket, structures, target);
            }
        }
    }

    /** Joins the runs that share a label, and returns all runs that were joined with another. */
    private BitSet joinByLabels(UnionFind structures) {
        BitSet connected = new BitSet();
        for (int bucket = 0; bucket < labels.count(); bucket++) {
            Map<ByteBuffer, Integer> firstRuns = new HashMap<>();
            labels.forEach(bucket, bytes -> {
                int run = bytes.getInt();
                Integer first = firstRuns.putIfAbsent(bytes, run);
                if (first != null) {
                    structures.join(first, run);
                    connected.set(first);
                    connected.set(run);
                }
            });
        }
        return connected;
    }

    private void assemble(SpillBuckets parts, int bucket, UnionFind structures, SpillBuckets target) {
        Map<Integer, List<Packet>> byStructure = new TreeMap<>();
        parts.forEach(bucket, bytes -> {
            Packet run = new Packet(bytes);
            byStructure
                    .computeIfAbsent(structures.groupOf(run.position()), first -> new ArrayList<>())
                    .add(run);
        });
        byStructure.forEach((position, connectedRuns) -> {
            connectedRuns.forEach(run -> run.statements(codec).forEach(packetWriter::add));
            Packet structure = packetWriter.finish(position);
            structure.addTo(target, structure.fingerprint());
        });
    }

    @Override
    public void close() {
        try (labels) {
            runs.close();
        }
    }
}
