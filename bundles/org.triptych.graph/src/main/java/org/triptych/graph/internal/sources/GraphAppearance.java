package org.triptych.graph.internal.sources;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.triptych.diagram.Detail;
import org.triptych.diagram.Link;
import org.triptych.diagram.LinkType;
import org.triptych.diagram.Mark;
import org.triptych.diagram.Node;
import org.triptych.diagram.NodeType;
import org.triptych.graph.Edge;
import org.triptych.graph.Value;
import org.triptych.graph.Vertex;

/** How vertices and edges look: their labels and types come from the attributes that graph tools use for them. */
final class GraphAppearance {
    private static final List<String> LABELS = List.of("label", "Label", "name", "Name", "title");
    private static final List<String> TYPES =
            List.of("type", "Type", "kind", "labelV", "labelE", "category", "class", "group", "relation");
    private static final List<LinkType.Style> STYLES =
            List.of(LinkType.Style.PLAIN, LinkType.Style.ACCENT, LinkType.Style.DOTTED, LinkType.Style.DASHED_ACCENT);

    private final Map<String, NodeType> nodeTypes = new HashMap<>();
    private final Map<String, LinkType> linkTypes = new HashMap<>();

    private static Optional<String> first(List<String> names, Map<String, Value> attributes) {
        return names.stream()
                .filter(name -> attributes.containsKey(name)
                        && !attributes.get(name).text().isBlank())
                .findFirst();
    }

    private static Optional<String> text(List<String> names, Map<String, Value> attributes) {
        return first(names, attributes).map(name -> attributes.get(name).text());
    }

    /** The attribute that renaming sets. */
    static String labelAttribute(Map<String, Value> attributes) {
        return first(LABELS, attributes).orElse(LABELS.get(0));
    }

    static Optional<String> label(ShownLabel labels) {
        return first(LABELS, labels.attributes()).map(labels::textOf).filter(text -> !text.isBlank());
    }

    synchronized Node of(Vertex vertex) {
        int seen = nodeTypes.size();
        NodeType.Shape[] shapes = NodeType.Shape.values();
        return new Node(
                vertex.id(),
                label(ShownLabel.of(vertex)).orElse(vertex.id()),
                nodeTypes.computeIfAbsent(
                        text(TYPES, vertex.attributes()).orElse("Vertex"),
                        name -> new NodeType(name, shapes[seen % shapes.length], seen)),
                Mark.NONE);
    }

    synchronized Link of(Edge edge) {
        int seen = linkTypes.size();
        Optional<String> type = text(TYPES, edge.attributes());
        return new Link(
                edge.id(),
                edge.from(),
                edge.to(),
                edge.directed(),
                label(ShownLabel.of(edge)).or(() -> type).orElse(""),
                linkTypes.computeIfAbsent(
                        type.orElse("Edge"), name -> new LinkType(name, STYLES.get(seen % STYLES.size()))),
                Mark.NONE);
    }

    static List<Detail> details(String id, Map<String, Value> attributes) {
        return Stream.concat(
                        Stream.of(new Detail("Id", id)),
                        new TreeMap<>(attributes)
                                .entrySet().stream()
                                        .filter(attribute -> !LayoutAttributes.NAMES.contains(attribute.getKey()))
                                        .map(attribute -> new Detail(
                                                attribute.getKey(),
                                                attribute.getValue().text(),
                                                true)))
                .toList();
    }
}
