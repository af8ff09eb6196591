package org.triptych.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.PasswordAuthentication;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.servers.DatabaseServer;

/** Against a real PostgreSQL server, started in a temporary folder and listening on loopback alone. */
class PostgresqlGraphTest extends GraphContract {
    private static final String PASSWORD = DatabaseServer.PASSWORD;

    @TempDir
    static Path folder;

    private static DatabaseServer server;
    private static String address;

    @BeforeAll
    static void start() throws IOException {
        server = DatabaseServer.start("postgresql", folder, "-c fsync=off");
        address = server.address();
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @Override
    GraphDatabase connect() {
        return GraphDatabase.postgresql(address, new PasswordAuthentication("modeler", PASSWORD.toCharArray()), true);
    }

    @Override
    Connection plainSql() throws SQLException {
        return DriverManager.getConnection(address, "modeler", PASSWORD);
    }

    @Test
    void formatOneOpens() throws IOException, SQLException {
        try (Connection plain = plainSql();
                InputStream fixture = getClass().getResourceAsStream("/format-1.sql")) {
            plain.createStatement()
                    .execute("CREATE SCHEMA released; SET search_path = released;"
                            + new String(fixture.readAllBytes(), UTF_8));
        }
        try (GraphDatabase old = GraphDatabase.postgresql(
                address + "?currentSchema=released",
                new PasswordAuthentication("modeler", PASSWORD.toCharArray()),
                false)) {
            assertHoldsFixture(old);
        }
    }

    @Test
    void aWrongPasswordIsToldAndNotRepeated() {
        assertThatThrownBy(() -> GraphDatabase.postgresql(address + "?user=modeler&password=wrong1", null, false))
                .hasMessageContaining("password authentication failed")
                .hasMessageNotContaining("wrong1");
    }
}
