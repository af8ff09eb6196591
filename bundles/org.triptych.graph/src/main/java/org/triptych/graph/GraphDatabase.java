package org.triptych.graph;

import java.net.PasswordAuthentication;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import org.triptych.core.TableOptions;
import org.triptych.core.TextFile;
import org.triptych.graph.internal.GraphConnection;
import org.triptych.graph.internal.GraphSchema;

/**
 * A connection to a database of graphs, with one transaction. It is for one thread at a time.
 *
 * <p>{@link #disconnect} commits. {@link #close} alone does not, so an exception that leaves a try block commits nothing.
 */
public final class GraphDatabase implements AutoCloseable {
    /**
     * A state of the transaction to which {@link #undo} can return. It is valid until the next commit, or until an
     * earlier savepoint is returned to.
     */
    public static final class Savepoint {
        private final java.sql.Savepoint inDatabase;

        private Savepoint(java.sql.Savepoint inDatabase) {
            this.inDatabase = inDatabase;
        }
    }

    private final GraphConnection sql;
    private final List<Savepoint> savepoints = new ArrayList<>();

    private GraphDatabase(GraphConnection sql) {
        this.sql = sql;
    }

    /**
     * An embedded H2 database.
     *
     * @param create whether to create the folder and the tables if they are missing
     */
    public static GraphDatabase embedded(Path folder, boolean create) {
        return new GraphDatabase(GraphSchema.embedded(folder, create));
    }

    /** @param login may be null */
    public static GraphDatabase postgresql(String jdbcAddress, PasswordAuthentication login, boolean create) {
        return new GraphDatabase(GraphSchema.postgresql(jdbcAddress, login, create));
    }

    /** Sorted by id. */
    public List<GraphInfo> graphs() {
        return sql.list(StoredGraph.INFO + " ORDER BY g_id", StoredGraph::infoIn);
    }

    public StoredGraph graph(String id) {
        StoredGraph graph = new StoredGraph(sql, id);
        graph.info();
        return graph;
    }

    public StoredGraph create(GraphInfo info) {
        StoredGraph graph = new StoredGraph(sql, info.id());
        graph.changeKeepingDates(info, () -> graph.insert(info));
        return graph;
    }

    /** Prepares the import of a graph file. */
    public Import importing(TextFile file) {
        return importing(GraphDocument.of(file, TableOptions.AUTOMATIC));
    }

    /** Prepares the import of a file that may be a workbook, or need options. */
    public Import importing(GraphDocument document) {
        return new Import(sql, document);
    }

    public Savepoint savepoint() {
        Savepoint savepoint = new Savepoint(sql.call(Connection::setSavepoint));
        savepoints.add(savepoint);
        return savepoint;
    }

    /** Undoes all changes since the savepoint, which stays valid. */
    public void undo(Savepoint savepoint) {
        int index = savepoints.indexOf(savepoint);
        if (index < 0) {
            throw new GraphException(GraphException.Reason.ABSENT, "the savepoint has been committed or undone");
        }
        sql.undo(savepoint.inDatabase);
        savepoints.subList(index + 1, savepoints.size()).clear();
    }

    public void commit() {
        sql.commit();
        savepoints.clear();
    }

    /** Undoes all since the last commit. */
    public void rollback() {
        sql.rollback();
        savepoints.clear();
    }

    /** Commits and closes. */
    public void disconnect() {
        commit();
        close();
    }

    @Override
    public void close() {
        sql.close();
    }
}
