package org.triptych.rdf.internal.pieces;

import java.util.Arrays;
import org.triptych.core.tools.IntList;

/**
 * Lets a cutter copy the spans that its text shares with another version, which has been cut already. Comparing bytes is some ten
 * times quicker than following brackets and quotes, and a history has hundreds of versions that hardly differ.
 *
 * <p>At each top-level offset, the span after the last copied one is tried. If the bytes differ, the cutter cuts that span itself.
 * All spans are searched after the first, second, fourth, ... miss in a row, to find the way back after a deletion or a move.
 */
public final class SpanReuse {

    /** Has nothing to copy. */
    public static final SpanReuse NONE = new SpanReuse(null, null);

    /** Bounds the cost for two versions that have little in common. */
    private static final int MOST_SEARCHES = 200;

    private final Cutter earlier;
    private final byte[] earlierBytes;
    private int[] firstSubject;
    private int[] firstAnnotated;
    private int expected;
    private int misses;
    private int searches;

    /** It serves one cut. */
    public SpanReuse(Cutter earlier, byte[] earlierBytes) {
        this.earlier = earlier;
        this.earlierBytes = earlierBytes;
    }

    /** This, if equal text means the same to a cutter that has read its header; else {@link #NONE}. */
    public SpanReuse ifFitting(Cutter current) {
        if (earlier == null
                || !earlier.setting().equals(current.setting())
                || !earlier.abbreviations().equals(current.abbreviations())) {
            return NONE;
        }
        firstSubject = firstPairOfEachSpan(earlier.spans().subjects);
        firstAnnotated = firstPairOfEachSpan(earlier.spans().annotated);
        return this;
    }

    private int[] firstPairOfEachSpan(IntList hashesAndSpans) {
        int[] first = new int[earlier.spans().count() + 1];
        for (int pair = 0; pair < hashesAndSpans.size(); pair += 2) {
            first[hashesAndSpans.get(pair + 1) + 1] += 2;
        }
        for (int span = 1; span < first.length; span++) {
            first[span] += first[span - 1];
        }
        return first;
    }

    /**
     * Adds the span that starts at an offset, if the other version has it with the same byte after it.
     *
     * @return the offset after it, or -1
     */
    public int copy(byte[] bytes, int at, Spans into) {
        int span = earlier == null ? -1 : find(bytes, at);
        if (span < 0) {
            return -1;
        }
        Spans from = earlier.spans();
        int shift = at - from.starts.get(span);
        for (int pair = firstSubject[span]; pair < firstSubject[span + 1]; pair += 2) {
            into.addSubject(from.subjects.get(pair));
        }
        for (int pair = firstAnnotated[span]; pair < firstAnnotated[span + 1]; pair += 2) {
            into.addAnnotatedEntity(from.annotated.get(pair));
        }
        for (int label = from.firstLabel.get(span); label < from.firstLabel.get(span + 1); label++) {
            into.addLabel(from.labelStarts.get(label) + shift, from.labelEnds.get(label) + shift);
        }
        if (from.doubtful.get(span)) {
            into.markDoubtful();
        }
        into.endSpan(at, from.ends.get(span) + shift);
        expected = span + 1;
        misses = 0;
        return from.ends.get(span) + shift;
    }

    private int find(byte[] bytes, int at) {
        int count = earlier.spans().count();
        if (expected < count && standsAt(expected, bytes, at)) {
            return expected;
        }
        boolean isSearchDue = Integer.bitCount(++misses) == 1 && searches++ < MOST_SEARCHES;
        for (int step = 1; isSearchDue && step <= count; step++) {
            if (standsAt((expected + step) % count, bytes, at)) {
                return (expected + step) % count;
            }
        }
        return -1;
    }

    private boolean standsAt(int span, byte[] bytes, int at) {
        int start = earlier.spans().starts.get(span);
        // Where a span ends may depend on the next byte, as a dot in Turtle does.
        int end = earlier.spans().ends.get(span) + 1;
        int length = end - start;
        return end <= earlierBytes.length
                && length <= bytes.length - at
                && earlierBytes[end - 1] == bytes[at + length - 1]
                && Arrays.equals(earlierBytes, start, end, bytes, at, at + length)
                && !earlier.spans().defining.get(span);
    }
}
