package org.triptych.topics.store.internal.view;

import com.google.common.collect.FluentIterable;
import java.util.List;
import org.triptych.query.Relation;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.topics.store.internal.Census;
import org.triptych.topics.store.internal.Layout;
import org.triptych.topics.store.internal.Refs;
import org.triptych.topics.store.internal.Said;
import org.triptych.topics.store.internal.Shelf;

/** Names and types: in a topic's record, and in an index that leads back to it. */
record IndexedWay(OwnWay own, boolean areNames) implements Way {
    static IndexedWay names(Shelf shelf) {
        return new IndexedWay(
                new OwnWay(
                        shelf,
                        entry -> entry.all(Said.Kind.NAME).map(name -> Literal.string(name.value(), "")),
                        shelf.topics(),
                        shelf.census().count(Census.Kind.NAMES, "")),
                true);
    }

    static IndexedWay types(Shelf shelf) {
        return new IndexedWay(
                new OwnWay(
                        shelf,
                        entry -> entry.types().stream().map(Refs::iri),
                        shelf.topics(),
                        shelf.census().total(Census.Kind.INSTANCES)),
                false);
    }

    @Override
    public Relation.Estimate estimate(Term subject, Term object, boolean hasSubject, boolean hasObject) {
        Census census = own.shelf().census();
        if (hasSubject || areNames && !hasObject) {
            return own.estimate(subject, object, hasSubject, hasObject);
        }
        if (!areNames) {
            double rows = !hasObject
                    ? own.count()
                    : object != null
                            ? census.count(Census.Kind.INSTANCES, String.valueOf(Refs.of(object)))
                            : own.count()
                                    / (1.0 + census.all(Census.Kind.INSTANCES).size());
            return new Relation.Estimate(1 + rows / LinkWay.ROWS_PER_READ, rows);
        }
        double namesakes = object instanceof Literal name
                ? LinkWay.probe(own.shelf(), Shelf.namesakes(name.text()), own.count() / 100.0)
                : 1;
        return new Relation.Estimate((object == null ? 1 : 0) + namesakes, namesakes);
    }

    @Override
    public void expect(List<Pair> lookups) {
        own.expect(lookups);
        own.shelf()
                .reader
                .expectSlices(lookups.stream()
                        .filter(each -> areNames && each.subject() == null && each.object() instanceof Literal)
                        .map(each -> Shelf.namesakes(((Literal) each.object()).text()))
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
        return FluentIterable.from(own.shelf().census().all(Census.Kind.INSTANCES))
                .filter(type -> !type.equals(Layout.UNTYPED) && (object == null || type.equals(Refs.of(object))))
                .transformAndConcat(type ->
                        own.shelf().instances(type).transform(each -> new Pair(Refs.iri(each), Refs.iri(type))));
    }
}
