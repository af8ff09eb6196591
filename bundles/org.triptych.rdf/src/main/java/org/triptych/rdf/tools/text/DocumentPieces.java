package org.triptych.rdf.tools.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.core.tools.Hashes;
import org.triptych.core.tools.IntList;
import org.triptych.core.tools.Task;
import org.triptych.core.tools.UnionFind;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.internal.pieces.Cutter;
import org.triptych.rdf.internal.pieces.SpanReuse;
import org.triptych.rdf.internal.pieces.Spans;
import org.triptych.rdf.internal.pieces.UncertainScanException;
import org.triptych.rdf.internal.registry.Syntaxes;
import org.triptych.rdf.tools.DeepStack;
import org.triptych.rdf.tools.NameSearch;

/**
 * A document cut into pieces that can each be parsed and compared alone. The diff pairs the pieces that two versions
 * share, and parses only the rest.
 *
 * <p>A <em>span</em> is one top-level element or statement. A <em>piece</em> is one span, or several that share blank
 * node labels. It has the number of its first span, so not every number is that of a piece. Two pieces are the same if
 * their bytes are, after each has numbered its labels in order of appearance. So {@code :a :p _:x . _:x :q 1 .} is one
 * piece, and is the same as {@code :a :p _:y . _:y :q 1 .}
 *
 * <p>Cutting takes one pass over the bytes, and a few ints for each span.
 */
public final class DocumentPieces {

    private final TextFile file;
    private final byte[] bytes;
    private final Cutter cutter;
    private final Spans spans;
    private final int[] pieceOfSpan;
    /** Links the spans of each piece into a list, which ends with -1. */
    private final int[] nextSpan;
    /** For each use of a label, the label's number within its piece. */
    private final int[] labelNumbers;

    private final long[] hashes;
    private final BitSet all = new BitSet();

    private DocumentPieces(TextFile file, Cutter cutter) {
        this.file = file;
        this.bytes = file.bytes();
        this.cutter = cutter;
        this.spans = cutter.spans();
        pieceOfSpan = new int[spans.count()];
        nextSpan = new int[spans.count()];
        labelNumbers = new int[spans.labelStarts.size()];
        hashes = new long[spans.count()];
        int[] firstUse = groupSpansByLabels();
        int[] lastSpan = new int[spans.count()];
        int[] labelsSeen = new int[spans.count()];
        for (int span = 0; span < spans.count(); span++) {
            int piece = pieceOfSpan[span];
            all.set(piece);
            nextSpan[piece == span ? span : lastSpan[piece]] = span;
            nextSpan[span] = -1;
            lastSpan[piece] = span;
            for (int label = spans.firstLabel.get(span); label < spans.firstLabel.get(span + 1); label++) {
                labelNumbers[label] = firstUse[label] == label ? labelsSeen[piece]++ : labelNumbers[firstUse[label]];
            }
            hashes[piece] = hashSpan(hashes[piece], span);
        }
    }

    /** The result is empty if this document cannot be cut with certainty. */
    public static Optional<DocumentPieces> cut(RdfDocument document, Progress progress) {
        return cut(document, null, progress);
    }

    /** @param similar the pieces of another version, which make this quicker and change nothing; may be null */
    static Optional<DocumentPieces> cut(RdfDocument document, DocumentPieces similar, Progress progress) {
        SpanReuse known = similar == null ? SpanReuse.NONE : new SpanReuse(similar.cutter, similar.bytes);
        if (document.text().isStreamed()) {
            return Optional.empty();
        }
        try {
            return Task.onDeepStack(() -> cutHere(document, known, progress));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static Optional<DocumentPieces> cutHere(RdfDocument document, SpanReuse known, Progress progress)
            throws InputException {
        try {
            return Optional.of(new DocumentPieces(
                    document.text(), Syntaxes.of(document.syntax()).cut(document, known, progress)));
        } catch (UncertainScanException e) {
            return Optional.empty();
        }
    }

    /** Fills in each span's piece. Returns, for each use of a label, the index of that label's first use. */
    private int[] groupSpansByLabels() {
        UnionFind groups = new UnionFind(spans.count());
        int[] firstUse = new int[labelNumbers.length];
        int[] spanOfUse = new int[labelNumbers.length];
        Map<String, Integer> seen = new HashMap<>();
        for (int span = 0; span < spans.count(); span++) {
            for (int label = spans.firstLabel.get(span); label < spans.firstLabel.get(span + 1); label++) {
                Integer first =
                        seen.putIfAbsent(file.text(spans.labelStarts.get(label), spans.labelEnds.get(label)), label);
                firstUse[label] = first == null ? label : first;
                spanOfUse[label] = span;
                groups.join(span, spanOfUse[firstUse[label]]);
            }
        }
        for (int span = 0; span < spans.count(); span++) {
            pieceOfSpan[span] = groups.groupOf(span);
        }
        return firstUse;
    }

    private long hashSpan(long before, int span) {
        long hash = Hashes.combine(before, cutter.settingOf(span).hashCode());
        int from = spans.starts.get(span);
        for (int label = spans.firstLabel.get(span); label < spans.firstLabel.get(span + 1); label++) {
            hash = Hashes.combine(Hashes.combine(hash, bytes, from, spans.labelStarts.get(label)), labelNumbers[label]);
            from = spans.labelEnds.get(label);
        }
        return Hashes.combine(hash, bytes, from, spans.ends.get(span));
    }

    /** One more than the highest number that a piece can have. */
    public int bound() {
        return spans.count();
    }

    public BitSet all() {
        return (BitSet) all.clone();
    }

    public long hash(int piece) {
        return hashes[piece];
    }

    /** The offset of a span's first byte. A piece has the number of its first span. */
    public int start(int span) {
        return spans.starts.get(span);
    }

    /** The offset after a span's last byte. */
    public int end(int span) {
        return spans.ends.get(span);
    }

    public int pieceOf(int span) {
        return pieceOfSpan[span];
    }

    /** The next span of the same piece; -1 after the last. */
    public int nextSpan(int span) {
        return nextSpan[span];
    }

    /** Returns what gives one span a meaning of its own, such as the name of the graph block around it. */
    public String settingOf(int span) {
        return cutter.settingOf(span);
    }

    /** The pieces that give other text its meaning, such as the declaration of a data property. */
    public BitSet defining() {
        BitSet defining = new BitSet();
        spans.defining.stream().forEach(span -> defining.set(pieceOfSpan[span]));
        return defining;
    }

    /** How many uses of blank node labels a span holds. */
    public int labelCount(int span) {
        return spans.firstLabel.get(span + 1) - spans.firstLabel.get(span);
    }

    public int labelStart(int span, int index) {
        return spans.labelStarts.get(spans.firstLabel.get(span) + index);
    }

    public int labelEnd(int span, int index) {
        return spans.labelEnds.get(spans.firstLabel.get(span) + index);
    }

    /** The length of some pieces together, in bytes. */
    public long size(BitSet pieces) {
        return spansOf(pieces).stream()
                .mapToLong(span -> spans.ends.get(span) - spans.starts.get(span))
                .sum();
    }

    /** Whether the two documents have the same syntax, base and defaults. Otherwise equal text proves nothing. */
    public boolean sharesSettingWith(DocumentPieces other) {
        return cutter.setting().equals(other.cutter.setting());
    }

    /**
     * Returns the pieces that must be parsed even if the other version has the same text: those of which the cutter was
     * unsure, and those that use a prefix or entity which means something else there.
     */
    public BitSet unreliableAgainst(DocumentPieces other) {
        BitSet unreliable = new BitSet();
        spans.doubtful.stream().forEach(span -> unreliable.set(pieceOfSpan[span]));
        Map<String, String> mine = cutter.abbreviations();
        Map<String, String> theirs = other.cutter.abbreviations();
        Set<String> differing = new HashSet<>(mine.keySet());
        differing.addAll(theirs.keySet());
        differing.removeIf(written -> Objects.equals(mine.get(written), theirs.get(written)));
        differing.stream()
                .map(written -> written.getBytes(UTF_8))
                .collect(Collectors.groupingBy(written -> written[written.length - 1]))
                .forEach((last, uses) -> markUses(uses, (char) last.byteValue(), unreliable));
        return unreliable;
    }

    private void markUses(List<byte[]> uses, char last, BitSet marked) {
        int span = 0;
        for (int at = Bytes.indexOf(bytes, last, 0); at < bytes.length; at = Bytes.indexOf(bytes, last, at + 1)) {
            while (span < spans.count() && spans.ends.get(span) <= at) {
                span++;
            }
            if (span < spans.count() && spans.starts.get(span) <= at && endsAny(uses, at + 1)) {
                marked.set(pieceOfSpan[span]);
            }
        }
    }

    private boolean endsAny(List<byte[]> uses, int end) {
        for (byte[] use : uses) {
            if (end >= use.length && Arrays.equals(bytes, end - use.length, end, use, 0, use.length)) {
                return true;
            }
        }
        return false;
    }

    public boolean same(int piece, DocumentPieces other, int otherPiece) {
        int span = piece;
        int otherSpan = otherPiece;
        while (span >= 0 && otherSpan >= 0 && sameSpan(span, other, otherSpan)) {
            span = nextSpan[span];
            otherSpan = other.nextSpan[otherSpan];
        }
        return span < 0 && otherSpan < 0;
    }

    private boolean sameSpan(int span, DocumentPieces other, int otherSpan) {
        int label = spans.firstLabel.get(span);
        int otherLabel = other.spans.firstLabel.get(otherSpan);
        int labels = spans.firstLabel.get(span + 1) - label;
        if (labels != other.spans.firstLabel.get(otherSpan + 1) - otherLabel
                || !cutter.settingOf(span).equals(other.cutter.settingOf(otherSpan))) {
            return false;
        }
        int from = spans.starts.get(span);
        int otherFrom = other.spans.starts.get(otherSpan);
        for (int i = 0; i < labels; i++) {
            int to = spans.labelStarts.get(label + i);
            int otherTo = other.spans.labelStarts.get(otherLabel + i);
            if (labelNumbers[label + i] != other.labelNumbers[otherLabel + i]
                    || !Arrays.equals(bytes, from, to, other.bytes, otherFrom, otherTo)) {
                return false;
            }
            from = spans.labelEnds.get(label + i);
            otherFrom = other.spans.labelEnds.get(otherLabel + i);
        }
        return Arrays.equals(
                bytes, from, spans.ends.get(span), other.bytes, otherFrom, other.spans.ends.get(otherSpan));
    }

    /** Every piece that has one of these as a subject, and perhaps a few more. */
    public BitSet about(Collection<Iri> subjects) {
        return lookUp(spans.subjects, subjects);
    }

    /** The pieces that annotate axioms of these entities, where that is written in the usual way. */
    public BitSet annotating(Collection<Iri> entities) {
        return lookUp(spans.annotated, entities);
    }

    /** Every piece that mentions one of some names, and perhaps a few more. */
    public BitSet mentioning(NameSearch search) {
        int prologEnd = spans.count() == 0 ? 0 : start(0);
        boolean hidden =
                search.names().stream().anyMatch(cutter::mayHide) || search.mayHideInXmlEntities(bytes, prologEnd);
        BitSet chosen = new BitSet();
        for (int span = 0; span < spans.count(); span++) {
            if (hidden || search.mayOccurIn(bytes, start(span), end(span))) {
                chosen.set(pieceOfSpan[span]);
            }
        }
        return chosen;
    }

    private BitSet lookUp(IntList hashesAndSpans, Collection<Iri> iris) {
        int[] wanted = iris.stream().mapToInt(Iri::hashCode).sorted().toArray();
        // A filter of 2^16 bits spares most entries the search.
        BitSet possible = new BitSet();
        Arrays.stream(wanted).forEach(hash -> possible.set((char) hash));
        BitSet found = new BitSet();
        for (int i = 0; i < hashesAndSpans.size(); i += 2) {
            int hash = hashesAndSpans.get(i);
            if (possible.get((char) hash) && Arrays.binarySearch(wanted, hash) >= 0) {
                found.set(pieceOfSpan[hashesAndSpans.get(i + 1)]);
            }
        }
        return found;
    }

    /** Parses some pieces, with the lines that they have in the file. */
    public void read(BitSet pieces, StatementSink sink, Progress progress) throws InputException {
        DeepStack.run(file.name(), () -> cutter.parse(spansOf(pieces), sink, progress));
    }

    private BitSet spansOf(BitSet pieces) {
        BitSet chosen = new BitSet();
        for (int piece = pieces.nextSetBit(0); piece >= 0; piece = pieces.nextSetBit(piece + 1)) {
            for (int span = piece; span >= 0; span = nextSpan[span]) {
                chosen.set(span);
            }
        }
        return chosen;
    }
}
