package org.triptych.graph.internal.sources;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.triptych.graph.Edge;
import org.triptych.graph.Vertex;

/** The vertices and edges of one graph, wherever it lies. The caller closes the streams. */
public interface GraphElements {

    Optional<Vertex> vertex(String id);

    Optional<Edge> edge(String id);

    /** Each once, whichever way it leads. */
    List<Edge> edgesAt(String vertex);

    Stream<Vertex> vertices();

    Stream<Edge> edges();

    /** A query has ended, so the next may see newer data. */
    default void endReading() {}

    default void close() {}
}
