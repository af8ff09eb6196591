package org.triptych.graph.internal.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.graph.Edge;
import org.triptych.graph.Value;

/** An edge to a row. The delimiter, the header and the types of the other columns are worked out from the whole file. */
final class EdgeListReader {
    private static final int SAMPLE = 50;
    private static final List<Pattern> SOURCES = Stream.of("source|src|from|origin", "tail|start")
            .map(EdgeListReader::end)
            .toList();
    private static final List<Pattern> TARGETS = Stream.of("target|dst|dest|to|destination", "head|end")
            .map(EdgeListReader::end)
            .toList();
    private static final Pattern EQUAL_END = Pattern.compile("(?i)(node|vertex|id)[ _]?[12ab]");

    private static final Pattern NUMBER_LIKE = Pattern.compile("(?U)[+-]?(?!0\\d)\\d[\\d.,]*");

    private final TextFile file;
    private final Boolean chosenDirection;
    private final GraphSink sink;
    private char delimiter;
    private int width;
    /** The line of the header; without one, the line before the first edge. */
    private int headerLine;

    private List<String> names;
    private Value.Type[] types;
    private int source;
    private int target = 1;
    private int id = -1;
    private int direction = -1;

    EdgeListReader(TextFile file, Boolean directed, GraphSink sink) {
        this.file = file;
        this.chosenDirection = directed;
        this.sink = sink;
    }

    @FunctionalInterface
    private interface RowAction {
        void take(List<String> row, int line) throws InputException;
    }

    void read() throws InputException {
        chooseDelimiter();
        SortedMap<Integer, List<String>> first = sample(delimiter);
        warnOfSkipped(first.headMap(findHeader(new TreeMap<>(first))));
        surveyColumns();
        boolean directed = chosenDirection != null
                ? chosenDirection
                : !EQUAL_END.matcher(names.get(source)).matches();
        if (id < 0) {
            sink.expectNoEdgeIds();
        }
        forEachEdge((row, line) -> {
            Map<String, Value> attributes = new HashMap<>();
            for (int column = 0; column < width; column++) {
                if (column != source
                        && column != target
                        && column != id
                        && column != direction
                        && !row.get(column).isEmpty()) {
                    put(attributes, column, row.get(column), line);
                }
            }
            sink.mention(row.get(source), line);
            sink.mention(row.get(target), line);
            sink.edge(
                    new Edge(
                            id < 0 || row.get(id).isEmpty() ? null : row.get(id),
                            row.get(source),
                            row.get(target),
                            direction < 0 || row.get(direction).isEmpty()
                                    ? directed
                                    : row.get(direction).equalsIgnoreCase("directed"),
                            attributes),
                    line);
        });
    }

    private void put(Map<String, Value> attributes, int column, String text, int line) throws InputException {
        if (!types[column].admits(text)) {
            throw error(
                    line,
                    "in the column '" + names.get(column) + "', '" + Texts.shortened(text, 40) + "' is not of the type "
                            + types[column].word());
        }
        if (attributes.put(names.get(column), new Value(types[column], text)) != null) {
            throw error(line, "two columns are called '" + names.get(column) + "'");
        }
    }

    private InputException error(int line, String message) {
        return new InputException(new Problem(file.name(), line, 0, message));
    }

    /** The first rows by their lines. An error among them is met again, once the delimiter is known. */
    private SortedMap<Integer, List<String>> sample(char candidate) {
        SortedMap<Integer, List<String>> rows = new TreeMap<>();
        Cells cells = new Cells(file, candidate);
        try {
            for (List<String> row = cells.next(); row != null && rows.size() < SAMPLE; row = cells.next()) {
                rows.put(cells.line(), row);
            }
            return rows;
        } catch (InputException e) {
            return rows;
        }
    }

    /** The one that gives the most rows of one width. A comma comes late, since decimals may have one. */
    private void chooseDelimiter() throws InputException {
        long best = 0;
        for (char candidate : (file.extension().equals("csv") ? "\t;,|" : "\t;,| ").toCharArray()) {
            Map<Integer, Long> widths = sample(candidate).values().stream()
                    .filter(row -> row.size() > 1)
                    .collect(Collectors.groupingBy(List::size, LinkedHashMap::new, Collectors.counting()));
            for (Map.Entry<Integer, Long> found : widths.entrySet()) {
                if (found.getValue() > best) {
                    best = found.getValue();
                    delimiter = candidate;
                    width = found.getKey();
                }
            }
        }
        if (best == 0) {
            throw error(1, "this is not GraphML, GEXF, DOT or an edge list with two columns or more");
        }
    }

    private static Pattern end(String words) {
        return Pattern.compile("(?i)#? *(" + words + ")([ _]?(node|vertex))?([ _]?id)?");
    }

    /** The first that has the first of the names; -1 for none. */
    private static int column(List<String> row, List<Pattern> names) {
        return names.stream()
                .flatMapToInt(name -> IntStream.range(0, row.size())
                        .filter(column -> name.matcher(row.get(column)).matches()))
                .findFirst()
                .orElse(-1);
    }

    /** Start and end may be dates, so they count only where no other names do. */
    private boolean takeEnds(int line, List<String> row) {
        boolean isPlain = column(row, SOURCES.subList(0, 1)) >= 0 && column(row, TARGETS.subList(0, 1)) >= 0;
        if (!isPlain && row.stream().limit(2).allMatch(EQUAL_END.asMatchPredicate())) {
            return true;
        }
        int from = column(row, SOURCES);
        int to = column(row, TARGETS);
        if (from < 0 || to < 0) {
            return false;
        }
        boolean headLeads = to < from
                && row.get(to).matches("(?i).*head.*")
                && row.get(from).matches("(?i).*tail.*");
        if (headLeads) {
            sink.warn(
                    line,
                    "edges lead from the head to the tail, as in a knowledge graph; for the other way, call them 'target' and 'source'");
        }
        source = headLeads ? to : from;
        target = headLeads ? from : to;
        return true;
    }

    /** A title and comments need no word. */
    private void warnOfSkipped(Map<Integer, List<String>> rows) {
        rows.forEach((line, row) -> {
            if (!row.get(0).matches("[#%].*")
                    && row.stream().filter(cell -> !cell.isEmpty()).count() > 1) {
                sink.warn(line, "this row is taken as a title, and left out");
            }
        });
    }

    /** Gives its line; without one, that of the first edge. */
    private int findHeader(SortedMap<Integer, List<String>> rows) throws InputException {
        rows.values()
                .removeIf(row -> row.size() != width
                        || row.stream().filter(cell -> !cell.isEmpty()).count() < 2);
        if (rows.isEmpty()) {
            throw error(1, "no row has the two ends of an edge");
        }
        for (Map.Entry<Integer, List<String>> row :
                rows.entrySet().stream().limit(5).toList()) {
            if (takeEnds(row.getKey(), row.getValue())) {
                takeHeader(row.getKey(), row.getValue());
                return row.getKey();
            }
        }
        rows.values().removeIf(row -> rows.size() > 1 && row.get(0).startsWith("#"));
        guessHeader(rows.firstKey(), rows.get(rows.firstKey()));
        return rows.firstKey();
    }

    /** A first row is an edge if it holds a number, or if one of its ends comes again. */
    private void guessHeader(int line, List<String> first) throws InputException {
        headerLine = line;
        boolean[] isEdge = {first.stream().anyMatch(Value.Type.DOUBLE::admits)};
        forEachEdge((row, later) -> isEdge[0] |= !Collections.disjoint(row.subList(0, 2), first.subList(0, 2)));
        if (isEdge[0]) {
            takeHeader(line - 1, Collections.nCopies(width, ""));
        } else {
            sink.warn(
                    line,
                    "this row is taken as the header, and its first two columns as the ends; if it is an edge, put 'source' and 'target' above it");
            takeHeader(line, first);
        }
    }

    /** A name such as {@code weight:double} sets its column's type. */
    private void takeHeader(int line, List<String> header) {
        headerLine = line;
        names = new ArrayList<>();
        types = new Value.Type[width];
        for (int column = 0; column < width; column++) {
            String name = header.get(column);
            int colon = name.lastIndexOf(':');
            types[column] = colon < 0
                    ? null
                    : Value.Type.named(name.substring(colon + 1)).orElse(null);
            names.add(
                    types[column] != null ? name.substring(0, colon) : name.isEmpty() ? "column" + (column + 1) : name);
            id = id < 0 && name.equalsIgnoreCase("id") && column != source && column != target ? column : id;
            direction = direction < 0 && name.equalsIgnoreCase("type") && column != source && column != target
                    ? column
                    : direction;
        }
    }

    private void surveyColumns() throws InputException {
        Value.Type[] guessed = new Value.Type[width];
        int[] firstTextLine = new int[width];
        boolean[] hasNumbers = new boolean[width];
        forEachEdge((row, line) -> {
            for (int column = 0; column < width; column++) {
                String cell = row.get(column);
                if (column != source && column != target && !cell.isEmpty() && guessed[column] != Value.Type.STRING) {
                    guessed[column] = guessed[column] == null
                            ? Guesses.typeOf(cell)
                            : Guesses.wider(guessed[column], Guesses.typeOf(cell));
                    firstTextLine[column] = line;
                }
                hasNumbers[column] =
                        hasNumbers[column] || NUMBER_LIKE.matcher(cell).matches();
                // Gephi's column of that name tells the direction. Any other is an attribute.
                direction = column == direction && !cell.matches("(?i)((un)?directed)?") ? -1 : direction;
            }
        });
        for (int column = 0; column < width; column++) {
            if (types[column] == null && guessed[column] == Value.Type.STRING && hasNumbers[column] && column != id) {
                sink.warn(
                        firstTextLine[column],
                        "the column '" + names.get(column)
                                + "' is kept as text, since its cell here is not a plain number such as 1234.5");
            }
        }
        Arrays.setAll(types, column -> types[column] != null ? types[column] : guessed[column]);
    }

    private void forEachEdge(RowAction action) throws InputException {
        Cells cells = new Cells(file, delimiter);
        for (List<String> row = cells.next(); row != null; row = cells.next()) {
            if (cells.line() <= headerLine) {
                continue;
            }
            if (row.size() < width || row.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                throw error(
                        cells.line(),
                        "this row has " + Counts.of(row.size(), "cell", "cells") + ", where the others have " + width);
            }
            if (row.get(source).isEmpty() || row.get(target).isEmpty()) {
                throw error(cells.line(), "this edge lacks an end");
            }
            action.take(row, cells.line());
        }
    }
}
