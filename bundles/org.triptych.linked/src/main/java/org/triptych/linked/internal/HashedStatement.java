package org.triptych.linked.internal;

import java.util.Comparator;
import org.triptych.core.tools.Hashes;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/** A statement as the hashes of its terms, with the number of its source. The hashes are part of the stored format. */
record HashedStatement(int subject, int predicate, int object, int source) {
    static final int ANY = -1;
    static final Comparator<HashedStatement> ORDER = Comparator.comparingInt(HashedStatement::predicate)
            .thenComparingInt(HashedStatement::subject)
            .thenComparingInt(HashedStatement::object)
            .thenComparingInt(HashedStatement::source);

    /** Odd for a literal, which is never a subject, and so needs no counts. */
    static int hash(Term term, int source, int bits) {
        long hash = term instanceof Literal literal
                ? Hashes.combine(
                        Hashes.combine(
                                Hashes.combine(1, literal.text()),
                                literal.datatype().value()),
                        literal.language())
                : term instanceof Blank blank
                        ? Hashes.combine(2L + source, blank.label())
                        : Hashes.combine(0, ((Iri) term).value());
        return (int) (Hashes.combine(hash, 1) >>> 65 - bits) << 1 | (term instanceof Literal ? 1 : 0);
    }

    static HashedStatement of(Statement statement, int source, int bits) {
        return new HashedStatement(
                hash(statement.subject(), source, bits),
                hash(statement.predicate(), source, bits),
                hash(statement.object(), source, bits),
                source);
    }

    int at(int axis) {
        return axis == 0 ? subject : axis == 1 ? predicate : object;
    }

    /** The pattern has {@link #ANY} where it takes all. */
    boolean matches(HashedStatement pattern) {
        return (pattern.subject == ANY || pattern.subject == subject)
                && (pattern.predicate == ANY || pattern.predicate == predicate)
                && (pattern.object == ANY || pattern.object == object)
                && (pattern.source == ANY || pattern.source == source);
    }
}
