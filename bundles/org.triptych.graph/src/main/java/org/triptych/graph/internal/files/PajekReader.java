package org.triptych.graph.internal.files;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.graph.Edge;
import org.triptych.graph.Value;
import org.triptych.graph.internal.ElementTable;

/**
 * Reads Pajek's networks, and its project files with one network. Vertices are numbered from 1, and need not be listed.
 */
final class PajekReader {
    /** One short line could otherwise ask for billions. */
    private static final int MOST_VERTICES = 10_000_000;

    private static final char COMMENT = '%';
    /** In quotes, igraph puts a backslash before a quote; to Pajek itself a backslash is a letter. */
    private static final Pattern WORD =
            Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+(?=\"(?!\\S))|[^\"]*+)\"|\\[[\\d\\s,*-]*+]|\\S++");

    private static final Set<String> SHAPES =
            Set.of("ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman");

    private record Word(String text, boolean isQuoted) {
        boolean isNumber() {
            return !isQuoted && Value.Type.DOUBLE.admits(text);
        }

        Value value() {
            return isQuoted ? Value.of(text) : new Value(TypeInference.typeOf(text), text);
        }
    }

    @FunctionalInterface
    private interface LineAction {
        void take(Deque<Word> words) throws InputException;
    }

    private final LineCursor lines;
    private final GraphSink sink;
    private final SortedMap<Integer, Map<String, Value>> described = new TreeMap<>();
    /** The names of a multi-relational network's relations, by their numbers. */
    private final Map<String, String> relations = new HashMap<>();

    private boolean hasLine;
    private int count = -1;
    /** In a two-mode network, how many vertices the first mode has; else 0. */
    private int firstMode;
    /** That of the current section; null if it names none. */
    private String relation;

    PajekReader(TextFile file, GraphSink sink) {
        this.lines = new LineCursor(file);
        this.sink = sink;
    }

    void read() throws InputException {
        sink.expectNoEdgeIds();
        hasLine = lines.nextSkipping(COMMENT);
        while (hasLine) {
            section();
        }
        if (count < 0) {
            throw lines.error("the file has no line '*Vertices' of Pajek");
        }
        NumberTypes types = new NumberTypes();
        described.values().forEach(types::note);
        for (Map.Entry<Integer, Map<String, Value>> vertex : described.entrySet()) {
            sink.describe(vertex.getKey().toString(), types.widen(vertex.getValue()), lines.line());
        }
    }

    private void section() throws InputException {
        Deque<Word> words = words();
        String keyword = words.pop().text;
        String name = keyword.toLowerCase(Locale.ROOT).replaceFirst(":.*", "");
        if (count < 0 && !name.equals("*vertices") && !name.equals("*network")) {
            throw lines.error("expected '*Vertices' and their number, with which Pajek starts a network");
        }
        if (count >= 0 && (name.equals("*vertices") || name.equals("*network"))) {
            throw new InputException(
                    FailureReason.UNSUPPORTED,
                    lines.error("the file holds more than one network: give each a file of its own")
                            .problem());
        }
        switch (name) {
            case "*network" -> hasLine = lines.nextSkipping(COMMENT);
            case "*vertices" -> vertices(words);
            case "*arcs", "*edges" -> linesOfRelation(line -> edge(line, name.equals("*arcs")));
            case "*arcslist", "*edgeslist" -> linesOfRelation(line -> neighbours(line, name.equals("*arcslist")));
            case "*matrix" -> matrix();
            case "*partition", "*vector" -> column(keyword);
            case "*permutation", "*cluster", "*hierarchy", "*description" -> {
                sink.warn(lines.line(), keyword + " is not kept");
                linesOfPart(line -> {});
            }
            default ->
                throw lines.error("'" + Texts.shortened(keyword, 40) + "' is no section of Pajek that can be read");
        }
    }

    private Deque<Word> words() throws InputException {
        Deque<Word> words = new ArrayDeque<>();
        for (Matcher word = WORD.matcher(lines.text()); word.find(); ) {
            if (word.group(1) != null) {
                words.add(new Word(CharacterReferences.resolved(word.group(1).replace("\\\"", "\"")), true));
            } else if (word.group().startsWith("\"")) {
                throw lines.error("a quote in this line is not closed");
            } else {
                words.add(new Word(word.group(), false));
            }
        }
        return words;
    }

    /** Reads up to the next section. */
    private void eachLine(LineAction action) throws InputException {
        hasLine = lines.nextSkipping(COMMENT);
        while (hasLine && !lines.text().startsWith("*")) {
            action.take(words());
            hasLine = lines.nextSkipping(COMMENT);
        }
    }

    /** Reads the lines of a project's part, which may repeat the line {@code *Vertices}. */
    private void linesOfPart(LineAction action) throws InputException {
        eachLine(action);
        if (hasLine && lines.text().toLowerCase(Locale.ROOT).startsWith("*vertices")) {
            eachLine(action);
        }
    }

    /** Reads the lines after one such as {@code *Arcs :2 "likes"}, which names their relation. */
    private void linesOfRelation(LineAction action) throws InputException {
        Matcher named = Pattern.compile(":\\s*(\\d+)\\s*\"?([^\"]*)").matcher(lines.text());
        relation = named.find() ? named.group(1) : null;
        if (relation != null && !named.group(2).isBlank()) {
            relations.put(relation, named.group(2).strip());
        }
        eachLine(action);
    }

    private int number(Word word, int least, int most, String what) throws InputException {
        int number = word != null && word.text.matches("[0-9]{1,9}") ? Integer.parseInt(word.text) : -1;
        if (number < least || number > most) {
            String found = word == null ? "nothing" : "'" + Texts.shortened(word.text, 40) + "'";
            throw lines.error(
                    "expected " + what + ", from " + least + " to " + Counts.of(most) + ", but found " + found);
        }
        return number;
    }

    private int vertex(Word word) throws InputException {
        return number(word, 1, count, "the number of a vertex");
    }

    private Map<String, Value> attributesOf(int vertex) {
        return described.computeIfAbsent(vertex, first -> new HashMap<>());
    }

    private void vertices(Deque<Word> header) throws InputException {
        count = number(header.poll(), 0, MOST_VERTICES, "the number of vertices");
        firstMode = header.isEmpty() ? 0 : number(header.poll(), 0, count, "the number of vertices in the first mode");
        for (int vertex = 1; vertex <= count; vertex++) {
            sink.mention(Integer.toString(vertex), lines.line());
        }
        eachLine(this::describe);
        for (int vertex = 1; firstMode > 0 && vertex <= count; vertex++) {
            attributesOf(vertex).putIfAbsent("mode", Value.of(vertex <= firstMode ? 1 : 2));
        }
    }

    private void describe(Deque<Word> words) throws InputException {
        int vertex = vertex(words.pop());
        if (described.containsKey(vertex)) {
            throw lines.error(ElementTable.VERTEX.named(Integer.toString(vertex)) + " is given twice");
        }
        Map<String, Value> attributes = attributesOf(vertex);
        if (!words.isEmpty()) {
            attributes.put("label", Value.of(words.pop().text));
        }
        for (String axis : List.of("x", "y", "z")) {
            if (!words.isEmpty() && words.peek().isNumber()) {
                attributes.put(axis, new Value(Value.Type.FLOAT, words.pop().text));
            }
        }
        takeTime(words, attributes);
        if (!words.isEmpty() && SHAPES.contains(words.peek().text)) {
            attributes.put("shape", Value.of(words.pop().text));
        }
        takeParameters(words, attributes);
    }

    /** Takes out the time intervals, such as {@code [1-5,7]}. */
    private static void takeTime(Deque<Word> words, Map<String, Value> attributes) {
        words.stream()
                .filter(word -> !word.isQuoted && word.text.startsWith("["))
                .findFirst()
                .ifPresent(time -> {
                    attributes.put("time", Value.of(time.text));
                    words.remove(time);
                });
    }

    /** Takes the remaining words as pairs of a name and a value, such as {@code ic Red}. */
    private void takeParameters(Deque<Word> words, Map<String, Value> attributes) throws InputException {
        while (!words.isEmpty()) {
            String name = words.pop().text;
            if (words.isEmpty()) {
                throw lines.error(
                        "'" + Texts.shortened(name, 40)
                                + "' is not followed by a value; a label with spaces needs quotes, and a number a decimal point");
            }
            Value value = words.pop().value();
            Value earlier = attributes.put(name, value);
            if (earlier != null && !earlier.text().equals(value.text())) {
                throw lines.error("the attribute '" + name + "' is given twice");
            }
        }
    }

    private void edge(Deque<Word> words, boolean directed) throws InputException {
        String ownRelation = relation;
        if (words.peek().text.matches("[0-9]+:")) {
            ownRelation = words.pop().text.replace(":", "");
        }
        int from = vertex(words.poll());
        int to = vertex(words.poll());
        Map<String, Value> attributes = new HashMap<>();
        if (!words.isEmpty() && words.peek().isNumber()) {
            attributes.put("weight", new Value(Value.Type.DOUBLE, words.pop().text));
        }
        takeTime(words, attributes);
        takeParameters(words, attributes);
        if (attributes.containsKey("l")) {
            attributes.putIfAbsent("label", Value.of(attributes.remove("l").text()));
        }
        add(from, to, directed, ownRelation, attributes);
    }

    private void neighbours(Deque<Word> words, boolean directed) throws InputException {
        int from = vertex(words.pop());
        for (Word word : words) {
            add(from, vertex(word), directed, relation, new HashMap<>());
        }
    }

    private void add(int from, int to, boolean directed, String ofRelation, Map<String, Value> attributes)
            throws InputException {
        if (ofRelation != null) {
            attributes.putIfAbsent(
                    "relation", Value.of(Objects.requireNonNullElse(relations.get(ofRelation), ofRelation)));
        }
        sink.edge(new Edge(null, Integer.toString(from), Integer.toString(to), directed, attributes), lines.line());
    }

    /**
     * Reads an adjacency matrix, whose rows may be spread over lines. In a two-mode network the rows are the vertices
     * of the first mode, and the edges have no direction.
     */
    private void matrix() throws InputException {
        int columns = count - firstMode;
        long cells = (long) columns * (firstMode > 0 ? firstMode : count);
        long[] read = {0};
        linesOfRelation(words -> {
            for (Word word : words) {
                if (!word.isNumber() || read[0] == cells) {
                    throw lines.error(
                            "the matrix must hold " + Counts.of(cells, "number", "numbers") + ", and nothing else");
                }
                Value weight = new Value(Value.Type.DOUBLE, word.text);
                if (weight.number().orElseThrow() != 0) {
                    int from = (int) (read[0] / columns) + 1;
                    int to = (int) (read[0] % columns) + 1 + firstMode;
                    add(from, to, firstMode == 0, relation, new HashMap<>(Map.of("weight", weight)));
                }
                read[0]++;
            }
        });
        if (read[0] < cells) {
            throw lines.error(
                    "the matrix ends after " + Counts.of(read[0]) + " of its " + Counts.of(cells) + " numbers");
        }
    }

    /** A partition or a vector has a value for each vertex, which becomes an attribute of its name. */
    private void column(String keyword) throws InputException {
        String title =
                lines.text().substring(keyword.length()).replace("\"", "").strip();
        String name = title.isEmpty() ? keyword.substring(1).toLowerCase(Locale.ROOT) : title;
        int[] vertex = {0};
        linesOfPart(words -> {
            for (Word word : words) {
                if (++vertex[0] <= count && attributesOf(vertex[0]).put(name, word.value()) != null) {
                    throw lines.error("the attribute '" + name + "' is given twice");
                }
            }
        });
        if (vertex[0] != count) {
            throw lines.error("'" + name + "' has " + Counts.of(vertex[0], "value", "values") + " for "
                    + Counts.of(count, "vertex", "vertices"));
        }
    }
}
