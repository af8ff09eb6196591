package org.triptych.graph.internal.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.graph.Edge;
import org.triptych.graph.Value;

/** Reads GraphML. Nested graphs are flattened. */
final class GraphMlReader {
    private record Key(String name, Value.Type type, String domain, Value defaultValue) {}

    private final XmlElements in;
    private final GraphSink sink;
    private final Map<String, Key> keys = new LinkedHashMap<>();

    GraphMlReader(XmlElements in, GraphSink sink) {
        this.in = in;
        this.sink = sink;
    }

    void read() throws XMLStreamException, InputException {
        int graphs = 0;
        while (in.nextChild()) {
            if (in.name().equals("key")) {
                key();
            } else if (!in.name().equals("graph")) {
                in.skip();
            } else if (++graphs > 1) {
                throw new InputException(
                        FailureReason.UNSUPPORTED,
                        in.xml()
                                .error("the file holds more than one graph: give each a file of its own")
                                .problem());
            } else {
                graph(1);
            }
        }
        if (graphs == 0) {
            throw in.xml().error("the file holds no <graph>");
        }
    }

    private void key() throws XMLStreamException, InputException {
        String id = in.required("id");
        String name = in.attribute("attr.name", id);
        String domain = in.attribute("for", "all");
        Value.Type type = Value.Type.named(in.attribute("attr.type", "").replace("integer", "int"))
                .orElse(Value.Type.STRING);
        Value defaultValue = in.declaredDefault(name, type);
        keys.put(id, new Key(name, type, domain, defaultValue));
    }

    private void graph(int depth) throws XMLStreamException, InputException {
        if (depth > 200) {
            throw new InputException(
                    FailureReason.TOO_LARGE,
                    in.xml()
                            .error("graphs are nested deeper than the limit of 200 levels")
                            .problem());
        }
        boolean directed = !in.attribute("edgedefault", "").equals("undirected");
        while (in.nextChild()) {
            int line = in.line();
            switch (in.name()) {
                case "node" -> {
                    String id = in.vertex(sink);
                    sink.describe(id, content("node", depth), line);
                }
                case "edge" ->
                    sink.edge(
                            new Edge(
                                    edgeId(),
                                    in.required("source"),
                                    in.required("target"),
                                    List.of("true", "1").contains(in.attribute("directed", Boolean.toString(directed))),
                                    content("edge", depth)),
                            line);
                case "hyperedge" ->
                    throw new InputException(
                            FailureReason.UNSUPPORTED,
                            in.xml()
                                    .error("a hyperedge cannot be stored: an edge has two ends")
                                    .problem());
                default -> skipWithWarning("of the graph");
            }
        }
    }

    /** Null if the id is taken: NetworkX numbers a multigraph's edges anew for each pair of vertices. */
    private String edgeId() {
        if (sink.hasEdge(in.attribute("id"))) {
            sink.warn(in.line(), "an edge whose id is taken gets a new one");
            return null;
        }
        return in.attribute("id");
    }

    private void skipWithWarning(String place) throws XMLStreamException, InputException {
        sink.warn(in.line(), "<" + in.name() + "> " + place + " is not kept");
        in.skip();
    }

    private Map<String, Value> content(String domain, int depth) throws XMLStreamException, InputException {
        Map<String, Value> attributes = new HashMap<>();
        List<String> labels = new ArrayList<>();
        while (in.nextChild()) {
            if (in.name().equals("data")) {
                data(attributes, labels);
            } else if (in.name().equals("graph")) {
                sink.warn(in.line(), "nested graphs are flattened");
                graph(depth + 1);
            } else {
                skipWithWarning("of a " + domain);
            }
        }
        addLabels(labels, attributes);
        keys.values().stream()
                .filter(key ->
                        key.defaultValue != null && List.of("all", domain).contains(key.domain))
                .forEach(key -> attributes.putIfAbsent(key.name, key.defaultValue));
        return attributes;
    }

    /** Stores yEd's labels as label, label2 and so on. A name is skipped if the file uses it for another text. */
    private static void addLabels(List<String> labels, Map<String, Value> attributes) {
        int number = 0;
        for (String label : labels) {
            String name;
            Value present;
            do {
                name = ++number == 1 ? "label" : "label" + number;
                present = attributes.get(name);
            } while (present != null
                    && !present.text().isBlank()
                    && !present.text().equals(label));
            attributes.put(name, Value.of(label));
        }
    }

    private void data(Map<String, Value> attributes, List<String> labels) throws XMLStreamException, InputException {
        Key key = keys.get(in.required("key"));
        if (key == null) {
            throw in.xml().error("the key '" + in.attribute("key") + "' is not declared");
        }
        int line = in.line();
        YedLabels content = new YedLabels(in);
        labels.addAll(content.labels());
        String text = content.plainText();
        Value value = text == null ? null : in.value(key.name, key.type, text);
        if (text == null) {
            sink.warn(
                    line,
                    "the markup in '" + key.name + "', such as a tool's drawing, is not kept, but for yEd's labels");
        } else if (value != null && attributes.put(key.name, value) != null) {
            throw in.xml().error("the attribute '" + key.name + "' is given twice");
        }
    }
}
