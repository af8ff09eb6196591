package org.triptych.graph;

import java.io.UncheckedIOException;
import java.util.List;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.graph.internal.GraphConnection;
import org.triptych.graph.internal.files.GraphTableLoader;

/** Creates a graph from a file, whose format is told by its content. Set the options, then call {@link #into}. */
public final class Import {
    /** @param directedEdges how many of the edges have a direction */
    public record Result(StoredGraph graph, long vertices, long edges, long directedEdges, List<Problem> warnings) {}

    private final GraphConnection sql;
    private final GraphDocument file;
    private Boolean directed;
    private boolean replace;

    Import(GraphConnection sql, GraphDocument file) {
        this.sql = sql;
        this.file = file;
    }

    /**
     * Sets the direction of the rows of an edge list that give none themselves. By default, or with null, the names of
     * the columns decide.
     */
    public Import directed(Boolean rowsAreDirected) {
        directed = rowsAreDirected;
        return this;
    }

    /** Sets whether a graph with the same id is replaced. */
    public Import replace(boolean existing) {
        replace = existing;
        return this;
    }

    /** @throws InputException if the file is broken; nothing has been imported then */
    public Result into(GraphInfo info, Progress progress) throws InputException {
        StoredGraph graph = new StoredGraph(sql, info.id());
        try (GraphTableLoader loader = new GraphTableLoader(sql, info.id(), file, progress)) {
            graph.changeKeepingDates(info, () -> {
                if (replace && sql.count("SELECT COUNT(*) FROM graph_info WHERE g_id = ?", info.id()) > 0) {
                    graph.delete();
                }
                graph.insert(info);
                try {
                    loader.load(directed);
                } catch (InputException e) {
                    throw new UncheckedIOException(e);
                }
            });
            return loader.result(graph);
        } catch (UncheckedIOException e) {

            throw (InputException) e.getCause();
        }
    }
}
