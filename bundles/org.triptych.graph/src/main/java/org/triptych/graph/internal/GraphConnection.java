package org.triptych.graph.internal;

import java.io.IOException;
import java.sql.BatchUpdateException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Failures;
import org.triptych.core.tools.SqlFailures;
import org.triptych.graph.GraphException;

/** A JDBC connection with its transaction. It turns each SQLException into a {@link GraphException}. */
public final class GraphConnection {
    private static final int FETCH_SIZE = 2_000;
    private static final int MANY_EDGES = 100_000;

    /**
     * With these indexes a neighbour lookup need not read each edge's row. They cost far less to build after an import
     * than during it.
     */
    private static final String NEIGHBOUR_INDEXES =
            "CREATE INDEX IF NOT EXISTS edge_from ON edge (g_id, vx_id, vy_id, dir);"
                    + "CREATE INDEX IF NOT EXISTS edge_to ON edge (g_id, vy_id, vx_id, dir)";

    /** The SQLStates by which PostgreSQL and H2 report that a row is locked, or has been changed meanwhile. */
    private static final Set<String> CONFLICT_STATES =
            Set.of("55P03", "40P01", "40001", "HYT00", "90131", "23503", "23506");

    /** Reads the current row. */
    @FunctionalInterface
    public interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Work on the connection itself. */
    @FunctionalInterface
    public interface Call<T> {
        T on(Connection connection) throws SQLException;
    }

    private final Connection connection;
    private final String name;
    private final boolean postgresql;
    private final Set<String> changedGraphs = new HashSet<>();
    private String subject = "";
    private boolean hasGrown;

    GraphConnection(Connection connection, String name, boolean postgresql) {
        this.connection = connection;
        this.name = name;
        this.postgresql = postgresql;
    }

    static String messageOf(SQLException failure) {
        SQLException root = failure instanceof BatchUpdateException && failure.getNextException() != null
                ? failure.getNextException()
                : failure;
        Failures.rethrowOutOfMemory(root);
        // H2 hides the file system's message in layers of its own. PostgreSQL, whose error code is 0, words it better
        // itself.
        for (Throwable inner = root; inner != null; inner = inner.getCause()) {
            if (inner instanceof IOException system && root.getErrorCode() != 0 && system.getMessage() != null) {
                return Failures.reason(system);
            }
        }
        return String.valueOf(root.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("^(ERROR|FATAL): ", "")
                .replaceFirst("; SQL statement:$", "");
    }

    public <T> T call(Call<T> call) {
        try {
            return call.on(connection);
        } catch (SQLException e) {
            String state = String.valueOf(e.getSQLState());
            if (state.equals("23505")) {
                throw new GraphException(GraphException.Reason.DUPLICATE, subject + " exists already");
            }
            if (state.equals("40001") && !postgresql) {
                throw new GraphException(
                        FailureReason.CONFLICT,
                        name + ": two users waited for each other, and H2 undid this one's uncommitted work");
            }
            throw CONFLICT_STATES.contains(state)
                    ? new GraphException(
                            GraphException.Reason.CLASH,
                            subject + " is being changed by another user; try again once they have committed")
                    : new GraphException(SqlFailures.reasonOf(e), name + ": " + messageOf(e));
        }
    }

    /**
     * Makes a change atomically, under a savepoint. Without one, PostgreSQL would refuse the rest of the transaction
     * after a failure.
     *
     * @param what names the changed thing in messages
     */
    public void change(String graph, String what, Runnable change) {
        java.sql.Savepoint before = call(Connection::setSavepoint);
        String outer = subject;
        subject = what;
        boolean done = false;
        try {
            change.run();
            done = true;
            changedGraphs.add(graph);
        } finally {
            subject = outer;
            if (!done) {
                undo(before);
            }
            call(open -> {
                open.releaseSavepoint(before);
                return null;
            });
        }
    }

    public void undo(java.sql.Savepoint savepoint) {
        call(open -> {
            open.rollback(savepoint);
            return null;
        });
    }

    public static void bind(PreparedStatement statement, Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof String text && text.indexOf(0) >= 0) {
                throw new RefusedException(
                        FailureReason.UNSUPPORTED, "a graph's text cannot hold the character U+0000");
            }
            statement.setObject(i + 1, values[i]);
        }
    }

    public int update(String sql, Object... values) {
        return call(open -> {
            try (PreparedStatement statement = open.prepareStatement(sql)) {
                bind(statement, values);
                return statement.executeUpdate();
            }
        });
    }

    /** The stream must be closed. */
    public <T> Stream<T> stream(String sql, Row<T> reader, Object... values) {
        ResultSet rows = call(open -> {
            PreparedStatement statement = open.prepareStatement(sql);
            try {
                statement.setFetchSize(FETCH_SIZE);
                bind(statement, values);
                return statement.executeQuery();
            } catch (SQLException | RuntimeException e) {
                statement.close();
                throw e;
            }
        });
        return Stream.generate(() -> call(open -> rows.next() ? reader.read(rows) : null))
                .takeWhile(Objects::nonNull)
                .onClose(() -> call(open -> {
                    rows.getStatement().close();
                    return null;
                }));
    }

    public <T> List<T> list(String sql, Row<T> reader, Object... values) {
        try (Stream<T> rows = stream(sql, reader, values)) {
            return rows.toList();
        }
    }

    public long count(String sql, Object... values) {
        return list(sql, row -> row.getLong(1), values).get(0);
    }

    /**
     * Locks rows until the transaction ends. It fails at once if another user has them, so two users cannot deadlock.
     *
     * @param rows a table and its WHERE clause
     * @return whether there are such rows
     */
    public boolean lock(String rows, Object... values) {
        return selectFor(rows, "UPDATE", values);
    }

    /**
     * Keeps rows from being deleted or renamed. H2's foreign keys do not do that, and H2 has no shared lock, so there
     * it is a full lock.
     */
    public boolean lockShared(String rows, Object... values) {
        return selectFor(rows, postgresql ? "KEY SHARE" : "UPDATE", values);
    }

    private boolean selectFor(String rows, String strength, Object... values) {
        try (Stream<Boolean> held =
                stream("SELECT 1 FROM " + rows + " FOR " + strength + " NOWAIT", row -> true, values)) {
            return held.filter(Boolean::booleanValue).count() > 0;
        }
    }

    /** Keeps the commit from setting a graph's date of change, since that has been set explicitly. */
    public void keepDate(String graph) {
        changedGraphs.remove(graph);
    }

    /**
     * Is called after a bulk change. PostgreSQL then needs new statistics, and H2's file is worth compacting when it is
     * closed.
     */
    public void noteGrowth() {
        hasGrown = true;
        if (postgresql) {
            update("ANALYZE (SKIP_LOCKED) vertex, vertex_att, edge, edge_att");
        }
    }

    public void commit() {
        // The date is set only now, so that two users of one graph do not block each other on its row.
        for (String graph : changedGraphs) {
            if (!list(
                            "SELECT 1 FROM graph_info WHERE g_id = ? FOR " + (postgresql ? "NO KEY " : "")
                                    + "UPDATE SKIP LOCKED",
                            row -> true,
                            graph)
                    .isEmpty()) {
                update("UPDATE graph_info SET update_day = ? WHERE g_id = ?", LocalDate.now(), graph);
            } else if (count("SELECT COUNT(*) FROM graph_info WHERE g_id = ?", graph) == 0
                    && count("SELECT COUNT(*) FROM vertex WHERE g_id = ?", graph) > 0) {
                throw new GraphException(
                        GraphException.Reason.CLASH,
                        "another user has deleted or renamed the graph '" + graph
                                + "'; create it again to commit, or roll back");
            }
        }
        call(open -> {
            open.commit();
            return null;
        });
        changedGraphs.clear();
        if (!postgresql) {
            // H2 would write the commit up to a second later.
            update("CHECKPOINT SYNC");
        }
    }

    public void rollback() {
        changedGraphs.clear();
        call(open -> {
            open.rollback();
            return null;
        });
    }

    /** Work that was not committed is undone. */
    public void close() {
        call(open -> {
            try (open) {
                if (hasGrown
                        && !postgresql
                        && !open.isClosed()
                        && count("SELECT COUNT(*) FROM information_schema.sessions") == 1) {
                    open.rollback();
                    if (count("SELECT COUNT(*) FROM edge") >= MANY_EDGES) {
                        open.createStatement().execute(NEIGHBOUR_INDEXES);
                    }
                    open.createStatement().execute("SHUTDOWN COMPACT");
                }
            }
            return null;
        });
    }
}
