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
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Failures;
import org.triptych.graph.GraphException;

/** One connection and its transaction. Values are always bound. */
public final class GraphConnection {
    private static final int FETCH = 2_000;
    private static final int MANY_EDGES = 100_000;

    /** They spare a neighbour lookup a jump to each edge's row. Built after an import they cost far less than during it. */
    private static final String NEIGHBOUR_INDEXES =
            "CREATE INDEX IF NOT EXISTS edge_from ON edge (g_id, vx_id, vy_id, dir);"
                    + "CREATE INDEX IF NOT EXISTS edge_to ON edge (g_id, vy_id, vx_id, dir)";

    /** Locked, timed out, deadlocked or changed meanwhile, as PostgreSQL and H2 say it. */
    private static final Set<String> CLASHES = Set.of("55P03", "40P01", "40001", "HYT00", "90131", "23503", "23506");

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
    private final Set<String> touched = new HashSet<>();
    private String subject = "";
    private boolean hasGrown;

    GraphConnection(Connection connection, String name, boolean postgresql) {
        this.connection = connection;
        this.name = name;
        this.postgresql = postgresql;
    }

    static String cause(SQLException failure) {
        SQLException root = failure instanceof BatchUpdateException && failure.getNextException() != null
                ? failure.getNextException()
                : failure;
        // H2 wraps what the system said in several layers of its own. PostgreSQL, which has no error codes, says it
        // better.
        for (Throwable inner = root; inner != null; inner = inner.getCause()) {
            if (inner instanceof OutOfMemoryError memory) {
                throw memory;
            }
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
                        GraphException.Reason.FAILURE,
                        name + ": two users waited for each other, and H2 undid this one's uncommitted work");
            }
            throw CLASHES.contains(state)
                    ? new GraphException(
                            GraphException.Reason.CLASH,
                            subject + " is being changed by another user; try again once they have committed")
                    : new GraphException(GraphException.Reason.FAILURE, name + ": " + cause(e));
        }
    }

    /**
     * Makes a change whole or not at all. After a failure PostgreSQL would otherwise refuse the whole transaction.
     *
     * @param what names the thing in messages
     */
    public void change(String graph, String what, Runnable change) {
        java.sql.Savepoint before = call(Connection::setSavepoint);
        String outer = subject;
        subject = what;
        boolean done = false;
        try {
            change.run();
            done = true;
            touched.add(graph);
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
                throw new RefusedException("a graph's text cannot hold the character U+0000");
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
                statement.setFetchSize(FETCH);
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

    /** Takes rows for this transaction, or fails at once: never waiting, two users cannot deadlock. False if there are none. */
    public boolean lock(String rows, Object... values) {
        return hold(rows, "UPDATE", values);
    }

    /** Keeps rows from being deleted or renamed. H2's foreign keys do not, and it has no lock that users can share. */
    public boolean pin(String rows, Object... values) {
        return hold(rows, postgresql ? "KEY SHARE" : "UPDATE", values);
    }

    private boolean hold(String rows, String strength, Object... values) {
        try (Stream<Boolean> held =
                stream("SELECT 1 FROM " + rows + " FOR " + strength + " NOWAIT", row -> true, values)) {
            return held.filter(Boolean::booleanValue).count() > 0;
        }
    }

    /** Says that a graph needs no new date: it is gone, or its date was set by hand. */
    public void forget(String graph) {
        touched.remove(graph);
    }

    /** After a bulk change PostgreSQL would plan by sizes that no longer hold, and H2's file is mostly dead pages. */
    public void noteGrowth() {
        hasGrown = true;
        if (postgresql) {
            update("ANALYZE (SKIP_LOCKED) vertex, vertex_att, edge, edge_att");
        }
    }

    public void commit() {
        // The date is set only now, so that users of one graph do not hold its row against each other.
        for (String graph : touched) {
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
        touched.clear();
        if (!postgresql) {
            // H2 would write the commit up to a second later.
            update("CHECKPOINT SYNC");
        }
    }

    public void rollback() {
        touched.clear();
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
