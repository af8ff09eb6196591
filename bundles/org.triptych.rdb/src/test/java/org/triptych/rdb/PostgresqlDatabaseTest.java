package org.triptych.rdb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.util.Models;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.query.tools.Rdf4jValues;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.servers.DatabaseServer;

class PostgresqlDatabaseTest extends ServerContract {
    @TempDir
    static Path home;

    private static DatabaseServer server;

    @BeforeAll
    static void start() throws IOException {
        server = DatabaseServer.start("postgresql", home, "-c fsync=off");
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    private static String at(String database) {
        return server.address().replaceFirst("postgres$", database);
    }

    @Override
    void run(String database, String script) throws Exception {
        pipe(
                script,
                "psql",
                "-qX",
                "-v",
                "ON_ERROR_STOP=1",
                "-U",
                DatabaseServer.USER,
                at(database).replace("jdbc:", ""));
    }

    @Override
    String create(String script) throws Exception {
        run(
                "postgres",
                "CREATE DATABASE db" + ++databases + ";\n\\c db" + databases + "\n"
                        + withBinary(script, "bytea", "'\\xCAFE'") + ";");
        return at("db" + databases);
    }

    @Override
    String guestScript() {
        return "CREATE USER guest PASSWORD 'guest';";
    }

    @Override
    String killingScript(String connection) {
        return "SELECT pg_terminate_backend(" + connection + ", 5000);";
    }

    @Override
    List<String> queries() {
        return List.of("SELECT pg_backend_pid()", "SELECT pg_sleep(60)");
    }

    @Test
    void realDatabases() throws Exception {
        assertSound(
                create(Files.readString(corpus("chinook/Chinook_PostgreSql.sql"))
                        .replaceFirst("(?s).*\\\\c chinook;", "")),
                11);
        assertSound(create(Files.readString(corpus("northwind/postgresql/northwind.sql"))), 14);
        assertSound(
                create((Files.readString(corpus("sakila/postgresql/postgres-sakila-schema.sql"))
                                + Files.readString(
                                        corpus("sakila/postgresql/postgres-sakila-insert-data-using-copy.sql")))
                        .replaceAll(
                                "(?m)^(ALTER .* OWNER TO postgres|(GRANT|REVOKE) .* postgres|(CREATE|ALTER) .*LANGUAGE plpgsql);",
                                "")),
                21);
    }

    @Test
    void itsOwnTypesAndSeveralSchemas() throws Exception {
        address = create("""
                CREATE SCHEMA other; CREATE TYPE mood AS ENUM ('ok'); CREATE TABLE other.t (id uuid PRIMARY KEY);
                CREATE TABLE t (id uuid REFERENCES other.t, m mood, j json, a int[], z timestamptz, r real, c char(4));
                INSERT INTO other.t VALUES ('00000000-0000-0000-0000-00000000000a');
                INSERT INTO t SELECT id, 'ok', '{"a": 1}', '{1,2}', '2026-01-01 02:00+02', 70.22, 'ab' FROM other.t""");
        Individuals both = open(new Model.Access(address, "", "", "public, oth*", ""), NS, "");
        Term row = both.lookUp(Entity.Sort.CLASS, null, null, new Iri(NS + "t"), 0, 9, QUIET)
                .rows()
                .get(0)
                .get(0);
        assertThat(both.lookUp(null, row, null, null, 0, 99, QUIET).rows())
                .extracting(each -> both.ontology().shown(each.get(2)))
                .containsExactlyInAnyOrder(
                        "t",
                        "other~t.id = 00000000-0000-0000-0000-00000000000a",
                        "ok",
                        "{\"a\": 1}",
                        "{1,2}",
                        "2026-01-01T00:00:00Z",
                        "7.022E1",
                        "ab  ");
        assertThat(both.lookUp(null, null, null, Literal.string("ok", ""), 0, 9, QUIET)
                        .rows())
                .hasSize(1);
        assertThat(open(Model.Access.to(address), NS, "")
                        .ontology()
                        .model()
                        .schema()
                        .tables())
                .singleElement()
                .satisfies(table -> assertThat(table.references()).isEmpty());
    }

    /** PostgreSQL calls VARBINARY bytea, and writes its values in another way. */
    @Test
    void theW3csDirectGraphs() throws Exception {
        List<Path> cases;
        try (Stream<Path> all = Files.list(corpus("rdb2rdf"))) {
            cases = all.filter(each -> Files.exists(each.resolve("directGraph.ttl")))
                    .sorted()
                    .toList();
        }
        assertThat(cases).hasSize(24).allSatisfy(each -> {
            StringWriter text = new StringWriter();
            open(
                            Model.Access.to(create(Files.readString(each.resolve("create.sql"))
                                    .replaceAll("VARBINARY\\(\\d+\\)", "bytea")
                                    .replaceAll("\\bX'", "'\\\\x"))),
                            Model.DEFAULT_BASE,
                            "")
                    .dumpDirect(Syntax.TURTLE, text, QUIET);
            assertThat(Models.isomorphic(
                            graph(text.toString()), graph(Files.readString(each.resolve("directGraph.ttl")))))
                    .as("%s gave %s", each.getFileName(), text)
                    .isTrue();
        });
    }

    private static List<org.eclipse.rdf4j.model.Statement> graph(String turtle) throws IOException {
        var factory = SimpleValueFactory.getInstance();
        Rdf4jValues values = new Rdf4jValues(factory, "b");
        return statements("@prefix none: <urn:none> .\n" + turtle, "g.ttl").stream()
                .map(each -> factory.createStatement(
                        values.resource(each.subject()), values.iri(each.predicate()), values.value(each.object())))
                .toList();
    }
}
