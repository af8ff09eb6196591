package org.triptych.topics.store.internal.view;

import com.google.common.collect.FluentIterable;
import java.util.List;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.rdf.Term;
import org.triptych.topics.store.internal.CellLayout;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoreStatistics;
import org.triptych.topics.store.internal.TopicRefs;

/** Reads {@code rdf:type}: from the topic's record if the subject is known, and otherwise from the instance index. */
record TypeAccess(TopicRecordAccess records) implements PredicateAccess {
    static TypeAccess of(StoreReader reader) {
        return new TypeAccess(new TopicRecordAccess(
                reader,
                topic -> topic.types().stream().map(TopicRefs::iri),
                reader.topicRefs(),
                reader.statistics().total(StoreStatistics.Kind.INSTANCES)));
    }

    @Override
    public PatternRelation.Estimate estimate(Term subject, Term object, boolean hasSubject, boolean hasObject) {
        if (hasSubject) {
            return records.estimate(subject, object, hasSubject, hasObject);
        }
        return AssociationAccess.afterOneRead(hasObject ? instanceCount(object) : records.count());
    }

    /** @param type null for one that is not known until the query runs, which is taken to be of average size */
    private double instanceCount(Term type) {
        StoreStatistics statistics = records.reader().statistics();
        if (type == null) {
            return records.count()
                    / (1.0 + statistics.keys(StoreStatistics.Kind.INSTANCES).size());
        }
        return statistics.count(StoreStatistics.Kind.INSTANCES, String.valueOf(TopicRefs.of(type)));
    }

    @Override
    public void prefetch(List<Pair> lookups) {
        records.prefetch(lookups);
    }

    @Override
    public Iterable<Pair> find(Term subject, Term object) {
        if (subject != null) {
            return records.find(subject, object);
        }
        StoreReader reader = records.reader();
        return FluentIterable.from(reader.statistics().keys(StoreStatistics.Kind.INSTANCES))
                .filter(type -> !type.equals(CellLayout.UNTYPED))
                .filter(type -> object == null || type.equals(TopicRefs.of(object)))
                .transformAndConcat(type ->
                        reader.instances(type).transform(each -> new Pair(TopicRefs.iri(each), TopicRefs.iri(type))));
    }
}
