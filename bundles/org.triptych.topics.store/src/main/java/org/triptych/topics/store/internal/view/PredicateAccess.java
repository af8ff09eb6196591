package org.triptych.topics.store.internal.view;

import java.util.List;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.rdf.Term;

/**
 * One way of reading the statements of a predicate from the store. A predicate has several if, say, its topic is both a
 * verb and an occurrence type. Null stands for a subject or object that is not known.
 */
interface PredicateAccess {
    /** A subject and an object. */
    record Pair(Term subject, Term object) {}

    /**
     * Estimates the reads and the rows of one lookup. The terms are the pattern's constants. The flags tell which ends
     * will be known, since an earlier pattern may bind a variable.
     */
    PatternRelation.Estimate estimate(Term subject, Term object, boolean hasSubject, boolean hasObject);

    /** Reads at once the cells that these lookups will start with. */
    default void prefetch(List<Pair> lookups) {}

    /** Returns all matching pairs, and perhaps others too, which the caller filters out. */
    Iterable<Pair> find(Term subject, Term object);
}
