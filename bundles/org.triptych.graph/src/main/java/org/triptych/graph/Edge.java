package org.triptych.graph;

import java.util.Map;

/**
 * An edge with its attributes.
 *
 * @param directed false if it leads both ways
 */
public record Edge(String id, String from, String to, boolean directed, Map<String, Value> attributes) {
    public Edge {
        attributes = Map.copyOf(attributes);
    }

    public Edge(String id, String from, String to, boolean directed) {
        this(id, from, to, directed, Map.of());
    }
}
