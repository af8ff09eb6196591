package org.triptych.topics.store.internal.view;

import java.util.List;
import org.triptych.query.PatternRelation;
import org.triptych.rdf.Term;

/** One way in which the store gives a predicate's statements. Null stands for an end that is not known. */
interface PredicateAccess {
    /** A subject and an object. */
    record Pair(Term subject, Term object) {}

    /** The terms are the pattern's constants. An end may be known without being one. */
    PatternRelation.Estimate estimate(Term subject, Term object, boolean hasSubject, boolean hasObject);

    /** The reads that these lookups will start with. */
    default void expect(List<Pair> lookups) {}

    /** May give too many. */
    Iterable<Pair> find(Term subject, Term object);
}
