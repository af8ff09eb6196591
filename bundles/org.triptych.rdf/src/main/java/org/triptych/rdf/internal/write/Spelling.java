package org.triptych.rdf.internal.write;

import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/** Writes the parts of a {@link BlankNodeForest}. A text starts at the place of its first line, and its further lines are indented. */
public interface Spelling {
    String STEP = "    ";

    /** A subject with its statements, at the top of a document. */
    String block(Term subject, String indent);

    /** What follows the subject or, in Turtle, the property. */
    String entry(Statement statement, String indent);

    /** What stands before an entry in a syntax whose entries leave the property out. */
    default String beforeEntry(Iri property) {
        return "";
    }

    /** What follows an entry for its {@link BlankNodeForest#reifiers}, in a syntax that has annotations. */
    default String annotations(Statement annotated, String indent) {
        return "";
    }

    /** A member of a list. */
    String member(Term member, String indent);
}
