package org.triptych.rdb;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.PasswordAuthentication;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;

/** A connection that only reads. It is made when first needed, and again after it was lost. It does one thing at a time. */
public final class Database implements Closeable {
    private static final Pattern READING = Pattern.compile(
            "(?is)(?:\\s|--[^\\n]*+|/\\*(?!M?!).*?\\*/|\\()*+(select|with|values|table|explain|show)\\b.*");
    private static final Pattern QUOTED = Pattern.compile("(?s)'[^']*+'|\"[^\"]*+\"|`[^`]*+`|--[^\\n]*+|/\\*.*?\\*/");

    /** What is done in one transaction. */
    @FunctionalInterface
    interface Reading<T> {
        T in(ReadTransaction session) throws IOException, SQLException;
    }

    /** Gives the user and the password, or null. */
    @FunctionalInterface
    public interface Login {
        PasswordAuthentication get(boolean wasRefused);
    }

    /** A list, with the SQL that gave it. */
    public record Page<T>(List<String> columns, List<List<T>> rows, boolean hasMore, String sql) {}

    private final Model.Access access;
    private final Login login;
    private java.sql.Connection connection;
    private boolean wasRefused;

    public Database(Model.Access access, Login login) {
        this.access = access;
        this.login = login;
    }

    synchronized <T> T read(Reading<T> reading, Progress progress) throws IOException {
        progress.checkCancelled();
        connection = connection != null ? connection : connect();
        try (ReadTransaction session = new ReadTransaction(connection, progress)) {
            try {
                return reading.in(session);
            } catch (IOException e) {
                if (e.getCause() instanceof SQLException failure) {
                    throw failure;
                }
                throw e;
            } catch (UncheckedIOException e) {
                throw (SQLException) e.getCause().getCause();
            }
        } catch (SQLException e) {
            boolean isLost = isLost();
            if (isLost) {
                close();
            }
            progress.checkCancelled();
            throw new InputException(
                    Jdbc.shown(access.address()), (isLost ? "the connection was lost: " : "") + Jdbc.reason(e));
        }
    }

    /** A further connection, which the caller closes. */
    public java.sql.Connection connect() throws InputException {
        PasswordAuthentication given = login.get(wasRefused);
        wasRefused = false;
        try {
            return Jdbc.connect(access.address(), given, access.driver());
        } catch (InputException e) {
            wasRefused = e.getMessage().matches("(?is).*(password|access denied).*");
            throw e;
        }
    }

    private boolean isLost() {
        try {
            return !connection.isValid(2);
        } catch (SQLException e) {
            return true;
        }
    }

    /** No row is read. */
    public Schema schema(Progress progress) throws IOException {
        return read(session -> new SchemaReader(session, access).read(), progress);
    }

    /** The first rows of a table. */
    public Page<String> rows(Schema.Table table, int most, Progress progress) throws IOException {
        return read(
                session -> page(
                        session,
                        "SELECT "
                                + table.columns().stream()
                                        .map(column -> {
                                            String name = session.quoted(column.name());
                                            String read = session.dialect.readable(name, column);
                                            return read.equals(name) ? name : read + " AS " + name;
                                        })
                                        .collect(Collectors.joining(", "))
                                + "\nFROM " + session.quoted(table)
                                + (table.key().isEmpty()
                                        ? ""
                                        : table.key().stream()
                                                .map(session::quoted)
                                                .collect(Collectors.joining(", ", "\nORDER BY ", "")))
                                + session.dialect.paging(0, most + 1L),
                        most),
                progress);
    }

    /** The first rows of the user's own query. */
    public Page<String> select(String sql, int most, Progress progress) throws IOException {
        if (!READING.matcher(sql).matches()
                || QUOTED.matcher(sql).replaceAll(" ").matches("(?is).*(;\\s*\\S|\\binto\\b).*")) {
            throw new RefusedException("only one query is run here, and nothing that writes");
        }
        return read(session -> page(session, sql, most), progress);
    }

    private static Page<String> page(ReadTransaction session, String sql, int most) throws SQLException {
        ResultSet found = session.plain(sql, most + 1);
        List<String> columns = new ArrayList<>();
        while (columns.size() < found.getMetaData().getColumnCount()) {
            columns.add(found.getMetaData().getColumnLabel(columns.size() + 1));
        }
        List<List<String>> rows = new ArrayList<>();
        while (found.next()) {
            rows.add(Arrays.asList(ReadTransaction.cells(found, columns.size())));
        }
        return new Page<>(columns, rows.subList(0, Math.min(most, rows.size())), rows.size() > most, sql);
    }

    @Override
    public synchronized void close() {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException e) {
            // Nothing was written, so nothing is lost.
        }
        connection = null;
    }
}
