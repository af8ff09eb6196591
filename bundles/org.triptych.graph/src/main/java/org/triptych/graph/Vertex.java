package org.triptych.graph;

import java.util.Map;

/** A vertex with its attributes. */
public record Vertex(String id, Map<String, Value> attributes) {
    public Vertex {
        attributes = Map.copyOf(attributes);
    }

    public Vertex(String id) {
        this(id, Map.of());
    }
}
