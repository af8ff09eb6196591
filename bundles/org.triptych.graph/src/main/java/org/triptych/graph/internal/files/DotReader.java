package org.triptych.graph.internal.files;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Limits;
import org.triptych.core.TextFile;
import org.triptych.graph.Edge;
import org.triptych.graph.Value;

/** Reads Graphviz's DOT. Subgraphs are flattened, and the defaults that they set are applied. */
final class DotReader {
    /** The graph attribute in which an export notes types, which DOT lacks: a line such as {@code edge int weight} for each. */
    static final String TYPES = "triptych_types";

    /** One end of an edge statement: a vertex, several, or all those of a subgraph. */
    private record End(Collection<String> vertices, String port) {}

    /** The defaults that a graph sets itself, and those in force in it, which include its parents'. */
    private static final class Defaults {
        final Map<String, Value> own = new HashMap<>();
        Map<String, Value> inForce = new HashMap<>();

        void add(Map<String, Value> attributes) {
            own.putAll(attributes);
            inForce.putAll(attributes);
        }

        void inherit(Defaults outer) {
            inForce = new HashMap<>(outer.inForce);
            inForce.putAll(own);
        }
    }

    /**
     * If a graph names a subgraph again, it is the same one, and keeps the vertices and defaults that it has so far.
     */
    private static final class Subgraph {
        final Defaults nodeDefaults = new Defaults();
        final Defaults edgeDefaults = new Defaults();
        final Set<String> vertices = new LinkedHashSet<>();
        final Map<String, Subgraph> named = new HashMap<>();
    }

    private final DotTokens in;
    private final GraphSink sink;
    private final Map<String, Map<String, Value>> vertices = new HashMap<>();
    private final Map<String, Value.Type> types = new HashMap<>();
    private final Map<List<String>, Map<String, Value>> strictEdges = new LinkedHashMap<>();
    private String graphName = "";
    private boolean directed;
    private boolean strict;
    private int depth;

    DotReader(TextFile file, GraphSink sink) throws InputException {
        this.in = new DotTokens(file);
        this.sink = sink;
    }

    DotReader read() throws InputException {
        strict = in.accept("strict");
        directed = in.accept("digraph");
        if (!directed && !in.accept("graph")) {
            throw in.unexpected("'graph' or 'digraph'");
        }
        if (in.isName()) {
            graphName = in.name();
        }
        block(new Subgraph());
        if (in.form != DotTokens.Form.END) {
            throw in.unexpected("the end of the file after its one graph");
        }
        for (Map.Entry<List<String>, Map<String, Value>> edge : strictEdges.entrySet()) {
            emit(edge.getKey().get(0), edge.getKey().get(1), edge.getValue(), in.line());
        }
        for (Map.Entry<String, Map<String, Value>> vertex : vertices.entrySet()) {
            sink.describe(vertex.getKey(), DotLabels.withoutObviousForms(vertex.getValue()), in.line());
        }
        return this;
    }

    private void block(Subgraph graph) throws InputException {
        if (++depth > Limits.NESTING) {
            throw new InputException(
                    FailureReason.TOO_LARGE,
                    in.error("nested deeper than the limit of " + Limits.NESTING + " levels")
                            .problem());
        }
        in.expect("{");
        while (!in.accept("}")) {
            int line = in.line();
            if (in.accept("node")) {
                graph.nodeDefaults.add(attributes("node"));
            } else if (in.accept("edge")) {
                graph.edgeDefaults.add(attributes("edge"));
            } else if (in.accept("graph")) {
                attributes("graph").forEach((name, value) -> graphAttribute(name, value.text(), line));
            } else {
                statement(graph);
            }
            in.accept(";");
        }
        depth--;
    }

    private void graphAttribute(String name, String value, int line) {
        if (name.equals("charset")) {
            // The text has been decoded by it.
            return;
        }
        if (!name.equals(TYPES)) {
            sink.warn(line, "the attributes of the graph and its subgraphs are not kept");
            return;
        }
        value.lines()
                .map(entry -> entry.strip().split(" ", 3))
                .filter(entry -> entry.length == 3)
                .forEach(entry ->
                        Value.Type.named(entry[1]).ifPresent(type -> types.put(entry[0] + " " + entry[2], type)));
    }

    private void statement(Subgraph graph) throws InputException {
        int line = in.line();
        String first = in.is("subgraph") || in.is("{") ? null : in.name();
        if (first != null && in.accept("=")) {
            graphAttribute(first, in.name(), line);
            return;
        }
        List<End> ends = new ArrayList<>(List.of(end(first, graph)));
        while (in.is("->") || in.is("--")) {
            in.expect(directed ? "->" : "--");
            ends.add(end(in.is("subgraph") || in.is("{") ? null : in.name(), graph));
        }
        // The whole graph is never the end of an edge.
        if (depth > 1) {
            ends.forEach(end -> graph.vertices.addAll(end.vertices));
        }
        Map<String, Value> given = attributes(ends.size() == 1 ? "node" : "edge");
        if (ends.size() == 1 && !given.isEmpty() && first == null) {
            sink.warn(
                    line,
                    "attributes after a subgraph are left out, as Graphviz does; set them inside it with 'node [...]'");
        } else if (ends.size() == 1 && !given.isEmpty()) {
            ends.get(0)
                    .vertices
                    .forEach(vertex -> vertices.computeIfAbsent(vertex, plain -> new HashMap<>())
                            .putAll(given));
        }
        for (int i = 1; i < ends.size(); i++) {
            Map<String, Value> attributes = new HashMap<>(graph.edgeDefaults.inForce);
            attributes.putAll(given);
            Stream.ofNullable(ends.get(i - 1).port).forEach(port -> attributes.put("tailport", Value.of(port)));
            Stream.ofNullable(ends.get(i).port).forEach(port -> attributes.put("headport", Value.of(port)));
            connect(ends.get(i - 1), ends.get(i), attributes, line);
        }
    }

    /** @param name null for a subgraph */
    private End end(String name, Subgraph graph) throws InputException {
        if (name == null) {
            return new End(subgraph(graph).vertices, null);
        }
        Map<String, Value> node = graph.nodeDefaults.inForce;
        List<String> names = new ArrayList<>(List.of(name));
        StringJoiner port = new StringJoiner(":");
        while (in.is(":") || in.is(",")) {
            if (in.accept(":")) {
                port.add(in.name());
            } else if (in.accept(",")) {
                names.add(in.name());
            }
        }
        for (String vertex : names) {
            if (sink.mention(vertex, in.line()) && !node.isEmpty()) {
                vertices.put(vertex, new HashMap<>(node));
            }
        }
        return new End(names, port.length() == 0 ? null : port.toString());
    }

    private Subgraph subgraph(Subgraph parent) throws InputException {
        Subgraph graph = new Subgraph();
        if (in.accept("subgraph") && in.isName()) {
            sink.warn(in.line(), "subgraphs are flattened");
            String name = in.name();
            // Early versions of Graphviz let a name alone stand for its subgraph.
            if (parent.named.containsKey(name) && !in.is("{")) {
                return parent.named.get(name);
            }
            graph = parent.named.computeIfAbsent(name, first -> new Subgraph());
        }
        graph.nodeDefaults.inherit(parent.nodeDefaults);
        graph.edgeDefaults.inherit(parent.edgeDefaults);
        block(graph);
        return graph;
    }

    private void connect(End tails, End heads, Map<String, Value> attributes, int line) throws InputException {
        for (String tail : tails.vertices) {
            for (String head : heads.vertices) {
                if (strict) {
                    List<String> ends = !directed && strictEdges.containsKey(List.of(head, tail))
                            ? List.of(head, tail)
                            : List.of(tail, head);
                    strictEdges.computeIfAbsent(ends, first -> new HashMap<>()).putAll(attributes);
                } else {
                    emit(tail, head, new HashMap<>(attributes), line);
                }
            }
        }
    }

    private void emit(String tail, String head, Map<String, Value> given, int line) throws InputException {
        Map<String, Value> attributes = DotLabels.withoutObviousForms(given);
        Value id = attributes.remove("id");
        boolean plainLine = attributes.remove("dir", Value.of("none"));
        sink.edge(new Edge(id == null ? null : id.text(), tail, head, directed && !plainLine, attributes), line);
    }

    private String value(String name, boolean isHtml) throws InputException {
        if (!isHtml && !DotLabels.isLabel(name)) {
            return in.name();
        }
        String escaped = in.escapedName();
        return isHtml ? escaped : DotLabels.withGraphName(escaped, graphName);
    }

    private Map<String, Value> attributes(String domain) throws InputException {
        Map<String, Value> attributes = new HashMap<>();
        while (in.accept("[")) {
            while (!in.accept("]")) {
                String name = in.name();
                in.expect("=");
                boolean bare = in.form == DotTokens.Form.WORD;
                boolean isHtml = in.form == DotTokens.Form.HTML;
                String text = value(name, isHtml);
                Value.Type type =
                        types.getOrDefault(domain + " " + name, bare ? TypeInference.typeOf(text) : Value.Type.STRING);
                attributes.put(name, new Value(type.admits(text) ? type : Value.Type.STRING, text));
                DotLabels.note(attributes, name, isHtml);
                if (!in.accept(",")) {
                    in.accept(";");
                }
            }
        }
        return attributes;
    }
}
