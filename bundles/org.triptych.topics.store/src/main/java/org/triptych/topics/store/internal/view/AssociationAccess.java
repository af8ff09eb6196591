package org.triptych.topics.store.internal.view;

import com.google.common.collect.FluentIterable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.triptych.query.PatternRelation;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.topics.store.internal.CellLayout;
import org.triptych.topics.store.internal.KindCount;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoreStatistics;
import org.triptych.topics.store.internal.StoredStatement;
import org.triptych.topics.store.internal.TopicRefs;
import org.triptych.topics.store.internal.rows.CellPage;
import org.triptych.topics.store.internal.rows.ColumnSlice;

/**
 * The binary associations of a verb. One whose two roles are of a type holds in both directions.
 *
 * @param subjectRole null for the verb's usual one
 */
record AssociationAccess(StoreReader shelf, String verb, String subjectRole) implements PredicateAccess {
    static final double ROWS_PER_READ = 4_096;

    /** The size of a slice, from its first page, which the walk then finds read. */
    static double probe(StoreReader reader, ColumnSlice slice, double ifLonger) {
        CellPage page = reader.reader.firstPage(slice);
        return page.rest() == null
                ? page.cells().size()
                : Math.max(2.0 * page.cells().size() + 1, ifLonger);
    }

    /** Null if no topic is such. */
    private ColumnSlice slice(Term subject, Term object) {
        String start = TopicRefs.of(subject != null ? subject : object);
        boolean hasBoth = subject != null && object != null;
        return start == null || hasBoth && TopicRefs.of(object) == null
                ? null
                : CellLayout.associations(start, verb, hasBoth ? TopicRefs.of(object) : null);
    }

    @Override
    public PatternRelation.Estimate estimate(Term subject, Term object, boolean hasSubject, boolean hasObject) {
        KindCount tally = shelf.census().of(StoreStatistics.Kind.ASSOCIATIONS, verb);
        double rows = hasSubject && hasObject
                ? 0.5
                : hasSubject || hasObject ? tally.fanOut(hasSubject ? 0 : 1) : tally.count();
        boolean isProbed = hasSubject != hasObject && slice(subject, object) != null;
        rows = isProbed ? probe(shelf, slice(subject, object), rows) : rows;
        return new PatternRelation.Estimate((isProbed ? 0 : 1) + rows / ROWS_PER_READ, rows);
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
        FluentIterable<StoredStatement> found = subject == null && object == null
                ? shelf.associationsOfType(verb)
                : shelf.associations(
                        TopicRefs.of(subject != null ? subject : object),
                        verb,
                        subject == null ? null : TopicRefs.of(object));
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

    private List<Pair> pairs(StoredStatement association) {
        if (association.parts().size() != 2) {
            return List.of();
        }
        int from = association.parts().get(1).type().equals(subjectRole) ? 1 : 0;
        Iri subject = TopicRefs.iri(association.parts().get(from).value());
        Iri object = TopicRefs.iri(association.parts().get(1 - from).value());
        return StoreReader.isSymmetric(association)
                ? List.of(new Pair(subject, object), new Pair(object, subject))
                : List.of(new Pair(subject, object));
    }
}
