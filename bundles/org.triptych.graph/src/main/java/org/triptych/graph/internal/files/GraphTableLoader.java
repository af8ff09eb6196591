package org.triptych.graph.internal.files;

import java.sql.PreparedStatement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.graph.Edge;
import org.triptych.graph.GraphDocument;
import org.triptych.graph.Import;
import org.triptych.graph.StoredGraph;
import org.triptych.graph.Value;
import org.triptych.graph.internal.GraphConnection;

/**
 * Inserts what a file holds into the tables, in batches. Ids have been checked before, since a failed batch could not
 * name a line.
 */
public final class GraphTableLoader implements CheckedGraphSink.Target, AutoCloseable {
    private static final int BATCH = 5_000;
    private static final int MANY_ROWS = 100_000;

    private final GraphConnection sql;
    private final String graph;
    private final GraphDocument file;
    private final Progress progress;
    /**
     * For vertices, their attributes, edges, and their attributes. The foreign keys demand that batches run in this
     * order.
     */
    private final List<PreparedStatement> inserts;

    private List<Problem> warnings;
    private long vertices;
    private long edges;
    private long directedEdges;
    private int rows;
    private int reportedLine;

    public GraphTableLoader(GraphConnection sql, String graph, GraphDocument file, Progress progress) {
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
        progress.begin("Importing", file.isWorkbook() ? 0 : file.text().lineCount());
    }

    private void insert(int table, int line, Object... values) throws InputException {
        try {
            sql.call(connection -> {
                GraphConnection.bind(inserts.get(table), values);
                inserts.get(table).addBatch();
                return null;
            });
        } catch (RefusedException e) {
            throw new InputException(e.failureReason(), new Problem(file.text().name(), line, 0, e.getMessage()));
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
    public void vertex(String id, int line) throws InputException {
        vertices++;
        insert(0, line, graph, id);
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
        edges++;
        directedEdges += edge.directed() ? 1 : 0;
        insert(2, line, graph, edge.id(), edge.from(), edge.to(), edge.directed());
        insertAttributes(3, edge.id(), edge.attributes(), line);
    }

    /** @param directed the direction of the rows of an edge list that give none themselves; may be null */
    public void load(Boolean directed) throws InputException {
        warnings = CheckedGraphSink.read(file, directed, this);
        flush();
        if (rows > MANY_ROWS) {
            sql.noteGrowth();
        }
    }

    public Import.Result result(StoredGraph stored) {
        return new Import.Result(stored, vertices, edges, directedEdges, warnings);
    }

    @Override
    public void close() {
        inserts.forEach(insert -> sql.call(connection -> {
            insert.close();
            return null;
        }));
    }
}
