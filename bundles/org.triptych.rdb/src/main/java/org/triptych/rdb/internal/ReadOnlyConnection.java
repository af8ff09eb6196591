package org.triptych.rdb.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.PasswordAuthentication;
import java.sql.Connection;
import java.sql.SQLException;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.SqlFailures;
import org.triptych.rdb.Database;
import org.triptych.rdb.Model;
import org.triptych.rdb.tools.Jdbc;

/** The connection behind a {@link Database}. It is opened when first needed, and again after it was lost. */
public final class ReadOnlyConnection implements Closeable {

    /** What is done in one transaction. */
    @FunctionalInterface
    public interface Work<T> {
        T in(ReadTransaction transaction) throws IOException, SQLException;
    }

    private final Model.Access access;
    private final Database.Login login;
    private Connection connection;
    private boolean wasRefused;

    public ReadOnlyConnection(Model.Access access, Database.Login login) {
        this.access = access;
        this.login = login;
    }

    /** Runs one piece of work at a time, each in a transaction of its own. */
    public synchronized <T> T read(Work<T> work, Progress progress) throws IOException {
        progress.checkCancelled();
        connection = connection != null ? connection : connect();
        try (ReadTransaction transaction = new ReadTransaction(connection, progress)) {
            return run(work, transaction);
        } catch (SQLException e) {
            boolean isLost = isLost();
            if (isLost) {
                close();
            }
            progress.checkCancelled();
            String name = Jdbc.shown(access.address());
            throw isLost
                    ? new InputException(FailureReason.UNREACHABLE, name, "the connection was lost: " + Jdbc.reason(e))
                    : new InputException(SqlFailures.reasonOf(e), name, Jdbc.reason(e));
        }
    }

    /** Unwraps the failures of SQL that {@link ReadTransaction#rows} had to pass through iterators. */
    private static <T> T run(Work<T> work, ReadTransaction transaction) throws IOException, SQLException {
        IOException failure;
        try {
            return work.in(transaction);
        } catch (IOException e) {
            failure = e;
        } catch (UncheckedIOException e) {
            failure = e.getCause();
        }
        if (failure.getCause() instanceof SQLException cause) {
            throw cause;
        }
        throw failure;
    }

    /** Opens a further connection, which the caller closes. */
    public Connection connect() throws InputException {
        PasswordAuthentication given = login.get(wasRefused);
        wasRefused = false;
        try {
            return Jdbc.connect(access.address(), given, access.driver());
        } catch (InputException e) {
            wasRefused = e.failureReason() == FailureReason.DENIED;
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
