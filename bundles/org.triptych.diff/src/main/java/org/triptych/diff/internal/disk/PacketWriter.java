package org.triptych.diff.internal.disk;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.triptych.core.tools.Hashes;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/** Gathers statements, and writes them as one {@link Packet}. One writer and its buffers serve for many packets. */
final class PacketWriter {

    private final TermCodec codec;
    private final Map<Blank, Integer> nodes = new LinkedHashMap<>();
    private final GrowingBytes places = new GrowingBytes();
    private final GrowingBytes labels = new GrowingBytes();
    private final GrowingBytes terms = new GrowingBytes();
    private final GrowingBytes nodeNumbers = new GrowingBytes();
    private final GrowingBytes record = new GrowingBytes();
    private final Consumer<Blank> numbering = this::number;
    private long[] hashes = new long[16];
    private int count;

    PacketWriter(TermCodec codec) {
        this.codec = codec;
    }

    void add(Statement statement) {
        int start = terms.length();
        codec.write(statement.subject(), terms, numbering);
        codec.write(statement.predicate(), terms, numbering);
        codec.write(statement.object(), terms, numbering);
        codec.write(statement.graph(), terms, numbering);
        places.putInt(statement.line());
        places.putInt(statement.subject().hashCode());
        if (count == hashes.length) {
            hashes = Arrays.copyOf(hashes, 2 * count);
        }
        hashes[count++] = terms.hashFrom(start);
    }

    private void number(Blank node) {
        Integer known = nodes.putIfAbsent(node, nodes.size());
        if (known == null) {
            labels.putText(node.label());
        }
        nodeNumbers.putNumber(known == null ? nodes.size() - 1 : known);
    }

    int count() {
        return count;
    }

    Set<Blank> nodes() {
        return nodes.keySet();
    }

    boolean holds(Term term) {
        return term instanceof Blank blank && nodes.containsKey(blank);
    }

    /** Ends the packet. Its bytes are overwritten when the next one ends. */
    Packet finish(int position) {
        record.clear();
        record.putInt(fingerprint());
        record.putInt(position);
        record.putInt(count);
        record.put(places);
        record.putInt(labels.length());
        record.put(labels);
        record.putNumber(nodeNumbers.length());
        record.put(nodeNumbers);
        record.put(terms);
        count = 0;
        nodes.clear();
        places.clear();
        labels.clear();
        terms.clear();
        nodeNumbers.clear();
        return new Packet(record.view());
    }

    /** Each hash counts once, so that neither the order of statements nor their repetition matters. */
    private int fingerprint() {
        Arrays.sort(hashes, 0, count);
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += i > 0 && hashes[i] == hashes[i - 1] ? 0 : hashes[i];
        }
        return (int) Hashes.combine(0, sum);
    }
}
