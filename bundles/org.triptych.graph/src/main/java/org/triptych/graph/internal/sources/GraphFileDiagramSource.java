package org.triptych.graph.internal.sources;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.diagram.Arrangement;
import org.triptych.diagram.Detail;
import org.triptych.diagram.Element;
import org.triptych.diagram.MemoryDiagramSource;
import org.triptych.diagram.Node;
import org.triptych.graph.Edge;
import org.triptych.graph.GraphFile;
import org.triptych.graph.Vertex;

/** A graph file in any of its formats. */
public final class GraphFileDiagramSource extends MemoryDiagramSource {
    private final Map<String, Vertex> vertices = new HashMap<>();
    private final Map<String, Edge> edges = new HashMap<>();
    private final Arrangement arrangement;

    public GraphFileDiagramSource(GraphFile file) {
        GraphAppearance appearance = new GraphAppearance();
        for (Vertex vertex : file.vertices()) {
            vertices.put(vertex.id(), vertex);
            add(appearance.of(vertex));
        }
        for (Edge edge : file.edges()) {
            edges.put(edge.id(), edge);
            add(appearance.of(edge));
        }
        arrangement = LayoutAttributes.read(file.vertices(), file.edges(), appearance);
    }

    @Override
    public List<Detail> details(Element element) {
        return GraphAppearance.details(
                element.id(),
                element instanceof Node
                        ? vertices.get(element.id()).attributes()
                        : edges.get(element.id()).attributes());
    }

    @Override
    public Arrangement arrangement() {
        return arrangement;
    }
}
