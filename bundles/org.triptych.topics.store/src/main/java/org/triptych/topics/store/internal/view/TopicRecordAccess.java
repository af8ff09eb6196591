package org.triptych.topics.store.internal.view;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.triptych.query.PatternRelation;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.topics.Identifier;
import org.triptych.topics.store.internal.CellLayout;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoreStatistics;
import org.triptych.topics.store.internal.TopicRecord;
import org.triptych.topics.store.internal.TopicRefs;

/**
 * Statements that a topic's own record tells.
 *
 * @param objects of one record
 * @param candidates the topics to look at when the subject is not known
 * @param count about how many statements there are
 */
record TopicRecordAccess(
        StoreReader shelf, Function<TopicRecord, Stream<Term>> objects, Iterable<String> candidates, long count)
        implements PredicateAccess {
    static TopicRecordAccess sameAs(StoreReader reader) {
        return new TopicRecordAccess(
                reader,
                entry -> entry.identifiers().stream()
                        .filter(each -> each.kind() != Identifier.Kind.ITEM
                                && !TopicRefs.of(each).equals(entry.ref()))
                        .map(each -> new Iri(TopicRefs.absolute(each.iri()))),
                reader.topics(),
                reader.census().count(StoreStatistics.Kind.TOPICS, ""));
    }

    /** Occurrences and names of a type. */
    static TopicRecordAccess typed(StoreReader reader, String type) {
        return new TopicRecordAccess(
                reader,
                entry -> entry.statements().stream()
                        .filter(each -> each.type().equals(type))
                        .map(each -> ViewTerms.value(each.value(), each.datatype())),
                reader.users(type),
                reader.census().count(StoreStatistics.Kind.STATEMENTS, type));
    }

    @Override
    public PatternRelation.Estimate estimate(Term subject, Term object, boolean hasSubject, boolean hasObject) {
        return hasSubject
                ? new PatternRelation.Estimate(1, hasObject ? 0.3 : 1)
                : new PatternRelation.Estimate(1.0 + count, hasObject ? Math.sqrt(count) : count);
    }

    @Override
    public void expect(List<Pair> lookups) {
        shelf.reader.expect(lookups.stream()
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
        return shelf.entries(refs)
                .transformAndConcat(entry -> objects.apply(entry)
                        .distinct()
                        .map(each -> new Pair(TopicRefs.iri(entry.ref()), each))
                        .toList());
    }
}
