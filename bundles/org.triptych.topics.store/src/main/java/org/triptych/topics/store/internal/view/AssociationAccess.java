package org.triptych.topics.store.internal.view;

import com.google.common.collect.FluentIterable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.topics.store.internal.CellLayout;
import org.triptych.topics.store.internal.KindCount;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoredStatement;
import org.triptych.topics.store.internal.TopicRefs;
import org.triptych.topics.store.internal.rows.CellPage;
import org.triptych.topics.store.internal.rows.ColumnSlice;

/**
 * Reads the binary associations of one verb as statements. An association whose two roles have the same type holds in
 * both directions.
 *
 * @param subjectRole the role type whose player is the subject; null for the verb's usual one
 */
record AssociationAccess(StoreReader reader, String verb, String subjectRole) implements PredicateAccess {
    private static final double ROWS_PER_READ = 4_096;

    private static final int MAX_REMEMBERED_PAIRS = 100_000;

    /**
     * Estimates the size of a slice by reading its first page. That costs nothing extra, since the join then finds the
     * page cached.
     */
    static double sliceSize(StoreReader reader, ColumnSlice slice, double estimateIfLonger) {
        CellPage page = reader.rows.firstPage(slice);
        return page.rest() == null
                ? page.cells().size()
                : Math.max(2.0 * page.cells().size() + 1, estimateIfLonger);
    }

    /** Returns the cells to read when at least one end is known, or null if a known end cannot be a topic. */
    private ColumnSlice slice(Term subject, Term object) {
        String player = TopicRefs.of(subject != null ? subject : object);
        if (player == null) {
            return null;
        }
        if (subject == null || object == null) {
            return CellLayout.associations(player, verb, null);
        }
        String other = TopicRefs.of(object);
        return other == null ? null : CellLayout.associations(player, verb, other);
    }

    @Override
    public PatternRelation.Estimate estimate(Term subject, Term object, boolean hasSubject, boolean hasObject) {
        KindCount usage = reader.statistics().ofVerb(verb);
        if (hasSubject == hasObject) {
            return afterOneRead(hasSubject ? 0.5 : usage.count());
        }
        double average = usage.fanOut(hasSubject ? KindCount.SUBJECT : KindCount.OBJECT);
        ColumnSlice slice = slice(subject, object);
        if (slice == null) {
            return afterOneRead(average);
        }
        double rows = sliceSize(reader, slice, average);
        return new PatternRelation.Estimate(rows / ROWS_PER_READ, rows);
    }

    /** Returns the cost of reading a slice with so many rows that is not cached. */
    static PatternRelation.Estimate afterOneRead(double rows) {
        return new PatternRelation.Estimate(1 + rows / ROWS_PER_READ, rows);
    }

    @Override
    public void prefetch(List<Pair> lookups) {
        reader.rows.prefetchSlices(lookups.stream()
                .map(each -> slice(each.subject(), each.object()))
                .filter(Objects::nonNull)
                .toList());
    }

    @Override
    public Iterable<Pair> find(Term subject, Term object) {
        if ((subject != null || object != null) && slice(subject, object) == null) {
            return List.of();
        }
        FluentIterable<StoredStatement> found = associations(subject, object);
        return () -> {
            // Associations that differ only in scope or roles give one statement. They lie close together in a row, so
            // it is enough to remember the recent pairs.
            Set<Pair> seen = Collections.newSetFromMap(new LinkedHashMap<>() {
                @Override
                protected boolean removeEldestEntry(Map.Entry<Pair, Boolean> eldest) {
                    return size() > MAX_REMEMBERED_PAIRS;
                }
            });
            return found.transformAndConcat(this::pairs).filter(seen::add).iterator();
        };
    }

    private FluentIterable<StoredStatement> associations(Term subject, Term object) {
        if (subject != null) {
            return reader.associations(TopicRefs.of(subject), verb, TopicRefs.of(object));
        }
        return object != null ? reader.associations(TopicRefs.of(object), verb, null) : reader.associationsOfType(verb);
    }

    private List<Pair> pairs(StoredStatement association) {
        if (!association.isBinary()) {
            return List.of();
        }
        int from = association.parts().get(1).type().equals(subjectRole) ? 1 : 0;
        Iri subject = TopicRefs.iri(association.player(from));
        Iri object = TopicRefs.iri(association.player(1 - from));
        return StoreReader.isSymmetric(association)
                ? List.of(new Pair(subject, object), new Pair(object, subject))
                : List.of(new Pair(subject, object));
    }
}
