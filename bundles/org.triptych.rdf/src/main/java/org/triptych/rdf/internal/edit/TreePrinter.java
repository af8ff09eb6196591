package org.triptych.rdf.internal.edit;

import java.util.function.Function;
import org.triptych.rdf.Blank;

/**
 * Prints a {@link DocumentTree}. Parts that the edit did not touch come out as they were read. A subclass for each
 * syntax adds the punctuation.
 */
public abstract class TreePrinter {
    protected final String newline;
    private final StringBuilder out = new StringBuilder();
    private final Function<Blank, String> labels;
    private boolean inLineComment;

    protected TreePrinter(String newline, Function<Blank, String> labels) {
        this.newline = newline;
        this.labels = labels;
    }

    String print(DocumentTree tree) {
        for (DocumentPart part : tree.parts) {
            if (part.stays()) {
                write(out.isEmpty() ? tree.start : spaceAfterOthers(part));
                print(part);
            }
        }
        out.append(tree.wasEmpty && !out.isEmpty() ? newline : tree.end);
        return out.toString();
    }

    /** Writes a part without the space before it. */
    protected abstract void print(DocumentPart part);

    /** Returns the space to write before a part that is no longer first. */
    protected final String spaceAfterOthers(DocumentPart part) {
        return part.wasFirst && !part.startsLine() ? newline : part.spaceBefore;
    }

    protected final void write(LabelledText piece) {
        write(print(piece));
    }

    /** The text with the labels that its blank nodes have now. */
    protected final String print(LabelledText piece) {
        return piece.print(labels);
    }

    protected final void write(String text) {
        if (inLineComment && !text.isEmpty()) {
            out.append(text.startsWith("\n") || text.startsWith("\r") ? "" : newline);
            inLineComment = false;
        }
        out.append(text);
    }

    /** Writes a comment that runs to the end of its line, so that what follows must start another. */
    protected final void writeLineComment(String text) {
        write(text);
        inLineComment = true;
    }

    protected final boolean isInLineComment() {
        return inLineComment;
    }
}
