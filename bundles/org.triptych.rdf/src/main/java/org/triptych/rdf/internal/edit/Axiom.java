package org.triptych.rdf.internal.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** An axiom of functional syntax, or a part of the ontology's header. */
final class Axiom extends Part {
    Statement statement;
    /** The node that holds its annotations, as in RDF; null if it has none. */
    Blank carrier;
    /** Its annotations, each with its text. */
    final Map<Statement, Piece> annotations = new LinkedHashMap<>();

    Piece text;
    /** The text after the annotations, with the closing bracket. */
    Piece operands;

    @Override
    Term topic() {
        return statement.subject();
    }

    Stream<Statement> statements() {
        if (carrier == null) {
            return Stream.of(statement);
        }
        Stream<Statement> scaffolding = Stream.of(
                statement,
                new Statement(
                        carrier, Vocabulary.ANNOTATED_SOURCE, statement.subject(), statement.graph(), statement.line()),
                new Statement(
                        carrier,
                        Vocabulary.ANNOTATED_PROPERTY,
                        statement.predicate(),
                        statement.graph(),
                        statement.line()),
                new Statement(
                        carrier, Vocabulary.ANNOTATED_TARGET, statement.object(), statement.graph(), statement.line()));
        return Stream.concat(scaffolding, annotations.keySet().stream());
    }

    @Override
    Object slot() {
        return List.of(statement.subject(), statement.predicate(), statement.graph());
    }
}
