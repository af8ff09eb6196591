package org.triptych.diff.internal.blanks;

import java.util.ArrayList;
import java.util.List;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.tools.Vocabulary;

/** A blank node and the statements around it. */
public final class BlankNeighbourhood {

    final Blank blank;
    final List<Statement> outgoing = new ArrayList<>(4);
    final List<Statement> incoming = new ArrayList<>(1);
    final List<Statement> asGraph = new ArrayList<>(0);
    /** The statements whose triple term holds this node. */
    final List<Statement> quotedIn = new ArrayList<>(0);

    /** A hash of the node's statements, and of those of all nodes below it. */
    long content;

    /** A hash of the content and of what leads to the node. */
    long identity;

    int unhashedChildren;
    int rank = -1;
    BlankNeighbourhood partner;

    BlankNeighbourhood(Blank blank) {
        this.blank = blank;
    }

    public Blank blank() {
        return blank;
    }

    public List<Statement> outgoing() {
        return outgoing;
    }

    public List<Statement> incoming() {
        return incoming;
    }

    /** The first value of a property, or null. */
    public Term value(Iri property) {
        for (Statement statement : outgoing) {
            if (statement.predicate().equals(property)) {
                return statement.object();
            }
        }
        return null;
    }

    /**
     * Whether this is one of OWL's nodes that hold the annotations of an axiom or of another annotation, as an {@code
     * owl:Axiom} does.
     */
    public boolean isAnnotationNode() {
        return value(Vocabulary.ANNOTATED_PROPERTY) instanceof Iri
                && value(Vocabulary.ANNOTATED_TARGET) != null
                && value(Vocabulary.ANNOTATED_SOURCE) != null
                && !(value(Vocabulary.ANNOTATED_SOURCE) instanceof Literal);
    }

    /** The triple that this node reifies, in the way of RDF 1.2; null if it reifies none. */
    public TripleTerm reified() {
        return value(Vocabulary.REIFIES) instanceof TripleTerm triple ? triple : null;
    }

    /** Which of the blank nodes in a statement's triple term this is, counted from 0. */
    int placeIn(Statement quoting) {
        return ((TripleTerm) quoting.object()).blanks().toList().indexOf(blank);
    }

    boolean isListCell() {
        return value(Vocabulary.FIRST) != null && value(Vocabulary.REST) != null;
    }
}
