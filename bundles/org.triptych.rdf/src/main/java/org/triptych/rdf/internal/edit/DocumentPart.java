package org.triptych.rdf.internal.edit;

import java.util.List;
import org.triptych.rdf.Term;

/** A stretch of a document's text, which an edit keeps, drops or brings in from the donor. */
public abstract sealed class DocumentPart permits CommentPart, SubjectPart, ValuePart, GraphBlock {
    /** The white space before it. */
    public String spaceBefore = "";
    /** The section that it must stay in, such as the header or the body. Sections are numbered in order. */
    public int section;

    /** Whether it was first in its document or node. The space before it then suits no other position. */
    public boolean wasFirst;

    boolean dropped;

    /** Whether it will appear in the edited text. */
    public boolean stays() {
        return !dropped;
    }

    /** Returns the term by which it sorts among its siblings, or null if it has none. */
    Term sortSubject() {
        return null;
    }

    /**
     * Returns a key that is equal for a part and one that may have replaced it, such as two values of one property. May
     * be null.
     */
    Object replacementKey() {
        return null;
    }

    /** Whether it is a comment on the line of the part before it. */
    boolean isTrailingComment() {
        return CommentPart.isComment(this) && !startsLine() && !wasFirst;
    }

    public boolean startsLine() {
        return spaceBefore.indexOf('\n') >= 0 || spaceBefore.indexOf('\r') >= 0;
    }

    boolean followsEmptyLine() {
        return spaceBefore.lines().count() + (spaceBefore.endsWith("\n") || spaceBefore.endsWith("\r") ? 1 : 0) > 2;
    }

    /** Returns its indentation, provided that it starts a line. */
    String indent() {
        return spaceBefore.substring(Math.max(spaceBefore.lastIndexOf('\n'), spaceBefore.lastIndexOf('\r')) + 1);
    }

    /**
     * Puts each comment into the section of the part that follows it. A trailing comment stays in the section of its
     * line.
     */
    public static void assignCommentSections(List<DocumentPart> parts, int lastSection) {
        int section = lastSection;
        for (int i = parts.size() - 1; i >= 0; i--) {
            DocumentPart part = parts.get(i);
            if (!CommentPart.isComment(part)) {
                section = Math.min(part.section, lastSection);
            } else if (i > 0 && !part.startsLine()) {
                part.section = Math.min(section, parts.get(i - 1).section);
            } else {
                part.section = section;
            }
        }
    }
}
