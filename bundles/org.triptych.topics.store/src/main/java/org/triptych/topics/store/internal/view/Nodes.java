package org.triptych.topics.store.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.FluentIterable;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.triptych.query.Relation;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.Census;
import org.triptych.topics.store.internal.Layout;
import org.triptych.topics.store.internal.Refs;
import org.triptych.topics.store.internal.Said;
import org.triptych.topics.store.internal.Shelf;
import org.triptych.topics.store.internal.Tie;
import org.triptych.topics.store.internal.rows.Reader;

/** Associations as things to talk about: each transaction, each reifier, and a made-up node for any other that is not binary. */
final class Nodes {
    private static final String START = "urn:triptych:node:";
    private static final int MOST_KEPT = 20_000;

    /** @param transaction null for the node of the association itself */
    record Node(Iri iri, Said association, Transaction transaction) {
        /** Null unless the association is binary. */
        Iri end(int place) {
            return association.parts().size() == 2
                    ? Refs.iri(association.parts().get(place).value())
                    : null;
        }
    }

    private final Shelf shelf;
    private final Map<Term, Node> recent = new HashMap<>();

    Nodes(Shelf shelf) {
        this.shelf = shelf;
    }

    private boolean isTransacted(String verb) {
        return shelf.census().count(Census.Kind.TRANSACTED, verb) > 0;
    }

    /** Those that may have nodes. */
    List<String> verbs() {
        return shelf.census().all(Census.Kind.ASSOCIATIONS).stream()
                .filter(verb -> isTransacted(verb) || shelf.census().count(Census.Kind.NODES, verb) > 0)
                .toList();
    }

    /** Transactions are not counted, so this takes one for each association that may have some. */
    double count(String verb) {
        return shelf.census().count(isTransacted(verb) ? Census.Kind.ASSOCIATIONS : Census.Kind.NODES, verb);
    }

    double count() {
        return verbs().stream().mapToDouble(this::count).sum();
    }

    FluentIterable<Node> all() {
        return on(FluentIterable.from(verbs()).transformAndConcat(shelf::associationsOfType));
    }

    void expect(List<Said> associations) {
        shelf.reader.expectSlices(associations.stream()
                .filter(each -> isTransacted(each.type()))
                .map(each -> Layout.transactions(Tie.of(each)))
                .toList());
    }

    FluentIterable<Node> on(Iterable<Said> associations) {
        return Reader.ahead(associations, this::expect)
                .transformAndConcat(each -> FluentIterable.from(
                                Stream.ofNullable(own(each)).toList())
                        .append(
                                isTransacted(each.type())
                                        ? shelf.transactions(Tie.of(each))
                                                .transform(transaction -> kept(each, transaction))
                                        : List.of()));
    }

    /** Null for a binary one that is not reified. */
    Node own(Said association) {
        return association.reifier() != null
                ? new Node(Refs.iri(association.reifier()), association, null)
                : association.parts().size() == 2 ? null : kept(association, null);
    }

    /** Its IRI spells out where it lies. */
    private Node kept(Said association, Transaction transaction) {
        Node node = new Node(
                new Iri(START
                        + encoded(Tie.of(association).text())
                        + (transaction == null
                                ? ""
                                : "/" + transaction.time().toEpochMilli() + "/" + encoded(transaction.id()))),
                association,
                transaction);
        if (recent.size() > MOST_KEPT) {
            recent.clear();
        }
        recent.put(node.iri, node);
        return node;
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    /** None or one. */
    List<Node> at(Term term) {
        if (recent.containsKey(term)) {
            return List.of(recent.get(term));
        }
        if (!(term instanceof Iri iri && iri.value().startsWith(START))) {
            Shelf.Owner owner = Refs.of(term) == null ? null : shelf.reifiedBy(Refs.of(term));
            return Stream.ofNullable(owner == null ? null : owner.association())
                    .map(shelf::association)
                    .filter(each -> each != null && Refs.of(term).equals(each.reifier()))
                    .map(this::own)
                    .toList();
        }
        try {
            List<String> parts = Stream.of(iri.value().substring(START.length()).split("/"))
                    .map(part -> URLDecoder.decode(part, UTF_8))
                    .toList();
            Tie tie = Tie.parse(parts.get(0));
            Said association = tie == null ? null : shelf.association(tie);
            Transaction transaction = association == null || parts.size() != 3
                    ? null
                    : shelf.transaction(tie, Instant.ofEpochMilli(Long.parseLong(parts.get(1))), parts.get(2));
            return Stream.ofNullable(
                            association == null
                                    ? null
                                    : transaction == null ? own(association) : kept(association, transaction))
                    .filter(node -> node.iri.equals(term))
                    .toList();
        } catch (IllegalArgumentException e) {
            return List.of();
        }
    }

    /** What one predicate says of nodes. */
    Way way(Function<Node, Stream<Term>> objects, boolean objectsArePlayers) {
        return new Way() {
            @Override
            public Relation.Estimate estimate(Term subject, Term object, boolean hasSubject, boolean hasObject) {
                return hasSubject
                        ? new Relation.Estimate(0, hasObject ? 0.3 : 1)
                        : hasObject && objectsArePlayers
                                ? new Relation.Estimate(2, 3)
                                : new Relation.Estimate(1 + count(), hasObject ? Math.sqrt(count()) : count());
            }

            @Override
            public Iterable<Pair> find(Term subject, Term object) {
                Iterable<Node> nodes = subject != null
                        ? at(subject)
                        : object == null || !objectsArePlayers
                                ? all()
                                : Refs.of(object) == null
                                        ? List.of()
                                        : on(shelf.associations(Refs.of(object), null, null));
                return FluentIterable.from(nodes)
                        .transformAndConcat(node -> objects.apply(node)
                                .filter(Objects::nonNull)
                                .map(each -> new Pair(node.iri, each))
                                .toList());
            }
        };
    }
}
