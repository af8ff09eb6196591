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
import org.triptych.query.PatternRelation;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.AssociationKey;
import org.triptych.topics.store.internal.CellLayout;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoreStatistics;
import org.triptych.topics.store.internal.StoredStatement;
import org.triptych.topics.store.internal.TopicRefs;
import org.triptych.topics.store.internal.rows.CachingRowReader;

/** Associations as things to talk about: each transaction, each reifier, and a made-up node for any other that is not binary. */
final class AssociationNodes {
    private static final String START = "urn:triptych:node:";
    private static final int MOST_KEPT = 20_000;

    /** @param transaction null for the node of the association itself */
    record Node(Iri iri, StoredStatement association, Transaction transaction) {
        /** Null unless the association is binary. */
        Iri end(int place) {
            return association.parts().size() == 2
                    ? TopicRefs.iri(association.parts().get(place).value())
                    : null;
        }
    }

    private final StoreReader reader;
    private final Map<Term, Node> recent = new HashMap<>();

    AssociationNodes(StoreReader reader) {
        this.reader = reader;
    }

    private boolean isTransacted(String verb) {
        return reader.census().count(StoreStatistics.Kind.TRANSACTED, verb) > 0;
    }

    /** Those that may have nodes. */
    List<String> verbs() {
        return reader.census().all(StoreStatistics.Kind.ASSOCIATIONS).stream()
                .filter(verb -> isTransacted(verb) || reader.census().count(StoreStatistics.Kind.NODES, verb) > 0)
                .toList();
    }

    /** Transactions are not counted, so this takes one for each association that may have some. */
    double count(String verb) {
        return reader.census()
                .count(isTransacted(verb) ? StoreStatistics.Kind.ASSOCIATIONS : StoreStatistics.Kind.NODES, verb);
    }

    double count() {
        return verbs().stream().mapToDouble(this::count).sum();
    }

    FluentIterable<Node> all() {
        return on(FluentIterable.from(verbs()).transformAndConcat(reader::associationsOfType));
    }

    void expect(List<StoredStatement> associations) {
        reader.reader.expectSlices(associations.stream()
                .filter(each -> isTransacted(each.type()))
                .map(each -> CellLayout.transactions(AssociationKey.of(each)))
                .toList());
    }

    FluentIterable<Node> on(Iterable<StoredStatement> associations) {
        return CachingRowReader.ahead(associations, this::expect)
                .transformAndConcat(each -> FluentIterable.from(
                                Stream.ofNullable(own(each)).toList())
                        .append(
                                isTransacted(each.type())
                                        ? reader.transactions(AssociationKey.of(each))
                                                .transform(transaction -> kept(each, transaction))
                                        : List.of()));
    }

    /** Null for a binary one that is not reified. */
    Node own(StoredStatement association) {
        return association.reifier() != null
                ? new Node(TopicRefs.iri(association.reifier()), association, null)
                : association.parts().size() == 2 ? null : kept(association, null);
    }

    /** Its IRI spells out where it lies. */
    private Node kept(StoredStatement association, Transaction transaction) {
        Node node = new Node(
                new Iri(START
                        + encoded(AssociationKey.of(association).text())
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
            StoreReader.Owner owner = TopicRefs.of(term) == null ? null : reader.reifiedBy(TopicRefs.of(term));
            return Stream.ofNullable(owner == null ? null : owner.association())
                    .map(reader::association)
                    .filter(each -> each != null && TopicRefs.of(term).equals(each.reifier()))
                    .map(this::own)
                    .toList();
        }
        try {
            List<String> parts = Stream.of(iri.value().substring(START.length()).split("/"))
                    .map(part -> URLDecoder.decode(part, UTF_8))
                    .toList();
            AssociationKey key = AssociationKey.parse(parts.get(0));
            StoredStatement association = key == null ? null : reader.association(key);
            Transaction transaction = association == null || parts.size() != 3
                    ? null
                    : reader.transaction(key, Instant.ofEpochMilli(Long.parseLong(parts.get(1))), parts.get(2));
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
    PredicateAccess way(Function<Node, Stream<Term>> objects, boolean objectsArePlayers) {
        return new PredicateAccess() {
            @Override
            public PatternRelation.Estimate estimate(Term subject, Term object, boolean hasSubject, boolean hasObject) {
                return hasSubject
                        ? new PatternRelation.Estimate(0, hasObject ? 0.3 : 1)
                        : hasObject && objectsArePlayers
                                ? new PatternRelation.Estimate(2, 3)
                                : new PatternRelation.Estimate(1 + count(), hasObject ? Math.sqrt(count()) : count());
            }

            @Override
            public Iterable<Pair> find(Term subject, Term object) {
                Iterable<Node> nodes = subject != null
                        ? at(subject)
                        : object == null || !objectsArePlayers
                                ? all()
                                : TopicRefs.of(object) == null
                                        ? List.of()
                                        : on(reader.associations(TopicRefs.of(object), null, null));
                return FluentIterable.from(nodes)
                        .transformAndConcat(node -> objects.apply(node)
                                .filter(Objects::nonNull)
                                .map(each -> new Pair(node.iri, each))
                                .toList());
            }
        };
    }
}
