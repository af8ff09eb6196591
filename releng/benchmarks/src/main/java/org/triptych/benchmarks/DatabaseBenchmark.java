package org.triptych.benchmarks;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.semanticweb.HermiT.Reasoner;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.triptych.core.Progress;
import org.triptych.owl.tools.Ontologies;
import org.triptych.rdb.Database;
import org.triptych.rdb.Entity;
import org.triptych.rdb.Individuals;
import org.triptych.rdb.Model;
import org.triptych.rdb.Ontology;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.servers.DatabaseServer;

/** Opening, looking up and dumping, on the sample shop in PostgreSQL: beside HermiT on the dump, hand-written SQL, and Ontop. */
final class DatabaseBenchmark {
    private static final int MOST_HERMIT_SECONDS = 20;
    private static final String FILL = """
            TRUNCATE "role", "user", customer, category, product, "order", order_item;
            INSERT INTO "role" VALUES ('buyer'); INSERT INTO category VALUES (1, 'all', NULL);
            INSERT INTO "user" SELECT i, 'name ' || i, i || '@example.org', NULL, 'buyer', true FROM generate_series(1, #) i;
            INSERT INTO customer SELECT i, 'trade', NULL, 'first ' || i, 'last ' || i, DATE '1990-01-01' + i % 9000 FROM generate_series(1, #) i;
            INSERT INTO product SELECT lpad(i::text, 13, '0'), 'product ' || i, 1, i % 900 + 0.5, NULL, NULL, NULL, NULL FROM generate_series(1, #) i;
            INSERT INTO "order" SELECT i, i % # + 1, i % 900 + 0.5, TIMESTAMP '2026-01-01' + i * INTERVAL '1 minute' FROM generate_series(1, 2 * #) i;
            INSERT INTO order_item SELECT i, i % (2 * #) + 1, i % 5, lpad((i % # + 1)::text, 13, '0'), 9.5 FROM generate_series(1, 5 * #) i;
            ANALYZE""";

    @FunctionalInterface
    private interface Work {
        void run() throws IOException, SQLException;
    }

    private final Path work;
    private final int runs;
    private String address;

    DatabaseBenchmark(Path work, int runs) {
        this.work = work;
        this.runs = runs;
    }

    void run() throws IOException, InterruptedException, SQLException {
        Path folder = Files.createTempDirectory("shop");
        try (DatabaseServer server = DatabaseServer.start("postgresql", folder, "-c fsync=off -c shared_buffers=1GB");
                Connection connection =
                        DriverManager.getConnection(server.address(), DatabaseServer.USER, DatabaseServer.PASSWORD);
                java.sql.Statement sql = connection.createStatement()) {
            address = server.address();
            openings(sql);
            open("", individuals -> lookUps(individuals, connection));
            dumps();
            wide(sql);
        } finally {
            MoreFiles.deleteRecursively(folder);
        }
    }

    /**
     * Times opening at three sizes, in turns, so that a slow minute of the machine slows all. The largest database
     * stays in use.
     */
    private void openings(java.sql.Statement sql) throws IOException, SQLException {
        sql.execute("CREATE DATABASE tiny");
        sql.execute("CREATE DATABASE small");
        List<String> addresses = Stream.of("tiny", "small", "postgres")
                .map(name -> address.replaceFirst("postgres$", name))
                .toList();
        List<Integer> sizes = List.of(100, 1_000, 1_000_000);
        for (int each = 0; each < sizes.size(); each++) {
            try (Connection connection =
                    DriverManager.getConnection(addresses.get(each), DatabaseServer.USER, DatabaseServer.PASSWORD)) {
                connection
                        .createStatement()
                        .execute(Files.readString(Path.of("samples/shop.sql"))
                                + "CREATE INDEX ON \"order\" (customer_id);"
                                + FILL.replace("#", String.valueOf(sizes.get(each) / 10)));
            }
        }
        double[] times = milliseconds(
                40,
                addresses.stream()
                        .<Work>map(one -> () -> {
                            address = one;
                            open("", individuals -> individuals.ontology().classify(Progress.NONE));
                        })
                        .toArray(Work[]::new));
        System.out.println("| Rows | Opening | HermiT on the dump |\n|--:|--:|--:|");
        for (int each = 0; each < sizes.size(); each++) {
            address = addresses.get(each);
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %.0f ms | %s |%n",
                    sizes.get(each),
                    times[each],
                    sizes.get(each) > 1_000 ? "not run" : hermit());
        }
    }

    @FunctionalInterface
    private interface Use {
        void of(Individuals individuals) throws IOException, SQLException;
    }

    private void open(String schemas, Use use) throws IOException, SQLException {
        Model.Access access = new Model.Access(address, "", "", schemas, "");
        try (Database database = new Database(access, wasRefused -> DatabaseServer.login())) {
            use.of(new Individuals(
                    new Ontology(Model.of(access, Model.DEFAULT_BASE, database.schema(Progress.NONE))), database));
        }
    }

    /** Runs the pieces of work in turns, and returns for each the median time of the later half of its runs. */
    private static double[] milliseconds(int times, Work... timed) throws IOException, SQLException {
        double[][] all = new double[timed.length][times];
        for (int each = 0; each < times; each++) {
            for (int contender = 0; contender < timed.length; contender++) {
                long start = System.nanoTime();
                timed[contender].run();
                all[contender][each] = (System.nanoTime() - start) / 1e6;
            }
        }
        return Stream.of(all)
                .mapToDouble(
                        own -> Arrays.stream(own, times / 2, times).sorted().toArray()[times / 4])
                .toArray();
    }

    private String hermit() throws IOException, SQLException {
        StringWriter dump = new StringWriter();
        open("", individuals -> individuals.dump(Syntax.OWL_FUNCTIONAL, dump, Progress.NONE));
        long start = System.nanoTime();
        OWLOntology ontology = Ontologies.of(new OWLOntologyID(), List.of());
        new OWLFunctionalSyntaxOWLParser()
                .parse(new StringDocumentSource(dump.toString()), ontology, new OWLOntologyLoaderConfiguration());
        var hermit = new Reasoner(new org.semanticweb.HermiT.Configuration(), ontology);
        try {
            CompletableFuture.runAsync(hermit::classifyClasses)
                    .orTimeout(MOST_HERMIT_SECONDS, TimeUnit.SECONDS)
                    .join();
            return String.format(Locale.ROOT, "%,.0f ms", (System.nanoTime() - start) / 1e6);
        } catch (CompletionException e) {
            hermit.interrupt();
            return e.getCause() instanceof TimeoutException
                    ? "over " + MOST_HERMIT_SECONDS + " s"
                    : e.getCause().toString();
        }
    }

    private static void lookUps(Individuals individuals, Connection connection) throws IOException, SQLException {
        record Case(String name, Entity.Sort sort, String subject, String property, Term object, String sql) {}
        Function<String, Iri> iri = name -> name == null ? null : new Iri(Model.DEFAULT_BASE + name);
        System.out.println("\n| Lookup | Triptych | Hand-written | Ratio |\n|---|--:|--:|--:|");
        connection.setAutoCommit(false);
        List<Case> cases = List.of(
                new Case(
                        "A class's individuals",
                        Entity.Sort.CLASS,
                        null,
                        null,
                        iri.apply("order"),
                        "SELECT id FROM \"order\" ORDER BY id LIMIT 200"),
                new Case(
                        "An object property's pairs",
                        Entity.Sort.OBJECT_PROPERTY,
                        null,
                        "op_order.customer_id",
                        null,
                        "SELECT id, customer_id FROM \"order\" ORDER BY id LIMIT 200"),
                new Case(
                        "A data property's pairs",
                        Entity.Sort.DATA_PROPERTY,
                        null,
                        "dp_user.name",
                        null,
                        "SELECT id, name FROM \"user\" ORDER BY id LIMIT 200"),
                new Case(
                        "A row's values",
                        Entity.Sort.DATA_PROPERTY,
                        "t=user&k=id&v=77",
                        null,
                        null,
                        "SELECT * FROM \"user\" LEFT JOIN customer USING (id) WHERE id = 77"),
                new Case(
                        "What points to a key",
                        Entity.Sort.OBJECT_PROPERTY,
                        null,
                        null,
                        iri.apply("t=user&c=id&v=77"),
                        "SELECT id FROM \"user\" WHERE id = 77 UNION ALL SELECT id FROM customer WHERE id = 77 UNION ALL SELECT id FROM \"order\" WHERE customer_id = 77 ORDER BY 1 LIMIT 200"));
        List<Work> timed = new ArrayList<>();
        for (Case each : cases) {
            timed.add(() -> individuals.lookUp(
                    each.sort, iri.apply(each.subject), iri.apply(each.property), each.object, 0, 200, Progress.NONE));
            timed.add(() -> {
                try (var statement = connection.prepareStatement(each.sql);
                        ResultSet found = statement.executeQuery()) {
                    for (int width = found.getMetaData().getColumnCount(); found.next(); ) {
                        for (int column = 1; column <= width; column++) {
                            found.getString(column);
                        }
                    }
                }
                connection.rollback();
            });
        }
        // All take turns, so that the first does not pay for compiling what they share.
        double[] times = milliseconds(14_000, timed.toArray(Work[]::new));
        for (int each = 0; each < cases.size(); each++) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.3f ms | %.3f ms | %.2f |%n",
                    cases.get(each).name,
                    times[2 * each],
                    times[2 * each + 1],
                    times[2 * each] / times[2 * each + 1]);
        }
        connection.setAutoCommit(true);
    }

    private void dumps() throws IOException, InterruptedException {
        Files.writeString(
                work.resolve("ontop.properties"),
                "jdbc.url=" + address + "\njdbc.user=" + DatabaseServer.USER + "\njdbc.password="
                        + DatabaseServer.PASSWORD + "\njdbc.driver=org.postgresql.Driver\n");
        // Its default is to log every step.
        Files.writeString(work.resolve("logback.xml"), "<configuration><root level='OFF'/></configuration>");
        Function<String, List<String>> ontop =
                step -> List.of("java", "-cp", work + "/ontop/*:" + work, "OntopDump", step, work.toString());
        Measurement.of(
                work,
                1,
                0,
                "",
                List.of(
                        "javac",
                        "-cp",
                        work + "/ontop/*",
                        "-d",
                        work.toString(),
                        "releng/benchmarks/peers/OntopDump.java"));
        Measurement.of(work, 1, 0, "", ontop.apply("bootstrap"));
        System.out.println("\n| Direct Mapping of a million rows | Time | Memory | Statements |\n|---|--:|--:|--:|");
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put(
                "Triptych",
                List.of(
                        "./triptych",
                        "rdb",
                        "dump",
                        address + "?user=" + DatabaseServer.USER + "&password=" + DatabaseServer.PASSWORD,
                        "--mapping",
                        "direct",
                        "-o",
                        work + "/direct.nt"));
        commands.put("Ontop", ontop.apply("materialize"));
        for (Map.Entry<String, List<String>> each : commands.entrySet()) {
            Measurement taken = Measurement.of(work, runs, 0, "-Xmx256m", each.getValue());
            try (Stream<String> lines = Files.lines(work.resolve("direct.nt"))) {
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %.1f s | %d MB | %,d |%n",
                        each.getKey(),
                        taken.seconds(),
                        taken.megabytes(),
                        lines.count());
            }
            Files.delete(work.resolve("direct.nt"));
        }
    }

    private void wide(java.sql.Statement sql) throws IOException, SQLException {
        sql.execute("CREATE SCHEMA wide");
        for (int table = 0; table < 500; table++) {
            sql.execute("CREATE TABLE wide.t" + table
                    + " (id INT PRIMARY KEY, name TEXT NOT NULL, amount NUMERIC, day DATE, note TEXT, owner INT REFERENCES wide.t"
                    + table / 2 + ")");
        }
        long start = System.nanoTime();
        open("wide", individuals -> {
            individuals.ontology().told();
            double opened = (System.nanoTime() - start) / 1e9;
            individuals.ontology().classify(Progress.NONE);
            System.out.printf(
                    Locale.ROOT,
                    "%n500 tables, %,d axioms: ready to browse after %.1f s, classified after %.1f s.%n",
                    individuals.ontology().axiomCount(),
                    opened,
                    (System.nanoTime() - start) / 1e9);
        });
    }
}
