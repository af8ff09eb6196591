package org.triptych.graph.internal.files;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.tools.XmlText;
import org.triptych.graph.Edge;
import org.triptych.graph.Value;
import org.triptych.graph.internal.ElementTable;

/** Writes GraphML and GEXF. Both can hold all of a graph. */
record XmlWriters(ExportedGraph export, Writer out) {
    private static String attribute(String name, String value) {
        return " " + name + "=\"" + XmlText.escaped(value, true) + "\"";
    }

    /** Declares the columns, and gives their ids. */
    private Map<ExportedGraph.Column, String> declare(
            ElementTable kind, BiFunction<String, ExportedGraph.Column, String> declaration) throws IOException {
        Map<ExportedGraph.Column, String> ids = new HashMap<>();
        for (ExportedGraph.Column column : export.columns(kind).keySet()) {
            ids.put(column, kind.sql("#") + ids.size());
            out.write(declaration.apply(ids.get(column), column));
        }
        return ids;
    }

    private static String ends(Edge edge) {
        return attribute("id", edge.id()) + attribute("source", edge.from()) + attribute("target", edge.to());
    }

    private void element(String name, String attributes, String content) throws IOException {
        out.write(
                "    <" + name + attributes + (content.isEmpty() ? "/>\n" : ">\n" + content + "    </" + name + ">\n"));
    }

    void writeGraphMl() throws IOException {
        out.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        Map<ExportedGraph.Column, String> nodeKeys =
                declare(ElementTable.VERTEX, (id, column) -> key(id, "node", column));
        Map<ExportedGraph.Column, String> edgeKeys =
                declare(ElementTable.EDGE, (id, column) -> key(id, "edge", column));
        boolean directed = export.hasDirectedEdges();
        out.write("  <graph" + attribute("id", export.graph.id())
                + attribute("edgedefault", directed ? "directed" : "undirected") + ">\n");
        export.forEach(
                export.graph.vertices(),
                vertex -> element("node", attribute("id", vertex.id()), data(vertex.attributes(), nodeKeys)));
        export.forEach(
                export.graph.edges(),
                edge -> element(
                        "edge",
                        ends(edge) + (edge.directed() == directed ? "" : attribute("directed", "false")),
                        data(edge.attributes(), edgeKeys)));
        out.write("  </graph>\n</graphml>\n");
    }

    private static String key(String id, String domain, ExportedGraph.Column column) {
        return "  <key" + attribute("id", id) + attribute("for", domain) + attribute("attr.name", column.name())
                + attribute("attr.type", column.type().word()) + "/>\n";
    }

    private static String data(Map<String, Value> attributes, Map<ExportedGraph.Column, String> keys) {
        return new TreeMap<>(attributes)
                .entrySet().stream()
                        .map(entry -> "      <data" + attribute("key", keys.get(ExportedGraph.Column.of(entry))) + ">"
                                + XmlText.escaped(entry.getValue().text(), false) + "</data>\n")
                        .collect(Collectors.joining());
    }

    void writeGexf() throws IOException {
        boolean directed = export.hasDirectedEdges();
        out.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<gexf xmlns=\"http://gexf.net/1.3\" xmlns:viz=\"http://gexf.net/1.3/viz\" version=\"1.3\">\n<graph"
                        + attribute("defaultedgetype", directed ? "directed" : "undirected") + ">\n");
        Map<ExportedGraph.Column, String> nodeIds = declareForGexf(ElementTable.VERTEX, "node");
        Map<ExportedGraph.Column, String> edgeIds = declareForGexf(ElementTable.EDGE, "edge");
        out.write("  <nodes>\n");
        export.forEach(export.graph.vertices(), vertex -> {
            Map<String, Value> rest = new TreeMap<>(vertex.attributes());
            String label = builtIn(rest, "label", Value.Type.STRING, "label");
            String visualProperties = visualProperties(rest);
            element("node", attribute("id", vertex.id()) + label, values(rest, nodeIds) + visualProperties);
        });
        out.write("  </nodes>\n  <edges>\n");
        export.forEach(export.graph.edges(), edge -> {
            Map<String, Value> rest = new TreeMap<>(edge.attributes());
            String own = builtIn(rest, "label", Value.Type.STRING, "label")
                    + builtIn(rest, "weight", Value.Type.DOUBLE, "weight");
            element(
                    "edge",
                    ends(edge) + (edge.directed() == directed ? "" : attribute("type", "undirected")) + own,
                    values(rest, edgeIds));
        });
        out.write("  </edges>\n</graph>\n</gexf>\n");
    }

    private Map<ExportedGraph.Column, String> declareForGexf(ElementTable kind, String domain) throws IOException {
        out.write("  <attributes" + attribute("class", domain) + ">\n");
        Map<ExportedGraph.Column, String> ids = declare(
                kind,
                (id, column) -> "    <attribute" + attribute("id", id) + attribute("title", column.name())
                        + attribute(
                                "type",
                                column.type() == Value.Type.INT
                                        ? "integer"
                                        : column.type().word()) + "/>\n");
        out.write("  </attributes>\n");
        return ids;
    }

    private static boolean has(Map<String, Value> attributes, String name, Value.Type type) {
        return attributes.containsKey(name) && attributes.get(name).type() == type;
    }

    /** Takes out an attribute that GEXF has a place of its own for, if it has the type that it would be read back with. */
    private static String builtIn(Map<String, Value> attributes, String name, Value.Type type, String written) {
        return has(attributes, name, type)
                ? attribute(written, attributes.remove(name).text())
                : "";
    }

    private static String visualProperties(Map<String, Value> attributes) {
        StringBuilder visualProperties = new StringBuilder();
        if (has(attributes, "color", Value.Type.STRING)
                && attributes.get("color").text().matches("#[0-9a-f]{6}")) {
            byte[] levels =
                    HexFormat.of().parseHex(attributes.remove("color").text().substring(1));
            visualProperties.append("      <viz:color r=\"" + (levels[0] & 0xFF) + "\" g=\"" + (levels[1] & 0xFF)
                    + "\" b=\"" + (levels[2] & 0xFF) + "\"/>\n");
        }
        if (has(attributes, "x", Value.Type.FLOAT) && has(attributes, "y", Value.Type.FLOAT)) {
            visualProperties.append("      <viz:position"
                    + Stream.of("x", "y", "z")
                            .map(axis -> builtIn(attributes, axis, Value.Type.FLOAT, axis))
                            .collect(Collectors.joining())
                    + "/>\n");
        }
        if (has(attributes, "size", Value.Type.FLOAT)) {
            visualProperties.append(
                    "      <viz:size" + builtIn(attributes, "size", Value.Type.FLOAT, "value") + "/>\n");
        }
        return visualProperties.toString();
    }

    private static String values(Map<String, Value> attributes, Map<ExportedGraph.Column, String> ids) {
        return attributes.isEmpty()
                ? ""
                : attributes.entrySet().stream()
                        .map(entry -> "        <attvalue" + attribute("for", ids.get(ExportedGraph.Column.of(entry)))
                                + attribute("value", entry.getValue().text()) + "/>\n")
                        .collect(Collectors.joining("", "      <attvalues>\n", "      </attvalues>\n"));
    }
}
