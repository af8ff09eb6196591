package org.triptych.rdb;

import java.io.Closeable;
import java.io.IOException;
import java.net.PasswordAuthentication;
import java.sql.Connection;
import java.util.List;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdb.internal.ReadOnlyConnection;
import org.triptych.rdb.internal.SchemaReader;
import org.triptych.rdb.internal.TablePages;

/**
 * A read-only connection to a database. It is opened when first needed, and again after it was lost. Calls from several
 * threads run one after the other.
 */
public final class Database implements Closeable {
    /**
     * Gives the user and the password, or null for none. It is told whether the server refused the last login that it
     * gave.
     */
    @FunctionalInterface
    public interface Login {
        PasswordAuthentication get(boolean wasRefused);
    }

    /** Some rows of a result, with the SQL that gave them. */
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
    public Connection connect() throws InputException {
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
