package org.triptych.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.scoring.PageRank;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.util.UnionFind;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.MaskSubgraph;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.graph.internal.ElementTable;

/**
 * Graph algorithms on a stored graph, most of them JGraphT's. An undirected edge leads both ways. All but {@link
 * #neighbourhood} first load the ids of all vertices and edges into memory.
 */
public final class Algorithms {
    private static final double DAMPING = 0.85;
    private static final int MOST_ROUNDS = 1_000;
    private static final double TOLERANCE = 1e-10;

    /**
     * A path or a cycle. A cycle ends at its first vertex.
     *
     * @param length the sum of its edges' weights; without weights, the number of its edges
     */
    public record Walk(List<String> vertices, List<String> edges, double length) {}

    /** An edge in one direction. An undirected edge gives two arcs. */
    private record Arc(String edge, boolean directed, boolean backwards) {}

    private final StoredGraph graph;
    private final Progress progress;

    public Algorithms(StoredGraph graph, Progress progress) {
        this.graph = graph;
        this.progress = progress;
    }

    private Graph<String, Arc> load(String weight) {
        progress.begin("Reading the graph", 0);
        Graph<String, Arc> arcs = new DirectedWeightedPseudograph<>(null, null);
        try (Stream<String> vertices = graph.sql.stream(
                "SELECT v_id FROM vertex WHERE g_id = ? ORDER BY g_id, v_id", row -> row.getString(1), graph.id())) {
            vertices.forEach(arcs::addVertex);
        }
        try (Stream<Edge> edges = graph.edges()) {
            edges.forEach(edge -> {
                progress.checkCancelled();
                for (boolean backwards : edge.directed() ? List.of(false) : List.of(false, true)) {
                    Arc arc = new Arc(edge.id(), edge.directed(), backwards);
                    // Another user may have added the edge, with its ends, since the vertices were read.
                    Graphs.addAllVertices(arcs, List.of(edge.from(), edge.to()));
                    if (backwards) {
                        arcs.addEdge(edge.to(), edge.from(), arc);
                    } else {
                        arcs.addEdge(edge.from(), edge.to(), arc);
                    }
                    arcs.setEdgeWeight(arc, weight == null ? 1 : weightOf(edge, weight));
                }
            });
        }
        return arcs;
    }

    private static double weightOf(Edge edge, String name) {
        Value value = edge.attributes().get(name);
        double weight = value == null ? Double.NaN : value.number().orElse(Double.NaN);
        if (!Double.isFinite(weight) || weight < 0) {
            throw new RefusedException(ElementTable.EDGE.named(edge.id()) + " needs a number of 0 or more in '" + name
                    + "', and has " + (value == null ? "none" : "'" + value.text() + "'"));
        }
        return weight;
    }

    /**
     * Dijkstra's shortest path; empty if there is none.
     *
     * @param weight the edges' attribute that holds their length; null counts each as 1
     */
    public Optional<Walk> shortestPath(String from, String to, String weight) {
        graph.vertex(from);
        graph.vertex(to);
        return Optional.ofNullable(DijkstraShortestPath.findPathBetween(load(weight), from, to))
                .map(path -> new Walk(
                        List.copyOf(path.getVertexList()),
                        path.getEdgeList().stream().map(Arc::edge).toList(),
                        path.getWeight()));
    }

    /**
     * The connected components, the largest first.
     *
     * @param strong whether each vertex must reach each other along the edges' directions
     */
    public List<SortedSet<String>> components(boolean strong) {
        Graph<String, Arc> arcs = load(null);
        return (strong
                        ? new KosarajuStrongConnectivityInspector<>(arcs).stronglyConnectedSets()
                        : new ConnectivityInspector<>(arcs).connectedSets())
                .stream()
                        .<SortedSet<String>>map(TreeSet::new)
                        .sorted(Comparator.<SortedSet<String>>comparingInt(component -> -component.size())
                                .thenComparing(SortedSet::first))
                        .toList();
    }

    /**
     * Finds up to {@code most} cycles. The list is empty only if the graph has none.
     *
     * <p>A directed edge lies on a cycle if both its ends are in one strong component. An undirected edge closes one if
     * earlier undirected edges already connect its ends. For each such edge that is in no cycle found so far, the
     * shortest path back from its target completes a cycle. So {@code a -> b -> c -> a} gives one cycle, not three. It
     * costs one pass over the graph, and one search for each cycle.
     */
    public List<Walk> cycles(int most) {
        Graph<String, Arc> arcs = load(null);
        Map<String, Integer> components = new HashMap<>();
        List<Set<String>> strong = new KosarajuStrongConnectivityInspector<>(arcs).stronglyConnectedSets();
        IntStream.range(0, strong.size())
                .forEach(number -> strong.get(number).forEach(vertex -> components.put(vertex, number)));
        UnionFind<String> forest = new UnionFind<>(arcs.vertexSet());
        Set<String> covered = new HashSet<>();
        List<Walk> cycles = new ArrayList<>();
        for (Iterator<Arc> next = arcs.edgeSet().iterator(); next.hasNext() && cycles.size() < most; ) {
            Arc arc = next.next();
            String from = arcs.getEdgeSource(arc);
            String to = arcs.getEdgeTarget(arc);
            // There and back along one undirected edge is no cycle.
            boolean closes = arc.directed
                    ? components.get(from).equals(components.get(to))
                    : !arc.backwards && forest.inSameSet(from, to);
            if (!arc.directed) {
                forest.union(from, to);
            }
            if (closes && !covered.contains(arc.edge)) {
                progress.checkCancelled();
                GraphPath<String, Arc> back = DijkstraShortestPath.findPathBetween(
                        new MaskSubgraph<>(arcs, vertex -> false, other -> other.edge.equals(arc.edge)), to, from);
                List<String> edges = Stream.concat(Stream.of(arc), back.getEdgeList().stream())
                        .map(Arc::edge)
                        .toList();
                covered.addAll(edges);
                cycles.add(new Walk(
                        Stream.concat(Stream.of(from), back.getVertexList().stream())
                                .toList(),
                        edges,
                        edges.size()));
            }
        }
        return cycles;
    }

    /** The vertices within so many steps, nearest first, each with its distance. It reads only their edges. */
    public Map<String, Integer> neighbourhood(String vertex, int depth, StoredGraph.Direction direction) {
        graph.vertex(vertex);
        Map<String, Integer> distances = new LinkedHashMap<>(Map.of(vertex, 0));
        Deque<String> pending = new ArrayDeque<>(List.of(vertex));
        while (!pending.isEmpty() && distances.get(pending.peek()) < depth) {
            progress.checkCancelled();
            int distance = distances.get(pending.peek()) + 1;
            try (Stream<String> neighbours = graph.neighbours(pending.remove(), direction)) {
                neighbours
                        .sorted()
                        .filter(neighbour -> distances.putIfAbsent(neighbour, distance) == null)
                        .forEachOrdered(pending::add);
            }
        }
        return distances;
    }

    /**
     * The PageRank of each vertex, the highest first. The ranks add up to 1.
     *
     * @param weight the edges' attribute by which a vertex shares out its rank; null shares it evenly
     */
    public Map<String, Double> pageRank(String weight) {
        Graph<String, Arc> arcs = load(weight);
        arcs.removeAllEdges(arcs.edgeSet().stream()
                .filter(arc -> arcs.getEdgeWeight(arc) == 0)
                .toList());
        return new PageRank<>(arcs, DAMPING, MOST_ROUNDS, TOLERANCE)
                .getScores().entrySet().stream()
                        .sorted(Map.Entry.<String, Double>comparingByValue()
                                .reversed()
                                .thenComparing(Map.Entry.comparingByKey()))
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, Map.Entry::getValue, Double::sum, LinkedHashMap::new));
    }
}
