package org.triptych.diff.internal.blanks;

import java.util.Comparator;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/** An order of terms and statements that does not depend on the files' order or the machine's language. */
public final class Order {

    public static final Comparator<Term> TERMS = Order::compare;
    public static final Comparator<Statement> STATEMENTS = Comparator.comparing(Statement::subject, TERMS)
            .thenComparing(Statement::predicate)
            .thenComparing(Statement::object, TERMS)
            .thenComparing(Statement::graph, TERMS);

    private Order() {}

    /** Null first, then IRIs, literals and blank nodes. Blank nodes tie, since their labels mean nothing. */
    private static int compare(Term one, Term other) {
        if (one instanceof Iri first && other instanceof Iri second) {
            return first.compareTo(second);
        }
        if (one instanceof Literal first && other instanceof Literal second) {
            int order = first.language().compareTo(second.language());
            order = order != 0 ? order : first.text().compareTo(second.text());
            return order != 0 ? order : first.datatype().compareTo(second.datatype());
        }
        return rank(one) - rank(other);
    }

    private static int rank(Term term) {
        return term == null ? 0 : term instanceof Iri ? 1 : term instanceof Literal ? 2 : 3;
    }
}
