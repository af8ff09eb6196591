package org.triptych.graph.internal.sources;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.triptych.diagram.Arrangement;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.Link;
import org.triptych.diagram.Node;
import org.triptych.diagram.Place;
import org.triptych.diagram.Route;
import org.triptych.graph.Edge;
import org.triptych.graph.Value;
import org.triptych.graph.Vertex;

/** A layout as attributes of vertices and edges, in a stored graph or a file that was exported from one. */
final class LayoutAttributes {
    static final String X = "diagram_x";
    private static final String Y = "diagram_y";
    private static final String PINNED = "diagram_pinned";
    private static final String HIDDEN = "diagram_hidden";
    private static final String ROUTE = "diagram_route";
    static final Set<String> NAMES = Set.of(X, Y, PINNED, HIDDEN, ROUTE);
    private static final Value TRUE = new Value(Value.Type.BOOLEAN, "true");

    private LayoutAttributes() {}

    static Map<String, Value> without(Map<String, Value> attributes) {
        Map<String, Value> rest = new HashMap<>(attributes);
        return rest.keySet().removeAll(NAMES) ? rest : attributes;
    }

    static Arrangement read(List<Vertex> vertices, List<Edge> edges, GraphAppearance appearance) {
        Arrangement read = new Arrangement(new LinkedHashMap<>(), new HashMap<>(), new TreeSet<>());
        for (Vertex vertex : vertices) {
            Map<String, Value> attributes = vertex.attributes();
            OptionalDouble x = attributes.getOrDefault(X, TRUE).number();
            OptionalDouble y = attributes.getOrDefault(Y, TRUE).number();
            if (x.isPresent() && y.isPresent()) {
                read.places()
                        .put(
                                vertex.id(),
                                new Place((int) x.getAsDouble(), (int) y.getAsDouble(), isSet(attributes, PINNED)));
            }
            if (isSet(attributes, HIDDEN)) {
                read.hiddenTypes().add(appearance.of(vertex).type().key());
            }
        }
        for (Edge edge : edges) {
            Optional.ofNullable(edge.attributes().get(ROUTE))
                    .flatMap(route -> Route.parse(route.text()))
                    .ifPresent(route -> read.routes().put(edge.id(), route));
            if (isSet(edge.attributes(), HIDDEN)) {
                read.hiddenTypes().add(appearance.of(edge).type().key());
            }
        }
        return read;
    }

    private static boolean isSet(Map<String, Value> attributes, String name) {
        return attributes.containsKey(name) && attributes.get(name).text().equalsIgnoreCase(TRUE.text());
    }

    /** The layout's attributes, by the id of each vertex. */
    static Map<String, Map<String, Value>> ofNodes(Diagram diagram) {
        Map<String, Map<String, Value>> all = new HashMap<>();
        for (Node node : diagram.allNodes()) {
            Place place = diagram.place(node.id());
            Map<String, Value> attributes = new HashMap<>(Map.of(X, Value.of(place.x()), Y, Value.of(place.y())));
            attributes.compute(PINNED, (name, none) -> place.pinned() ? TRUE : null);
            attributes.compute(HIDDEN, (name, none) -> diagram.hides(node.type()) ? TRUE : null);
            all.put(node.id(), attributes);
        }
        return all;
    }

    /** The layout's attributes, by the id of each edge that has any. */
    static Map<String, Map<String, Value>> ofLinks(Diagram diagram) {
        Map<String, Map<String, Value>> all = new HashMap<>();
        for (Link link : diagram.allLinks()) {
            Route route = diagram.arrangement().routes().get(link.id());
            Map<String, Value> attributes = new HashMap<>();
            attributes.compute(ROUTE, (name, none) -> route == null ? null : Value.of(route.toString()));
            attributes.compute(HIDDEN, (name, none) -> diagram.hides(link.type()) ? TRUE : null);
            if (!attributes.isEmpty()) {
                all.put(link.id(), attributes);
            }
        }
        return all;
    }

    /** Those of the attributes that belong to a layout. */
    static Map<String, Value> in(Map<String, Value> attributes) {
        Map<String, Value> own = new HashMap<>(attributes);
        own.keySet().retainAll(NAMES);
        return own;
    }
}
