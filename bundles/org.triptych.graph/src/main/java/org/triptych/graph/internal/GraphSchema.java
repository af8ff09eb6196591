package org.triptych.graph.internal;

import java.io.IOException;
import java.net.PasswordAuthentication;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import org.triptych.core.FailureReason;
import org.triptych.core.tools.Failures;
import org.triptych.core.tools.SqlFailures;
import org.triptych.graph.GraphException;

/** Opens a database, and creates or checks its tables. */
public final class GraphSchema {
    private static final int FORMAT = 1;
    private static final String FILE = "graphs";
    /** Rows are locked without waiting. Only two inserts of one id can wait for each other, and only so long. */
    private static final int LOCK_MILLIS = 1_000;

    private static final int H2_IN_USE = 90020;

    /** A page that is not cached must be read and unpacked, which costs more than a whole lookup. */
    private static final long CACHE_KILOBYTES =
            Math.min(2L << 20, (Runtime.getRuntime().maxMemory() >> 10) / 3);

    private static final String TABLES = """
        CREATE TABLE graph_info (
          g_id VARCHAR PRIMARY KEY, g_name VARCHAR, key_word VARCHAR,
          start_day DATE DEFAULT CURRENT_DATE NOT NULL, update_day DATE DEFAULT CURRENT_DATE NOT NULL, etc VARCHAR);
        CREATE TABLE vertex (
          g_id VARCHAR REFERENCES graph_info ON DELETE CASCADE, v_id VARCHAR, PRIMARY KEY (g_id, v_id));
        CREATE TABLE vertex_att (
          g_id VARCHAR, v_id VARCHAR, vatt_name VARCHAR, vatt_value VARCHAR NOT NULL,
          vatt_type VARCHAR DEFAULT 'string' NOT NULL, PRIMARY KEY (g_id, v_id, vatt_name),
          FOREIGN KEY (g_id, v_id) REFERENCES vertex ON DELETE CASCADE);
        CREATE TABLE edge (
          g_id VARCHAR, e_id VARCHAR, vx_id VARCHAR NOT NULL, vy_id VARCHAR NOT NULL, dir BOOLEAN NOT NULL,
          PRIMARY KEY (g_id, e_id));
        CREATE INDEX edge_x ON edge (g_id, vx_id);
        CREATE INDEX edge_y ON edge (g_id, vy_id);
        ALTER TABLE edge ADD FOREIGN KEY (g_id, vx_id) REFERENCES vertex ON DELETE CASCADE;
        ALTER TABLE edge ADD FOREIGN KEY (g_id, vy_id) REFERENCES vertex ON DELETE CASCADE;
        CREATE TABLE edge_att (
          g_id VARCHAR, e_id VARCHAR, eatt_name VARCHAR, eatt_value VARCHAR NOT NULL,
          eatt_type VARCHAR DEFAULT 'string' NOT NULL, PRIMARY KEY (g_id, e_id, eatt_name),
          FOREIGN KEY (g_id, e_id) REFERENCES edge ON DELETE CASCADE);
        CREATE TABLE graph_format AS SELECT %d AS version
        """.formatted(FORMAT);

    private GraphSchema() {}

    public static boolean isEmbeddedDatabase(Path folder) {
        return Files.exists(folder.resolve(FILE + ".mv.db"));
    }

    public static GraphConnection embedded(Path folder, boolean create) {
        String name = folder.toString();
        Path file = folder.resolve(FILE + ".mv.db");
        if (folder.toAbsolutePath().toString().contains(";")) {
            throw failure(FailureReason.UNSUPPORTED, name, "a database's path cannot hold a semicolon");
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw failure(FailureReason.INVALID_REQUEST, name, "this is a file, not a graph database's folder");
        }
        try {
            if (Files.notExists(file) && create) {
                createEmbedded(folder, file);
            } else if (Files.notExists(file)) {
                throw new GraphException(GraphException.Reason.ABSENT, name + ": there is no graph database here yet");
            }
            return prepared(h2(folder.resolve(FILE)), name, false, false);
        } catch (SQLException e) {
            throw failure(
                    SqlFailures.reasonOf(e),
                    name,
                    e.getErrorCode() == H2_IN_USE
                            ? "another program has the database open; to share graphs between programs, use PostgreSQL"
                            : GraphConnection.messageOf(e));
        } catch (IOException e) {
            throw failure(FailureReason.ENVIRONMENT, name, Failures.reason(e));
        }
    }

    /**
     * H2 commits each table as it is created. So the tables are made in a file of another name, which is renamed once
     * all are there.
     */
    private static synchronized void createEmbedded(Path folder, Path file) throws IOException, SQLException {
        String draft = "draft-" + ProcessHandle.current().pid();
        Path drafted = Files.createDirectories(folder).resolve(draft + ".mv.db");
        try {
            try (Connection connection = h2(folder.resolve(draft));
                    var statement = connection.createStatement()) {
                statement.execute(TABLES);
            }
            if (Files.notExists(file)) {
                Files.move(drafted, file);
            }
        } finally {
            Files.deleteIfExists(drafted);
        }
    }

    private static Connection h2(Path file) throws SQLException {
        return new org.h2.Driver()
                .connect(
                        "jdbc:h2:file:" + file.toAbsolutePath()
                                + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE;CACHE_SIZE=" + CACHE_KILOBYTES
                                + ";LOCK_TIMEOUT="
                                + LOCK_MILLIS,
                        new Properties());
    }

    public static GraphConnection postgresql(String address, PasswordAuthentication login, boolean create) {
        // The parts that are cut off may hold a password.
        String name = address.replaceFirst("(?s)[?;].*", "").replaceFirst("//.*@", "//");
        if (!address.startsWith("jdbc:postgresql:") || address.matches("(?s)[^?]*@.*")) {
            throw failure(
                    FailureReason.UNSUPPORTED,
                    name,
                    "graphs are kept in a folder, or at an address such as jdbc:postgresql://host/database");
        }
        Properties settings = new Properties();
        settings.putAll(Map.of(
                "reWriteBatchedInserts",
                "true",
                "logServerErrorDetail",
                "false",
                "ApplicationName",
                "Triptych",
                "options",
                "-c lock_timeout=" + LOCK_MILLIS));
        if (login != null) {
            settings.putAll(Map.of("user", login.getUserName(), "password", new String(login.getPassword())));
        }
        try {
            return prepared(new org.postgresql.Driver().connect(address, settings), name, true, create);
        } catch (SQLException e) {
            throw failure(
                    SqlFailures.reasonOf(e), name, GraphConnection.messageOf(e).replace(address, name));
        }
    }

    private static GraphConnection prepared(Connection connection, String name, boolean postgresql, boolean create)
            throws SQLException {
        boolean ready = false;
        try (var statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            if (postgresql && !hasTables(statement)) {
                if (!create) {
                    throw new GraphException(
                            GraphException.Reason.ABSENT, name + ": this database has no graph tables yet");
                }
                statement.execute(TABLES);
            }
            try (ResultSet format = statement.executeQuery("SELECT MAX(version) FROM graph_format")) {
                if (format.next() && format.getInt(1) != FORMAT) {
                    throw failure(
                            FailureReason.NEWER_FORMAT,
                            name,
                            "these tables have format " + format.getInt(1)
                                    + ", from a newer Triptych; this one reads format " + FORMAT);
                }
            }
            connection.commit();
            ready = true;
            return new GraphConnection(connection, name, postgresql);
        } finally {
            if (!ready) {
                connection.close();
            }
        }
    }

    private static boolean hasTables(java.sql.Statement statement) throws SQLException {
        try (ResultSet found = statement.executeQuery("SELECT to_regclass('graph_format') IS NOT NULL")) {
            return found.next() && found.getBoolean(1);
        }
    }

    private static GraphException failure(FailureReason reason, String name, String cause) {
        return new GraphException(reason, name + ": " + cause);
    }
}
