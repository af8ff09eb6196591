package org.triptych.graph.internal;

import java.sql.PreparedStatement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.graph.Edge;
import org.triptych.graph.Import;
import org.triptych.graph.StoredGraph;
import org.triptych.graph.Value;
import org.triptych.graph.internal.files.GraphSink;

/** Sends what a file holds to the tables in batches. It checks ids itself, since a failed batch could name no line. */
public final class Loader implements GraphSink, AutoCloseable {
    private static final int BATCH = 5_000;
    private static final int MANY_ROWS = 100_000;

    private record Waiting(Edge edge, int line) {}

    private final Sql sql;
    private final String graph;
    private final TextFile file;
    private final Progress progress;
    /** For vertices, their attributes, edges and theirs: the order in which batches must go. */
    private final List<PreparedStatement> inserts;

    private final Set<String> vertices = new HashSet<>();
    private final Set<String> givenEdgeIds = new HashSet<>();

    private final List<Waiting> waiting = new ArrayList<>();
    private final Map<String, Problem> warnings = new LinkedHashMap<>();
    private boolean idsAreAbsent;
    private long madeUp;
    private long edges;
    private long directedEdges;
    private int rows;
    private int reportedLine;

    public Loader(Sql sql, String graph, TextFile file, Progress progress) {
        this.sql = sql;
        this.graph = graph;
        this.file = file;
        this.progress = progress;
        this.inserts = Stream.of(
                        "vertex VALUES (?, ?)",
                        "vertex_att VALUES (?, ?, ?, ?, ?)",
                        "edge VALUES (?, ?, ?, ?, ?)",
                        "edge_att VALUES (?, ?, ?, ?, ?)")
                .map(table -> sql.call(connection -> connection.prepareStatement("INSERT INTO " + table)))
                .toList();
        progress.begin("Importing", file.lineCount());
    }

    private InputException error(int line, String message) {
        return new InputException(new Problem(file.name(), line, 0, message));
    }

    private void insert(int table, int line, Object... values) throws InputException {
        try {
            sql.call(connection -> {
                Sql.bind(inserts.get(table), values);
                inserts.get(table).addBatch();
                return null;
            });
        } catch (IllegalArgumentException e) {
            throw error(line, e.getMessage());
        }
        if (++rows % BATCH == 0) {
            flush();
            progress.advance(Math.max(0, line - reportedLine));
            reportedLine = Math.max(line, reportedLine);
        }
    }

    private void flush() {
        progress.checkCancelled();
        inserts.forEach(insert -> sql.call(connection -> insert.executeBatch()));
    }

    @Override
    public boolean mention(String vertex, int line) throws InputException {
        boolean isNew = vertices.add(vertex);
        if (isNew) {
            insert(0, line, graph, vertex);
        }
        return isNew;
    }

    @Override
    public void describe(String vertex, Map<String, Value> attributes, int line) throws InputException {
        insertAttributes(1, vertex, attributes, line);
    }

    private void insertAttributes(int table, String owner, Map<String, Value> attributes, int line)
            throws InputException {
        for (Map.Entry<String, Value> attribute : attributes.entrySet()) {
            insert(
                    table,
                    line,
                    graph,
                    owner,
                    attribute.getKey(),
                    attribute.getValue().text(),
                    attribute.getValue().type().word());
        }
    }

    @Override
    public void edge(Edge edge, int line) throws InputException {
        if (edge.id() != null && !givenEdgeIds.add(edge.id())) {
            throw error(line, Kind.EDGE.named(edge.id()) + " is given twice");
        }
        // An id is made up only where no later edge can bring the same one.
        if (edge.id() == null && !idsAreAbsent || !vertices.contains(edge.from()) || !vertices.contains(edge.to())) {
            waiting.add(new Waiting(edge, line));
        } else {
            insert(edge, line);
        }
    }

    @Override
    public void expectNoEdgeIds() {
        idsAreAbsent = true;
    }

    private void insert(Edge edge, int line) throws InputException {
        String id = edge.id();
        while (id == null || edge.id() == null && givenEdgeIds.contains(id)) {
            id = "e" + ++madeUp;
        }
        edges++;
        directedEdges += edge.directed() ? 1 : 0;
        insert(2, line, graph, id, edge.from(), edge.to(), edge.directed());
        insertAttributes(3, id, edge.attributes(), line);
    }

    @Override
    public void warn(int line, String message) {
        warnings.putIfAbsent(message, new Problem(file.name(), line, 0, message));
    }

    public void finish() throws InputException {
        for (Waiting late : waiting) {
            for (String end : List.of(late.edge.from(), late.edge.to())) {
                if (!vertices.contains(end)) {
                    throw error(
                            late.line,
                            "this edge ends at " + Kind.VERTEX.named(end) + ", which the file does not have");
                }
            }
            insert(late.edge, late.line);
        }
        flush();
        if (rows > MANY_ROWS) {
            sql.noteGrowth();
        }
    }

    public Import.Result result(StoredGraph stored) {
        return new Import.Result(
                stored,
                vertices.size(),
                edges,
                directedEdges,
                Stream.concat(file.warnings().stream(), warnings.values().stream())
                        .toList());
    }

    @Override
    public void close() {
        inserts.forEach(insert -> sql.call(connection -> {
            insert.close();
            return null;
        }));
    }
}
