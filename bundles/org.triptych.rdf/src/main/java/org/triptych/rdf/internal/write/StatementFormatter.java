package org.triptych.rdf.internal.write;

import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/**
 * Generates the text for parts of a {@link BlankNodeForest} in one syntax. A result's first line has no indentation,
 * since the caller places it. Its further lines are indented from the given {@code indent}.
 */
public interface StatementFormatter {
    String INDENT = "    ";

    /** Formats a subject with its statements, for the top level of a document. */
    String block(Term subject, String indent);

    /**
     * Formats one statement inside its subject's node: the property element in RDF/XML, and just the object in Turtle.
     */
    String value(Statement statement, String indent);

    /** Formats the property, in a syntax whose {@link #value} leaves it out. */
    default String beforeValue(Iri property) {
        return "";
    }

    /** Formats the {@link BlankNodeForest#reifiers} that follow a value, in a syntax that has annotations. */
    default String annotations(Statement annotated, String indent) {
        return "";
    }

    /** Formats a member of a list. */
    String member(Term member, String indent);
}
