package org.triptych.graph.internal.files;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.graph.Edge;
import org.triptych.graph.Value;

/**
 * Reads GEXF 1.0 to 1.3. Labels, weights, positions, sizes and colours become attributes, each with its latest value.
 */
final class GexfReader {
    private static final List<String> BUILT_IN_TEXTS = List.of(
            "label", "kind", "pid", "start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals");

    private record Column(String name, Value.Type type, Value defaultValue) {}

    private final XmlElements in;
    private final GraphSink sink;
    private final Map<String, Map<String, Column>> columns = Map.of("node", new HashMap<>(), "edge", new HashMap<>());
    private boolean directed;
    private boolean hasDates;

    GexfReader(XmlElements in, GraphSink sink) {
        this.in = in;
        this.sink = sink;
    }

    void read() throws XMLStreamException, InputException {
        children(0);
    }

    private void children(int depth) throws XMLStreamException, InputException {
        if (depth > 200) {
            throw new InputException(
                    FailureReason.TOO_LARGE,
                    in.xml()
                            .error("nodes are nested deeper than the limit of 200 levels")
                            .problem());
        }
        while (in.nextChild()) {
            int line = in.line();
            switch (in.name()) {
                case "graph" -> {
                    directed = in.attribute("defaultedgetype", "").equals("directed");
                    hasDates = in.attribute("timeformat", "").startsWith("date");
                    children(depth + 1);
                }
                case "nodes", "edges" -> children(depth + 1);
                case "attributes" -> columns(columns.getOrDefault(in.attribute("class", "node"), new HashMap<>()));
                case "node" -> {
                    String id = in.vertex(sink);
                    sink.describe(id, content("node", depth), line);
                }
                case "edge" ->
                    sink.edge(
                            new Edge(
                                    in.attribute("id"),
                                    in.required("source"),
                                    in.required("target"),
                                    in.attribute("type", directed ? "directed" : "")
                                            .equals("directed"),
                                    content("edge", depth)),
                            line);
                default -> in.skip();
            }
        }
    }

    private void columns(Map<String, Column> declared) throws XMLStreamException, InputException {
        while (in.nextChild()) {
            String id = in.required("id");
            String name = in.attribute("title", id);
            Value.Type type = Value.Type.named(in.attribute("type", "").replaceAll("^(integer|short|byte)$", "int"))
                    .orElse(Value.Type.STRING);
            Value defaultValue = in.declaredDefault(name, type);
            declared.put(id, new Column(name, type, defaultValue));
        }
    }

    private Map<String, Value> content(String domain, int depth) throws XMLStreamException, InputException {
        int line = in.line();
        LatestValues own = new LatestValues(in, sink, hasDates);
        LatestValues given = new LatestValues(in, sink, hasDates);
        for (String name : BUILT_IN_TEXTS) {
            readAttribute(own, name, Value.Type.STRING, name);
        }
        readAttribute(own, "weight", Value.Type.DOUBLE, "weight");
        while (in.nextChild()) {
            if (in.name().equals("attvalues")) {
                values(columns.get(domain), given);
            } else if (in.name().equals("nodes") || in.name().equals("edges")) {
                sink.warn(in.line(), "nested nodes are flattened");
                children(depth + 1);
            } else {
                readVisualProperty(own);
            }
        }
        Map<String, Value> builtIn = own.values();
        Map<String, Value> attributes = given.values();
        columns.get(domain).values().stream()
                .filter(column -> column.defaultValue != null && !builtIn.containsKey(column.name))
                .forEach(column -> attributes.putIfAbsent(column.name, column.defaultValue));
        builtIn.forEach((name, value) -> {
            Value declared = attributes.putIfAbsent(name, value);
            if (declared != null && !declared.text().equals(value.text())) {
                sink.warn(
                        line,
                        "where it differs from the attribute '" + name + "', GEXF's own is kept as 'gexf:" + name
                                + "'");
                attributes.putIfAbsent("gexf:" + name, value);
            }
        });
        return attributes;
    }

    private void readAttribute(LatestValues attributes, String name, Value.Type type, String written)
            throws InputException {
        Value value = in.attribute(written) == null ? null : in.value(name, type, in.attribute(written));
        if (value != null) {
            attributes.put(name, value);
        }
    }

    private void readVisualProperty(LatestValues attributes) throws XMLStreamException, InputException {
        switch (in.name()) {
            case "position" -> {
                for (String axis : List.of("x", "y", "z")) {
                    readAttribute(attributes, axis, Value.Type.FLOAT, axis);
                }
            }
            case "size", "thickness" -> readAttribute(attributes, in.name(), Value.Type.FLOAT, "value");
            case "shape" -> readAttribute(attributes, "shape", Value.Type.STRING, "value");
            case "color" -> {
                attributes.put(
                        "color",
                        Value.of(
                                in.attribute("hex") != null
                                        ? in.attribute("hex")
                                        : "#" + channel("r") + channel("g") + channel("b")));
                readAttribute(attributes, "opacity", Value.Type.FLOAT, "a");
            }
            default -> sink.warn(in.line(), "<" + in.name() + "> is not kept");
        }
        in.skip();
    }

    private String channel(String name) throws InputException {
        String level = in.required(name).strip();
        if (!level.matches("[0-9]{1,3}") || Integer.parseInt(level) > 255) {
            throw in.xml().error("a colour's '" + name + "' must be a number from 0 to 255");
        }
        return HexFormat.of().toHexDigits((byte) Integer.parseInt(level));
    }

    private void values(Map<String, Column> declared, LatestValues attributes)
            throws XMLStreamException, InputException {
        while (in.nextChild()) {
            String id = in.attribute("id") != null ? in.attribute("id") : in.required("for");
            Column column = declared.get(id);
            if (column == null) {
                throw in.xml().error("the attribute '" + id + "' is not declared");
            }
            Value value = in.value(column.name, column.type, in.required("value"));
            if (value != null) {
                attributes.put(column.name, value);
            }
            in.skip();
        }
    }
}
