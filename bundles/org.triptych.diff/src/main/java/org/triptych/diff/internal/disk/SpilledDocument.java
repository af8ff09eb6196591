package org.triptych.diff.internal.disk;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.StatementSink;

/**
 * All statements of one version, on disk as {@link Packet}s. Where two versions share a codec and limits, their equal
 * statements and isomorphic structures lie in buckets of the same number.
 */
public final class SpilledDocument implements AutoCloseable {

    private static final int MOST_WARNINGS = 10_000;
    private static final int FILTER_MASK = (1 << 24) - 1;

    private final TermCodec codec;
    private final DiskLimits limits;
    private final Progress progress;
    private final SpillBuckets packets;
    private final Map<String, String> prefixes = new HashMap<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private long warningsLeftOut;

    public SpilledDocument(TermCodec codec, DiskLimits limits, Progress progress) {
        this.codec = codec;
        this.limits = limits;
        this.progress = progress;
        packets = new SpillBuckets(limits.buckets(), limits.block(), progress);
    }

    /** Parses the document, which advances the progress, and then finds its structures. */
    public void fill(StatementSet document, boolean ignoreGraphs) throws InputException {
        try (BlankNodeRuns runs = new BlankNodeRuns(codec, limits, progress)) {
            document.read(new Spiller(runs, ignoreGraphs), progress);
            runs.addStructuresTo(packets);
        }
        packets.finish();
        if (warningsLeftOut > 0) {
            String message = Counts.of(warningsLeftOut, "further warning is", "further warnings are") + " not listed";
            warnings.add(new Problem(document.name(), 0, 0, message));
        }
    }

    public Map<String, String> prefixes() {
        return prefixes;
    }

    public Set<Problem> warnings() {
        return warnings;
    }

    /** Visits the packets of one bucket. A statement that is written twice comes twice, the earlier one first. */
    public void forEachIn(int bucket, Consumer<Packet> action) {
        packets.forEach(bucket, bytes -> action.accept(new Packet(bytes)));
    }

    /** Visits the statements with one of these subjects. This reads all buckets, but unpacks few packets. */
    public void forEachAbout(Set<Iri> subjects, Consumer<Statement> action) {
        BitSet possible = new BitSet();
        subjects.forEach(subject -> possible.set(subject.hashCode() & FILTER_MASK));
        for (int bucket = 0; bucket < packets.count() && !subjects.isEmpty(); bucket++) {
            forEachIn(bucket, packet -> {
                if (packet.mayBeAbout(hash -> possible.get(hash & FILTER_MASK))) {
                    packet.statements(codec).stream()
                            .filter(statement -> subjects.contains(statement.subject()))
                            .forEach(action);
                }
            });
        }
    }

    /** Visits each statement without blank nodes alone, and each structure whole. */
    public void forEachUnpacked(Consumer<List<Statement>> action) {
        for (int bucket = 0; bucket < packets.count(); bucket++) {
            forEachIn(bucket, packet -> action.accept(packet.statements(codec)));
        }
    }

    @Override
    public void close() {
        packets.close();
    }

    private final class Spiller implements StatementSink {

        private final PacketWriter packetWriter = new PacketWriter(codec);
        private final BlankNodeRuns runs;
        private final boolean ignoreGraphs;

        Spiller(BlankNodeRuns runs, boolean ignoreGraphs) {
            this.runs = runs;
            this.ignoreGraphs = ignoreGraphs;
        }

        @Override
        public void statement(Statement written) {
            Statement statement = ignoreGraphs ? written.asTriple() : written;
            if (statement.hasBlank()) {
                runs.add(statement);
            } else {
                packetWriter.add(statement);
                Packet packet = packetWriter.finish(0);
                packet.addTo(packets, packet.fingerprint());
            }
        }

        @Override
        public void prefix(String prefix, String namespace) {
            prefixes.put(prefix, namespace);
        }

        @Override
        public void warning(Problem problem) {
            if (warnings.size() < MOST_WARNINGS) {
                warnings.add(problem);
            } else {
                warningsLeftOut++;
            }
        }
    }
}
