package org.triptych.graph.internal.files;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Csv;
import org.triptych.core.tools.tables.NumberText;
import org.triptych.graph.Value;
import org.triptych.graph.Vertex;
import org.triptych.graph.internal.ElementTable;

/** Writes DOT and edge lists. Neither format has types of its own, and an edge list cannot describe vertices. */
record TextWriters(ExportedGraph export, Writer out) {
    private static final Pattern NEEDS_ESCAPE = Pattern.compile("\"|\\\\(?=[\"\\\\\\n]|\\z)");
    private static final Pattern BARE_NAME = Pattern.compile("(?i)(?!(node|edge|(di|sub)?graph|strict)$)[a-z_]\\w*");

    private static String quoted(String text) {
        return "\"" + NEEDS_ESCAPE.matcher(text).replaceAll("\\\\$0") + "\"";
    }

    void writeDot() throws IOException {
        boolean directed = export.hasDirectedEdges();
        out.write((directed ? "digraph " : "graph ") + quoted(export.graph.id()) + " {\n");
        String types = types(ElementTable.VERTEX, "node") + types(ElementTable.EDGE, "edge");
        out.write(types.isEmpty() ? "" : "  " + DotReader.TYPES + "=" + quoted(types) + ";\n");
        export.forEach(
                export.graph.vertices(), vertex -> out.write("  " + quoted(vertex.id()) + list(vertex.attributes())));
        Set<String> displaced = new TreeSet<>();
        export.forEach(export.graph.edges(), edge -> {
            Map<String, Value> attributes = new HashMap<>(edge.attributes());
            if (attributes.put("id", Value.of(edge.id())) != null) {
                displaced.add("id");
            }
            if (attributes.remove("dir", Value.of("none"))
                    | (edge.directed() != directed && attributes.put("dir", Value.of("none")) != null)) {
                displaced.add("dir");
            }
            out.write("  " + quoted(edge.from()) + (directed ? " -> " : " -- ") + quoted(edge.to()) + list(attributes));
        });
        out.write("}\n");
        displaced.forEach(
                name -> export.losses.add("the edges' attribute '" + name + "', for which DOT has a use of its own"));
    }

    private String types(ElementTable kind, String domain) {
        StringBuilder types = new StringBuilder();
        export.columns(kind).keySet().stream()
                .collect(Collectors.groupingBy(ExportedGraph.Column::name, TreeMap::new, Collectors.toList()))
                .forEach((name, columns) -> {
                    if (columns.size() > 1) {
                        export.losses.add("the types of the attribute '" + name + "', which has several");
                    } else if (columns.get(0).type() != Value.Type.STRING) {
                        types.append(domain + " " + columns.get(0).type().word() + " " + name + "\n");
                    }
                });
        return types.toString();
    }

    private static String list(Map<String, Value> attributes) {
        if (attributes.isEmpty()) {
            return ";\n";
        }
        return attributes.keySet().stream()
                .filter(name -> !DotLabels.isForm(name, attributes))
                .sorted()
                .map(name -> (BARE_NAME.matcher(name).matches() ? name : quoted(name)) + "=" + value(name, attributes))
                .collect(Collectors.joining(", ", " [", "];\n"));
    }

    private static String value(String name, Map<String, Value> attributes) {
        String text = attributes.get(name).text();
        if (DotLabels.isHtml(name, attributes)) {
            return text;
        }
        return DotLabels.isLabel(name) ? DotLabels.quotedLabel(name, attributes) : quoted(text);
    }

    /** Text such as 1,5 would come back as a number, unless its column's name says that it is none. */
    private static Value.Type typeInTable(String text) {
        Value.Type type = TypeInference.typeOf(text);
        return type == Value.Type.STRING && NumberText.isNumber(text) ? Value.Type.DOUBLE : type;
    }

    /** Writes the columns that Gephi reads. */
    void writeEdgeList() throws IOException {
        SortedMap<ExportedGraph.Column, Value.Type> columns =
                export.columns(ElementTable.EDGE, TextWriters::typeInTable);
        List<String> header = new ArrayList<>(List.of("Source", "Target", "Type", "Id"));
        columns.forEach((column, guess) -> header.add(
                guess == column.type() && column.name().matches("[^:]+")
                        ? column.name()
                        : column.name() + ":" + column.type().word()));
        out.write(Csv.row(header));
        Set<String> emptied = new TreeSet<>();
        export.forEach(export.graph.edges(), edge -> {
            List<String> row = new ArrayList<>(
                    List.of(edge.from(), edge.to(), edge.directed() ? "Directed" : "Undirected", edge.id()));
            for (ExportedGraph.Column column : columns.keySet()) {
                Value value = edge.attributes().get(column.name());
                row.add(value != null && value.type() == column.type() ? value.text() : "");
                if (value != null && value.text().isEmpty()) {
                    emptied.add(column.name());
                }
            }
            out.write(Csv.row(row));
        });
        emptied.forEach(name -> export.losses.add("the empty values of the attribute '" + name + "'"));
        if (!export.columns(ElementTable.VERTEX).isEmpty()) {
            export.losses.add("the attributes of vertices");
        }
        try (Stream<Vertex> isolated = export.graph.isolatedVertices()) {
            long count = isolated.count();
            if (count > 0) {
                export.losses.add(Counts.of(count, "vertex", "vertices") + " without an edge");
            }
        }
    }
}
