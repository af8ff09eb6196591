package org.triptych.diff.internal.blanks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.triptych.core.Progress;
import org.triptych.core.tools.Hashes;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Pairs each blank node of an edited structure with the most similar node of the old version, and gives each pair one
 * label.
 *
 * <p>If {@code :a rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom :B ]} gets {@code :C} as its filler, the two
 * restrictions pair, and the delta is one statement out and one in, not three of each.
 *
 * <p>Any one-to-one pairing gives a correct delta, and none gives a larger one than no pairing at all. So the pairing
 * may be greedy. It starts with nodes that hang from the same subject and property or annotate the same axiom, and
 * works downwards. Among several candidates it pairs equal hashes first, and then the most similar by {@link
 * SimilarityMatcher}. The features of a node come from at most 100 nodes below it, which keeps the cost near linear.
 */
public final class BlankNodePairing {

    private static final int MOST_FEATURE_NODES = 100;

    private final BlankGraph oldGraph;
    private final BlankGraph newGraph;
    private final Deque<BlankNeighbourhood> pairedParents = new ArrayDeque<>();
    private final Map<BlankNeighbourhood, Blank> labels = new IdentityHashMap<>();
    private final Progress progress;

    public BlankNodePairing(BlankGraph oldGraph, BlankGraph newGraph, Progress progress) {
        this.oldGraph = oldGraph;
        this.newGraph = newGraph;
        this.progress = progress;
        pairGroups((graph, node) -> anchor(node), false);
        pairGroups((graph, node) -> annotated(graph, node, true), true);
        pairGroups((graph, node) -> annotated(graph, node, false), false);
        pairGroups((graph, node) -> quotation(node), true);
        pairGroups((graph, node) -> kindOfRoot(node), false);
        pairGroups((graph, node) -> isInUnanchoredCycle(node) ? "cycle" : null, false);
        // Reifiers come last, when the blank subjects of their triples have found their partners.
        pairGroups((graph, node) -> reified(graph, node, true), true);
        pairGroups((graph, node) -> reified(graph, node, false), false);
        int count = 0;
        for (BlankNeighbourhood node : oldGraph.ordered()) {
            labels.put(node, new Blank("b" + ++count));
        }
        for (BlankNeighbourhood node : newGraph.ordered()) {
            labels.put(node, node.partner != null ? labels.get(node.partner) : new Blank("b" + ++count));
        }
    }

    /** For each new node that was paired, its old node. */
    public Map<Blank, Blank> oldMatches() {
        return newGraph.ordered().stream()
                .filter(node -> node.partner != null)
                .collect(Collectors.toMap(BlankNeighbourhood::blank, node -> node.partner.blank));
    }

    public List<Statement> oldStatements() {
        return relabelled(oldGraph);
    }

    public List<Statement> newStatements() {
        return relabelled(newGraph);
    }

    private List<Statement> relabelled(BlankGraph graph) {
        List<Statement> statements = new ArrayList<>();
        for (BlankNeighbourhood node : graph.ordered()) {
            node.incoming.stream()
                    .filter(statement -> statement.subject() instanceof Iri)
                    .forEach(statements::add);
            node.quotedIn.stream()
                    .filter(statement -> statement.subject() instanceof Iri && node.placeIn(statement) == 0)
                    .forEach(statements::add);
            statements.addAll(node.outgoing);
            node.asGraph.stream()
                    .filter(statement -> !statement.asTriple().hasBlank())
                    .forEach(statements::add);
        }
        statements.replaceAll(statement -> statement.mapBlanks(blank -> labels.get(graph.node(blank))));
        return statements;
    }

    private static Object anchor(BlankNeighbourhood node) {
        Statement first = node.incoming.isEmpty() ? null : node.incoming.get(0);
        return first != null && first.subject() instanceof Iri ? List.of(first.subject(), first.predicate()) : null;
    }

    private static Object annotated(BlankGraph graph, BlankNeighbourhood node, boolean withTarget) {

        if (!node.isAnnotationNode()) {
            return null;
        }
        Term source = node.value(Vocabulary.ANNOTATED_SOURCE);
        Object sourceKey = source instanceof Iri ? source : "blank";
        long targetKey = withTarget ? graph.hash(node.value(Vocabulary.ANNOTATED_TARGET)) : 0L;
        return List.of(sourceKey, node.value(Vocabulary.ANNOTATED_PROPERTY), targetKey);
    }

    private Object reified(BlankGraph graph, BlankNeighbourhood node, boolean withObject) {
        TripleTerm triple = node.reified();
        if (triple == null) {
            return null;
        }
        Term inGraph = node.outgoing.get(0).graph();
        return Arrays.asList(
                acrossVersions(graph, triple.subject()),
                triple.predicate(),
                withObject ? acrossVersions(graph, triple.object()) : null,
                acrossVersions(graph, inGraph));
    }

    /** A key that is equal for a term of one version and its counterpart in the other. */
    private Object acrossVersions(BlankGraph graph, Term term) {
        BlankNeighbourhood node = graph.node(term);
        if (node == null) {
            return graph.hash(term);
        }
        return graph == oldGraph || node.partner == null ? node : node.partner;
    }

    /** For a node that only triple terms refer to: the first statement that does, without labels, and its place there. */
    private static Object quotation(BlankNeighbourhood node) {
        if (!node.incoming.isEmpty() || node.quotedIn.isEmpty() || node.reified() != null) {
            return null;
        }
        Statement first = node.quotedIn.get(0);
        return List.of(first.mapBlanks(blank -> new Blank("")), node.placeIn(first));
    }

    private static Object kindOfRoot(BlankNeighbourhood node) {
        if (node.isAnnotationNode()
                || node.reified() != null
                || !node.incoming.stream()
                        .allMatch(statement -> statement.predicate().equals(Vocabulary.ANNOTATED_SOURCE))) {
            return null;
        }
        return node.value(Vocabulary.TYPE) instanceof Iri type ? type : "untyped";
    }

    /** In the depth-first order, only the entry to such a cycle comes before all of its parents. */
    private boolean isInUnanchoredCycle(BlankNeighbourhood node) {
        BlankGraph graph = oldGraph.node(node.blank) == node ? oldGraph : newGraph;
        return !node.incoming.isEmpty()
                && node.incoming.stream()
                        .allMatch(parent ->
                                parent.subject() instanceof Blank && graph.node(parent.subject()).rank >= node.rank);
    }

    /**
     * Pairs the unpaired nodes that have the same key, and then the nodes below them.
     *
     * @param pairsLastTwo whether a single node that is left on each side of a group pairs, however unlike the two are
     */
    private void pairGroups(BiFunction<BlankGraph, BlankNeighbourhood, Object> key, boolean pairsLastTwo) {
        SimilarityMatcher.byKey(
                unpaired(oldGraph.ordered()),
                unpaired(newGraph.ordered()),
                node -> key.apply(oldGraph, node),
                node -> key.apply(newGraph, node),
                (olds, news) -> pairAmong(olds, news, pairsLastTwo, this::pairNodesOrLists));
        for (BlankNeighbourhood parent = pairedParents.poll(); parent != null; parent = pairedParents.poll()) {
            progress.checkCancelled();
            SimilarityMatcher.byKey(
                    parent.outgoing,
                    parent.partner.outgoing,
                    BlankNodePairing::propertyToChild,
                    BlankNodePairing::propertyToChild,
                    (olds, news) -> pairAmong(
                            children(oldGraph, olds), children(newGraph, news), true, this::pairNodesOrLists));
        }
    }

    private static Iri propertyToChild(Statement statement) {
        return statement.object() instanceof Blank ? statement.predicate() : null;
    }

    private static List<BlankNeighbourhood> children(BlankGraph graph, List<Statement> statements) {
        return statements.stream()
                .map(statement -> graph.node(statement.object()))
                .toList();
    }

    private static List<BlankNeighbourhood> unpaired(List<BlankNeighbourhood> nodes) {
        return nodes.stream().filter(node -> node.partner == null).toList();
    }

    private void pairAmong(
            List<BlankNeighbourhood> olds,
            List<BlankNeighbourhood> news,
            boolean pairsLastTwo,
            BiConsumer<BlankNeighbourhood, BlankNeighbourhood> pair) {
        for (Function<BlankNeighbourhood, Long> key :
                List.<Function<BlankNeighbourhood, Long>>of(node -> node.identity, node -> node.content)) {
            SimilarityMatcher.byKey(
                    unpaired(olds), unpaired(news), key, key, (a, b) -> SimilarityMatcher.inOrder(a, b, pair));
        }
        SimilarityMatcher.pair(
                unpaired(olds),
                unpaired(news),
                node -> features(oldGraph, node),
                node -> features(newGraph, node),
                0,
                pair);
        if (pairsLastTwo && unpaired(olds).size() == 1 && unpaired(news).size() == 1) {
            pair.accept(unpaired(olds).get(0), unpaired(news).get(0));
        }
    }

    /**
     * What similarity is measured by: the named values in and below a node, less those that all nodes of its kind have.
     */
    private static Set<Long> features(BlankGraph graph, BlankNeighbourhood top) {
        Set<Long> features = new HashSet<>();
        top.asGraph.forEach(statement -> features.add(Hashes.combine(
                graph.hash(statement.subject()), graph.hash(statement.predicate(), statement.object(), null))));
        Set<BlankNeighbourhood> seen = new HashSet<>();
        Deque<BlankNeighbourhood> pending = new ArrayDeque<>(List.of(top));
        for (BlankNeighbourhood node = pending.poll();
                node != null && seen.size() < MOST_FEATURE_NODES;
                node = pending.poll()) {
            for (Statement statement : seen.add(node) ? node.outgoing : List.<Statement>of()) {
                Iri property = statement.predicate();
                if (node == top && !property.value().startsWith("http://www.w3.org/") && !top.isAnnotationNode()) {
                    features.add(graph.hash(property));
                }
                if (statement.object() instanceof Blank child) {
                    pending.add(graph.node(child));
                } else if (!property.equals(Vocabulary.TYPE)
                        && !property.equals(Vocabulary.REST)
                        && !property.equals(Vocabulary.ANNOTATED_SOURCE)
                        && !property.equals(Vocabulary.ANNOTATED_PROPERTY)) {
                    features.add(graph.hash(property, statement.object(), null));
                }
            }
        }
        return features;
    }

    /** List cells pair by their members, not their places, so that an insertion does not shift all that follows. */
    private void pairNodesOrLists(BlankNeighbourhood old, BlankNeighbourhood current) {
        if (!old.isListCell() || !current.isListCell() || old.content == current.content) {
            pairNodes(old, current);
            return;
        }
        List<BlankNeighbourhood> olds = cells(oldGraph, old);
        List<BlankNeighbourhood> news = cells(newGraph, current);
        SimilarityMatcher.byKey(
                olds,
                news,
                cell -> oldGraph.hash(cell.value(Vocabulary.FIRST)),
                cell -> newGraph.hash(cell.value(Vocabulary.FIRST)),
                (a, b) -> SimilarityMatcher.inOrder(a, b, this::pairNodes));
        SimilarityMatcher.pair(
                unpaired(olds),
                unpaired(news),
                cell -> memberFeatures(oldGraph, cell),
                cell -> memberFeatures(newGraph, cell),
                0,
                this::pairNodes);
        SimilarityMatcher.inOrder(unpaired(olds), unpaired(news), this::pairNodes);
    }

    private static Set<Long> memberFeatures(BlankGraph graph, BlankNeighbourhood cell) {
        BlankNeighbourhood member = graph.node(cell.value(Vocabulary.FIRST));
        return member == null ? Set.of() : features(graph, member);
    }

    private static List<BlankNeighbourhood> cells(BlankGraph graph, BlankNeighbourhood head) {
        Set<BlankNeighbourhood> cells = new LinkedHashSet<>();
        BlankNeighbourhood cell = head;
        while (cell != null && cell.partner == null && cell.isListCell() && cells.add(cell)) {
            cell = graph.node(cell.value(Vocabulary.REST));
        }
        return List.copyOf(cells);
    }

    private void pairNodes(BlankNeighbourhood old, BlankNeighbourhood current) {
        if (old.partner == null && current.partner == null) {
            old.partner = current;
            current.partner = old;
            pairedParents.add(old);
        }
    }
}
