package org.triptych.rdb.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.PasswordAuthentication;
import java.sql.Connection;
import java.sql.SQLException;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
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
            try {
                return work.in(transaction);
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

    /** Opens a further connection, which the caller closes. */
    public Connection connect() throws InputException {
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
