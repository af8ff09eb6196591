package org.triptych.linked.internal;

import java.util.Comparator;
import org.triptych.core.tools.Hashes;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/**
 * A point of the index: the hashes of a statement's terms, and the number of its source. The hashes are part of the
 * stored format.
 */
record HashedStatement(int subject, int predicate, int object, int source) {
    static final int ANY = -1;
    static final Comparator<HashedStatement> ORDER = Comparator.comparingInt(HashedStatement::predicate)
            .thenComparingInt(HashedStatement::subject)
            .thenComparingInt(HashedStatement::object)
            .thenComparingInt(HashedStatement::source);

    /**
     * The hash is odd for a literal and even for any other term. A literal is never a subject, so {@link TermCounts}
     * need not count it.
     *
     * @param source tells apart the blank nodes of different sources
     */
    static int hash(Term term, int source, int bits) {
        return (int) (Hashes.combine(fullHash(term, source), 1) >>> 65 - bits) << 1 | (term instanceof Literal ? 1 : 0);
    }

    private static long fullHash(Term term, int source) {
        if (term instanceof Literal literal) {
            long typed = Hashes.combine(
                    Hashes.combine(1, literal.text()), literal.datatype().value());
            return Hashes.combine(typed, literal.language());
        }
        return term instanceof Blank blank
                ? Hashes.combine(2L + source, blank.label())
                : Hashes.combine(0, ((Iri) term).value());
    }

    static HashedStatement of(Statement statement, int source, int bits) {
        return new HashedStatement(
                hash(statement.subject(), source, bits),
                hash(statement.predicate(), source, bits),
                hash(statement.object(), source, bits),
                source);
    }

    /** @param axis 0 for the subject, 1 for the predicate, 2 for the object */
    int at(int axis) {
        return switch (axis) {
            case 0 -> subject;
            case 1 -> predicate;
            default -> object;
        };
    }

    /** @param pattern has {@link #ANY} in each position that may hold anything */
    boolean matches(HashedStatement pattern) {
        return admits(pattern.subject, subject)
                && admits(pattern.predicate, predicate)
                && admits(pattern.object, object)
                && admits(pattern.source, source);
    }

    private static boolean admits(int wanted, int value) {
        return wanted == ANY || wanted == value;
    }
}
