package org.triptych.graph.internal.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.core.tools.Texts;
import org.triptych.graph.Edge;
import org.triptych.graph.Value;
import org.triptych.graph.internal.ElementTable;

/**
 * Reads the Graph Modelling Language: nested lists of keys and values. A nested key becomes an attribute such as {@code
 * graphics.x}, and a key that comes again one such as {@code point.2}.
 *
 * <p>JGraphT's importer is not used, since it ignores {@code directed}, drops an edge whose ends it cannot read without a
 * warning, and gives no lines for what it reads.
 */
final class GmlReader {
    private static final int MOST_LEVELS = 200;
    private static final int LONGEST_NAME = 1_000;

    private record Entry(Map<String, Value> attributes, int offset) {}

    private final TextFile file;
    private final byte[] bytes;
    private final GraphSink sink;
    private final List<Entry> nodes = new ArrayList<>();
    private final List<Entry> edges = new ArrayList<>();
    private boolean directed;
    private int at;
    /** Where the last key or value began. */
    private int start;

    GmlReader(TextFile file, GraphSink sink) {
        this.file = file;
        this.bytes = file.bytes();
        this.sink = sink;
    }

    void read() throws InputException {
        int graphs = 0;
        while (skipSpace()) {
            String key = key();
            if (!key.equals("graph")) {
                value(key, new HashMap<>(), 0);
            } else if (++graphs > 1) {
                throw new InputException(
                        FailureReason.UNSUPPORTED,
                        file.errorAt(start, "the file holds more than one graph: give each a file of its own")
                                .problem());
            } else {
                graph();
            }
        }
        if (graphs == 0) {
            throw file.errorAt(0, "the file holds no 'graph [ ... ]' of GML");
        }
        addNodes();
        addEdges();
    }

    private void graph() throws InputException {
        open("graph");
        while (!accept(']')) {
            String key = key();
            int offset = start;
            Map<String, Value> attributes = new HashMap<>();
            if (key.equals("node") || key.equals("edge")) {
                open(key);
                list("", attributes, 1);
                (key.equals("node") ? nodes : edges).add(new Entry(attributes, offset));
                continue;
            }
            value(key, attributes, 1);
            if (key.equals("directed")) {
                directed = isSet(attributes.get(key), offset);
            } else if (!key.equals("multigraph")) {
                sink.warn(file.lineAt(offset), "the attributes of the graph are not kept");
            }
        }
    }

    private boolean isSet(Value flag, int offset) throws InputException {
        if (flag == null || !Value.Type.BOOLEAN.admits(flag.text())) {
            throw file.errorAt(offset, "'directed' must be 0 or 1");
        }
        return flag.text().equals("1") || flag.text().equalsIgnoreCase("true");
    }

    private void addNodes() throws InputException {
        NumberTypes types = new NumberTypes();
        nodes.forEach(node -> types.note(node.attributes));
        for (Entry node : nodes) {
            String id = required(node, "node", "id");
            int line = file.lineAt(node.offset);
            if (!sink.mention(id, line)) {
                throw file.errorAt(node.offset, ElementTable.VERTEX.named(id) + " is given twice");
            }
            sink.describe(id, labelled(types.widen(node.attributes)), line);
        }
    }

    private void addEdges() throws InputException {
        NumberTypes types = new NumberTypes();
        edges.forEach(edge -> types.note(edge.attributes));
        for (Entry edge : edges) {
            String from = required(edge, "edge", "source");
            String to = required(edge, "edge", "target");
            int line = file.lineAt(edge.offset);
            // Gephi tells the direction of each edge in a mixed graph.
            Value direction = edge.attributes.remove("directed");
            boolean isDirected = direction == null ? directed : isSet(direction, edge.offset);
            Value id = edge.attributes.remove("id");
            if (id != null && sink.hasEdge(id.text())) {
                sink.warn(line, "an edge whose id is taken gets a new one");
                id = null;
            }
            Map<String, Value> attributes = labelled(types.widen(edge.attributes));
            sink.edge(new Edge(id == null ? null : id.text(), from, to, isDirected, attributes), line);
        }
    }

    /**
     * Takes the label from LabelGraphics if there is no other, since yEd may keep a moved or styled label only there.
     */
    private static Map<String, Value> labelled(Map<String, Value> attributes) {
        Value drawn = attributes.get("LabelGraphics.text");
        if (drawn != null) {
            attributes.putIfAbsent("label", drawn);
        }
        return attributes;
    }

    private String required(Entry entry, String kind, String key) throws InputException {
        if (!entry.attributes.containsKey(key) || entry.attributes.containsKey(key + ".2")) {
            throw file.errorAt(entry.offset, "this " + kind + " needs exactly one '" + key + "'");
        }
        return entry.attributes.remove(key).text();
    }

    /** Reads to the closing bracket. */
    private void list(String prefix, Map<String, Value> into, int depth) throws InputException {
        if (depth > MOST_LEVELS || prefix.length() > LONGEST_NAME) {
            throw new InputException(
                    FailureReason.TOO_LARGE,
                    file.errorAt(
                                    at,
                                    "lists are nested deeper than the limit of " + MOST_LEVELS + " levels, or of "
                                            + LONGEST_NAME + " characters in their keys")
                            .problem());
        }
        Map<String, Integer> seen = new HashMap<>();
        while (!accept(']')) {
            String key = key();
            int count = seen.merge(key, 1, Integer::sum);
            value(prefix + key + (count == 1 ? "" : "." + count), into, depth);
        }
    }

    private void value(String name, Map<String, Value> into, int depth) throws InputException {
        if (accept('[')) {
            list(name + ".", into, depth + 1);
            return;
        }
        start = at;
        Value value;
        if (bytes[at] == '"') {
            at = Bytes.indexOf(bytes, '"', at + 1) + 1;
            if (at > bytes.length) {
                throw file.errorAt(start, "the file ends inside this text: it may be truncated");
            }
            value = Value.of(CharacterReferences.resolved(file.text(start + 1, at - 1)));
        } else {
            String word = word();
            value = NumberTypes.valueOf(word);
            // Any other word is the next key, so the value is missing.
            if (value.type() == Value.Type.STRING && !Value.Type.DOUBLE.admits(word)) {
                throw unexpected("a number, a quoted text or a list as the value of '" + name + "'");
            }
        }
        if (into.put(name, value) != null) {
            throw file.errorAt(start, "the attribute '" + name + "' is given twice");
        }
    }

    private String key() throws InputException {
        start = at;
        String key = word();
        if (key.isEmpty() || !Character.isLetter(key.codePointAt(0)) && key.charAt(0) != '_') {
            throw unexpected("a key");
        }
        return key;
    }

    private String word() {
        while (at < bytes.length && !Character.isWhitespace(bytes[at]) && "[]\"".indexOf(bytes[at]) < 0) {
            at++;
        }
        return file.text(start, at);
    }

    private void open(String key) throws InputException {
        if (!accept('[')) {
            start = at;
            word();
            throw unexpected("'[' after '" + key + "'");
        }
    }

    private InputException unexpected(String expected) {
        String found = Texts.shortened(file.text(start, Math.max(at, start + 1)), 40);
        return file.errorAt(start, "expected " + expected + ", but found '" + found.replaceAll("\\p{Cc}", " ") + "'");
    }

    /** Skips the character if it comes next. The end of the file is an error here. */
    private boolean accept(char mark) throws InputException {
        if (!skipSpace()) {
            throw file.errorAt(at, "the file ends early, inside a list of GML: it may be truncated");
        }
        boolean found = bytes[at] == mark;
        at += found ? 1 : 0;
        return found;
    }

    /** False at the end of the file. */
    private boolean skipSpace() {
        while (at < bytes.length && (Character.isWhitespace(bytes[at]) || bytes[at] == '#')) {
            at = bytes[at] == '#' ? Bytes.indexOf(bytes, '\n', at) : at + 1;
        }
        return at < bytes.length;
    }
}
