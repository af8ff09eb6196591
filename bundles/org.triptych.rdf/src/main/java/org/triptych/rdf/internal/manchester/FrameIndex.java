package org.triptych.rdf.internal.manchester;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.triptych.core.tools.Bytes;
import org.triptych.core.tools.IntList;
import org.triptych.rdf.internal.owl.OwlLexer;

/**
 * Finds where the frames of a document start and end, in one pass that follows only words, quotes and comments. It
 * never fails: if the text is malformed, the parser will say so.
 */
final class FrameIndex {

    final List<Frame> frames = new ArrayList<>();
    final IntList starts = new IntList();
    final IntList ends = new IntList();
    /** The frames whose statements may have other subjects than the name after the keyword. */
    final BitSet irregular = new BitSet();
    /** The offsets of the labels of anonymous individuals, after their {@code _:}. */
    final IntList labels = new IntList();
    /** Whether a prefix or an import stands after the first frame. */
    boolean hasLateHeader;

    private final byte[] bytes;
    private Frame current;
    private boolean inFacets;

    FrameIndex(byte[] bytes) {
        this.bytes = bytes;
        int end = 0;
        for (int at = OwlLexer.skipSpace(bytes, 0); at < bytes.length; at = OwlLexer.skipSpace(bytes, end)) {
            int previousEnd = end;
            end = Math.min(bytes.length, tokenEnd(at));
            if (bytes[end - 1] == ':') {
                noteKeyword(at, end, previousEnd);
            } else if (bytes[at] == '_' && Bytes.startsWith(bytes, at, "_:")) {
                labels.add(at + 2);
            } else if (current == Frame.INDIVIDUAL && end - at <= "inverse".length() && (bytes[at] | ' ') == 'i') {
                irregular.set(frames.size() - 1);
            }
        }
        if (current != null) {
            ends.add(end);
        }
    }

    private int tokenEnd(int start) {
        return switch (bytes[start]) {
            case '"' -> OwlLexer.closingQuote(bytes, start) + 1;
            case '\'' -> Math.max(start + 1, OwlLexer.quotedNameEnd(bytes, start));
            case '<' -> inFacets && bytes[start - 1] != '^' ? start + 1 : Bytes.indexOf(bytes, '>', start) + 1;
            case '[', ']' -> {
                // Between the brackets of facets, '<' is a sign. Between those of onlysome, it opens an IRI.
                inFacets = bytes[start] == '[' && !followsOnlySome(start);
                yield start + 1;
            }
            default -> Math.max(start + 1, OwlLexer.wordEnd(bytes, start));
        };
    }

    private boolean followsOnlySome(int bracket) {
        int end = bracket;
        while (end > 0 && (bytes[end - 1] & 0xFF) <= ' ') {
            end--;
        }
        return Bytes.startsWith(bytes, end - "onlysome".length(), "onlysome");
    }

    private void noteKeyword(int start, int end, int previousEnd) {
        Frame frame = Frame.at(bytes, start, end);
        if (frame != null) {
            if (current != null) {
                ends.add(previousEnd);
            }
            irregular.set(frames.size(), !frame.describesEntity());
            current = frame;
            frames.add(frame);
            starts.add(start);
        } else if (current != null && Bytes.startsWith(bytes, start, "Super")) {
            irregular.set(frames.size() - 1);
        } else if (current != null) {
            hasLateHeader |= Bytes.startsWith(bytes, start, "Prefix:") || Bytes.startsWith(bytes, start, "Import:");
        }
    }
}
