package org.triptych.rdb.internal;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.FluentIterable;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.triptych.core.Progress;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.SqlFailures;
import org.triptych.rdb.Schema;
import org.triptych.rdb.tools.Jdbc;

/**
 * One transaction, which is rolled back when it is closed. Cancelling its progress cancels the SQL statement that is
 * running.
 */
public final class ReadTransaction implements AutoCloseable {
    private static final int FETCH_SIZE = 2_000;

    final Connection connection;
    final Progress progress;
    final SqlDialect dialect;
    /** At most one warning for each table or column, by its id. */
    final Map<String, String> warnings = new TreeMap<>();

    private final String quote;
    private final Set<java.sql.Statement> open = ConcurrentHashMap.newKeySet();
    private final CancelWatcher watcher;
    private long statementCount;

    ReadTransaction(Connection connection, Progress progress) throws SQLException {
        this.connection = connection;
        this.progress = progress;
        dialect = SqlDialect.of(connection.getMetaData().getDatabaseProductName());
        quote = connection.getMetaData().getIdentifierQuoteString().strip();
        watcher = CancelWatcher.start(this::cancelIfAsked);
    }

    private void cancelIfAsked() {
        for (java.sql.Statement statement : progress.isCancelled() ? open : Set.<java.sql.Statement>of()) {
            try {
                statement.cancel();
            } catch (SQLException e) {
                // It has ended meanwhile.
            }
        }
    }

    String quoted(String name) {
        return quote + name.replace(quote, quote + quote) + quote;
    }

    public String quoted(Schema.Table table) {
        return (table.schema().isEmpty() ? "" : quoted(table.schema()) + ".") + quoted(table.name());
    }

    long statementCount() {
        return statementCount;
    }

    /** Runs a query that has no parameters, for at most so many rows. */
    ResultSet query(String sql, int most) throws SQLException {
        java.sql.Statement statement = connection.createStatement();
        open.add(statement);
        statement.setMaxRows(most);
        return statement.executeQuery(sql);
    }

    static String[] cells(ResultSet row, int count) throws SQLException {
        String[] cells = new String[count];
        for (int column = 0; column < count; column++) {
            cells[column] = row.getString(column + 1);
        }
        return cells;
    }

    FluentIterable<String[]> rows(String sql, List<Object> parameters) {
        return rows(sql, parameters, true);
    }

    /**
     * Runs a query each time that the result is iterated. A failure comes as an {@link UncheckedIOException} around an
     * exception whose cause is the SQLException.
     *
     * @param streams whether to fetch through a cursor, which a single page does not need
     */
    FluentIterable<String[]> rows(String sql, List<Object> parameters, boolean streams) {
        Iterable<String[]> rows = () -> new AbstractIterator<>() {
            private PreparedStatement statement;
            private ResultSet found;
            private int width;

            @Override
            protected String[] computeNext() {
                progress.checkCancelled();
                try {
                    if (found == null) {
                        start();
                    }
                    if (found.next()) {
                        return cells(found, width);
                    }
                    open.remove(statement);
                    statement.close();
                    return endOfData();
                } catch (SQLException e) {
                    throw new UncheckedIOException(new TriptychException(SqlFailures.reasonOf(e), Jdbc.reason(e), e));
                }
            }

            private void start() throws SQLException {
                statementCount++;
                statement = connection.prepareStatement(sql);
                open.add(statement);
                statement.setFetchSize(streams ? FETCH_SIZE : 0);
                for (int place = 0; place < parameters.size(); place++) {
                    dialect.bind(statement, place + 1, parameters.get(place));
                }
                found = statement.executeQuery();
                width = found.getMetaData().getColumnCount();
            }
        };
        return FluentIterable.from(rows);
    }

    @Override
    public void close() throws SQLException {
        watcher.stop();
        try {
            for (java.sql.Statement statement : open) {
                statement.close();
            }
        } finally {
            connection.rollback();
        }
    }
}
