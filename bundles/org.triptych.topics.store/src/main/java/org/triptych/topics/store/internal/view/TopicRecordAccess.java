package org.triptych.topics.store.internal.view;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.topics.Identifier;
import org.triptych.topics.store.internal.CellLayout;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoreStatistics;
import org.triptych.topics.store.internal.TopicRecord;
import org.triptych.topics.store.internal.TopicRefs;

/**
 * Reads statements from the record of their subject, which holds its identifiers, types, names and occurrences. Without
 * a subject it scans the candidates.
 *
 * @param objects returns the objects in one record
 * @param candidates the refs of the topics that may have such statements
 * @param count roughly how many statements there are
 */
record TopicRecordAccess(
        StoreReader reader, Function<TopicRecord, Stream<Term>> objects, Iterable<String> candidates, long count)
        implements PredicateAccess {
    static TopicRecordAccess sameAs(StoreReader reader) {
        return new TopicRecordAccess(
                reader,
                topic -> topic.identifiers().stream()
                        .filter(each -> each.kind() != Identifier.Kind.ITEM
                                && !TopicRefs.of(each).equals(topic.ref()))
                        .map(each -> new Iri(TopicRefs.absolute(each.iri()))),
                reader.topicRefs(),
                reader.statistics().count(StoreStatistics.Kind.TOPICS));
    }

    /** Reads the occurrences and names of one type. */
    static TopicRecordAccess typed(StoreReader reader, String type) {
        return new TopicRecordAccess(
                reader,
                topic -> topic.statements().stream()
                        .filter(each -> each.type().equals(type))
                        .map(each -> ViewTerms.value(each.value(), each.datatype())),
                reader.topicsUsing(type),
                reader.statistics().count(StoreStatistics.Kind.STATEMENTS, type));
    }

    @Override
    public PatternRelation.Estimate estimate(Term subject, Term object, boolean hasSubject, boolean hasObject) {
        if (hasSubject) {
            return new PatternRelation.Estimate(1, hasObject ? 0.3 : 1);
        }
        return new PatternRelation.Estimate(1.0 + count, hasObject ? Math.sqrt(count) : count);
    }

    @Override
    public void prefetch(List<Pair> lookups) {
        reader.rows.prefetch(lookups.stream()
                .map(each -> TopicRefs.of(each.subject()))
                .filter(Objects::nonNull)
                .map(CellLayout::topic)
                .toList());
    }

    @Override
    public Iterable<Pair> find(Term subject, Term object) {
        return among(
                subject == null
                        ? candidates
                        : Stream.ofNullable(TopicRefs.of(subject)).toList());
    }

    Iterable<Pair> among(Iterable<String> refs) {
        return reader.topics(refs)
                .transformAndConcat(topic -> objects.apply(topic)
                        .distinct()
                        .map(each -> new Pair(TopicRefs.iri(topic.ref()), each))
                        .toList());
    }
}
