package org.triptych.rdf.internal.edit;

import java.util.List;
import org.triptych.rdf.Term;

/** A stretch of a document that an edit keeps, drops or brings in. */
public abstract sealed class DocumentPart permits CommentPart, SubjectPart, ValuePart, GraphBlock {
    /** The white space before it. */
    public String lead = "";
    /** The section that it must stay in, such as the header or the body. Sections are numbered in order. */
    public int section;

    /** Whether it opened its document or node, so that its lead fits no other place. */
    public boolean wasFirst;

    boolean dropped;

    /** Whether it will appear in the edited text. */
    public boolean stays() {
        return !dropped;
    }

    /** What it is about, where the order of subjects is a guide to its place; else null. */
    Term topic() {
        return null;
    }

    /** Equal for a part and one that may have replaced it, such as two values of one property; may be null. */
    Object slot() {
        return null;
    }

    /** Whether it is a comment on the line of the part before it. */
    boolean trails() {
        return CommentPart.isComment(this) && !startsLine() && !wasFirst;
    }

    public boolean startsLine() {
        return lead.indexOf('\n') >= 0 || lead.indexOf('\r') >= 0;
    }

    boolean followsEmptyLine() {
        return lead.lines().count() + (lead.endsWith("\n") || lead.endsWith("\r") ? 1 : 0) > 2;
    }

    /** The indentation, if it starts a line. */
    String indent() {
        return lead.substring(Math.max(lead.lastIndexOf('\n'), lead.lastIndexOf('\r')) + 1);
    }

    /** Puts each comment into the section of what follows it. */
    public static void tieComments(List<DocumentPart> parts, int lastSection) {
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
