package org.triptych.diff.internal.blanks;

import java.util.Comparator;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;

/** An order of terms and statements that does not depend on the files' order or the machine's language. */
public final class StatementOrder {

    public static final Comparator<Term> TERMS = StatementOrder::compare;
    public static final Comparator<Statement> STATEMENTS = Comparator.comparing(Statement::subject, TERMS)
            .thenComparing(Statement::predicate)
            .thenComparing(Statement::object, TERMS)
            .thenComparing(Statement::graph, TERMS);

    private static final Comparator<TripleTerm> TRIPLES = Comparator.comparing(TripleTerm::subject, TERMS)
            .thenComparing(TripleTerm::predicate)
            .thenComparing(TripleTerm::object, TERMS);

    private StatementOrder() {}

    /** Null first, then IRIs, literals, triple terms and blank nodes. Blank nodes compare as equal, since their labels mean nothing. */
    private static int compare(Term one, Term other) {
        if (one instanceof Iri first && other instanceof Iri second) {
            return first.compareTo(second);
        }
        if (one instanceof Literal first && other instanceof Literal second) {
            int order = first.language().compareTo(second.language());
            order = order != 0 ? order : first.text().compareTo(second.text());
            return order != 0 ? order : first.datatype().compareTo(second.datatype());
        }
        if (one instanceof TripleTerm first && other instanceof TripleTerm second) {
            return TRIPLES.compare(first, second);
        }
        return rank(one) - rank(other);
    }

    private static int rank(Term term) {
        if (term instanceof Iri) {
            return 1;
        }
        if (term instanceof Literal) {
            return 2;
        }
        if (term instanceof TripleTerm) {
            return 3;
        }
        return term == null ? 0 : 4;
    }
}
