package org.triptych.rdf;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A triple with its graph, and the line on which it was written. The line is ignored by {@code equals}.
 *
 * @param graph null in the default graph
 * @param line counted from 1; 0 if unknown
 */
public record Statement(Term subject, Iri predicate, Term object, Term graph, int line) {

    public Statement atLine(int other) {
        return new Statement(subject, predicate, object, graph, other);
    }

    /** This statement with each of its blank nodes replaced, also those in a triple term. */
    public Statement mapBlanks(Function<Blank, ? extends Term> mapping) {
        return new Statement(
                TripleTerm.mapBlanks(subject, mapping),
                predicate,
                TripleTerm.mapBlanks(object, mapping),
                TripleTerm.mapBlanks(graph, mapping),
                line);
    }

    /** This statement in the default graph. */
    public Statement asTriple() {
        return graph == null ? this : new Statement(subject, predicate, object, null, line);
    }

    public boolean hasBlank() {
        return subject instanceof Blank
                || object instanceof Blank
                || graph instanceof Blank
                || object instanceof TripleTerm triple && triple.hasBlank();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Statement that
                && subject.equals(that.subject)
                && predicate.equals(that.predicate)
                && object.equals(that.object)
                && Objects.equals(graph, that.graph);
    }

    @Override
    public int hashCode() {
        return ((subject.hashCode() * 8191 + predicate.hashCode()) * 8191 + object.hashCode()) * 8191
                + Objects.hashCode(graph);
    }

    /** The statement as a line of N-Quads. */
    @Override
    public String toString() {
        return subject + " " + predicate + " " + object + (graph == null ? " ." : " " + graph + " .");
    }

    /** Its blank nodes, each once, also those in a triple term. */
    public Stream<Blank> blanks() {
        Stream<Term> terms = object instanceof TripleTerm
                ? Stream.concat(TripleTerm.of(this).leaves(), Stream.of(graph))
                : Stream.of(subject, object, graph);
        return terms.filter(Blank.class::isInstance).map(Blank.class::cast).distinct();
    }

    /** Whether RDF 1.1 cannot state it: its object is a triple term, or a string with a base direction. */
    public boolean needsRdf12() {
        return object instanceof TripleTerm
                || object instanceof Literal literal && !literal.direction().isEmpty();
    }

    /** This statement in another graph; null is the default graph. */
    public Statement inGraph(Term other) {
        return new Statement(subject, predicate, object, other, line);
    }
}
