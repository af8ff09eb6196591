package org.triptych.graph.internal.sources;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.triptych.graph.Edge;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.StoredGraph;
import org.triptych.graph.Vertex;

/** A stored graph's vertices and edges, read as they are asked for. Closing it closes the database. */
public record StoredGraphElements(GraphDatabase database, StoredGraph graph) implements GraphElements {

    @Override
    public Optional<Vertex> vertex(String id) {
        return GraphEditWriter.ifPresent(() -> graph.vertex(id));
    }

    @Override
    public Optional<Edge> edge(String id) {
        return GraphEditWriter.ifPresent(() -> graph.edge(id));
    }

    @Override
    public List<Edge> edgesAt(String vertex) {
        return graph.edgesAt(vertex);
    }

    @Override
    public Stream<Vertex> vertices() {
        return graph.vertices();
    }

    @Override
    public Stream<Edge> edges() {
        return graph.edges();
    }

    @Override
    public void endReading() {
        database.rollback();
    }

    @Override
    public void close() {
        database.close();
    }
}
