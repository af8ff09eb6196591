package org.triptych.rdb;

import java.io.Closeable;
import java.io.IOException;
import java.net.PasswordAuthentication;
import java.util.List;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdb.internal.ReadOnlyConnection;
import org.triptych.rdb.internal.SchemaReader;
import org.triptych.rdb.internal.TablePages;

/** A connection that only reads. It is made when first needed, and again after it was lost. It does one thing at a time. */
public final class Database implements Closeable {
    /** Gives the user and the password, or null. */
    @FunctionalInterface
    public interface Login {
        PasswordAuthentication get(boolean wasRefused);
    }

    /** A list, with the SQL that gave it. */
    public record Page<T>(List<String> columns, List<List<T>> rows, boolean hasMore, String sql) {}

    private final Model.Access access;
    private final ReadOnlyConnection connection;

    public Database(Model.Access access, Login login) {
        this.access = access;
        connection = new ReadOnlyConnection(access, login);
    }

    ReadOnlyConnection connection() {
        return connection;
    }

    /** Opens a further connection, which the caller closes. */
    public java.sql.Connection connect() throws InputException {
        return connection.connect();
    }

    /** Reads the tables, columns and keys, but no row. */
    public Schema schema(Progress progress) throws IOException {
        return connection.read(transaction -> new SchemaReader(transaction, access).read(), progress);
    }

    /** The first rows of a table. */
    public Page<String> rows(Schema.Table table, int most, Progress progress) throws IOException {
        return connection.read(transaction -> TablePages.ofTable(transaction, table, most), progress);
    }

    /** The first rows of the user's own query. */
    public Page<String> select(String sql, int most, Progress progress) throws IOException {
        TablePages.requireOneQuery(sql);
        return connection.read(transaction -> TablePages.ofQuery(transaction, sql, most), progress);
    }

    @Override
    public void close() {
        connection.close();
    }
}
