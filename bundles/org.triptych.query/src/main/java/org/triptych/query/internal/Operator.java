package org.triptych.query.internal;

import java.util.Iterator;
import org.triptych.rdf.Term;

/**
 * A part of a query, ready to run.
 *
 * <p>The standard evaluates a query from the inside out, which reads far too much. Engines therefore put the values found so far
 * into the next part, but that changes the meaning of OPTIONAL, MINUS, filters and subqueries. Here such values are only a
 * <em>hint</em>: a part gives the solutions that it has by the standard, less those that disagree with the hint. It may use the
 * hint to read less, and nothing else can see it.
 */
@FunctionalInterface
interface Operator {
    /**
     * Where a part runs.
     *
     * @param graph null for the default graph
     * @param outer the values that an enclosing EXISTS puts in for variables. Unlike a hint, expressions see them.
     */
    record Scope(Term graph, Term[] outer) {}

    /** @param hint holds the scope's outer values too */
    Iterator<Term[]> rows(Term[] hint, Scope scope);
}
