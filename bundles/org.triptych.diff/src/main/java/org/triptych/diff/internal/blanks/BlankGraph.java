package org.triptych.diff.internal.blanks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.triptych.core.tools.Hashes;
import org.triptych.core.tools.UnionFind;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.tools.Vocabulary;

/**
 * The blank nodes of some statements, with hashes and an order that do not depend on their labels.
 *
 * <p>A node's content hash is the sum of the hashes of its properties with their values, where a blank value counts by
 * its own content hash. So {@code [ :p 1 ; :q [ :r 2 ] ]} hashes alike whatever its labels and its order. Hashes are
 * computed from the leaves up; nodes on or above a cycle get a fixed number of rounds instead. A second hash, the
 * identity, also takes in the node's surroundings, and breaks ties in the order.
 *
 * <p>Hashing is linear in the statements, and ordering takes a sort. Equal hashes only guide a pairing; they prove
 * nothing.
 */
public final class BlankGraph {

    /** The hash of a node on or above a cycle covers so many steps. */
    private static final int ROUNDS = 8;

    private final Map<Blank, BlankNeighbourhood> nodes = new LinkedHashMap<>();
    private final UnaryOperator<Iri> renaming;
    private List<BlankNeighbourhood> ordered;

    public BlankGraph(Collection<Statement> statements) {
        this(statements, UnaryOperator.identity());
    }

    /** @param renaming what each IRI counts as in hashes */
    public BlankGraph(Collection<Statement> statements, UnaryOperator<Iri> renaming) {
        this.renaming = renaming;
        for (Statement statement : statements) {
            if (statement.subject() instanceof Blank subject) {
                BlankNeighbourhood node = nodes.computeIfAbsent(subject, BlankNeighbourhood::new);
                node.outgoing.add(statement);
                node.unhashedChildren += statement.object() instanceof Blank ? 1 : 0;
            }
            if (statement.object() instanceof Blank object) {
                nodes.computeIfAbsent(object, BlankNeighbourhood::new).incoming.add(statement);
            }
            if (statement.object() instanceof TripleTerm triple) {
                triple.blanks().forEach(blank -> quote(blank, statement));
            }
            if (statement.graph() instanceof Blank graph) {
                nodes.computeIfAbsent(graph, BlankNeighbourhood::new).asGraph.add(statement);
            }
        }
        hashContents();
    }

    private void quote(Blank blank, Statement statement) {
        nodes.computeIfAbsent(blank, BlankNeighbourhood::new).quotedIn.add(statement);
        if (statement.subject() instanceof Blank subject) {
            node(subject).unhashedChildren++;
        }
    }

    /**
     * Splits statements with blank nodes into structures: the groups that are connected through those nodes. The order
     * is kept.
     */
    public static Collection<List<Statement>> structuresOf(List<Statement> statements) {
        UnionFind connected = new UnionFind(statements.size());
        Map<Blank, Integer> firstUse = new HashMap<>();
        for (int i = 0; i < statements.size(); i++) {
            int index = i;
            statements.get(i).mapBlanks(blank -> {
                connected.join(index, firstUse.computeIfAbsent(blank, first -> index));
                return blank;
            });
        }
        Map<Integer, List<Statement>> structures = new LinkedHashMap<>();
        for (int i = 0; i < statements.size(); i++) {
            structures
                    .computeIfAbsent(connected.groupOf(i), group -> new ArrayList<>())
                    .add(statements.get(i));
        }
        return structures.values();
    }

    /** The entity that a statement is about, or whose axiom it names as annotated; null if it names none. */
    public static Iri entityOf(Statement statement) {
        if (statement.subject() instanceof Blank
                && statement.predicate().equals(Vocabulary.REIFIES)
                && statement.object() instanceof TripleTerm triple) {
            return triple.subject() instanceof Iri iri ? iri : null;
        }
        Term named =
                statement.predicate().equals(Vocabulary.ANNOTATED_SOURCE) ? statement.object() : statement.subject();
        return named instanceof Iri iri ? iri : null;
    }

    /** Hashes from the leaves up in one pass, and then the nodes on or above a cycle in a few rounds. */
    private void hashContents() {
        Deque<BlankNeighbourhood> ready = new ArrayDeque<>();
        nodes.values().stream().filter(node -> node.unhashedChildren == 0).forEach(ready::add);
        for (BlankNeighbourhood node = ready.poll(); node != null; node = ready.poll()) {
            node.content = contentOf(node);
            releaseParents(node.incoming, ready);
            releaseParents(node.quotedIn, ready);
        }
        List<BlankNeighbourhood> cyclic = nodes.values().stream()
                .filter(node -> node.unhashedChildren > 0)
                .toList();
        for (int round = 0; round < ROUNDS; round++) {
            long[] next = cyclic.stream().mapToLong(this::contentOf).toArray();
            for (int i = 0; i < next.length; i++) {
                cyclic.get(i).content = next[i];
            }
        }
    }

    private void releaseParents(List<Statement> parents, Deque<BlankNeighbourhood> ready) {
        for (Statement parent : parents) {
            if (parent.subject() instanceof Blank && --node(parent.subject()).unhashedChildren == 0) {
                ready.add(node(parent.subject()));
            }
        }
    }

    private long contentOf(BlankNeighbourhood node) {
        long content = 0;
        for (Statement statement : node.outgoing) {
            content += hash(statement.predicate(), statement.object(), statement.graph());
        }
        return content;
    }

    /** A hash of a property with its value, in a graph. */
    public long hash(Iri property, Term value, Term graph) {
        return Hashes.combine(Hashes.combine(hash(property), hash(value)), graph instanceof Blank ? 1 : hash(graph));
    }

    /** A hash of a term, which may be null. That of a blank node is of its content. */
    public long hash(Term term) {
        if (term instanceof Iri iri) {
            return Hashes.combine(1, renaming.apply(iri).value());
        }
        if (term instanceof Literal literal) {
            return Hashes.combine(Hashes.combine(literal.datatype().hashCode(), literal.language()), literal.text());
        }
        if (term instanceof TripleTerm triple) {
            return Hashes.combine(hash(triple.subject()), hash(triple.predicate(), triple.object(), null));
        }
        return term == null ? 0 : Hashes.combine(3, node(term).content);
    }

    /** Null unless the term is one of this graph's blank nodes. */
    public BlankNeighbourhood node(Term term) {
        return term instanceof Blank ? nodes.get(term) : null;
    }

    public List<Statement> statementsOf(Blank subject) {
        return nodes.get(subject).outgoing;
    }

    /** Every node, depth first: from named subjects, then from nodes without a parent, then the cycles. */
    public List<BlankNeighbourhood> ordered() {
        if (ordered == null) {
            hashIdentities();
            Comparator<Statement> byContent = StatementOrder.STATEMENTS
                    .thenComparingLong(statement -> identity(statement.object()))
                    .thenComparingLong(statement -> identity(statement.subject()))
                    .thenComparingLong(statement -> identity(statement.graph()));
            for (BlankNeighbourhood node : nodes.values()) {
                node.outgoing.sort(byContent);
                node.incoming.sort(byContent);
                node.asGraph.sort(byContent);
                node.quotedIn.sort(byContent);
            }
            List<BlankNeighbourhood> starts = new ArrayList<>(nodes.values());
            starts.sort(Comparator.comparingInt(BlankGraph::startRank)
                    .thenComparing(BlankGraph::anchor, StatementOrder.TERMS)
                    .thenComparingLong(node -> node.identity));
            ordered = new ArrayList<>();
            starts.forEach(this::visit);
        }
        return ordered;
    }

    /** Nodes below a named subject come first, then nodes without a parent, then all others. */
    private static int startRank(BlankNeighbourhood node) {
        if (node.incoming.isEmpty()) {
            return 1;
        }
        return node.incoming.get(0).subject() instanceof Iri ? 0 : 2;
    }

    private static Term anchor(BlankNeighbourhood node) {
        if (node.incoming.isEmpty() && node.reified() != null) {
            return node.reified().subject();
        }
        return node.incoming.isEmpty()
                ? node.value(Vocabulary.ANNOTATED_SOURCE)
                : node.incoming.get(0).subject();
    }

    private void hashIdentities() {
        nodes.values().forEach(node -> node.identity = node.content);
        for (int round = 0; round < ROUNDS / 2; round++) {
            long[] next = nodes.values().stream().mapToLong(this::identityOf).toArray();
            int index = 0;
            for (BlankNeighbourhood node : nodes.values()) {
                node.identity = next[index++];
            }
        }
    }

    private long identityOf(BlankNeighbourhood node) {
        long identity = node.identity;
        for (List<Statement> statements : List.of(node.incoming, node.outgoing, node.asGraph)) {
            long around = 0;
            for (Statement statement : statements) {
                around += Hashes.combine(
                        Hashes.combine(
                                identity(statement.subject()),
                                statement.predicate().hashCode()),
                        Hashes.combine(identity(statement.object()), identity(statement.graph())));
            }
            identity = Hashes.combine(identity, around);
        }
        for (Statement statement : node.quotedIn) {
            long place = Hashes.combine(
                    identity(statement.subject()), statement.predicate().hashCode());
            identity += Hashes.combine(Hashes.combine(place, identity(statement.object())), node.placeIn(statement));
        }
        return identity;
    }

    private long identity(Term term) {
        if (term instanceof TripleTerm triple) {
            return triple.leaves().mapToLong(this::identity).reduce(0, Hashes::combine);
        }
        return term instanceof Blank ? node(term).identity : Objects.hashCode(term);
    }

    private void visit(BlankNeighbourhood start) {
        Deque<BlankNeighbourhood> pending = new ArrayDeque<>(List.of(start));
        for (BlankNeighbourhood node = pending.poll(); node != null; node = pending.poll()) {
            if (node.rank < 0) {
                node.rank = ordered.size();
                ordered.add(node);
                for (int i = node.outgoing.size() - 1; i >= 0; i--) {
                    if (node.outgoing.get(i).object() instanceof Blank child) {
                        pending.push(node(child));
                    }
                }
            }
        }
    }
}
