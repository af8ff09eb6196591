package org.triptych.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.PasswordAuthentication;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a real PostgreSQL server, started in a temporary folder and listening on loopback alone. */
class PostgresqlGraphTest extends GraphContract {
    private static final String PASSWORD = "sesame";
    private static final boolean AS_ROOT = "root".equals(System.getProperty("user.name"));

    @TempDir
    static Path folder;

    private static String address;

    /** Debian keeps the server's programs off the path. */
    private static String program(String name) {
        return Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
                .flatMap(Stream::of)
                .map(version -> new File(version, "bin/" + name))
                .filter(File::canExecute)
                .map(File::toString)
                .max(Comparator.naturalOrder())
                .orElse(name);
    }

    /** The server refuses to run as root. */
    private static void run(String name, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                AS_ROOT ? List.of("setpriv", "--reuid=postgres", "--regid=postgres", "--init-groups") : List.of());
        command.addAll(List.of(program(name), "-D", folder.resolve("data").toString()));
        command.addAll(List.of(arguments));
        Path said = folder.resolve(name + ".txt");
        int status = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(said.toFile())
                .start()
                .waitFor();
        assertThat(status).as("%s: %s", name, Files.readString(said)).isZero();
    }

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("password"), PASSWORD);
        if (AS_ROOT) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
        }
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        run(
                "initdb",
                "--username=modeler",
                "--pwfile=password",
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--no-sync");
        run(
                "pg_ctl",
                "start",
                "--wait",
                "--log=server.log",
                "-o",
                "-c listen_addresses=127.0.0.1 -c unix_socket_directories='' -c fsync=off -p " + port);
        address = "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    @AfterAll
    static void stop() throws IOException, InterruptedException {
        run("pg_ctl", "stop", "--mode=immediate");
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
