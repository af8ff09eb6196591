package org.triptych.rdf;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A statement and where it stands. The line takes no part in equality.
 *
 * @param graph null in the default graph
 * @param line counted from 1; 0 if unknown
 */
public record Statement(Term subject, Iri predicate, Term object, Term graph, int line) {

    public Statement atLine(int other) {
        return new Statement(subject, predicate, object, graph, other);
    }

    /** This statement with each of its blank nodes replaced. */
    public Statement mapBlanks(Function<Blank, ? extends Term> mapping) {
        return new Statement(
                subject instanceof Blank blank ? mapping.apply(blank) : subject,
                predicate,
                object instanceof Blank blank ? mapping.apply(blank) : object,
                graph instanceof Blank blank ? mapping.apply(blank) : graph,
                line);
    }

    /** This statement in the default graph. */
    public Statement asTriple() {
        return graph == null ? this : new Statement(subject, predicate, object, null, line);
    }

    public boolean hasBlank() {
        return subject instanceof Blank || object instanceof Blank || graph instanceof Blank;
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

    /** Its blank nodes, each once. */
    public Stream<Blank> blanks() {
        return Stream.of(subject, object, graph)
                .filter(Blank.class::isInstance)
                .map(Blank.class::cast)
                .distinct();
    }

    /** This statement in another graph; null is the default graph. */
    public Statement inGraph(Term other) {
        return new Statement(subject, predicate, object, other, line);
    }
}
