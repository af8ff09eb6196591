package org.triptych.rdb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.servers.DatabaseServer;

class MariadbDatabaseTest extends ServerContract {
    @TempDir
    static Path home;

    private static DatabaseServer server;

    @BeforeAll
    static void start() throws IOException {
        server = DatabaseServer.start("mariadb", home, "--innodb-flush-log-at-trx-commit=0");
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @Override
    void run(String database, String script) throws Exception {
        pipe(
                script,
                "mariadb",
                "--no-defaults",
                "--default-character-set=utf8mb4",
                "-h127.0.0.1",
                "-P" + server.address().replaceAll(".*:|/", ""),
                "-u" + DatabaseServer.USER,
                "-p" + DatabaseServer.PASSWORD,
                database);
    }

    @Override
    String create(String script) throws Exception {
        run(
                "mysql",
                "CREATE DATABASE db" + ++databases + "; USE db" + databases + "; SET sql_mode = 'ANSI_QUOTES';\n"
                        + withBinary(script, "BLOB", "X'CAFE'") + ";");
        return server.address() + "db" + databases;
    }

    @Override
    String guestScript() {
        return "CREATE USER guest@'127.0.0.1' IDENTIFIED BY 'guest'; GRANT SELECT ON product TO guest@'127.0.0.1';";
    }

    @Override
    String killingScript(String connection) {
        return "KILL " + connection + ";";
    }

    @Override
    List<String> queries() {
        return List.of("SELECT CONNECTION_ID()", "SELECT * FROM role WHERE SLEEP(60)");
    }

    @Test
    void realDatabases() throws Exception {
        run(
                "mysql",
                Files.readString(corpus("chinook/Chinook_MySql.sql")).replace("\uFEFF", "")
                        + Files.readString(corpus("sakila/mysql/sakila-mv-schema.sql"))
                        + Files.readString(corpus("sakila/mysql/sakila-mv-data.sql")));
        assertSound(server.address() + "Chinook", 11);
        assertSound(server.address().replace("mariadb", "mysql") + "sakila", 16);
        assertSound(create(northwind()), 14);
    }

    /** There is no script for MariaDB, so that for PostgreSQL is put into its words. */
    private static String northwind() throws IOException {
        return Files.readString(corpus("northwind/postgresql/northwind.sql"))
                .replaceAll("(?m)^SET .*", "")
                .replace("ALTER TABLE ONLY", "ALTER TABLE")
                .replace("bytea", "BLOB")
                .replace("bpchar", "CHAR(60)")
                .replaceAll("(FOREIGN KEY \\((\\w+)\\) REFERENCES \\w+);", "$1 ($2);")
                .replace("employees (reports_to)", "employees (employee_id)")
                .replace("shippers (ship_via)", "shippers (shipper_id)");
    }
}
