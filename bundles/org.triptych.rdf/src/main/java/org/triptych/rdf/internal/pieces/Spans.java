package org.triptych.rdf.internal.pieces;

import java.util.BitSet;
import org.triptych.core.tools.IntList;

/**
 * What a {@link Cutter} finds: the byte range of each top-level element or statement, with the subjects and blank node
 * labels in it. There may be millions, so they are kept in lists of ints. The methods that mark or add apply to the
 * span that the next {@link #endSpan} ends.
 */
public final class Spans {

    public final IntList starts = new IntList();
    public final IntList ends = new IntList();

    /** Spans that must be parsed even where their text is unchanged. */
    public final BitSet doubtful = new BitSet();

    /**
     * Spans that give other text its meaning, such as the declaration of a data property. Any abridged copy of the
     * document must have them.
     */
    public final BitSet defining = new BitSet();

    /** The byte ranges of blank node labels, in the order of the text. */
    public final IntList labelStarts = new IntList();

    public final IntList labelEnds = new IntList();

    /** For each span, and one past the last, the number of its first label. */
    public final IntList firstLabel = new IntList();

    /** Pairs of an IRI's hash code and a span that may have it as a subject. */
    public final IntList subjects = new IntList();

    /** Pairs of an IRI's hash code and a span that seems to annotate one of its axioms. */
    public final IntList annotated = new IntList();

    public Spans() {
        firstLabel.add(0);
    }

    public int count() {
        return starts.size();
    }

    public void endSpan(int start, int end) {
        starts.add(start);
        ends.add(end);
        firstLabel.add(labelStarts.size());
    }

    public void markDoubtful() {
        doubtful.set(count());
    }

    public void markDefining() {
        defining.set(count());
    }

    public void addLabel(int start, int end) {
        labelStarts.add(start);
        labelEnds.add(end);
    }

    public void addSubject(int iriHash) {
        subjects.add(iriHash);
        subjects.add(count());
    }

    public void addAnnotatedEntity(int iriHash) {
        annotated.add(iriHash);
        annotated.add(count());
    }
}
