package org.triptych.rdf.internal.syntax;

import java.util.List;
import java.util.function.UnaryOperator;
import org.triptych.rdf.Blank;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;

/**
 * One version in an edit.
 *
 * @param statements as the syntax's reader gave them, in the order of the text
 * @param identity gives each of the reader's blank nodes the name that it has in the edit's target
 */
public record EditSource(RdfDocument document, List<Statement> statements, UnaryOperator<Blank> identity) {}
