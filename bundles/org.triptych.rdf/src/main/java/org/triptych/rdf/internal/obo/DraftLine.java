package org.triptych.rdf.internal.obo;

/** A line of a file that is being edited. A removed line keeps its place, so that its successor can take it. */
final class DraftLine {

    /** Without its line end. */
    String text;

    /** Empty for a line that takes the document's usual line end. */
    final String end;

    /** Null for a title, a comment or a blank line. */
    final Clause clause;

    boolean removed;

    DraftLine(String text, String end, Clause clause) {
        this.text = text;
        this.end = end;
        this.clause = clause;
    }

    /** The same line for another document. */
    DraftLine copy() {
        return new DraftLine(text, "", clause);
    }

    boolean hasTag(String tag) {
        return clause != null && clause.tag().equals(tag);
    }

    boolean isComment() {
        return clause == null && !text.isBlank() && !text.stripLeading().startsWith("[");
    }

    /** Whether the two differ at most in their comments. */
    boolean saysTheSameAs(DraftLine other) {
        return other.hasTag(clause.tag())
                && clause.value().equals(other.clause.value())
                && clause.qualifiers().equals(other.clause.qualifiers());
    }
}
