package org.triptych.topics.store.internal.view;

import com.google.common.collect.FluentIterable;
import java.util.List;
import org.triptych.query.PatternRelation;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.topics.store.internal.CellLayout;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoreStatistics;
import org.triptych.topics.store.internal.StoredStatement;
import org.triptych.topics.store.internal.TopicRefs;

/** Names and types: in a topic's record, and in an index that leads back to it. */
record IndexedAccess(TopicRecordAccess own, boolean areNames) implements PredicateAccess {
    static IndexedAccess names(StoreReader reader) {
        return new IndexedAccess(
                new TopicRecordAccess(
                        reader,
                        entry -> entry.all(StoredStatement.Kind.NAME).map(name -> Literal.string(name.value(), "")),
                        reader.topics(),
                        reader.census().count(StoreStatistics.Kind.NAMES, "")),
                true);
    }

    static IndexedAccess types(StoreReader reader) {
        return new IndexedAccess(
                new TopicRecordAccess(
                        reader,
                        entry -> entry.types().stream().map(TopicRefs::iri),
                        reader.topics(),
                        reader.census().total(StoreStatistics.Kind.INSTANCES)),
                false);
    }

    @Override
    public PatternRelation.Estimate estimate(Term subject, Term object, boolean hasSubject, boolean hasObject) {
        StoreStatistics statistics = own.shelf().census();
        if (hasSubject || areNames && !hasObject) {
            return own.estimate(subject, object, hasSubject, hasObject);
        }
        if (!areNames) {
            double rows = !hasObject
                    ? own.count()
                    : object != null
                            ? statistics.count(StoreStatistics.Kind.INSTANCES, String.valueOf(TopicRefs.of(object)))
                            : own.count()
                                    / (1.0
                                            + statistics
                                                    .all(StoreStatistics.Kind.INSTANCES)
                                                    .size());
            return new PatternRelation.Estimate(1 + rows / AssociationAccess.ROWS_PER_READ, rows);
        }
        double namesakes = object instanceof Literal name
                ? AssociationAccess.probe(own.shelf(), StoreReader.namesakes(name.text()), own.count() / 100.0)
                : 1;
        return new PatternRelation.Estimate((object == null ? 1 : 0) + namesakes, namesakes);
    }

    @Override
    public void expect(List<Pair> lookups) {
        own.expect(lookups);
        own.shelf()
                .reader
                .expectSlices(lookups.stream()
                        .filter(each -> areNames && each.subject() == null && each.object() instanceof Literal)
                        .map(each -> StoreReader.namesakes(((Literal) each.object()).text()))
                        .toList());
    }

    @Override
    public Iterable<Pair> find(Term subject, Term object) {
        if (subject != null || areNames && object == null) {
            return own.find(subject, object);
        }
        if (areNames) {
            return object instanceof Literal name ? own.among(own.shelf().named(name.text())) : List.of();
        }
        return FluentIterable.from(own.shelf().census().all(StoreStatistics.Kind.INSTANCES))
                .filter(type ->
                        !type.equals(CellLayout.UNTYPED) && (object == null || type.equals(TopicRefs.of(object))))
                .transformAndConcat(type -> own.shelf()
                        .instances(type)
                        .transform(each -> new Pair(TopicRefs.iri(each), TopicRefs.iri(type))));
    }
}
