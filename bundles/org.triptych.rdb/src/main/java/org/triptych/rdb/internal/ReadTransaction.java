package org.triptych.rdb.internal;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.FluentIterable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.triptych.core.Progress;
import org.triptych.rdb.Schema;

/** One transaction, which is rolled back. Cancelling reaches the statement that runs. */
public final class ReadTransaction implements AutoCloseable {
    private static final int FETCHED = 2_000;

    final java.sql.Connection connection;
    final Progress progress;
    final SqlDialect dialect;
    /** By what they are about. */
    final Map<String, String> warnings = new TreeMap<>();

    private final String quote;
    private final Set<java.sql.Statement> open = ConcurrentHashMap.newKeySet();
    private final CancelWatcher watching;
    private long statements;

    ReadTransaction(java.sql.Connection connection, Progress progress) throws SQLException {
        this.connection = connection;
        this.progress = progress;
        dialect = SqlDialect.of(connection.getMetaData().getDatabaseProductName());
        quote = connection.getMetaData().getIdentifierQuoteString().strip();
        watching = CancelWatcher.start(this::cancelIfAsked);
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

    long statements() {
        return statements;
    }

    ResultSet plain(String sql, int most) throws SQLException {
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

    /** A page needs no cursor; other rows are streamed. A failure comes as an {@link UncheckedIOException} around its cause. */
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
                    throw new UncheckedIOException(new IOException(e));
                }
            }

            private void start() throws SQLException {
                statements++;
                statement = connection.prepareStatement(sql);
                open.add(statement);
                statement.setFetchSize(streams ? FETCHED : 0);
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
        watching.stop();
        try {
            for (java.sql.Statement statement : open) {
                statement.close();
            }
        } finally {
            connection.rollback();
        }
    }
}
