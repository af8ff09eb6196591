package org.triptych.diff.internal.disk;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;

/**
 * One statement without blank nodes, or several that are connected by blank nodes, as bytes.
 *
 * <p>In order, these are a fingerprint, a position, the count of statements, each one's line and subject's hash code, the
 * labels, and the content: which node stands in each place, numbered in order of appearance, and the terms. Packets are
 * equal if their contents are, byte for byte. Isomorphic structures need not be equal, but have the same fingerprint.
 */
public final class Packet implements Comparable<Packet> {

    private static final int POSITION = 4;
    private static final int COUNT = 8;
    private static final int PLACES = 12;
    private static final int PLACE_SIZE = 8;

    private final ByteBuffer bytes;

    Packet(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    void addTo(SpillBuckets buckets, int hash) {
        buckets.add(hash, bytes.duplicate());
    }

    int fingerprint() {
        return bytes.getInt(0);
    }

    /** Puts a document's structures in the order in which they begin. */
    public int position() {
        return bytes.getInt(POSITION);
    }

    private int count() {
        return bytes.getInt(COUNT);
    }

    private int labelsAt() {
        return PLACES + count() * PLACE_SIZE + Integer.BYTES;
    }

    private int labelsLength() {
        return bytes.getInt(labelsAt() - Integer.BYTES);
    }

    public boolean hasBlanks() {
        return labelsLength() > 0;
    }

    /** A filter that needs no decoding: whether the hash code of any subject passes a test. */
    boolean mayBeAbout(IntPredicate subjectHashes) {
        for (int i = count() - 1; i >= 0; i--) {
            if (subjectHashes.test(bytes.getInt(PLACES + i * PLACE_SIZE + Integer.BYTES))) {
                return true;
            }
        }
        return false;
    }

    private ByteBuffer content() {
        int start = labelsAt() + labelsLength();
        return bytes.slice(start, bytes.limit() - start);
    }

    public List<Statement> statements(TermCodec codec) {
        List<Blank> nodes = new ArrayList<>();
        ByteBuffer labels = bytes.slice(labelsAt(), labelsLength());
        while (labels.hasRemaining()) {
            nodes.add(new Blank(GrowingBytes.getText(labels)));
        }
        ByteBuffer terms = content();
        int numbersLength = GrowingBytes.getNumber(terms);
        ByteBuffer numbers = terms.slice(terms.position(), numbersLength);
        terms.position(terms.position() + numbersLength);
        Supplier<Blank> blanks = () -> nodes.get(GrowingBytes.getNumber(numbers));
        List<Statement> statements = new ArrayList<>(count());
        for (int i = 0; i < count(); i++) {
            statements.add(new Statement(
                    codec.read(terms, blanks),
                    (Iri) codec.read(terms, blanks),
                    codec.read(terms, blanks),
                    codec.read(terms, blanks),
                    bytes.getInt(PLACES + i * PLACE_SIZE)));
        }
        return statements;
    }

    /** Lets a {@code HashMap} stay quick where many packets have one fingerprint. */
    @Override
    public int compareTo(Packet other) {
        return content().compareTo(other.content());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Packet packet && content().equals(packet.content());
    }

    @Override
    public int hashCode() {
        return fingerprint();
    }
}
