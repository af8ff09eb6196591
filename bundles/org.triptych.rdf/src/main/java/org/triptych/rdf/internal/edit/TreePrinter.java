package org.triptych.rdf.internal.edit;

import java.util.function.Function;
import org.triptych.rdf.Blank;

/** Puts a layout together again. What was not touched comes out as it was read. Each syntax adds its punctuation. */
public abstract class TreePrinter {
    protected final String newline;
    private final StringBuilder out = new StringBuilder();
    private final Function<Blank, String> labels;
    private boolean inLineComment;

    protected TreePrinter(String newline, Function<Blank, String> labels) {
        this.newline = newline;
        this.labels = labels;
    }

    String print(DocumentTree layout) {
        for (DocumentPart part : layout.parts) {
            if (part.stays()) {
                write(out.isEmpty() ? layout.start : leadAfterOthers(part));
                print(part);
            }
        }
        out.append(layout.wasEmpty && !out.isEmpty() ? newline : layout.end);
        return out.toString();
    }

    /** Writes a node, a graph block or a note, without its lead. */
    protected abstract void print(DocumentPart part);

    /** The lead of a part that something comes before. */
    protected final String leadAfterOthers(DocumentPart part) {
        return part.wasFirst && !part.startsLine() ? newline : part.lead;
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
