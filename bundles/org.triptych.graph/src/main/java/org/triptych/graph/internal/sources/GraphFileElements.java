package org.triptych.graph.internal.sources;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.triptych.graph.Edge;
import org.triptych.graph.GraphFile;
import org.triptych.graph.Vertex;

/** A graph file's vertices and edges, indexed in memory. */
public final class GraphFileElements implements GraphElements {

    private final Map<String, Vertex> vertices = new LinkedHashMap<>();
    private final Map<String, Edge> edges = new LinkedHashMap<>();
    private final Map<String, List<Edge>> edgesAt = new HashMap<>();

    public GraphFileElements(GraphFile file) {
        file.vertices().forEach(vertex -> vertices.put(vertex.id(), vertex));
        for (Edge edge : file.edges()) {
            edges.put(edge.id(), edge);
            Stream.of(edge.from(), edge.to())
                    .distinct()
                    .forEach(end -> edgesAt.computeIfAbsent(end, first -> new ArrayList<>())
                            .add(edge));
        }
    }

    @Override
    public Optional<Vertex> vertex(String id) {
        return Optional.ofNullable(vertices.get(id));
    }

    @Override
    public Optional<Edge> edge(String id) {
        return Optional.ofNullable(edges.get(id));
    }

    @Override
    public List<Edge> edgesAt(String vertex) {
        return edgesAt.getOrDefault(vertex, List.of());
    }

    @Override
    public Stream<Vertex> vertices() {
        return vertices.values().stream();
    }

    @Override
    public Stream<Edge> edges() {
        return edges.values().stream();
    }
}
