package org.triptych.topics.store.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.FluentIterable;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

/**
 * Gives SPARQL a subject for what one triple cannot say. There is a node for each transaction, for each reified
 * association, and for each association that is not binary. A reified association's node is its reifier. Any other node
 * has a made-up IRI that spells out where it is stored, so that it can be found again from the IRI alone.
 */
final class AssociationNodes {
    private static final String NODE_PREFIX = "urn:triptych:node:";
    private static final int MAX_RECENT = 20_000;

    /** @param transaction null for the node of the association itself */
    record Node(Iri iri, StoredStatement association, Transaction transaction) {
        /** Returns the player of a role, or null unless the association is binary. */
        Iri end(int role) {
            return association.isBinary() ? TopicRefs.iri(association.player(role)) : null;
        }
    }

    private final StoreReader reader;
    /** The made-up nodes that were handed out last, which a join is likely to ask for next. */
    private final Map<Term, Node> recent = new HashMap<>();

    AssociationNodes(StoreReader reader) {
        this.reader = reader;
    }

    /** Returns the verbs whose associations may have nodes. */
    List<String> verbs() {
        return reader.statistics().keys(StoreStatistics.Kind.ASSOCIATIONS).stream()
                .filter(verb -> reader.statistics().hasHadTransactions(verb)
                        || reader.statistics().count(StoreStatistics.Kind.ASSOCIATION_NODES, verb) > 0)
                .toList();
    }

    /**
     * Estimates the nodes of a verb. Transactions are not counted, so this assumes one for each association that may
     * have some.
     */
    double count(String verb) {
        StoreStatistics statistics = reader.statistics();
        return statistics.hasHadTransactions(verb)
                ? statistics.ofVerb(verb).count()
                : statistics.count(StoreStatistics.Kind.ASSOCIATION_NODES, verb);
    }

    double count() {
        return verbs().stream().mapToDouble(this::count).sum();
    }

    FluentIterable<Node> all() {
        return of(FluentIterable.from(verbs()).transformAndConcat(reader::associationsOfType));
    }

    void prefetchTransactions(List<StoredStatement> associations) {
        reader.rows.prefetchSlices(associations.stream()
                .filter(each -> reader.statistics().hasHadTransactions(each.type()))
                .map(each -> CellLayout.transactions(AssociationKey.of(each)))
                .toList());
    }

    /** Returns the nodes of these associations and of their transactions. */
    FluentIterable<Node> of(Iterable<StoredStatement> associations) {
        return CachingRowReader.inGroups(associations, this::prefetchTransactions)
                .transformAndConcat(this::nodesOf);
    }

    private FluentIterable<Node> nodesOf(StoredStatement association) {
        FluentIterable<Node> own =
                FluentIterable.from(Stream.ofNullable(ownNode(association)).toList());
        if (!reader.statistics().hasHadTransactions(association.type())) {
            return own;
        }
        return own.append(reader.transactions(AssociationKey.of(association))
                .transform(transaction -> madeUpNode(association, transaction)));
    }

    /** Returns the node of the association itself, or null for a binary one that is not reified. */
    private Node ownNode(StoredStatement association) {
        if (association.reifier() != null) {
            return new Node(TopicRefs.iri(association.reifier()), association, null);
        }
        return association.isBinary() ? null : madeUpNode(association, null);
    }

    /**
     * The IRI is the prefix and the association's key. For a transaction, its time and id follow, each after a slash.
     */
    private Node madeUpNode(StoredStatement association, Transaction transaction) {
        String iri = NODE_PREFIX + encoded(AssociationKey.of(association).text());
        if (transaction != null) {
            iri += "/" + transaction.time().toEpochMilli() + "/" + encoded(transaction.id());
        }
        Node node = new Node(new Iri(iri), association, transaction);
        if (recent.size() > MAX_RECENT) {
            recent.clear();
        }
        recent.put(node.iri, node);
        return node;
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    /** Returns the node that has this IRI, or an empty list. */
    List<Node> at(Term term) {
        Node node = recent.get(term);
        if (node == null) {
            node = term instanceof Iri iri && iri.value().startsWith(NODE_PREFIX) ? readMadeUp(iri) : readReified(term);
        }
        return node == null ? List.of() : List.of(node);
    }

    private Node readReified(Term reifier) {
        String ref = TopicRefs.of(reifier);
        StoreReader.Owner owner = ref == null ? null : reader.reifiedBy(ref);
        if (owner == null || owner.association() == null) {
            return null;
        }
        StoredStatement association = reader.association(owner.association());
        // The topic may reify only one of the association's roles.
        return association != null && ref.equals(association.reifier()) ? ownNode(association) : null;
    }

    private Node readMadeUp(Iri iri) {
        try {
            List<String> parts = Stream.of(
                            iri.value().substring(NODE_PREFIX.length()).split("/", -1))
                    .map(part -> URLDecoder.decode(part, UTF_8))
                    .toList();
            AssociationKey key = AssociationKey.parse(parts.get(0));
            StoredStatement association = key == null ? null : reader.association(key);
            if (association == null) {
                return null;
            }
            Transaction transaction = parts.size() == 3
                    ? reader.transaction(key, Instant.ofEpochMilli(Long.parseLong(parts.get(1))), parts.get(2))
                    : null;
            Node node = transaction == null ? ownNode(association) : madeUpNode(association, transaction);
            return node != null && node.iri.equals(iri) ? node : null;
        } catch (IllegalArgumentException e) {
            // A query may hold any IRI. One with a malformed escape or time names no node.
            return null;
        }
    }
}
