package org.triptych.rdf;

import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A triple as the object of a statement, as in RDF 1.2. The triple is referred to, and not asserted. Its blank nodes
 * are those of the document around it.
 *
 * @param subject an IRI or a blank node
 * @param object any term, even another triple term
 */
public record TripleTerm(Term subject, Iri predicate, Term object) implements Term {

    /** The triple of a statement, without its graph. */
    public static TripleTerm of(Statement statement) {
        return new TripleTerm(statement.subject(), statement.predicate(), statement.object());
    }

    public boolean hasBlank() {
        return subject instanceof Blank
                || object instanceof Blank
                || object instanceof TripleTerm inner && inner.hasBlank();
    }

    /** Its IRIs, blank nodes and literals at every depth, in the order in which they are written. */
    public Stream<Term> leaves() {
        Stream.Builder<Term> leaves = Stream.builder();
        Term rest = this;
        while (rest instanceof TripleTerm triple) {
            leaves.add(triple.subject).add(triple.predicate);
            rest = triple.object;
        }
        return leaves.add(rest).build();
    }

    /** Its blank nodes at every depth, each once. */
    public Stream<Blank> blanks() {
        return leaves().filter(Blank.class::isInstance).map(Blank.class::cast).distinct();
    }

    /** This term with each of its blank nodes replaced, at every depth. */
    public TripleTerm mapBlanks(Function<Blank, ? extends Term> mapping) {
        return new TripleTerm(mapBlanks(subject, mapping), predicate, mapBlanks(object, mapping));
    }

    static Term mapBlanks(Term term, Function<Blank, ? extends Term> mapping) {
        if (term instanceof TripleTerm triple) {
            return triple.mapBlanks(mapping);
        }
        return term instanceof Blank blank ? mapping.apply(blank) : term;
    }

    /** Returns {@code <<( s p o )>>}, with each IRI, blank node and literal as the formatter gives it. */
    public String toString(Function<Term, String> formatter) {
        String start = "<<( " + formatter.apply(subject) + " " + formatter.apply(predicate) + " ";
        String value = object instanceof TripleTerm inner ? inner.toString(formatter) : formatter.apply(object);
        return start + value + " )>>";
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof TripleTerm that
                && subject.equals(that.subject)
                && predicate.equals(that.predicate)
                && object.equals(that.object);
    }

    @Override
    public int hashCode() {
        return (subject.hashCode() * 127 + predicate.hashCode()) * 127 + object.hashCode();
    }

    @Override
    public String toString() {
        return toString(Term::toString);
    }
}
