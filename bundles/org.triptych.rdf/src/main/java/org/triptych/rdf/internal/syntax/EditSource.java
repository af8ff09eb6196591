package org.triptych.rdf.internal.syntax;

import java.util.List;
import java.util.function.UnaryOperator;
import org.triptych.rdf.Blank;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;

/**
 * One version of a document in an in-place edit: the own version, the base or the donor.
 *
 * @param statements as the syntax's reader gave them, in the order of the text
 * @param identity maps each of the reader's blank nodes to the one by which the edit's target knows it
 */
public record EditSource(RdfDocument document, List<Statement> statements, UnaryOperator<Blank> identity) {}
