package org.triptych.topics.store.internal.view;

import java.util.List;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoreStatistics;
import org.triptych.topics.store.internal.StoredStatement;

/**
 * Reads {@code rdfs:label}: from the topic's record if the subject is known, and from the name index if only the name
 * is.
 */
record NameAccess(TopicRecordAccess records) implements PredicateAccess {
    static NameAccess of(StoreReader reader) {
        return new NameAccess(new TopicRecordAccess(
                reader,
                topic -> topic.statementsOf(StoredStatement.Kind.NAME).map(name -> Literal.string(name.value(), "")),
                reader.topicRefs(),
                reader.statistics().count(StoreStatistics.Kind.NAMES)));
    }

    @Override
    public PatternRelation.Estimate estimate(Term subject, Term object, boolean hasSubject, boolean hasObject) {
        if (hasSubject || !hasObject) {
            return records.estimate(subject, object, hasSubject, hasObject);
        }
        double topics = object instanceof Literal name
                ? AssociationAccess.sliceSize(
                        records.reader(), StoreReader.nameSlice(name.text()), records.count() / 100.0)
                : 1;
        // A constant's slice has just been read. Each topic that is found takes a read of its record.
        int indexReads = object == null ? 1 : 0;
        return new PatternRelation.Estimate(indexReads + topics, topics);
    }

    @Override
    public void prefetch(List<Pair> lookups) {
        records.prefetch(lookups);
        records.reader()
                .rows
                .prefetchSlices(lookups.stream()
                        .filter(each -> each.subject() == null && each.object() instanceof Literal)
                        .map(each -> StoreReader.nameSlice(((Literal) each.object()).text()))
                        .toList());
    }

    @Override
    public Iterable<Pair> find(Term subject, Term object) {
        if (subject != null || object == null) {
            return records.find(subject, object);
        }
        return object instanceof Literal name ? records.among(records.reader().topicsNamed(name.text())) : List.of();
    }
}
