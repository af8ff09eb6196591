package org.triptych.topics.store.internal.view;

import com.google.common.collect.FluentIterable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.triptych.query.Relation;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.topics.store.internal.Census;
import org.triptych.topics.store.internal.Layout;
import org.triptych.topics.store.internal.Refs;
import org.triptych.topics.store.internal.Said;
import org.triptych.topics.store.internal.Shelf;
import org.triptych.topics.store.internal.Tally;
import org.triptych.topics.store.internal.rows.Page;
import org.triptych.topics.store.internal.rows.Slice;

/**
 * The binary associations of a verb. One whose two roles are of a type holds in both directions.
 *
 * @param subjectRole null for the verb's usual one
 */
record LinkWay(Shelf shelf, String verb, String subjectRole) implements Way {
    static final double ROWS_PER_READ = 4_096;

    /** The size of a slice, from its first page, which the walk then finds read. */
    static double probe(Shelf shelf, Slice slice, double ifLonger) {
        Page page = shelf.reader.firstPage(slice);
        return page.rest() == null
                ? page.cells().size()
                : Math.max(2.0 * page.cells().size() + 1, ifLonger);
    }

    /** Null if no topic is such. */
    private Slice slice(Term subject, Term object) {
        String start = Refs.of(subject != null ? subject : object);
        boolean hasBoth = subject != null && object != null;
        return start == null || hasBoth && Refs.of(object) == null
                ? null
                : Layout.associations(start, verb, hasBoth ? Refs.of(object) : null);
    }

    @Override
    public Relation.Estimate estimate(Term subject, Term object, boolean hasSubject, boolean hasObject) {
        Tally tally = shelf.census().of(Census.Kind.ASSOCIATIONS, verb);
        double rows = hasSubject && hasObject
                ? 0.5
                : hasSubject || hasObject ? tally.fanOut(hasSubject ? 0 : 1) : tally.count();
        boolean isProbed = hasSubject != hasObject && slice(subject, object) != null;
        rows = isProbed ? probe(shelf, slice(subject, object), rows) : rows;
        return new Relation.Estimate((isProbed ? 0 : 1) + rows / ROWS_PER_READ, rows);
    }

    @Override
    public void expect(List<Pair> lookups) {
        shelf.reader.expectSlices(lookups.stream()
                .map(each -> slice(each.subject(), each.object()))
                .filter(Objects::nonNull)
                .toList());
    }

    @Override
    public Iterable<Pair> find(Term subject, Term object) {
        if ((subject != null || object != null) && slice(subject, object) == null) {
            return List.of();
        }
        FluentIterable<Said> found = subject == null && object == null
                ? shelf.associationsOfType(verb)
                : shelf.associations(
                        Refs.of(subject != null ? subject : object), verb, subject == null ? null : Refs.of(object));
        return () -> {
            // Associations that differ only in scope or roles are one statement. In a row, they lie together.
            Set<Pair> seen = Collections.newSetFromMap(new LinkedHashMap<>() {
                @Override
                protected boolean removeEldestEntry(Map.Entry<Pair, Boolean> eldest) {
                    return size() > 100_000;
                }
            });
            return found.transformAndConcat(this::pairs).filter(seen::add).iterator();
        };
    }

    private List<Pair> pairs(Said association) {
        if (association.parts().size() != 2) {
            return List.of();
        }
        int from = association.parts().get(1).type().equals(subjectRole) ? 1 : 0;
        Iri subject = Refs.iri(association.parts().get(from).value());
        Iri object = Refs.iri(association.parts().get(1 - from).value());
        return Shelf.isSymmetric(association)
                ? List.of(new Pair(subject, object), new Pair(object, subject))
                : List.of(new Pair(subject, object));
    }
}
