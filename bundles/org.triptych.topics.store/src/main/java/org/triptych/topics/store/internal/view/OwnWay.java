package org.triptych.topics.store.internal.view;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.triptych.query.Relation;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.topics.Identifier;
import org.triptych.topics.store.internal.Census;
import org.triptych.topics.store.internal.Entry;
import org.triptych.topics.store.internal.Layout;
import org.triptych.topics.store.internal.Refs;
import org.triptych.topics.store.internal.Shelf;

/**
 * Statements that a topic's own record tells.
 *
 * @param objects of one record
 * @param candidates the topics to look at when the subject is not known
 * @param count about how many statements there are
 */
record OwnWay(Shelf shelf, Function<Entry, Stream<Term>> objects, Iterable<String> candidates, long count)
        implements Way {
    static OwnWay sameAs(Shelf shelf) {
        return new OwnWay(
                shelf,
                entry -> entry.identifiers().stream()
                        .filter(each -> each.kind() != Identifier.Kind.ITEM
                                && !Refs.of(each).equals(entry.ref()))
                        .map(each -> new Iri(Refs.absolute(each.iri()))),
                shelf.topics(),
                shelf.census().count(Census.Kind.TOPICS, ""));
    }

    /** Occurrences and names of a type. */
    static OwnWay typed(Shelf shelf, String type) {
        return new OwnWay(
                shelf,
                entry -> entry.statements().stream()
                        .filter(each -> each.type().equals(type))
                        .map(each -> Terms.value(each.value(), each.datatype())),
                shelf.users(type),
                shelf.census().count(Census.Kind.STATEMENTS, type));
    }

    @Override
    public Relation.Estimate estimate(Term subject, Term object, boolean hasSubject, boolean hasObject) {
        return hasSubject
                ? new Relation.Estimate(1, hasObject ? 0.3 : 1)
                : new Relation.Estimate(1.0 + count, hasObject ? Math.sqrt(count) : count);
    }

    @Override
    public void expect(List<Pair> lookups) {
        shelf.reader.expect(lookups.stream()
                .map(each -> Refs.of(each.subject()))
                .filter(Objects::nonNull)
                .map(Layout::topic)
                .toList());
    }

    @Override
    public Iterable<Pair> find(Term subject, Term object) {
        return among(
                subject == null
                        ? candidates
                        : Stream.ofNullable(Refs.of(subject)).toList());
    }

    Iterable<Pair> among(Iterable<String> refs) {
        return shelf.entries(refs)
                .transformAndConcat(entry -> objects.apply(entry)
                        .distinct()
                        .map(each -> new Pair(Refs.iri(entry.ref()), each))
                        .toList());
    }
}
