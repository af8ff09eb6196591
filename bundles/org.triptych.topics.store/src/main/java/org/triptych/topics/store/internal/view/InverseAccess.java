package org.triptych.topics.store.internal.view;

import com.google.common.collect.Iterables;
import java.util.List;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.rdf.Term;

/** Reads a verb that is declared the {@code owl:inverseOf} another, by reading that other one backwards. */
record InverseAccess(PredicateAccess forward) implements PredicateAccess {
    private static Pair swapped(Pair pair) {
        return new Pair(pair.object(), pair.subject());
    }

    @Override
    public PatternRelation.Estimate estimate(Term subject, Term object, boolean hasSubject, boolean hasObject) {
        return forward.estimate(object, subject, hasObject, hasSubject);
    }

    @Override
    public void prefetch(List<Pair> lookups) {
        forward.prefetch(lookups.stream().map(InverseAccess::swapped).toList());
    }

    @Override
    public Iterable<Pair> find(Term subject, Term object) {
        return Iterables.transform(forward.find(object, subject), InverseAccess::swapped);
    }
}
