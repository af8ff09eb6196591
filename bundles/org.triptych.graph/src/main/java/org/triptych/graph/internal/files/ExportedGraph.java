package org.triptych.graph.internal.files;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.graph.GraphFormat;
import org.triptych.graph.StoredGraph;
import org.triptych.graph.Value;
import org.triptych.graph.internal.ElementRows;
import org.triptych.graph.internal.ElementTable;
import org.triptych.graph.internal.GraphConnection;

/**
 * What the writers need of a stored graph: its vertices and edges, one by one, and the names and types of their
 * attributes.
 */
public final class ExportedGraph {
    /** An attribute that is declared once for all vertices or all edges. One name may have several types. */
    record Column(String name, Value.Type type) {
        static Column of(Map.Entry<String, Value> attribute) {
            return new Column(attribute.getKey(), attribute.getValue().type());
        }
    }

    @FunctionalInterface
    interface Step<T> {
        void take(T item) throws IOException;
    }

    final StoredGraph graph;
    final List<String> losses = new ArrayList<>();

    private final GraphConnection sql;
    private final Progress progress;

    public ExportedGraph(StoredGraph graph, GraphConnection sql, Progress progress) {
        this.graph = graph;
        this.sql = sql;
        this.progress = progress;
    }

    /** Returns what the format cannot hold. */
    public List<String> write(GraphFormat format, Writer out) throws IOException {
        switch (format) {
            case GRAPHML -> new XmlWriters(this, out).writeGraphMl();
            case GEXF -> new XmlWriters(this, out).writeGexf();
            case DOT -> new TextWriters(this, out).writeDot();
            case CSV -> new TextWriters(this, out).writeEdgeList();
        }
        return List.copyOf(losses);
    }

    /** The attributes that occur, each with the type that a reader would infer from its values. */
    SortedMap<Column, Value.Type> columns(ElementTable kind) {
        return columns(kind, TypeInference::typeOf);
    }

    /** @param guess the type that the reader would give one value */
    SortedMap<Column, Value.Type> columns(ElementTable kind, Function<String, Value.Type> guess) {
        SortedMap<Column, Value.Type> columns =
                new TreeMap<>(Comparator.comparing(Column::name).thenComparing(Column::type));
        try (Stream<Map.Entry<String, Value>> all = sql.stream(
                kind.sql("SELECT #att_name, #att_type, #att_value FROM OWNER_att WHERE g_id = ?"),
                row -> Map.entry(row.getString(1), ElementRows.value(row.getString(2), row.getString(3))),
                graph.id())) {
            all.forEach(attribute -> columns.merge(
                    Column.of(attribute), guess.apply(attribute.getValue().text()), TypeInference::wider));
        }
        return columns;
    }

    boolean hasDirectedEdges() {
        return !sql.list("SELECT 1 FROM edge WHERE g_id = ? AND dir LIMIT 1", row -> true, graph.id())
                .isEmpty();
    }

    <T> void forEach(Stream<T> rows, Step<T> step) throws IOException {
        try (rows) {
            for (Iterator<T> next = rows.iterator(); next.hasNext(); progress.advance(1)) {
                progress.checkCancelled();
                step.take(next.next());
            }
        }
    }
}
