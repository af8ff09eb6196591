package org.triptych.rdf.internal.write;

import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/** Writes the parts of a {@link Forest}. A text starts at the place of its first line, and its further lines are indented. */
public interface Spelling {
    String STEP = "    ";

    /** A subject with its statements, at the top of a document. */
    String block(Term subject, String indent);

    /** What follows the subject or, in Turtle, the property. */
    String entry(Statement statement, String indent);

    /** A member of a list. */
    String member(Term member, String indent);
}
